"""The options of a directive or fence, which are named as the element's attributes are."""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from rectdual._api.kinds import KINDS, OPTIONS, Option
from rectdual._docsites import exercises
from rectdual._model.errors import InputError
from rectdual._model.refusal import listing

_OF_THE_VIEW = {"kind": Option("choice", tuple(KINDS), attribute="kind"), **OPTIONS}
_KEYS = {option.attribute: key for key, option in _OF_THE_VIEW.items() if option.attribute}
_OF_THE_ELEMENT = {
    "editable": Option("switch"),
    "steps": Option("switch"),
    "theme": Option("choice", ("auto", "light", "dark")),
    "show": Option("choice", ("both", "result")),
    "start": Option("choice", ("click", "visible")),
}
_WANTED = {
    "name": "the name of a property",
    "ratio": "a number from 1 up",
    "size": "a width and a height",
    "walls": "the thickness of outer and of inner walls, as in 0.3 0.12",
    "polygon": "points, as in 0,0 8,0 8,5 0,5",
}
NAMES = (*_KEYS, *_OF_THE_ELEMENT, *exercises.NAMES)


def parsed(given: Mapping[str, str | None]) -> tuple[dict[str, Any], dict[str, str]]:
    """What is stored with the graph as its view, and what the element is told.

    Every option is checked, but for those of an exercise, which depend on the graph.
    One with no value is a switch that is on.
    """
    view, attributes = {}, {"start": "click"}
    for name, text in given.items():
        if name in _KEYS:
            view[_KEYS[name]] = _value(name, _OF_THE_VIEW[_KEYS[name]], text)
        elif name in exercises.NAMES:
            attributes[name] = " ".join((text or "").split())
            if not attributes[name]:
                raise InputError(f"{name} needs a value.")
        elif name not in _OF_THE_ELEMENT:
            raise InputError(f"There is no option {name!r:.40}. There are {listing(NAMES, 99)}.")
        elif value := _value(name, _OF_THE_ELEMENT[name], text):
            attributes[name] = "" if value is True else value
    return view, attributes


def _value(name: str, option: Option, given: str | None) -> Any:
    text = (given or "").strip()
    if option.value == "switch":
        return _one_of(name, text.lower() or "true", ("true", "false")) == "true"
    if option.value == "choice":
        return _one_of(name, text, option.choices)
    if option.value == "name" and text:
        return text
    words = [word.strip() for word in text.split("," if "," in text else None)]
    if option.value == "vertices":
        return words
    with suppress(ValueError):
        if option.value == "polygon":
            points = [[float(x), float(y)] for x, y in (pair.split(",") for pair in text.split())]
            if points and all(math.isfinite(c) for point in points for c in point):
                return points
        numbers = [number for number in map(float, words) if 0 < number < math.inf]
        if option.value in ("size", "walls") and len(numbers) == len(words) == 2:
            return numbers
        if option.value == "ratio" and len(numbers) == len(words) == 1 and numbers[0] >= 1:
            return numbers[0]
    raise InputError(f"{name} must be {_WANTED[option.value]}, not {text!r:.40}.")


def _one_of(name: str, text: str, choices: tuple[str, ...]) -> str:
    if text not in choices:
        raise InputError(f"{name} must be one of {', '.join(choices)}; not {text!r:.40}.")
    return text
