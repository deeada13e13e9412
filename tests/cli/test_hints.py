"""A refusal names the flags that would help, and following it works."""

import json
import re
from pathlib import Path

import networkx as nx
import pytest

from rectdual._cli.hints import WITH_CROSSINGS
from rectdual._writing.node_link import to_document
from tests.support.graphs import from_words
from tests.support.plane_graphs import FOLDED, FOLDED_EDGES


def text(graph, about=None, **attributes):
    graph = from_words(graph) if isinstance(graph, str) else graph.copy()
    graph.graph.update(about or {})
    for key, value in attributes.items():
        nx.set_node_attributes(graph, value, key)
    return json.dumps(to_document(graph))


def hints(err):
    return [re.sub(r" \(which .*?\)", "", hint) for hint in re.findall("hint: (.*)", err)]


K5, SQUARE = text(nx.complete_graph(5)), text("abcda")
CASES = [
    ("floorplan", K5, "with --drop-edges", "floorplan --drop-edges"),
    (
        "floorplan --rectilinear",
        K5,
        "with --drop-edges and without --rectilinear",
        "floorplan --drop-edges",
    ),
    (
        "floorplan",
        text("ab", {"apart": [["a", "b"]]}),
        "with --rectilinear",
        "floorplan --rectilinear",
    ),
    (
        "floorplan",
        text(nx.complete_graph(4), outside=True),
        "with --rectilinear",
        "floorplan --rectilinear",
    ),
    ("floorplan --size 1 1", text("ab", min_side=3), "without --size", "floorplan"),
    ("floorplan", text("ab", area=-1), "with --no-sized", "floorplan --no-sized"),
    ("dual --corners b", text("abc"), "without --corners", "dual"),
    ("check --rooms rooms.csv", text("ab"), "without --rooms", "check"),
    ("draw", text("abca"), "with --box", "draw --box"),
    ("draw --box --proper", text(nx.complete_graph(4)), "without --proper", "draw --box"),
    ("draw --box", "a b\na b", "with --parallel", "draw --box --parallel"),
    ("draw --parallel", "a b\na b\nb c\nc d\nd a", "without --parallel", "draw"),
    ("draw --method partition", text(nx.grid_2d_graph(3, 3)), "without --method", "draw"),
    ("draw", K5, "with --orthogonal", "draw --orthogonal"),
    ("draw --outer a", text("abca"), "with --orthogonal", "draw --orthogonal --outer a --"),
    (
        "draw --box --proper",
        text("abc"),
        "with --orthogonal and without --box and --proper",
        "draw --orthogonal",
    ),
    (
        "draw --outer 0 1 2 3",
        text(nx.relabel_nodes(nx.complete_graph(4), str)),
        "with --orthogonal and without --outer NAME...",
        "draw --orthogonal",
    ),
    (
        "draw --boxes --outer 0 1 2 3",
        text(nx.relabel_nodes(nx.complete_graph(4), str)),
        "without --outer NAME...",
        "draw --boxes",
    ),
    ("draw --outer z", SQUARE, "without --outer NAME...", "draw"),
]


@pytest.mark.parametrize(("line", "graph", "change", "mended"), CASES, ids=[c[0] for c in CASES])
def test_a_hint_names_a_change_that_works(run, line, graph, change, mended):
    Path("rooms.csv").write_text("Name,Area\na,1\nb,1\nshed,1\n")
    code, _, err = run(line.replace(" ", " - ", 1) if " " in line else f"{line} -", graph)
    assert code in (1, 2)
    assert f"It works {change}." in hints(err)
    assert run(f"{mended} -", graph)[0] == 0


def test_a_drawing_that_the_sketch_prevents_needs_another_outer_face(run):
    # Two rings on the edge a – b, with one drawn inside the other.
    places = [(0, 0), (20, 0), (12, 2), (10, 3), (8, 2), (0, 9), (20, 9)]
    graph = text("abcdea afgb", pos=dict(zip("abcdefg", places, strict=True)))
    assert run("draw - --corners c d f g", graph)[0] == 1
    assert "It works with --outer." in hints(run("draw - --corners c d f g", graph)[2])
    assert "--any-embedding" not in run("draw - --corners c d f g", graph)[2]
    assert run("draw - --corners c d f g --outer", graph)[0] == 0


def test_a_drawing_that_no_outer_face_of_the_sketch_allows_needs_another_embedding(run):
    graph = text(FOLDED_EDGES, pos=FOLDED)
    assert run("draw - --outer", graph)[0] == 1
    assert "It works with --any-embedding." in hints(run("draw -", graph)[2])
    assert run("draw - --any-embedding", graph)[0] == 0


@pytest.mark.parametrize("command", ["check", "dual", "layouts", "maximal", "irreducible"])
@pytest.mark.parametrize(
    ("graph", "flags"), [(SQUARE, ""), (K5, " --drop-edges")], ids=["C4", "K5"]
)
def test_a_graph_with_no_dual_is_sent_to_floorplan(run, command, graph, flags):
    named = [hint.split("`")[1] for hint in hints(run(f"{command} -", graph)[2])]
    assert named == [f"rectdual floorplan{flags}", *["rectdual draw --orthogonal"] * (graph == K5)]


def test_dropping_edges_is_named_where_it_also_frees_the_outside_rooms(run):
    graph = text(nx.complete_graph(5), outside=True)
    assert "It works with --drop-edges" in run("floorplan -", graph)[2]
    assert run("floorplan - --drop-edges", graph)[0] == 0


@pytest.mark.parametrize(
    ("line", "graph", "useless"),
    [
        ("floorplan -", text(nx.complete_graph(5), {"apart": [[0, 1]]}), "--drop-edges"),
        ("dual - --corners a", SQUARE, "--corners"),
        ("draw -", text("abc"), "--box"),
        ("dual - --rooms two.dot", SQUARE, "index"),
    ],
    ids=["apart", "corners", "bridge", "rooms"],
)
def test_a_flag_that_would_not_help_is_not_named(run, line, graph, useless):
    Path("two.dot").write_text("graph { a -- b }\ngraph { c -- d }\n")
    code, _, err = run(line, graph)
    assert code in (1, 2)
    assert useless not in err


def test_a_graph_too_large_for_trials_still_hears_of_dropping_edges(run, monkeypatch):
    monkeypatch.setattr("rectdual._cli.trials._MOST_EDGES_DRAWN", 2)
    assert hints(run("floorplan -", K5)[2]) == ["It works with --drop-edges.", WITH_CROSSINGS]
    assert "--box" not in run("draw -", text("abca"))[2]
    assert "It works with --orthogonal." in hints(run("draw -", text("abca"))[2])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("floorplan - --max-aspect 0.5", "--max-aspect must be"),
        ("dual - --corners z", "--corners names 'z'"),
        ("maximal - --avoid a z", "A pair in --avoid names 'z'"),
        ("dual - --drop-edges", "--drop-edges belongs to floorplan, not to dual"),
        ("dual - --nonsense", "unrecognized arguments: --nonsense"),
    ],
)
def test_errors_speak_of_flags(run, line, words):
    code, _, err = run(line, "a b")
    assert code == 2
    assert words in err


def test_with_no_command_it_says_how_to_begin(run):
    code, out, err = run("")
    assert (code, out) == (2, "")
    assert "rectdual serve" in " ".join(err.split())
