"""Liao, Lu and Yen's floorplan: the orderly spanning tree, and its four steps."""

from collections.abc import Sequence
from functools import partial
from itertools import chain, product

from rectdual._floorplans.orderly import OrderlyTree, RootedTree
from rectdual._model.colors import BLUE, RED
from rectdual._model.plan import Plan
from rectdual._model.refusal import counted
from rectdual._model.shapes import Box
from rectdual._model.trace import Trace
from rectdual._plane.graph import NONE, PlaneGraph
from rectdual._steps.board import ADDED, DIM, GREEN, Marks, Pen, rank_badges
from rectdual._steps.figure import Figure, tags_of
from rectdual._steps.grid import Line, paint_grid
from rectdual._steps.placing import embedded
from rectdual._steps.story import Story

AIM = "each vertex is to become a room in the shape of an I, an L or a T"

_COLORS = {"red": RED, "green": GREEN, "blue": BLUE}
_Spans = Sequence[tuple[int, int]]
_Rooms = list[list[Box]]


def tell_orderly(story: Story, trace: Trace, plan: Plan) -> None:
    """All that comes after the graph itself. One or two rooms need no tree."""
    if trace.last("trees"):
        plane, outer, trees, tree = trace.last("trees")
        _, stems, _, thin = trace.last("branches")
        middles = [complex(x0 + x1, -2 * d) for (x0, x1), d in zip(stems, thin, strict=True)]
        figure = embedded(story.graph, plane, outer, middles)
        _tell_triangulation(story, figure, plan)
        _tell_trees(story, figure, plane, trees, tree)
        _tell_four_steps(story, trace, tree)
    sentence = f"Every edge is a wall, in a plan that is {plan.width} wide and {plan.height} high"
    sentence += " and is flipped, if need be, to suit the sketch." if story.graph.sketch else "."
    story.add("result", "The floorplan", sentence, plan.to_svg, result=plan)


def _tell_triangulation(story: Story, figure: Figure, plan: Plan) -> None:
    extra = story.graph.pairs(plan.extra, "extra")
    pens = {2 * e: ADDED for e, (u, v) in enumerate(figure.edges) if {(u, v), (v, u)} & extra}
    needed = f"that takes {counted(len(extra), 'new edge')}" if extra else "each already is"
    sentence = f"Every face must be a triangle, the outer one too, and {needed}."
    story.mark("completion", "Triangulate", sentence, figure, Marks(pens), edges=list(plan.extra))


def _tell_trees(
    story: Story, figure: Figure, plane: PlaneGraph, trees: list[RootedTree], tree: OrderlyTree
) -> None:
    def upward(own: RootedTree) -> list[int]:
        return [h for v, h in enumerate(own.up) if v != own.root]

    roots = [own.root for own in trees]
    chosen = roots.index(tree.preorder[0])
    pens = {
        h: Pen(color, 2.5, has_arrow=True)
        for own, color in zip(trees, _COLORS.values(), strict=True)
        for h in upward(own)
        if plane.tail(h) not in roots
    }
    leaves = [own.leaf_count for own in trees]
    story.mark(
        "realizer",
        "Three spanning trees",
        "The inner edges fall into three trees, one to each outer vertex; with the outer edges at "
        "its root, the red one has {} leaves, the green {} and the blue {}.".format(*leaves),
        figure,
        Marks(pens, ringed=roots),
        roots=story.ids(roots),
        leaves=leaves,
    )
    name, color = list(_COLORS.items())[chosen]
    badges = rank_badges(figure, tree.preorder)
    story.mark(
        "tree",
        "The orderly spanning tree",
        f"The {name} tree has the fewest leaves, and it is orderly: round each vertex come its "
        "parent, unrelated vertices with lower numbers, its children, and those with higher ones.",
        figure,
        Marks(dict.fromkeys(upward(trees[chosen]), Pen(color, 4.5)), DIM, badges=badges),
        order=story.ids(tree.preorder),
        parent=dict(story.graph.named((v, tree.parent[v]) for v in tree.preorder[1:])),
    )


def _tell_four_steps(story: Story, trace: Trace, tree: OrderlyTree) -> None:
    """Depth counts down from the root's top, as in the paper."""
    rows, depth = trace.last("rows")
    columns, stems, bars, thin = trace.last("branches")
    height, tags = max(thin), tags_of(story.graph)

    def add(stage: str, title: str, text: str, rooms: _Rooms, sights: Sequence[Line] = ()) -> None:
        picture = partial(paint_grid, rooms, tags, (tree.leaf_count, height), title, sights=sights)
        story.add(stage, title, text, picture, boxes=story.by_id(rooms))

    ends, level = [x + 1 for x in columns], [1] * len(columns)
    for v in reversed(tree.preorder[1:]):
        ends[tree.parent[v]] = max(ends[tree.parent[v]], ends[v])
    for v in tree.preorder[1:]:
        level[v] = level[tree.parent[v]] + 1
    spans = list(zip(columns, ends, strict=True))
    add(
        "visibility",
        "Step 1: draw the tree",
        f"Each of the {tree.leaf_count} leaves gets a column, and every other vertex lies "
        "across the top of its children.",
        _rooms(tree, height, spans, spans, level),
    )
    sights = [
        ((ends[v], y), (columns[tree.plane.head[h]], y))
        for v in tree.preorder
        for h in tree.rightward(v)
        for y in [height - rows[h >> 1] - 1.5]
    ]
    add(
        "stretching",
        "Step 2: stretch down",
        "Rooms stretch down as little as they can, until the two ends of every edge outside "
        "the tree see each other along a row.",
        _rooms(tree, height, spans, spans, depth),
        sights,
    )
    add(
        "branching",
        "Step 3: grow branches",
        "Rooms grow sideways along those lines of sight until they touch, and their children "
        "widen beneath them, which leaves no gap.",
        _with_thick_branches(_rooms(tree, height, stems, bars, depth), height),
    )
    lowered = [v for v in tree.preorder if thin[v] > depth[v]]
    add(
        "thinning",
        "Step 4: thin the branches",
        f"Lowering {story.names(lowered)} leaves every branch one unit high."
        if lowered
        else "Every branch is one unit high already, so nothing has to be lowered.",
        _rooms(tree, height, stems, bars, thin),
    )


def _rooms(
    tree: OrderlyTree, height: int, stems: _Spans, bars: _Spans, depth: Sequence[int]
) -> _Rooms:
    """Each room's stem, and then its branches."""
    rooms = []
    for v, ((x0, x1), (bar0, bar1)) in enumerate(zip(stems, bars, strict=True)):
        parent, bottom = tree.parent[v], height - depth[v]
        top = height - (0 if parent == NONE else depth[parent])
        branches = [(a, bottom, b, bottom + 1) for a, b in ((bar0, x0), (x1, bar1)) if a < b]
        rooms.append([(x0, bottom, x1, top), *branches])
    return rooms


def _with_thick_branches(rooms: _Rooms, height: int) -> _Rooms:
    """Until it is thinned, a branch reaches up to whatever is above it."""
    boxes = chain.from_iterable(rooms)
    filled = {cell for x0, y0, x1, y1 in boxes for cell in product(range(x0, x1), range(y0, y1))}

    def thickened(x0: int, y0: int, x1: int, y1: int) -> Box:
        return x0, y0, x1, next(y for y in range(y1, height) if (x0, y) in filled)

    return [[stem, *(thickened(*box) for box in branches)] for stem, *branches in rooms]
