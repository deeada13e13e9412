"""A drawing: vertices as points or boxes, and edges as horizontal and vertical segments."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from rectdual._model.positions import Point
from rectdual._model.result import Result
from rectdual._model.shapes import Box


@dataclass(frozen=True, slots=True)
class DrawnVertex:
    """A vertex of a drawing: a box, or a point.

    Attributes:
        id: The vertex.
        box: Left, bottom, right and top. A point is a box with no extent.
        label: The vertex's ``label``.
        color: The vertex's ``color``.
    """

    id: Hashable
    box: Box
    label: str | None = None
    color: str | None = None

    @property
    def name(self) -> str:
        """The label, or else the id as text."""
        return self.label or str(self.id)

    @property
    def is_point(self) -> bool:
        """Whether the box has no extent."""
        return self.box[:2] == self.box[2:]


@dataclass(frozen=True, slots=True)
class DrawnEdge:
    """An edge of a drawing: a chain of horizontal and vertical segments.

    Attributes:
        source: The vertex at its start.
        target: The vertex at its end.
        segment: The first and the last of ``points``, and so the whole of an edge with no bend.
        points: From the source's box through every bend to the target's.
    """

    source: Hashable
    target: Hashable
    segment: tuple[Point, Point]
    points: tuple[Point, ...] = ()

    def __post_init__(self) -> None:
        if not self.points:
            object.__setattr__(self, "points", self.segment)


@dataclass(frozen=True, slots=True, repr=False)
class Drawing(Result):
    """A graph drawn within (0, 0) to (width, height), with y pointing up.

    It is immutable, and shows itself in a notebook.

    Attributes:
        width: Its extent along x.
        height: Its extent along y.
        vertices: In the graph's order.
        edges: In the graph's order.
        is_orthogonal: Whether it is from ``orthogonal_drawing``. Only then can edges bend and
            cross.
        crossings: The points where edges cross.
    """

    width: int
    height: int
    vertices: tuple[DrawnVertex, ...]
    edges: tuple[DrawnEdge, ...]
    is_orthogonal: bool = False
    crossings: tuple[Point, ...] = ()

    @property
    def bends(self) -> int:
        """The number of bends in all the edges."""
        return sum(len(edge.points) - 2 for edge in self.edges)

    def to_dict(self) -> dict[str, Any]:
        """The drawing as plain lists and dictionaries."""
        return {
            "format": "rectdual-drawing",
            "version": 1,
            "width": self.width,
            "height": self.height,
            "vertices": [{"id": vertex.id, "box": list(vertex.box)} for vertex in self.vertices],
            "edges": list(map(self._edge_dict, self.edges)),
            **({"crossings": list(map(list, self.crossings))} if self.is_orthogonal else {}),
        }

    def _edge_dict(self, edge: DrawnEdge) -> dict[str, Any]:
        ends = {"source": edge.source, "target": edge.target}
        segment = {} if self.is_orthogonal else {"segment": list(map(list, edge.segment))}
        return {**ends, **segment, "points": list(map(list, edge.points))}

    def to_svg(self) -> str:
        """The drawing as an SVG document."""
        return self._svg()

    def __repr__(self) -> str:
        return f"<Drawing of {len(self.vertices)} vertices, {self.width} by {self.height}>"
