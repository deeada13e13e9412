"""What a search finds: rooms with real coordinates."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import inf

from rectdual._model.shapes import Polygon
from rectdual._model.walls import Wall, shared_walls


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


Offers = Iterator[tuple[float, Sized | None]]
"""A source at work. Every millisecond or so: the share that is done, and a layout if it has one."""
