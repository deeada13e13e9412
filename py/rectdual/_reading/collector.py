"""What readers have in common: what they are asked, what they give, and a builder of graphs."""

import importlib
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from types import ModuleType
from typing import Any

import networkx as nx

from rectdual._model.errors import InputError
from rectdual._model.graphs import AnyGraph
from rectdual._model.refusal import listing
from rectdual._reading.corrections import Corrections
from rectdual._reading.limits import check_counts

DIRECTION_NOTE = "The direction of edges is ignored."
_MOST_CHOICES = 500


@dataclass(frozen=True, slots=True)
class Asked:
    """Whether to keep parallel edges, which graph to take of several, and how to read a table."""

    parallel: bool = False
    index: int | None = None
    corrections: Corrections = field(default_factory=Corrections)
    vertices: Collection[str] = ()
    """For a table of rooms, the names in the graph that it is about."""


@dataclass(frozen=True, slots=True)
class Reading:
    """A graph, and sentences that its user should see. It unpacks as ``graph, notes``."""

    graph: AnyGraph
    notes: list[str]
    rooms_only: bool = False
    """Whether the file is a table of rooms, which says nothing about edges."""
    preview: dict[str, Any] | None = None
    """How the file was read, if it is a table."""
    layers: Sequence[tuple[str, int]] = ()
    """The title and the number of regions of each map in the file, if one was taken unasked."""

    def __iter__(self) -> Iterator[Any]:
        return iter((self.graph, self.notes))


class ManyGraphs(InputError):
    """A file holds ``count`` graphs, and none was chosen. ``choices`` describes the first ones."""

    def __init__(self, choices: list[dict[str, Any]], count: int) -> None:
        super().__init__(
            f"The file holds {count:,} graphs. Choose one by its index, from 0 to {count - 1}."
        )
        self.choices = choices
        self.count = count

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.choices, self.count), {"args": self.args}


class MissingPackage(InputError):
    """A format needs a ``package`` that is not installed."""

    def __init__(self, package: str) -> None:
        super().__init__(f"This format needs {package}. Install it with: pip install {package}")
        self.package = package

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.package,), {"args": self.args}


def require(module: str, package: str = "") -> ModuleType:
    """Import a package that only some formats need, and that the page loads on demand."""
    try:
        return importlib.import_module(module)
    except ImportError:
        raise MissingPackage(package or module) from None


def choose(count: int, asked: Asked, describe: Callable[[int], tuple[str, int, int]]) -> int:
    """The index of the graph to read, out of the ``count`` in a file.

    ``describe`` gives a graph's title and its numbers of vertices and edges. It is called only if
    the user has to choose.
    """
    if count == 0:
        raise InputError("The file holds no graph.")
    if asked.index is None and count > 1:
        keys = ("title", "vertices", "edges")
        choices = [
            {"index": index, **dict(zip(keys, describe(index), strict=True))}
            for index in range(min(count, _MOST_CHOICES))
        ]
        raise ManyGraphs(choices, count)
    if not 0 <= (asked.index or 0) < count:
        held = f"{count:,} graphs, from 0 to {count - 1}" if count > 1 else "one, with the index 0"
        raise InputError(f"There is no graph with the index {asked.index}: the file holds {held}.")
    return asked.index or 0


class Collector:
    """Builds a ``Graph``, or a ``MultiGraph`` if parallel edges are meant, within the limits."""

    def __init__(self, *, parallel: bool) -> None:
        self.graph: AnyGraph = nx.MultiGraph() if parallel else nx.Graph()
        self._remarks: dict[str, dict[str, None]] = {}
        self._edges = 0

    def remark(self, sentence: str, subject: object = "") -> None:
        """Note something. The ``{}`` in a sentence lists all the subjects that it was said of."""
        self._remarks.setdefault(sentence, {})[str(subject)] = None

    def add_vertex(self, vertex: Hashable, attributes: Mapping[str, Any] | None = None) -> None:
        """Add a vertex, or more attributes to one that is there."""
        self.graph.add_node(vertex)
        if attributes:
            self.graph.nodes[vertex].update(attributes)
        check_counts(len(self.graph))

    def add_edge(self, u: Hashable, v: Hashable, attributes: Mapping[str, Any]) -> None:
        """Add an edge, unless it is a loop or an unwanted repeat."""
        if u == v:
            self.graph.add_node(u)
            self.remark("Edges from a vertex to itself were left out, at {}.", u)
        elif self.graph.has_edge(u, v) and not self.graph.is_multigraph():
            self.remark("Edges listed more than once count once: {}.", f"{u} – {v}")
            self.add_to_edge(u, v, attributes)
        elif attributes:  # As keywords, some would be taken for parameters.
            self.graph.add_edges_from([(u, v, dict(attributes))])
            self._edges += 1
        else:
            self.graph.add_edge(u, v)
            self._edges += 1
        check_counts(len(self.graph), self._edges)

    def add_to_edge(self, u: Hashable, v: Hashable, attributes: Mapping[str, Any]) -> None:
        """Give an edge of a simple graph the attributes of another mention of it."""
        kept = self.graph.edges[u, v]
        if any(kept.setdefault(key, value) != value for key, value in [*attributes.items()]):
            self.remark("Where repeats disagree the first was kept: {}.", f"{u} – {v}")
        kept.update({**attributes, **kept})

    def finish(self) -> Reading:
        """The graph and its notes."""
        check_counts(len(self.graph))
        notes = [text.replace("{}", listing(list(of))) for text, of in self._remarks.items()]
        return Reading(self.graph, notes)
