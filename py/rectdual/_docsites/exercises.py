"""What an exercise may ask. The element judges the answers, in web/src/exercises/rules.js."""

import re
from collections.abc import Mapping

from rectdual._api.kinds import KINDS
from rectdual._model.errors import InputError
from rectdual._model.graphs import AnyGraph, vertices_called
from rectdual._model.refusal import listing

_PLANS = tuple(name for name, kind in KINDS.items() if kind.makes == "plan")
_YIELDING = ("floorplan", "cartogram", "rectilinear")
"""The plans that add contacts and bend rooms where a dual would refuse."""

GOALS = {
    "drawn": tuple(KINDS),
    "refused": tuple(name for name in KINDS if name != "orthogonal"),
    "faithful": _YIELDING,
    "bent": (*_YIELDING, "orthogonal"),
    "unbent": (*_YIELDING, "orthogonal"),
    "uncrossed": ("orthogonal",),
    "above": _PLANS,
}
"""The kinds for which each goal has a meaning. After an edit, run `python -m tools.kind_table`."""

NAMES = ("goal", "edits", "task", "hint")
_EDIT = re.compile(r"(add|remove)(\s+[0-9]+)?|move", re.IGNORECASE)


def check_exercise(attributes: Mapping[str, str], graph: AnyGraph, kind: str) -> None:
    """Refuse when the documentation is built what the element would refuse in front of a reader."""
    if "goal" not in attributes:
        if given := [name for name in NAMES if name in attributes]:
            raise InputError(f"{given[0]} is part of an exercise, which needs a goal too.")
        return
    goal, rest = [*attributes["goal"].split(maxsplit=1), ""][:2]
    names = [name.strip() for name in rest.split("," if "," in rest else None)]
    goal = goal.lower()
    if goal not in GOALS or len(names) != (2 if goal == "above" else 0):
        choices = f"{', '.join(name for name in GOALS if name != 'above')}, or above and two names"
        raise InputError(f"goal must be one of {choices}; not {attributes['goal']!r:.40}.")
    if kind not in GOALS[goal]:
        raise InputError(f"The goal {goal} is for {listing(GOALS[goal], 99)}, not for {kind}.")
    vertices = vertices_called(graph, names)
    if unknown := [vertex for vertex in vertices if vertex not in graph]:
        raise InputError(f"The goal names {unknown[0]!r:.40}, which is not in the graph.")
    if len(set(vertices)) < len(names):
        raise InputError("The goal above needs two different names.")
    edits = attributes.get("edits", "move")
    if not all(_EDIT.fullmatch(edit.strip()) for edit in edits.split(",")):
        raise InputError(f"edits must be as in 'add 1, remove 2', or move; not {edits!r:.40}.")
