"""A scene as SVG. It uses no style sheet, so none can leak out of it into a page."""

import re
from collections.abc import Callable, Iterable
from functools import cache, partial
from itertools import groupby
from math import dist
from typing import Any
from xml.etree.ElementTree import Element

import svgwrite

from rectdual._model.colors import PAPER
from rectdual._model.text import displayable
from rectdual._pictures import scene as forms
from rectdual._pictures.scene import INHERITED, Hatch, Polyline, Scene, Shape, Style, Text, short

_ESCAPES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "\t": "&#09;",
    "\n": "&#10;",
    "\r": "&#13;",
}
_IN_TEXT, _IN_ATTRIBUTES = re.compile("[&<>]"), re.compile('[&<>"\t\n\r]')

_Attributes = Callable[[Style, str], str]
"""The markup for a style and a role."""


def svg_text(scene: Scene) -> str:
    """The whole document. Roles become classes, and a layer with no role gets no group."""
    svg = svgwrite.Drawing(size=(scene.width, scene.height), debug=False)
    svg["viewBox"] = f"0 0 {scene.width} {scene.height}"
    svg.update({"role": "img", "aria-label": displayable(scene.description)})
    if scene.paper:
        svg.add(svg.rect((0, 0), (scene.width, scene.height), class_=scene.paper, fill=PAPER))
    attributes, runs = cache(partial(_attributes, svg)), []
    for role, shapes, style, is_inert in scene.layers:
        group = svg.add(svg.g(**_looks(svg, style, role))) if role else svg
        if style.anchor:
            group["font-family"] = "Helvetica, Arial, sans-serif"
        if is_inert:
            group["pointer-events"] = "none"
        for is_bulk, run in groupby(shapes, _is_bulk):
            if is_bulk:
                group.add(_Gap())
                runs.append("".join([_markup(shape, attributes) for shape in run]))
            else:
                _add_elements(svg, group, run)
    start, *parts = str(svg.tostring()).split(_Gap.MARKUP)
    return start + "".join(run + part for run, part in zip(runs, parts, strict=True))


def _is_bulk(shape: Shape) -> bool:
    """Every room has a polygon and a text. As elements they would take ten times as long."""
    form = shape.form
    return isinstance(form, Text) or (isinstance(form, Polyline) and form.is_closed)


class _Gap:
    """Keeps a place among svgwrite's elements. No text can pass for it, since "<" is escaped."""

    MARKUP = "<gap />"

    def get_xml(self) -> Element:
        return Element("gap")


def _markup(shape: Shape, attributes: _Attributes) -> str:
    form, style, role, title, data = shape
    if isinstance(form, Text):
        tag = "text"
        own, content = _text(form, style, role, attributes)
    else:
        assert isinstance(form, Polyline)
        points = " ".join([f"{x},{y}" for x, y in form.points])
        tag, own, content = "polygon", f'{attributes(style, role)} points="{points}"', ""
    for key, value in data.items():
        own += f' data-{key}="{_escaped(value, _IN_ATTRIBUTES)}"'
    if title is not None:
        content += _tag("title", "", _escaped(title))
    return _tag(tag, own, content)


def _text(text: Text, style: Style, role: str, attributes: _Attributes) -> tuple[str, str]:
    """The attributes and the content. The first line is the element's own, and the rest spans."""
    (words, (x, y), first_style, first_role), *others = text.lines
    if first_style is not INHERITED:
        style = first_style.over(style)
    own = f'{attributes(style, first_role or role)} x="{x}" y="{y}"'
    if text.pivot:
        own += ' transform="rotate(-90 {} {})"'.format(*text.pivot)
    content = _escaped(words)
    for words, (x, y), line_style, line_role in others:
        placed = f'{attributes(line_style, line_role)} x="{x}" y="{y}"'
        content += _tag("tspan", placed, _escaped(words))
    return own, content


def _tag(name: str, attributes: str, content: str) -> str:
    return f"<{name}{attributes}>{content}</{name}>" if content else f"<{name}{attributes} />"


def _attributes(svg: Any, style: Style, role: str) -> str:
    looks = _looks(svg, style, role).items()
    return "".join([f' {name}="{_escaped(value, _IN_ATTRIBUTES)}"' for name, value in looks])


def _escaped(value: object, special: re.Pattern[str] = _IN_TEXT) -> str:
    text = str(value)
    return text if text.isalnum() else special.sub(_escape, displayable(text))


def _escape(character: re.Match[str]) -> str:
    return _ESCAPES[character[0]]


def _add_elements(svg: Any, group: Any, shapes: Iterable[Shape]) -> None:
    for shape in shapes:
        element = group.add(_element(svg, shape))
        element.update({f"data-{key}": displayable(value) for key, value in shape.data.items()})
        if shape.title is not None:
            element.set_desc(title=displayable(shape.title))


def _element(svg: Any, shape: Shape) -> Any:
    looks = _looks(svg, shape.style, shape.role)
    match shape.form:
        case Polyline(points):
            return svg.line(*points, **looks) if len(points) == 2 else svg.polyline(points, **looks)
        case forms.Path(lines):
            steps = ("M" + "L".join(f"{x} {y}" for x, y in line) for line in lines)
            return svg.path("".join(steps), **looks)
        case forms.Rect(left, top, width, height, radius):
            return svg.rect((left, top), (width, height), rx=radius or None, **looks)
        case forms.Circle(centre, radius):
            return svg.circle(centre, radius, **looks)
        case forms.Arc(centre, (x0, y0), (x1, y1)) as arc:
            radius, sweep = short(dist(centre, arc.start)), arc.angles()[1] > 0
            return svg.path(f"M{x0} {y0}A{radius} {radius} 0 0 {sweep:d} {x1} {y1}", **looks)
    raise TypeError(f"SVG has no {shape.form}")


def _looks(svg: Any, style: Style, role: str) -> dict[str, object]:
    attributes = {
        "class": role or None,
        "fill-opacity": style.fill_opacity,
        "font-weight": style.weight,
        "font-size": style.font_size,
        "fill": _paint(svg, style.fill),
        "stroke": _paint(svg, style.stroke),
        "stroke-width": style.width,
        "stroke-linecap": style.cap,
        "stroke-linejoin": style.join,
        "stroke-dasharray": style.dashes and " ".join(map(str, style.dashes)),
        "text-anchor": style.anchor,
    }
    return {name: value for name, value in attributes.items() if value is not None}


def _paint(svg: Any, paint: str | Hatch | None) -> str | None:
    if not isinstance(paint, Hatch):
        return paint
    color, step, width = paint
    # The id tells the looks, so that pictures in one page can only share equal patterns.
    name = f"rectdual-hatch-{color[1:]}-{step}"
    if all(known["id"] != name for known in svg.defs.elements):
        pattern = svg.defs.add(svg.pattern(size=(step, step), id=name))
        pattern.update({"patternUnits": "userSpaceOnUse", "patternTransform": "rotate(45)"})
        pattern.add(svg.rect((0, 0), (step, step), fill=PAPER))
        pattern.add(svg.rect((0, 0), (width, step), fill=color))
    return f"url(#{name})"
