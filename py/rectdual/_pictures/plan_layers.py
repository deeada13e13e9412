"""The layers that every style of plan has: rooms, differences from the graph, overlay and names."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from rectdual._model.colors import BLUE, INK, PAPER, RED
from rectdual._model.plan import Plan
from rectdual._model.positions import Position
from rectdual._model.refusal import ring_edges
from rectdual._model.shapes import Polygon, bounding_box
from rectdual._model.walls import shared_walls
from rectdual._pictures import scene
from rectdual._pictures.captions import caption_shape, main_box, place_caption
from rectdual._pictures.fabric import entrance_arrows, inner_voids, outer_edge, walls_of
from rectdual._pictures.labels import Caption, hyphenated
from rectdual._pictures.scene import CLEAR, Circle, Hatch, Layer, Polyline, Shape, Style, short
from rectdual._pictures.viewport import PictureBox, Viewport, middle


class Look(NamedTuple):
    """How a style shows one room. Its label keeps off the ``obstacles``."""

    fill: str
    ink: str
    note: str = ""
    obstacles: Sequence[PictureBox] = ()


class Sheet(NamedTuple):
    """A plan at its scale, from which a style takes layers. Any of them may be empty."""

    view: Viewport
    plan: Plan
    overlay: str | None

    def rooms(self, looks: Sequence[Look], style: Style) -> Layer:
        """One polygon for each room, which tells its id and its place in the plan."""
        shapes, filled = [], cache(Style)
        for index, (room, look) in enumerate(zip(self.plan.rooms, looks, strict=True)):
            polygon, data = self.view.polygon(room.polygon), {"room": room.id, "index": index}
            shapes.append(Shape(polygon, filled(look.fill), "room", room.name, data))
        return Layer("rooms", shapes, style)

    def walled_rooms(self, looks: Sequence[Look], pen: Style) -> Iterator[Layer]:
        """Rooms with thin walls. A building's are drawn apart, since some rooms are open."""
        view, plan, _ = self
        if not plan.is_building:
            yield self.rooms(looks, pen)
            return
        yield self.rooms(looks, Style())
        thin, thick = walls_of(plan)
        if plan.outline:  # Then the walls of voids are inside the building.
            thin += thick * bool(inner_voids(plan))
            thick = list(ring_edges(plan.outline))
        inner, outer = (scene.path(map(view.point, w) for w in each) for each in (thin, thick))
        heavy = Style(width=short(2 * (pen.width or 1)))
        shapes = [Shape(inner)] * bool(inner.lines) + [Shape(outer, heavy)]
        yield Layer("walls", shapes, pen._replace(fill=CLEAR, cap="square"), is_inert=True)

    def voids(self, fill: str | Hatch, frame: Style | None = None) -> Layer:
        """One polygon for each void, stroked so that no seam shows, and the frame round them."""
        view, plan, _ = self
        shapes = [Shape(view.polygon(void), role="void") for void in inner_voids(plan)]
        if shapes and frame and not plan.outline:
            shapes.append(Shape(view.polygon(outer_edge(plan)), frame))
        return Layer("voids", shapes, Style(fill, fill, view.stroke(1.5)))

    def hatch(self, color: str) -> Hatch:
        """A fill of slanted lines."""
        return Hatch(color, self.view.stroke(8), self.view.stroke(1.5))

    def extra(self, width: float) -> Layer:
        """Dash each wall that the graph did not ask for, with a line of paper so wide.

        In a building, such walls are as good as any.
        """
        view, plan, _ = self
        added = set() if plan.is_building else {frozenset(pair) for pair in plan.extra}
        ends = set().union(*added)
        rooms = [room for room in plan.rooms if room.id in ends]
        lines = [
            Shape(Polyline([view.point(wall.start), view.point(wall.end)]))
            for wall in shared_walls([room.polygon for room in rooms])
            if frozenset((rooms[wall.low].id, rooms[wall.high].id)) in added
        ]
        dashes = 0, view.stroke(5), view.stroke(6), view.stroke(1)
        style = Style(stroke=PAPER, width=short(width), dashes=dashes)
        return Layer("extra", lines, style, is_inert=True)

    def annotations(
        self, looks: Sequence[Look], largest: float, *, hyphenate: bool = False
    ) -> Iterator[Layer]:
        """Entrances, missing edges, the overlay, and names in type no larger than ``largest``."""
        view, plan, overlay = self
        boxes = self.main_boxes()
        arrows = entrance_arrows(plan, 11 * min(view.zoom, 3) / view.x_unit)
        yield self._entrances(arrows, looks)
        looks = list(looks)
        for index, arrow in arrows.items():
            taken = [*looks[index].obstacles, view.box(bounding_box(arrow))]
            looks[index] = looks[index]._replace(obstacles=taken)
        yield from self.marks(boxes)
        placed = []
        for room, box, look in zip(plan.rooms, boxes, looks, strict=True):
            space, (_, _, note, avoid) = above_centre(box) if overlay else box, look
            caption, centre = place_caption(view, room.name, note, space, largest, avoid)
            if hyphenate and caption.name.size < 0.4 * largest * min(view.zoom, 3):
                cut, at = place_caption(view, hyphenated(room.name), note, space, largest, avoid)
                if len(cut.name.lines) > 1 and cut.name.size > 1.25 * caption.name.size:
                    caption, centre = cut, at
            placed.append(((caption, centre), look))
        yield self.labels(placed)

    def main_boxes(self) -> list[PictureBox]:
        """The part of each room that best holds a label. The overlay has a dot in its middle."""
        view, plan, _ = self
        return [main_box(room.polygon, view, plan.is_building) for room in plan.rooms]

    def marks(self, boxes: list[PictureBox]) -> Iterator[Layer]:
        """Missing edges and the overlay, between the rooms' main boxes."""
        yield self._missing(boxes)
        if self.overlay:
            yield self._contacts(boxes, self.overlay == "labeling")

    def labels(self, placed: Iterable[tuple[tuple[Caption, Position], Look]]) -> Layer:
        """One text for each room. Under an overlay, a halo before it keeps the lines off."""
        shapes = []
        for (caption, centre), (fill, ink, _, _) in placed:
            if self.overlay:
                width = min(self.view.stroke(5), short(caption.name.size / 3))
                shapes.append(caption_shape(caption, centre, fill, halo=width))
            shapes.append(caption_shape(caption, centre, ink))
        return scene.text_layer("labels", shapes)

    def _entrances(self, arrows: dict[int, Polygon], looks: Sequence[Look]) -> Layer:
        shapes = [Shape(self.view.polygon(arrows[k]), Style(looks[k].ink)) for k in arrows]
        return Layer("entrances", shapes, is_inert=True)

    def _missing(self, boxes: list[PictureBox]) -> Layer:
        """Join the rooms of each edge that was given up, below their labels."""
        view, plan, _ = self
        ends = set().union(*plan.missing)
        anchor = {
            room.id: (middle(box)[0], short(box[1] + 0.8 * (box[3] - box[1])))
            for room, box in zip(plan.rooms, boxes, strict=True)
            if room.id in ends
        }
        shapes = []
        for u, v in plan.missing:
            shapes.append(Shape(Polyline([anchor[u], anchor[v]])))
            shapes += (Shape(Circle(anchor[end], view.stroke(3))) for end in (u, v))
        return Layer("missing", shapes, Style(RED, RED, view.stroke(2.5)), is_inert=True)

    def _contacts(self, boxes: list[PictureBox], colored: bool) -> Layer:
        """Join the middles of touching rooms through their wall, so that no two lines cross."""
        view, plan, _ = self
        centres, shapes = list(map(middle, boxes)), []
        for wall in shared_walls([room.polygon for room in plan.rooms]):
            (x0, y0), (x1, y1) = wall.start, wall.end
            door = view.point(((x0 + x1) / 2, (y0 + y1) / 2))
            pen = Style(stroke=(BLUE if wall.is_vertical else RED) if colored else None)
            shapes.append(Shape(Polyline([centres[wall.low], door, centres[wall.high]]), pen))
        dot = Style(PAPER, width=view.stroke(1.5))
        shapes += (Shape(Circle(centre, view.stroke(4.5)), dot) for centre in centres)
        style = Style(CLEAR, INK, view.stroke(2.5 if colored else 1.25), join="round")
        return Layer("overlay", shapes, style, is_inert=True)


def above_centre(box: PictureBox) -> PictureBox:
    """Where a label goes when the overlay has a dot in the middle of the room."""
    left, top, right, bottom = box
    centre = (top + bottom) / 2
    highest = max(top, centre - (right - left) / 2)
    return left, highest, right, max(centre - 2, (highest + centre) / 2)
