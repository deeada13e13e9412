"""The two exceptions that reach callers, and the proof that a refusal carries."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any


class InputError(ValueError):
    """A file or an argument is malformed, a graph is empty, or an edge joins a vertex to itself.

    It is a ``ValueError``, and its message names the cause.
    """


@dataclass(frozen=True, slots=True)
class Obstruction:
    """Why a graph has no drawing of the kind asked for.

    Attributes:
        kind: The sort of reason, such as "not-planar".
        message: One plain sentence.
        vertices: Those of the piece of the graph that proves it.
        edges: The edges of that piece.
        parts: Where the proof counts several pieces, the vertices of each.
    """

    kind: str
    message: str
    vertices: tuple[Hashable, ...] = ()
    edges: tuple[tuple[Hashable, Hashable], ...] = ()
    parts: tuple[tuple[Hashable, ...], ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """The obstruction as plain lists and dictionaries."""
        return {
            "format": "rectdual-obstruction",
            "version": 1,
            "kind": self.kind,
            "message": self.message,
            "vertices": list(self.vertices),
            "edges": [list(edge) for edge in self.edges],
            "parts": [list(part) for part in self.parts],
        }


class NotDrawable(Exception):
    """The graph is sound, but has no such drawing.

    Attributes:
        obstruction: The ``Obstruction`` that says why.
    """

    def __init__(self, obstruction: Obstruction) -> None:
        super().__init__(obstruction)
        self.obstruction = obstruction

    def __str__(self) -> str:
        return self.obstruction.message
