"""The caller's graph with its vertices numbered from 0: names go out here, and come back here."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import chain

import networkx as nx

from rectdual._model.errors import InputError, NotDrawable, Obstruction
from rectdual._model.graphs import AnyGraph, as_id, name_of
from rectdual._model.plan import Plan, Room
from rectdual._model.positions import Point, Position, position_of, sketch_from
from rectdual._model.refusal import Refusal, listing
from rectdual._model.shapes import Polygon
from rectdual._plane.flat import Pairs


class NumberedGraph:
    """A checked, read-only view of a networkx graph. Edge directions are ignored."""

    def __init__(self, graph: AnyGraph) -> None:
        if not isinstance(graph, nx.Graph):
            raise InputError(f"Expected a networkx graph, not {type(graph).__name__}.")
        if len(graph) == 0:
            raise InputError("The graph has no vertices.")
        self.graph = graph
        self.ids: list[Hashable] = list(graph)
        self.number = {vertex: index for index, vertex in enumerate(self.ids)}
        undirected = graph.to_undirected(as_view=True) if graph.is_directed() else graph
        number = self.number.__getitem__
        # Sorted, because a directed graph's view lists neighbours in hash order.
        self.neighbours = [sorted(map(number, around)) for _, around in undirected.adjacency()]
        for looped, _ in nx.selfloop_edges(graph):
            name = self.name(number(looped))
            raise InputError(f"{name} has an edge to itself, which cannot be drawn.")

    def __len__(self) -> int:
        return len(self.ids)

    def name(self, vertex: int) -> str:
        """What the user calls this vertex: its label, or else its id."""
        label = self.graph.nodes[self.ids[vertex]].get("label")
        return str(self.ids[vertex] if label is None or label == "" else label)

    @cached_property
    def edges(self) -> Pairs:
        """The edges in the graph's order. Only a multigraph can have parallel ones."""
        edges = ((self.number[u], self.number[v]) for u, v in self.graph.edges())
        if self.graph.is_directed() and not self.graph.is_multigraph():
            return Pairs({frozenset(edge): edge for edge in edges}.values())
        return Pairs(edges)

    def appearances(self) -> Iterator[tuple[Hashable, str | None, str | None]]:
        """Each vertex's id, label and colour."""
        for vertex, attributes in self.graph.nodes(data=True):
            label, color = attributes.get("label"), attributes.get("color")
            yield (
                vertex,
                None if label is None else str(label),
                None if color is None else str(color),
            )

    def plan(
        self,
        polygons: Iterable[Polygon],
        voids: Iterable[Polygon] = (),
        extra: Iterable[tuple[int, int]] = (),
        missing: Iterable[tuple[int, int]] = (),
        uses: Iterable[tuple[float | None, str | None, bool]] | None = None,
    ) -> Plan:
        """A plan with one polygon for each vertex, under the caller's names.

        ``uses`` has the ``target``, ``type`` and ``entrance`` of each room.
        """
        rows = zip(
            self.appearances(), polygons, uses or [(None, None, False)] * len(self), strict=True
        )
        rooms = tuple(
            Room(vertex, polygon, label, color, *use)
            for (vertex, label, color), polygon, use in rows
        )
        voids = tuple(voids)
        width, height = max(map(max, chain((room.polygon for room in rooms), voids)))
        added, lost = self._in_order(extra), self._in_order(missing)
        return Plan(width, height, rooms, voids, added, lost, name=name_of(self.graph))

    def _in_order(self, pairs: Iterable[tuple[int, int]]) -> tuple[tuple[Hashable, Hashable], ...]:
        count = len(self)
        keys = sorted(min(pair) * count + max(pair) for pair in pairs)
        return tuple(self.named(divmod(key, count) for key in keys))

    def numbers(self, given: Iterable[Hashable], argument: str) -> list[int]:
        """The numbers of the vertices that an argument lists."""
        if isinstance(given, str | bytes) or not isinstance(given, Iterable):
            raise InputError(f"{argument} must be a list of vertices, not {given!r}.")
        listed = [as_id(vertex) for vertex in given]
        for vertex in listed:
            if vertex not in self.graph:
                raise InputError(f"{argument} names {vertex!r}, which is not in the graph.")
        found = [self.number[vertex] for vertex in listed]
        return sorted(found) if isinstance(given, set | frozenset) else found

    def pairs(self, given: Iterable[Iterable[Hashable]], argument: str) -> set[tuple[int, int]]:
        """The pairs of vertices that an argument lists, each with its smaller number first."""
        if isinstance(given, str) or not isinstance(given, Iterable):
            raise InputError(f"{argument} must be a list of pairs of vertices, not {given!r:.40}.")
        found = set()
        for pair in given:
            ends = self.numbers(pair, f"A pair in {argument}")
            if len(ends) != 2 or ends[0] == ends[1]:
                raise InputError(f"A pair in {argument} must name two vertices, not {pair!r:.60}.")
            found.add((min(ends), max(ends)))
        return found

    def named(self, pairs: Iterable[Sequence[int]]) -> list[tuple[Hashable, Hashable]]:
        """Pairs of numbers as pairs of ids."""
        return [(self.ids[u], self.ids[v]) for u, v in pairs]

    def corners(self, given: Iterable[Hashable] | None) -> list[int]:
        """The numbers of the vertices that the caller wants in corners."""
        corners = [] if given is None else self.numbers(given, "corners")
        if len(corners) > 4:
            raise InputError(f"A rectangle has four corners, but {len(corners)} were given.")
        return corners

    @cached_property
    def positions(self) -> list[Position | None]:
        """Each vertex's ``pos``, where it has a finite one."""
        return [position_of(v, data.get("pos")) for v, data in self.graph.nodes(data=True)]

    @cached_property
    def sketch(self) -> list[Point] | None:
        """A point for every vertex, to be taken as a hint, or None if nothing was drawn."""
        return sketch_from(self.positions, self.neighbours)

    @contextmanager
    def naming_refusals(self) -> Iterator[None]:
        """Turn an algorithm's refusal into ``NotDrawable``, in the caller's own names."""
        try:
            yield
        except Refusal as refusal:
            raise NotDrawable(self._obstruction(refusal)) from None

    def _obstruction(self, refusal: Refusal) -> Obstruction:
        ids = self.ids
        mentions = [listing([self.name(v) for v in group]) for group in refusal.mentions]
        return Obstruction(
            refusal.kind,
            refusal.sentence.format(*mentions),
            tuple(ids[v] for v in refusal.vertices),
            tuple(self.named(refusal.edges)),
            tuple(tuple(ids[v] for v in part) for part in refusal.parts),
        )
