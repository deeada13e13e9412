"""What a floorplan is asked for, checked and on vertex numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from rectdual._duals.dualizable import Dualizable
from rectdual._model.errors import InputError
from rectdual._model.positions import Point, is_number
from rectdual._model.refusal import Refusal
from rectdual._plane.flat import Edge
from rectdual._plane.graph import EAST, NORTH, SOUTH, WEST
from rectdual._plane.numbered import NumberedGraph
from rectdual._plane.search import neighbours_of, ordered

ANY_SIDE = 4
_SIDES = {"e": EAST, "n": NORTH, "w": WEST, "s": SOUTH}
_SIDES |= {"east": EAST, "north": NORTH, "west": WEST, "south": SOUTH}


@dataclass(frozen=True)
class Brief:
    """Rooms from 0 to ``count``, and edges and ``apart`` pairs with their smaller end first.

    With ``drop_edges``, the edges in ``dropped`` were given up, and are not among ``edges``.
    """

    count: int
    edges: Sequence[Edge]
    sketch: list[Point] | None = None
    outside: dict[int, int] = field(default_factory=dict)
    apart: frozenset[Edge] = frozenset()
    gaps: bool = False
    drop_edges: bool = False
    dropped: frozenset[Edge] = frozenset()

    @cached_property
    def dualizable(self) -> Dualizable | None:
        """The graph, if it has a rectangular dual. That also shows it to be planar."""
        return Dualizable.if_so(neighbours_of(self.count, self.edges))


def outside_rooms(graph: NumberedGraph) -> dict[int, int]:
    """The side that each outside room must be on, or ``ANY_SIDE``."""
    outside = {}
    for v, (_, data) in enumerate(graph.graph.nodes(data=True)):
        value = data.get("outside")
        if isinstance(value, str) and value.strip().lower() in _SIDES:
            outside[v] = _SIDES[value.strip().lower()]
        elif value is True or value == 1:
            outside[v] = ANY_SIDE
        elif value not in (None, False, ""):
            raise InputError(
                'outside must be true, "N", "E", "S" or "W", '
                f"but {graph.name(v)} has {value!r:.40}."
            )
    return outside


def apart_pairs(graph: NumberedGraph) -> frozenset[Edge]:
    """The pairs that must share no wall."""
    pairs = graph.pairs(graph.graph.graph.get("apart") or (), "apart")
    for u, v in sorted(pairs):
        if v in graph.neighbours[u]:
            sentence = "{} are to be kept apart, but an edge says that they share a wall."
            raise Refusal("apart", sentence, (u, v), vertices=(u, v), edges=[(u, v)])
    return frozenset(pairs)


def edge_weights(graph: NumberedGraph) -> dict[Edge, float]:
    """How much each adjacency is worth: 1 by default, and the sum over parallel edges."""
    weights: dict[Edge, float] = {}
    for a, b, data in graph.graph.edges(data=True):
        u, v = edge = ordered(graph.number[a], graph.number[b])
        weight = 1 if data.get("weight") is None else data["weight"]
        if not is_number(weight) or weight < 0:
            names = f"{graph.name(u)} – {graph.name(v)}"
            raise InputError(
                f"The weight of {names} must be a number from 0 up, not {weight!r:.40}."
            )
        earlier = weights.get(edge, 0) if graph.graph.is_multigraph() else 0
        weights[edge] = earlier + float(weight)
    return weights
