"""The walls that contacts make of sides, and the distances that those walls must keep."""

from bisect import bisect_left
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from math import sqrt
from typing import NamedTuple

from rectdual._plane.graph import EAST, NONE, NORTH, SOUTH, WEST
from rectdual._plane.partition import Partition
from rectdual._sizing.fit.contacts import Contacts
from rectdual._sizing.fit.outlines import FRAME_SIDES, SideBox
from rectdual._sizing.fit.sparse import Equations, elimination_order
from rectdual._sizing.goals import Goals


class Order(NamedTuple):
    """Wall ``high`` lies beyond wall ``low``, for the sake of some rooms.

    ``visible`` is the least distance that looks right. ``required`` is a real length: a least
    side or, between two rooms, a door.
    """

    low: int
    high: int
    visible: float
    required: float = 0
    rooms: tuple[int, ...] = ()


class Window(NamedTuple):
    """The rooms round a move, and the pairs of the whole plan that are near enough to collide."""

    rooms: frozenset[int]
    near: Collection[tuple[int, ...]]


class Linkage:
    """Sides that touch share a ``wall``, which is one unknown. ``frame`` has the frame's walls.

    Only the walls of the rooms in a ``window`` are ``free`` to move, if one is given. ``rooms``
    are those with a free wall.
    """

    def __init__(self, contacts: Contacts, goals: Goals, window: Window | None = None) -> None:
        self.contacts, self.goals, self.window = contacts, goals, window
        outlines, side = contacts.outlines, contacts.side
        links = [*zip(side[::2], side[1::2], strict=True), *outlines.aligned]
        self.wall, self.count = wall, count = _joined(len(outlines.room), links)
        self.frame = self._walls_of((WEST, SOUTH, EAST, NORTH))
        self.free = free = set(range(count))
        if window:
            self.free = free = {wall[s] for room in window.rooms for s in outlines.sides[room]}
            free.difference_update(self.frame)
        moving = {room for room, own in zip(outlines.room, wall, strict=True) if own in free}
        self.rooms = sorted(moving - {NONE})
        self.bounds = [(wall[a], wall[b], wall[c], wall[d]) for a, b, c, d in outlines.bounds]
        self.parts = [
            [self._walls_of(box) for box in parts] if len(parts) > 1 else [bounds]
            for parts, bounds in zip(outlines.parts, self.bounds, strict=True)
        ]
        room = outlines.room
        self._touches = [
            (h, (u, v) if u < v else (v, u))
            for h, (first, second) in enumerate(links[: len(side) // 2])
            if (v := room[second]) != NONE and ((u := room[first]) in moving or v in moving)
        ]
        self.touching = {pair for _, pair in self._touches}
        self.orders = [order for order in self._orders() if order[0] in free or order[1] in free]
        self.bearings = [b for b in goals.bearings if b[0] in moving or b[1] in moving]

    def _walls_of(self, box: SideBox) -> SideBox:
        wall = self.wall
        return wall[box[0]], wall[box[1]], wall[box[2]], wall[box[3]]

    def _orders(self) -> Iterator[Order]:
        contacts, goals, wall = self.contacts, self.goals, self.wall
        outlines = contacts.outlines
        ends = [(wall[low], wall[high]) for low, high in outlines.spans]
        for room in self.rooms:
            own, visible = outlines.sides[room], goals.visible[room]
            if len(own) == 4:
                yield Order(*ends[own[0]], visible, goals.min_sides[room], (room,))
                yield Order(*ends[own[1]], visible, goals.min_sides[room], (room,))
                continue
            width = max(visible, goals.arm * sqrt(goals.areas[room]))
            for s in own:
                if outlines.is_convex(s) and outlines.is_convex(outlines.before[s]):
                    yield Order(*ends[s], width, goals.min_sides[room], (room,))
                else:
                    yield Order(*ends[s], visible, 0, (room,))
        # Where two rooms touch round a corner, one of their two walls takes the door.
        doors = dict(goals.doors)
        for c, pair in self._touches:
            first, second = ends[contacts.side[2 * c]], ends[contacts.side[2 * c + 1]]
            visible, door = min(goals.visible[pair[0]], goals.visible[pair[1]]), doors.pop(pair, 0)
            yield Order(first[0], second[1], visible, door, pair)
            yield Order(second[0], first[1], visible, door, pair)
            if door:
                yield from (Order(*own, visible, door, pair) for own in (first, second))
        if not contacts.is_tiling and not goals.is_map:
            yield from self.within_frame()

    def within_frame(self) -> Iterator[Order]:
        """No room that floats may leave the frame. A map gets its frame only in the end."""
        contacts, wall = self.contacts, self.wall
        for s in sorted(set(range(FRAME_SIDES, len(wall))).difference(contacts.side)):
            facing = contacts.outlines.facing[s]
            if wall[s] != wall[facing]:
                low, high = (s, facing) if facing < WEST else (facing, s)
                yield Order(wall[low], wall[high], 0)

    @cached_property
    def rank(self) -> list[int]:
        """Each wall's turn when the equations are solved. Those that stay share the last."""
        if self.window:
            rank = [len(self.free)] * self.count
            for turn, wall in enumerate(sorted(self.free)):
                rank[wall] = turn
            return rank
        cliques = [[wall for box in parts for wall in box] for parts in self.parts]
        for u, v, *_ in self.bearings:
            cliques += map(list, zip(self.bounds[u], self.bounds[v], strict=True))
        return elimination_order(self.count, cliques, last=self.frame)

    def equations(self, damping: float) -> Equations:
        """For the steps of the free walls."""
        return Equations(self.rank, damping, len(self.free))

    def walls_at(self, places: Sequence[float]) -> list[float]:
        """Put each wall amid its sides."""
        totals, counts = [0.0] * self.count, [0] * self.count
        for wall, place in zip(self.wall, places, strict=True):
            totals[wall] += place
            counts[wall] += 1
        return [total / count for total, count in zip(totals, counts, strict=True)]

    def places(self, at: Sequence[float]) -> list[float]:
        """Each side's coordinate."""
        return [at[wall] for wall in self.wall]

    @cached_property
    def _held_apart(self) -> dict[int, set[int]]:
        """For each room, itself and those that its contacts alone keep from overlapping it."""
        held = {room: {room} for room in self._watched}
        for u, v in self.touching:
            if u in held and v in held and len(self.parts[u]) == len(self.parts[v]) == 1:
                held[u].add(v)
                held[v].add(u)
        return held

    @cached_property
    def _watched(self) -> Collection[int]:
        if not self.window:
            return self.contacts.exposed
        moving = set(self.rooms)
        return {room for pair in self.window.near if not moving.isdisjoint(pair) for room in pair}

    def separations(self, at: Sequence[float], within: float) -> list[Order]:
        """For rooms that are nearer than ``within`` but must not meet, the easier way to part."""
        if self.contacts.is_tiling:
            return []
        free = self.free
        boxes = [
            (at[box[0]], at[box[1]], at[box[2]], at[box[3]], room, box)
            for room in self._watched
            for box in self.parts[room]
        ]
        boxes.sort()
        lefts = [box[0] for box in boxes]
        found, goals = [], self.goals
        for index, (x0, y0, x1, y1, u, a) in enumerate(boxes, 1):
            bottom, top, held = y0 - within, y1 + within, self._held_apart[u]
            for left, low, far, high, v, b in boxes[index : bisect_left(lefts, x1 + within)]:
                if low >= top or high <= bottom or v in held:
                    continue
                may_touch = (pair := (u, v) if u < v else (v, u)) in self.touching
                ways = [
                    (left - x1, a[2], b[0]),
                    (x0 - far, b[2], a[0]),
                    (low - y1, a[3], b[1]),
                    (y0 - high, b[3], a[1]),
                ]
                if a[2] == b[0] or b[2] == a[0] or a[3] == b[1] or b[3] == a[1]:
                    if may_touch:
                        continue
                    ways = [way for way in ways if way[1] != way[2]]
                _, before, beyond = max(ways)
                if before in free or beyond in free:
                    is_oversea = goals.landmass[u] != goals.landmass[v]
                    gap = goals.strait if is_oversea else goals.clearance
                    found.append(Order(before, beyond, 0 if may_touch else gap, 0, pair))
        return found


def _joined(count: int, links: Iterable[tuple[int, int]]) -> tuple[list[int], int]:
    """Number the groups that these links make, in the order of their first members."""
    groups = Partition(count)
    for first, second in links:
        groups.unite(first, second)
    number: dict[int, int] = {}
    return [number.setdefault(groups.find(k), len(number)) for k in range(count)], len(number)


def in_sequence(count: int, orders: Sequence[Order]) -> list[Order] | None:
    """The orders, each after all that lead to its low wall; or None if they form a cycle."""
    waiting = [0] * count
    leaving: list[list[Order]] = [[] for _ in range(count)]
    for order in orders:
        waiting[order.high] += 1
        leaving[order.low].append(order)
    sequence = [order for wall in range(count) if not waiting[wall] for order in leaving[wall]]
    for order in sequence:
        waiting[order.high] -= 1
        if not waiting[order.high]:
            sequence += leaving[order.high]
    return sequence if len(sequence) == len(orders) else None
