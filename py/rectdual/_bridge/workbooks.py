"""A workbook in the page, where each sheet can be seen, corrected and left out."""

from dataclasses import replace

from rectdual._bridge.messages import Message
from rectdual._bridge.tables import as_read, as_unread
from rectdual._model.errors import InputError
from rectdual._reading.collector import Asked, Reading
from rectdual._reading.corrections import Corrections, TableError
from rectdual._reading.limits import check_bytes
from rectdual._reading.tables.merging import names_any
from rectdual._reading.tables.table import Table, quoted
from rectdual._reading.tables.workbook import (
    Outcomes,
    choose_sheet,
    graph_titles,
    read_tab,
    read_tabs,
    with_rooms_of,
)
from rectdual._reading.tables.workbook_cells import Tab, load_tabs


def read_sheets(content: bytes, request: Message) -> Message:
    """The library's reading, but for the ``sheets`` that are corrected or, by None, left out.

    They go by their number from 0, as does the ``sheet`` to show.
    """
    check_bytes(len(content))
    every = load_tabs(content)
    if not every:
        raise InputError("The workbook is empty.")
    tabs = [tab for tab in every if not tab.is_hidden] or every
    asked = Asked(bool(request.get("parallel")), request.get("index"))
    outcomes = _chosen(read_tabs(tabs, asked), asked)
    corrected = {tabs[int(k)].title: given for k, given in request.get("sheets", {}).items()}
    for tab in tabs:
        if (given := corrected.get(tab.title)) is not None:
            own = replace(asked, corrections=Corrections.of(given))
            outcomes[tab.title] = read_tab(tab, own, or_bare=True) or outcomes[tab.title]
        elif tab.title in corrected:
            outcomes.pop(tab.title, None)

    faults = {t: outcome for t, outcome in outcomes.items() if isinstance(outcome, InputError)}
    readings = {t: outcome for t, outcome in outcomes.items() if isinstance(outcome, Reading)}
    result: Reading | InputError
    try:
        result, used = _joined(readings, set(corrected))
    except InputError as error:
        result, used = error, list(readings)
    previews = {tab.title: _preview(tab, outcomes.get(tab.title)) for tab in tabs}
    doubtful = [title for title in used if previews[title]["doubts"]]
    titles = list(previews)
    shown = request.get("sheet", titles.index([*faults, *doubtful, *used, *titles][0]))

    def placed(title: str, doubt: str) -> str:
        return f"Sheet {quoted([title])}: {doubt}" if len(tabs) > 1 else doubt

    doubts = {placed(t, doubt): doubt for t in doubtful for doubt in previews[t]["doubts"]}
    sheets = [{"title": t, "used": t in used or t in faults, "faulty": t in faults} for t in titles]
    preview = {**previews[titles[shown]], "doubts": list(doubts), "sheet": shown, "sheets": sheets}
    if faults:
        elsewhere = InputError(next(iter(faults.values())).args[0])
        return as_unread(faults.get(titles[shown], elsewhere), preview)
    if isinstance(result, InputError):
        return as_unread(result, preview)
    notes = [*doubts, *(note for note in result.notes if note not in doubts.values())]
    if unused := [tab.title for tab in every if tab.title not in used]:
        notes.append(f"Left out the sheet{'s' * (len(unused) > 1)} {quoted(unused)}.")
    return as_read(replace(result, notes=notes, preview=preview))


def _chosen(outcomes: Outcomes, asked: Asked) -> Outcomes:
    """Without the graphs that the user did not choose. A fault may be in the only one's rooms."""
    titles = graph_titles(outcomes, rooms_first=False)
    if sum(isinstance(outcomes[title], Reading) for title in titles) < 2:
        return outcomes
    chosen = choose_sheet(outcomes, titles, asked, if_faulty="needs correcting")
    return {t: outcome for t, outcome in outcomes.items() if t == chosen or t not in titles}


def _joined(readings: dict[str, Reading], wanted: set[str]) -> tuple[Reading, list[str]]:
    """The one graph with the rooms that are about it or ``wanted``, and the sheets that gave it."""
    titles = graph_titles({**readings}, rooms_first=False)
    if not titles:
        raise InputError("Every sheet is left out.")
    if len(titles) > 1:
        advice = "Read only one of them, or correct the shape of one that lists rooms."
        raise InputError(f"The sheets {quoted(titles)} each hold a graph. {advice}")
    reading, used = readings[titles[0]], titles
    for title, table in readings.items():
        if title not in used and (title in wanted or names_any(reading.graph, table.graph)):
            reading = with_rooms_of(reading, title, table)
            used.append(title)
    return reading, used


def _preview(tab: Tab, outcome: Reading | InputError | None) -> Message:
    """A sheet that was not read as a table shows its bare cells."""
    preview = outcome.preview if isinstance(outcome, Reading | TableError) else None
    return preview or Table(tab.sheet, Corrections()).preview()
