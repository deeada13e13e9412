"""JSON files: which kind of graph a value is, and which of several is meant."""

import re
from contextlib import suppress
from typing import Any

from rectdual._model.errors import InputError
from rectdual._reading.collector import Asked, Reading, choose
from rectdual._reading.graphs.adjacency_values import from_value, has_edge_rows, labelled_matrix
from rectdual._reading.graphs.explorer import from_explorer
from rectdual._reading.graphs.json_dialects import (
    from_adjacency,
    from_cytoscape,
    from_edge_objects,
    is_cytoscape,
)
from rectdual._reading.graphs.listed import collect
from rectdual._reading.graphs.literal_syntax import parse_literals
from rectdual._reading.limits import check_map
from rectdual._reading.maps.geojson import is_geojson, read_geojson
from rectdual._reading.maps.topojson import is_topojson, read_topojson
from rectdual._reading.node_link import check_version, from_document, objects_of, parse_json

_KEYS = {"nodes", "vertices", "edges", "links", "elements", "format"}
"""Those that make an object a document, and not a mapping from vertices to their neighbours."""
_MAP_TYPE = re.compile(r'"type"\s*+:\s*+"(?:FeatureCollection|Topology)"')


def read(text: str, asked: Asked) -> Reading:
    """The graph in a JSON text."""
    if _MAP_TYPE.search(text, 0, 1000):  # Before it is parsed. Most brackets close a point.
        check_map(points=text.count("]") // 2)
    try:
        document = parse_json(text)
    except InputError as error:
        return from_values(_as_python(text, error), asked)
    if is_topojson(document):
        return read_topojson(document, asked)
    if is_geojson(document):
        return read_geojson(document, asked)
    if isinstance(document, dict) and document.get("format") == "rectdual-collection":
        return from_document(_chosen(document, asked), parallel=asked.parallel)
    if isinstance(document, dict) and not _KEYS & document.keys():
        if not _is_named_graphs(document):
            from_value(document)  # Other JSON is refused as no graph, whatever else is wrong.
        return from_values(parse_literals(text), asked)  # JSON would drop a repeated vertex.
    return from_values([("", document)], asked)


def from_values(named: list[tuple[str, Any]], asked: Asked) -> Reading:
    """The graph that was asked for, among parsed values with their titles."""
    if len(named) == 1 and _is_list_of_graphs(named[0][1]):
        named = [("", value) for value in named[0][1]]
    elif len(named) == 1 and _is_named_graphs(named[0][1]):
        named = list(named[0][1].items())

    def describe(index: int) -> tuple[str, int, int]:
        title, value = named[index]
        graph = _from_any(value, Asked(asked.parallel)).graph
        return title or str(graph.name), len(graph), graph.number_of_edges()

    return _from_any(named[choose(len(named), asked, describe)][1], Asked(asked.parallel))


def _as_python(text: str, error: InputError) -> list[tuple[str, Any]]:
    """Python's literals can open as JSON does. A damaged document is none of them."""
    is_document = re.search(r'"(?:nodes|vertices|elements|format|features|arcs)"\s*+:', text)
    if "not valid JSON" in str(error) and not is_document:
        with suppress(InputError):
            return parse_literals(text)
    raise error


def _is_list_of_graphs(value: Any) -> bool:
    if not isinstance(value, list) or not value or is_cytoscape(value):
        return False
    return all(
        "source" not in item if isinstance(item, dict) else _is_square(item) for item in value
    )


def _is_named_graphs(value: Any) -> bool:
    """Such as ``{"ground": {"a": ["b"], "b": ["a"]}}``, with a document or lists for each name."""
    if not isinstance(value, dict) or not value or _KEYS & value.keys():
        return False
    return all(
        isinstance(part, dict)
        and any(
            isinstance(items, list) and (key == "nodes" or any(str(v) in part for v in items))
            for key, items in part.items()
        )
        for part in value.values()
    )


def _is_square(rows: Any) -> bool:
    """A matrix. Two pairs are rather an edge between two points."""
    size = len(rows) if isinstance(rows, list) else 0
    return size > 2 and all(isinstance(row, list) and len(row) == size for row in rows)


def _from_any(value: Any, asked: Asked) -> Reading:
    if is_cytoscape(value):
        return from_cytoscape(value, asked)
    if isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
        return from_edge_objects(value, asked)
    if (
        isinstance(value, dict)
        and "format" not in value
        and (has_edge_rows(value) or labelled_matrix(value))
    ):
        return collect(from_value(value), parallel=asked.parallel)
    if not isinstance(value, dict) or not _KEYS & value.keys():
        return collect(from_value(value), parallel=asked.parallel)
    if "nodes" in value and "adjacency" in value and not {"edges", "links"} & value.keys():
        return from_adjacency(value, asked)
    is_explorers = "vertices" in value and not {"nodes", "format"} & value.keys()
    return (from_explorer if is_explorers else from_document)(value, parallel=asked.parallel)


def _chosen(collection: dict[str, Any], asked: Asked) -> Any:
    check_version(collection.get("version"), 1, "collection")
    documents = [item.get("graph") for item in objects_of(collection, "graphs")]

    def describe(index: int) -> tuple[str, int, int]:
        graph = from_document(documents[index]).graph
        return str(graph.name or f"Graph {index + 1}"), len(graph), graph.number_of_edges()

    return documents[choose(len(documents), asked, describe)]
