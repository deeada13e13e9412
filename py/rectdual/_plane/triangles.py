"""Triangles of a graph, and embeddings in which they are faces."""

from collections import Counter
from collections.abc import Sequence

from rectdual._model.refusal import ring_edges
from rectdual._plane.flat import Edge
from rectdual._plane.graph import PlaneGraph
from rectdual._plane.planarity import embed

Triangle = tuple[int, int, int]

_EDGES_TESTED_FOR_EXTRAS = 600


def triangles_of(vertex_count: int, edges: Sequence[Edge]) -> list[Triangle]:
    """Every triangle once, with its vertices in rising order. Linear time if planar."""
    higher: list[set[int]] = [set() for _ in range(vertex_count)]
    for u, v in edges:
        higher[min(u, v)].add(max(u, v))
    return [
        (u, v, w)
        for u, near in enumerate(higher)
        for v in sorted(near)
        for w in sorted(near & higher[v])
    ]


def triangular_faces(plane: PlaneGraph) -> set[Triangle]:
    """The triangles that are faces, with their vertices in rising order."""
    found = set()
    for h, (u, v) in enumerate(plane.half_edges()):
        if u < v and u < (w := plane.head[plane.ccw[h]]) and plane.in_triangle(h):
            found.add((u, v, w) if v < w else (u, w, v))
    return found


def with_triangles_as_faces(plane: PlaneGraph, triangles: Sequence[Triangle]) -> PlaneGraph:
    """Re-embed a 2-connected graph with all its triangles as faces, or failing that with many."""
    faces = triangular_faces(plane)
    enclosing = [triangle for triangle in triangles if triangle not in faces]
    if not enclosing:
        return plane
    # A face is one in every embedding, unless two of its corners share a longer face too.
    on_longer_faces = {v for h, v in enumerate(plane.head) if not plane.in_triangle(h)}
    forced = sorted(face for face in faces if len(on_longer_faces.intersection(face)) > 1)
    edges = plane.edges()
    if every := embed_with_faces(len(plane.first), edges, sorted([*forced, *enclosing])):
        return every
    for triangle in enclosing[: _EDGES_TESTED_FOR_EXTRAS // len(edges)]:
        if better := embed_with_faces(len(plane.first), edges, [*forced, triangle]):
            plane = better
            forced.append(triangle)
    return plane


def embed_with_faces(
    vertex_count: int, edges: Sequence[Edge], faces: Sequence[Triangle]
) -> PlaneGraph | None:
    """An embedding of a 2-connected graph in which these triangles are faces, if there is one.

    Each triangle becomes a wheel on its corners and the middles of its sides. Nothing fits inside
    that, since none of its faces has two of the graph's vertices.
    """
    load = Counter(side for u, v, w in faces for side in ((u, v), (v, w), (u, w)))
    if max(load.values()) > 2:
        return None
    sides = list(load)
    middle = {side: vertex_count + index for index, side in enumerate(sides)}
    refined = [edge for edge in edges if (min(edge), max(edge)) not in middle]
    refined += ((end, point) for side, point in middle.items() for end in side)
    first_hub = vertex_count + len(sides)
    for hub, triangle in enumerate(faces, first_hub):
        for u, v in ring_edges(triangle):
            refined += [(hub, u), (hub, middle[min(u, v), max(u, v)])]
    plane = embed(first_hub + len(faces), refined)
    if plane is None:
        return None
    orders = (
        [
            w if w < vertex_count else sum(sides[w - vertex_count]) - v
            for w in order
            if w < first_hub
        ]
        for v, order in enumerate(plane.orders()[:vertex_count])
    )
    return PlaneGraph.from_orders(edges, orders)


def triangulate(plane: PlaneGraph) -> None:
    """Add edges to a connected simple plane graph until every face is a triangle. Linear time."""
    count, head, cw = len(plane.first), plane.head, plane.cw
    open_faces = [h for h in plane.face_numbers()[0] if not plane.in_triangle(h)]
    on_open_face = {v for h in open_faces for v in plane.tails(plane.face(h))}
    joined = {
        u * count + v if u < v else v * count + u
        for u, v in plane.edges()
        if u in on_open_face and v in on_open_face
    }
    for start in open_faces:
        h, length = start, len(plane.face(start))
        while length > 3:
            u, w = head[h ^ 1], head[cw[h ^ 1]]
            if u != w and (key := u * count + w if u < w else w * count + u) not in joined:
                joined.add(key)
                h, length = plane.cut_corner(h), length - 1
            h = cw[h ^ 1]
