"""What a layout fails to give, read off its geometry, whichever source it came from."""

from collections.abc import Iterator, Sequence
from math import fsum
from typing import NamedTuple

from rectdual._floorplans.brief import ANY_SIDE
from rectdual._model.shapes import Polygon, bounding_box, box_polygon, polygon_area, slabs
from rectdual._model.walls import shared_walls
from rectdual._plane.graph import EAST, NORTH, SOUTH, WEST
from rectdual._sizing.goals import Goals
from rectdual._sizing.sized import Sized

CLOSE_ENOUGH = 0.02
"""An area error that is no fault."""
_NEARLY = 1 - 1e-10
_SQUARE = 1.001
_TIGHT_WALL = 0.007
_BROKEN = 1000


class Fault(NamedTuple):
    """A limit that one room or a pair misses, and how much that counts."""

    limit: str
    rooms: tuple[int, ...]
    weight: float

    @property
    def is_fatal(self) -> bool:
        """Whether it breaks a promise, so that the layout must not be a result."""
        return self.weight >= _BROKEN


def faults(goals: Goals, sized: Sized) -> list[Fault]:
    """All that a layout misses."""
    return [
        *_of_contacts(goals, sized),
        *_of_outer_walls(goals, sized),
        *_of_shapes(goals, sized.rooms),
        *(
            Fault("area", (v,), min(10 * error, 1 + error / (1 + error)))
            for v, error in enumerate(area_errors(goals, sized.rooms))
            if error > CLOSE_ENOUGH
        ),
    ]


def shortfall(goals: Goals, sized: Sized) -> float:
    """The weight of all faults: 0 for a layout that meets the brief."""
    return fsum(fault.weight for fault in faults(goals, sized))


def keeps_promises(goals: Goals, sized: Sized) -> bool:
    """Whether a layout may be a result."""
    return not any(fault.is_fatal for fault in faults(goals, sized))


def shortest_wall(goals: Goals) -> float:
    """The least that an edge's wall can be and still be seen. A given frame may force it lower."""
    return goals.scale * (_TIGHT_WALL if goals.measures.size else goals.thinnest)


def area_errors(goals: Goals, rooms: Sequence[Polygon]) -> list[float]:
    """Each room's distance from the area that it can have; 0 if it was given none."""
    if not any(goals.is_given):
        return [0] * len(rooms)
    areas = list(map(polygon_area, rooms))
    factor = fsum(areas) / fsum(n.area for n in goals.needs) if goals.measures.size else 1
    return [
        abs(area / (needs.area * factor) - 1) if needs.is_given else 0
        for area, needs in zip(areas, goals.needs, strict=True)
    ]


def thinnest_part(room: Polygon) -> float:
    """The shortest way straight across a room."""
    if len(room) == 4:
        (x0, y0), _, (x1, y1), _ = room
        return min(abs(x1 - x0), abs(y1 - y0))
    rows, columns = slabs(room)
    return min(*(c - a for a, _, c, _ in rows), *(d - b for _, b, _, d in columns))


def outer_walls(goals: Goals, sized: Sized) -> list[list[float]]:
    """Each room's longest outer wall that faces each side, and then ``ANY_SIDE``."""
    outline = goals.measures.outline or box_polygon((0, 0, sized.width, sized.height))
    longest = [[0.0] * (ANY_SIDE + 1) for _ in sized.rooms]
    beyond = len(sized.rooms)
    # Clockwise, the outline is the boundary of all that lies outside.
    for wall in shared_walls([*sized.rooms, outline[::-1]]):
        if beyond in (wall.low, wall.high):
            sides = (EAST, WEST) if wall.is_vertical else (NORTH, SOUTH)
            length = wall.end[0] - wall.start[0] + wall.end[1] - wall.start[1]
            own = longest[min(wall.low, wall.high)]
            for side in (sides[wall.low == beyond], ANY_SIDE):
                own[side] = max(own[side], length)
    return longest


def _of_contacts(goals: Goals, sized: Sized) -> Iterator[Fault]:
    brief, longest = goals.brief, sized.contacts
    may_drop = brief.drop_edges and goals.measures.is_building
    sliver = shortest_wall(goals) * 0.8
    for edge in brief.edges:
        if (length := longest.get(edge)) is None:
            yield Fault("edge", edge, 20 if may_drop else _BROKEN)
        elif length < goals.doors.get(edge, 0) * _NEARLY:
            yield Fault("door", edge, 10 if may_drop else _BROKEN)
        elif length < sliver:
            yield Fault("sliver", edge, 5)
    for pair in sorted(longest.keys() - goals.edges - brief.dropped):
        if brief.gaps or pair in brief.apart:
            yield Fault("apart", pair, _BROKEN)


def _of_outer_walls(goals: Goals, sized: Sized) -> Iterator[Fault]:
    if not (goals.brief.outside or goals.measures.is_building):
        return
    for v, (longest, needs) in enumerate(zip(outer_walls(goals, sized), goals.needs, strict=True)):
        if v in goals.brief.outside and not longest[goals.brief.outside[v]]:
            yield Fault("outside", (v,), _BROKEN)
        if longest[ANY_SIDE] < needs.entrance * _NEARLY:
            yield Fault("entrance", (v,), 5)
        if longest[ANY_SIDE] < needs.window * _NEARLY:
            yield Fault("daylight", (v,), 3)


def _of_shapes(goals: Goals, rooms: Sequence[Polygon]) -> Iterator[Fault]:
    for v, (room, needs) in enumerate(zip(rooms, goals.needs, strict=True)):
        x0, y0, x1, y1 = bounding_box(room)
        short, long = min(x1 - x0, y1 - y0), max(x1 - x0, y1 - y0)
        if long > short * max(needs.max_aspect / _NEARLY, _SQUARE):
            yield Fault("max_aspect", (v,), 2)
        thinnest = body = short
        if len(room) > 4:
            thinnest = thinnest_part(room)
            body = max(min(c - a, d - b) for cut in slabs(room) for a, b, c, d in cut)
        if thinnest < needs.min_side * _NEARLY:
            yield Fault("min_side", (v,), _BROKEN)
        elif thinnest < needs.passage * _NEARLY:
            yield Fault("width", (v,), 6 - 5 * thinnest / needs.passage)
        elif body < needs.width * _NEARLY and not needs.min_side:
            yield Fault("width", (v,), 0.5)
        if goals.measures.is_building and len(room) > goals.most_corners(v):
            yield Fault("shape", (v,), 1)
