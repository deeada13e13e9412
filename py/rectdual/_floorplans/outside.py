"""Embeddings that put the outside rooms on the outer face, in the order of their sides."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from rectdual._floorplans.brief import ANY_SIDE, Brief
from rectdual._floorplans.embedding import open_embedding
from rectdual._floorplans.linking import linked
from rectdual._model.refusal import Refusal, ring_edges
from rectdual._plane.flat import Edge
from rectdual._plane.graph import PlaneGraph
from rectdual._plane.kuratowski import kuratowski_edges
from rectdual._plane.partition import Partition
from rectdual._plane.planarity import is_planar

_MOST_TESTS = 2000


def lets_outside(brief: Brief, edges: Sequence[Edge]) -> bool:
    """Whether these edges, in place of the brief's, let its outside rooms be where they should."""
    if not all(map(is_planar, _with_frames(brief, edges))):
        return False
    try:
        return _with_sides_chosen(brief, edges) is not None
    except Refusal:  # The search gave up, which proves nothing.
        return True


def embed_with_outside(brief: Brief) -> tuple[PlaneGraph, int]:
    """A connected plane graph and a half-edge of its outer face, or a refusal."""
    count, hub = brief.count, brief.count + 8
    to_one_side, to_named_sides = _with_frames(brief, brief.edges)
    if not is_planar(to_one_side):
        raise _refusal(brief, to_one_side, "on the outline, since the graph walls one of them in")
    if not is_planar(to_named_sides):
        raise _refusal(brief, to_named_sides, "on the sides asked for without a crossing")
    if not (edges := _with_sides_chosen(brief, brief.edges)):
        raise unmet(brief)
    has_wheel = _names_sides(brief)
    size = hub + 1 if has_wheel else count + 1 + len(brief.outside)

    def embed_component(part: list[int], own: Sequence[Edge]) -> tuple[PlaneGraph, int]:
        # The faces at the wheel's hub are beyond the frame, so nothing may be hung there.
        pull = [-(1 << 40) if has_wheel and v == hub else 1 for v in part]
        return open_embedding(len(part), own, pull)

    plane, _ = linked(replace(brief, count=size, edges=edges, sketch=None), embed_component)
    return _without_frame(plane, count)


def _names_sides(brief: Brief) -> bool:
    return any(side != ANY_SIDE for side in brief.outside.values())


def _with_frames(brief: Brief, edges: Sequence[Edge]) -> tuple[list[Edge], list[Edge]]:
    """The graph with a vertex for the whole frame, and with a wheel for the sides that are named.

    The wheel's rim has a vertex for each side and each corner.
    """
    count, hub = brief.count, brief.count + 8
    wheel = [*ring_edges(range(count, hub)), *((hub, v) for v in range(count, hub))]
    named = [(v, count + 2 * side) for v, side in brief.outside.items() if side != ANY_SIDE]
    return [*edges, *((v, count) for v in brief.outside)], [*edges, *wheel, *named]


def _with_sides_chosen(brief: Brief, own: Sequence[Edge]) -> list[Edge] | None:
    """Join each room that may be on any side to one, by backtracking. None if there is no way."""
    count, loose = brief.count, [v for v, side in brief.outside.items() if side == ANY_SIDE]
    if not _names_sides(brief):
        # One vertex will do for the frame, with spokes in two halves that make no triangles.
        halves = enumerate(loose, count + 1)
        return [*own, *(edge for half, v in halves for edge in ((v, half), (count, half)))]
    _, edges = _with_frames(brief, own)
    sides: list[int] = []
    following = 0
    for _ in range(_MOST_TESTS + 4 * len(loose)):
        if following == 4:
            if not sides:
                return None
            following = sides.pop() + 1
            continue
        spokes = [(v, count + 2 * s) for v, s in zip(loose, [*sides, following], strict=False)]
        if not is_planar([*edges, *spokes]):
            following += 1
        elif len(spokes) == len(loose):
            return [*edges, *spokes]
        else:
            sides.append(following)
            following = 0
    raise unmet(brief)


def unmet(brief: Brief) -> Refusal:
    """The refusal for when no arrangement was found, though no single proof stands out."""
    sentence = "No way was found to put {} on the outline at once, on the sides asked for."
    return Refusal("outside", sentence, list(brief.outside), vertices=brief.outside)


def _refusal(brief: Brief, edges: Sequence[Edge], where: str) -> Refusal:
    witness = kuratowski_edges(brief.count + 9, edges)
    rooms = [u for u, v in witness if u < brief.count <= v]
    own = [(u, v) for u, v in witness if v < brief.count]
    return Refusal("outside", f"{{}} cannot all be {where}.", rooms, vertices=rooms, edges=own)


def _without_frame(plane: PlaneGraph, count: int) -> tuple[PlaneGraph, int]:
    """Link the pieces that only the frame holds together, and take it away."""
    pieces = Partition(count)
    for edge in plane.edges():
        if max(edge) < count:
            pieces.unite(*edge)
    for face in plane.faces()[0]:
        angles = [h for h in face if plane.tail(h) < count]
        for g, h in pairwise(angles):
            if pieces.unite(plane.tail(g), plane.tail(h)):
                plane.connect(g, h)
    edges = [edge for edge in plane.edges() if max(edge) < count]
    bare = PlaneGraph.from_orders(
        edges, ([w for w in o if w < count] for o in plane.orders()[:count])
    )
    h = next(h for h, v in enumerate(plane.head) if plane.tail(h) < count <= v)
    while plane.head[h] >= count:
        h = plane.cw[h]
    return bare, next(g for g in bare.around(plane.tail(h)) if bare.head[g] == plane.head[h])
