"""Orthogonal drawings, which every graph has."""

from collections.abc import Hashable, Iterable, Sequence
from functools import partial

import networkx as nx

from rectdual._api.drawings import rectangular_drawing
from rectdual._drawings.orthogonal.draw import draw_connected
from rectdual._drawings.orthogonal.layout import Layout
from rectdual._drawings.orthogonal.packing import packed
from rectdual._drawings.orthogonal.piece import POINT, Piece
from rectdual._model.collecting import collector_paused
from rectdual._model.drawing import Drawing, DrawnEdge, DrawnVertex
from rectdual._model.errors import NotDrawable
from rectdual._model.graphs import AnyGraph
from rectdual._model.positions import Point
from rectdual._model.refusal import Refusal
from rectdual._model.shapes import Box
from rectdual._model.trace import show, watching
from rectdual._pictures.label_room import room_for
from rectdual._plane.numbered import NumberedGraph
from rectdual._plane.search import components, neighbours_of


@collector_paused()
def orthogonal_drawing(
    graph: AnyGraph, *, boxes: bool = False, outer: Iterable[Hashable] | None = None
) -> Drawing:
    """Draw any graph with edges of horizontal and vertical segments, with the fewest bends.

    The bends are the fewest for the embedding. A planar graph gets no crossing, and another gets
    few. Crossing-free ``pos`` attributes fix the embedding and the outer face. Other positions are
    a hint, which may cost a few bends and a quarter more crossings. Components are packed in rows.

    Args:
        boxes: Make every vertex a box, and not only those with more than four edges. A planar graph
            then has no bend.
        outer: Vertices that the outer face of their component must have.

    Raises:
        NotDrawable: Only as ``bad-outer-face``, if those of ``outer`` cannot share a face.

    >>> import networkx as nx
    >>> orthogonal_drawing(nx.complete_graph(4)).bends
    4
    >>> drawing = orthogonal_drawing(nx.petersen_graph(), boxes=True)
    >>> drawing.bends, len(drawing.crossings)
    (0, 2)
    """
    numbered = NumberedGraph(graph)
    on_outline = None if outer is None else set(numbered.numbers(outer, "outer"))
    neighbours = neighbours_of(len(numbered), numbered.edges)
    is_box = [boxes or len(around) > 4 for around in neighbours]
    # Among boxes the grid is fine, so that a point's name needs room of its own too.
    names = map(numbered.name, range(len(numbered)))
    rooms = list(map(room_for, names)) if any(is_box) else [POINT] * len(numbered)
    parts = [sorted(part) for part in components(neighbours)]
    place = {v: (k, own) for k, part in enumerate(parts) for own, v in enumerate(part)}
    edges: list[list[int]] = [[] for _ in parts]
    for e, (u, _) in enumerate(numbered.edges):
        edges[place[u][0]].append(e)

    pieces = [
        Piece(
            [(place[u][1], place[v][1]) for u, v in (numbered.edges[e] for e in own)],
            [rooms[v] if is_box[v] else POINT for v in part],
            [POINT if is_box[v] else (rooms[v][0] // 2, rooms[v][1] // 2) for v in part],
            [numbered.positions[v] for v in part],
            [numbered.sketch[v] for v in part] if numbered.sketch else None,
            None if on_outline is None else [k for k, v in enumerate(part) if v in on_outline],
        )
        for part, own in zip(parts, edges, strict=True)
    ]
    with numbered.naming_refusals():
        layouts = list(map(partial(_drawn, len(numbered.edges)), pieces, parts, edges))
    return _named(numbered, packed(pieces, layouts), parts, edges)


def _drawn(edge_count: int, piece: Piece, vertices: list[int], edges: list[int]) -> Layout:
    show("component", vertices, edges)
    try:
        return draw_connected(_rectangular_if_possible(piece), edge_count - len(edges))
    except Refusal as refusal:
        named = [vertices[v] for v in refusal.vertices]
        raise Refusal(refusal.kind, refusal.sentence, named, vertices=named) from None


def _rectangular_if_possible(piece: Piece) -> Piece:
    """Points that have a rectangular drawing get its embedding, in which they need no bend.

    Boxes need no search: with them every embedding of a planar graph does without bends.
    """
    if any(size != POINT for size in piece.sizes):
        return piece
    graph: AnyGraph = nx.MultiGraph()
    graph.add_nodes_from((v, {"pos": pos}) for v, pos in enumerate(piece.positions))
    graph.add_edges_from(piece.edges)
    try:
        with watching():  # Its steps are not ours.
            drawing = rectangular_drawing(graph, outer=piece.outer)
    except NotDrawable:
        return piece
    return piece._replace(positions=[vertex.box[:2] for vertex in drawing.vertices], outer=None)


def _named(
    graph: NumberedGraph, layouts: list[Layout], parts: list[list[int]], edges: list[list[int]]
) -> Drawing:
    box: dict[int, Box] = {}
    path: dict[int, Sequence[Point]] = {}
    crossings: list[Point] = []
    for layout, part, own in zip(layouts, parts, edges, strict=True):
        box.update(zip(part, layout.boxes, strict=False))
        path.update(zip(own, layout.paths, strict=True))
        crossings += (crossing[:2] for crossing in layout.boxes[len(part) :])
    vertices = (
        DrawnVertex(vertex, box[v], label, color)
        for v, (vertex, label, color) in enumerate(graph.appearances())
    )
    drawn = (
        DrawnEdge(source, target, (path[e][0], path[e][-1]), tuple(path[e]))
        for e, (source, target) in enumerate(graph.named(graph.edges))
    )
    width, height = Layout(list(box.values()), list(path.values())).extent()
    return Drawing(width, height, tuple(vertices), tuple(drawn), True, tuple(sorted(crossings)))
