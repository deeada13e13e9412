"""The plane graph: a planar multigraph together with its embedding, in flat half-edge lists."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import starmap

from rectdual._plane.flat import Edge, Ints, Pairs, filled, ints
from rectdual._plane.search import components

NONE = -1
"""Stands for "no vertex", "no half-edge" or "no face"."""

EAST, NORTH, WEST, SOUTH = range(4)
"""Directions, counterclockwise: adding 1 (mod 4) turns left, and ``^ 2`` reverses."""


class PlaneGraph:
    """Edge ``e`` is the two half-edges ``2e`` and ``2e + 1``, so ``h ^ 1`` is ``h`` reversed.

    Conventions, with the y axis pointing up:

    - ``h`` runs from its tail ``head[h ^ 1]`` to ``head[h]``.
    - ``ccw[h]`` and ``cw[h]`` are the half-edges next to ``h`` around its tail.
    - ``h`` belongs to the face on its left, and also names that face's angle at its tail, between
      ``h`` and ``ccw[h]``. Inner faces therefore run counterclockwise, the outer one clockwise.
    - ``first[v]`` is some half-edge out of ``v``, or ``NONE``.
    """

    __slots__ = ("ccw", "cw", "first", "head")

    def __init__(self, vertex_count: int) -> None:
        self.head, self.ccw, self.cw = ints(), ints(), ints()
        self.first = filled(NONE, vertex_count)

    @classmethod
    def from_rotations(
        cls, edges: Iterable[Edge], rotations: Iterable[Sequence[int]]
    ) -> PlaneGraph:
        """Build from each vertex's outgoing half-edges, in counterclockwise order."""
        plane = cls(0)
        plane.head = (edges if isinstance(edges, Pairs) else Pairs(edges)).heads()
        ccw, cw = plane.ccw, plane.cw = filled(NONE, len(plane.head)), filled(NONE, len(plane.head))
        for rotation in rotations:
            plane.first.append(rotation[0] if rotation else NONE)
            previous = rotation[-1] if rotation else NONE
            for h in rotation:
                ccw[previous], cw[h], previous = h, previous, h
        return plane

    @classmethod
    def from_orders(cls, edges: Sequence[Edge], orders: Iterable[Iterable[int]]) -> PlaneGraph:
        """Build from each vertex's neighbours, counterclockwise; parallel edges stay together."""
        tail = Pairs(edges).ends
        last, previous = filled(NONE, max(tail, default=0) + 1), filled(NONE, len(tail))
        for h, v in enumerate(tail):
            previous[h], last[v] = last[v], h

        def rotation(u: int, order: Iterable[int]) -> list[int]:
            bundles: dict[int, list[int]] = {v: [] for v in order}
            h = last[u] if bundles else NONE
            while h != NONE:
                bundles[tail[h ^ 1]].append(h)
                h = previous[h]
            return [h for v, bundle in bundles.items() for h in (bundle[::-1] if u < v else bundle)]

        return cls.from_rotations(edges, starmap(rotation, enumerate(orders)))

    @classmethod
    def from_faces(cls, vertex_count: int, faces: Iterable[Sequence[int]]) -> PlaneGraph:
        """Build a simple graph from the vertices of every face. Edges go by their higher ends."""
        following = {(f[k - 1], f[k]): f[k - 2] for f in faces for k in range(len(f))}
        edges = sorted(((u, v) for u, v in following if u < v), key=lambda edge: edge[1])
        plane = cls.from_rotations(edges, [()] * vertex_count)
        half = {pair: h for h, pair in enumerate(plane.half_edges())}
        for (u, v), h in half.items():
            plane.ccw[h] = half[u, following[u, v]]
            plane.cw[plane.ccw[h]] = plane.first[u] = h
        return plane

    def copy(self) -> PlaneGraph:
        """An independent copy."""
        plane = PlaneGraph(0)
        plane.head, plane.first = self.head[:], self.first[:]
        plane.ccw, plane.cw = self.ccw[:], self.cw[:]
        return plane

    def check(self) -> None:
        """For tests: assert the conventions, one rotation at each vertex, and no crossings."""
        half_edges, vertices = range(len(self.head)), range(len(self.first))
        assert len(half_edges) % 2 == 0, "an edge has one half"
        assert sorted(self.ccw) == sorted(self.cw) == list(half_edges), "a rotation is not a cycle"
        assert all(self.cw[self.ccw[h]] == h for h in half_edges), "cw does not undo ccw"
        rotations = [self.around(v) for v in vertices]
        assert all(self.tail(h) == v for v in vertices for h in rotations[v]), "a tail is wrong"
        assert sum(map(len, rotations)) == len(half_edges), "a vertex misses some of its edges"
        faces = len(self.faces()[0]) + rotations.count([])  # A lone vertex has its outer face.
        euler = len(vertices) - len(half_edges) // 2 + faces
        assert euler == 2 * len(components(self.orders())), "edges cross"

    def edges(self) -> Pairs:
        """The tail and head of each edge's even half."""
        return Pairs.from_heads(self.head)

    def half_edges(self) -> Iterator[Edge]:
        """The tail and head of each half-edge."""
        return zip(self.edges().ends, self.head, strict=True)

    def orders(self) -> list[list[int]]:
        """Each vertex's neighbours, counterclockwise."""
        return list(self.each_order())

    def each_order(self) -> Iterator[list[int]]:
        """The same, one at a time."""
        return ([self.head[h] for h in self.around(v)] for v in range(len(self.first)))

    def degrees(self) -> Ints:
        """The number of edges at each vertex."""
        degree = filled(0, len(self.first))
        for v in self.head:
            degree[v] += 1
        return degree

    def tail(self, h: int) -> int:
        """The vertex that ``h`` leaves."""
        return self.head[h ^ 1]

    def after(self, h: int) -> int:
        """The half-edge that follows ``h`` along its face."""
        return self.cw[h ^ 1]

    def before(self, h: int) -> int:
        """The half-edge that precedes ``h`` along its face."""
        return self.ccw[h] ^ 1

    def in_triangle(self, h: int) -> bool:
        """Whether ``h``'s face has three sides."""
        return self.cw[self.cw[h ^ 1] ^ 1] == self.ccw[h] ^ 1

    def around(self, vertex: int) -> list[int]:
        """The half-edges out of a vertex, counterclockwise."""
        start, ccw = self.first[vertex], self.ccw
        if start == NONE:
            return []
        found = [h := start]
        while (h := ccw[h]) != start:
            found.append(h)
        return found

    def face(self, start: int) -> list[int]:
        """The half-edges of a face, from ``start`` on."""
        cw = self.cw
        found = [h := start]
        while (h := cw[h ^ 1]) != start:
            found.append(h)
        return found

    def faces(self) -> tuple[list[list[int]], Ints]:
        """Every face's half-edges, and every half-edge's face."""
        starts, face_of = self.face_numbers()
        return [self.face(h) for h in starts], face_of

    def face_numbers(self) -> tuple[Ints, Ints]:
        """Like ``faces``, but with only the first half-edge of each, which takes less memory."""
        starts, face_of, cw = ints(), filled(NONE, len(self.head)), self.cw
        for start, known in enumerate(face_of):
            if known == NONE:
                h, face = start, len(starts)
                starts.append(start)
                while face_of[h] == NONE:
                    face_of[h], h = face, cw[h ^ 1]
        return starts, face_of

    def tails(self, half_edges: Iterable[int]) -> list[int]:
        """The vertices that these half-edges leave."""
        head = self.head
        return [head[h ^ 1] for h in half_edges]

    def add_vertex(self) -> int:
        """Add a vertex with no edges."""
        self.first.append(NONE)
        return len(self.first) - 1

    def include(self, other: PlaneGraph, vertices: Sequence[int]) -> range:
        """Copy in a graph on these vertices, with separate rotations; return its half-edges."""
        offset = len(self.head)
        self.head.extend(map(vertices.__getitem__, other.head))
        self.ccw.extend(map(offset.__add__, other.ccw))
        self.cw.extend(map(offset.__add__, other.cw))
        for v, h in zip(vertices, other.first, strict=True):
            self.first[v] = h + offset
        return range(offset, len(self.head))

    def add_edge(self, u: int, v: int, angle_at_u: int, angle_at_v: int) -> int:
        """Draw an edge out of two angles, and return it as a half-edge from ``u`` to ``v``.

        An angle of ``NONE`` starts a new rotation at that end.
        """
        ccw, cw = self.ccw, self.cw
        new = len(ccw)
        self.head.fromlist([v, u])
        ccw.fromlist([new, new + 1])
        cw.fromlist([new, new + 1])
        if angle_at_u == NONE:
            self.first[u] = new
        else:
            ccw[new] = following = ccw[angle_at_u]
            cw[new], ccw[angle_at_u], cw[following] = angle_at_u, new, new
        back = new + 1
        if angle_at_v == NONE:
            self.first[v] = back
        else:
            ccw[back] = following = ccw[angle_at_v]
            cw[back], ccw[angle_at_v], cw[following] = angle_at_v, back, back
        return new

    def keep_first(self, vertex_count: int, edge_count: int) -> None:
        """Remove the newest edges, and the newest vertices, which must then have none."""
        for h in range(2 * edge_count, len(self.head)):
            self._detach(h)
        del self.first[vertex_count:]
        for column in (self.head, self.ccw, self.cw):
            del column[2 * edge_count :]

    def connect(self, start: int, end: int) -> int:
        """Join the tails of two half-edges of a face. The new half-edge leads on to ``end``."""
        return self.add_edge(self.head[start ^ 1], self.head[end ^ 1], start, end)

    def cut_corner(self, h: int) -> int:
        """Close ``h`` and the half-edge after it into a triangle; return what replaces them."""
        onward = self.cw[h ^ 1]
        return self.add_edge(self.head[h ^ 1], self.head[onward], h, self.cw[onward ^ 1])

    def add_ear(self, h: int, apex: int) -> tuple[int, int]:
        """Put a triangle with a fresh apex on ``h``; return the two half-edges that replace it."""
        onward = self.cw[h ^ 1]
        out = self.add_edge(self.head[h ^ 1], apex, h, NONE)
        return out, self.add_edge(apex, self.head[h], out ^ 1, onward)

    def subdivide(self, h: int) -> int:
        """Put a new vertex on an edge. ``h`` ends there; return the half-edge that goes on."""
        back, middle = h ^ 1, self.add_vertex()
        end = self.head[h]
        onward = self.add_edge(middle, end, NONE, back)
        self._detach(back)
        self.head[h] = middle
        self.splice(onward, back)
        return onward

    def flip(self, h: int) -> None:
        """Replace an edge between two triangles by their other diagonal."""
        for g, angle in ((h, self.before(h ^ 1)), (h ^ 1, self.before(h))):
            self._detach(g)
            self.head[g ^ 1] = self.tail(angle)
            self.splice(angle, g)

    def _detach(self, h: int) -> None:
        ccw, cw = self.ccw, self.cw
        self.first[self.tail(h)] = ccw[h] if ccw[h] != h else NONE
        ccw[cw[h]], cw[ccw[h]] = ccw[h], cw[h]
        ccw[h] = cw[h] = h

    def splice(self, g: int, h: int) -> None:
        """Merge two rotations at a vertex, so that angles ``g`` and ``h`` share a face."""
        ccw, cw = self.ccw, self.cw
        ccw[g], ccw[h] = ccw[h], ccw[g]
        cw[ccw[g]], cw[ccw[h]] = g, h

    def mirror(self, part: slice) -> None:
        """Turn over a part that shares no rotation with the rest: ``h ^ 1`` takes ``h``'s face."""
        self.ccw[part], self.cw[part] = self.cw[part], self.ccw[part]
