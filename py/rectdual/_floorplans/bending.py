"""Label a framed triangulation that may have separating triangles, by bending a few rooms.

Outside its separating triangles the graph has a rectangular dual, in which each of them is a point
where two rooms have corners. One of the two gives up that corner as a *notch*, for what the
triangle encloses, and that is laid out in the same way. A room that gives up no two opposite
corners is an L or a T; a matching sees to that.
"""

from collections.abc import Sequence
from typing import NamedTuple

from rectdual._duals.labeling import FRAME, regular_edge_labeling
from rectdual._duals.resemblance import edge_vectors, resemble
from rectdual._floorplans.orderly import OrderlyTree, floor_plan, realizer
from rectdual._model.positions import Point
from rectdual._model.refusal import ring_edges
from rectdual._model.walls import shared_walls
from rectdual._plane.graph import EAST, NONE, NORTH, SOUTH, WEST, PlaneGraph
from rectdual._plane.matching import match
from rectdual._plane.search import reach
from rectdual._plane.triangles import Triangle, triangles_of, triangular_faces


class _Notch(NamedTuple):
    """A triangle, counterclockwise. Its first vertex lies in ``direction`` of what it encloses.

    The second is the bent room, which takes the next two sides, and the third takes the last.
    """

    triangle: Triangle
    direction: int


def label_with_bends(framed: PlaneGraph, rooms: int, sketch: Sequence[Point] | None) -> list[int]:
    """A direction for every half-edge. A contact that turns a corner becomes two parallel edges.

    The frame is the four vertices from ``rooms`` on, and voids come after it.
    """
    labeler = _Labeler(framed, rooms, sketch)
    notches = labeler.label_frame()
    while notches:
        notches += labeler.label_notch(notches.pop())
    return labeler.side


class _Labeler:
    def __init__(self, framed: PlaneGraph, rooms: int, sketch: Sequence[Point] | None) -> None:
        self.side = [FRAME] * len(framed.head)
        self._plane, self._rooms, self._sketch = framed, rooms, sketch
        self._half = {pair: h for h, pair in enumerate(framed.half_edges())}
        self._apexes = self._nested_triangles()

    def _nested_triangles(self) -> dict[tuple[int, int], list[int]]:
        """For each half-edge, the third vertices of the triangles on its left, innermost first."""
        plane, root = self._plane, self._rooms + EAST
        apexes = {pair: [plane.head[plane.ccw[h]]] for pair, h in self._half.items()}
        triangles = triangles_of(len(plane.first), plane.edges())
        if len(triangles) == 2 * len(plane.first) - 6:  # The number of inner faces
            return apexes
        faces = triangular_faces(plane)
        separating = [triangle for triangle in triangles if triangle not in faces]
        orders = plane.orders()
        place = [{w: index for index, w in enumerate(order)} for order in orders]

        def sweep(v: int, start: int, end: int) -> int:
            return (place[v][end] - place[v][start]) % len(orders[v])

        # A search from the frame reaches a triangle from outside.
        parent = reach(orders, root) | {root: self._rooms + NORTH}
        rank = {v: index for index, v in enumerate(parent)}
        for triangle in separating:
            u, v, w = sorted(triangle, key=rank.__getitem__)
            if sweep(u, parent[u], v) > sweep(u, parent[u], w):
                v, w = w, v
            for a, b, c in ((u, v, w), (v, w, u), (w, u, v)):
                apexes[a, b].append(c)
        for (u, v), nested in apexes.items():
            if len(nested) > 1:
                nested[:] = [w for _, w in sorted((sweep(u, v, w), w) for w in nested)]
        return apexes

    def _faces_within(self, boundary: Sequence[int], *, innermost: bool = False) -> list[Triangle]:
        """The outermost triangles not yet used inside a cycle, or else all its faces."""
        fence = {(v, u) for u, v in ring_edges(boundary)}
        seen = set(fence)
        faces = []
        queue = ring_edges(boundary)
        for u, v in queue:
            if (u, v) not in seen:
                w = self._apexes[u, v][0 if innermost else -1]
                faces.append((u, v, w))
                seen.update(((u, v), (v, w), (w, u)))
                queue += (v, u), (w, v), (u, w)
        return faces

    def label_frame(self) -> list[_Notch]:
        frame = range(self._rooms, self._rooms + 4)
        notches = self._label_rectangles(self._faces_within(frame), frame)
        assert notches is not None, "the frame's corners enclose nothing, so a matching exists"
        return notches

    def label_notch(self, notch: _Notch) -> list[_Notch]:
        """The room next to the notch's first two vertices lies along one whole side of it."""
        (first, bent, last), direction = notch
        for pair in ring_edges(notch.triangle):
            self._apexes[pair].pop()
        (_, _, inner), *faces = self._faces_within(notch.triangle)
        # NONE stands for the side of the bent room that only this room touches.
        faces += [(first, NONE, inner), (NONE, bent, inner)]
        frame = [(first, NONE, bent, last)[(d - direction) % 4] for d in range(4)]
        notches = self._label_rectangles(faces, frame)
        if notches is None:
            self._label_by_orderly_tree(notch)
            return []
        if len(self._apexes[first, bent]) > 1:
            return [*notches, _Notch((first, bent, inner), direction)]
        self._bend(inner, bent, direction + 1)
        return notches

    def _label_rectangles(self, faces: list[Triangle], frame: Sequence[int]) -> list[_Notch] | None:
        """Label what lies in a frame, and find a notch for each face that encloses something."""
        vertices = [*sorted({v for face in faces for v in face}.difference(frame)), *frame]
        number = {v: index for index, v in enumerate(vertices)}
        inner = len(vertices) - 4
        cycles = [[number[v] for v in face] for face in [*faces, frame[::-1]]]
        plane = PlaneGraph.from_faces(len(vertices), cycles)
        side = regular_edge_labeling(plane)
        if self._sketch:
            edges = [(vertices[u], vertices[v]) for u, v in plane.edges() if v < inner]
            side = resemble(plane, side, edge_vectors(edges, self._sketch))
        direction = {
            (vertices[u], vertices[v]): d
            for (u, v), d in zip(plane.half_edges(), side, strict=True)
            if d != FRAME
        }
        filled = [f for f in faces if NONE not in f and len(self._apexes[f[:2]]) > 1]
        choices = [self._notches_for(face, direction, frame) for face in filled]
        slots = [
            [2 * number[n.triangle[1]] + n.direction % 2 for n in choice] for choice in choices
        ]
        if [] in slots or NONE in (matched := match(slots, [1] * (2 * inner))):
            return None
        for pair, d in direction.items():
            if NONE not in pair:
                self.side[self._half[pair]] = d
        return [c[s.index(slot)] for c, s, slot in zip(choices, slots, matched, strict=True)]

    def _notches_for(
        self, face: Triangle, direction: dict[tuple[int, int], int], frame: Sequence[int]
    ) -> list[_Notch]:
        """The corners at a face, the best first: a void's, or the one that the sketch suggests."""
        notches = [
            _Notch((w, u, v), direction[u, w])
            for u, v, w in (face, (*face[1:], face[0]), (face[2], *face[:2]))
            if u not in frame and direction[u, v] != direction[u, w]
        ]
        enclosed = self._apexes[face[:2]][0]

        def merit(notch: _Notch) -> tuple[bool, int]:
            bent = notch.triangle[1]
            dx, dy = edge_vectors([(bent, enclosed)], self._sketch)[0] if self._sketch else (0, 0)
            return bent >= self._rooms, (dx - dy, dx + dy, dy - dx, -dx - dy)[notch.direction]

        return sorted(notches, key=merit, reverse=True)

    def _label_by_orderly_tree(self, notch: _Notch) -> None:
        """Where notches run out, Liao, Lu and Yen's plan always fits: it too has one bent side."""
        first, bent, last = notch.triangle
        faces = self._faces_within(notch.triangle, innermost=True)
        vertices = [last, first, bent, *sorted({v for f in faces for v in f} - {first, bent, last})]
        number = {v: index for index, v in enumerate(vertices)}
        plane = PlaneGraph.from_faces(
            len(vertices), [[2, 1, 0], *([number[v] for v in f] for f in faces)]
        )
        outer = next(h for h in plane.around(0) if plane.head[h] == 2)
        polygons = floor_plan(OrderlyTree(plane, realizer(plane, outer)[0]))
        turn = notch.direction - WEST
        beside: dict[tuple[int, int], int] = {}
        for wall in shared_walls([tuple(polygon) for polygon in polygons]):  # Vertical ones first.
            low, high = vertices[wall.low], vertices[wall.high]
            if max(wall.low, wall.high) < 3:
                continue
            if wall.is_vertical:
                beside[low, high], beside[high, low] = EAST, WEST
            if not wall.is_vertical and (high, low) in beside:
                self._bend(high, low, turn + (WEST if beside[high, low] == WEST else SOUTH))
            else:
                self._set(self._half[low, high], turn + (EAST if wall.is_vertical else NORTH))

    def _bend(self, convex: int, concave: int, direction: int) -> None:
        """Let one room touch another in this direction and, round its corner, in the next."""
        h = self._half[convex, concave]
        self.side += [FRAME, FRAME]
        self._set(h, direction)
        self._set(self._plane.add_edge(convex, concave, h, self._plane.after(h)), direction + 1)

    def _set(self, h: int, direction: int) -> None:
        self.side[h], self.side[h ^ 1] = direction % 4, (direction + 2) % 4
