"""What the search aims at in a cartogram: areas, and the bearings of the real map."""

from bisect import insort
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from math import fsum, sqrt
from statistics import median

from rectdual._floorplans.brief import Brief
from rectdual._model.positions import Point, Position, squared_distance
from rectdual._plane.flat import Edge
from rectdual._plane.search import components, neighbours_of, ordered
from rectdual._sizing.fit.sketching import implied_sketch
from rectdual._sizing.fit.sparse import Equations, elimination_order
from rectdual._sizing.goals import Bearing, Goals
from rectdual._sizing.measures import UNMEASURED, Measures

_ASPECT, _MOST_BENT = 4.5, 0.2
_THINNEST, _ARM = 0.011, 0.15
_BEARING, _ACROSS_A_BAY, _ANCHOR = 0.3, 0.09, 1e-4
"""What a radian costs, as a rule and within a landmass; and the pull of a real place."""
_NARROWEST_SEA, _WIDEST_SEA = 0.3, 3
_NEAREST = 24


class MapGoals(Goals):
    """Regions whose areas are these values. The brief has gaps, and no wishes.

    No limit is hard but the borders: slivers, bends and turned bearings each have a price.
    """

    is_map = True
    likeness = 2
    bulk = 0.7
    """A large region that is off puts the scale of all the others off."""

    def __init__(self, brief: Brief, values: Sequence[float]) -> None:
        regions = [UNMEASURED._replace(area=value) for value in values]
        super().__init__(brief, Measures(regions, {}, (), None, None, 1e60, None))
        self._sketch = brief.sketch or self._implied_sketch()
        self.brief = replace(brief, sketch=self._sketch)
        parts = map(sorted, components(neighbours_of(brief.count, brief.edges)))
        self.landmasses = sorted(parts, key=lambda part: -fsum(self.areas[v] for v in part))
        for index, part in enumerate(self.landmasses):
            for v in part:
                self.landmass[v] = index
        self.bearings = list(self._bearings(self._sketch))

    def _set_tastes(self) -> None:
        count = self.brief.count
        self.aspects = [_ASPECT] * count
        # The shape of a large region does more to the look of a map.
        self.squareness = [0.01 + 0.02 * sqrt(area) + 0.01 * area for area in self.areas]
        self.bend_price, self.most_bent = 0.1, int(_MOST_BENT * count)
        self.visible = self._visible(0.08)
        self.thinnest, self.arm = _THINNEST, _ARM
        self.clearance = min(0.05, 0.007 * sqrt(count))
        self.strait = 3 * self.clearance

    def with_short_walls(self) -> Goals:
        """The same, but content with shorter borders and thinner arms."""
        goals = copy(self)
        goals.visible, goals.arm = self._visible(0.03), _ARM / 2
        return goals

    def with_bends(self) -> Goals:
        """A map is expected to have some."""
        return self

    def _visible(self, share: float) -> list[float]:
        return [max(_THINNEST, share * sqrt(min(2, area))) for area in self.areas]

    def _implied_sketch(self) -> list[Point]:
        work = implied_sketch(self.brief.edges, self)
        while True:
            try:
                next(work)
            except StopIteration as done:
                sketch: list[Point] = done.value
                return sketch

    def _bearings(self, sketch: Sequence[Point]) -> Iterator[Bearing]:
        for u, v in sorted(self.edges.union(_facing_pairs(sketch))):
            if length := sqrt(squared_distance(sketch[u], sketch[v])):
                x, y = ((b - a) / length for a, b in zip(sketch[u], sketch[v], strict=True))
                is_across_a_bay = self.landmass[u] == self.landmass[v] and (u, v) not in self.edges
                yield Bearing(u, v, x, y, _ACROSS_A_BAY if is_across_a_bay else _BEARING)

    @cached_property
    def spots(self) -> list[Position]:
        """Where round regions would lie, by least squares, with the wide seas drawn in."""
        sketch, radii = self._sketch, [sqrt(area) / 2 for area in self.areas]
        real = [sqrt(squared_distance(sketch[b.of], sketch[b.to])) for b in self.bearings]
        touching = [radii[b.of] + radii[b.to] for b in self.bearings]
        scale = median([near / far for near, far in zip(touching, real, strict=True)] or [0])
        rank = elimination_order(len(radii), [b[:2] for b in self.bearings], [])
        axes = Equations(rank, _ANCHOR), Equations(rank, _ANCHOR)
        for v, point in enumerate(sketch):
            for equations, place in zip(axes, point, strict=True):
                equations.add({v: 1}, -_ANCHOR * scale * place, 0)
        for (u, v, x, y, weight), near, far in zip(self.bearings, touching, real, strict=True):
            sea = 0 if (u, v) in self.edges else max(_NARROWEST_SEA, far * scale - near)
            length = near + sea / (1 + sea / _WIDEST_SEA)
            for equations, share in zip(axes, (x, y), strict=True):
                equations.add_pair(u, v, -1, -weight * share, weight / length)
        xs, ys = (equations.solve() for equations in axes)
        return list(zip(xs, ys, strict=True))


def _facing_pairs(sketch: Sequence[Point]) -> Iterator[Edge]:
    """Near regions with no other between them."""
    by_x = sorted((point, v) for v, point in enumerate(sketch))
    for start, (_, v) in enumerate(by_x):
        faced: list[Point] = []
        for far, w in _nearest(by_x, start):
            if far and all(squared_distance(nearer, sketch[w]) >= far for nearer in faced):
                faced.append(sketch[w])
                yield ordered(v, w)


def _nearest(by_x: Sequence[tuple[Point, int]], start: int) -> list[tuple[int, int]]:
    """The regions nearest to one, with their squared distances. Each way, x alone ends the scan."""
    point, _ = by_x[start]
    found: list[tuple[int, int]] = []
    for places in (range(start, len(by_x)), reversed(range(start))):
        for other, w in map(by_x.__getitem__, places):
            if len(found) == _NEAREST and (other[0] - point[0]) ** 2 > found[-1][0]:
                break
            insort(found, (squared_distance(point, other), w))
            del found[_NEAREST:]
    return found
