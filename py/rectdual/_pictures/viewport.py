"""The scale from a result's frame to its picture."""

import math
from collections.abc import Iterable

from rectdual._model.positions import Position
from rectdual._model.shapes import RealBox
from rectdual._pictures.scene import Polyline, short

_CELL = 96
_LONGEST = 100_000
_NARROWEST, _WIDEST = 1.25, 1.7

PictureBox = tuple[float, float, float, float]
"""Left, top, right, bottom."""


def middle(box: PictureBox) -> Position:
    """The centre of a box."""
    return short((box[0] + box[2]) / 2), short((box[1] + box[3]) / 2)


class _Axis(dict[float, float]):
    """Where each coordinate is in the picture. Rooms share most, so each is worked out once."""

    def __init__(self, origin: float, unit: float) -> None:
        self._origin, self._unit = origin, unit

    def __missing__(self, coordinate: float) -> float:
        place = self[coordinate] = short(self._origin + coordinate * self._unit)
        return place


class Viewport:
    """Maps a frame, with y up, onto a picture, with y down.

    Only the order of a grid's lines has meaning, so its cells are stretched to give a pleasant
    shape. A frame that is drawn ``to_scale`` keeps its own.
    """

    def __init__(
        self,
        width: float,
        height: float,
        cells: float,
        overhang: float = 0,
        *,
        to_scale: bool = False,
    ) -> None:
        """The picture gets the area of so many ``cells``, each large enough for a name."""
        unit = _CELL * math.sqrt(cells / width / height)
        # Large pictures are seen scaled down, so their lines and type grow with them.
        self.zoom = max(1.0, math.sqrt(cells) * _CELL / 640)
        if to_scale:
            breadth, length = sorted((width, height))
            self.x_unit = self.y_unit = unit = min(max(unit, _CELL / breadth), _LONGEST / length)
            self.zoom = max(self.zoom, min(length * unit / 1000, breadth * unit / 32))
        else:
            aspect = min(_WIDEST, max(_NARROWEST, width / height))
            stretch = math.sqrt(min(2.5, max(0.8, aspect * height / width)))
            self.x_unit, self.y_unit = max(1, round(unit * stretch)), max(1, round(unit / stretch))
        self._frame(width, height, overhang)

    @classmethod
    def of_pixels(cls, width: float, height: float) -> "Viewport":
        """For a frame that is measured in pixels already."""
        return cls(width, height, width * height / _CELL**2, to_scale=True)

    @classmethod
    def at_scale(cls, width: float, height: float, unit: float, zoom: float) -> "Viewport":
        """With so many pixels for each ``unit``, and lines and type at this ``zoom``."""
        view = cls.__new__(cls)
        view.x_unit, view.y_unit, view.zoom = unit, unit, zoom
        view._frame(width, height)
        return view

    @classmethod
    def of_cells(cls, width: int, height: int, cell: Position) -> "Viewport":
        """With cells of this width and height in pixels."""
        view = cls.__new__(cls)
        (view.x_unit, view.y_unit), view.zoom = cell, 1
        view._frame(width, height)
        return view

    def _frame(self, width: float, height: float, overhang: float = 0) -> None:
        self.margin = math.ceil(4 * self.zoom + overhang)
        self.width = short(width * self.x_unit + 2 * self.margin)
        self.height = short(height * self.y_unit + 2 * self.margin)
        self._set_origin(self.margin, self.margin)

    def _set_origin(self, left: float, bottom: float) -> None:
        self._left, self._bottom = left, bottom
        self._xs, self._ys = _Axis(left, self.x_unit), _Axis(self.height - bottom, -self.y_unit)

    def pad(self, left: float, top: float, right: float, bottom: float, least_width: float) -> None:
        """Make space round the frame for dimensions or a legend. Lengths grow with the zoom."""
        spare = max(0, (least_width - left - right) * self.zoom - self.width) / 2
        left, right = (math.ceil(side * self.zoom + spare) for side in (left, right))
        top, bottom = (math.ceil(side * self.zoom) for side in (top, bottom))
        self.width = short(self.width + left + right)
        self.height = short(self.height + top + bottom)
        self._set_origin(self._left + left, self._bottom + bottom)

    def point(self, point: Position) -> Position:
        """Where a point of the frame is in the picture."""
        x, y = point
        return self._xs[x], self._ys[y]

    def box(self, box: RealBox) -> PictureBox:
        """Where a box of the frame is in the picture."""
        left, bottom, right, top = box
        return self._xs[left], self._ys[top], self._xs[right], self._ys[bottom]

    def polygon(self, corners: Iterable[Position]) -> Polyline:
        """Where a polygon of the frame is in the picture."""
        return Polyline([(self._xs[x], self._ys[y]) for x, y in corners], is_closed=True)

    def stroke(self, width: float) -> float:
        """A line width that stays visible in a large picture, yet thin beside one cell."""
        return short(width * min(self.zoom, 4))
