"""A figure with marks on it, as a scene."""

import cmath
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rectdual._model.colors import BLUE, GREY, INK, PAPER, RED
from rectdual._model.positions import Position
from rectdual._pictures import scene
from rectdual._pictures.captions import label
from rectdual._pictures.scene import CLEAR, Layer, Polyline, Rect, Scene, Shape, Style, short
from rectdual._pictures.svg import svg_text
from rectdual._pictures.viewport import Viewport
from rectdual._steps.figure import Figure, Route, Tag

ORANGE, GREEN, FAINT = "#c96a00", "#00795c", "#d5d9df"
WASH, BRIGHT_WASH = "#e9f0f8", "#ffe3b8"


class Pen(NamedTuple):
    """How a line is drawn. An arrow points to the head of the half-edge."""

    color: str
    width: float
    is_dashed: bool = False
    has_arrow: bool = False


PLAIN, PALE, DIM = Pen(INK, 2), Pen(FAINT, 1.5), Pen(GREY, 1.5)
BOLD, ADDED = Pen(ORANGE, 4.5), Pen(ORANGE, 2.5, is_dashed=True)
UPWARD, EASTWARD = Pen(RED, 2.5, has_arrow=True), Pen(BLUE, 2.5, has_arrow=True)


class Badge(NamedTuple):
    """A number on a coloured ground, or bare."""

    at: complex
    text: str
    color: str
    is_bare: bool = False


@dataclass(frozen=True)
class Marks:
    """What a step points out. ``pens`` goes by half-edge, and other edges get ``pen``."""

    pens: Mapping[int, Pen] = field(default_factory=dict)
    pen: Pen | None = PLAIN
    washes: Sequence[tuple[Route, str]] = ()
    strokes: Sequence[tuple[Route, Pen]] = ()
    badges: Sequence[Badge] = ()
    ringed: Collection[int] = ()
    faded: Collection[int] = ()
    names: Sequence[tuple[complex, float, Tag]] = ()
    """Tags that belong to no vertex of the figure, each with its place and radius."""
    boxes: Mapping[int, complex] = field(default_factory=dict)
    """Half the width and height of the vertices that are boxes in place of tags."""
    has_frame: bool = False


def rank_badges(figure: Figure, order: Iterable[int]) -> list[Badge]:
    """Number some vertices from 1."""
    ranked = enumerate(order, 1)
    return [Badge(figure.beside(v, 0.8, figure.size / 5), str(rank), INK) for rank, v in ranked]


def paint(figure: Figure, marks: Marks, description: str) -> str:
    """The scene as SVG."""
    return svg_text(marked_scene(figure, marks, description))


def marked_scene(figure: Figure, marks: Marks, description: str) -> Scene:
    """From the bottom: faces, the frame, edges, vertices and numbers."""
    board = _Board(figure)
    layers = [
        Layer("faces", [board.polygon(outline, color) for outline, color in marks.washes]),
        *(board.frame() if marks.has_frame else ()),
        Layer("lines", list(board.lines(marks)), Style(CLEAR, cap="round", join="round")),
        *board.vertices(marks),
        *board.badges(marks.badges),
    ]
    return Scene(board.view.width, board.view.height, layers, description, paper="sheet")


class _Board:
    def __init__(self, figure: Figure) -> None:
        self._figure, self._size = figure, figure.size
        low, high = figure.extent
        span = high - low
        whole = complex(max(span.real + 60, 420), max(span.imag + 60, 200))
        self._origin = low - (whole - span) / 2
        self.view = Viewport.of_pixels(whole.real, whole.imag)

    def _at(self, point: complex) -> Position:
        moved = point - self._origin
        return self.view.point((moved.real, moved.imag))

    def _pill(self, centre: complex, radius: complex, corner: float = 0) -> Rect:
        left, top = self._at(centre - radius.conjugate())
        return scene.rect(left, top, 2 * radius.real, 2 * radius.imag, corner or radius.imag)

    def _label(self, text: str, centre: complex, radius: complex, ink: str) -> Shape:
        inner = complex(radius.real - radius.imag / 6, -0.86 * radius.imag)
        return label(self.view, text, (*self._at(centre - inner), *self._at(centre + inner)), ink)

    def polygon(self, outline: Route, color: str) -> Shape:
        return Shape(Polyline(list(map(self._at, outline)), is_closed=True), Style(color))

    def frame(self) -> tuple[Layer, Layer]:
        assert self._figure.frame
        low, high = self._figure.frame
        middle, half = (low + high) / 2, (high - low) / 2
        bars, letters = [], []
        for turns, letter in enumerate("ENWS"):
            radius = complex(half.real, 13) if turns % 2 else complex(13, half.imag)
            centre = middle + 1j**turns * (13 + (half.imag if turns % 2 else half.real))
            bars.append(Shape(self._pill(centre, radius, corner=4), Style(stroke=GREY)))
            letters.append(self._label(letter, centre, 13 + 13j, INK))
        return Layer("frame", bars, Style(WASH)), scene.text_layer("labels", letters)

    def lines(self, marks: Marks) -> Iterator[Shape]:
        figure = self._figure
        for e, (u, v) in enumerate(figure.edges):
            is_spoke = max(u, v) >= len(figure.points)
            is_shown = figure.routes[e] and (marks.has_frame or not is_spoke)
            if marks.pen and is_shown and marks.pens.keys().isdisjoint((2 * e, 2 * e + 1)):
                yield self._line(figure.routes[e], marks.pen)
        for route, pen in marks.strokes:
            yield self._line(route, pen)
        for h, pen in marks.pens.items():
            yield self._line(figure.route(h), pen)
            if pen.has_arrow:
                yield self._arrow(figure.route(h), figure.edges[h >> 1][1 - h % 2], pen.color)

    def _line(self, route: Route, pen: Pen) -> Shape:
        width = pen.width * min(1, self._size / 24)
        dashes = (short(2 * width), short(2.5 * width)) if pen.is_dashed else None
        style = Style(stroke=pen.color, width=short(width), dashes=dashes)
        return Shape(scene.path([map(self._at, route)]), style)

    def _arrow(self, route: Route, head: int, color: str) -> Shape:
        back, tip = cmath.phase(route[-2] - route[-1]), route[-1]
        if head < len(self._figure.points):
            tip = self._figure.beside(head, back, 1)
        wings = [tip + cmath.rect(0.42 * self._size, back + turn) for turn in (0.36, -0.36)]
        return self.polygon([tip, *wings], color)

    def vertices(self, marks: Marks) -> tuple[Layer, Layer]:
        figure, tags, labels = self._figure, [], []
        for v, (at, radius, tag) in enumerate(
            zip(figure.points, figure.radii, figure.tags, strict=True)
        ):
            if v in marks.ringed:
                tags.append(Shape(self._pill(at, radius + 4 + 4j), Style(PAPER, ORANGE, 3)))
            if tag is None:
                tags.append(Shape(self._pill(at, radius), Style(INK)))
                continue
            is_faded = v in marks.faded
            fill, ink, rim = (PAPER, "#6b7482", FAINT) if is_faded else (tag.fill, tag.ink, INK)
            half = marks.boxes.get(v, radius)
            form = self._pill(at, half, corner=1 if v in marks.boxes else 0)
            tags.append(Shape(form, Style(fill, rim, 1.2), title=tag.name))
            # A name is no larger than on a tag, unless a narrow box has to turn it.
            is_narrow = half.real < radius.real
            room = complex(half.real, min(half.imag, radius.real if is_narrow else radius.imag))
            labels.append(self._label(tag.name, at, room, ink))
        for at, reach, tag in marks.names:
            radius = complex(reach, min(reach, self._size / 2))
            labels.append(self._label(tag.name, at, radius, tag.ink))
        return Layer("tags", tags), scene.text_layer("labels", labels)

    def badges(self, badges: Iterable[Badge]) -> tuple[Layer, Layer]:
        size, grounds, texts = max(11, 0.47 * self._size), [], []
        for at, text, color, is_bare in badges:
            if not is_bare:
                radius = size * complex(0.5 + 0.28 * len(text), 0.78)
                grounds.append(Shape(self._pill(at, radius, corner=4), Style(color)))
            x, y = self._at(at)
            texts.append(scene.words(text, x, y + 0.35 * size, Style(color if is_bare else PAPER)))
        rim, bold = Style(stroke=PAPER, width=1.5), Style(font_size=short(size), weight="bold")
        return Layer("badges", grounds, rim), scene.text_layer("numbers", texts, bold)
