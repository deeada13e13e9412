"""A graph in a page of documentation: its picture, and the element that brings that to life."""

from collections.abc import Mapping
from html import escape
from typing import NamedTuple

from rectdual._api.kinds import DEFAULT_KIND, KINDS, OPTIONS
from rectdual._bridge.messages import as_stored, graph_of
from rectdual._bridge.solving import solve
from rectdual._docsites.exercises import check_exercise
from rectdual._docsites.options import parsed
from rectdual._model.errors import InputError, NotDrawable
from rectdual._model.graphs import AnyGraph, vertices_called
from rectdual._pictures.scene import Scene
from rectdual._pictures.styles import scene_of
from rectdual._pictures.svg import svg_text
from rectdual._plane.numbered import NumberedGraph
from rectdual._reading.files import read_content
from rectdual._sketching.arrange import arrange
from rectdual._steps.telling import refusal_scene
from rectdual._writing.documents import result_of
from rectdual._writing.files import json_text
from rectdual._writing.node_link import to_document


class Snippet(NamedTuple):
    """``remark`` is the reason for a refusal, and ``notes`` has what the reader changed."""

    scene: Scene
    remark: str
    graph_json: str
    attributes: dict[str, str]
    notes: list[str]

    @property
    def svg(self) -> str:
        """The picture for a browser."""
        return svg_text(self.scene)

    @property
    def words(self) -> list[str]:
        """What goes with the picture where it cannot come to life."""
        hint = self.attributes.get("hint")
        said = (self.remark, self.attributes.get("task"), hint and f"Hint: {hint}")
        return [text for text in said if text]

    def html(self, *, with_script: bool = True) -> str:
        """The element, on one line so that Markdown leaves it alone.

        The graph is in a script element, which search passes over, or else in a hidden one.
        """
        attributes = "".join(f' {key}="{escape(value)}"' for key, value in self.attributes.items())
        remark = f"<p>{escape(self.remark)}</p>" if self.remark else ""
        graph = self.graph_json.replace("<", "\\u003c")
        holder = (
            f'<script type="application/json" slot="graph">{graph}</script>'
            if with_script
            else f'<div slot="graph" hidden>{escape(graph, quote=False)}</div>'
        )
        # It has no slot, so it shows only until the element sets the task itself.
        task = f"<p>{escape(self.attributes['task'])}</p>" if "task" in self.attributes else ""
        preview = f'<div slot="preview">{self.svg}{remark}</div>'
        return f"<rect-dual{attributes}>{task}{preview}{holder}</rect-dual>".replace("\n", "&#10;")


def snippet(content: bytes | str, name: str, given: Mapping[str, str | None]) -> Snippet:
    """Read and arrange the graph now, so that the live result is the picture that it replaces."""
    view, attributes = parsed(given)
    kind = KINDS[view.get("kind", DEFAULT_KIND)]
    graph, notes = read_content(content, name, parallel=kind.draws_parallel_edges)
    stored = graph.graph.get("view")
    for key, option in OPTIONS.items():
        if option.value == "vertices" and key in view:
            view[key] = vertices_called(graph, view[key])
    view = graph.graph["view"] = {**(stored if isinstance(stored, dict) else {}), **view}
    if view.setdefault("kind", DEFAULT_KIND) not in KINDS:
        raise InputError(f"This release cannot draw a {view['kind']!r:.40}.")
    check_exercise(attributes, graph, view["kind"])
    if "goal" in attributes:  # The task names the kind before the graph has been read.
        attributes["kind"] = view["kind"]
    numbered = NumberedGraph(graph)
    if not all(numbered.positions):
        places = arrange(numbered.neighbours, numbered.positions)
        for vertex, place in zip(graph, places, strict=True):
            graph.nodes[vertex]["pos"] = place
    return Snippet(*_picture(graph, view["kind"]), json_text(to_document(graph)), attributes, notes)


def _picture(graph: AnyGraph, kind: str) -> tuple[Scene, str]:
    """As the page draws it, with a layout that was chosen there and walls that were moved."""
    request = as_stored({"graph": to_document(graph)})
    try:
        result = result_of(solve(request)["result"], graph_of(request))
    except NotDrawable as refusal:
        scene = refusal_scene(kind, NumberedGraph(graph), refusal.obstruction)
        return scene, f"{scene.description}. {refusal.obstruction.message}"
    options = request["options"]
    return scene_of(result, options.get("overlay"), options.get("style") or "diagram"), ""
