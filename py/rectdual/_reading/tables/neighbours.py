"""The rooms that a room's row lists: in one cell, in brackets, or along the row."""

import re
from itertools import cycle, pairwise, product
from typing import Any

from rectdual._model.refusal import listing
from rectdual._reading.limits import check_counts
from rectdual._reading.names import NameCollector, key_of
from rectdual._reading.tables.cells import Row
from rectdual._reading.tables.marks import Marks
from rectdual._reading.tables.table import LISTS, Table
from rectdual._reading.tables.vocabulary import is_blank, is_relation, is_word, meaning_of, phrase

_BRACKETED = re.compile(r"(?s)(?:c|set|list|array)?\(?[(\[{](.*?)[)\]}]\)?")
_GRADES: dict[str, float] = {"strong": 3, "edge": 3, "weak": 1, "none": 0, "apart": -1}
_OF_ROLES = {"neighbours": "edge", "near": "weak", "apart": "apart"}


class Directory:
    """The rooms by whatever a list may call them. A name may stand for several."""

    def __init__(self) -> None:
        self.of_row: dict[int, list[str]] = {}
        self.levels: dict[str, object] = {}
        self._exact: dict[str, list[str]] = {}
        self._loose: dict[str, list[str]] = {}

    def add(self, vertex: str, row: int, name: str, fields: dict[str, Any]) -> None:
        """Enter a room."""
        self.of_row.setdefault(row, []).append(vertex)
        self.levels[vertex] = fields.get("level")
        keys = {vertex, name}
        for key in keys:
            self._exact.setdefault(key, []).append(vertex)
        if code := fields.get("code"):
            keys |= {code, f"{code} {name}", f"{name} {code}"}
        for key in {key_of(key) for key in keys}:
            self._loose.setdefault(key, []).append(vertex)

    def find(self, name: str) -> list[str]:
        """The rooms that a name or a code means."""
        return self._exact.get(name.strip()) or self._loose.get(key_of(name), [])


def add_neighbours(
    table: Table, lists: dict[int, list[Row]], directory: Directory, collector: NameCollector
) -> None:
    """``lists`` has all the rows of each room, by the number of its first."""
    relation = table.column("relation")
    rows = [row for own in lists.values() for row in own]
    marks = (
        None
        if relation is None or not rows
        else Marks(table, (r.cell(relation) for r in rows), blank="edge")
    )
    links: list[tuple[list[str], str, bool, float]] = []
    columns = table.columns(*LISTS)
    of_doors = {k for k in table.columns("neighbours") if _lists_doors(table.header.cell(k))}
    for number, own in lists.items():
        rooms = directory.of_row.get(number, [])
        for row, column in product(own if rooms else (), columns):
            for listed in _names(row.name(column), directory):
                name, meaning = _with_meaning(listed, directory)
                value = _GRADES[meaning or _OF_ROLES[table.roles[column]]]
                if marks and relation is not None and value > 0:
                    value = marks.value(row, relation, f"{rooms[0]:.40} – {name:.40}")
                links.append((rooms, name, column in of_doors, value))
    links.sort(key=lambda link: not link[2])  # Doors first: an edge is as its first mention says.
    are_weighted = len({value for *_, value in links if value > 0}) > 1
    added = []
    for rooms, name, has_door, value in links:
        others = directory.find(name)
        if not others and (is_blank(name) or is_word(name, "none") or name == "0"):
            continue
        if not others and is_word(name, "outside") and value > 0:
            collector.remark("Rooms that list the outside were put there: {}.", rooms[0])
            for room in rooms:
                collector.graph.nodes[room].setdefault("outside", True)
            continue
        if not others:
            added.append(f"{name:.40}")
            collector.add_vertex(name)
            directory.add(name, 0, name, {})
        weight = {"weight": value} if are_weighted else {}
        edge = {**weight, "door": True} if has_door else weight
        _link(rooms, _on_level_of(rooms[0], others or [name], directory), value, edge, collector)
    if added:
        table.doubts.append(f"Neighbours that have no row were added as rooms: {listing(added)}.")


def _lists_doors(heading: str) -> bool:
    """As "Door to" does, and "Adjacent, or door to" does not."""
    said = phrase(heading)
    return said.has("door") and not said.has("neighbour")


def _on_level_of(room: str, others: list[str], directory: Directory) -> list[str]:
    level = directory.levels[room]
    return [other for other in others if directory.levels[other] == level] or others


def _link(
    rooms: list[str],
    others: list[str],
    value: float,
    edge: dict[str, Any],
    collector: NameCollector,
) -> None:
    """Where both names stand for several rooms, they touch in pairs."""
    if value < 0:
        check_counts(edges=len(rooms) * len(others))
        for u, v in product(rooms, others):
            collector.add_apart(u, v)
    elif value > 0:
        if len(rooms) > 1 and len(others) > 1:
            collector.remark(
                "Rooms of which there are several were joined in pairs: {}.",
                f"{rooms[0]} – {others[0]}",
            )
        pairs = zip(rooms, cycle(others)) if len(rooms) > len(others) else zip(cycle(rooms), others)
        for u, v in pairwise(rooms) if rooms == others and rooms[1:] else pairs:
            collector.add_neighbour(u, v, edge)


def _with_meaning(listed: str, directory: Directory) -> tuple[str, str | None]:
    """As in "Garage (avoid)"."""
    match = None if directory.find(listed) else re.fullmatch(r"([^(]+)\((.*)\)", listed)
    if match and is_relation(match[2]):
        return match[1].strip(), meaning_of(match[2])
    return listed, None


def _names(text: str, directory: Directory) -> list[str]:
    """Each looser separator is tried only on what is not yet the name of a room."""
    if directory.find(text) or is_blank(text):
        return [text.strip()] if text else []
    if bracketed := _BRACKETED.fullmatch(text):
        text = bracketed[1]
        if quoted := re.findall(r"""'([^']*)'|"([^"]*)\"""", text):
            return [(single or double).strip() for single, double in quoted]
    pending = [text]
    for separator, is_sure in (
        (r"[;\n|；]", True),
        ("[,，、]", True),
        ("[/&+:]", False),
        ("[-.]", False),
        (" ", False),
    ):
        pieces: list[str] = []
        for piece in pending:
            parts = [part.strip() for part in re.split(separator, piece) if part.strip()]
            if separator == " ":
                parts = _joined(parts, directory)
            is_parted = not directory.find(piece) and (is_sure or all(map(directory.find, parts)))
            pieces += parts if is_parted else [piece]
        pending = pieces
    return [piece.strip() for piece in pending]


def _joined(words: list[str], directory: Directory) -> list[str]:
    """The longest runs of words that are rooms, without an "and" between them."""
    names, start = [], 0
    while start < len(words):
        ends = range(min(len(words), start + 6), start, -1)
        end = next((k for k in ends if directory.find(" ".join(words[start:k]))), None)
        if end or not is_word(words[start], "and"):
            names.append(" ".join(words[start : end or start + 1]))
        start = end or start + 1
    return names or words
