"""Layouts that meet a brief, the most promising first."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rectdual._duals.hints import sketch_hint
from rectdual._floorplans.bending import label_with_bends
from rectdual._floorplans.brief import ANY_SIDE, Brief
from rectdual._floorplans.filling import fill_with_contacts, replace_by_voids
from rectdual._floorplans.framing import Framing
from rectdual._floorplans.layout import Layout, layout_of
from rectdual._floorplans.linking import embedders, linked
from rectdual._floorplans.mapping import as_mapped
from rectdual._floorplans.outside import embed_with_outside, unmet
from rectdual._model.positions import Point, centre
from rectdual._plane.flat import Edge
from rectdual._plane.graph import PlaneGraph
from rectdual._plane.search import ordered

_OUTSIDE_PULL = 1 << 30  # An outside room outweighs all the others in the choice of an outer face.
_SHADES = (2, 0, 4, 1)  # See ``Framing``. They are tried in this order.


class Candidate(NamedTuple):
    """A layout, and the pairs of rooms that touch in it though they have no edge."""

    layout: Layout
    extra: list[Edge]

    @property
    def bent(self) -> int:
        """How many rooms are not rectangles."""
        return sum(len(tile) > 4 for tile in self.layout.tiles[: self.layout.rooms])

    @property
    def changes(self) -> int:
        """How far this is from a rectangular dual. A bend counts double."""
        voids = len(self.layout.tiles) - self.layout.rooms
        return 2 * self.bent + len(self.extra) + voids


def candidates(brief: Brief, effort: int) -> Iterator[Candidate]:
    """At least one layout, or a refusal. One has only rectangles if any embedding allows it.

    That promise is made for briefs with no outside room. ``effort`` is the number of frames that
    are tried on each embedding.
    """
    dualizable = brief.dualizable
    if dualizable:
        framed, side = dualizable.labeled([], sketch_hint(brief.sketch))
        if all(_is_on(framed, room, wanted) for room, wanted in brief.outside.items()):
            yield Candidate(layout_of(framed, side, brief.count), [])
            return
    styles = [(brief, shade) for shade in (_SHADES[:effort] if brief.sketch else [0])]
    if dualizable and brief.sketch:  # A true dual is worth corners far from the sketch's.
        styles.append((replace(brief, sketch=None), 0))
    found_any = found_flawless = False
    for plane, outer, may_stop in _embeddings(brief):
        for framed in _frames(plane, outer, styles):
            candidate = _complete(brief, framed)
            flaws = candidate.changes if dualizable else candidate.bent
            found_any = True
            found_flawless |= flaws == 0
            yield candidate
        if found_flawless and may_stop:
            return
    if not found_any:
        raise unmet(brief)


def mapped(brief: Brief, variant: int) -> Candidate:
    """A layout of one landmass in its own embedding, though another might need fewer bends."""
    assert brief.sketch
    plane, outer = as_mapped(brief.edges, brief.sketch)
    frames = _frames(plane, outer, [(brief, _SHADES[variant % len(_SHADES)])])
    return _complete(brief, next(frames))


def _is_on(framed: PlaneGraph, room: int, side: int) -> bool:
    rooms = len(framed.first) - 4
    sides = {v - rooms for h in framed.around(room) if (v := framed.head[h]) >= rooms}
    return bool(sides) if side == ANY_SIDE else side in sides


def _frames(plane: PlaneGraph, outer: int, styles: list[tuple[Brief, int]]) -> Iterator[PlaneGraph]:
    """The graph in its best frame for each brief and shade, without repeats."""
    tried = []
    for brief, shade in styles:
        framing = Framing(brief, plane, outer, shade)
        spokes = framing.best()
        if spokes and spokes.pairs not in tried:
            tried.append(spokes.pairs)
            yield framing.framed(spokes)


def _embeddings(brief: Brief) -> Iterator[tuple[PlaneGraph, int, bool]]:
    """Connected plane graphs with their outer faces, and whether one may stop after each."""
    sketch = brief.sketch
    pull = [_OUTSIDE_PULL if v in brief.outside else 1 for v in range(brief.count)]
    sketched, opened = embedders(sketch, pull)
    has_sides = any(side != ANY_SIDE for side in brief.outside.values())
    if sketch:
        yield *linked(brief, sketched), True
    plane, outer = linked(brief, opened)
    yield plane, outer, not has_sides
    if has_sides:  # The order of the sides may suit only the mirror image.
        yield *_mirrored(plane, outer), True
    if brief.outside:
        plane, outer = embed_with_outside(brief)
        yield plane, outer, False
        yield *_mirrored(plane, outer), True


def _mirrored(plane: PlaneGraph, outer: int) -> tuple[PlaneGraph, int]:
    mirrored = plane.copy()
    mirrored.mirror(slice(None))
    return mirrored, outer ^ 1


def _complete(brief: Brief, framed: PlaneGraph) -> Candidate:
    """Fill the faces, put voids where rooms must not touch, and label the result."""
    fill_with_contacts(framed, brief)
    asked = set(brief.edges)
    pairs = enumerate(ordered(u, v) for u, v in framed.edges())
    added = {e: pair for e, pair in pairs if max(pair) < brief.count and pair not in asked}
    unwanted = {e for e, pair in added.items() if brief.gaps or pair in brief.apart}
    replace_by_voids(framed, unwanted)
    side = label_with_bends(framed, brief.count, _with_voids(brief, framed))
    extra = [pair for e, pair in added.items() if e not in unwanted]
    return Candidate(layout_of(framed, side, brief.count), extra)


def _with_voids(brief: Brief, framed: PlaneGraph) -> list[Point] | None:
    """The sketch, with a point for each further vertex amid the rooms that it touches."""
    if brief.sketch is None:
        return None
    points = list(brief.sketch)
    for v in range(brief.count, len(framed.first)):
        near = [w for h in framed.around(v) if (w := framed.head[h]) < brief.count]
        points.append(centre([points[w] for w in near or [0]]))
    return points
