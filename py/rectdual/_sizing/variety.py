"""Further plans for the same brief, each really unlike those before it."""

from collections.abc import Iterator, Sequence
from itertools import chain, combinations, product
from math import ceil

from rectdual._model.shapes import Polygon, RealBox, bounding_box, slabs
from rectdual._plane.flat import Edge
from rectdual._sizing.cuts.runs import other_cuts, suits_cuts
from rectdual._sizing.goals import Goals
from rectdual._sizing.judging import keeps_promises, shortfall
from rectdual._sizing.search import Search
from rectdual._sizing.sized import Sized

_RASTER = 16
_MOST_ALIKE, _FEWEST_CHANGED = 0.75, 0.15
_NUDGE, _MOST_COMPARED = 0.15, 50
_SLACK = 0.1
_PATIENCE = 12


def alternatives(search: Search) -> Iterator[Sized | None]:
    """Layouts that meet the brief as well as a finished search's best, with None as a pause.

    It ends when a dozen in a row were worse, or like an earlier one.
    """
    goals, first = search.goals, search.best()
    uses = [needs.type or v for v, needs in enumerate(goals.needs)]
    fixed = () if goals.measures.is_building else goals.brief.edges
    seen, contacts = Seen(first, uses, fixed), [first.contacts.keys()]
    allowed, changes = shortfall(goals, first) + _SLACK, _changes(goals, first)
    at_hand = sorted(search.found, key=lambda sized: sized.score)
    fresh = other_cuts(goals) if goals.measures.is_building or suits_cuts(goals) else ()
    patience = len(at_hand) + _PATIENCE
    for sized in chain(at_hand, fresh):
        if not sized:
            yield None
        elif (
            sized.rooms
            and keeps_promises(goals, sized)
            and shortfall(goals, sized) <= allowed
            and all(own <= most for own, most in zip(_changes(goals, sized), changes, strict=True))
            # A graph may fix its contacts, but in a building they tell one idea from another.
            and not (goals.measures.is_building and sized.contacts.keys() in contacts)
            and seen.admits(sized)
        ):
            contacts.append(sized.contacts.keys())
            patience = max(patience - 1, _PATIENCE)
            yield sized
        elif not (patience := patience - 1):
            return


def _changes(goals: Goals, sized: Sized) -> tuple[bool, bool]:
    """Whether rooms bend, and whether contacts were added. Neither counts in a building."""
    if goals.measures.is_building:
        return False, False
    is_bent = any(len(room) > 4 for room in sized.rooms)
    return is_bent, not goals.edges.issuperset(sized.contacts)


class Seen:
    """Plans are alike if, turned or mirrored, their rooms lie in nearly the same order.

    Contacts that are ``fixed`` settle most of that order, so it also counts on which side of a room
    each of them lies. Plans are alike too if they put the same ``uses`` on most of the floor.
    """

    def __init__(self, first: Sized, uses: Sequence[object], fixed: Sequence[Edge] = ()) -> None:
        self._uses, self._fixed = uses, fixed
        self._earlier: list[tuple[list[object], list[RealBox]]] = []
        self.admits(first)

    def admits(self, sized: Sized) -> bool:
        """Whether a plan is new. If so, it is remembered."""
        rooms = [tuple((x / sized.width, y / sized.height) for x, y in r) for r in sized.rooms]
        floor, boxes = self._floor(rooms), list(map(bounding_box, rooms))
        for other_floor, other_boxes in self._earlier:
            if _agreement(floor, other_floor) > _MOST_ALIKE or (
                _reversed(boxes, other_boxes) < _FEWEST_CHANGED
                and _turned(boxes, other_boxes, self._fixed) < _FEWEST_CHANGED
            ):
                return False
        for _ in range(4):
            rooms = [tuple((1 - y, x) for x, y in room) for room in rooms]
            for image in (rooms, [tuple((y, x) for x, y in room) for room in rooms]):
                self._earlier.append((self._floor(image), list(map(bounding_box, image))))
        return True

    def _floor(self, rooms: Sequence[Polygon]) -> list[object]:
        """The use at each point of a raster over the unit square."""

        def spanned(start: float, end: float) -> range:
            return range(ceil(start * _RASTER - 0.5), ceil(end * _RASTER - 0.5))

        floor: list[object] = [None] * (_RASTER * _RASTER)
        for room, use in zip(rooms, self._uses, strict=True):
            for x0, y0, x1, y1 in slabs(room)[0]:
                for x, y in product(spanned(x0, x1), spanned(y0, y1)):
                    floor[y * _RASTER + x] = use
        return floor


def _agreement(one: Sequence[object], other: Sequence[object]) -> float:
    built = [a == b for a, b in zip(one, other, strict=True) if a is not None or b is not None]
    return sum(built) / len(built) if built else 1


def _reversed(one: Sequence[RealBox], other: Sequence[RealBox]) -> float:
    """The share of the pairs of rooms, on either axis, that clearly change their order."""
    step = 1 + len(one) // _MOST_COMPARED
    changes = []
    for (a, c), (b, d) in combinations(zip(one[::step], other[::step], strict=True), 2):
        for k in (0, 1):
            before, after = (p[k] + p[k + 2] - q[k] - q[k + 2] for p, q in ((a, b), (c, d)))
            changes.append(before * after <= 0 and abs(before - after) > 2 * _NUDGE)
    return sum(changes) / max(1, len(changes))


def _turned(one: Sequence[RealBox], other: Sequence[RealBox], contacts: Sequence[Edge]) -> float:
    """The share of the contacts that go round to another side of their rooms."""
    changes = [_side(one[u], one[v]) != _side(other[u], other[v]) for u, v in contacts]
    return sum(changes) / max(1, len(changes))


def _side(a: RealBox, b: RealBox) -> int:
    """The side of one box beyond which another lies most clearly."""
    gaps = b[0] - a[2], b[1] - a[3], a[0] - b[2], a[1] - b[3]
    return gaps.index(max(gaps))
