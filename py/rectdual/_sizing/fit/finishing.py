"""From a loose fitting to rooms with exact coordinates."""

from collections.abc import Generator, Iterator
from dataclasses import replace
from typing import NamedTuple

from rectdual._model.shapes import bounding_box, from_least
from rectdual._sizing.fit.contacts import Contacts
from rectdual._sizing.fit.fitting import FINISHES, LOOSE, Fitting, Strictness
from rectdual._sizing.fit.linkage import Linkage
from rectdual._sizing.fit.outlines import FRAME_SIDES
from rectdual._sizing.fit.placing import fitting_of
from rectdual._sizing.fit.settling import settled
from rectdual._sizing.fit.trials import fit
from rectdual._sizing.fit.wrapping import ribbons
from rectdual._sizing.goals import Goals
from rectdual._sizing.sized import Sized

FAIR = 0.008
"""A strain that is worth no concession."""
CHANGE = 0.04
"""The price of an added contact, or of short walls."""
_JUDGED = Strictness(0.002, 2000, 0.2, 0)
_RETRIES = 3
_TOO_THIN = 0.05


class Finished(NamedTuple):
    """A scored layout. Its ``strain`` is about the mean error."""

    sized: Sized
    strain: float


def unfinished(fitting: Fitting) -> Sized | None:
    """The rooms as they stand, moved only as far as the limits need."""
    places = settled(fitting.linkage, fitting.at)
    if places is None:
        return None
    polygons = fitting.linkage.contacts.outlines.polygons(places)
    return Sized(places[0], places[1], list(map(from_least, polygons)))


def finishes(loose: Fitting, handicap: float) -> Iterator[Finished | None]:
    """A layout and, unless it fits fairly, another with shorter walls. None is a pause."""
    yield (finished := (yield from _finish(loose, handicap)))
    if not finished or finished.strain > FAIR:
        yield (yield from _finish(with_short_walls(loose), handicap + CHANGE))


def with_short_walls(fitting: Fitting) -> Fitting:
    """The same layout, loosely fitted to goals that are content with shorter walls."""
    laxer = Linkage(fitting.linkage.contacts, fitting.linkage.goals.with_short_walls())
    return Fitting(laxer, fitting.at, LOOSE)


def _finish(loose: Fitting, handicap: float) -> Generator[None, None, Finished | None]:
    """Fit ever more strictly, and judge the outcome."""
    fitting = loose
    for strictness in FINISHES:
        fitting = _moored(fitting, strictness) or Fitting(fitting.linkage, fitting.at, strictness)
        yield from fit(fitting, 20)
    goals = fitting.linkage.goals
    sized, margin = unfinished(fitting), strictness.margin
    # Springs give a little. Where that breaks the cap, aim below it by as much.
    for _ in range(_RETRIES):
        if not sized or not 0 < (excess := _over_cap(goals, sized)) < 0.15:
            break
        margin += 1.5 * excess
        fitting = Fitting(fitting.linkage, fitting.at, strictness._replace(margin=margin))
        yield from fit(fitting, 10)
        sized = unfinished(fitting)
    if sized is None:
        return None
    judged = Fitting(fitting.linkage, fitting.at, _JUDGED)
    strain = judged.strain() + _TOO_THIN * (_over_cap(goals, sized) > 0)
    # Looks decide among close fits, but never make up for a loose one.
    looseness = 10 * len(sized.rooms) * min(0.02, max(0, strain - 0.004))
    looseness += len(sized.rooms) * (_over_cap(goals, sized) > 0)
    looseness += goals.bend_price * ribbons(fitting)
    return Finished(replace(sized, score=judged.cost + looseness + handicap), strain)


def _over_cap(goals: Goals, sized: Sized) -> float:
    """By what share the thinnest room exceeds its greatest aspect."""
    shapes = ((x1 - x0) / (y1 - y0) for x0, y0, x1, y1 in map(bounding_box, sized.rooms))
    return max(max(s, 1 / s) / n.max_aspect for s, n in zip(shapes, goals.needs, strict=True)) - 1


def _moored(fitting: Fitting, strictness: Strictness) -> Fitting | None:
    """Put the sides that nearly reach the frame on it, so that no sliver of a void is left."""
    linkage = fitting.linkage
    contacts, places, goals = linkage.contacts, linkage.places(fitting.at), linkage.goals
    facing = contacts.outlines.facing
    links = [
        end
        for s in sorted(set(range(FRAME_SIDES, len(places))).difference(contacts.side))
        if (places[facing[s]] - places[s]) * (1 if facing[s] < 2 else -1) < goals.clearance / 2
        for end in (s, facing[s])
    ]
    if not links or goals.is_map:
        return None
    # The rings are left as they were, since no move follows.
    moored = Contacts(contacts.outlines, contacts.side + links, [], [], is_tiling=False)
    return fitting_of(moored, goals, places, strictness)
