"""Where a name goes in its room, and its lines as text of a scene."""

from collections.abc import Sequence
from itertools import pairwise

from rectdual._model.positions import Position
from rectdual._model.shapes import Polygon, bounding_box, slabs
from rectdual._model.text import displayable
from rectdual._pictures.labels import LINE_HEIGHT, Caption, fit_caption
from rectdual._pictures.scene import Shape, Style, Text, Words, short
from rectdual._pictures.viewport import PictureBox, Viewport, middle

_Boxes = Sequence[PictureBox]
_Placed = tuple[Caption, Position]


def label(view: Viewport, name: str, box: PictureBox, ink: str) -> Shape:
    """A name that fits in the middle of a box."""
    return caption_shape(_fit(view, name, "", box, largest=21), middle(box), ink)


def caption_shape(caption: Caption, centre: Position, ink: str, halo: float | None = None) -> Shape:
    """A name and its note, line by line. A ``halo`` is the width of a line round the letters."""
    (lines, size, turned), note, note_size = caption
    x, y = short(centre[0]), short(centre[1])
    first = y + size * (0.35 - LINE_HEIGHT * (len(lines) - 1) / 2) - caption.note_height / 2
    rows = [Words(line, (x, short(first + k * size * LINE_HEIGHT))) for k, line in enumerate(lines)]
    if note:
        below = first + size * (LINE_HEIGHT * (len(lines) - 1) + 0.3) + note_size
        lighter = Style(fill_opacity=0.8, font_size=short(note_size), weight="normal")
        for k, line in enumerate(caption.note_lines):
            rows.append(
                Words(line, (x, short(below + k * note_size * LINE_HEIGHT)), lighter, "note")
            )
    style = Style(ink, font_size=short(size))
    if halo is not None:
        style = style._replace(stroke=ink, width=halo, join="round")
    return Shape(Text(rows, (x, y) if turned else None), style)


def _fit(view: Viewport, name: str, note: str, box: PictureBox, largest: float) -> Caption:
    width, height = box[2] - box[0], box[3] - box[1]
    padding = min(8 * view.zoom, width / 10, height / 10)
    size = largest * min(view.zoom, 3)
    return fit_caption(displayable(name), note, width - 2 * padding, height - 2 * padding, size)


def _merit(box: PictureBox) -> tuple[float, float]:
    """How well a box holds a label: it should be large, and rather wide than tall."""
    width, height = box[2] - box[0], box[3] - box[1]
    return min(width, 2.5 * height), width * height


def main_box(polygon: Polygon, view: Viewport, is_any_shape: bool = False) -> PictureBox:
    """The part of a room that best holds a label. Beyond an L or a T, it may span several slabs."""
    if len(polygon) == 4:
        return view.box(bounding_box(polygon))
    if is_any_shape:
        whole = view.box(bounding_box(polygon))
        return (clear_parts(whole, notches(polygon, view)) or [whole])[-1]
    return max((view.box(box) for cut in slabs(polygon) for box in cut), key=_merit)


def notches(polygon: Polygon, view: Viewport) -> list[PictureBox]:
    """What a room leaves of the box round it."""
    left, _, right, _ = bounding_box(polygon)
    rows = sorted({y for _, y in polygon})
    parts, boxes = slabs(polygon)[0], []
    for low, high in pairwise(rows):
        spans = sorted(x for x0, y0, x1, y1 in parts if y0 <= low < y1 for x in (x0, x1))
        stops = [left, *spans, right]
        boxes += [(a, low, b, high) for a, b in zip(stops[::2], stops[1::2], strict=True) if a < b]
    return list(map(view.box, boxes))


def place_caption(
    view: Viewport, name: str, note: str, box: PictureBox, largest: float, obstacles: _Boxes = ()
) -> _Placed:
    """The most legible caption clear of the obstacles, as near the box's middle as it can be."""
    if not obstacles:
        return _fit(view, name, note, box, largest), middle(box)
    wanted_x, wanted_y = middle(box)

    def nearest(wanted: float, low: float, high: float, extent: float) -> float:
        reach = min(extent / 2 + 6 * view.zoom, (high - low) / 2)
        return min(max(wanted, low + reach), high - reach)

    def placed(part: PictureBox) -> _Placed:
        caption = _fit(view, name, note, part, largest)
        width, height = caption.extent
        x = nearest(wanted_x, part[0], part[2], width)
        return caption, (x, nearest(wanted_y, part[1], part[3], height))

    def legibility(option: _Placed) -> tuple[float, float]:
        ((_, size, turned), _, note_size), (x, y) = option
        return (size + note_size) * (0.7 if turned else 1), -abs(x - wanted_x) - abs(y - wanted_y)

    return max(map(placed, clear_parts(box, obstacles) or [box]), key=legibility)


def clear_parts(box: PictureBox, obstacles: _Boxes, most: int = 8) -> list[PictureBox]:
    """The best few boxes within a box that no obstacle reaches into."""
    parts = [box]
    for x0, y0, x1, y1 in obstacles:
        cut = []
        for left, top, right, bottom in parts:
            if x0 < right and left < x1 and y0 < bottom and top < y1:
                cut += [(left, top, x0, bottom), (x1, top, right, bottom)]
                cut += [(left, top, right, y0), (left, y1, right, bottom)]
            else:
                cut.append((left, top, right, bottom))
        whole = (part for part in dict.fromkeys(cut) if part[0] < part[2] and part[1] < part[3])
        parts = sorted(whole, key=_merit)[-most:]
    return parts
