"""What the search aims at, scaled so that the mean room has area 1."""

from collections.abc import Sequence
from copy import copy
from itertools import groupby
from math import fsum, sqrt
from statistics import median

from rectdual._floorplans.brief import Brief
from rectdual._plane.flat import Edge
from rectdual._sizing.measures import Measures

_USUAL_ROOM = {"m": 12.0, "ft": 130.0, None: 12.0}
_USUAL_DOOR = {"m": 0.9, "ft": 3.0, None: 0.9}
_LANDSCAPE = 1.35
_ARM, _THIN_ARM = 0.25, 0.12


class Goals:
    """``scale`` is the real length of 1. ``min_sides`` and ``doors`` stay in real lengths.

    ``visible`` is the shortest wall that each room should share, and ``clearance`` the least
    distance between rooms that must not touch. ``arm`` is the least thickness of a bent room, over
    the root of its area. ``spots`` are the rooms' places in the sketch.
    """

    def __init__(self, brief: Brief, measures: Measures) -> None:
        self.brief, self.measures = brief, measures
        self.edges = set(brief.edges)
        count, size = brief.count, measures.size
        self.is_given = [area is not None for area in measures.areas]
        self.min_sides = measures.min_sides
        self.shares = _with_usual_areas(measures)
        total = size[0] * size[1] if size else fsum(self.shares)
        self.scale = sqrt(total / count)
        self.doors = self._door_widths()
        self._thinnest = thinnest = min(0.05, 0.008 * sqrt(count))
        mean = fsum(self.shares) / count
        # An area that cannot be had would only drag its neighbours' along.
        self.areas = [
            max(share / mean, thinnest * thinnest, side * side * count / total)
            for share, side in zip(self.shares, self.min_sides, strict=True)
        ]
        self.total = count if size else fsum(self.areas)
        self.visible = [
            max(thinnest, (0.1 if is_given else 0.25) * sqrt(min(1, area)))
            for area, is_given in zip(self.areas, self.is_given, strict=True)
        ]
        self.clearance, self.arm = min(self.visible), _ARM
        self.proportion = size[0] / size[1] if size else _sketch_proportion(brief)
        self.width = sqrt(self.total * self.proportion)
        self.height = self.total / self.width
        self.spots = self._spots()

    def with_short_walls(self, *, thin_arms: bool = False) -> "Goals":
        """The same, but content with walls that can only just be seen."""
        goals = copy(self)
        goals.visible = [self._thinnest] * self.brief.count
        goals.clearance, goals.arm = self._thinnest, _THIN_ARM if thin_arms else _ARM
        return goals

    def _door_widths(self) -> dict[Edge, float]:
        units = self.measures.units
        # Without units, a plan too small for a door in metres must be in some other measure.
        usual = _USUAL_DOOR[units] if units else min(_USUAL_DOOR[None], self.scale / 2)
        doors = self.measures.doors.items()
        return {pair: width or usual for pair, width in doors if pair in self.edges}

    def _spots(self) -> list[tuple[float, float]]:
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


def _with_usual_areas(measures: Measures) -> list[float]:
    """A room with no area is like the median one, or larger if its least side needs that."""
    given = [area for area in measures.areas if area]
    usual = median(given) if given else _USUAL_ROOM[measures.units]
    total = fsum(given) + usual * (len(measures.areas) - len(given))
    per_real = total / (measures.size[0] * measures.size[1]) if measures.size else 1
    return [
        area or max(usual, 1.2 * side * side * per_real)
        for area, side in zip(measures.areas, measures.min_sides, strict=True)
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
