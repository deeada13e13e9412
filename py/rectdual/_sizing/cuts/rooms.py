"""From a tree to rooms: join their cells, part those that must not touch, and align walls."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise, product
from math import fsum

from rectdual._model.refusal import ring_edges
from rectdual._model.shapes import Polygon, RealBox, bounding_box, box_polygon, polygon_area
from rectdual._model.walls import Wall, shared_walls
from rectdual._plane.search import ordered
from rectdual._sizing.cuts.layout import frame_of
from rectdual._sizing.cuts.outline import Outline
from rectdual._sizing.cuts.tree import Tree, cells_of
from rectdual._sizing.goals import Goals
from rectdual._sizing.judging import area_errors, shortfall
from rectdual._sizing.sized import Sized

_ROUNDING = 1e-11
_JOG, _WORTH_ALIGNING = 0.25, 0.012
"""Walls that miss each other by so many metres are aligned, if no area errs by more than this."""


def rooms_of(goals: Goals, tree: Tree, outline: Outline | None) -> Sized | None:
    """The rooms, or None if one is in pieces."""
    sized = _cut(goals, tree, outline)
    count, wanted = goals.brief.count, tree.areas
    for _ in range(2 if goals.slit else 0):  # Give each room back what its slits took.
        if not sized:
            return None
        kept = [
            polygon_area(r) / (wanted[v] + wanted[v + count]) for v, r in enumerate(sized.rooms)
        ]
        areas = [area / kept[part % count] for part, area in enumerate(tree.areas)]
        factor = fsum(wanted) / fsum(areas) if goals.measures.size else 1
        tree = tree._replace(areas=[area * factor for area in areas])
        sized = _cut(goals, tree, outline)
    return sized


def aligned(goals: Goals, sized: Sized) -> Sized:
    """Put walls in line that meet a cross wall nearly opposite each other."""
    fixed, allowed = _fixed_lines(goals, sized.width, sized.height), shortfall(goals, sized)
    most = [max(_WORTH_ALIGNING, error) for error in area_errors(goals, sized.rooms)]
    for _, axis, a, b in sorted(_jogs(sized.rooms, _JOG * goals.metre)):
        movable = {a, b} - fixed[axis]
        line = min({a, b} - movable, default=(a + b) / 2)
        moves: list[dict[float, float]] = [{}, {}]
        moves[axis] = dict.fromkeys(movable, line)
        rooms = [tuple((moves[0].get(x, x), moves[1].get(y, y)) for x, y in r) for r in sized.rooms]
        lines = {corner[axis] for room in sized.rooms for corner in room}
        if (
            [other for other in sorted(lines) if a <= other <= b] == [a, b]
            and all(len(set(room)) == len(room) for room in rooms)
            and all(e <= m for e, m in zip(area_errors(goals, rooms), most, strict=True))
            and shortfall(goals, replace(sized, rooms=rooms)) <= allowed
        ):
            sized = replace(sized, rooms=rooms)
    return sized


def _jogs(rooms: Sequence[Polygon], reach: float) -> Iterator[tuple[float, int, float, float]]:
    for axis in (0, 1):
        corners = sorted({(corner[1 - axis], corner[axis]) for room in rooms for corner in room})
        for (line, a), (other_line, b) in pairwise(corners):
            if line == other_line and b - a < reach:
                yield b - a, axis, a, b


def _fixed_lines(goals: Goals, width: float, height: float) -> list[set[float]]:
    corners = goals.measures.outline or box_polygon((0.0, 0.0, width, height))
    return [set(axis) for axis in zip(*corners, strict=True)]


def _cut(goals: Goals, tree: Tree, outline: Outline | None) -> Sized | None:
    _, _, width, height = frame = frame_of(tree, goals.measures.size)
    cells = cells_of(tree.nodes, tree.areas, frame, outline)
    xs, ys = (
        _rounded({cell[k] for cell in cells for k in (axis, axis + 2)}, fixed)
        for axis, fixed in enumerate(_fixed_lines(goals, width, height))
    )
    boxes: list[list[RealBox]] = [[] for _ in goals.needs]
    for part, (x0, y0, x1, y1) in zip(tree.nodes, cells, strict=True):
        if part >= 0:
            cell = xs[x0], ys[y0], xs[x1], ys[y1]
            boxes[part % len(boxes)] += outline.boxes_in(cell) if outline else [cell]
    rooms = [polygon_of(own) for own in boxes]
    if goals.slit and all(rooms):
        rooms = [polygon_of(*pair) for pair in zip(boxes, _slits(goals, rooms), strict=True)]
    return Sized(width, height, rooms) if all(rooms) else None


def _rounded(lines: set[float], fixed: set[float]) -> Mapping[float, float]:
    """Lines that differ only by rounding become one."""
    rounded: dict[float, float] = {}
    last, hair = -1.0, _ROUNDING * max(fixed)
    for line in sorted(lines):
        last = last if line - last < hair and rounded else line
        rounded[line] = last = next((f for f in sorted(fixed) if abs(f - line) < hair), last)
    return rounded


def _slits(goals: Goals, rooms: Sequence[Polygon]) -> list[list[RealBox]]:
    """Strips to take from rooms so that only edges touch, along whole sides where they can be."""
    walls = shared_walls(rooms)
    wanted = [wall for wall in walls if ordered(wall.low, wall.high) in goals.edges]
    slits: list[list[RealBox]] = [[] for _ in rooms]

    def strip(room: int, wall: Wall) -> tuple[bool, int, int, RealBox]:
        along = int(wall.is_vertical)
        line, start, end = wall.start[1 - along], wall.start[along], wall.end[along]
        sides = (bounding_box(side) for side in ring_edges(rooms[room]))
        on_line = [(s[along], s[along + 2]) for s in sides if s[1 - along] == line == s[3 - along]]
        whole = first, last = next((a, b) for a, b in on_line if a <= start and end <= b)
        for kept in wanted:
            if room in kept[:2] and kept.start[1 - along] == line == kept.end[1 - along]:
                first = max(first, kept.end[along]) if kept.end[along] <= start else first
                last = min(last, kept.start[along]) if kept.start[along] >= end else last
        inner = line + (-goals.slit if room == wall.low else goals.slit)
        low, high = sorted((line, inner))
        box = (low, first, high, last) if along else (first, low, last, high)
        return box not in slits[room], (first != whole[0]) + (last != whole[1]), room, box

    for wall in walls:
        if wall not in wanted:
            *_, room, box = min(strip(wall.low, wall), strip(wall.high, wall))
            slits[room].append(box)
    return slits


def polygon_of(boxes: Sequence[RealBox], holes: Sequence[RealBox] = ()) -> Polygon:
    """The corners of boxes less holes, or none if that is no simple polygon.

    >>> polygon_of([(0, 0, 2, 1), (0, 1, 1, 2)])
    ((0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2))
    """
    xs, ys = (sorted({b[k] for b in (*boxes, *holes) for k in (axis, axis + 2)}) for axis in (0, 1))
    sides: set[tuple[tuple[float, float], tuple[float, float]]] = set()
    for (x0, x1), (y0, y1) in product(pairwise(xs), pairwise(ys)):
        in_box, in_hole = (
            any(a <= x0 < c and b <= y0 < d for a, b, c, d in own) for own in (boxes, holes)
        )
        if in_box and not in_hole:
            sides.update(ring_edges(box_polygon((x0, y0, x1, y1))))
    boundary = [(start, end) for start, end in sides if (end, start) not in sides]
    following = dict(boundary)
    if not boundary or len(following) < len(boundary):
        return ()
    ring = [min(following)]
    while following[ring[-1]] != ring[0]:
        ring.append(following[ring[-1]])
    turns = zip([ring[-1], *ring], ring, [*ring[1:], ring[0]], strict=False)
    corners = tuple(point for a, point, b in turns if a[0] != b[0] and a[1] != b[1])
    return corners if len(ring) == len(boundary) else ()
