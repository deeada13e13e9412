"""What each command does."""

from argparse import Namespace
from collections.abc import Iterable
from itertools import islice

from rectdual._api.duals import layouts, rectangular_dual
from rectdual._api.floorplans import floorplans
from rectdual._api.transformations import irreducible_steps, maximal_steps, with_edges_changed
from rectdual._cli.arguments import output_formats
from rectdual._cli.console import Console
from rectdual._cli.destinations import check_files, check_standard_output, layout_path
from rectdual._cli.hints import WITH_CROSSINGS, hints
from rectdual._cli.making import check_flags, chosen_looks, in_flags, keywords_of, kind_of
from rectdual._cli.process import BAD_INPUT, DONE, REFUSED
from rectdual._cli.source import load
from rectdual._cli.trials import Trials
from rectdual._model.drawing import Drawing
from rectdual._model.errors import InputError, NotDrawable
from rectdual._model.graphs import AnyGraph, vertices_called
from rectdual._model.plan import Plan
from rectdual._model.refusal import counted
from rectdual._writing.files import GRAPH_FORMATS, format_of, json_text, save_graph, save_result
from rectdual._writing.graphs import graph_text
from rectdual._writing.node_link import to_document
from rectdual._writing.results import result_text
from rectdual._writing.summary import describe_changes


class _Unfit(InputError):
    """The graph does not suit the flags, so others might help."""


def run(options: Namespace) -> int:
    """Check what can be checked at once, read the file, run the command, and return its code."""
    if options.output is not None:
        options.format = format_of(options.output, output_formats(options.command))
    check_flags(options)
    check_standard_output(options)
    source = load(options.file)  # With no bar, since someone may be typing it.
    with Console() as console:
        if options.output:
            check_files(options, source)
        graph, notes = source.read(options)
        console.note(*notes)
        try:
            _COMMANDS.get(options.command, _draw)(graph, options, console)
        except NotDrawable as refusal:
            _refuse(refusal, options, console)
            code, crosses = REFUSED, refusal.obstruction.kind == "not-planar"
        except _Unfit as error:
            console.remark(f"rectdual: {in_flags(str(error))}")
            code, crosses = BAD_INPUT, False
        except InputError as error:
            raise InputError(in_flags(str(error))) from None
        else:
            return DONE
        console.doing = "Looking for a flag that helps"
        for hint in hints(options, Trials(source, options, graph), is_refusal=code == REFUSED):
            console.remark(f"rectdual: hint: {hint}")
        if crosses and options.command != "draw":
            console.remark(f"rectdual: hint: {WITH_CROSSINGS}")
        return code


def _refuse(refusal: NotDrawable, options: Namespace, console: Console) -> None:
    if options.json:
        console.answer(json_text(_verdict(refusal)))
    title = kind_of(vars(options)).title
    reason = f"No {title} ({refusal.obstruction.kind}): {in_flags(str(refusal))}"
    is_answer = options.command == "check" and not options.json
    (console.answer if is_answer else console.remark)(reason)


def _convert(graph: AnyGraph, options: Namespace, console: Console) -> None:
    console.doing = "Writing"
    if options.output:
        console.note(*save_graph(graph, options.output, labels=options.labels))
    if options.json or not options.output:
        _print(console, *graph_text(graph, options.to or "json", labels=options.labels))


def _draw(graph: AnyGraph, options: Namespace, console: Console) -> None:
    kind = kind_of(vars(options))
    console.doing = f"Finding the {kind.title}"
    try:
        keywords = keywords_of(options, graph)
        results: Iterable[Plan | Drawing] = (
            floorplans(graph, **keywords) if options.alternative else [kind.make(graph, keywords)]
        )
    except InputError as error:
        raise _Unfit(error) from None
    result = _alternative(results, options.alternative or 1, console)
    console.doing = "Writing"
    if isinstance(result, Plan):
        console.note(describe_changes(result), *(in_flags(limit.message) for limit in result.unmet))
    looks = chosen_looks(options)
    if options.output:
        console.note(*save_result(result, options.output, graph, looks))
    if options.command == "check":
        yes = json_text(_verdict(None)) if options.json else "The graph has a rectangular dual."
        console.answer(yes)
    elif options.json:
        console.answer(json_text(result.to_dict()))
    elif not options.output:
        _print(console, *result_text(result, "svg", looks, graph))


def _alternative(
    results: Iterable[Plan | Drawing], wanted: int, console: Console
) -> Plan | Drawing:
    count = 0
    for count, result in enumerate(results, 1):
        if count == wanted:
            return result
        console.doing = f"Found {count:,} of {wanted:,} different plans"
    raise InputError(
        f"There is no --alternative {wanted}: only {counted(count, 'plan')} turned up."
    )


def _layouts(graph: AnyGraph, options: Namespace, console: Console) -> None:
    console.doing = "Finding layouts"
    every, count = layouts(graph), 0
    for count, plan in enumerate(islice(every, options.limit), 1):
        console.doing = f"Found {count:,} of at most {counted(options.limit, 'layout')}"
        if options.output:
            path = layout_path(options.output, count)
            notes = save_result(plan, path, graph, chosen_looks(options))
            if count == 1:
                console.note(*notes)
        if options.json:
            console.answer(json_text(plan.to_dict()))
    more = "More than " if next(every, None) else ""
    (console.remark if options.json else console.answer)(f"{more}{counted(count, 'layout')}.")


def _transform(graph: AnyGraph, options: Namespace, console: Console) -> None:
    ends = vertices_called(graph, options.avoid if options.command == "maximal" else options.keep)
    if len(ends) % 2:
        raise InputError(f"Names must come in pairs, but {len(ends)} were given.")
    pairs = list(zip(ends[::2], ends[1::2], strict=True))
    if options.command == "maximal":
        console.doing = "Adding edges"
        steps = {"added": maximal_steps(graph, avoid=pairs)}
    else:
        console.doing = "Removing edges"
        steps = {"removed": irreducible_steps(graph, keep=pairs, biconnected=options.biconnected)}
    result = with_edges_changed(graph, **steps)
    console.doing = "Writing"
    if options.output and options.format in GRAPH_FORMATS:
        console.note(*save_graph(result, options.output))
    elif options.output:
        plan = rectangular_dual(result)
        console.note(*save_result(plan, options.output, result, chosen_looks(options)))
    if options.json:
        console.answer(json_text({**to_document(result), **steps}))
    elif not options.output:
        _print(console, *graph_text(result, "edgelist"))


_COMMANDS = {
    "convert": _convert,
    "layouts": _layouts,
    "maximal": _transform,
    "irreducible": _transform,
}


def _print(console: Console, text: str, notes: list[str]) -> None:
    console.note(*notes)
    console.answer(text, end="")


def _verdict(refusal: NotDrawable | None) -> dict[str, object]:
    return {
        "format": "rectdual-verdict",
        "version": 1,
        "drawable": refusal is None,
        "obstruction": None if refusal is None else refusal.obstruction.to_dict(),
    }
