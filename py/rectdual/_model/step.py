"""One step of an algorithm, for people to follow."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, slots=True)
class Step:
    """One step of an algorithm: a sentence and a picture, which it shows in a notebook.

    Attributes:
        stage: The part of the algorithm, for programs.
        title: The same, for people. Its wording may change.
        sentence: What happens in this step.
        data: What the picture shows, under the graph's own ids.
    """

    stage: str
    title: str
    sentence: str
    _paint: Callable[[], str] = field(repr=False, compare=False)
    data: Mapping[str, Any] = field(default_factory=dict, repr=False, hash=False)

    def to_svg(self) -> str:
        """The picture, as an SVG document."""
        return self._paint()

    def _repr_svg_(self) -> str:
        return self.to_svg()
