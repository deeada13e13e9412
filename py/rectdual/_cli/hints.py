"""What would mend a refusal. Each change of flags is tried, so that no hint leads to another."""

from argparse import Namespace
from collections.abc import Iterator, Mapping
from itertools import groupby, islice, product
from typing import Any

from rectdual._api.kinds import KINDS, OPTIONS
from rectdual._cli.arguments import flag_of, kinds_of
from rectdual._cli.making import KEYWORDS, kind_of
from rectdual._cli.trials import Trials
from rectdual._model.refusal import listing

_Flags = Mapping[str, Any]
"""The kind, and those of the options that decide whether a graph can be drawn."""

WITH_CROSSINGS = "`rectdual draw --orthogonal` keeps every edge, in a diagram with crossings."
"""This one needs no trial, since any graph has such a drawing."""

_OPTIONAL = (*(key for key in KEYWORDS if OPTIONS[key].is_demand), "rooms", "parallel")
_EASINGS = {key: easing for key in KEYWORDS if (easing := OPTIONS[key].easing)}
_EASINGS["parallel"] = (True, "keeps repeated edges")


def hints(options: Namespace, trials: Trials, *, is_refusal: bool) -> list[str]:
    """The smallest changes of flags that work, then an orthogonal drawing, and a floorplan."""
    given = {key: vars(options).get(key) for key in ("kind", "rooms", "parallel", *KEYWORDS)}
    given["parallel"] = options.parallel or None
    found = _smallest(options.command, given, trials)
    last_resort = _orthogonal(given, trials) if is_refusal and options.command == "draw" else []
    advice = [_advice(_words(given), _words(flags)) for flags in found + last_resort]
    if found or not is_refusal or options.command == "floorplan":
        return advice
    return advice + _floorplan_hints(given, trials)


def _orthogonal(given: _Flags, trials: Trials) -> list[_Flags]:
    """With the outer face that was asked for, if it can be kept."""
    if kind_of(given).draws_any_graph:
        return []
    plain = {**given, **dict.fromkeys(KEYWORDS), "kind": "orthogonal"}
    return list(islice(filter(trials.works, [{**plain, "outer": given["outer"]}, plain]), 1))


def _floorplan_hints(given: _Flags, trials: Trials) -> list[str]:
    plain = dict.fromkeys(given) | {"kind": "floorplan", "rooms": given["rooms"]}
    found = [plain] if trials.works(plain) else _smallest("floorplan", plain, trials)
    return [
        f"`{' '.join(['rectdual floorplan', *(w for w in _words(flags) if w != '--rooms')])}` "
        "draws a plan of this graph, and says what it changed."
        for flags in found
        if flags["rooms"] == given["rooms"]
    ]


def _smallest(command: str, given: _Flags, trials: Trials) -> list[_Flags]:
    before = _words(given)

    def distance(flags: _Flags) -> int:
        return len(before.keys() ^ _words(flags).keys())

    others = {tuple(_words(flags)): flags for flags in _variations(command, given)}
    for changes, group in groupby(sorted(others.values(), key=distance), key=distance):
        if changes and (found := list(filter(trials.works, group))):
            # Another embedding is a larger change than another outer face.
            lesser = [{**flags, "outer": None} for flags in found if flags["outer"] == []]
            return [
                flags
                for flags in found
                if not (flags["any_embedding"] and {**flags, "any_embedding": None} in lesser)
            ]
    return []


def _variations(command: str, given: _Flags) -> Iterator[_Flags]:
    """Every way to change the kind, leave flags out and add others."""
    choices = {key: [value] for key, value in given.items()}
    # A kind that always works would hide every change that is larger but keeps the lines straight.
    strict = [name for name in kinds_of(command) if not KINDS[name].draws_any_graph]
    if strict and not kind_of(given).draws_any_graph:
        choices["kind"] = strict
    for key in _OPTIONAL:
        choices[key] += [None] * (given[key] is not None)
    kinds = [KINDS[name] for name in choices["kind"]]
    taken = {key for kind in kinds for key in kind.keywords}
    taken |= {"parallel" for kind in kinds if kind.draws_parallel_edges}
    for key in taken & _EASINGS.keys():
        choices[key].append(_EASINGS[key][0])
    for values in product(*choices.values()):
        flags = dict(zip(choices, values, strict=True))
        yield flags | {key: None for key in KEYWORDS if key not in kind_of(flags).keywords}


def _words(flags: _Flags) -> dict[str, None]:
    """The flags as they are typed, in order."""
    words = []
    for key, value in flags.items():
        if key == "kind":
            is_implied = value == kinds_of(KINDS[value].command)[0]
            words += [] if is_implied else [flag_of(value)]
        elif key == "outer" and value:
            words.append("--outer NAME...")
        elif value is not None:
            words.append(flag_of(f"no_{key}" if value is False else key))
    return dict.fromkeys(words)


def _advice(before: Mapping[str, None], after: Mapping[str, None]) -> str:
    effects = {flag_of(name): kind.effect for name, kind in KINDS.items()}
    for key, (value, effect) in _EASINGS.items():
        effects |= dict.fromkeys(_words({key: value}), effect)
    added = [f"{w} (which {effects[w]})" for w in after if w not in before]
    removed = [word for word in before if word not in after]
    changes = [f"with {listing(added)}"] * bool(added)
    changes += [f"without {listing(removed)}"] * bool(removed)
    return f"It works {' and '.join(changes)}."
