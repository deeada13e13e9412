"""What a dual should look like: a box for every room, from a sketch or from an earlier plan."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence

from rectdual._model.positions import Point, centre, double_area
from rectdual._model.refusal import ring_edges
from rectdual._model.shapes import Box, RealBox
from rectdual._plane.flat import Edge
from rectdual._plane.numbered import NumberedGraph

_STEP = 1 << 10


def sketch_hint(sketch: Sequence[Point] | None) -> list[Box] | None:
    """A point is a box with no extent."""
    return [(x, y, x, y) for x, y in sketch] if sketch else None


def plan_hint(graph: NumberedGraph, boxes: Mapping[Hashable, RealBox]) -> list[Box] | None:
    """The boxes that the rooms had. A new room is a point amid its neighbours."""
    known = {graph.number[v]: box for v, box in boxes.items() if v in graph.number}
    if not known:
        return None
    left, bottom, right, top = zip(*known.values(), strict=True)
    xs, ys = _ranks([*left, *right]), _ranks([*bottom, *top])
    hint = {v: (xs[x0], ys[y0], xs[x1], ys[y1]) for v, (x0, y0, x1, y1) in known.items()}
    queue = list(hint)
    for v in queue:
        for w in graph.neighbours[v]:
            if w not in hint:
                near = [hint[u] for u in graph.neighbours[w] if u in hint]
                x, y = centre([_meeting(a, b) for a, b in ring_edges(near)])
                hint[w] = (x, y, x, y)
                queue.append(w)
    return [hint.get(v, (0, 0, 0, 0)) for v in range(len(graph))]


def _ranks(coordinates: Iterable[float]) -> dict[float, int]:
    return {c: rank * _STEP for rank, c in enumerate(sorted(set(coordinates)))}


def hint_vectors(edges: Iterable[Edge], hint: Sequence[Box]) -> Iterator[Point]:
    """Each edge's direction: across the wall that its boxes share, or from middle to middle."""
    for u, v in edges:
        (a0, b0, a1, b1), (c0, d0, c1, d1) = hint[u], hint[v]
        is_beside = b0 < d1 and d0 < b1 and b0 < b1 and d0 < d1
        is_above = a0 < c1 and c0 < a1 and a0 < a1 and c0 < c1
        yield 0 if is_above else c0 + c1 - a0 - a1, 0 if is_beside else d0 + d1 - b0 - b1


def runs_counterclockwise(ring: Sequence[int], hint: Sequence[Box]) -> bool:
    """Which way a cycle turns, going from the middle of each box through its wall with the next."""
    route = []
    for u, v in ring_edges(ring):
        route += [_meeting(hint[u], hint[u]), _meeting(hint[u], hint[v])]
    return double_area(route) > 0


def _meeting(a: Box, b: Box) -> Point:
    """The middle of what two boxes share, or of the gap between them."""
    return (max(a[0], b[0]) + min(a[2], b[2])) // 2, (max(a[1], b[1]) + min(a[3], b[3])) // 2
