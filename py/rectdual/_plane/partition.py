"""Disjoint sets of numbers."""


class Partition:
    """Each of the numbers below ``count`` starts in a set of its own."""

    def __init__(self, count: int) -> None:
        self._parent = list(range(count))

    def find(self, item: int) -> int:
        """The number that stands for this one's set."""
        parent = self._parent
        while parent[item] != item:
            parent[item] = parent[parent[item]]
            item = parent[item]
        return item

    def unite(self, first: int, second: int) -> bool:
        """Merge the first's set into the second's, and say whether they were apart."""
        first, second = self.find(first), self.find(second)
        self._parent[first] = second
        return first != second
