"""The one table of the kinds of result, and of their options.

The command's flags, the page's controls, the element's attributes and the options of the
documentation plug-ins all come from it. After an edit, run ``python -m tools.kind_table``.
"""

from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any, Literal, NamedTuple

from rectdual._model.drawing import Drawing
from rectdual._model.graphs import AnyGraph
from rectdual._model.plan import Plan

COMPACT = ("width", "height", "area")
METHODS = ("auto", "matching", "partition")


class Option(NamedTuple):
    """An option is offered wherever its row has words for it."""

    value: Literal[
        "switch", "choice", "vertices", "ratio", "size", "walls", "polygon", "name", "stored"
    ]
    """A stored value is made by hand in the page, and cannot be typed."""
    choices: tuple[str, ...] = ()
    attribute: str = ""
    """Its name in the element and in the documentation plug-ins."""
    purpose: str = ""
    """The help of its flag."""
    label: str = ""
    help: str = ""
    menu: Mapping[str, str] | None = None
    """The page's words for each choice, where "" is the default."""
    mend: str = ""
    """The page's offer to change it, after a refusal."""
    easing: tuple[Any, str] | None = None
    """A value that may get round a refusal, and what the command's hint says of it."""
    is_demand: bool = False
    """Leaving it out may get round a refusal."""
    is_keyword: bool = True
    """Of the kind's function. The others are about the picture, or the page's own."""
    keyword: str = ""
    """The function's name for it, if that is another."""
    needs_sizes: bool = False
    """A stored view may have it on the integer grid too, where it does not count."""
    refits: bool = False
    """Changing it in the page lets go of the walls that were moved."""


class Kind(NamedTuple):
    """What a result is called, the function that makes it, and how it is offered."""

    title: str
    maker: str
    """Its function in this package, by name, so that the page fetches only the kinds in use."""
    makes: Literal["plan", "drawing"]
    options: tuple[str, ...]
    """After a refusal, earlier demands are given up first."""
    command: str
    """A command draws the first of its kinds, and has a flag for each of the others."""
    purpose: str
    """The help of that command or flag."""
    gist: str
    """One plain line, beside its picture in the page."""
    about: str
    effect: str = ""
    """What the command's hints say of its flag."""
    corner_hint: str = ""
    draws_parallel_edges: bool = False
    draws_any_graph: bool = False
    """Only its options can get it refused, so it is offered without a trial."""
    takes_wishes: bool = False
    """It heeds outside rooms and pairs to keep apart."""
    adds_contacts: bool = False
    """Rooms may touch where there is no edge."""
    is_map: bool = False
    """Its rooms are regions, which always have real proportions, and its voids the sea."""

    @property
    def function(self) -> Callable[..., Plan | Drawing]:
        module, name = self.maker.split(".")
        home = import_module(f"rectdual._api.{module}")
        function: Callable[..., Plan | Drawing] = getattr(home, name)
        return function

    @property
    def keywords(self) -> tuple[str, ...]:
        """The options that the function takes."""
        return tuple(name for name in self.options if OPTIONS[name].is_keyword)

    def make(self, graph: AnyGraph, options: Mapping[str, Any]) -> Plan | Drawing:
        """Call the function with those of the options that it takes and that are set."""
        given = {key: options[key] for key in self.keywords if options.get(key) is not None}
        return self.function(graph, **{OPTIONS[key].keyword or key: given[key] for key in given})


OPTIONS = {
    "fixed": Option(
        "stored",
        label="Free the walls",
        help="Let go of the walls that you moved.",
        is_keyword=False,
        needs_sizes=True,
    ),
    "like": Option(
        "stored",
        label="Start afresh",
        help="Otherwise edits stay near the last plan.",
        is_keyword=False,
        needs_sizes=True,
        refits=True,
    ),
    "joinery": Option(
        "stored",
        label="Restore doors and windows",
        help="As they were before you changed them.",
        is_keyword=False,
        needs_sizes=True,
    ),
    "layout": Option(
        "stored",
        label="Follow the sketch",
        help="Give up the layout that you chose.",
        is_keyword=False,
    ),
    "found": Option("stored", is_keyword=False),
    "color": Option("name", attribute="color", purpose="the property that colours the regions"),
    "gaps": Option(
        "switch",
        attribute="gaps",
        purpose="keep rooms with no edge apart, by voids",
        label="Leave gaps between rooms",
        help="They touch only where you drew edges.",
        is_demand=True,
        refits=True,
    ),
    "drop_edges": Option(
        "switch",
        attribute="drop-edges",
        purpose="give up a few light edges if the graph is not planar",
        label="Give up edges that must cross",
        help="For a graph that cannot be untangled.",
        mend="Give up a few edges",
        easing=(True, "gives up a few edges"),
    ),
    "size": Option(
        "size",
        attribute="size",
        purpose="the frame; areas become shares",
        mend="Allow any outer size",
        is_demand=True,
        needs_sizes=True,
    ),
    "outline": Option(
        "polygon",
        attribute="outline",
        purpose="the corners of the outer wall; areas become shares",
        mend="Allow any outline",
        is_demand=True,
        needs_sizes=True,
        refits=True,
    ),
    "walls": Option(
        "walls",
        attribute="walls",
        purpose="how thick the walls are, in the plan's units (0.3 and 0.12 m)",
        needs_sizes=True,
    ),
    "max_aspect": Option(
        "ratio", attribute="max-aspect", purpose="how thin a room gets (4)", needs_sizes=True
    ),
    "sized": Option(
        "switch",
        attribute="sized",
        purpose="proportion the rooms even without areas, or keep to the integer grid",
        easing=(False, "ignores areas and other sizes"),
        is_demand=True,
    ),
    # Not "sized": a view keeps that for the floorplan, also while it shows another kind.
    "exact_areas": Option(
        "switch",
        attribute="exact-areas",
        purpose="--rectilinear, with every area met exactly",
        label="Meet the areas exactly",
        help="Rooms get up to eight corners, and may be thin.",
        is_demand=True,
        keyword="sized",
    ),
    "style": Option(
        "choice",
        ("diagram", "architectural", "cartogram"),
        attribute="look",
        purpose="how SVG, PDF and TikZ look: cartogram shades by the error of each area, "
        "and architectural changes DXF too",
        is_keyword=False,
        needs_sizes=True,
    ),
    "paper": Option(
        "choice",
        ("A4", "A3", "Letter"),
        attribute="paper",
        purpose="the page of a PDF, and what an architectural sheet fits (A4)",
        label="Paper",
        help="Sets the scale of a PDF and of the architectural look.",
        menu={"": "A4", "A3": "A3", "Letter": "Letter"},
        is_keyword=False,
        needs_sizes=True,
    ),
    "corners": Option(
        "vertices",
        attribute="corners",
        purpose="up to four vertices to put in corners",
        label="Pick the corners",
        help="Choose what goes in the four corners.",
        mend="Unpin the corners",
        is_demand=True,
    ),
    "compact": Option("choice", COMPACT, purpose="make the grid smaller"),
    "outer": Option(
        "vertices",
        attribute="outer",
        purpose="vertices of the outer face; none for any face",
        label="Pick the outer face",
        help="Choose which ring of edges is the outline.",
        mend="Use another outer face",
        easing=([], "alone lets any face be the outer one"),
        is_demand=True,
    ),
    "any_embedding": Option(
        "switch",
        attribute="any-embedding",
        purpose="try other embeddings if that of the positions fails",
        label="Allow another embedding",
        help="If yours fails, parts of it may be turned over.",
        mend="Use another embedding",
        easing=(True, "uses another embedding than that of the positions"),
    ),
    "overlay": Option(
        "choice",
        ("graph", "labeling"),
        attribute="overlay",
        label="Draw over it",
        help="Lines between the rooms that touch.",
        menu={"": "Nothing", "graph": "The graph", "labeling": "The graph, by direction"},
        is_keyword=False,
    ),
    "method": Option(
        "choice",
        METHODS,
        attribute="method",
        purpose="how to find a rectangular drawing",
        label="Algorithm",
        help="Partition takes three edges at a vertex at most.",
        menu={"": "Automatic", "matching": "Matching", "partition": "Partition"},
        mend="Use any algorithm",
        is_demand=True,
    ),
    "proper": Option(
        "switch",
        attribute="proper",
        purpose="--box, with no points",
        label="Make every vertex a box",
        help="Otherwise those with few edges may be points.",
        mend="Let some vertices be points",
        is_demand=True,
    ),
    "boxes": Option(
        "switch",
        attribute="boxes",
        purpose="--orthogonal, with every vertex a box",
        label="Make every vertex a box",
        help="Otherwise only those with over four edges are.",
    ),
}
"""In the order of the page's panel."""

KINDS = {
    "floorplan": Kind(
        "floorplan",
        "floorplans.floorplan",
        "plan",
        (
            "gaps",
            "drop_edges",
            "size",
            "outline",
            "walls",
            "max_aspect",
            "sized",
            "style",
            "paper",
            "overlay",
            "fixed",
            "like",
            "joinery",
        ),
        command="floorplan",
        purpose="draw a plan of any planar graph",
        gist="Rooms of the sizes that you give, from any sketch.",
        about="Each vertex becomes a room and each edge a shared wall, for any planar graph.",
        takes_wishes=True,
        adds_contacts=True,
    ),
    "cartogram": Kind(
        "cartogram",
        "cartograms.cartogram",
        "plan",
        ("color", "style", "paper", "overlay", "found"),
        command="cartogram",
        purpose="draw a map's regions with their values as areas",
        gist="A map whose regions are as large as their values.",
        about="Each vertex becomes a region with the area that you give, and each edge a border. "
        "Open a map to start from one.",
        is_map=True,
    ),
    "rectilinear": Kind(
        "rectilinear floorplan",
        "rectilinear.rectilinear_floorplan",
        "plan",
        ("exact_areas", "style", "paper", "overlay"),
        command="floorplan",
        purpose="Liao, Lu and Yen's plan, of bounded size",
        gist="Bent rooms on a small grid, or with exact areas.",
        about="Liao, Lu and Yen’s variant: I-, L- and T-shaped rooms on a small grid.",
        effect="ignores sizes, outside rooms and pairs to keep apart",
        adds_contacts=True,
    ),
    "dual": Kind(
        "rectangular dual",
        "duals.rectangular_dual",
        "plan",
        ("corners", "compact", "overlay", "layout"),
        command="dual",
        purpose="draw the rectangular dual; without -o, print it as SVG",
        gist="Only rectangles, touching exactly as you drew.",
        about="Each vertex becomes a rectangle, "
        "and two share a wall exactly when an edge joins them.",
        corner_hint="up to four vertices to put their rooms in corners.",
    ),
    "rectangular": Kind(
        "rectangular drawing",
        "drawings.rectangular_drawing",
        "drawing",
        ("method", "corners", "outer", "any_embedding"),
        command="draw",
        purpose="draw the graph itself: as walls, or as a block diagram",
        gist="Your edges become the walls, inside a rectangle.",
        about="Each vertex becomes a point, each edge a level or upright line, "
        "and each face a rectangle.",
        corner_hint="up to four outer vertices that have two edges.",
    ),
    "inner": Kind(
        "inner rectangular drawing",
        "drawings.inner_rectangular_drawing",
        "drawing",
        ("outer", "any_embedding"),
        command="draw",
        purpose="allow any outline",
        gist="Your edges become the walls, in any outline.",
        about="Each inner face becomes a rectangle, and the outline may be an L, a Z or the like.",
        effect="allows any outline",
    ),
    "box": Kind(
        "box-rectangular drawing",
        "drawings.box_rectangular_drawing",
        "drawing",
        ("corners", "proper", "outer", "any_embedding"),
        command="draw",
        purpose="draw vertices as boxes",
        gist="A block diagram: boxes joined by straight lines.",
        about="Vertices become boxes, with any number of edges, and each face becomes a rectangle.",
        effect="draws vertices as boxes",
        corner_hint="two, three or four vertices to share the corners.",
        draws_parallel_edges=True,
    ),
    "orthogonal": Kind(
        "orthogonal drawing",
        "orthogonal.orthogonal_drawing",
        "drawing",
        ("boxes", "outer"),
        command="draw",
        purpose="draw any graph, with few bends and crossings",
        gist="Any graph, with lines that may bend and cross.",
        about="Any graph, as points or boxes joined by level and upright lines, "
        "with few bends and crossings.",
        effect="lets edges bend and cross",
        draws_parallel_edges=True,
        draws_any_graph=True,
    ),
}
"""In the order of the page's picker. The first is the default."""

DEFAULT_KIND = next(iter(KINDS))
