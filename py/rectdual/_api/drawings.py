"""The three kinds of drawing in Nishizeki and Rahman's chapter, Rectangular Drawing Algorithms."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from rectdual._api.kinds import METHODS
from rectdual._drawings.angles import matched_headings
from rectdual._drawings.boxes import box_headings
from rectdual._drawings.coordinates import place_vertices, place_with_any_outline
from rectdual._drawings.cubic import cubic_headings
from rectdual._drawings.embeddings import Setting, Wishes, in_some_setting
from rectdual._drawings.landmarks import (
    Strategy,
    for_boxes,
    for_given_boxes,
    for_polygon,
    for_rectangle,
)
from rectdual._drawings.partition import rectangular_draw
from rectdual._drawings.preconditions import (
    check_for_boxes,
    check_for_points,
    check_on_outline,
    check_rectangular_outline,
)
from rectdual._duals.labeling import regular_edge_labeling
from rectdual._model.collecting import collector_paused
from rectdual._model.drawing import Drawing, DrawnEdge, DrawnVertex
from rectdual._model.errors import InputError
from rectdual._model.graphs import AnyGraph
from rectdual._model.positions import Point
from rectdual._model.refusal import Refusal
from rectdual._model.shapes import Box
from rectdual._plane.crossings import drawn_embedding
from rectdual._plane.numbered import NumberedGraph
from rectdual._plane.symmetry import by_corners, by_sketch

_Vertices = Iterable[Hashable] | None


class _Placed(NamedTuple):
    """Points for a plane graph whose first vertices and edges are the user's, and their owners."""

    head: Sequence[int]
    points: list[Point]
    owner: Sequence[int]


@collector_paused()
def rectangular_drawing(
    graph: AnyGraph,
    *,
    corners: _Vertices = None,
    method: str = "auto",
    outer: _Vertices = None,
    any_embedding: bool = False,
) -> Drawing:
    """Draw vertices as points and edges as horizontal or vertical segments, every face a rectangle.

    The graph must be 2-connected, with degrees up to 4. Crossing-free ``pos`` attributes fix the
    embedding and the outer face. Without them, a refusal holds for every embedding.

    Args:
        corners: Up to four vertices to put in corners. The rest are chosen.
        method: "matching", "partition" (degree 3 at most) or "auto" (linear for degree 3).
        outer: Vertices that the outer face must have, in place of the sketch's own. All the
            vertices of a face mean that face, and ``[]`` allows any.
        any_embedding: Try the embedding of the positions first, with any outer face, and then the
            others.

    >>> import networkx as nx
    >>> rectangular_drawing(nx.grid_2d_graph(3, 3))
    <Drawing of 9 vertices, 2 by 2>
    """
    numbered = NumberedGraph(graph)
    pinned = numbered.corners(corners)
    if method not in METHODS:
        raise InputError(f'method must be "auto", "matching" or "partition", not {method!r}.')
    if len(set(pinned)) < len(pinned):
        raise InputError("corners lists a vertex twice, but a point can be in only one corner.")
    crowded = [v for v, around in enumerate(numbered.neighbours) if len(around) > 3]

    def draw(setting: Setting) -> _Placed:
        if crowded and method == "partition":
            name = numbered.name(crowded[0])
            raise InputError(f'{name} has four edges, and method "partition" takes three at most.')
        check_rectangular_outline(setting, pinned)
        heading: Sequence[int]
        if crowded or method == "matching":
            heading = matched_headings(setting, pinned, any_outline=False)
        else:
            label = rectangular_draw if method == "partition" else regular_edge_labeling
            heading = cubic_headings(setting, pinned, label)
        points = place_vertices(setting.plane, heading)
        return _Placed(setting.plane.head, points, range(len(numbered)))

    with numbered.naming_refusals():
        check_for_points(numbered.neighbours, numbered.edges)
        wishes = _wishes(numbered, outer, pinned, any_embedding)
        return _drawing(numbered, wishes, for_rectangle, draw)


@collector_paused()
def inner_rectangular_drawing(
    graph: AnyGraph, *, outer: _Vertices = None, any_embedding: bool = False
) -> Drawing:
    """Draw every inner face as a rectangle, within any simple rectilinear polygon.

    This is section 10.5 of Nishizeki and Rahman. The graph and the keywords are as for
    ``rectangular_drawing``.

    >>> import networkx as nx
    >>> ell = nx.grid_2d_graph(3, 3)
    >>> ell.remove_node((2, 2))
    >>> inner_rectangular_drawing(ell)
    <Drawing of 8 vertices, 2 by 2>
    """
    numbered = NumberedGraph(graph)

    def draw(setting: Setting) -> _Placed:
        heading = None
        if setting.sketch is None:  # With no shape to follow, a rectangle is the plainest.
            with suppress(Refusal):
                check_rectangular_outline(setting, [])
                heading = matched_headings(setting, [], any_outline=False)
        heading = heading or matched_headings(setting, [], any_outline=True)
        points = place_with_any_outline(setting.plane, heading, setting.outline[0])
        return _Placed(setting.plane.head, points, range(len(numbered)))

    with numbered.naming_refusals():
        check_for_points(numbered.neighbours, numbered.edges)
        wishes = _wishes(numbered, outer, [], any_embedding)
        return _drawing(numbered, wishes, for_polygon, draw)


@collector_paused()
def box_rectangular_drawing(
    graph: AnyGraph,
    *,
    corners: _Vertices = None,
    proper: bool = False,
    outer: _Vertices = None,
    any_embedding: bool = False,
) -> Drawing:
    """Draw a multigraph of any degree with boxes for vertices, every face a rectangle.

    The graph must have no bridge. ``outer`` and ``any_embedding`` are as for
    ``rectangular_drawing``.

    Args:
        corners: Two, three or four vertices are exactly the corner boxes. One listed twice holds
            two corners.
        proper: Make every vertex a real box; otherwise one that needs no extent is a point. Each
            corner of a box needs an edge or a corner of the frame, so inner vertices must have four
            edges or more.

    >>> import networkx as nx
    >>> drawing = box_rectangular_drawing(nx.MultiGraph(["ab"] * 3), corners=["a", "b"])
    >>> sorted([drawing.width, drawing.height])
    [2, 3]
    """
    numbered = NumberedGraph(graph)
    pinned = numbered.corners(corners)
    if any(pinned.count(v) > 2 for v in pinned):
        raise InputError("corners lists a vertex more than twice, but a box has two at most.")

    def draw(setting: Setting) -> _Placed:
        check_on_outline(setting, pinned)
        cycled, heading, owner = box_headings(setting, pinned, proper=proper)
        return _Placed(cycled.head, place_vertices(cycled, heading), owner)

    with numbered.naming_refusals():
        check_for_boxes(numbered.neighbours, numbered.edges)
        wishes = _wishes(numbered, outer, pinned, any_embedding)
        strategy = for_given_boxes if len(set(pinned)) > 1 else for_boxes
        return _drawing(numbered, wishes, strategy, draw)


def fixes_embedding(graph: AnyGraph) -> bool:
    """Whether positions do. If not, ``any_embedding`` changes nothing."""
    numbered = NumberedGraph(graph)
    return bool(numbered.edges) and bool(
        drawn_embedding(numbered.positions, numbered.neighbours, numbered.edges)
    )


def _wishes(
    graph: NumberedGraph, outer: _Vertices, pinned: list[int], any_embedding: bool
) -> Wishes:
    return Wishes(None if outer is None else graph.numbers(outer, "outer"), pinned, any_embedding)


def _drawing(
    graph: NumberedGraph, wishes: Wishes, strategy: Strategy, draw: Callable[[Setting], _Placed]
) -> Drawing:
    """Find a setting in which the graph can be drawn, turn the result upright, and name it."""
    (head, points, owner), is_fixed = in_some_setting(graph, wishes, strategy, draw)
    boxes: list[Box] = [(x, y, x, y) for x, y in islice(points, len(graph))]
    for v, (x, y) in islice(zip(owner, points, strict=True), len(graph), None):
        x0, y0, x1, y1 = boxes[v]
        boxes[v] = (min(x0, x), min(y0, y), max(x1, x), max(y1, y))
    if graph.sketch:
        turn = by_sketch(boxes, graph.sketch, lambda s: not (is_fixed and s.mirrors))
    else:
        turn = by_corners(boxes, wishes.corners)
    _, _, width, height = turn.box((0, 0, turn.width, turn.height))
    vertices = (
        DrawnVertex(vertex, turn.box(box), label, color)
        for (vertex, label, color), box in zip(graph.appearances(), boxes, strict=True)
    )
    for v, point in enumerate(points):
        points[v] = turn.point(point)
    edges = (
        DrawnEdge(graph.ids[u], graph.ids[v], (points[head[2 * e + 1]], points[head[2 * e]]))
        for e, (u, v) in enumerate(graph.edges)
    )
    return Drawing(width, height, tuple(vertices), tuple(edges))
