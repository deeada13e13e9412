"""Requests that explore the duals of a graph. A *layout* is a list of [id, box]."""

import hashlib
from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from rectdual._api import transformations
from rectdual._api.duals import labeled_dual, turned_upright
from rectdual._bridge.messages import Message, graph_of, options_of
from rectdual._duals.coordinates import place_rectangles
from rectdual._duals.dualizable import Dualizable, Labeled
from rectdual._duals.hints import sketch_hint
from rectdual._duals.lattice import Lattice, Turning, turn_edges, turned
from rectdual._model.errors import InputError, NotDrawable
from rectdual._model.graphs import AnyGraph, as_id
from rectdual._model.plan import Plan
from rectdual._model.positions import is_number
from rectdual._model.shapes import Box, RealBox, box_polygon
from rectdual._pictures.styles import plan_view
from rectdual._plane.numbered import NumberedGraph

_COUNTING_WORK = 12_000
_MOST_SHOWN = 60


def explored_dual(graph: AnyGraph, options: Message) -> tuple[Plan, Message]:
    """The dual that the options describe, and what the page needs to move on from it."""
    numbered = NumberedGraph(graph)
    framed, side = labeled = _labeled(numbered, options, options.get("compact"))
    boxes = place_rectangles(framed, side)
    plan = numbered.plan(map(box_polygon, boxes))
    more = _entry(numbered, boxes, labeled)
    if options.get("flips"):
        lattice, view = Lattice(framed, side), plan_view(plan)
        more["centres"] = [view.point(((a + c) / 2, (b + d) / 2)) for a, b, c, d in boxes]
        more["flips"] = [
            {"cycle": cycle, "step": step}
            for step in (1, -1)
            for cycle in lattice.four_cycles(lattice.flips(side, step))
        ]
    return plan, more


def move(request: Message) -> Message:
    """The layout after a flip, a jump to one end of the lattice, or compaction."""
    graph, wanted = NumberedGraph(graph_of(request)), request["move"]
    framed, side = _labeled(graph, options_of(request), wanted.get("compact"))
    if "end" in wanted:
        side = turned(side, Turning(framed, side).extreme(wanted["end"]))
    elif "flip" in wanted:
        lattice = Lattice(framed, side)
        groups = lattice.flips(side, wanted["step"])
        cycles = list(map(sorted, lattice.four_cycles(groups)))
        if sorted(wanted["flip"]) not in cycles:
            raise InputError("Those four rooms are no longer an alternating cycle.")
        turn_edges(
            side, lattice.groups[groups[cycles.index(sorted(wanted["flip"]))]], wanted["step"]
        )
    return _entry(graph, place_rectangles(framed, side), (framed, side))


def layouts(request: Message) -> Message:
    """How many layouts there are, within a budget, and a spread of them."""
    graph = NumberedGraph(graph_of(request))
    pinned = graph.corners(options_of(request).get("corners"))
    most = max(12, _COUNTING_WORK // len(graph))
    with graph.naming_refusals():
        every = Dualizable(graph.neighbours).every_labeling(pinned)
        found = [(framed, list(side)) for framed, side in islice(every, most + 1)]
    count = min(most, len(found))
    hint = sketch_hint(graph.sketch)
    shown = min(count, _MOST_SHOWN)
    picks = (found[k * count // shown] for k in range(shown))
    entries = [_entry(graph, turned_upright(place_rectangles(*p), pinned, hint), p) for p in picks]
    return {"count": count, "more": len(found) > most, "layouts": entries}


def transform(request: Message) -> Message:
    """The edges that a transformation adds or removes, in order."""
    graph, fixed = graph_of(request), request.get("fixed") or ()
    if request["how"] == "maximal":
        return {"steps": transformations.maximal_steps(graph, avoid=fixed)}
    biconnected = request.get("biconnected", True)
    return {"steps": transformations.irreducible_steps(graph, keep=fixed, biconnected=biconnected)}


def marks(request: Message) -> Message:
    """What can be pointed out in the graph. A list is empty if it does not apply."""
    graph, biconnected = graph_of(request), request.get("biconnected", True)

    def listed(function: Callable[..., list[Any]], **keywords: bool) -> list[Any]:
        with suppress(NotDrawable):
            return function(graph, **keywords)
        return []

    return {
        "addable": listed(transformations.addable_edges),
        "removable": listed(transformations.removable_edges, biconnected=biconnected),
        "shortcuts": listed(transformations.shortcuts),
        "paths": listed(transformations.corner_implying_paths),
    }


def _labeled(graph: NumberedGraph, options: Message, compact: str | None) -> Labeled:
    earlier = _boxes(options.get("layout") or [])
    return labeled_dual(graph, graph.corners(options.get("corners")), earlier, compact)


def _boxes(layout: Any) -> dict[Hashable, RealBox]:
    with suppress(TypeError, ValueError):
        boxes = {as_id(vertex): (a, b, c, d) for vertex, (a, b, c, d) in layout}
        if all(is_number(c) for box in boxes.values() for c in box):
            return boxes
    raise InputError("The stored layout is damaged: each room needs four numbers.")


def _entry(graph: NumberedGraph, boxes: Sequence[Box], labeled: Labeled) -> Message:
    """A layout, and a key that its rotations and mirror images share."""
    framed, side = labeled
    pairs = sorted(
        (framed.tail(h), v, side[h])
        for h, v in enumerate(framed.head)
        if framed.tail(h) < v < len(graph)
    )
    forms = (bytes(sign * (d - pairs[0][2]) % 4 for _, _, d in pairs) for sign in (1, -1))
    return {
        "layout": list(zip(graph.ids, boxes, strict=True)),
        "key": hashlib.sha256(min(forms)).hexdigest()[:16],
    }
