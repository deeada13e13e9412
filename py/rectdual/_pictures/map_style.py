"""A cartogram as a map: a title, coloured regions in the sea, and a legend."""

from collections.abc import Sequence
from math import sqrt

from rectdual._model.colors import INK, fill_and_ink
from rectdual._model.plan import Legend, Plan, Room
from rectdual._model.refusal import counted, listing
from rectdual._pictures.captions import caption_shape
from rectdual._pictures.cartogram_style import SHADES, TICKS, error_look
from rectdual._pictures.labels import text_width
from rectdual._pictures.map_colors import Coloring, coloring_of
from rectdual._pictures.map_labels import region_caption, short_names
from rectdual._pictures.map_legend import BOLD, BORDER, Pen, cut_to, legend_shapes
from rectdual._pictures.measures import exact_text, value_text
from rectdual._pictures.plan_layers import Look, Sheet, above_centre
from rectdual._pictures.scene import Layer, Scene, Shape, Style, rect, short, text_layer
from rectdual._pictures.viewport import PictureBox, Viewport, middle

_SEA, _BORDER_OF_DARK = "#e4f0f6", "#e8e4de"
_USUAL_SIDE, _USUAL_COUNT = 600, 50
"""The frame of up to so many regions is as large as a square of this side."""
_LEAST_WIDTH = 520
_MARGIN, _COAST, _HEAD, _TITLE = 16, 16, 38, 22


def map_view(plan: Plan) -> Viewport:
    """The title and the sea. More regions get a larger picture, so that their labels fit."""
    growth = max(1, len(plan.rooms) / _USUAL_COUNT) ** 0.35
    side = growth * _USUAL_SIDE * min(1, 0.5 + len(plan.rooms) / 30)
    longest = max(plan.width, plan.height)
    unit = min(side / sqrt(plan.width * plan.height), 2 * side / longest)
    view = Viewport.at_scale(plan.width, plan.height, unit, max(1, unit * longest / 900))
    rim = _MARGIN + _COAST - 4
    view.pad(rim, rim + _HEAD, rim, _COAST - 4, _LEAST_WIDTH)
    return view


def map_scene(plan: Plan, legend: Legend, overlay: str | None, *, shows_errors: bool) -> Scene:
    """The legend goes below the view, and is as tall as it needs to be."""
    view = map_view(plan)
    sheet, zoom = Sheet(view, plan, overlay), view.zoom
    if shows_errors:
        looks = [error_look(plan, room) for room in plan.rooms]
        coloring = Coloring([], "Area drawn too small or too large", SHADES, TICKS)
    else:
        coloring = coloring_of(plan)
        looks = [
            Look(*fill_and_ink(fill, 0), value_text(room.target or 0) * legend.has_values)
            for room, fill in zip(plan.rooms, coloring.fills, strict=True)
        ]
    pen, width = Pen((_MARGIN * zoom, 0), zoom), view.width / zoom - 2 * _MARGIN
    top, bottom = (_MARGIN + _HEAD) * zoom, view.height
    sea = Shape(rect(pen.origin[0], top, width * zoom, bottom - top), Style(_SEA))
    notes = [" ".join(_remarks(plan)), legend.credit or ""]
    below = pen.moved(0, bottom / zoom + 14)
    key, height = legend_shapes(below, width, legend, view.x_unit, coloring, notes)
    title = plan.name or (f"Cartogram of {legend.area}" if legend.area else "Cartogram")
    size = max(15, min(_TITLE, width / 1.1 / text_width(title[:200] + " ")))
    heading = pen.write(cut_to(title, width / 1.05 / size), 0, _MARGIN + _TITLE, size, BOLD)
    boxes = sheet.main_boxes()
    # Borders that were given up are in the notes. Lines across the map would spoil it.
    marked = sheet.marks(boxes) if shows_errors or overlay else ()
    layers = [
        Layer("sea", [sea], is_inert=True),
        _regions(sheet, legend, looks),
        *marked,
        _labels(plan.rooms, list(map(above_centre, boxes)) if overlay else boxes, looks),
        text_layer("title", [heading], Style(INK)),
        text_layer("legend", key, Style(INK)),
    ]
    description = f"A cartogram of {counted(len(plan.rooms), 'region')}"
    description += f": {plan.name}" if plan.name else ""
    whole = short(bottom + (14 + height + _MARGIN) * zoom)
    return Scene(view.width, whole, [each for each in layers if each.shapes], description, "sheet")


def _regions(sheet: Sheet, legend: Legend, looks: list[Look]) -> Layer:
    layer = sheet.rooms(looks, Style(stroke=BORDER, width=0.7, join="round"))
    shapes = [
        shape._replace(
            style=Style(look.fill, None if look.ink == INK else _BORDER_OF_DARK),
            title=_facts(region, legend),
        )
        for shape, region, look in zip(layer.shapes, sheet.plan.rooms, looks, strict=True)
    ]
    return layer._replace(shapes=shapes)


def _facts(region: Room, legend: Legend) -> str:
    facts: dict[str | None, str | float | None] = {}
    if legend.has_values:
        facts[legend.area] = region.target
    if legend.color:
        facts[legend.color] = region.shade
    stated = [
        f"{name or ''} {value if isinstance(value, str) else exact_text(value)}".strip()
        for name, value in facts.items()
        if value is not None
    ]
    return f"{region.name}: {', '.join(stated)}" if stated else region.name


def _labels(regions: Sequence[Room], boxes: list[PictureBox], looks: list[Look]) -> Layer:
    shapes = []
    for region, shorter, box, look in zip(regions, short_names(regions), boxes, looks, strict=True):
        if caption := region_caption(region.name, shorter, look.note, box):
            shapes.append(caption_shape(caption, middle(box), look.ink))
    return text_layer("labels", shapes)


def _remarks(plan: Plan) -> list[str]:
    """All in which the picture is not true to its data."""
    return [*(limit.message for limit in plan.unmet), *[lost_borders(plan)] * bool(plan.missing)]


def lost_borders(plan: Plan) -> str:
    """A sentence on the borders that were given up."""
    name = {room.id: room.name for room in plan.rooms}
    pairs = listing([f"{name[u]} – {name[v]}" for u, v in plan.missing], most=3)
    borders = counted(len(plan.missing), "border is", "borders are")
    return f"{borders} left out, as not all fit in a plane: {pairs}."
