"""The walls that rooms share, read off their geometry."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from rectdual._model.shapes import Polygon

_Side = tuple[float, float, float, int]
"""The line that a side lies on, its two ends along that line, and its polygon."""
_BEYOND: _Side = (inf, inf, inf, 0)


class Wall(NamedTuple):
    """A stretch between polygon ``low`` (left or below) and polygon ``high``."""

    low: int
    high: int
    start: tuple[float, float]
    end: tuple[float, float]

    @property
    def is_vertical(self) -> bool:
        """Whether the two polygons lie side by side."""
        return self.start[0] == self.end[0]


def shared_walls(polygons: Sequence[Polygon]) -> list[Wall]:
    """Every stretch of positive length that two counterclockwise polygons have in common."""
    rights: list[_Side] = []
    lefts: list[_Side] = []
    tops: list[_Side] = []
    bottoms: list[_Side] = []
    for index, polygon in enumerate(polygons):
        x0, y0 = polygon[-1]
        for x1, y1 in polygon:
            if y0 < y1:
                rights.append((x0, y0, y1, index))
            elif y1 < y0:
                lefts.append((x0, y1, y0, index))
            elif x0 < x1:
                bottoms.append((y0, x0, x1, index))
            else:
                tops.append((y0, x1, x0, index))
            x0, y0 = x1, y1
    walls = [Wall(u, v, (x, a), (x, b)) for u, v, x, a, b in _overlaps(rights, lefts)]
    return walls + [Wall(u, v, (a, y), (b, y)) for u, v, y, a, b in _overlaps(tops, bottoms)]


def _overlaps(
    lows: list[_Side], highs: list[_Side]
) -> Iterator[tuple[int, int, float, float, float]]:
    """Walk along both kinds of side, always leaving behind the one that ends first."""
    others = iter(sorted(highs))
    other_line = other_start = other_end = -inf
    high = 0
    for line, start, end, low in sorted(lows):
        while other_line <= line:
            if other_line == line:
                first, last = max(start, other_start), min(end, other_end)
                if first < last:
                    yield low, high, line, first, last
                if end < other_end:
                    break
            other_line, other_start, other_end, high = next(others, _BEYOND)
