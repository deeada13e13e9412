"""Walls that the user moves by hand: how far each may go, and whether a stored plan still holds."""

from collections.abc import Iterator, Sequence
from math import inf, sqrt
from typing import NamedTuple

from rectdual._floorplans.brief import ANY_SIDE
from rectdual._model.errors import InputError
from rectdual._model.refusal import ring_edges
from rectdual._model.shapes import Polygon, bounding_box, polygon_area
from rectdual._sizing.fit.contacts import contacts_in
from rectdual._sizing.fit.linkage import Linkage
from rectdual._sizing.fit.outlines import FRAME_SIDES, Outlines
from rectdual._sizing.footprint import checked_outline
from rectdual._sizing.goals import Goals
from rectdual._sizing.judging import keeps_promises
from rectdual._sizing.sized import Sized
from rectdual._sizing.voids import voids_within


class Handle(NamedTuple):
    """A wall across ``axis``, the range that it may move in, and the (room, corner) pairs on it."""

    axis: int
    at: float
    least: float
    most: float
    corners: list[tuple[int, int]]


def handles(goals: Goals, sized: Sized) -> list[Handle]:
    """Every inner wall, free as far as all contacts, doors and least sides survive."""
    outlines = Outlines(sized.rooms)
    places = outlines.places(sized.rooms, (sized.width, sized.height, 0, 0))
    linkage = Linkage(contacts_in(sized.rooms, outlines, places, lambda *_: True), goals)
    at = dict(zip(linkage.wall, places, strict=True))
    scale = sqrt(sized.width * sized.height / goals.total)
    least, most = dict.fromkeys(at, -inf), dict.fromkeys(at, inf)
    for low, high, visible, required, _ in (
        *linkage.orders,
        *linkage.separations([at[wall] for wall in range(linkage.count)], inf),
    ):
        distance = max(visible * scale / 2, required)
        least[high] = max(least[high], at[low] + distance)
        most[low] = min(most[low], at[high] - distance)
    outer = {*linkage.frame, *(linkage.wall[s] for s in _on_outline(goals, outlines, places))}
    found: dict[int, Handle] = {}
    for side in range(FRAME_SIDES, len(places)):
        wall, room = linkage.wall[side], outlines.room[side]
        if wall not in outer:
            reach = min(at[wall], least[wall]), max(at[wall], most[wall])
            handle = found.setdefault(wall, Handle(outlines.facing[side] % 2, at[wall], *reach, []))
            first = outlines.sides[room][0]
            handle.corners.extend([(room, side - first), (room, outlines.after[side] - first)])
    return list(found.values())


def _on_outline(goals: Goals, outlines: Outlines, places: Sequence[float]) -> Iterator[int]:
    """The sides that run along the outline, which stays as it is."""
    walls = [bounding_box(side) for side in ring_edges(goals.measures.outline or ((0, 0),))]
    for side in range(FRAME_SIDES, len(places)):
        across, (low, high) = outlines.facing[side] % 2, outlines.ends(side)
        for wall in walls:
            is_in_line = wall[across] == places[side] == wall[across + 2]
            if is_in_line and wall[1 - across] < places[high] and places[low] < wall[3 - across]:
                yield side


def still_holds(goals: Goals, sized: Sized) -> bool:
    """Whether rooms that were placed earlier meet the brief as it now is."""
    if goals.measures.size not in (None, sized.size):
        return False
    voids = voids_within(sized, goals.measures.outline)
    if voids is None or (voids[0] and not goals.brief.gaps and not goals.brief.apart):
        return False
    return keeps_promises(goals, sized)


def is_on_side(room: Polygon, side: int, size: Sequence[float]) -> bool:
    """Whether a room lies on one side of the frame, or on ``ANY_SIDE``."""
    left, bottom, right, top = bounding_box(room)
    is_on = right == size[0], top == size[1], left == 0, bottom == 0
    return any(is_on) if side == ANY_SIDE else is_on[side]


def is_room(polygon: Polygon) -> bool:
    """Whether a polygon is simple, counterclockwise, and turns by a right angle at every corner."""
    try:
        return len(checked_outline(polygon)) == len(polygon) and polygon_area(polygon) > 0
    except InputError:
        return False
