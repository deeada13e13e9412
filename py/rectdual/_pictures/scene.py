"""A picture as plain data: layers of shapes and text, which every format writes.

Lengths are pixels, and y points down. Only the scene for CAD keeps its result's own coordinates.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import atan2, degrees
from typing import Any, Literal, NamedTuple

from rectdual._model.positions import Position

CLEAR = "none"
"""The colour that paints nothing."""


class Hatch(NamedTuple):
    """Stripes on paper that rise to the right at 45°, in step across the whole scene."""

    color: str
    spacing: float
    width: float


class Style(NamedTuple):
    """How something is painted. What is None is left to its layer, and then to ``DEFAULT``."""

    fill: str | Hatch | None = None
    stroke: str | Hatch | None = None
    width: float | None = None
    fill_opacity: float | None = None
    cap: Literal["round", "square"] | None = None
    join: Literal["round"] | None = None
    dashes: tuple[float, ...] | None = None
    font_size: float | None = None
    anchor: Literal["start", "middle", "end"] | None = None
    weight: Literal["normal", "bold"] | None = None

    def over(self, base: "Style") -> "Style":
        """With what it leaves open taken from another."""
        pairs: Iterable[Any] = zip(self, base, strict=True)
        return Style._make(theirs if own is None else own for own, theirs in pairs)


INHERITED = Style()
DEFAULT = Style(fill=CLEAR, stroke=CLEAR, width=1)


class Polyline(NamedTuple):
    points: Sequence[Position]
    is_closed: bool = False


class Path(NamedTuple):
    """Many open polylines that are painted as one. In a fill, one that runs back is a hole."""

    lines: Sequence[Sequence[Position]]


class Rect(NamedTuple):
    left: float
    top: float
    width: float
    height: float
    corner_radius: float = 0


class Circle(NamedTuple):
    centre: Position
    radius: float


class Arc(NamedTuple):
    """The shorter way round a circle."""

    centre: Position
    start: Position
    end: Position

    def angles(self) -> tuple[int, int]:
        """Where it starts and how far it turns, in degrees from the x axis towards the y axis."""
        x, y = self.centre
        start, end = (round(degrees(atan2(b - y, a - x))) for a, b in (self.start, self.end))
        return start, (end - start + 180) % 360 - 180


class Words(NamedTuple):
    """One line of text, anchored on its baseline. Its style goes over that of its shape."""

    text: str
    at: Position
    style: Style = INHERITED
    role: str = ""


class Text(NamedTuple):
    """Lines in a sans-serif font. If there is a ``pivot``, they turn about it to read upwards."""

    lines: Sequence[Words]
    pivot: Position | None = None

    def turned(self, point: Position) -> Position:
        """Where a point of the lines comes to lie."""
        (x, y), pivot = point, self.pivot
        return (pivot[0] + y - pivot[1], pivot[1] - x + pivot[0]) if pivot else point


class Paragraph(NamedTuple):
    """Text for CAD, which sets it itself, and wraps it at ``width`` unless that is 0."""

    text: str
    centre: Position
    font_size: float
    width: float
    is_turned: bool


class Dimension(NamedTuple):
    """For CAD: the distance between two ``ends`` along a ``line``, with a text at ``middle``."""

    ends: tuple[Position, Position]
    line: tuple[Position, Position]
    text: str
    middle: Position
    font_size: float

    @property
    def is_upright(self) -> bool:
        """Whether it measures along the y axis."""
        return self.line[0][0] == self.line[1][0]


Form = Polyline | Path | Rect | Circle | Arc | Text | Paragraph | Dimension


class Shape(NamedTuple):
    """``role``, ``title`` and ``data`` paint nothing: they tell a reader what the shape is."""

    form: Form
    style: Style = INHERITED
    role: str = ""
    title: str | None = None
    data: Mapping[str, object] = {}


class Layer(NamedTuple):
    """Shapes of one role, from the bottom up. A pointer goes through a layer that ``is_inert``."""

    role: str
    shapes: Sequence[Shape]
    style: Style = INHERITED
    is_inert: bool = False

    def styled(self) -> Iterator[Shape]:
        """Each shape with its whole style, for a format that inherits none."""
        base = self.style.over(DEFAULT)
        return (shape._replace(style=shape.style.over(base)) for shape in self.shapes)


class Scene(NamedTuple):
    """Layers from the bottom up. ``paper`` is the role of a white ground, if there is one.

    A sized plan has ``unit`` pixels for each of its own. If ``scale`` is not 0, the scene is a
    sheet that states it: at 96 pixels to the inch, it is at 1 : ``scale``.
    """

    width: float
    height: float
    layers: Sequence[Layer]
    description: str = ""
    paper: str = ""
    unit: float = 0
    scale: float = 0


def short(number: float) -> float:
    """A number rounded so that it prints briefly."""
    hundredths = round(number * 100)
    return hundredths / 100 if hundredths % 100 else hundredths // 100


def rect(*measures: float) -> Rect:
    """A ``Rect``, rounded to print briefly."""
    return Rect(*map(short, measures))


def path(lines: Iterable[Iterable[Position]]) -> Path:
    """A ``Path``, rounded to print briefly."""
    return Path([[(short(x), short(y)) for x, y in line] for line in lines])


def words(text: str, x: float, y: float, style: Style = INHERITED, turned: bool = False) -> Shape:
    """One line of text."""
    at = short(x), short(y)
    return Shape(Text([Words(text, at)], at if turned else None), style)


def text_layer(role: str, shapes: Sequence[Shape], style: Style = INHERITED) -> Layer:
    """A layer in which text is centred."""
    return Layer(role, shapes, style._replace(anchor="middle"), is_inert=True)
