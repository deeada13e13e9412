"""Embed one block with few crossings: a large planar subgraph, the other edges, and reinsertion."""

from collections.abc import Container, Sequence
from random import Random
from typing import NamedTuple

from rectdual._drawings.orthogonal.planarized import FULL_TURN, Planarized, gaps
from rectdual._model.positions import Point, bearing, squared_distance
from rectdual._plane.flat import Edge
from rectdual._plane.graph import NONE, PlaneGraph
from rectdual._plane.partition import Partition
from rectdual._plane.planarity import embed, is_planar
from rectdual._plane.search import neighbours_of, ordered

# Work is counted in edges looked at, so that the outcome does not depend on the machine.
_TESTING_WORK = 400_000
_MOVING_WORK = 500_000
_SWEEPS = 12
_MOST_TRIES = 6
_NEARBY = 60
_CROSSING, _NOISE = 8, 24
"""What a crossing costs, and the most that chance adds to the cost of a face at first."""


class Block(NamedTuple):
    """A 2-connected multigraph. Its ``solid`` edges form a star, and are never crossed."""

    size: int
    edges: Sequence[Edge]
    solid: Container[int]
    sketch: Sequence[Point] | None


def with_few_crossings(block: Block, most: int, rng: Random) -> list[Planarized]:
    """A few embeddings with the fewest crossings that were found.

    One that grew from the sketch comes first, and may have a quarter more.
    """
    edges = range(len(block.edges))
    orders = (rng.sample(edges, len(edges)) for _ in range(most if block.size > 3 else 1))
    found = [state for order in orders if (state := _embedded(block, order))]
    found = found or _best_tries(block, rng)
    if block.sketch is None:
        return found
    if not block.solid:
        sketched = _untangled(block, _as_sketched(block, block.sketch), rng)
        if 4 * sketched.crossings <= 5 * found[0].crossings:
            found = [sketched, *found] if sketched.crossings else [sketched]
    for state in found:
        rotations = [state.bearings(v, block.sketch) for v in range(block.size)]
        if sum(sum(gaps(order[::-1])) - sum(gaps(order)) for order in rotations) < 0:
            state.plane.mirror(slice(None))
    return found


def _best_tries(block: Block, rng: Random) -> list[Planarized]:
    tries, work = [], _MOVING_WORK
    for _ in range(_MOST_TRIES):
        state, spent = _annealed(block, _from_planar_subgraph(block, rng), rng)
        tries.append(state)
        work -= spent
        if work < spent:
            break
    fewest = min(state.crossings for state in tries)
    return [state for state in tries if state.crossings == fewest]


def _embedded(block: Block, chosen: Sequence[int]) -> Planarized | None:
    """These edges with no crossing, and parallel ones side by side, if that can be."""
    edges = [block.edges[e] for e in chosen]
    simple = embed(block.size, list(dict.fromkeys(ordered(*edge) for edge in edges)))
    if simple is None:
        return None
    return Planarized(PlaneGraph.from_orders(edges, simple.each_order()), block.size, list(chosen))


def _from_planar_subgraph(block: Block, rng: Random) -> Planarized:
    """Keep each edge that leaves the graph planar, testing whole runs at once."""
    detours = _detours(block)
    order = rng.sample(range(len(block.edges)), len(block.edges))
    order.sort(key=lambda e: (e not in block.solid, detours[e]))
    kept, others = _spanning_tree(block, order)
    misfits, runs, work = [], [others], _TESTING_WORK
    while runs:
        run = runs.pop()
        work -= len(kept) + len(run)
        if work > 0 and is_planar({ordered(*block.edges[e]): 0 for e in kept + run}):
            kept += run
        elif work > 0 and len(run) > 1:
            runs += run[len(run) // 2 :], run[: len(run) // 2]
        else:
            misfits += run
    state = _embedded(block, kept)
    assert state is not None
    return _with_edges(block, state, misfits)


def _detours(block: Block) -> list[int]:
    """How far round it is without each edge. One on no short cycle is likely to cross many."""
    neighbours = neighbours_of(block.size, block.edges)

    def detour(u: int, v: int) -> int:
        u, v = sorted((u, v), key=lambda end: len(neighbours[end]))
        steps, queue = {u: 0}, [u]
        for w in queue:
            if w != u and v in neighbours[w]:
                return steps[w]
            for x in neighbours[w][:_NEARBY]:
                if x not in steps and x != v and len(queue) < _NEARBY:
                    steps[x] = steps[w] + 1
                    queue.append(x)
        return _NEARBY

    return [detour(u, v) for u, v in block.edges]


def _spanning_tree(block: Block, order: Sequence[int]) -> tuple[list[int], list[int]]:
    """Kruskal's tree, and the edges that it leaves."""
    parts = Partition(block.size)
    tree: list[int] = []
    others: list[int] = []
    for e in order:
        (tree if parts.unite(*block.edges[e]) else others).append(e)
    return tree, others


def _as_sketched(block: Block, sketch: Sequence[Point]) -> Planarized:
    """From the shortest up, edges leave their ends as in the sketch, unless they would cross."""
    state = Planarized(plane := PlaneGraph(block.size), block.size, [])

    def angle(u: int, v: int) -> int:
        def turn(h: int) -> tuple[int, int]:
            own, wanted = (bearing(sketch[u], sketch[w]) for w in (plane.head[h], v))
            return (wanted - own - (u > v)) % FULL_TURN, -h if u < v else h

        return min(plane.around(u), key=turn, default=NONE)

    lengths = [squared_distance(sketch[u], sketch[v]) for u, v in block.edges]
    tree, others = _spanning_tree(block, sorted(range(len(lengths)), key=lengths.__getitem__))
    misfits = []
    for place, e in enumerate(tree + others):
        u, v = block.edges[e]
        start, end = angle(u, v), angle(v, u)
        if place < len(tree) or end in plane.face(start):
            state.join(e, (u, v), start, end)
        else:
            misfits.append(e)
    return _with_edges(block, state, misfits)


def _with_edges(block: Block, state: Planarized, edges: Sequence[int]) -> Planarized:
    for e in edges:
        state.insert(e, block.edges[e], state.plane.around(block.edges[e][0]), block.solid)
    return state


def _untangled(block: Block, state: Planarized, rng: Random) -> Planarized:
    """Move a vertex only where that saves a crossing, so that the rest stays as it is."""
    work, before = _MOVING_WORK // 4, NONE
    while state.crossings != before:
        before = state.crossings
        for v in _troubled(block, state, rng):
            if (work := work - len(state.edge_of)) < 0 or not state.crossings:
                return state
            moved = _reinserted(block, state, v, rng, noise=0)
            state = moved if moved.crossings < state.crossings else state
    return state


def _annealed(block: Block, state: Planarized, rng: Random) -> tuple[Planarized, int]:
    """Reinsert one vertex after another, with noise that dies away. Also gives the work done."""
    best, spent = state, 0
    sweeps = max(1, min(_SWEEPS, _MOVING_WORK // (block.size * len(state.edge_of))))
    for sweep in range(sweeps):
        noise = max(0, _NOISE * (sweeps - 2 - sweep) // sweeps)
        everyone = _troubled(block, state, rng) + rng.sample(range(block.size), block.size)
        for v in dict.fromkeys(everyone):
            if spent > _MOVING_WORK or best.crossings == 1:
                return best, spent
            spent += len(state.edge_of)
            state = _reinserted(block, state, v, rng, noise)
            best = state if state.crossings < best.crossings else best
    return best, spent


def _troubled(block: Block, state: Planarized, rng: Random) -> list[int]:
    """The ends of the edges that are crossed, in any order."""
    plane = state.plane
    halves = (g for h in plane.first[block.size :] for g in (h, plane.ccw[h]))
    ends = sorted({v for h in halves for v in block.edges[state.edge_of[h >> 1]]})
    return rng.sample(ends, len(ends))


def _reinserted(block: Block, state: Planarized, v: int, rng: Random, noise: int) -> Planarized:
    """Take a vertex out, and put it in the face from which its edges cross the fewest others."""
    star = [state.edge_of[h >> 1] for h in state.plane.around(v)]
    rng.shuffle(star)
    if any(e in block.solid for e in star):
        loose = [e for e in star if e not in block.solid]
        return _with_edges(block, state.without(loose), loose)
    state = state.without(set(star))
    plane = state.plane
    faces, face_of = plane.faces()
    beyond = [
        [face_of[h ^ 1] for h in face if state.edge_of[h >> 1] not in block.solid] for face in faces
    ]
    ends = [sum(block.edges[e]) - v for e in star]
    distances = (_distances(beyond, [face_of[h] for h in plane.around(w)]) for w in ends)
    costs = [
        _CROSSING * sum(each) + rng.randrange(_CROSSING + noise)
        for each in zip(*distances, strict=True)
    ]
    home = faces[costs.index(min(costs))][:1]
    for e, w in zip(star, ends, strict=True):
        state.insert(e, (v, w), plane.around(v) or home, block.solid)
    return state


def _distances(beyond: Sequence[Sequence[int]], queue: list[int]) -> list[int]:
    distance = [NONE] * len(beyond)
    for face in queue:
        distance[face] = 0
    for face in queue:
        further = distance[face] + 1
        for other in beyond[face]:
            if distance[other] < 0:
                distance[other] = further
                queue.append(other)
    return distance
