"""The scene of a drawing."""

import math

from rectdual._model.colors import INK, fill_and_ink
from rectdual._model.drawing import Drawing, DrawnVertex
from rectdual._model.positions import Position
from rectdual._model.text import displayable
from rectdual._pictures.captions import caption_shape, label
from rectdual._pictures.label_room import PADDING, TYPE_SIZE, room_for
from rectdual._pictures.labels import Caption, FittedLabel, fit_label, text_width
from rectdual._pictures.scene import (
    CLEAR,
    Layer,
    Polyline,
    Scene,
    Shape,
    Style,
    rect,
    short,
    text_layer,
)
from rectdual._pictures.viewport import PictureBox, Viewport, middle

_TAG_HEIGHT = 32
_TAG_SHARE = 0.84
"""Of the width of a cell."""

# The cells of an orthogonal drawing, in pixels: with boxes, and with only points.
_FINE_CELL = 26
_POINT_CELL, _WIDEST_CELL = 60, 170
_LARGEST_TYPE = 1.05 * _FINE_CELL

_Named = tuple[PictureBox, FittedLabel | None]
"""A vertex in the picture, and its name if that is set already."""


def has_fine_grid(drawing: Drawing) -> bool:
    """Whether names take several cells, and room was left for them."""
    return drawing.is_orthogonal and not all(vertex.is_point for vertex in drawing.vertices)


def drawing_view(drawing: Drawing) -> Viewport:
    """The picture's scale, with a margin for the tags that name points on the outline."""
    size = drawing.width, drawing.height
    if not drawing.is_orthogonal:
        view = Viewport(*size, math.prod(size))
        return Viewport(*size, math.prod(size), overhang=max(_overhangs(drawing, view)))
    cell = _FINE_CELL, _FINE_CELL
    if not has_fine_grid(drawing):
        widest = max(_tag_width(vertex.name, _TAG_HEIGHT) for vertex in drawing.vertices)
        cell = min(_WIDEST_CELL, max(_POINT_CELL, math.ceil(widest / 0.75))), _POINT_CELL
    view = Viewport.of_cells(*size, cell)
    view.pad(*_overhangs(drawing, view), least_width=0)
    return view


def _overhangs(drawing: Drawing, view: Viewport) -> PictureBox:
    """How far tags reach out of the frame, on each side."""
    lefts, tops, rights, bottoms = zip(*(box for box, _ in _vertices(drawing, view)), strict=True)
    beyond = -min(lefts), -min(tops), max(rights) - view.width, max(bottoms) - view.height
    left, top, right, bottom = (max(0, side + view.margin) for side in beyond)
    return left, top, right, bottom


def drawing_scene(drawing: Drawing) -> Scene:
    """The edges, then boxes and points, then the labels."""
    view = drawing_view(drawing)
    edges, vertices, labels = [], [], []
    for edge in drawing.edges:
        line = Polyline(list(map(view.point, edge.points)))
        edges.append(Shape(line, role="edge", data={"source": edge.source, "target": edge.target}))
    for index, (place, name) in enumerate(_vertices(drawing, view)):
        vertex, (left, top, right, bottom) = drawing.vertices[index], place
        fill, ink = fill_and_ink(vertex.color, index)
        # The ends of a tag are round.
        radius = short(min(bottom - top, 1.7 * view.y_unit)) / 2 if vertex.is_point else 0
        box, inset = rect(left, top, right - left, bottom - top, radius), radius / 4
        data = {"vertex": vertex.id, "index": index}
        vertices.append(Shape(box, Style(fill), "vertex", vertex.name, data))
        if name:
            labels.append(caption_shape(Caption(name), middle(place), ink))
        else:
            labels.append(label(view, vertex.name, (left + inset, top, right - inset, bottom), ink))
    thickness = view.stroke(2.5 if drawing.is_orthogonal else 3.5)
    layers = [
        Layer("edges", edges, Style(CLEAR, INK, thickness, cap="round", join="round")),
        Layer("vertices", vertices, Style(stroke=INK, width=view.stroke(1.5))),
        text_layer("labels", labels),
    ]
    description = f"A drawing of {len(drawing.vertices)} vertices"
    return Scene(view.width, view.height, layers, description, paper="paper")


def _vertices(drawing: Drawing, view: Viewport) -> list[_Named]:
    if not has_fine_grid(drawing):
        return [(_vertex_box(vertex, view), None) for vertex in drawing.vertices]
    rooms = [_room(vertex, view) for vertex in drawing.vertices]
    pairs = list(zip(drawing.vertices, rooms, strict=True))
    # One size for all names: the largest that each has room for.
    size = min(_fitted(vertex, room, _LARGEST_TYPE).size for vertex, room in pairs)
    size = max(size, TYPE_SIZE * _FINE_CELL)
    names = (_fitted(vertex, room, size) for vertex, room in pairs)
    return [
        (_tag_round(name, middle(room)) if vertex.is_point else room, name)
        for (vertex, room), name in zip(pairs, names, strict=True)
    ]


def _room(vertex: DrawnVertex, view: Viewport) -> PictureBox:
    """A box as it is, or what was kept clear round a point."""
    if not vertex.is_point:
        return view.box(vertex.box)
    (x, y), (width, height) = vertex.box[:2], room_for(vertex.name)
    return view.box((x - width / 2, y - height / 2, x + width / 2, y + height / 2))


def _fitted(vertex: DrawnVertex, room: PictureBox, largest: float) -> FittedLabel:
    (left, top, right, bottom), padding = room, 2 * PADDING * _FINE_CELL
    width, height = right - left - padding, bottom - top - padding
    return fit_label(displayable(vertex.name), width, height, largest)


def _tag_round(name: FittedLabel, centre: Position) -> PictureBox:
    (x, y), (width, height) = centre, Caption(name).extent
    up = height / 2 + 1.5 * PADDING * _FINE_CELL
    across = max(up, width / 2 + (2.5 if width > 2 * up else 1) * PADDING * _FINE_CELL)
    return short(x - across), short(y - up), short(x + across), short(y + up)


def _vertex_box(vertex: DrawnVertex, view: Viewport) -> PictureBox:
    """A box as it is, and a point as a tag that is wide enough for its name."""
    left, top, right, bottom = view.box(vertex.box)
    if not vertex.is_point:
        return left, top, right, bottom
    height = min(_TAG_HEIGHT * view.zoom, 0.6 * view.y_unit, 0.6 * view.x_unit)
    width = max(height, min(_tag_width(vertex.name, height), _TAG_SHARE * view.x_unit))
    across, up = width / 2, height / 2
    return short(left - across), short(top - up), short(left + across), short(top + up)


def _tag_width(name: str, height: float) -> float:
    return height * (0.7 + 0.56 * text_width(name[:40]))
