"""What a search finds: rooms with real coordinates."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import inf

from rectdual._model.shapes import Polygon
from rectdual._model.walls import Wall, shared_walls
from rectdual._plane.flat import Edge
from rectdual._plane.search import ordered


@dataclass(frozen=True)
class Sized:
    """Rooms in a frame. ``score`` ranks the layouts of one source, and is low for the good ones."""

    width: float
    height: float
    rooms: list[Polygon]
    score: float = inf

    @property
    def size(self) -> tuple[float, float]:
        """Of the frame."""
        return self.width, self.height

    @cached_property
    def walls(self) -> list[Wall]:
        """Those between rooms. Judging, reporting and drawing a layout all need them."""
        return shared_walls(self.rooms)

    @cached_property
    def contacts(self) -> dict[Edge, float]:
        """For each pair of rooms that touch, the longest straight wall between them."""
        longest: dict[Edge, float] = {}
        for low, high, (x0, y0), (x1, y1) in self.walls:
            pair, length = ordered(low, high), x1 - x0 + y1 - y0
            if pair not in longest or length > longest[pair]:
                longest[pair] = length
        return longest


Offers = Iterator[tuple[float, Sized | None]]
"""A source at work. Every millisecond or so: the share that is done, and a layout if it has one."""
