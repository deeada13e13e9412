"""Boxes and rectilinear polygons."""

from collections.abc import Sequence
from itertools import pairwise
from math import fsum
from typing import TypeVar

Number = TypeVar("Number", bound=float)
Polygon = tuple[tuple[float, float], ...]
Box = tuple[int, int, int, int]
"""Left, bottom, right, top."""
RealBox = tuple[float, float, float, float]


def bounding_box(polygon: Sequence[tuple[Number, Number]]) -> tuple[Number, Number, Number, Number]:
    """The least box round a polygon."""
    left, bottom = right, top = polygon[0]
    for x, y in polygon:
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < bottom:
            bottom = y
        elif y > top:
            top = y
    return left, bottom, right, top


def box_polygon(box: RealBox) -> Polygon:
    """The corners of a box, counterclockwise from the bottom left."""
    left, bottom, right, top = box
    return (left, bottom), (right, bottom), (right, top), (left, top)


def from_least(points: Sequence[tuple[Number, Number]]) -> tuple[tuple[Number, Number], ...]:
    """The same polygon, starting at the lowest of its leftmost corners."""
    start = points.index(min(points))
    return (*points[start:], *points[:start])


def polygon_area(polygon: Polygon) -> float:
    """The area of a counterclockwise rectilinear polygon."""
    left = polygon[0][0]
    strips = []
    x, y = polygon[-1]
    for next_x, next_y in polygon:
        strips.append((x - left) * (next_y - y))
        x, y = next_x, next_y
    return fsum(strips)


def slabs(polygon: Polygon) -> list[list[RealBox]]:
    """A rectilinear polygon cut into boxes by horizontal cuts, and by vertical ones."""
    if len(polygon) == 4:
        box = (*min(polygon), *max(polygon))
        return [[box], [box]]
    upright = _horizontal_slabs(tuple((y, x) for x, y in polygon))
    return [_horizontal_slabs(polygon), [(x0, y0, x1, y1) for y0, x0, y1, x1 in upright]]


def _horizontal_slabs(polygon: Polygon) -> list[RealBox]:
    boxes = []
    since: dict[tuple[float, float], float] = {}
    for y in sorted({y for _, y in polygon}):
        sides = pairwise([*polygon, polygon[0]])
        xs = sorted(x for (x, a), (_, b) in sides if min(a, b) <= y < max(a, b))
        spans = {span: since.get(span, y) for span in zip(xs[::2], xs[1::2], strict=True)}
        boxes += [(a, low, b, y) for (a, b), low in since.items() if (a, b) not in spans]
        since = spans
    return boxes
