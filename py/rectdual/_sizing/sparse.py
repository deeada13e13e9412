"""Sparse, symmetric, positive definite linear equations."""

import heapq
from collections.abc import Iterable, Sequence

_MOST_ELIMINATED = 3000
_SWEEPS = 30
_TRIES = 3

Spring = tuple[int, int, float, float]
"""Two unknowns, how far the second should be above the first, and how stiffly."""


def elimination_order(
    count: int, cliques: Iterable[Sequence[int]], last: Sequence[int]
) -> list[int]:
    """Each unknown's rank by least degree, which keeps the elimination sparse."""
    if not 16 < count <= _MOST_ELIMINATED:
        return list(range(count))
    near: list[set[int]] = [{v} for v in range(count)]
    for clique in cliques:
        for v in clique:
            near[v].update(clique)
    heap = sorted((len(own), v) for v, own in enumerate(near) if v not in last)
    rank: dict[int, int] = {}
    while heap:
        degree, v = heapq.heappop(heap)
        if v not in rank and degree == len(near[v]):
            rank[v] = len(rank)
            near[v].remove(v)
            for w in near[v]:
                near[w] |= near[v]
                near[w].remove(v)
                if w not in last:
                    heapq.heappush(heap, (len(near[w]), w))
    for v in last:
        rank[v] = len(rank)
    return [rank[v] for v in range(count)]


class Equations:
    """A quadratic in the steps of some unknowns, built term by term."""

    def __init__(self, rank: Sequence[int], damping: float) -> None:
        self._rank, self._damping = rank, damping
        self._diagonal = [damping] * len(rank)
        self._rows: list[dict[int, float]] = [{} for _ in rank]
        self._pull = [0.0] * len(rank)

    def add_pair(self, a: int, b: int, sign: int, slope: float, curvature: float) -> None:
        """Add a function of ``x[b] + sign * x[a]``."""
        i, j = self._rank[a], self._rank[b]
        self._pull[i] -= sign * slope
        self._pull[j] -= slope
        self._diagonal[i] += curvature
        self._diagonal[j] += curvature
        row, column = (self._rows[i], j) if i < j else (self._rows[j], i)
        row[column] = row.get(column, 0.0) + sign * curvature

    def couple(self, box: Sequence[int], weight: float) -> None:
        """Add the mixed derivative by a box's width and height."""
        rank, rows = self._rank, self._rows
        left, bottom, right, top = rank[box[0]], rank[box[1]], rank[box[2]], rank[box[3]]
        for i, j, value in (
            (left, bottom, weight),
            (right, top, weight),
            (left, top, -weight),
            (right, bottom, -weight),
        ):
            row, column = (rows[i], j) if i < j else (rows[j], i)
            row[column] = row.get(column, 0.0) + value

    def add(self, rates: dict[int, float], slope: float, curvature: float) -> None:
        """Add a function of a weighted sum of unknowns."""
        terms = sorted((self._rank[v], rate) for v, rate in rates.items())
        for index, (i, rate) in enumerate(terms, 1):
            self._pull[i] -= slope * rate
            self._diagonal[i] += curvature * rate * rate
            row = self._rows[i]
            for j, other in terms[index:]:
                row[j] = row.get(j, 0.0) + curvature * rate * other

    def solve(self) -> list[float]:
        """The best step: exact, or for very many unknowns just one that leads downhill."""
        steps = self._eliminate() if len(self._rank) <= _MOST_ELIMINATED else self._relax()
        return [steps[i] for i in self._rank]

    def _eliminate(self) -> list[float]:
        diagonal, pull = list(self._diagonal), list(self._pull)
        rows = [row.copy() for row in self._rows]
        floors = [max(self._damping, 1e-13 * value) for value in diagonal]  # Against rounding.
        for i, row in enumerate(rows):
            pivot = diagonal[i] = max(diagonal[i], floors[i])
            entries, force = sorted(row.items()), pull[i]
            for index, (j, value) in enumerate(entries, 1):
                factor, later = value / pivot, rows[j]
                diagonal[j] -= factor * value
                pull[j] -= factor * force
                for k, other in entries[index:]:
                    later[k] = later.get(k, 0.0) - factor * other
        for i in reversed(range(len(rows))):
            force = pull[i]
            for j, value in rows[i].items():
                force -= value * pull[j]
            pull[i] = force / diagonal[i]
        return pull

    def _relax(self) -> list[float]:
        rows = [list(row.items()) for row in self._rows]
        for i, row in enumerate(self._rows):
            for j, value in row.items():
                rows[j].append((i, value))
        steps = [0.0] * len(rows)
        for _ in range(_SWEEPS):
            for i, entries in enumerate(rows):
                force = self._pull[i]
                for j, value in entries:
                    force -= value * steps[j]
                steps[i] = force / self._diagonal[i]
        return steps


def solve_within(
    equations: Equations, at: Sequence[float], springs: Iterable[Spring]
) -> list[float]:
    """Where the best step leads. A slack spring that it would squeeze joins the equations."""
    slack = [spring for spring in springs if at[spring[1]] - at[spring[0]] >= spring[2]]
    for tries_left in reversed(range(_TRIES)):
        goal = [place + step for place, step in zip(at, equations.solve(), strict=True)]
        hits = [
            ((at[high] - at[low] - length) / (at[high] - at[low] - gap), low, high, length, firm)
            for low, high, length, firm in (slack if tries_left else ())
            if (gap := goal[high] - goal[low]) < 0.8 * length - 1e-3
        ]
        if not hits:
            break
        first = min(hits)[0]
        for share, low, high, length, stiffness in hits:
            if share < first + 0.4:
                slope = 2 * stiffness * (at[high] - at[low] - length)
                equations.add_pair(low, high, -1, slope, 2 * stiffness)
    return goal
