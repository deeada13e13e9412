"""Requests for a result, and for what to offer when there is none."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, combinations
from typing import Any

from rectdual._api.floorplans import floorplan
from rectdual._api.kinds import KINDS, OPTIONS, Kind
from rectdual._bridge.messages import Message, graph_of, on_the_grid, options_of
from rectdual._bridge.sizing import solve_cartogram, solve_floorplan
from rectdual._model.drawing import Drawing
from rectdual._model.errors import InputError, NotDrawable
from rectdual._model.graphs import AnyGraph
from rectdual._model.plan import Plan
from rectdual._model.walls import Wall, shared_walls
from rectdual._pictures.drawing_scene import drawing_view
from rectdual._pictures.styles import plan_view
from rectdual._plane.numbered import NumberedGraph
from rectdual._reading.node_link import from_document
from rectdual._sizing.measures import measures_of
from rectdual._writing.summary import describe_changes


def solve(request: Message) -> Message:
    """A result as data and as SVG, with the place in the picture of each wall or edge."""
    kind, options = kind_of(request), options_of(request)
    graph, notes = from_document(request["graph"])
    is_outside = (data.get("outside") for _, data in graph.nodes(data=True))
    names_wishes = kind.takes_wishes or options.get("exact_areas")
    if not names_wishes and (graph.graph.get("apart") or any(is_outside)):
        notes.append("Outside rooms and pairs to keep apart count only in the floorplan.")

    def present(result: Plan | Drawing, walls: Sequence[Wall] | None = None) -> Message:
        picture = _picture(graph, result, walls, options)
        return {"result": result.to_dict(), "notes": notes, **picture}

    if kind is KINDS["floorplan"]:
        return solve_floorplan(graph, options, present)
    if kind.is_map:
        return solve_cartogram(graph, options, present)
    if kind is KINDS["dual"]:
        from rectdual._bridge.exploring import explored_dual

        plan, more = explored_dual(graph, options)
        return {**present(plan), **more}
    return present(kind.make(graph, options))


def _picture(
    graph: AnyGraph, result: Plan | Drawing, walls: Sequence[Wall] | None, options: Message
) -> Message:
    if isinstance(result, Plan):
        style, paper = options.get("style") or "diagram", options.get("paper") or "A4"
        svg = result.to_svg(overlay=options.get("overlay"), style=style, paper=paper)
        view = plan_view(result, style, paper)
        walls = walls or shared_walls([room.polygon for room in result.rooms])
        links = [[u, v, *view.point(start), *view.point(end)] for u, v, start, end in walls]
    else:
        view, svg = drawing_view(result), result.to_svg()
        number = {vertex: index for index, vertex in enumerate(graph)}
        links = [
            [number[edge.source], number[edge.target], *chain(*map(view.point, edge.points))]
            for edge in result.edges
        ]
    picture: Message = {
        "svg": svg,
        "walls": links,
        "summary": describe_changes(result) if isinstance(result, Plan) else "",
    }
    if isinstance(result, Plan) and result.is_sized and not result.legend:
        picture.update(origin=view.point((0, 0)), unit=view.x_unit)
    return picture


def alternatives(request: Message) -> Message:
    """After a refusal: the same kind with fewer demands, and the other kinds, where they exist."""
    graph, refused, options = graph_of(request), kind_of(request), options_of(request)
    found = []
    for name, kind in sorted(KINDS.items(), key=lambda item: item[1] is not refused):
        if name == "rectilinear" or kind.is_map:  # The floorplan stands for them.
            continue
        attempts = _relaxations(graph, kind, options)
        if kind is refused and is_building(graph, kind, options):
            next(attempts)  # Its search has just failed, though the grid may have a plan.
        for attempt in attempts:
            with suppress(NotDrawable, InputError):
                # Without a frame to fit in, sizes are hardly ever refused, and need no search.
                is_framed = attempt.get("size") or attempt.get("outline")
                is_searched = is_framed and attempt.get("sized") is not False
                if not kind.draws_any_graph or attempt.get("outer"):
                    kind.make(graph, attempt if is_searched else on_the_grid(attempt))
                found.append({"kind": name, "options": attempt})
                break
    repair = _edges_to_add(graph, options) if refused is KINDS["dual"] else []
    return {"alternatives": found, "add_edges": repair}


def kind_of(request: Message) -> Kind:
    """The kind of result that a request asks for."""
    if request["kind"] not in KINDS:
        raise InputError(f"This release cannot draw a {request['kind']!r:.40}.")
    return KINDS[request["kind"]]


def is_building(graph: AnyGraph, kind: Kind, options: Message) -> bool:
    """Whether the layout comes from the search for a building, and not from the grid."""
    if kind is KINDS["floorplan"] and options.get("sized") is not False:
        with suppress(InputError):
            return measures_of(NumberedGraph(graph), None, None, options.get("outline")).is_building
    return False


def _relaxations(graph: AnyGraph, kind: Kind, options: Message) -> Iterator[Message]:
    """The options that a kind takes, and then fewer and fewer of them."""
    from rectdual._api.drawings import fixes_embedding

    given = {key: options[key] for key in kind.keywords if options.get(key) is not None}
    demands = [key for key in given if given[key] and OPTIONS[key].is_demand and OPTIONS[key].mend]
    for count in range(len(demands) + 1):
        for dropped in combinations(demands, count):
            yield {key: value for key, value in given.items() if key not in dropped}
    if "outer" in kind.keywords:
        yield {"outer": []}
    if "any_embedding" in kind.keywords and fixes_embedding(graph):
        yield {**given, "any_embedding": True}
        if given:
            yield {"any_embedding": True}
    if "drop_edges" in kind.keywords:
        yield {**given, "drop_edges": True}


def _edges_to_add(graph: AnyGraph, options: Message) -> list[Any]:
    """Edges that give the graph a dual with these options; none if the floorplan finds none."""
    with suppress(NotDrawable, InputError):
        plan = floorplan(graph, sized=False)
        repaired = graph.copy()
        repaired.add_edges_from(plan.extra)
        KINDS["dual"].make(repaired, options)
        return list(plan.extra)
    return []
