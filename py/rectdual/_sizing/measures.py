"""The sizes that a floorplan is asked for, checked and on vertex numbers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from math import isclose
from typing import Any, NamedTuple

from rectdual._model.errors import InputError
from rectdual._model.positions import is_number
from rectdual._model.room_types import type_of
from rectdual._model.shapes import Polygon, bounding_box, polygon_area
from rectdual._plane.flat import Edge
from rectdual._plane.numbered import NumberedGraph
from rectdual._plane.search import ordered
from rectdual._sizing.footprint import checked_outline

USUAL_ASPECT = 4
_SMALLEST, _LARGEST = 1e-60, 1e60
"""Far beyond any use, and near enough that products of sizes are still floats."""


class RoomMeasures(NamedTuple):
    """A vertex's attributes. None leaves one to the room's type, or to the plan."""

    area: float | None
    min_side: float
    max_aspect: float | None
    type: str | None
    entrance: bool
    daylight: bool | None
    bends: bool | None


UNMEASURED = RoomMeasures(None, 0, None, None, False, None, None)


@dataclass(frozen=True)
class Measures:
    """Lengths are in the caller's units. A door's width is None where it is the usual one.

    ``openings`` are the doors with no wall. With an ``outline``, ``size`` is its bounding box.
    ``walls`` are thicknesses. No search depends on them, so they stay out of its key, the repr.
    """

    rooms: list[RoomMeasures]
    doors: dict[Edge, float | None]
    openings: tuple[Edge, ...]
    size: tuple[float, float] | None
    outline: Polygon | None
    max_aspect: float
    units: str | None
    walls: tuple[float, float] | None = field(default=None, repr=False)

    @cached_property
    def is_building(self) -> bool:
        """Whether these are rooms to live in, so that contacts with no edge are ordinary walls."""
        has_uses = any(room.type or room.entrance or room.daylight for room in self.rooms)
        return bool(has_uses or self.openings or self.outline)

    @property
    def floor(self) -> float | None:
        """The area of the outline or frame, if one is given."""
        if self.outline:
            return polygon_area(self.outline)
        return self.size[0] * self.size[1] if self.size else None

    @property
    def are_given(self) -> bool:
        """Whether any size was asked for."""
        has_rooms = any(room.area or room.min_side or room.max_aspect for room in self.rooms)
        has_limits = self.doors or self.size or self.walls or self.max_aspect != USUAL_ASPECT
        return bool(has_rooms or has_limits or self.is_building)


def measures_of(
    graph: NumberedGraph, size: Any, max_aspect: Any, outline: Any = None, walls: Any = None
) -> Measures:
    """Read the attributes of the graph, its vertices and its edges, and the arguments."""
    nodes = enumerate(graph.graph.nodes(data=True))
    rooms = [_room(graph, v, data) for v, (_, data) in nodes]
    units = graph.graph.graph.get("units")
    if units not in (None, "m", "ft"):
        raise InputError(f'units must be "m" or "ft", not {units!r:.40}.')
    frame = _pair(
        size, "size must be a width and a height", "The frame's width", "The frame's height"
    )
    if outline is not None:
        outline = checked_outline(outline)
        _, _, width, height = bounding_box(outline)
        if frame and not (isclose(frame[0], width) and isclose(frame[1], height)):
            raise InputError(
                f"size is {frame[0]:g} by {frame[1]:g}, but the outline is {width:g} by "
                f"{height:g}. Leave size out: the outline sets it."
            )
        frame = width, height
    doors = [
        (ordered(graph.number[a], graph.number[b]), data["door"])
        for a, b, data in graph.graph.edges(data=True)
        if "door" in data
    ]
    opened = {pair for pair, door in doors if is_open(door)}
    cap = _aspect(max_aspect, "max_aspect")
    thickness = _pair(
        walls,
        "walls must be an outer and an inner thickness",
        "The outer walls' thickness",
        "The inner walls' thickness",
    )
    return Measures(
        rooms,
        _door_widths(graph, doors),
        tuple(sorted(opened)),
        frame,
        outline,
        cap,
        units,
        thickness,
    )


def is_open(door: object) -> bool:
    """Whether an edge's ``door`` asks for a passage with no wall."""
    return isinstance(door, str) and door.strip().lower() == "open"


def _room(graph: NumberedGraph, vertex: int, data: Mapping[str, Any]) -> RoomMeasures:
    if data.keys().isdisjoint(RoomMeasures._fields):
        return UNMEASURED
    name = graph.name(vertex)
    area, side, cap = data.get("area"), data.get("min_side"), data.get("max_aspect")
    is_free = side is None or (side == 0 and side is not False)
    return RoomMeasures(
        area=None if area is None else _positive(area, f"The area of {name}"),
        min_side=0 if is_free else _positive(side, f"The min_side of {name}"),
        max_aspect=None if cap is None else _aspect(cap, f"The max_aspect of {name}"),
        type=type_of(data.get("type")),
        entrance=bool(_flag(data, "entrance", name)),
        daylight=_flag(data, "daylight", name),
        bends=_flag(data, "bends", name),
    )


def _flag(data: Mapping[str, Any], key: str, name: str) -> bool | None:
    value = data.get(key)
    if value not in (None, "", True, False):
        raise InputError(f"{key} must be true or false, but {name} has {value!r:.40}.")
    return None if value in (None, "") else bool(value)


def _door_widths(
    graph: NumberedGraph, given: Iterable[tuple[Edge, Any]]
) -> dict[Edge, float | None]:
    doors: dict[Edge, float | None] = {}
    for pair, door in given:
        if door is True or is_open(door):
            doors.setdefault(pair, None)
        elif door not in (None, False):
            subject = f"The door between {graph.name(pair[0])} and {graph.name(pair[1])}"
            doors[pair] = max(
                _positive(door, subject, 'true, "open" or a width'), doors.get(pair) or 0
            )
    return doors


def _pair(given: Any, rule: str, *subjects: str) -> tuple[float, float] | None:
    if given is None:
        return None
    try:
        first, second = [] if isinstance(given, str | bytes | dict | set) else given
    except (TypeError, ValueError):
        raise InputError(f"{rule}, not {given!r:.40}.") from None
    return _positive(first, subjects[0]), _positive(second, subjects[1])


def _aspect(value: Any, subject: str) -> float:
    if value is None or value == float("inf"):
        return _LARGEST
    if not is_number(value) or isinstance(value, bool) or value < 1:
        raise InputError(f"{subject} must be a number from 1 up, not {value!r:.40}.")
    return min(float(value), _LARGEST)


def _positive(value: Any, subject: str, wanted: str = "a number") -> float:
    if not is_number(value) or isinstance(value, bool) or value <= 0:
        raise InputError(f"{subject} must be {wanted} above 0, not {value!r:.40}.")
    if not _SMALLEST <= value <= _LARGEST:
        raise InputError(f"{subject} must be between 1e-60 and 1e60, not {value!r:.40}.")
    return float(value)
