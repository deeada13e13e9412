"""What plans and drawings have in common."""

import warnings
from abc import ABC, abstractmethod
from os import PathLike
from typing import TYPE_CHECKING, Any, cast

if TYPE_CHECKING:
    from rectdual._model.drawing import Drawing
    from rectdual._model.graphs import AnyGraph
    from rectdual._model.plan import Plan


class Result(ABC):
    """Something that can be shown and saved."""

    __slots__ = ()

    @abstractmethod
    def to_dict(self) -> dict[str, Any]:
        """As plain lists and dictionaries."""

    @abstractmethod
    def to_svg(self) -> str:
        """As an SVG document."""

    def save(
        self, path: str | PathLike[str], *, graph: "AnyGraph | None" = None, **options: object
    ) -> None:
        """Write .svg, .pdf, .tikz, .tex, .dxf, .geojson, .json, or a plan's room schedule as .csv.

        Notes come as a ``UserWarning``. A failed write leaves an existing file whole.

        Args:
            graph: The graph that this result was made from. An SVG then opens again as that graph,
                with all its attributes, and not only with those that the result knows.
            options: The first five formats take those of ``to_svg``. Any PDF takes a ``paper``:
                "A4", "A3" or "Letter". A sized plan is on it at a round scale, which the page
                states.
        """
        from rectdual._writing.files import save_result

        for note in save_result(cast("Plan | Drawing", self), path, graph, options):
            warnings.warn(f"{path}: {note}", stacklevel=2)

    def _svg(self, **looks: Any) -> str:
        from rectdual._pictures.styles import scene_of
        from rectdual._pictures.svg import svg_text

        return svg_text(scene_of(cast("Plan | Drawing", self), **looks))

    def _repr_svg_(self) -> str:
        return self.to_svg()
