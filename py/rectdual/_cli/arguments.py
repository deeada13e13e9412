"""The command line's grammar."""

import argparse
import re
from collections.abc import Mapping, Sequence
from functools import partial
from importlib.metadata import version
from typing import Any

from rectdual._api.kinds import KINDS, OPTIONS
from rectdual._cli.app import add_app_commands
from rectdual._cli.corrections import add_corrections
from rectdual._model.refusal import listing
from rectdual._writing.files import (
    DRAWING_FORMATS,
    GRAPH_FORMATS,
    RESULT_FORMATS,
    Format,
    extensions_text,
)

_FLAG = re.compile(r"--[\w-]+")
_INPUTS = (
    "an edge list, JSON, CSV, TSV, .xlsx, GraphML, GML, DOT, Mermaid, graph6, GAL, "
    "GWT, draw.io, GEXF, Pajek, plantri's and nauty's output, a Python literal, "
    "a map (GeoJSON, TopoJSON or a zipped shapefile), or an SVG saved by rectdual"
)


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    """The options. A flag given to the wrong command is refused with the name of its own."""
    parser, commands = _parsers()
    options, unknown = parser.parse_known_args(arguments)
    if options.command is None and not unknown:
        parser.exit(2, parser.format_help())
    for flag in (word.partition("=")[0] for word in unknown):
        homes = [
            name for name, sub in commands.items() if flag in _FLAG.findall(sub.format_usage())
        ]
        if flag.startswith("--") and homes and options.command not in (None, *homes):
            parser.error(f"{flag} belongs to {listing(homes)}, not to {options.command}")
    if unknown:
        parser.error(f"unrecognized arguments: {' '.join(unknown)}")
    if vars(options).get("output") == "-":
        options.output = None
    return options


def flag_of(keyword: str) -> str:
    """The flag that stands for a keyword of the library."""
    return f"--{keyword.replace('_', '-')}"


def kinds_of(command: str) -> list[str]:
    """The kinds that a command can draw, its own first."""
    return [name for name, kind in KINDS.items() if kind.command == command]


def _parsers() -> tuple[argparse.ArgumentParser, Mapping[str, argparse.ArgumentParser]]:
    """The whole grammar and each command's, with a flag for each keyword of the library."""
    parser = argparse.ArgumentParser(
        prog="rectdual",
        description="Turn a graph into rectangles that touch as its edges say. Begin with "
        "`rectdual floorplan rooms.csv -o plan.svg`, or with `rectdual serve` for the app. "
        f"It reads {_INPUTS}. It writes results as {extensions_text(RESULT_FORMATS)} "
        f"(a room schedule), and graphs as {extensions_text(GRAPH_FORMATS)} (an edge list).",
        epilog="Exit 0: done. Exit 1: no such drawing, with the reason. Exit 2: bad input. "
        "Exit 3: too little memory. Exit 4: a fault in rectdual.",
    )
    parser.add_argument("--version", action="version", version=version("rectdual"))
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, kind: str, purpose: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        sub.set_defaults(kind=kind, parallel=False, guess_types=False, alternative=None)
        sub.add_argument("file", metavar="FILE", help=f"{_INPUTS}; - for standard input")
        sub.add_argument(
            "-o",
            "--output",
            metavar="OUT",
            help=f"write a file: {extensions_text(output_formats(name))}",
        )
        if "pdf" in output_formats(name):
            _add_option(sub, "paper")
        sub.add_argument("--json", action="store_true", help="print the answer as JSON")
        sub.add_argument(
            "--index", type=int, metavar="N", help="which graph of a file of many, from 0"
        )
        if KINDS[kind].is_map:
            table = "a table of the regions' values, by code or name"
            sub.add_argument("--values", "--rooms", dest="rooms", metavar="FILE", help=table)
        else:
            table = "a table of the rooms' areas and so on"
            sub.add_argument("--rooms", metavar="FILE", help=table)
        if name == "convert" or any(KINDS[own].draws_parallel_edges for own in kinds_of(name)):
            sub.add_argument(
                "--parallel", action="store_true", help="keep edges that are listed twice"
            )
        if name in ("floorplan", "convert"):
            sub.add_argument(
                "--guess-types", action="store_true", help="take the rooms' types from their names"
            )
        add_corrections(sub)
        return sub

    check = command("check", "dual", "say whether the graph has a rectangular dual, and why not")
    _add_option(check, "corners")
    for name in dict.fromkeys(kind.command for kind in KINDS.values()):
        own, *others = kinds_of(name)
        sub = command(name, own, KINDS[own].purpose)
        switches = sub.add_mutually_exclusive_group() if others else sub
        for other in others:
            purpose = KINDS[other].purpose
            switches.add_argument(
                flag_of(other), dest="kind", action="store_const", const=other, help=purpose
            )
        taken = {key for kind in (own, *others) for key in KINDS[kind].options} - {"paper"}
        for key, option in OPTIONS.items():
            if option.purpose and key in taken:
                _add_option(sub, key)
    commands.choices["floorplan"].add_argument(
        "--alternative", type=_positive, metavar="N", help="the N-th really different plan (1)"
    )
    every = command("layouts", "dual", "count the rectangular duals, or write them all")
    every.add_argument("--limit", type=_positive, default=1000, help="stop at so many (1000)")
    add = command("maximal", "dual", "add edges while a rectangular dual remains")
    remove = command("irreducible", "dual", "remove edges while a rectangular dual remains")
    for sub, flag, purpose in ((add, "--avoid", "never add"), (remove, "--keep", "never remove")):
        sub.add_argument(
            flag, nargs="+", action="extend", default=[], metavar="NAME", help=f"pairs to {purpose}"
        )
    remove.add_argument(
        "--biconnected",
        action=argparse.BooleanOptionalAction,
        default=True,
        help="make no cut vertex",
    )
    convert = command("convert", "dual", "write the graph in another format; without -o, print it")
    convert.add_argument("--to", choices=GRAPH_FORMATS, help="the format to print (json)")
    convert.add_argument(
        "--labels", action="store_true", help="in CSV or an edge list, name vertices by label"
    )
    add_app_commands(commands.add_parser)
    return parser, commands.choices


def _add_option(command: argparse.ArgumentParser, key: str) -> None:
    option = OPTIONS[key]
    # A hint may suggest the easing, so the flag must be able to spell it: --no-sized, bare --outer.
    eased = option.easing[0] if option.easing else None
    negatable = {"action": argparse.BooleanOptionalAction}
    grammars: dict[str, dict[str, Any]] = {
        "switch": negatable if eased is False else {"action": "store_const", "const": True},
        "choice": {"choices": option.choices, "type": partial(_as_spelt_in, option.choices)},
        "vertices": {"nargs": "*" if eased == [] else "+", "metavar": "NAME"},
        "name": {"metavar": "PROPERTY"},
        "ratio": {"type": float, "metavar": "RATIO"},
        "size": {"nargs": 2, "type": float, "metavar": ("W", "H")},
        "walls": {"nargs": 2, "type": float, "metavar": ("OUTER", "INNER")},
        "polygon": {"nargs": "+", "action": _Points, "metavar": "X,Y"},
    }
    command.add_argument(flag_of(key), help=option.purpose, **grammars[option.value])


def output_formats(command: str) -> Mapping[str, Format]:
    """What ``-o`` can write. A command that makes a graph can also write that graph's dual."""
    if command in ("maximal", "irreducible"):
        return {**GRAPH_FORMATS, **DRAWING_FORMATS}
    if any(KINDS[kind].makes == "drawing" for kind in kinds_of(command)):
        return DRAWING_FORMATS
    return GRAPH_FORMATS if command == "convert" else RESULT_FORMATS


class _Points(argparse.Action):
    """They may also come quoted as one word, since a bare -1,0 would be taken for a flag."""

    def __call__(self, _: Any, options: argparse.Namespace, words: Any, flag: Any = None) -> None:
        setattr(options, self.dest, list(map(self._point, " ".join(words).split())))

    def _point(self, word: str) -> tuple[float, float]:
        try:
            x, y = map(float, word.split(","))
        except ValueError:
            raise argparse.ArgumentError(self, f"{word!r} is not a point, as in 8,5") from None
        return x, y


def _as_spelt_in(choices: Sequence[str], word: str) -> str:
    return next((choice for choice in choices if choice.lower() == word.lower()), word)


def _positive(word: str) -> int:
    if not word.isdecimal() or not 0 < int(word) < 10**18:
        raise argparse.ArgumentTypeError(f"{word!r} is not a whole number from 1 up")
    return int(word)
