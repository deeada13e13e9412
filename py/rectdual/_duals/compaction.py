"""Smaller grids: He's two heuristics (section 5), and a search for the least area.

Taking an edge out of the south-north net, or putting one in, is a flip of that one edge.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random

from rectdual._duals.coordinates import dual_net, net_arcs, place_rectangles
from rectdual._duals.dualizable import Labeled
from rectdual._duals.labeling import Labels
from rectdual._duals.lattice import Lattice, Turning, turn_edges, turned
from rectdual._duals.resemblance import edge_vectors, resemble
from rectdual._model.progress import measured
from rectdual._plane.graph import EAST, NORTH, WEST, PlaneGraph
from rectdual._plane.numbering import longest_paths, slack_of

_ALWAYS_LISTED = 9
_LISTING_WORK = 30_000
_SEARCH_WORK = 250_000
_HEAT = 1.5
_SKETCH_SIZE = 1 << 24
_EVENING_SWEEPS = 200


def reduce_width(framed: PlaneGraph, side: Sequence[int]) -> list[int]:
    """Algorithm Reduce Width: delete redundant edges, critical ones first.

    A deletion can also make the plan wider, so the narrowest labeling on the way is returned.
    """
    current, best = list(side), list(side)
    least = _length(framed, side, EAST)
    lone = _lone_edges(framed, side)
    while True:
        net = dual_net(framed, current, EAST)
        every_arc = list(net_arcs(framed, current, net))
        number = longest_paths(net.walls, every_arc)
        if max(number) < least:
            best, least = list(current), max(number)
        redundant = _flippable(framed, current, lone, NORTH)
        if not redundant:
            return best
        steps = Counter((number[a], number[b]) for a, b in every_arc)
        arcs = net_arcs(framed, current, net, (h for h, _ in redundant))
        critical = (
            move
            for move, (a, b) in zip(redundant, arcs, strict=True)
            if number[b] == number[a] + 1 and steps[number[a], number[b]] == 1
        )
        h, step = next(critical, redundant[0])
        turn_edges(current, [h >> 1], step)


def reduce_height(framed: PlaneGraph, side: Sequence[int]) -> list[int]:
    """Algorithm Reduce Height: include candidate edges for as long as the width stays.

    An edge is includable if the width in fact stays, which covers all that He's test accepts.
    """
    current, best = list(side), list(side)
    width, least = _length(framed, side, EAST), _length(framed, side, NORTH)
    lone = _lone_edges(framed, side)
    refused: set[tuple[int, int]] = set()  # The net only grows, so these stay too wide.
    while candidates := [m for m in _flippable(framed, current, lone, WEST) if m not in refused]:
        for h, step in candidates:
            if current[h] != WEST or _free_step(framed, current, h) != step:
                continue
            turn_edges(current, [h >> 1], step)
            if _length(framed, current, EAST) > width:
                turn_edges(current, [h >> 1], -step)
                refused.add((h, step))
            elif (height := _length(framed, current, NORTH)) < least:
                best, least = list(current), height
    return best


def least_area(start: Labeled, every: Iterator[Labeled]) -> Labeled:
    """The least of all layouts if they are few; or else the best that a bounded search finds."""
    framed, side = start
    rooms = len(framed.first) - 4
    best, least = start, _area(framed, side)
    listed = every if rooms <= _ALWAYS_LISTED else islice(every, _LISTING_WORK // rooms)
    for other, labeling in listed:
        if (area := _area(other, labeling)) < least:
            best, least = (other, list(labeling)), area
    if next(every, None) is None:
        return best
    narrow, low = reduce_width(framed, side), reduce_height(framed, side)
    bottom, top = map(Turning(framed, side).extreme, (-1, 1))
    middle = turned(side, [(a + b) // 2 for a, b in zip(bottom, top, strict=True)])
    starts = [best, *((framed, own) for own in (narrow, low, middle, _evened(framed, middle)))]
    framed, side = min(starts, key=lambda labeled: _area(*labeled))
    return framed, _search(framed, side, _SEARCH_WORK // rooms)


def _evened(framed: PlaneGraph, side: Sequence[int]) -> Labels:
    """The labeling nearest to a sketch in which each room is drawn amid its neighbours."""
    boxes, orders = place_rectangles(framed, side), framed.orders()
    rooms = len(boxes)
    axes = []
    for axis in (EAST, NORTH):
        size = max(box[axis + 2] for box in boxes)
        at = [_SKETCH_SIZE * (box[axis] + box[axis + 2]) // (2 * size) for box in boxes]
        at += [_SKETCH_SIZE, _SKETCH_SIZE, 0, 0]
        near = [[w for w in order if w < rooms or (w - rooms) % 2 == axis] for order in orders]
        for _ in range(_EVENING_SWEEPS):
            for v in range(rooms):
                at[v] = sum(map(at.__getitem__, near[v])) // len(near[v])
        axes.append(at)
    edges = [edge for edge in framed.edges() if max(edge) < rooms]
    return resemble(framed, side, edge_vectors(edges, list(zip(*axes, strict=True))))


def _search(framed: PlaneGraph, side: Labels, budget: int) -> Labels:
    """Random flips, kept unless they make things worse by more than a shrinking allowance."""
    lattice, random = Lattice(framed, side), Random(0)
    current, best = list(side), side
    least, cost = _tightness(framed, side)
    if not lattice.groups:
        return side
    moves = 0
    with measured(lambda: moves / budget):
        for _ in range(50 * budget):
            group = int(random.random() * len(lattice.groups))
            step = 1 if random.random() < 0.5 else -1
            if not lattice.can_flip(current, group, step):
                continue
            turn_edges(current, lattice.groups[group], step)
            area, new_cost = _tightness(framed, current)
            if area < least:
                best, least = list(current), area
            allowance = _HEAT * (1 - moves / budget) * random.random() * cost / len(framed.first)
            if new_cost <= cost + allowance:
                cost = new_cost
            else:
                turn_edges(current, lattice.groups[group], -step)
            if (moves := moves + 1) == budget:
                break
    return best


def _tightness(framed: PlaneGraph, side: Sequence[int]) -> tuple[int, float]:
    """The area, and a smoother measure that also falls as walls leave the longest paths."""
    area, cost = 1, 1.0
    for axis in (EAST, NORTH):
        net = dual_net(framed, side, axis)
        length, slack = slack_of(net.walls, net_arcs(framed, side, net))
        area *= length
        cost *= length + (slack.count(0) + slack.count(1) / 4) / length / 2
    return area, cost


def _length(framed: PlaneGraph, side: Sequence[int], axis: int) -> int:
    net = dual_net(framed, side, axis)
    return max(longest_paths(net.walls, net_arcs(framed, side, net)))


def _area(framed: PlaneGraph, side: Sequence[int]) -> int:
    return _length(framed, side, EAST) * _length(framed, side, NORTH)


def _lone_edges(framed: PlaneGraph, side: Sequence[int]) -> list[int]:
    return [group[0] for group in Lattice(framed, side).groups if len(group) == 1]


def _flippable(
    framed: PlaneGraph, side: Sequence[int], edges: Sequence[int], direction: int
) -> list[tuple[int, int]]:
    """The half-edges in a direction that can turn on their own, and which way."""
    halves = (2 * e + (side[2 * e] != direction) for e in edges if side[2 * e] % 2 == direction % 2)
    return [(h, step) for h in halves if (step := _free_step(framed, side, h))]


def _free_step(framed: PlaneGraph, side: Sequence[int], h: int) -> int:
    """1 if an edge is the last of its direction at both ends, -1 if the first, and else 0."""
    ccw, cw = framed.ccw, framed.cw
    here, there = ((side[cw[g]] == side[g]) - (side[ccw[g]] == side[g]) for g in (h, h ^ 1))
    return here if here == there else 0
