"""A first drawing of a shape. Every face is cut into rectangles, which keeps its sides apart."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from rectdual._drawings.orthogonal.layout import Layout
from rectdual._drawings.orthogonal.piece import Piece
from rectdual._drawings.orthogonal.shape import Shape
from rectdual._model.positions import Point
from rectdual._model.shapes import Box
from rectdual._plane.flat import Edge
from rectdual._plane.graph import EAST, NONE, NORTH
from rectdual._plane.numbering import consistent_numbering
from rectdual._plane.partition import Partition


class Lines(NamedTuple):
    """A layout whose coordinates are the numbers of lines, and where each line is ``at``.

    A line is a side of a box, or a straight run of edges with the points on it. It moves as one.
    """

    boxes: Sequence[Box]
    paths: Sequence[Sequence[Point]]
    at: Sequence[int]

    def layout(self) -> Layout:
        """With real coordinates."""
        return Layout(self.boxes, self.paths).placed(self.at)

    def transposed(self) -> "Lines":
        """With x and y exchanged."""
        boxes = [(bottom, left, top, right) for left, bottom, right, top in self.boxes]
        return Lines(boxes, [[(y, x) for x, y in path] for path in self.paths], self.at)

    def turned(self) -> "Lines":
        """By a right angle, counterclockwise."""
        boxes, paths, _ = self.transposed()
        upright = {x for box in boxes for x in box[::2]} | {x for path in paths for x, _ in path}
        last = max(self.at[line] for line in upright)
        at = [last - place if line in upright else place for line, place in enumerate(self.at)]
        return Lines([(right, bottom, left, top) for left, bottom, right, top in boxes], paths, at)


class _Side(NamedTuple):
    """A straight part of the walk round a face."""

    line: int
    heading: int


def first_drawing(piece: Piece, shape: Shape) -> Lines:
    """A drawing that is right but loose, and whose boxes are of any size."""
    graph, plane = shape.topology.graph, shape.topology.graph.plane
    boxes, runs, count = _lines(piece, shape)

    def with_ends(h: int, run: list[_Side], last: int) -> list[int]:
        start, end = boxes[plane.tail(h)], boxes[plane.head[last]]
        return [start[run[0].heading ^ 2], *(side.line for side in run), end[run[-1].heading]]

    def walk(face: list[int]) -> Iterator[_Side]:
        for h in face:
            yield from runs[h]
            v, angle = plane.head[h], shape.angles[plane.after(h)]
            # A point has no sides, but the way round a leaf needs one of no length.
            for corners in range(angle + 1) if piece.is_box(v) else range(2, angle - 1):
                heading = (runs[h][-1].heading + 1 - corners) % 4
                yield _Side(boxes[v][heading - 1], heading)

    arcs = [arc for face in plane.faces()[0] for arc in _rectangles(list(walk(face)))]
    for h in range(0, len(runs), 2):
        lines = with_ends(h, runs[h], h)
        arcs += map(_in_order, lines, runs[h], lines[2:])

    paths: list[list[Point]] = [[] for _ in piece.edges]
    for h in range(len(runs)):
        e = graph.edge_of[h >> 1]
        if plane.tail(h) == piece.edges[e][0]:
            route = graph.route(h)
            run = _without_repeats(side for g in route for side in runs[g])
            steps = enumerate(pairwise(with_ends(h, run, route[-1])), run[0].heading)
            paths[e] = [(b, a) if k % 2 else (a, b) for k, (a, b) in steps]
    numbers = consistent_numbering(count, (arc for arc in arcs if arc[0] != arc[1]))
    spacing = 1 + 2 * max(up for _, up in piece.clearances)
    return Lines(boxes, paths, [spacing * number for number in numbers])


def _lines(piece: Piece, shape: Shape) -> tuple[list[Box], list[list[_Side]], int]:
    """The lines of each node's box and of each half-edge, and how many there are."""
    plane, heading = shape.topology.graph.plane, _headings(shape)
    nodes = len(plane.first)
    same = Partition(4 * nodes + len(heading) // 2 + shape.bends)
    for v in range(nodes):
        if not piece.is_box(v):
            same.unite(4 * v, 4 * v + 2)
            same.unite(4 * v + 1, 4 * v + 3)
    spans = [range(4 * nodes)]
    for h in range(0, len(heading), 2):
        spans.append(span := range(spans[-1].stop, spans[-1].stop + abs(shape.turns[h]) + 1))
        for g, line in ((h, span[0]), (h + 1, span[-1])):
            if not piece.is_box(v := plane.tail(g)):
                same.unite(line, 4 * v + 1 - heading[g] % 2)
    number: dict[int, int] = {}
    name = [number.setdefault(same.find(line), len(number)) for line in range(spans[-1].stop)]
    boxes = [(name[k], name[k + 1], name[k + 2], name[k + 3]) for k in spans[0][::4]]
    runs = []
    for h, turns in enumerate(shape.turns):
        span, step = spans[1 + h // 2][:: -1 if h % 2 else 1], 1 if turns > 0 else -1
        runs.append([_Side(name[s], (heading[h] + k * step) % 4) for k, s in enumerate(span)])
    return boxes, runs, len(number)


def _headings(shape: Shape) -> list[int]:
    """The direction in which each half-edge sets out."""
    ccw = shape.topology.graph.plane.ccw
    heading = [EAST] + [NONE] * (len(ccw) - 1)
    queue = [0]
    for h in queue:
        for g, turn in ((ccw[h], shape.angles[h]), (h ^ 1, shape.turns[h] + 2)):
            if heading[g] == NONE:
                heading[g] = (heading[h] + turn) % 4
                queue.append(g)
    return heading


def _without_repeats(sides: Iterable[_Side]) -> list[_Side]:
    return [side for side, _ in groupby(sides)]


def _in_order(start: int, side: _Side, end: int) -> Edge:
    """The lines at the ends of a side, the lower first."""
    return (start, end) if side.heading in (EAST, NORTH) else (end, start)


def _rectangles(walk: list[_Side]) -> Iterator[Edge]:
    """Pairs of lines that must be in order, for a face to be a simple polygon.

    Where a right turn is followed by two left turns, going straight on cuts off a rectangle. What
    is left is a rectangle too or, of the outer face, four staircases.
    """
    sides = deque(side for k, side in enumerate(walk) if side != walk[k - 1])

    def lengths() -> list[Edge]:
        ring = list(sides)
        return [_in_order(ring[k - 2].line, ring[k - 1], s.line) for k, s in enumerate(ring)]

    yield from lengths()
    idle = 0
    while idle < len(sides) > 4:
        a, b, c, d = sides[-4], sides[-3], sides[-2], sides[-1]
        if a.heading == c.heading == (b.heading + 1) % 4 == (d.heading - 1) % 4:
            yield from (_in_order(a.line, b, c.line), _in_order(b.line, c, d.line))
            del sides[-2], sides[-2]
            idle = 0
        else:
            sides.rotate(-1)
            idle += 1
    yield from lengths()
