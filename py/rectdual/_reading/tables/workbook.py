"""The graph in a workbook, whose sheets may be edges, rooms, other graphs or none of these."""

import re
from dataclasses import replace

from rectdual._model.errors import InputError
from rectdual._reading.collector import Asked, Reading, choose
from rectdual._reading.plain_text import read_plain_text
from rectdual._reading.tables.cells import Sheet
from rectdual._reading.tables.merging import names_any, with_rooms
from rectdual._reading.tables.sheets import read_sheet
from rectdual._reading.tables.table import quoted
from rectdual._reading.tables.workbook_cells import Tab, load_tabs

Outcomes = dict[str, Reading | InputError]


def read_workbook(content: bytes, asked: Asked, *, rooms_first: bool = False) -> Reading:
    """One sheet's graph, with the sheets of rooms that are about it merged in.

    With ``rooms_first``, the other sheets count only if there is no sheet of rooms.
    """
    tabs = load_tabs(content)
    if not tabs:
        raise InputError("The workbook is empty.")
    shown = [tab for tab in tabs if not tab.is_hidden] or tabs
    of_cells = replace(asked, corrections=asked.corrections.of_cells())
    outcomes = read_tabs(shown, of_cells)
    if asked != of_cells:
        title = _in_question(outcomes, asked, rooms_first=rooms_first)
        tab = next(tab for tab in shown if tab.title == title)
        outcomes[title] = read_tab(tab, asked, or_bare=True) or outcomes[title]
    rooms = _of_rooms(outcomes)
    titles = graph_titles(outcomes, rooms_first=rooms_first)
    faults = [fault for title in titles if isinstance(fault := outcomes[title], InputError)]
    # A faulty sheet may be the rooms of the only graph, so it is no mere choice.
    if faults and asked.index is None and len(titles) - len(faults) < 2:
        raise faults[0]
    title = choose_sheet(outcomes, titles, asked, if_faulty="cannot be read")
    reading = outcomes[title]
    if isinstance(reading, InputError):
        raise reading
    used = set(titles)
    for other, table in rooms.items():
        if other not in titles and names_any(reading.graph, table.graph):
            reading = with_rooms_of(reading, other, table)
            used.add(other)
    if unused := [tab.title for tab in tabs if tab.title not in used]:
        note = f"Left out the sheet{'s' * (len(unused) > 1)} {quoted(unused)}."
        reading = replace(reading, notes=[*reading.notes, note])
    return reading


def choose_sheet(outcomes: Outcomes, titles: list[str], asked: Asked, *, if_faulty: str) -> str:
    """The title that was asked for. Among the choices, ``if_faulty`` marks a sheet with a fault."""

    def describe(index: int) -> tuple[str, int, int]:
        outcome = outcomes[titles[index]]
        if isinstance(outcome, InputError):
            return f"{titles[index]} ({if_faulty})", 0, 0
        return titles[index], len(outcome.graph), outcome.graph.number_of_edges()

    return titles[choose(len(titles), asked, describe)]


def with_rooms_of(reading: Reading, title: str, table: Reading) -> Reading:
    """With a sheet of rooms merged in, and a note that says so."""
    notes = [f"Rooms were taken from the sheet {quoted([title])}.", *table.notes]
    return with_rooms(reading, replace(table, notes=notes))


def _of_rooms(outcomes: Outcomes) -> dict[str, Reading]:
    return {t: o for t, o in outcomes.items() if isinstance(o, Reading) and o.rooms_only}


def graph_titles(outcomes: Outcomes, *, rooms_first: bool) -> list[str]:
    """The titles of the sheets to choose from."""
    rooms = list(_of_rooms(outcomes))
    others = [title for title in outcomes if title not in rooms]
    return (rooms or others) if rooms_first else (others or rooms)


def _in_question(outcomes: Outcomes, asked: Asked, *, rooms_first: bool) -> str:
    """The sheet that corrections are about: the one chosen, or at fault, or of the right sort."""
    titles = graph_titles(outcomes, rooms_first=rooms_first)
    faulty = [title for title in titles if isinstance(outcomes[title], InputError)]
    rooms = [] if asked.corrections.need_a_table else list(_of_rooms(outcomes))
    chosen = [] if asked.index is None else titles[asked.index :][:1]
    return next(
        iter(
            [t for t in chosen if t in rooms or not rooms or t in faulty]
            or faulty
            or rooms
            or titles
        )
    )


def read_tabs(tabs: list[Tab], asked: Asked) -> Outcomes:
    """A sheet with no known header counts only where the others leave room for it."""
    known = {t.title: o for t in tabs if (o := read_tab(t, asked, or_bare=False))}
    bare = {
        t.title: o for t in tabs if t.title not in known and (o := read_tab(t, asked, or_bare=True))
    }
    readings = [outcome for outcome in known.values() if isinstance(outcome, Reading)]
    sound = {title: o for title, o in bare.items() if isinstance(o, Reading)}
    if known:
        sound = {
            title: reading
            for title, reading in sound.items()
            if any(
                other.rooms_only != reading.rooms_only and names_any(other.graph, reading.graph)
                for other in readings
            )
        }
    found: Outcomes = {**known, **sound}
    if not known and all(reading.rooms_only for reading in sound.values()):
        found = bare
    return {tab.title: found[tab.title] for tab in tabs if tab.title in found}


def _read_bare(sheet: Sheet, asked: Asked) -> Reading:
    """A single column may hold whole lines, as when CSV is opened with the wrong separator."""
    columns = {k for row in sheet.rows for k, cell in enumerate(row.cells) if cell}
    if len(columns) == 1 and all(re.search("[,;:]|--|->", row.cells[-1]) for row in sheet.rows):
        lines = {row.number: row.cells[-1] for row in sheet.rows}
        text = "\n".join(lines.get(number, "") for number in range(1, max(lines) + 1))
        return read_plain_text(text, ".csv", replace(asked, index=None))
    reading = read_sheet(sheet, asked, or_bare=True)
    assert reading is not None
    return reading


def read_tab(tab: Tab, asked: Asked, *, or_bare: bool) -> Reading | InputError | None:
    try:
        reading = read_sheet(tab.sheet, asked, or_bare=False)
        return reading or (_read_bare(tab.sheet, asked) if or_bare else None)
    except InputError as error:
        error.args = (f"Sheet {quoted([tab.title])}: {error.args[0]}",)
        return error
