"""Floorplans of abstract planar graphs."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain

from rectdual._floorplans.brief import Brief, apart_pairs, edge_weights, outside_rooms
from rectdual._floorplans.dropping import Fits, edges_to_drop
from rectdual._floorplans.outside import lets_outside
from rectdual._floorplans.ranking import Draft, drafts, varied_draft
from rectdual._model.errors import InputError
from rectdual._model.graphs import AnyGraph
from rectdual._model.plan import Plan
from rectdual._model.progress import measured
from rectdual._plane.kuratowski import not_planar
from rectdual._plane.numbered import NumberedGraph
from rectdual._plane.planarity import is_planar
from rectdual._plane.search import edges_of
from rectdual._sizing.goals import Goals
from rectdual._sizing.measures import USUAL_ASPECT, measures_of
from rectdual._sizing.report import sized_plan
from rectdual._sizing.search import Search
from rectdual._sizing.sized import Sized
from rectdual._sizing.variety import Seen, alternatives

_GRID_VARIATIONS = 48


def floorplan(
    graph: AnyGraph,
    *,
    gaps: bool = False,
    drop_edges: bool = False,
    size: tuple[float, float] | None = None,
    max_aspect: float | None = USUAL_ASPECT,
    sized: bool | None = None,
    outline: Iterable[Sequence[float]] | None = None,
    walls: tuple[float, float] | None = None,
) -> Plan:
    """Tile a rectangle with a room for each vertex of a planar graph, with a wall for every edge.

    The plan is a rectangular dual if the graph has one. Rooms are rectangles whenever some
    embedding allows it; otherwise a few are an L or a T. Rooms that touch without an edge are
    listed in ``extra``. The plan follows the vertices' ``pos``, keeps those with ``outside`` on the
    outline, and keeps the pairs in ``graph.graph["apart"]`` from touching.

    Coordinates are grid lines, unless sizes are asked for: by a vertex's ``area`` or ``min_side``,
    an edge's ``door``, a frame ``size``, or another ``max_aspect``. Each room then has its ``area``
    and ``error``, and ``unmet`` names any limit not kept.

    A graph with an ``outline``, a vertex's ``type`` or ``entrance``, or ``door="open"`` is a
    building. Its rooms get the daylight, width and proportions of ``ROOM_TYPES``, and it gets
    windows and a way in.

    Args:
        gaps: Keep rooms that have no edge apart by voids, so that ``extra`` is empty.
        drop_edges: If the graph is not planar, or walls an outside room in, give up a few edges of
            little ``weight``, and list them in ``missing``. None of them could be put back.
        size: The frame's width and height. Areas are then shares of what the voids leave of it.
        max_aspect: The greatest ratio of a room's sides, or None for any. A room's own comes first.
        sized: True proportions the rooms though no size is given. False keeps the grid.
        outline: The corners of a simple rectilinear polygon for the rooms to fill.
        walls: The thickness of outer and of inner walls. Rooms reach to their middle. The default
            is 0.3 and 0.12 m, or less if a room is too thin for that.

    Raises:
        NotDrawable: As ``not-planar``, ``apart``, ``outside`` or ``limits``.
        InputError: For a size that is not from 1e-60 to 1e60. With ``drop_edges``, also for a dense
            graph: one whose edges beyond 3n - 6 number more than both 3n - 6 and 500,000 / n.

    >>> import networkx as nx
    >>> len(floorplan(nx.cycle_graph(4)).extra), len(floorplan(nx.cycle_graph(4), gaps=True).voids)
    (1, 1)
    >>> flat = nx.path_graph(["Bed", "Hall"])
    >>> nx.set_node_attributes(flat, {"Bed": 12, "Hall": 6}, "area")
    >>> [round(room.area, 1) for room in floorplan(flat).rooms]
    [12.0, 6.0]
    """
    plans = floorplans(
        graph,
        gaps=gaps,
        drop_edges=drop_edges,
        size=size,
        max_aspect=max_aspect,
        sized=sized,
        outline=outline,
        walls=walls,
    )
    return next(plans)


def floorplans(
    graph: AnyGraph,
    *,
    gaps: bool = False,
    drop_edges: bool = False,
    size: tuple[float, float] | None = None,
    max_aspect: float | None = USUAL_ASPECT,
    sized: bool | None = None,
    outline: Iterable[Sequence[float]] | None = None,
    walls: tuple[float, float] | None = None,
) -> Iterator[Plan]:
    """The plan of ``floorplan``, and then others that meet the brief as well and really differ.

    No two are mirror images, or the same but for nudged walls or swapped rooms of one type. The
    first is made at once, and each further one when asked for, until no new one turns up.

    >>> import networkx as nx
    >>> flat = nx.star_graph(["hall", "living", "kitchen", "bedroom", "bath"])
    >>> nx.set_node_attributes(flat, {room: room for room in flat}, "type")
    >>> plans = floorplans(flat)
    >>> next(plans) == floorplan(flat), next(plans).unmet
    (True, ())
    """
    numbered = NumberedGraph(graph)
    if sized is False and outline is not None:
        raise InputError("An outline has real lengths, so it cannot go with sized=False.")
    measures = None if sized is False else measures_of(numbered, size, max_aspect, outline, walls)
    with numbered.naming_refusals():
        brief = brief_of(numbered, gaps, drop_edges)
        if not measures or not (sized or measures.are_given):
            return _on_the_grid(numbered, brief, drafts(brief))
        search = Search(Goals(brief, measures))
        with measured(lambda: search.share):
            search.advance()
        layouts = chain([search.best()], filter(None, alternatives(search)))
    return (sized_plan(numbered, search.goals, layout) for layout in layouts)


def _on_the_grid(graph: NumberedGraph, brief: Brief, ranked: Sequence[Draft]) -> Iterator[Plan]:
    def plan_of(draft: Draft) -> Plan:
        return graph.plan(*draft.rooms_and_voids(), draft.candidate.extra, brief.dropped)

    def shape_of(plan: Plan) -> Sized:
        return Sized(plan.width, plan.height, [room.polygon for room in plan.rooms])

    yield (first := plan_of(ranked[0]))
    seen = Seen(shape_of(first), range(brief.count))
    varied = (varied_draft(brief, ranked[0], seed) for seed in range(_GRID_VARIATIONS))
    for plan in map(plan_of, chain(ranked[1:], filter(None, varied))):
        if seen.admits(shape_of(plan)):
            yield plan


def brief_of(graph: NumberedGraph, gaps: bool, drop_edges: bool) -> Brief:
    """What is asked for, less the edges that had to be given up for it."""
    outside, apart = outside_rooms(graph), apart_pairs(graph)
    edges = edges_of(graph.neighbours)
    weights = edge_weights(graph) if drop_edges else {}
    whole = Brief(len(graph), edges, graph.sketch, outside, apart, gaps, drop_edges)

    def without_misfits(fits: Fits) -> Brief:
        dropped = frozenset(edges_to_drop(len(graph), weights, graph.sketch, fits))
        return replace(whole, edges=[e for e in edges if e not in dropped], dropped=dropped)

    brief = whole
    if not (whole.dualizable or is_planar(edges)):
        if not drop_edges:
            raise not_planar(len(graph), edges)
        brief = without_misfits(is_planar)
    if drop_edges and outside and not lets_outside(whole, brief.edges):
        return without_misfits(partial(lets_outside, whole))
    return brief
