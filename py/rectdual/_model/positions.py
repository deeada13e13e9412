"""Vertex positions: checked, and brought onto an integer grid.

Algorithms see integers only, so that they decide alike on every platform and at every scale.
"""

import math
from collections.abc import Hashable, Mapping, Sequence
from numbers import Real
from typing import Any

from rectdual._model.errors import InputError

Position = tuple[float, float]
Point = tuple[int, int]

RIGHT_ANGLE = 1 << 16
_SKETCH_SIZE = 1 << 24
_NO_PAIRS = (str, bytes, Mapping)


def position_of(vertex: Hashable, pos: Any) -> Position | None:
    """A ``pos`` attribute as two floats, or None if it is absent or not finite."""
    if pos is None:
        return None
    try:
        if type(pos) is not list and isinstance(pos, _NO_PAIRS):
            raise TypeError
        x, y = pos
        return (float(x), float(y)) if math.isfinite(x) and math.isfinite(y) else None
    except OverflowError:
        return None
    except (TypeError, ValueError):
        message = f"The position of {vertex} must be two numbers, not {pos!r:.60}."
        raise InputError(message) from None


def sketch_from(
    positions: Sequence[Position | None], neighbours: Sequence[Sequence[int]]
) -> list[Point] | None:
    """Scale positions onto the grid, and put each vertex that has none among its neighbours."""
    drawn = [v for v, pos in enumerate(positions) if pos is not None]
    # Halved, so that the extent of the largest floats is still finite.
    xs = [pos[0] / 2 for pos in positions if pos is not None]
    ys = [pos[1] / 2 for pos in positions if pos is not None]
    if not drawn:
        return None
    left, bottom = min(xs), min(ys)
    extent = max(max(xs) - left, max(ys) - bottom)
    if extent == 0:
        return None
    points = {
        v: (round((x - left) / extent * _SKETCH_SIZE), round((y - bottom) / extent * _SKETCH_SIZE))
        for v, x, y in zip(drawn, xs, ys, strict=True)
    }
    if len(drawn) < len(positions):
        for v in drawn:
            for w in neighbours[v]:
                if w not in points:
                    points[w] = centre([points[u] for u in neighbours[w] if u in points])
                    drawn.append(w)
    return [points.get(v, (0, 0)) for v in range(len(positions))]


def centre(points: Sequence[Point]) -> Point:
    """The mean of some points."""
    return sum(x for x, _ in points) // len(points), sum(y for _, y in points) // len(points)


def bearing(start: Point, end: Point) -> int:
    """Grows with the direction's angle, and is exact on the axes and the diagonals."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    slope = RIGHT_ANGLE * dy // (abs(dx) + abs(dy) or 1)
    return slope if dx >= 0 else 2 * RIGHT_ANGLE - slope


def squared_distance(a: Point, b: Point) -> int:
    """The square of the distance between two points."""
    return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2


def double_area(polygon: Sequence[Point]) -> int:
    """Twice a polygon's area: positive if it runs counterclockwise, negative if clockwise."""
    total = 0
    last_x, last_y = polygon[-1]
    for x, y in polygon:
        total += last_x * y - last_y * x
        last_x, last_y = x, y
    return total


def is_number(value: Any) -> bool:
    """Whether a value is a finite real number that a float can hold."""
    try:
        return isinstance(value, Real) and math.isfinite(value)
    except OverflowError:
        return False
