"""Cartograms: a map's regions as rectangles whose areas are their values."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

import networkx as nx

from rectdual._api.floorplans import brief_of
from rectdual._model.graphs import AnyGraph
from rectdual._model.map_values import as_region, legend_of, value_of
from rectdual._model.plan import Plan, UnmetLimit
from rectdual._model.progress import measured
from rectdual._model.refusal import listing
from rectdual._plane.numbered import NumberedGraph
from rectdual._sizing.judging import CLOSE_ENOUGH
from rectdual._sizing.maps import MapGoals
from rectdual._sizing.report import FAR_OFF, bare_plan
from rectdual._sizing.search import Search
from rectdual._sizing.sized import Sized


def cartogram(graph: AnyGraph, *, color: str | None = None) -> Plan:
    """Draw each vertex as a region whose area is its ``area``, about where its ``pos`` is.

    Regions touch only where there is an edge, and the voids are sea. If the borders cannot all be
    had in a plane, those of least ``weight`` are given up, and listed in ``missing``.

    ``unmet`` lists the regions that are left out because they have no value, 0 or NaN, and those
    that are drawn larger so as to be seen. If no region has a value, all are drawn equal.

    ``color`` names the vertex attribute, or the property of a map, that colours the picture.

    >>> import networkx as nx
    >>> land = nx.path_graph(["West", "Middle", "East"])
    >>> nx.set_node_attributes(land, {"West": 300, "Middle": 100}, "area")
    >>> plan = cartogram(land)
    >>> [(region.name, region.target) for region in plan.rooms]
    [('West', 300.0), ('Middle', 100.0)]
    >>> plan.unmet[0].message
    'East has no value, and is left out.'
    """
    regions = Regions(graph, color)
    with regions.drawn.naming_refusals():
        search = Search(regions.goals)
        with measured(lambda: search.share):
            search.advance()
        return regions.plan(search.best())


class Regions:
    """A map's vertices: those that are ``drawn``, the ``goals`` for them, and the rest."""

    def __init__(self, graph: AnyGraph, color: str | None = None) -> None:
        self._whole = whole = NumberedGraph(graph)
        given = {
            vertex: value
            for v, (vertex, data) in enumerate(graph.nodes(data=True))
            if (value := value_of(whole.name(v), data))
        }
        self._legend = legend_of(graph, color, has_values=bool(given))
        self._values = given or dict.fromkeys(graph, 1.0)
        self.drawn = NumberedGraph(_without_wishes(graph, list(self._values)))
        brief = brief_of(self.drawn, gaps=True, drop_edges=True)
        self.goals = MapGoals(brief, list(self._values.values()))

    def plan(self, sized: Sized) -> Plan:
        """A layout under the caller's names, with what it misses in plain words."""
        plan = bare_plan(self.drawn, self.goals, sized)
        attributes, legend = self._whole.graph.nodes, self._legend
        regions = tuple(as_region(room, attributes[room.id], legend) for room in plan.rooms)
        plan = replace(plan, rooms=regions, legend=legend)
        return replace(plan, unmet=tuple(self._unmet(plan)))

    def _unmet(self, plan: Plan) -> Iterator[UnmetLimit]:
        whole = self._whole

        def named(limit: str, ids: Sequence[Hashable], one: str, many: str) -> UnmetLimit:
            names = listing([whole.name(whole.number[vertex]) for vertex in ids], most=4)
            return UnmetLimit(limit, (many if ids[1:] else one).format(names), tuple(ids))

        if not self._legend.has_values:
            sentence = "No region has a value, so all are drawn equal."
            yield UnmetLimit("equal", sentence, tuple(whole.ids))
        if absent := [vertex for vertex in whole.ids if vertex not in self._values]:
            one, many = "{} has no value, and is left out.", "{} have no value, and are left out."
            yield named("value", absent, one, many)
        tiny = [
            room.id
            for room, needs in zip(plan.rooms, self.goals.needs, strict=True)
            if min(needs.area, room.area) > (1 + CLOSE_ENOUGH) * self._values[room.id]
        ]
        if tiny:
            one = "{} would be too small to see, and is drawn larger."
            many = "{} would be too small to see, and are drawn larger."
            yield named("visible", tiny, one, many)
        worst_first = sorted(plan.rooms, key=lambda room: -(room.error or 0))
        if far := [r.id for r in worst_first if (r.error or 0) > FAR_OFF and r.id not in tiny]:
            reason = f"off by more than {FAR_OFF:.0%}, to keep the borders."
            one, many = f"The area of {{}} is {reason}", f"The areas of {{}} are {reason}"
            yield named("area", far, one, many)


def _without_wishes(graph: AnyGraph, vertices: Sequence[Hashable]) -> AnyGraph:
    """These vertices and their edges, with only the attributes that count in a map."""
    part: AnyGraph = nx.MultiGraph() if graph.is_multigraph() else nx.Graph()
    part.graph["name"] = graph.graph.get("name")
    for vertex in vertices:
        own = graph.nodes[vertex]
        part.add_node(vertex, **{key: own[key] for key in ("pos", "label", "color") if key in own})
    part.add_edges_from(
        (u, v, {"weight": data.get("weight")})
        for u, v, data in graph.edges(data=True)
        if u in part and v in part
    )
    return part
