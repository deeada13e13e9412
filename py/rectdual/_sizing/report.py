"""A sized plan under the caller's names, with all that it misses in plain words."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from math import fsum

from rectdual._model.plan import Door, Entrance, Opening, Plan, UnmetLimit, Window
from rectdual._model.refusal import Refusal, listing
from rectdual._model.shapes import bounding_box, box_polygon, polygon_area
from rectdual._plane.numbered import NumberedGraph
from rectdual._plane.search import ordered
from rectdual._sizing.goals import Goals
from rectdual._sizing.joinery.apertures import OUTSIDE, Aperture
from rectdual._sizing.joinery.placing import apertures_of, wall_thickness
from rectdual._sizing.judging import CLOSE_ENOUGH, Fault, faults, thinnest_part
from rectdual._sizing.maps import MapGoals
from rectdual._sizing.sized import Sized
from rectdual._sizing.voids import voids_within

FAR_OFF = 0.1

_MISSES = {
    "edge": ("joins {}", "Remove an edge, or allow drop_edges"),
    "door": ("has a wall for each door of {}", "Narrow or remove a door"),
    "apart": ("keeps {} from touching", "Let them touch"),
    "outside": ("puts {} on the outer wall asked for", "Let a room lie inside"),
    "min_side": ("gives {} the least side (min_side) asked for", "Lower it"),
    "entrance": ("gives {} an outer wall for the front door", "Let another room be the entrance"),
    "daylight": ("gives {} an outer wall for a window", "Remove a door, or set daylight=False"),
    "width": ("makes {} wide enough to use", "Give more area, or set a min_side"),
    "shape": ("gives {} a simple shape", "Remove a door, or set bends to true"),
}
"""For each limit: what no layout was found to do, and what would help."""


def sized_plan(
    graph: NumberedGraph, goals: Goals, sized: Sized, apertures: Iterable[Aperture] | None = None
) -> Plan:
    """Everything here is read off the geometry, so that it is true whatever the search did."""
    measures, ids = goals.measures, graph.ids
    plan = replace(
        bare_plan(graph, goals, sized),
        units=measures.units,
        outline=measures.outline,
        walls=wall_thickness(goals, sized),
        openings=tuple(
            Opening(ids[min(wall[:2])], ids[max(wall[:2])], (wall.start, wall.end))
            for wall in sized.walls
            if measures.openings and ordered(wall.low, wall.high) in measures.openings
        ),
    )
    plan = _with_joinery(plan, apertures_of(goals, sized) if apertures is None else apertures)
    return replace(plan, unmet=tuple(_unmet(graph, goals, plan, faults(goals, sized))))


def bare_plan(graph: NumberedGraph, goals: Goals, sized: Sized) -> Plan:
    """Rooms and voids, and how the walls between the rooms differ from the graph's edges."""
    measures = goals.measures
    voids = voids_within(sized, measures.outline)
    assert voids is not None, "no source lets rooms overlap"
    touching, asked = sized.contacts.keys(), goals.edges | goals.brief.dropped
    # In a given frame, areas are shares of what the voids leave.
    factor = fsum(map(polygon_area, sized.rooms)) / fsum(goals.shares) if measures.size else 1
    uses = [(own.area and own.area * factor, own.type, own.entrance) for own in measures.rooms]
    plan = graph.plan(
        sized.rooms, map(box_polygon, chain(*voids)), touching - asked, asked - touching, uses
    )
    return replace(plan, is_sized=True)


def _with_joinery(plan: Plan, apertures: Iterable[Aperture]) -> Plan:
    doors, windows, entrances = [], [], []
    for own in apertures:
        room = plan.rooms[max(own.wall[:2])].id
        if own.kind == "door":
            doors.append(Door(plan.rooms[own.behind].id, plan.rooms[own.into].id, own.segment))
        elif own.kind == "window":
            windows.append(Window(room, own.segment))
        else:
            entrances.append(
                Entrance(room, own.segment, own.kind == "vehicle", own.into == OUTSIDE)
            )
    entrances.sort(key=lambda entrance: entrance.vehicle)
    return replace(plan, doors=tuple(doors), windows=tuple(windows), entrances=tuple(entrances))


def refusal_of(goals: Goals, nearest: Sized | None) -> Refusal:
    """Why the nearest layout that a search found is no result."""
    broken = [fault for fault in faults(goals, nearest) if fault.is_fatal] if nearest else []
    rooms = _rooms_of(broken, broken[0].limit) if broken else range(goals.brief.count)
    deed, advice = _MISSES[broken[0].limit] if broken else ("holds {}", "Add rooms")
    if isinstance(goals, MapGoals):
        deed, advice = "has just the borders of {}", "Remove a border, or a very small region"
    return Refusal(
        "limits",
        f"No layout was found that {deed}. {advice}{_or_more_space(goals)}.",
        rooms,
        vertices=rooms,
        edges=[(f.rooms[0], f.rooms[1]) for f in broken if f.limit in ("edge", "door")],
    )


def _rooms_of(found: Sequence[Fault], limit: str) -> list[int]:
    return list(dict.fromkeys(v for fault in found if fault.limit == limit for v in fault.rooms))


def _or_more_space(goals: Goals) -> str:
    if not goals.measures.size:
        return ""
    return f", or change the {'outline' if goals.measures.outline else 'size'}"


def _unmet(
    graph: NumberedGraph, goals: Goals, plan: Plan, found: Sequence[Fault]
) -> Iterator[UnmetLimit]:
    def named(limit: str, rooms: list[int], sentence: str) -> UnmetLimit:
        message = sentence.format(listing([graph.name(v) for v in rooms], most=4))
        return UnmetLimit(limit, message, tuple(graph.ids[v] for v in rooms))

    for limit, (deed, advice) in _MISSES.items():
        if (rooms := _rooms_of(found, limit)) and limit != "edge":
            sentence = f"No layout was found that {deed}. {advice}{_or_more_space(goals)}."
            yield named(limit, rooms, sentence)
    thickest = max(goals.measures.walls or [0])
    if buried := [
        v for v, r in enumerate(plan.rooms) if thickest and thinnest_part(r.polygon) <= thickest
    ]:
        yield named(
            "walls", buried, f"Walls of {thickest:g} are as thick as {{}}. Make them thinner."
        )
    caps = sorted({needs.max_aspect for needs in goals.needs})
    if thin := _rooms_of(found, "max_aspect"):
        boxes = [bounding_box(plan.rooms[v].polygon) for v in thin]
        worst = max(max(w / h, h / w) for w, h in ((c - a, d - b) for a, b, c, d in boxes))
        missed = " or ".join(f"{c:g}" for c in sorted({goals.needs[v].max_aspect for v in thin}))
        yield named(
            "max_aspect",
            thin,
            f"No layout was found that keeps {{}} within a greatest aspect of {missed}: "
            f"the thinnest is {worst:.4g} to 1.",
        )
    swollen = [
        v
        for v, room in enumerate(plan.rooms)
        if room.target and goals.min_sides[v] * goals.min_sides[v] > room.target * (1 + 1e-9)
    ]
    if swollen:
        yield named("min_side", swollen, "The least side of {} needs more than the area given.")
    allowed = CLOSE_ENOUGH if goals.measures.is_building else FAR_OFF
    far = [v for v, room in enumerate(plan.rooms) if (room.error or 0) > allowed]
    if far := sorted(set(far) - set(swollen), key=lambda v: (-(plan.rooms[v].error or 0), v)):
        cap = f"an aspect of at most {caps[0]:g}" if len(caps) == 1 else "the proportions"
        kept = ["the adjacencies", *[cap] * (caps[0] < 1e9)]
        kept += ["the least sides"] * any(goals.min_sides) + ["the doors"] * bool(goals.doors)
        sentence = f"The area of {{}} is off by more than {allowed:.0%}, to keep {listing(kept)}."
        yield named("area", far, sentence)
