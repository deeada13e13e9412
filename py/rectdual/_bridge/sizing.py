"""Sized floorplans and cartograms for the page: searched in slices, remembered, and adjusted."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from time import monotonic

from rectdual._api.cartograms import Regions
from rectdual._api.floorplans import brief_of, floorplan
from rectdual._bridge.joinery import edited, grips
from rectdual._bridge.messages import Message, graph_of, options_of
from rectdual._bridge.stored_plans import as_like, stored_rooms, unchanged_plan, whole_plan
from rectdual._model.graphs import AnyGraph
from rectdual._model.map_values import color_choices
from rectdual._model.plan import Plan
from rectdual._model.walls import Wall
from rectdual._pictures.map_colors import coloring_of
from rectdual._plane.numbered import NumberedGraph
from rectdual._sizing.adjusting import handles
from rectdual._sizing.fit.preview import preview
from rectdual._sizing.goals import Goals
from rectdual._sizing.joinery.placing import apertures_of
from rectdual._sizing.judging import keeps_promises
from rectdual._sizing.measures import USUAL_ASPECT, measures_of
from rectdual._sizing.report import sized_plan
from rectdual._sizing.search import Search
from rectdual._sizing.sized import Sized
from rectdual._sizing.variety import alternatives

_MOST_ROOMS_SEARCHED_FIRST, _FIRST_SLICE = 12, 0.012
_SHORT_SLICE, _LONG_SLICE, _EDITING, _BETWEEN_PLANS = 0.005, 0.04, 1, 0.6
"""In seconds. An edit waits for the running slice, so slices are short while another is likely."""
_IDLE_SLICE = 0.015
"""For the other plans, which an edit should hardly wait for."""
_MOST_ROOMS_HANDLED = 300
_REMEMBERED = 4
_STALE = "The walls that you moved no longer suit the graph, so the plan was made afresh."

Present = Callable[[Plan, Sequence[Wall] | None], Message]
"""For a plan, and the walls between its rooms if they are known."""
_Reply = Callable[[Sized, bool], Message]
"""For a layout, and whether that is only a preview."""


@dataclass
class _Running:
    token: int
    search: Search
    shown: Sized
    reply: _Reply
    graph: NumberedGraph
    began_at: float = field(default_factory=monotonic)
    shown_at: float = field(default_factory=monotonic)


@dataclass
class _Strip:
    """The plans of ``floorplans`` for one search, as far as they are known."""

    search: Search
    further: Iterator[Sized | None]
    known: list[Sized] = field(default_factory=list)


_searches: dict[str, Search] = {}
_running: list[_Running] = []
_strip: list[_Strip] = []
_tokens = count(1)


def solve_floorplan(graph: AnyGraph, options: Message, present: Present) -> Message:
    """The reply for a floorplan. If ``progressive``, a sized one may be refined afterwards."""
    numbered, kept = NumberedGraph(graph), None

    def reply(rooms: Sized, is_preview: bool = False) -> Message:
        assert goals
        is_draft = not is_preview and not keeps_promises(goals, rooms)
        is_handled = goals.brief.count <= _MOST_ROOMS_HANDLED and not (is_preview or is_draft)
        movable = handles(goals, rooms) if is_handled else []
        placed = apertures_of(goals, rooms)
        apertures = edited(numbered, rooms.rooms, placed, options.get("joinery"))
        plan = sized_plan(numbered, goals, rooms, apertures.values())
        if rooms is fixed:  # The user's walls, not any limit, are why areas are off.
            plan = replace(plan, unmet=tuple(u for u in plan.unmet if u.limit != "area"))
        message = {
            **present(plan, rooms.walls),
            "handles": [handle._asdict() for handle in movable],
        }
        if is_handled and plan.walls:
            reveal = max(plan.walls[0] / 2, plan.walls[1])
            message["grips"] = grips(numbered, rooms.rooms, apertures, reveal)
            message["asked"] = as_like(numbered, goals, rooms)["asked"]
        if options.get("fixed") and rooms is not fixed:
            message["notes"] = [*message["notes"], _STALE]
        if goals.measures.is_building:
            message.update(is_building=True, is_draft=is_draft)
            # An entrance that is marked but cannot be built is among the unmet limits.
            is_marked = any(room.entrance for room in goals.measures.rooms)
            has_way_in = is_marked or any(own.kind == "entrance" for own in placed)
            message["lacks_way_in"] = not (has_way_in or is_draft)
        if goals.measures.is_building or rooms is kept:
            message["like"] = as_like(numbered, goals, rooms)
        return message

    with numbered.naming_refusals():
        if not (goals := _goals_of(numbered, options, options.get("like"))):
            return present(floorplan(graph, **_switches(options), sized=False), None)
        if fixed := whole_plan(numbered, goals, options.get("fixed")):
            return {**reply(fixed), "fixed": True, "search": None}
        if kept := unchanged_plan(numbered, goals, options.get("like")):
            return {**reply(kept), "search": None}
        return _searched(numbered, goals, options, reply)


def solve_cartogram(graph: AnyGraph, options: Message, present: Present) -> Message:
    """Likewise. The page stores what a search has ``found``, so that it is not made again."""
    regions = Regions(graph, options.get("color"))
    drawn, goals = regions.drawn, regions.goals

    def shown(sized: Sized) -> Message:
        plan = regions.plan(sized)
        fills = list(zip(drawn.ids, coloring_of(plan).fills, strict=True))
        return {**present(plan, sized.walls), "regions": fills, "colors": color_choices(graph)}

    def reply(sized: Sized, _is_preview: bool) -> Message:
        return {**shown(sized), "found": as_like(drawn, goals, sized)}

    with drawn.naming_refusals():
        kept = whole_plan(drawn, goals, options.get("fixed"))
        if kept := kept or unchanged_plan(drawn, goals, options.get("found")):
            return {**shown(kept), "search": None}
        return _searched(drawn, goals, options, reply)


def _searched(graph: NumberedGraph, goals: Goals, options: Message, reply: _Reply) -> Message:
    search, early = _search_for(goals), None
    if options.get("progressive"):
        early = _first_look(search)
    else:
        search.advance()
    shown = early or search.best()
    if options.get("aside"):  # The search that the page is following keeps its token.
        return reply(shown, shown is early)
    _running[:] = [_Running(next(_tokens), search, shown, reply, graph)]
    return {**reply(shown, shown is early), **_progress()}


def _first_look(search: Search) -> Sized | None:
    """Search for a moment, or give a preview to show until the search has something better."""
    goals = search.goals
    if search.has_plan:
        return None
    is_large = goals.brief.count > _MOST_ROOMS_SEARCHED_FIRST
    if is_large and not goals.measures.is_building and (early := preview(goals)):
        return early
    search.advance(seconds=_FIRST_SLICE)
    return None


def refine(request: Message) -> Message:
    """One more slice of the newest search, and its plan if that is a new one."""
    if not _running or _running[0].token != request["token"]:
        return {"search": None, "lost": True}
    (running,) = _running
    search = running.search
    with running.graph.naming_refusals():
        is_editing = monotonic() < running.began_at + _EDITING
        search.advance(seconds=_SHORT_SLICE if is_editing else _LONG_SLICE)
        is_due = search.is_done or monotonic() > running.shown_at + _BETWEEN_PLANS
        if (best := search.best()) is running.shown or not (is_due or _mends(running, best)):
            return _progress()
    reply = running.reply(best, False)
    running.shown, running.shown_at = best, monotonic()
    return {**reply, **_progress()}


def _mends(running: _Running, best: Sized) -> bool:
    goals = running.search.goals
    was_draft = goals.measures.is_building and not keeps_promises(goals, running.shown)
    return was_draft and keeps_promises(goals, best)


def plans(request: Message) -> Message:
    """A slice of work towards the plan at ``index`` in ``floorplans``. Ask again for more."""
    numbered, options = NumberedGraph(graph_of(request)), options_of(request)
    deadline = monotonic() + _IDLE_SLICE
    with numbered.naming_refusals():
        if not (goals := _goals_of(numbered, options)):
            return {"plan": None, "is_last": True}
        search = _search_for(goals)
        if not search.is_done:
            search.advance(seconds=_IDLE_SLICE)
            return {"plan": None, "is_last": False}
        if not _strip or _strip[0].search is not search:
            _strip[:] = [_Strip(search, alternatives(search), [search.best()])]
    (strip,) = _strip
    if len(strip.known) <= request["index"]:
        for sized in strip.further:
            strip.known += [sized] if sized else []
            if sized or monotonic() > deadline:
                return {"plan": None, "is_last": False}
        return {"plan": None, "is_last": True}
    sized = strip.known[request["index"]]
    return {"plan": {"like": as_like(numbered, goals, sized)}, "is_last": False}


def _goals_of(graph: NumberedGraph, options: Message, like: object = None) -> Goals | None:
    """None for a plan on the grid."""
    if (sized := options.get("sized")) is False:
        return None
    cap = options.get("max_aspect") or USUAL_ASPECT
    measures = measures_of(
        graph, options.get("size"), cap, options.get("outline"), options.get("walls")
    )
    if not (sized or measures.are_given):
        return None
    brief = brief_of(graph, **_switches(options))
    return Goals(brief, measures, stored_rooms(graph, like) if measures.is_building else {})


def _switches(options: Message) -> Message:
    return {key: bool(options.get(key)) for key in ("gaps", "drop_edges")}


def _progress() -> Message:
    token, search = _running[0].token, _running[0].search
    return {"search": None if search.is_done else {"token": token, "share": search.share}}


def _search_for(goals: Goals) -> Search:
    """Names, colours and styles do not matter to a search, so one outlives changes to them."""
    key = repr((type(goals), goals.brief, goals.measures, goals.earlier))
    _searches[key] = _searches.pop(key) if key in _searches else Search(goals)
    for old in list(_searches)[:-_REMEMBERED]:
        del _searches[old]
    return _searches[key]
