"""Thicken a stack of T's into rooms: a stem, and an arm that fills the hollow on either hand.

These are upright rectangles on one base, so a room has at most eight corners. With every arm
there, each contact is the whole side of some column, and so survives any choice of areas. The
paper's fourth rectangle, the bar, is not needed for that.

Many an arm can shrink to nothing, in height or in width. Then one contact depends on the areas.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple

from rectdual._model.shapes import Polygon
from rectdual._plane.graph import NONE
from rectdual._plane.partition import Partition
from rectdual._sizing.exact.stacking import LEFT, RIGHT, Stack

STEM = 2
"""The third part of a room, after the arms ``LEFT`` and ``RIGHT``."""


class Form(IntEnum):
    """What becomes of an arm."""

    ARM = 0
    FLUSH = 1
    """It is as high as the stem, and so a part of it."""
    NO_HEIGHT = 2
    """What would lie on it stands beside the room, on the same neighbour."""
    NO_WIDTH = 3
    """The stem leans on the neighbour's."""


Saving = tuple[int, int, Form]
"""A room, a hand, and the way in which that arm vanishes."""


class Column(NamedTuple):
    """A part of a room, between two walls and two levels."""

    room: int
    part: int
    left: int
    right: int
    bottom: int
    top: int


class Columns:
    """The rooms of a stack, with every saving that is not ``barred``.

    A level is named after one of the rooms that stand on it. Wall ``2v + hand`` is a side of the
    stem of ``v``.
    """

    def __init__(self, stack: Stack, barred: Collection[Saving]) -> None:
        self.stack = stack
        count = len(stack.cover)
        self._forms = [Form.FLUSH] * count, [Form.FLUSH] * count
        self._levels = Partition(count)
        self._choose_forms(barred)
        self.level = level = [self._levels.find(v) for v in range(count)]
        self._walls = walls = list(range(0, 2 * count, 2)), list(range(1, 2 * count, 2))
        self.parts: list[Column] = []
        for v in stack.order:
            for hand in (LEFT, RIGHT):
                form, end = self._forms[hand][v], walls[1 - hand][stack.beside[hand][v]]
                if form is Form.ARM:
                    left, right = (end, 2 * v) if hand == LEFT else (2 * v + 1, end)
                    top = level[stack.over[hand][v]]
                    self.parts.append(Column(v, hand, left, right, level[v], top))
                elif form is not Form.NO_HEIGHT:
                    walls[hand][v] = end
            top = level[stack.cover[v]]
            self.parts.append(Column(v, STEM, walls[LEFT][v], walls[RIGHT][v], level[v], top))

    def _choose_forms(self, barred: Collection[Saving]) -> None:
        stack, forms = self.stack, self._forms
        # Of the rooms that stand side by side on an arm, the nearest to its stem.
        carried = list(stack.over[LEFT]), list(stack.over[RIGHT])
        on_ground = set(stack.order[: stack.ground])
        for v in stack.order:
            for hand in (LEFT, RIGHT):
                above, neighbour = stack.over[hand][v], stack.beside[hand][v]
                if above == stack.cover[v]:
                    continue
                covers_neighbour = stack.cover[neighbour] == above
                can_step_down = (
                    neighbour not in stack.sides
                    and carried[1 - hand][neighbour] == v
                    and (covers_neighbour or forms[1 - hand][neighbour] is Form.ARM)
                    and (v, hand, Form.NO_HEIGHT) not in barred
                )
                if can_step_down or above in on_ground:
                    forms[hand][v], carried[hand][v] = Form.NO_HEIGHT, NONE
                    self._levels.unite(above, v)
                elif covers_neighbour and (v, hand, Form.NO_WIDTH) not in barred:
                    forms[hand][v] = Form.NO_WIDTH
                else:
                    forms[hand][v] = Form.ARM
                if can_step_down:
                    carried[1 - hand][neighbour] = above
                    if covers_neighbour:
                        forms[1 - hand][neighbour] = Form.FLUSH

    def contacts_at_risk(
        self, xs: Mapping[int, float], ys: Sequence[float]
    ) -> Iterator[tuple[Saving, int, int, float]]:
        """Each saving, two rooms whose contact it may cost, and the length that is left of that."""
        stack, walls = self.stack, self._walls
        for v in stack.order:
            for hand in (LEFT, RIGHT):
                form = self._forms[hand][v]
                above, neighbour = stack.over[hand][v], stack.beside[hand][v]
                if form is Form.NO_WIDTH:
                    yield (v, hand, form), v, neighbour, ys[self.level[above]] - ys[self.level[v]]
                elif form is Form.NO_HEIGHT and neighbour not in stack.sides:
                    start, end = walls[1 - hand][neighbour], walls[hand][neighbour]
                    if self._forms[1 - hand][neighbour] is Form.ARM:
                        start, end = walls[hand][stack.beside[1 - hand][neighbour]], start
                    onward, between = 1 if hand == RIGHT else -1, xs[walls[hand][v]]
                    yield (v, hand, form), v, neighbour, onward * (between - xs[start])
                    yield (v, hand, form), above, neighbour, onward * (xs[end] - between)

    def polygons(self, xs: Mapping[int, float], ys: Sequence[float]) -> list[Polygon]:
        """Each room's corners, counterclockwise."""
        rows: list[list[Column]] = [[] for _ in self.stack.order]
        for column in sorted(self.parts, key=lambda column: xs[column.left]):
            rows[column.room].append(column)
        return [
            (
                (xs[row[0].left], ys[row[0].bottom]),
                (xs[row[-1].right], ys[row[0].bottom]),
                *((xs[wall], ys[own.top]) for own in row[::-1] for wall in (own.right, own.left)),
            )
            for row in rows
        ]
