"""A floorplan without its measurements: walls, and the order that they must keep."""

from collections.abc import Sequence
from typing import NamedTuple

from rectdual._duals.labeling import pointing
from rectdual._model.shapes import Number, from_least
from rectdual._model.trace import show
from rectdual._plane.graph import EAST, NONE, NORTH, SOUTH, PlaneGraph
from rectdual._plane.numbering import consistent_numbering
from rectdual._plane.search import components, neighbours_of


class Contact(NamedTuple):
    """Two tiles, or a tile and the frame (``NONE``), touch from one wall to a later one."""

    start: int
    end: int
    first: int
    second: int


class Axis(NamedTuple):
    """The walls across one axis: a compact numbering, and the contacts that run between them."""

    compact: list[int]
    contacts: list[Contact]


class Layout(NamedTuple):
    """``tiles`` has the rooms and then the voids, each corner being a wall on either axis."""

    rooms: int
    tiles: list[list[tuple[int, int]]]
    axes: tuple[Axis, Axis]

    def polygons(
        self, xs: Sequence[Number], ys: Sequence[Number]
    ) -> list[tuple[tuple[Number, Number], ...]]:
        """Each tile's corners, counterclockwise from the lowest of the leftmost."""
        return [from_least([(xs[i], ys[j]) for i, j in tile]) for tile in self.tiles]

    def extents(self, axis: int) -> list[tuple[int, int]]:
        """The first and last wall of each tile on an axis."""
        place, extents = self.axes[axis].compact, []
        for tile in self.tiles:
            first = last = tile[0][axis]
            for corner in tile:
                if place[wall := corner[axis]] < place[first]:
                    first = wall
                elif place[wall] > place[last]:
                    last = wall
            extents.append((first, last))
        return extents


def layout_of(framed: PlaneGraph, side: Sequence[int], rooms: int) -> Layout:
    """Every face of a labeled graph is a point of the plan, and every edge a piece of wall."""
    faces, face_of = framed.face_numbers()
    members = [*range(rooms), *range(rooms + 4, len(framed.first))]
    tile_of = {v: index for index, v in enumerate(members)}
    tile_at = [tile_of.get(v, NONE) for v in framed.head]
    corners = [[h for h in framed.around(v) if side[framed.ccw[h]] != side[h]] for v in members]
    axes, walls = [], []
    for across in (EAST, NORTH):
        # A contact in direction ``across`` lies on a wall, and joins the points at its two ends.
        links = [(face_of[h], face_of[h ^ 1]) for h in pointing(side, across)]
        for own in corners:
            links += _aligned_branches(framed, side, own, face_of, across)
        wall, count = _groups(len(faces), links)
        onward = SOUTH if across == EAST else EAST
        contacts = [
            Contact(wall[face_of[h ^ 1]], wall[face_of[h]], tile_at[h ^ 1], tile_at[h])
            for h in pointing(side, onward)
        ]
        axes.append(
            Axis(consistent_numbering(count, [(c.start, c.end) for c in contacts]), contacts)
        )
        walls.append(wall)
    tiles = [[(walls[0][face_of[h]], walls[1][face_of[h]]) for h in own] for own in corners]
    layout = Layout(rooms, tiles, (axes[0], axes[1]))
    show("layout", layout, framed, side)
    return layout


def _aligned_branches(
    framed: PlaneGraph,
    side: Sequence[int],
    corners: Sequence[int],
    face_of: Sequence[int],
    across: int,
) -> list[tuple[int, int]]:
    """The two inner corners of a T, if its branches' edges lie across this axis."""
    if len(corners) < 8:
        return []
    g, h = (h for h in corners if (side[framed.ccw[h]] - side[h]) % 4 == 3)
    (shared,) = {side[g], side[framed.ccw[g]]} & {side[h], side[framed.ccw[h]]}
    return [(face_of[g], face_of[h])] if shared % 2 == across else []


def _groups(count: int, links: Sequence[tuple[int, int]]) -> tuple[list[int], int]:
    """Number the connected groups of points. A point with no link is in none."""
    group = [NONE] * count
    parts = [part for part in components(neighbours_of(count, links)) if len(part) > 1]
    for index, part in enumerate(parts):
        for point in part:
            group[point] = index
    return group, len(parts)
