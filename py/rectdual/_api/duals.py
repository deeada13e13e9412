"""Rectangular duals of abstract graphs."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence

from rectdual._api.kinds import COMPACT
from rectdual._duals.compaction import least_area, reduce_height, reduce_width
from rectdual._duals.coordinates import place_rectangles
from rectdual._duals.dualizable import Dualizable, Labeled
from rectdual._duals.hints import plan_hint, sketch_hint
from rectdual._duals.labeling import Labels
from rectdual._model.collecting import collector_paused
from rectdual._model.errors import InputError
from rectdual._model.graphs import AnyGraph
from rectdual._model.plan import Plan
from rectdual._model.shapes import Box, RealBox, bounding_box, box_polygon
from rectdual._plane.graph import PlaneGraph
from rectdual._plane.numbered import NumberedGraph
from rectdual._plane.symmetry import by_corners, by_sketch


@collector_paused()
def has_rectangular_dual(graph: AnyGraph) -> bool:
    """Whether rectangles can tile a rectangle, touching exactly as the edges say. Linear time.

    >>> import networkx as nx
    >>> has_rectangular_dual(nx.wheel_graph(5)), has_rectangular_dual(nx.cycle_graph(4))
    (True, False)
    """
    return Dualizable.if_so(NumberedGraph(graph).neighbours) is not None


@collector_paused()
def rectangular_dual(
    graph: AnyGraph,
    *,
    corners: Iterable[Hashable] | None = None,
    compact: str | None = None,
    like: Plan | None = None,
) -> Plan:
    """Tile a rectangle with one rectangle per vertex, touching exactly as the edges say (He 1993).

    No four rectangles meet at a point, and parallel edges count once. The vertices' ``pos`` choose
    the corners, the orientation and the layout, and never turn a yes into a no. It takes linear
    time, and quadratic with ``compact``.

    Args:
        corners: Up to four vertices that must hold a corner of the frame; one listed twice holds
            two. With nothing else to follow, they go clockwise from the top left in the order
            given, as far as they can.
        compact: "width" is He's Reduce Width: no wider, and maybe higher. "height" is his Reduce
            Height: no higher and no wider. "area" is the least of all layouts for up to 9 rooms or
            30,000 / n layouts, and otherwise a bounded search, never worse than the other two.
        like: An earlier plan to follow in place of ``pos``. If it is a dual of this graph, the
            result has the same contacts. After an edit, it stays as near as it can.

    Raises:
        NotDrawable: With a proof, if there is no such tiling.

    >>> import networkx as nx
    >>> plan = rectangular_dual(nx.path_graph("ab"), corners=["a", "b", "b", "a"])
    >>> plan.rooms[1].polygon
    ((1, 0), (2, 0), (2, 1), (1, 1))
    """
    numbered = NumberedGraph(graph)
    if like is not None and not isinstance(like, Plan):
        raise InputError(f"like must be a Plan, not {type(like).__name__}.")
    earlier = {room.id: bounding_box(room.polygon) for room in like.rooms} if like else {}
    framed, side = labeled_dual(numbered, numbered.corners(corners), earlier, compact)  # Step 1
    boxes = place_rectangles(framed, side)  # Steps 2 to 4
    return numbered.plan(map(box_polygon, boxes))


def labeled_dual(
    graph: NumberedGraph,
    pinned: Sequence[int],
    earlier: Mapping[Hashable, RealBox],
    compact: str | None = None,
) -> Labeled:
    """Test that there is a dual, frame and label the graph, and then shrink the grid if asked."""
    if compact is not None and compact not in COMPACT:
        raise InputError(f'compact must be "width", "height", "area" or None, not {compact!r:.40}.')
    hint = plan_hint(graph, earlier) or sketch_hint(graph.sketch)
    with graph.naming_refusals():
        dualizable = Dualizable(graph.neighbours, graph.sketch)
        framed, side = dualizable.labeled(pinned, hint)

    def upright(framed: PlaneGraph, side: Labels) -> Labeled:
        """Turn the boxes, and label the graph again with them as the hint."""
        boxes = turned_upright(place_rectangles(framed, side), pinned, hint)
        box_of = dict(zip(graph.ids, boxes, strict=True))
        return dualizable.labeled(pinned, plan_hint(graph, box_of))

    if pinned and not hint:
        framed, side = upright(framed, side)
    if compact == "area":
        return upright(*least_area((framed, side), dualizable.every_labeling(pinned)))
    if compact == "width":  # He's section 5
        side = reduce_width(framed, side)
    elif compact == "height":
        side = reduce_height(framed, side)
    return framed, side


def layouts(graph: AnyGraph) -> Iterator[Plan]:
    """Each rectangular dual exactly once, up to rotation and reflection. Lazy.

    Raises ``NotDrawable`` at once if there is none.

    >>> import networkx as nx
    >>> len(list(layouts(nx.complete_graph(3))))
    3
    """
    numbered = NumberedGraph(graph)
    with numbered.naming_refusals():
        dualizable = Dualizable(numbered.neighbours, numbered.sketch)
    hint = sketch_hint(numbered.sketch)
    return (
        numbered.plan(map(box_polygon, turned_upright(place_rectangles(*labeled), [], hint)))
        for labeled in dualizable.every_labeling()
    )


def turned_upright(
    boxes: list[Box], pinned: Sequence[int], hint: Sequence[Box] | None
) -> list[Box]:
    """A layout rotated or mirrored to suit a hint, or else the order of the pinned corners."""
    if hint:
        middles = [(x0 + x1, y0 + y1) for x0, y0, x1, y1 in hint]
        symmetry = by_sketch(boxes, middles, lambda _: True)
    elif pinned:
        symmetry = by_corners(boxes, pinned)
    else:
        return boxes
    return [symmetry.box(box) for box in boxes]
