"""Embed a connected planar graph as floorplans like it.

First, no triangle should enclose a vertex, and that is achieved whenever any embedding does it.
Second, the embedding should be the sketch's or else have a long outer face: each further room on
the outline is one contact fewer to add.
"""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate

from rectdual._duals.expansion import embed_blocks
from rectdual._model.positions import Point, bearing, double_area
from rectdual._plane.blocks import BlockGraph, embed_by_blocks
from rectdual._plane.crossings import turn
from rectdual._plane.flat import Edge
from rectdual._plane.graph import PlaneGraph
from rectdual._plane.planarity import embed
from rectdual._plane.search import neighbours_of, reach
from rectdual._plane.triangles import triangles_of, triangular_faces, with_triangles_as_faces

_FLIP_WORK = 60_000
_FACES_GROWN = 4


def open_embedding(
    vertex_count: int,
    edges: Sequence[Edge],
    pull: Sequence[int] | None = None,
    sketch: Sequence[Point] | None = None,
) -> tuple[PlaneGraph, int]:
    """A plane graph and a half-edge of its outer face."""
    return embed_by_blocks(vertex_count, edges, partial(_embed_block, sketch), pull, sketch)


def as_sketched(edges: Sequence[Edge], sketch: Sequence[Point]) -> tuple[PlaneGraph, int] | None:
    """The edges in the order that they leave each vertex, if that is planar, and the outer face.

    The sketch itself may have crossings.
    """
    leaving: list[list[tuple[int, int, int]]] = [[] for _ in sketch]
    for e, (u, v) in enumerate(edges):
        leaving[u].append((bearing(sketch[u], sketch[v]), v, 2 * e))
        leaving[v].append((bearing(sketch[v], sketch[u]), u, 2 * e + 1))
    plane = PlaneGraph.from_rotations(edges, ([h for _, _, h in sorted(own)] for own in leaving))
    starts, _ = plane.face_numbers()
    if len(starts) != len(edges) - len(sketch) + 2:
        return None
    return plane, outer_face(plane, list(map(plane.face, starts)), sketch)


def outer_face(plane: PlaneGraph, faces: Sequence[list[int]], sketch: Sequence[Point]) -> int:
    """A half-edge of the face that encloses most of the sketch, clockwise."""
    return min(faces, key=lambda face: double_area([sketch[v] for v in plane.tails(face)]))[0]


def _embed_block(sketch: Sequence[Point] | None, block: BlockGraph) -> PlaneGraph:
    count, edges = len(block.vertices), block.edges
    points = [sketch[v] for v in block.vertices] if sketch else None
    if disc := embed_blocks(neighbours_of(count, edges)):
        return _upright(disc[0], points)
    triangles = triangles_of(count, edges)
    sketched = as_sketched(edges, points) if points else None
    drawn = sketched[0] if sketched else None
    if drawn and len(triangular_faces(drawn)) == len(triangles):
        return drawn
    plain = drawn or embed(count, edges)
    assert plain is not None
    if not triangles and len(edges) < 2 * count:
        plain = embed(count, edges, range(count)) or plain
    plane = with_triangles_as_faces(plain, triangles)
    if drawn and len(triangular_faces(plane)) < len(triangles):
        return drawn
    return _upright(_with_heaviest_face(plane, block.weight), points)


def _upright(plane: PlaneGraph, points: Sequence[Point] | None) -> PlaneGraph:
    """Mirror the graph if most of its angles then turn as they do in the sketch."""
    if points:
        faces = sorted(plane.faces()[0], key=len)[:-1]
        corners = ([points[v] for v in plane.tails(face)] for face in faces)
        turns = [turn(c[k - 2], c[k - 1], c[k]) for c in corners for k in range(len(c))]
        if sum(t < 0 for t in turns) > sum(t > 0 for t in turns):
            plane.mirror(slice(None))
    return plane


def _with_heaviest_face(plane: PlaneGraph, weight: Sequence[int]) -> PlaneGraph:
    """Grow each of the heaviest faces by turning parts over, and keep the best outcome."""

    def heft(of: PlaneGraph, h: int) -> int:
        return sum(weight[v] for v in of.tails(of.face(h)))

    starts = [face[0] for face in plane.faces()[0] if len(face) > 3]
    starts.sort(key=partial(heft, plane), reverse=True)
    grown = [_grow(plane, start, weight) for start in starts[:_FACES_GROWN]]
    return max(grown, key=lambda outcome: heft(*outcome))[0] if grown else plane


def _grow(plane: PlaneGraph, start: int, weight: Sequence[int]) -> tuple[PlaneGraph, int]:
    for _ in range(_FLIP_WORK // len(plane.head)):
        angles = _best_flip(plane, start, weight)
        if angles is None:
            break
        plane, start = _turned_over(plane, *angles), angles[1]
    return plane, start


def _best_flip(
    plane: PlaneGraph, start: int, weight: Sequence[int]
) -> tuple[int, int, int, int] | None:
    """Where this face and another meet at u and v, and the other's path between them is heavier.

    The result is this face's angles at u and v, and then the other's.
    """
    faces, face_of = plane.faces()
    meetings: dict[int, list[tuple[int, int]]] = {}
    for h in plane.face(start):
        for g in plane.around(plane.tail(h)):
            if g != h and len(faces[face_of[g]]) > 3:
                meetings.setdefault(face_of[g], []).append((h, g))
    before, total = {}, {}
    for index in (face_of[start], *meetings):
        sums = [0, *accumulate(weight[v] for v in plane.tails(faces[index]))]
        before.update({h: (k, sums[k]) for k, h in enumerate(faces[index])})
        total[index] = sums[-1]

    def path(first: int, last: int) -> int:
        (start, start_sum), (end, end_sum) = before[first], before[last]
        lap = total[face_of[first]] if end < start else 0
        return end_sum - start_sum + lap - weight[plane.tail(first)]

    best, most = None, 0
    for pairs in meetings.values():
        for k in range(len(pairs) if len(pairs) > 1 else 0):
            (a, c), (b, d) = pairs[k - 1], pairs[k]
            if (gain := path(d, c) - path(a, b)) > most:
                best, most = (a, b, c, d), gain
    return best


def _turned_over(plane: PlaneGraph, a: int, b: int, c: int, d: int) -> PlaneGraph:
    """Mirror the part between two faces that meet at two vertices; ``b`` keeps its face."""
    rotations = [plane.around(v) for v in range(len(plane.first))]
    ends = plane.tail(a), plane.tail(b)
    orders = plane.orders()
    inside: set[int] = set(ends)
    for first, last in ((plane.ccw[c], a), (plane.ccw[b], d)):
        rotation = rotations[plane.tail(last)]
        cut = rotation.index(first)
        rotation[:] = rotation[cut:] + rotation[:cut]
        part = rotation[: rotation.index(last) + 1]
        rotation[: len(part)] = part[::-1]
        for h in part:
            if plane.head[h] not in inside:
                inside.update(reach(orders, plane.head[h], ends))
    for v in inside.difference(ends):
        rotations[v].reverse()
    return PlaneGraph.from_rotations(plane.edges(), rotations)
