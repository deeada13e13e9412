"""Exact areas: the order in which rooms are stacked, and Schnyder's trees that it gives."""

from rectdual._model.colors import BLUE, RED
from rectdual._model.plan import Plan
from rectdual._model.refusal import counted
from rectdual._model.trace import Trace
from rectdual._plane.search import ordered
from rectdual._sizing.exact.stacking import Stack
from rectdual._steps.board import ADDED, GREEN, Marks, Pen, rank_badges
from rectdual._steps.figure import Figure
from rectdual._steps.placing import sketched
from rectdual._steps.story import Story

AIM = "each vertex is to become a room with exactly its area, and at most eight corners"


def tell_exact(story: Story, trace: Trace, plan: Plan) -> None:
    """All that comes after the graph itself. One room needs no stack."""
    if state := trace.last("stack"):
        graph = story.graph
        extra = graph.pairs(plan.extra, "extra")
        figure = sketched(graph, [*graph.edges, *sorted(extra)])
        pens = {2 * e: ADDED for e, edge in enumerate(figure.edges) if ordered(*edge) in extra}
        needed = f"that takes {counted(len(extra), 'new edge')}" if extra else "each already is"
        sentence = f"Every face inside the frame must be a triangle, and {needed}."
        story.mark(
            "completion", "Triangulate", sentence, figure, Marks(pens), edges=list(plan.extra)
        )
        _tell_stack(story, figure, state[0])
    sentence = (
        "Each T thickens into a stem and up to two arms, and Newton’s method moves the walls until "
        "every area is met; an arm stays only where a contact needs it."
    )
    story.add("result", "The floorplan", sentence, plan.to_svg, result=plan)


def _tell_stack(story: Story, figure: Figure, stack: Stack) -> None:
    half_edges = {}
    for e, (u, v) in enumerate(figure.edges):
        half_edges[u, v], half_edges[v, u] = 2 * e, 2 * e + 1
    pens = {
        half_edges[v, parent[v]]: Pen(color, 2.5, has_arrow=True)
        for parent, color in zip((*stack.beside, stack.cover), (BLUE, GREEN, RED), strict=True)
        for v in stack.order
        if (v, parent[v]) in half_edges
    }
    story.mark(
        "realizer",
        "Stack the rooms",
        "Rooms are stacked in this order from one side of the frame, each as a T whose bar ends at "
        "two earlier rooms (blue and green) and whose stem ends at a later one (red), "
        "or at the frame.",
        figure,
        Marks(pens, badges=rank_badges(figure, stack.order)),
        order=story.ids(stack.order),
    )
