"""Anneal from one start after another. Contacts that nobody asked for are left free."""

from collections.abc import Generator, Iterator
from dataclasses import replace
from itertools import count
from math import fsum, inf, sqrt
from random import Random

from rectdual._model.shapes import Polygon, polygon_area
from rectdual._sizing.cuts.annealing import Cooling, Standing, anneal
from rectdual._sizing.cuts.cost import ARM, Cost
from rectdual._sizing.cuts.layout import Layout
from rectdual._sizing.cuts.listing import first_listed
from rectdual._sizing.cuts.moves import Moves
from rectdual._sizing.cuts.outline import Outline
from rectdual._sizing.cuts.rooms import aligned, rooms_of
from rectdual._sizing.cuts.starts import (
    Spot,
    earlier_spots,
    earlier_tree,
    scattered_spots,
    sketched_spots,
    tree_through,
)
from rectdual._sizing.cuts.tree import Tree
from rectdual._sizing.goals import Goals
from rectdual._sizing.judging import faults, thinnest_part
from rectdual._sizing.sized import Offers, Sized

_HOT, _WARM, _MILD, _COLD = 0.35, 0.18, 0.1, 0.01
"""Needs are met between the first two heats, and looks are settled between the last two."""
_RUN, _LONGEST_RUN = 40, 1_800_000
"""In units of work, of about two microseconds. A run grows with the cube of the rooms."""
_POLISH, _LONGEST_POLISH = 300, 400_000
"""This grows with their square."""
_POLISHES, _WORK_FOR_LOOKS = 15, 1_000_000
_MOST_RUNS, _MOST_WORK = 24, 3_500_000
_BETWEEN_DRAFTS = 100
_YIELDING = 0.5
"""After this share of the most work, rooms may bend, areas give, and promises weigh ever more."""
_SKETCH, _EARLIER, _LOOSELY = 0.3, 1.2, 0.05
"""The price of a room that lies a mean room's side from its spot."""
_FAULT = 1000
_BATCH = 4


def is_sparse(goals: Goals) -> bool:
    """Whether most contacts are left free. A plan has nearly three for each room."""
    return len(goals.brief.edges) < 1.5 * goals.brief.count


def suits_cuts(goals: Goals) -> bool:
    """Whether a search of cuts is worth its time for a graph that is no building."""
    return not goals.brief.gaps and goals.brief.count <= (60 if is_sparse(goals) else 16)


def by_cutting(goals: Goals) -> Offers:
    """A few runs for looks, and more while needs are missed. An earlier plan is only mended."""
    if goals.earlier:
        runs = _Runs(goals, earlier_spots(goals), _EARLIER, Random(0))
    else:
        runs = _Runs(goals, sketched_spots(goals), _SKETCH, Random(0))
    for_looks = 0 if goals.earlier else min(_POLISHES * runs.polish, _WORK_FOR_LOOKS)
    for turn in count():
        for sized in runs.take_turn(turn):
            yield runs.work / (runs.work + for_looks / 4 + runs.length), sized
        if runs.work >= (runs.most_work if runs.shortfall else for_looks):
            return


def other_cuts(goals: Goals) -> Iterator[Sized | None]:
    """The better outcomes of endless random starts, only loosely as sketched; None is a pause."""
    rng, outcomes = Random(1), []
    while True:
        runs = _Runs(goals, sketched_spots(goals), _LOOSELY, rng)
        start = tree_through(goals, scattered_spots(goals, rng), rng)
        outcomes.append(Sized(0, 0, []))
        for sized in runs.run(start, Cooling(_HOT, _WARM, runs.length)):
            outcomes[-1] = sized or outcomes[-1]
            yield None
        if len(outcomes) == _BATCH:
            yield from sorted(outcomes, key=lambda sized: sized.score)[: _BATCH // 2]
            outcomes.clear()


class _Runs:
    """``best`` is the best tree of all runs, and ``shortfall`` the weight of its faults."""

    def __init__(self, goals: Goals, spots: list[Spot], likeness: float, rng: Random) -> None:
        self._goals, self._rng, self._spots = goals, rng, spots
        polygon = goals.measures.outline
        self._outline = Outline(polygon) if polygon and not goals.is_rectangular else None
        self._cost = Cost(goals, self._outline, spots, likeness)
        rooms = goals.brief.count
        self.length = min(_RUN * rooms * rooms * max(12, rooms), _LONGEST_RUN)
        self.polish = min(_POLISH * rooms * rooms, _LONGEST_POLISH)
        self.work, self.most_work = 0, min(_MOST_RUNS * self.length, _MOST_WORK)
        self.best: Tree | None = None
        self.shortfall = self._score = inf
        self._is_broken, self._may_yield = True, False

    def take_turn(self, turn: int) -> Iterator[Sized | None]:
        """One run: from the earlier plan, from the best tree while it misses needs, or afresh."""
        goals, cooling = self._goals, Cooling(_HOT, _WARM, self.length / 3)
        has_time = self.work + self.length <= self.most_work
        if self.shortfall and self.work > _YIELDING * self.most_work:
            self._cost.firmness += self._is_broken or not self._may_yield
            self._may_yield = True
        if goals.earlier and turn < 2:
            start = earlier_tree(goals)
            cooling = cooling if turn else Cooling(_MILD, _MILD, self.polish)
        elif self.shortfall and turn == 2 and (listed := (yield from first_listed(self._cost))):
            start = listed
        elif self.shortfall and self.best and (turn % 2 or not has_time):
            start = self.best
        else:
            start = tree_through(goals, self._spots or scattered_spots(goals, self._rng), self._rng)
            cooling = cooling._replace(work=self.length)
        if turn == 0:
            yield self._judged(Standing(inf, inf, start))
        yield from self.run(start, cooling)

    def run(self, tree: Tree, cooling: Cooling) -> Iterator[Sized | None]:
        """Meet the needs and then, unless an earlier run met more, see to the looks."""
        met = yield from self._cool(tree, cooling, for_looks=False)
        yield (sized := self._judged(met._replace(cost=inf)))
        if sized and not self._is_broken and sized.score < _FAULT * (self.shortfall + 0.5):
            cooling = Cooling(_MILD, _COLD, self.polish)
            yield self._judged((yield from self._cool(met.tree, cooling, for_looks=True)))

    def _cool(
        self, tree: Tree, cooling: Cooling, *, for_looks: bool
    ) -> Generator[Sized | None, None, Standing]:
        self._cost.is_fussy = for_looks
        layout, before = Layout(self._cost, tree), self.work
        moves = Moves(layout, self._rng, may_yield=self._may_yield)
        for pauses, best in enumerate(anneal(layout, moves, cooling, self._rng), 1):
            self.work = before + layout.work
            if not (for_looks or best.missed):
                break
            is_awaited = self._is_broken and pauses % _BETWEEN_DRAFTS == 0
            yield self._judged(best._replace(cost=inf)) if is_awaited else None
        return best

    def _judged(self, standing: Standing) -> Sized | None:
        """A tree's rooms, scored by their true faults first, and by the cost among equals."""
        goals = self._goals
        if not (sized := rooms_of(goals, standing.tree, self._outline)):
            return None
        if goals.measures.is_building and not goals.slit and not standing.missed:
            sized = aligned(goals, sized)
        if not goals.measures.is_building and not all(map(_is_plain, sized.rooms)):
            return None
        found = faults(goals, sized)
        shortfall = fsum(fault.weight for fault in found)
        score = _FAULT * shortfall + min(standing.cost, _FAULT / 4)
        if score <= self._score:
            self.best, self._score, self.shortfall = standing.tree, score, shortfall
            self._is_broken = any(fault.is_fatal for fault in found)
        return replace(sized, score=score)


def _is_plain(room: Polygon) -> bool:
    """A rectangle, or an L that is no ribbon, which would dodge the cap on aspects."""
    is_stout = thinnest_part(room) >= ARM * sqrt(polygon_area(room)) / 2
    return len(room) == 4 or (len(room) == 6 and is_stout)
