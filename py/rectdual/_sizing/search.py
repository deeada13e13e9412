"""The search for the best-fitting plan, over layouts and completions, within a fixed budget."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from math import inf
from time import monotonic
from typing import NamedTuple

from rectdual._floorplans.ranking import Draft, drafts, varied_draft
from rectdual._model.refusal import Refusal
from rectdual._plane.search import neighbours_of
from rectdual._sizing.descent import Descent, Steps, fitting_of
from rectdual._sizing.finishing import Sized, finish, unfinished
from rectdual._sizing.goals import Goals
from rectdual._sizing.slicing import Slicer
from rectdual._sizing.starts import laid_down, other_duals, start_from
from rectdual._sizing.wrapping import best_wrap

_MOST_WORK, _LEAST_WORK = 90_000, 18_000
"""In steps of a fitting, times the rooms that it has."""
_MOST_ROOMS_REFRAMED, _MOST_ROOMS_VARIED = 40, 100
_MOST_ROOMS_SLICED, _CUTS_PER_STEP = 16, 60
_VARIATIONS = 24
_BATCH, _SHAKES = 10, 70
_CHANGE, _BEND = 0.04, 0.12
_MOST_BENDS = 4
_CLOSE, _FAIR, _PROMISING, _LOOSE, _POOR = 0.004, 0.008, 0.015, 0.02, 0.03
"""Strains: one that needs no rival, one worth finishing, and those worth each further budget."""


class _Entry(NamedTuple):
    descent: Descent
    handicap: float

    @property
    def cost(self) -> float:
        return self.descent.best.cost + self.handicap


class Search:
    """Advance it until ``is_done``. How the work is sliced does not change the outcome."""

    def __init__(self, goals: Goals) -> None:
        self._goals = goals
        self._drafts: Sequence[Draft] = ()
        rooms = goals.brief.count
        work = min(_MOST_WORK, max(_LEAST_WORK, 70 * rooms * rooms))
        self._budget = max(150, work // (rooms + 3)) // (1 if any(goals.is_given) else 3)
        self._first_budget = self._budget
        self._patience = max(30, self._budget // 8)
        self._spent = 0
        self._entries: list[_Entry] = []
        self._best: Sized | None = None
        self._score = self._strain = inf
        self._refusal: Refusal | None = None
        self.is_done = False
        self._steps = self._run()

    @property
    def has_plan(self) -> bool:
        """Whether it has come far enough to have something to show."""
        return self._best is not None

    @property
    def share(self) -> float:
        """How much of the budget is spent."""
        return 1 if self.is_done else min(0.99, self._spent / self._budget)

    def advance(self, work: float = inf, seconds: float = inf) -> None:
        """Go on for so much work or time, but at least one step and until there is any plan."""
        stop, deadline = self._spent + work / (self._goals.brief.count + 3), monotonic() + seconds
        self._drafts = self._drafts or drafts(self._goals.brief)
        while not self.is_done:
            self.is_done = next(self._steps, True) is True
            self._spent += 1
            if self.has_plan and (self._spent >= stop or monotonic() > deadline):
                break

    def best(self) -> Sized:
        """The best plan so far, once it has advanced."""
        if self._best is None:
            assert self._refusal, "a draft can be settled unless the frame is too small"
            raise self._refusal
        if self._score == inf and not self.is_done:
            with suppress(Refusal):
                return unfinished(self._entries[0].descent.best) or self._best
        return self._best

    def _run(self) -> Steps:
        brief, first = self._goals.brief, self._drafts[0]
        self._entries.append(self._entry(first))
        self._keep_unfitted(self._entries[0])
        yield from self._try(self._entries[0])
        yield from self._try_all(map(self._entry, self._drafts[1:]), until=0.4)
        if not first.candidate.bent and len(first.tiles) == brief.count <= _MOST_ROOMS_REFRAMED:
            yield from self._try_other_duals()
        yield from self._race(self._entries)
        if self._strain > _LOOSE and brief.count <= _MOST_ROOMS_VARIED:
            yield from self._try_varied(0)
        if self._strain > _POOR and brief.count <= _MOST_ROOMS_VARIED and first.candidate.bent:
            yield from self._try_bends()
        if self._strain > _POOR and brief.count <= _MOST_ROOMS_VARIED // 2:
            yield from self._try_varied(1)
        if brief.count <= _MOST_ROOMS_REFRAMED:
            yield from self._try_short_walls(self._entries)
        self._entries.clear()

    def _try_all(self, entries: Iterator[_Entry], until: float) -> Steps:
        while self._spent < until * self._budget and (entry := next(entries, None)):
            self._entries.append(entry)
            yield from self._try(entry)

    def _try(self, entry: _Entry) -> Steps:
        """Relieve a start of the contacts in its way or, the second time, shake it."""
        was_relieved = entry.descent.is_relieved
        for _ in islice(entry.descent.steps, _SHAKES if was_relieved else self._patience):
            yield
            if entry.descent.is_relieved != was_relieved:
                break
        is_best = entry.cost <= min(other.cost for other in self._entries)
        if is_best or entry.descent.best.strain() < min(_PROMISING, 2 * self._strain):
            yield from self._finish(entry)

    def _other_corners(self) -> Iterator[_Entry]:
        """The other duals of the best draft's contacts, a few at a time and each twice."""
        goals, extra = self._goals, self._drafts[0].candidate.extra
        duals = other_duals([*goals.brief.edges, *extra], goals)
        batch = self._entries[:1]
        while batch:
            for dual in islice(duals, _BATCH):
                self._spent += 2
                start = start_from(dual, goals, is_tiling=True)
                batch.append(_Entry(Descent(start), _CHANGE * len(extra)))
                self._entries.append(batch[-1])
                yield batch[-1]
            yield from batch
            batch = [] if len(batch) < _BATCH else self._entries[-1:]

    def _try_other_duals(self) -> Steps:
        """Other corners mostly fit soon. Straight cuts are slower, but miss nothing."""
        corners = self._other_corners()
        yield from self._try_other_corners(corners, until=0.15)
        if self._strain > _FAIR and self._goals.brief.count <= _MOST_ROOMS_SLICED:
            yield from self._try_slicings()
        yield from self._try_other_corners(corners, until=0.9)

    def _try_other_corners(self, entries: Iterator[_Entry], until: float) -> Steps:
        """Go on until one fits. With no sketch to follow, a few more are tried for their looks."""
        while self._spent <= until * self._budget:
            has_choice = self._goals.spots or len(self._entries) > _BATCH
            if (has_choice and self._strain < _CLOSE) or not (entry := next(entries, None)):
                return
            yield from self._try(entry)

    def _try_slicings(self) -> Steps:
        """Exact areas, which only the limits and the least length of a wall can spoil."""
        goals, extra = self._goals, self._drafts[0].candidate.extra
        slicer = Slicer(neighbours_of(goals.brief.count, [*goals.brief.edges, *extra]), goals)
        tilings, paid = slicer.tilings(), 0
        for boxes in tilings:
            if boxes and (dual := laid_down(boxes, goals)):
                start = start_from(dual, goals, is_tiling=True)
                self._entries.append(_Entry(Descent(start), _CHANGE * len(extra)))
                yield from self._try(self._entries[-1])
                yield from self._try_short_walls(self._entries[-1:])
            while paid < slicer.work:
                paid += _CUTS_PER_STEP
                yield
            if self._strain < _FAIR or self._spent > 0.9 * self._budget:
                return

    def _try_varied(self, turn: int) -> Steps:
        more, fresh = self._extend_budget(), len(self._entries)
        yield from self._try_all(self._varied(turn), until=1 - 0.4 * more / self._budget)
        yield from self._race(self._entries[fresh:] or self._entries)

    def _try_short_walls(self, entries: Sequence[_Entry]) -> Steps:
        """The areas may fit only with some wall shorter than is comfortable."""
        if self._strain > _FAIR:
            for entry in _closest_under(self._goals.with_short_walls(), entries):
                yield from self._finish(entry)

    def _try_bends(self) -> Steps:
        """Where some rooms must bend anyway, a few more may, one at a time."""
        goals = self._goals
        if not any(goals.is_given):
            return
        self._extend_budget()
        for entry in _closest_under(goals.with_short_walls(thin_arms=True), self._entries):
            for bends_left in reversed(range(min(_MOST_BENDS, 1 + goals.brief.count // 8) + 1)):
                yield from islice(entry.descent.steps, self._patience // 2)
                yield from self._finish(entry)
                if self._strain < _POOR or self._spent > self._budget:
                    return
                if not bends_left or not (bent := (yield from best_wrap(entry.descent.best))):
                    break
                entry = _Entry(Descent(bent), entry.handicap + _BEND)  # noqa: PLW2901

    def _extend_budget(self) -> int:
        more = self._first_budget * min(self._goals.brief.count, 30) // 30
        self._budget += more
        return more

    def _race(self, entries: list[_Entry]) -> Steps:
        """Share what is left among the few best, and then among ever fewer."""
        for rounds_left, width in ((4, 4), (3, 2), (2, 2), (1, 1)):
            entries = sorted(entries, key=lambda e: e.cost)[:width]
            allowance = max(0, self._budget - self._spent) // rounds_left // len(entries)
            for entry in entries:
                yield from islice(entry.descent.steps, allowance)
            if rounds_left == 1 or allowance > _SHAKES:
                for entry in sorted(entries, key=lambda e: e.cost)[:2]:
                    yield from self._finish(entry)

    def _entry(self, draft: Draft, *, may_float: bool = False) -> _Entry:
        is_tiling = len(draft.tiles) == self._goals.brief.count and not may_float
        handicap = _BEND * draft.candidate.bent + _CHANGE * (len(draft.candidate.extra) + may_float)
        return _Entry(Descent(start_from(draft.tiles, self._goals, is_tiling=is_tiling)), handicap)

    def _varied(self, turn: int) -> Iterator[_Entry]:
        """Other embeddings and completions. With gaps, a dual that fits badly may now fray."""
        brief, first = self._goals.brief, self._drafts[0]
        may_float = brief.gaps and not first.candidate.changes
        if may_float and not turn:
            yield self._entry(first, may_float=True)
        for seed in range(turn * _VARIATIONS, (turn + 1) * _VARIATIONS):
            self._spent += 5
            if draft := varied_draft(brief, first, seed):
                yield self._entry(draft, may_float=may_float)

    def _keep_unfitted(self, entry: _Entry) -> None:
        """Something to show at once, and to fall back on."""
        try:
            self._best = unfinished(entry.descent.best)
        except Refusal as refusal:
            self._refusal = refusal

    def _finish(self, entry: _Entry) -> Steps:
        fitting = entry.descent.best
        if fitting.is_finished:
            return
        fitting.is_finished = True
        try:
            sized = yield from finish(fitting)
        except Refusal as refusal:
            self._refusal = refusal
            return
        if sized and (score := sized.score + entry.handicap) < self._score:
            self._best, self._score, self._strain = sized, score, sized.strain


def _closest_under(goals: Goals, entries: Sequence[_Entry]) -> Iterator[_Entry]:
    """The closest fits, begun again under laxer goals."""
    for entry in sorted(entries, key=lambda e: e.descent.best.strain())[:3]:
        linkage, at = entry.descent.best.linkage, entry.descent.best.at
        if start := fitting_of(linkage.contacts, goals, linkage.places(at)):
            yield _Entry(Descent(start), entry.handicap + _CHANGE)
