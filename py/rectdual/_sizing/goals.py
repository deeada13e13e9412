"""What the search aims at, scaled so that the mean room has area 1."""

from collections.abc import Mapping, Sequence
from copy import copy
from functools import cached_property
from itertools import groupby
from math import fsum, sqrt
from statistics import median
from typing import NamedTuple

from rectdual._floorplans.brief import Brief
from rectdual._model.room_types import ROOM_TYPES
from rectdual._model.shapes import Polygon
from rectdual._sizing.measures import Measures, RoomMeasures
from rectdual._sizing.needs import needs_of

_USUAL_ROOM = {"m": 12.0, "ft": 130.0, None: 12.0}
_USUAL_DOOR = {"m": 0.9, "ft": 3.0}
METRE = {"m": 1.0, "ft": 1 / 0.3048}
_USUAL_SIDE, _SLIT = 3.5, 0.1
"""In metres."""
JAMBS = 1.2
"""A wall should be this much longer than its door."""
_LANDSCAPE = 1.35
_ARM, _THIN_ARM = 0.25, 0.12


class Bearing(NamedTuple):
    """Room ``to`` should lie from room ``of`` in the direction of this unit vector."""

    of: int
    to: int
    x: float
    y: float
    weight: float


class Goals:
    """``scale`` is the real length of 1. ``min_sides`` and ``doors`` stay in real lengths.

    ``visible`` is the shortest wall that each room should share, and ``clearance`` the least
    distance between rooms that must not touch. ``arm`` is the least thickness of a bent room, over
    the root of its area.

    ``needs``, ``metre`` and ``slit``, the width of a gap in a building, are real too. ``earlier``
    has the rooms of a plan to stay near.

    ``likeness``, ``squareness`` and ``bend_price`` are prices, in units of one room's area error.
    That error counts more by ``bulk`` for each unit of the room's area.
    A map's ``landmasses``, the largest first, keep a ``strait`` between them.
    """

    is_map = False
    likeness: float = 6
    bulk = 0.1
    strait = 0.0
    bearings: Sequence[Bearing] = ()
    landmasses: Sequence[Sequence[int]] = ()

    def __init__(
        self, brief: Brief, measures: Measures, earlier: Mapping[int, Polygon] | None = None
    ) -> None:
        self.brief, self.measures = brief, measures
        self.earlier = earlier or {}
        self.is_rectangular = len(measures.outline or ()) <= 4
        self.edges = set(brief.edges)
        count, size = brief.count, measures.size
        self.is_given = [room.area is not None for room in measures.rooms]
        self.min_sides = [room.min_side for room in measures.rooms]
        self.shares = _with_usual_areas(measures)
        total = measures.floor or fsum(self.shares)
        self.scale = sqrt(total / count)
        self.metre = _metre(measures, total) if measures.is_building else self.scale / _USUAL_SIDE
        self.slit = _SLIT * self.metre if brief.gaps else 0
        self.usual_door = self._usual_door()
        doors = measures.doors.items()
        self.doors = {pair: width or self.usual_door for pair, width in doors if pair in self.edges}
        self.thinnest = thinnest = min(0.05, 0.008 * sqrt(count))
        mean = fsum(self.shares) / count
        # An area that cannot be had would only drag its neighbours' along.
        self.areas = [
            max(share / mean, thinnest * thinnest, side * side * count / total)
            for share, side in zip(self.shares, self.min_sides, strict=True)
        ]
        self.total = count if size else fsum(self.areas)
        self.landmass = [0] * count
        self.proportion = size[0] / size[1] if size else _sketch_proportion(brief)
        self.width = sqrt(self.total * self.proportion)
        self.height = self.total / self.width
        unit = total / (fsum(self.areas) if size else count)
        rooms = list(zip(measures.rooms, self.areas, strict=True))
        alike = {
            (room, area): needs_of(room, measures, area * unit, self.metre)
            for room, area in set(rooms)
        }
        self.needs = [alike[room] for room in rooms]
        self._set_tastes()

    def _set_tastes(self) -> None:
        """What looks well, which is where a map differs."""
        count = self.brief.count
        self.visible = [
            max(self.thinnest, (0.1 if is_given else 0.25) * sqrt(min(1, area)))
            for area, is_given in zip(self.areas, self.is_given, strict=True)
        ]
        self.clearance, self.arm = min(self.visible), _ARM
        self.aspects = [needs.max_aspect for needs in self.needs]
        self.squareness = [0.02 if is_given else 0.16 for is_given in self.is_given]
        # A room is worth bending if that takes over a percent off the mean error.
        self.bend_price, self.most_bent = 0.1 + 0.01 * count, count

    @property
    def reach(self) -> float:
        """The furthest apart that two rooms must keep."""
        return max(self.clearance, self.strait)

    def most_corners(self, room: int) -> int:
        """How many corners a room may have. Those of the outline and of gaps come on top."""
        is_plain = self.is_rectangular and not self.brief.gaps
        return (8 if self.needs[room].bends else 6) + (0 if is_plain else 4)

    def with_short_walls(self) -> "Goals":
        """The same, but content with walls that can only just be seen, and with thin arms."""
        goals = copy(self)
        goals.visible = [self.thinnest] * self.brief.count
        goals.clearance, goals.arm = self.thinnest, _THIN_ARM
        return goals

    def with_bends(self) -> "Goals":
        """The same, for a layout that has to bend to fit."""
        return self.with_short_walls()

    def _usual_door(self) -> float:
        if self.measures.units:
            return _USUAL_DOOR[self.measures.units]
        # Without units, a plan too small for a door in metres must be in some other measure.
        metre = self.metre if self.measures.is_building else 1
        return min(_USUAL_DOOR["m"] * metre, self.scale / 2)

    @cached_property
    def spots(self) -> list[tuple[float, float]]:
        """The rooms' places in the sketch."""
        if not self.brief.sketch:
            return []
        swell = 1.1 if self.brief.gaps else 1
        xs, ys = (
            [swell * length * (share - 0.5) for share in _spread(drawn, self.areas)]
            for drawn, length in zip(
                zip(*self.brief.sketch, strict=True), (self.width, self.height), strict=True
            )
        )
        return list(zip(xs, ys, strict=True))


def _metre(measures: Measures, total: float) -> float:
    """Without units, lengths are metres if rooms of these types could then be so large."""
    if measures.units:
        return METRE[measures.units]
    ratio = sqrt(total / fsum(_typical_area(room) for room in measures.rooms))
    return 1 if 0.5 < ratio < 2 else ratio


def _typical_area(room: RoomMeasures) -> float:
    return ROOM_TYPES[room.type].area if room.type else _USUAL_ROOM["m"]


def _with_usual_areas(measures: Measures) -> list[float]:
    """A room with no area is as large for its type as the median, or as its least side needs."""
    given = [room.area / _typical_area(room) for room in measures.rooms if room.area]
    factor = median(given) if given else _USUAL_ROOM[measures.units] / _USUAL_ROOM["m"]
    areas = [room.area or factor * _typical_area(room) for room in measures.rooms]
    per_real = fsum(areas) / measures.floor if measures.floor else 1
    return [
        room.area or max(area, 1.2 * room.min_side * room.min_side * per_real)
        for room, area in zip(measures.rooms, areas, strict=True)
    ]


def _sketch_proportion(brief: Brief) -> float:
    if not brief.sketch:
        return _LANDSCAPE
    margin = max(map(max, brief.sketch)) / sqrt(brief.count)
    wide, high = (max(axis) - min(axis) + margin for axis in zip(*brief.sketch, strict=True))
    return min(2.5, max(0.4, wide / high))


def _spread(drawn: Sequence[int], areas: Sequence[float]) -> list[float]:
    """Places from 0 to 1: half as drawn, and half by the area that lies before each room."""
    least, extent, total = min(drawn), max(drawn) - min(drawn), fsum(areas)
    margin = 0.5 / sqrt(len(drawn))
    places, before = {}, 0.0
    for value, group in groupby(sorted(zip(drawn, areas, strict=True)), key=lambda pair: pair[0]):
        own = fsum(area for _, area in group)
        as_drawn = margin + (1 - 2 * margin) * (value - least) / extent if extent else 0.5
        places[value] = (as_drawn + (before + own / 2) / total) / 2
        before += own
    return [places[value] for value in drawn]
