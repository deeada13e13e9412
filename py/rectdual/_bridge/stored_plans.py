"""Plans in a document: ``fixed`` with moved walls, ``like`` to stay near, a map's ``found``."""

import json
from contextlib import suppress
from hashlib import sha256
from typing import Any

from rectdual._bridge.messages import Message
from rectdual._model.graphs import as_id
from rectdual._model.positions import is_number
from rectdual._model.shapes import Polygon, from_least
from rectdual._plane.numbered import NumberedGraph
from rectdual._sizing.adjusting import is_room, still_holds
from rectdual._sizing.goals import Goals
from rectdual._sizing.maps import MapGoals
from rectdual._sizing.sized import Sized

_MALFORMED = (TypeError, ValueError, KeyError)


def stored_rooms(graph: NumberedGraph, stored: Any) -> dict[int, Polygon]:
    """The rooms of a stored plan that the graph still has; none if it is damaged."""
    with suppress(*_MALFORMED):
        polygons = {as_id(v): from_least([(x, y) for x, y in own]) for v, own in stored["rooms"]}
        numbers = (c for room in polygons.values() for point in room for c in point)
        if all(is_number(c) and c >= 0 for c in numbers) and all(map(is_room, polygons.values())):
            return {v: polygons[name] for v, name in enumerate(graph.ids) if name in polygons}
    return {}


def whole_plan(graph: NumberedGraph, goals: Goals, stored: Any) -> Sized | None:
    """A stored plan, if it has just this graph's rooms and keeps every promise."""
    rooms = stored_rooms(graph, stored)
    with suppress(*_MALFORMED):
        sized = Sized(stored["width"], stored["height"], list(rooms.values()))
        is_whole = len(rooms) == len(graph) == len(stored["rooms"])
        if is_whole and all(is_number(c) and 0 < c < 1e100 for c in sized.size):
            return sized if still_holds(goals, sized) else None
    return None


def unchanged_plan(graph: NumberedGraph, goals: Goals, like: Any) -> Sized | None:
    """The plan of ``like``, if nothing that it was made for has changed since."""
    is_same = isinstance(like, dict) and like.get("asked") == _digest(goals)
    return whole_plan(graph, goals, like) if is_same else None


def as_like(graph: NumberedGraph, goals: Goals, sized: Sized) -> Message:
    """What the page stores to get this plan again, or a similar one after an edit."""
    rooms = list(zip(graph.ids, sized.rooms, strict=True))
    return {"width": sized.width, "height": sized.height, "rooms": rooms, "asked": _digest(goals)}


def _digest(goals: Goals) -> str:
    """Of the brief, but for a building's sketch. Documents hold this, so it must stay as it is."""
    brief, measures = goals.brief, goals.measures
    asked: list[Any] = [
        [
            [r.area, r.min_side, r.max_aspect, r.type, r.entrance, r.daylight, r.bends]
            for r in measures.rooms
        ],
        [sorted(brief.edges), sorted(brief.apart), sorted(brief.outside.items()), brief.gaps],
        [sorted(measures.doors.items()), measures.size, measures.outline],
        [measures.max_aspect, measures.units],
    ]
    if isinstance(goals, MapGoals):
        asked.append(brief.sketch)
    return sha256(json.dumps(asked).encode()).hexdigest()[:12]
