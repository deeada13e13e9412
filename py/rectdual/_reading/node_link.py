"""Node-link JSON, as networkx and D3 write it, and as the page saves graphs."""

import json
import math
from collections.abc import Callable, Hashable
from itertools import chain
from typing import Any

from rectdual._model.errors import InputError
from rectdual._model.positions import position_of
from rectdual._reading.collector import DIRECTION_NOTE, Collector, Reading
from rectdual._reading.limits import DEEPEST, check_counts, check_depth, load_json
from rectdual._reading.tally import check_json

FORMAT = "rectdual-graph"
VERSION = 1
_ENDS = ("source", "target")
_CONTAINERS = (list, dict)
_SIMULATED = ("index", "vx", "vy")
"""What D3's force simulation adds to the nodes that it lays out on the screen."""

Item = dict[str, Any]


def parse_json(text: str) -> Any:
    """The value of a JSON text."""
    check_json(text)
    try:
        return load_json(text.replace("\r\n", "\n").replace("\r", "\n"))
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(
            f"This is not valid JSON at {place}: {error.msg.removesuffix(' at')}."
        ) from None
    except InputError:
        raise
    except ValueError:
        raise InputError("The JSON holds a number with too many digits.") from None


def from_document(document: Any, *, parallel: bool = False, y_down: bool = False) -> Reading:
    """The graph in parsed JSON. ``y_down`` says how to take a node's ``x`` and ``y``."""
    _check_heading(document)
    edge_key = "links" if "links" in document and not document.get("edges") else "edges"
    nodes, edges = objects_of(document, "nodes"), objects_of(document, edge_key)
    check_counts(len(nodes), len(edges))
    collector = Collector(parallel=parallel or document.get("multigraph") is True)
    graph = collector.graph
    if document.get("directed") is True:
        collector.remark(DIRECTION_NOTE)
    if isinstance(about := document.get("graph"), dict):
        graph.graph.update(_attributes(about, "the graph", collector))
    id_key = _id_key(nodes, edge_key)
    attributes_of: dict[Hashable, Item] = {}
    for number, node in enumerate(nodes, 1):
        vertex = _id(node, id_key, f"Node {number}") if id_key else number - 1
        if vertex in attributes_of:
            raise InputError(
                f"Node {number} has the id {vertex!r:.60}, which an earlier node has too."
            )
        placed = _with_pos(node, vertex, collector, y_down=y_down)
        attributes = _attributes(placed, vertex, collector, id_key)
        if "pos" in attributes and position_of(vertex, attributes["pos"]) is None:
            collector.remark("Positions that are empty or too large were left out, at {}.", vertex)
            del attributes["pos"]
        if not id_key and isinstance(node.get("name"), str):
            attributes.setdefault("label", node["name"])
        attributes_of[vertex] = attributes
    graph.add_nodes_from(attributes_of)
    for vertex, kept in graph.nodes(data=True):
        kept.update(attributes_of[vertex])
    ends = [
        (_end(edge, "source", id_key, number), _end(edge, "target", id_key, number))
        for number, edge in enumerate(edges, 1)
    ]
    vertex_at = _meaning_of_ends(ends, collector)
    for edge, (source, target) in zip(edges, ends, strict=True):
        u, v = vertex_at(source), vertex_at(target)
        is_bare = len(edge) == len(_ENDS)
        collector.add_edge(
            u, v, {} if is_bare else _attributes(edge, f"{u} – {v}", collector, *_ENDS)
        )
    return collector.finish()


def check_version(version: object, known: int, what: str) -> None:
    """Only a higher number comes from a later release. Any other is a slip."""
    if version != known:
        is_later = isinstance(version, int) and version > known
        remedy = "it needs a newer rectdual" if is_later else "write that, as a plain number"
        raise InputError(
            f"This {what} has format version {version!r:.30}, and this release reads version "
            f"{known}: {remedy}."
        )


def _check_heading(document: Any) -> None:
    if isinstance(document, dict) and str(document.get("format")).startswith("rectdual-"):
        if document["format"] != FORMAT:
            kind = document["format"].removeprefix("rectdual-")
            raise InputError(f"This file holds a result ({kind:.30}), not a graph.")
        check_version(document.get("version", VERSION), VERSION, "graph")
    if not isinstance(document, dict) or "nodes" not in document:
        raise InputError('This JSON is not a graph: it needs a "nodes" and an "edges" list.')
    if "edges" not in document and "links" not in document:
        raise InputError('This JSON has "nodes" but no "edges" (or "links") list.')


def objects_of(document: Item, key: str) -> list[Item]:
    """The list of objects under a key."""
    items = document.get(key)
    if not isinstance(items, list):
        raise InputError(f'"{key}" must be a list.')
    for number, item in enumerate(items, 1):
        if not isinstance(item, dict):
            raise InputError(f'Item {number} of "{key}" must be an object, not {item!r:.40}.')
    return items


def _id_key(nodes: list[Item], edge_key: str) -> str:
    """The key that names the nodes; none if, as in D3, they are known by their index."""
    if any("id" in node for node in nodes):
        return "id"
    names = [node.get("name") for node in nodes]
    if all(isinstance(name, str) for name in names):
        return "name" if len(set(names)) == len(names) else ""
    return "" if edge_key == "links" else "id"


def _with_pos(node: Item, vertex: Hashable, collector: Collector, *, y_down: bool) -> Item:
    """A node whose ``x`` and ``y``, if they are numbers, have become its ``pos``."""
    if "pos" in node or "x" not in node or "y" not in node:
        return node
    try:
        x, y = (c if type(c) is int else float(str(c)) for c in (node["x"], node["y"]))
    except ValueError:
        collector.remark("An x and y that are not numbers are no position, at {}.", vertex)
        return node
    is_simulated = "vy" in node
    replaced = ("x", "y", *(_SIMULATED if is_simulated else ()))
    pos = [x, 0 - y if y_down or is_simulated else y]
    return {key: value for key, value in node.items() if key not in replaced} | {"pos": pos}


def _end(edge: Item, key: str, id_key: str, number: int) -> Hashable:
    given = edge.get(key)
    if type(given) is str or type(given) is int:
        return given
    if isinstance(given, dict):  # D3 puts the node itself there.
        return _id(given, id_key or "index", f"The {key} of edge {number}")
    end = _id(edge, key, f"Edge {number}")
    return int(end) if isinstance(end, float) and end.is_integer() else end


def _meaning_of_ends(
    ends: list[tuple[Hashable, Hashable]], collector: Collector
) -> Callable[[Any], Hashable]:
    """Ends are ids, unless they are all indices into a list of nodes whose ids are all text."""
    graph = collector.graph
    vertices, every = list(graph), set(chain.from_iterable(ends))
    if every.issubset(vertices):
        return lambda end: end
    stray = next((k, end) for k, pair in enumerate(ends, 1) for end in pair if end not in graph)
    numbered = {str(vertex): vertex for vertex in vertices if type(vertex) is int}
    if every <= numbered.keys():
        return numbered.__getitem__
    numbers = {end for end in every if type(end) is int}
    if numbers == every and all(isinstance(vertex, str) for vertex in vertices):
        are_indices = all(0 <= end < len(vertices) for end in numbers)
        are_ids = all(str(end) in graph for end in numbers)
        if are_indices and are_ids and any(vertices[end] != str(end) for end in numbers):
            raise InputError(
                f"Edge 1 ends at the number {ends[0][0]}, and the ends could be ids or places in "
                "the list of nodes. Write them in quotation marks, as the ids are."
            )
        if are_ids:
            return str
        if are_indices and not all(vertex.isdigit() for vertex in vertices):
            return vertices.__getitem__
        for number, pair in enumerate(ends, 1):
            if beyond := [end for end in pair if end not in range(len(vertices))]:
                stray = number, beyond[0]
                break
    raise InputError(f"Edge {stray[0]} ends at {stray[1]!r:.60}, which is not among the nodes.")


def _id(item: Item, key: str, place: str) -> Hashable:
    if key not in item:
        raise InputError(f'{place} has no "{key}".')
    return _hashable(item[key], 0, key, place)


def _hashable(value: Any, depth: int, key: str, place: str) -> Hashable:
    if type(value) in (str, int) or (type(value) is float and math.isfinite(value)):
        return value  # type: ignore[no-any-return]
    if isinstance(value, list) and depth < DEEPEST:
        return tuple(_hashable(part, depth + 1, key, place) for part in value)
    raise InputError(f'The "{key}" of {place.lower()} must be text or a number.')


def _attributes(item: Item, owner: object, collector: Collector, *reserved: str) -> Item:
    """An item's other keys, less those with NaN or Infinity, which no browser's JSON can hold."""
    attributes = {}
    for key, value in item.items():
        if key in reserved:
            continue
        if is_finite(value):
            attributes[key] = value
        else:
            collector.remark("Values that are not finite were left out: {}.", f"{key} of {owner}")
    return attributes


def is_finite(value: Any, depth: int = 0) -> bool:
    """Whether a parsed value is free of NaN and Infinity. Refuses one that is nested too deep."""
    if isinstance(value, float):
        return math.isfinite(value)
    if isinstance(value, _CONTAINERS) and value:
        check_depth(depth + 1, "JSON")
        for part in value.values() if isinstance(value, dict) else value:
            if not is_finite(part, depth + 1):
                return False
    return True
