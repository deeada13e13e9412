"""A plan with exact areas under the caller's names, and all that it does not heed."""

from collections.abc import Iterator
from dataclasses import replace

from rectdual._floorplans.brief import outside_rooms
from rectdual._model.plan import Plan, UnmetLimit
from rectdual._model.refusal import listing
from rectdual._plane.numbered import NumberedGraph
from rectdual._sizing.goals import Goals
from rectdual._sizing.joinery.placing import wall_thickness
from rectdual._sizing.measures import Measures
from rectdual._sizing.sized import Sized

_PROMISED = 0.001

_OF_A_ROOM = {
    "min_side": "the least side (min_side) of {}",
    "max_aspect": "the greatest aspect of {}",
    "type": "the type of {}",
    "entrance": "the front door of {}",
    "daylight": "the daylight for {}",
}


def exact_plan(graph: NumberedGraph, goals: Goals, sized: Sized) -> Plan:
    """Contacts and errors are read off the geometry."""
    measures = goals.measures
    touching, uses = sized.contacts.keys(), [(own.area, None, False) for own in measures.rooms]
    plan = graph.plan(sized.rooms, (), touching - goals.edges, goals.edges - touching, uses)
    misses = [
        (limit, own, f"Exact areas do not heed {what}.")
        for limit, own, what in _wishes(graph, measures)
    ]
    far = [v for v, room in enumerate(plan.rooms) if (room.error or 0) > _PROMISED]
    misses.append(("area", far, "The area of {} is too small a share of the whole to be drawn."))
    unmet = tuple(
        UnmetLimit(
            limit,
            sentence.format(listing([graph.name(v) for v in own], most=4)),
            tuple(graph.ids[v] for v in own),
        )
        for limit, own, sentence in misses
        if own
    )
    walls = wall_thickness(goals, sized)
    return replace(plan, is_sized=True, units=measures.units, unmet=unmet, walls=walls)


def _wishes(graph: NumberedGraph, measures: Measures) -> Iterator[tuple[str, list[int], str]]:
    """Each limit of ``floorplan``, the rooms that ask for it, and what it is called."""
    rooms = measures.rooms
    yield "door", sorted({v for pair in measures.doors for v in pair}), "the doors of {}"
    for limit, what in _OF_A_ROOM.items():
        yield limit, [v for v, room in enumerate(rooms) if getattr(room, limit)], what
    yield "shape", [v for v, r in enumerate(rooms) if r.bends is False], "that {} must not bend"
    yield "outside", list(outside_rooms(graph)), "that {} should be on the outer wall"
    apart = graph.pairs(graph.graph.graph.get("apart") or (), "apart")
    yield "apart", sorted({v for pair in apart for v in pair}), "that {} should be kept apart"
