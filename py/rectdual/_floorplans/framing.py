"""Put a frame round any connected plane graph: choose corners, and which rooms touch which side.

A room that touches a side needs no added contact there, so as many as possible do. But a *spoke*,
from a place on the outer walk to a side, must not close a triangle round other rooms.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from rectdual._floorplans.brief import ANY_SIDE, Brief
from rectdual._model.positions import Point
from rectdual._model.refusal import ring_edges
from rectdual._plane.corners import DIAGONALS, place_corners
from rectdual._plane.graph import EAST, NONE, NORTH, SOUTH, WEST, PlaneGraph

_CLOCKWISE = (NORTH, EAST, SOUTH, WEST)
_STEPS = ((1, 0), (0, 1), (-1, 0), (0, -1))
_UNMET, _BENT = 10**12, 10**8
_LOST = 1000
_SEARCH_WORK = 200_000
_STARTS = 4


class Spokes(NamedTuple):
    """(place, side) pairs clockwise from the top left, and the cost of those that are not there."""

    cost: int
    pairs: list[tuple[int, int]]


class Framing:
    """The ways to frame one outer face.

    With a ``shade`` of 1 or more, a room stays off a side if another lies between them in the
    sketch, within a cone that narrows as ``shade`` grows.
    """

    def __init__(self, brief: Brief, plane: PlaneGraph, outer: int, shade: int = 0) -> None:
        self._brief, self._plane = brief, plane
        self._walk = plane.face(outer)
        self._ring = ring = plane.tails(self._walk)
        self._visits = Counter(ring)
        self._near = {
            v: [w for h in plane.around(v) if (w := plane.head[h]) in self._visits]
            for v in self._visits
        }
        self._points = points = [brief.sketch[v] for v in ring] if brief.sketch else None
        self._shaded = [
            _shaded(points, step, shade) if points and shade else set() for step in _STEPS
        ]
        self._pull = _pulls(points, brief.count) if points else None
        self._outcomes: dict[tuple[int, ...], Spokes] = {}

    def best(self) -> Spokes | None:
        """Spokes that meet the brief, after a local search over the corners; or None."""
        if not self._brief.outside.keys() <= self._visits.keys():
            return None
        ideal = place_corners([2] * len(self._ring), [], self._points)
        assert ideal is not None
        targets = list(dict.fromkeys([*self._tips(), *ideal, *self._places_of_outside_rooms()]))
        best = None
        for start in sorted([sorted(ideal), *self._in_side_order()], key=self._judged)[:_STARTS]:
            found = self._descend(start, targets)
            best = min(best or found, found)
            if best.cost == 0:
                break
        return best if best and best.cost < _UNMET else None

    def _descend(self, corners: list[int], targets: Sequence[int]) -> Spokes:
        """Move one corner, or two, to some target for as long as that helps."""
        while (current := self._judged(corners)).cost > 0:
            moves = (
                sorted([*(corners * 2)[k + count : k + 4], *[target] * count])
                for count in (1, 2)
                for target in targets
                for k in range(4)
                if len(self._outcomes) * len(self._ring) < _SEARCH_WORK
            )
            better = next((m for m in moves if self._judged(m).cost < current.cost), None)
            if better is None:
                break
            corners = better
        return current

    def _judged(self, corners: list[int]) -> Spokes:
        if (key := tuple(corners)) not in self._outcomes:
            self._outcomes[key] = self._judge(corners)
        return self._outcomes[key]

    def framed(self, spokes: Spokes) -> PlaneGraph:
        """A copy with vertex ``n + d`` for the side in each direction ``d``, and these spokes."""
        plane = self._plane.copy()
        rooms = len(plane.first)
        sides = [plane.add_vertex() for _ in range(4)]
        rim = [plane.add_edge(u, v, plane.first[u], plane.first[v]) for u, v in ring_edges(sides)]
        # Going clockwise, a spoke comes just before the walk's next edge, and after earlier spokes.
        angles = list(self._walk)
        start, leading = spokes.pairs[0][0], NONE
        for index, (place, side) in enumerate(spokes.pairs):
            if place != start and leading != NONE:
                angles[start] = leading
            spoke = plane.add_edge(
                self._ring[place], rooms + side, angles[place], plane.cw[rim[side - 1] ^ 1]
            )
            leading = spoke if index == 0 else leading
        return plane

    def _tips(self) -> Iterator[int]:
        """Places behind a shortcut or a cut vertex, and behind no smaller one."""
        ring, size = self._ring, len(self._ring)
        gates = [p for p, v in enumerate(ring) if self._visits[v] > 1 or len(self._near[v]) > 2]
        for p, q in ring_edges(gates):
            inside = [(p + step) % size for step in range(1, (q - p) % size)]
            if inside and (ring[p] == ring[q] or ring[q] in self._near[ring[p]]):
                yield inside[len(inside) // 2]
                yield from (min(inside, key=pull.__getitem__) for pull in self._pull or ())

    def _places_of_outside_rooms(self) -> list[int]:
        return [p for p, v in enumerate(self._ring) if v in self._brief.outside]

    def _in_side_order(self) -> Iterator[list[int]]:
        """From each start, end every side as soon as it has had all the rooms that ask for it."""
        size, outside = len(self._ring), self._brief.outside
        places = [p for p in self._places_of_outside_rooms() if outside[self._ring[p]] != ANY_SIDE]
        for start in places:
            first = _CLOCKWISE.index(outside[self._ring[start]])
            corners, step = [], 0
            for side in (_CLOCKWISE * 2)[first : first + 4]:
                corners.append((start + step) % size)
                waiting = {self._ring[p] for p in places if outside[self._ring[p]] == side}
                while waiting and step <= size:
                    waiting.discard(self._ring[(start + step) % size])
                    step += bool(waiting)
            if step <= size:
                yield sorted(corners)

    def _judge(self, corners: list[int]) -> Spokes:
        """The best of the four ways to name the corners, which stand in rising order."""
        turns = [corners[k:] + corners[:k] for k in range(4)]
        strain = [
            sum(pull[p] for pull, p in zip(self._pull, t, strict=True)) if self._pull else 0
            for t in turns
        ]
        has_sides = any(side != ANY_SIDE for side in self._brief.outside.values())
        lengths = [b - a for a, b in pairwise([*corners, corners[0] + len(self._ring)])]
        outcomes = []
        for k in range(4) if has_sides else [strain.index(min(strain))]:
            stretches = zip(turns[k], lengths[k:] + lengths[:k], _CLOCKWISE, strict=True)
            slots = [
                ((start + step) % len(self._ring), side)
                for start, length, side in stretches
                for step in range(length + 1)
            ]
            cost, pairs = self._attach(slots)
            outcomes.append(Spokes(cost + strain[k], pairs))
        return min(outcomes)

    def _attach(self, slots: list[tuple[int, int]]) -> Spokes:
        """Take the spokes that are asked for, and then greedily those that rule out few others."""
        ring, near, outside = self._ring, self._near, self._brief.outside
        total = len(slots)
        taken: dict[tuple[int, int], int] = {}
        taken_nearby: defaultdict[tuple[int, int], list[int]] = defaultdict(list)

        def take(index: int) -> None:
            place, side = slots[index]
            taken[ring[place], side] = index
            for w in near[ring[place]]:
                taken_nearby[w, side].append(index)

        def is_safe(index: int) -> bool:
            """A spoke that would close a triangle with this one must be next to it."""
            place, side = slots[index]
            v = ring[place]
            if (v, side) in taken:
                return False
            own = [taken[key] for turn in (1, -1) if (key := (v, (side + turn) % 4)) in taken]
            others = chain(own, taken_nearby[v, side])
            return all((other - index) % total in (1, total - 1) for other in others)

        order = sorted(
            range(total), key=lambda i: len(near[v := ring[slots[i][0]]]) + 3 * self._visits[v]
        )
        cost = 0
        waiting = dict(outside)
        for is_forced in (False, True) if outside else ():
            for index in order:
                place, side = slots[index]
                if waiting.get(ring[place]) in (side, ANY_SIDE) and (is_forced or is_safe(index)):
                    del waiting[ring[place]]
                    take(index)
                    cost += _BENT * is_forced
        for index in order:
            place, side = slots[index]
            if place not in self._shaded[side] and is_safe(index):
                take(index)
        cost += _UNMET * len(waiting) + _LOST * (total - len(taken))
        return Spokes(cost, [slots[index] for index in sorted(taken.values())])


def _pulls(points: Sequence[Point], rooms: int) -> list[list[int]]:
    """For each corner, the cost of putting it at each place rather than at the sketch's corner."""
    width, height = (max(axis) - min(axis) for axis in zip(*points, strict=True))
    width, height = max(width, height // 4, 1), max(height, width // 4, 1)
    strength = _LOST * (2 + rooms // 4)
    pulls = []
    for dx, dy in DIAGONALS:
        reach = [dx * x * strength // width + dy * y * strength // height for x, y in points]
        furthest = max(reach)
        pulls.append([furthest - value for value in reach])
    return pulls


def _shaded(points: Sequence[Point], step: Point, shade: int) -> set[int]:
    """The places that have another beyond them, within a cone round a direction."""
    along = [x * step[0] + y * step[1] for x, y in points]
    across = [shade * (x * step[1] - y * step[0]) for x, y in points]
    edges = [(2 * a + c, 2 * a - c) for a, c in zip(along, across, strict=True)]
    shaded, highest = set(), None
    for place in sorted(range(len(points)), key=edges.__getitem__, reverse=True):
        if highest is not None and edges[place][1] < highest[1] and edges[place][0] < highest[0]:
            shaded.add(place)
        if highest is None or edges[place][1] > highest[1]:
            highest = edges[place]
    return shaded
