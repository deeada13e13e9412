"""Turn the contacts of a labeling towards the directions that its edges have in a sketch.

Shortest paths find a labeling near the sketch, and local moves then improve it. Both take linear
time.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from math import isqrt
from operator import add

from rectdual._duals.labeling import Labels
from rectdual._duals.lattice import Turning, dragged_along, turn_edges, turned
from rectdual._model.positions import Point
from rectdual._plane.flat import Edge, Ints, filled, ints
from rectdual._plane.graph import PlaneGraph

_UNIT = 1000
_MOST_TURNED_TOGETHER = 24
_SWEEPS = 4

_Gains = Ints
"""At ``4e + d``, how well direction ``d`` fits the even half of an edge ``e`` between rooms."""


def resemble(framed: PlaneGraph, side: Sequence[int], vectors: Iterable[Point]) -> Labels:
    """A labeling with the same corners that fits at least as well.

    ``vectors`` has the wanted direction of each edge between rooms. The frame's edges come last.
    """
    gains = ints(chain.from_iterable(map(_gain, vectors)))
    wanted = _wanted_turns(framed, side, gains)

    def fit(turn: Sequence[int]) -> int:
        edges = zip(range(0, len(gains), 4), side[::2], turn, strict=False)
        return sum(gains[first + (d + quarters) % 4] for first, d, quarters in edges)

    starts = chain([filled(0, len(wanted))], _nearest(Turning(framed, side), wanted))
    best = turned(side, max(starts, key=fit))
    for _ in range(_SWEEPS):
        if not _improve(framed, best, gains):
            break
    return best


def edge_vectors(edges: Iterable[Edge], sketch: Sequence[Point]) -> list[Point]:
    """The direction of each edge in a sketch."""
    return [(sketch[v][0] - sketch[u][0], sketch[v][1] - sketch[u][1]) for u, v in edges]


def _gain(vector: Point) -> tuple[int, int, int, int]:
    dx, dy = vector
    length = isqrt(dx * dx + dy * dy) or 1
    east, north = dx * _UNIT // length, dy * _UNIT // length
    return east, north, -east, -north


def _wanted_turns(framed: PlaneGraph, side: Sequence[int], gains: _Gains) -> Ints:
    """The turns that give each edge its best direction, unwound inwards from the frame."""
    ccw, cw = framed.ccw, framed.cw
    wanted = filled(0, len(side) // 2)
    queue = ints(range(len(gains) // 4, len(wanted)))
    seen = bytearray(len(gains) // 4) + b"\1" * len(queue)

    def unwind(e: int, lowest: int) -> None:
        seen[e], gain = True, gains[4 * e : 4 * e + 4].tolist()
        queue.append(e)
        wanted[e] = lowest + (gain.index(max(gain)) - side[2 * e] - lowest) % 4

    for e in queue:
        for h in (2 * e, 2 * e + 1):
            # The lowest turn is the one that makes a step of -1 round the room; 0 or 1 is regular.
            if not seen[(other := ccw[h]) >> 1]:
                unwind(other >> 1, wanted[e] - 1 - (side[other] - side[h]) % 4)
            if not seen[(other := cw[h]) >> 1]:
                unwind(other >> 1, wanted[e] - 2 + (side[h] - side[other]) % 4)
    return wanted


def _nearest(turning: Turning, wanted: Ints) -> Iterator[Ints]:
    """The nearest solutions below and above the wanted turns, and those midway between them."""
    wanted = ints(map(max, wanted, turning.extreme(-1)))
    wanted = ints(map(min, wanted, turning.extreme(1)))
    lower, upper = (turning.envelope(wanted, step) for step in (1, -1))
    yield from (lower, upper)
    for rounding in (0, 1):
        yield ints((total + rounding) // 2 for total in map(add, lower, upper))


def _improve(framed: PlaneGraph, side: Labels, gains: _Gains) -> bool:
    """Turn each edge that would like to, if that outweighs the edges it drags along."""

    def benefit(e: int, step: int) -> int:
        return gains[4 * e + (side[2 * e] + step) % 4] - gains[4 * e + side[2 * e]]

    improved = False
    for e in range(len(gains) // 4):
        if gains[(own := 4 * e + side[2 * e])] >= abs(gains[own ^ 1]):
            continue  # Like most, it fits better than either direction across it.
        for step in (1, -1):
            if benefit(e, step) > 0:
                group = dragged_along(framed, side, e, step, _MOST_TURNED_TOGETHER)
                if sum(benefit(f, step) for f in group) > 0:
                    improved = True
                    turn_edges(side, group, step)
    return improved
