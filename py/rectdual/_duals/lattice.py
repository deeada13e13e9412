"""All the regular edge labelings of one framed graph, and the flips between them.

Going round a room, the direction of contact grows by 0 or 1 quarter turn from each edge to the
next, and any directions with that property are a labeling. So the labelings are the solutions of
difference constraints on how far each edge is turned, and form a distributive lattice. A *flip*
turns the edges that hang from an alternating four-cycle by one step: 1 is counterclockwise, and up.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from operator import eq, neg, not_

import networkx as nx

from rectdual._duals.labeling import FRAME, Labels
from rectdual._plane.flat import Ints, ints
from rectdual._plane.graph import PlaneGraph
from rectdual._plane.search import reach


class Lattice:
    """``groups`` are the sets of edges that can only turn together, less the one that cannot."""

    def __init__(self, framed: PlaneGraph, side: Sequence[int]) -> None:
        self._plane = framed
        rooms, head, ccw = len(framed.first) - 4, framed.head, framed.ccw
        # A cycle of constraints with no slack has none in any labeling.
        tight: nx.DiGraph[int] = nx.DiGraph()
        for h in range(len(head)):
            if head[h ^ 1] < rooms:
                e, f = (-1 if head[g] >= rooms else g >> 1 for g in (h, ccw[h]))
                tight.add_edge(*((e, f) if side[ccw[h]] == side[h] else (f, e)))
        parts = nx.strongly_connected_components(tight)
        self.groups = sorted(sorted(part) for part in parts if -1 not in part)
        self._borders = [self._border(group) for group in self.groups]

    def _border(self, group: list[int]) -> list[tuple[int, int, bool]]:
        """The angles between a group and the rest, and whether the group's side comes first."""
        inside, ccw, cw = set(group), self._plane.ccw, self._plane.cw
        halves = [h for e in group for h in (2 * e, 2 * e + 1)]
        return [
            *((h, ccw[h], True) for h in halves if ccw[h] >> 1 not in inside),
            *((cw[h], h, False) for h in halves if cw[h] >> 1 not in inside),
        ]

    def can_flip(self, side: Sequence[int], group: int, step: int) -> bool:
        """Whether a group can turn without dragging another edge along."""
        return all(
            (side[first] != side[second]) == (leads == (step == 1))
            for first, second, leads in self._borders[group]
        )

    def flips(self, side: Sequence[int], step: int) -> list[int]:
        """The groups that can turn."""
        return [group for group in range(len(self.groups)) if self.can_flip(side, group, step)]

    def labelings(self, side: Sequence[int]) -> Iterator[Labels]:
        """Every labeling once, from the least up. The object is reused, so copy it to keep it.

        After all that lies above one flip, that flip is barred for what follows it.
        """
        current = turned(side, Turning(self._plane, side).extreme(-1))
        yield current
        barred: set[int] = set()
        stack: list[tuple[list[int], list[int]]] = [(self.flips(current, 1), [])]
        while stack:
            untried, tried = stack[-1]
            if tried:
                turn_edges(current, self.groups[tried[-1]], -1)
                barred.add(tried[-1])
            if untried:
                tried.append(untried.pop())
                turn_edges(current, self.groups[tried[-1]], 1)
                yield current
                stack.append(([g for g in self.flips(current, 1) if g not in barred], []))
            else:
                barred.difference_update(tried)
                stack.pop()

    def four_cycles(self, groups: Iterable[int]) -> list[list[int]]:
        """The rooms of the four-cycle round each of these groups."""
        plane = self._plane
        rank = {v: k for k, v in enumerate(reach(plane.orders(), len(plane.first) - 1))}
        cycles = []
        for group in groups:
            rim = [first for first, _, leads in self._borders[group] if not leads]
            rim += (second ^ 1 for _, second, leads in self._borders[group] if leads)
            onward = {plane.tail(h): plane.head[h] for h in rim}
            cycle = [min(onward, key=rank.__getitem__)]  # The rim may also run round an inner part.
            while len(cycle) < 4:
                cycle.append(onward[cycle[-1]])
            cycles.append(cycle)
        return cycles


def turn_edges(side: Labels, edges: Iterable[int], step: int) -> None:
    """Turn some edges by one step, in place."""
    for e in edges:
        side[2 * e] = (side[2 * e] + step) % 4
        side[2 * e + 1] = side[2 * e] ^ 2


class Turning:
    """The constraints on how far each edge of a labeling turns, against the four next to it."""

    def __init__(self, framed: PlaneGraph, side: Sequence[int]) -> None:
        rooms = len(framed.first) - 4
        self._is_free = bytes(u < rooms and v < rooms for u, v in framed.edges())
        self._rules: dict[int, list[tuple[Ints, bytes]]] = {1: [], -1: []}
        """For each step: the edge next to each edge, and how many steps it may be ahead."""
        for step, rotation in ((1, framed.ccw), (-1, framed.cw)):
            for half in (0, 1):
                following = rotation[half::2]
                edges = ints([h >> 1 for h in following])
                is_alike = bytes(map(eq, map(side.__getitem__, following), side[half::2]))
                self._rules[step].append((edges, is_alike))
                self._rules[-step].append((edges, bytes(map(not_, is_alike))))

    def extreme(self, step: int) -> Ints:
        """The turns that lead to the top of the lattice or, if ``step`` is -1, to its bottom."""
        far = step * 2 * len(self._is_free)
        return self.envelope([far if is_free else 0 for is_free in self._is_free], step)

    def envelope(self, bounds: Iterable[int], step: int) -> Ints:
        """The greatest turns within the bounds or, if ``step`` is -1, the least.

        The bounds must let the frame's edges stay unturned. This is Dijkstra's method with buckets.
        """
        rules, turn = self._rules[step], [step * bound for bound in bounds]
        buckets: defaultdict[int, Ints] = defaultdict(ints)
        for e, bound in enumerate(turn):
            buckets[bound].append(e)
        for level in range(min(buckets), max(buckets)):
            for e in buckets.get(level, ()):
                if turn[e] != level:
                    continue
                for edges, slacks in rules:
                    if turn[f := edges[e]] > level and turn[f] > (most := level + slacks[e]):
                        turn[f] = most
                        buckets[most].append(f)
        return ints(turn if step == 1 else map(neg, turn))


def turned(side: Sequence[int], turn: Sequence[int]) -> Labels:
    """The labeling with each edge turned so many quarters counterclockwise."""
    return bytearray(d if d == FRAME else (d + turn[h >> 1]) % 4 for h, d in enumerate(side))


def dragged_along(
    framed: PlaneGraph, side: Sequence[int], edge: int, step: int, most: int
) -> list[int]:
    """The edges that must turn if this one does; none if they are many or reach the frame."""
    rooms, head = len(framed.first) - 4, framed.head
    onward, back = (framed.ccw, framed.cw) if step == 1 else (framed.cw, framed.ccw)
    group = [edge]
    for e in group:
        if len(group) > most or head[2 * e] >= rooms or head[2 * e + 1] >= rooms:
            return []
        for h in (2 * e, 2 * e + 1):
            if side[onward[h]] == side[h] and onward[h] >> 1 not in group:
                group.append(onward[h] >> 1)
            if side[back[h]] != side[h] and back[h] >> 1 not in group:
                group.append(back[h] >> 1)
    return group
