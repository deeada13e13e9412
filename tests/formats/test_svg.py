import json

import networkx as nx
import pytest

import rectdual
from rectdual._model.colors import BLUE, INK, PALETTE, PAPER, RED
from rectdual._pictures.labels import LINE_HEIGHT, fit_label, text_width
from tests.support.geometry import check_tiling, pairs
from tests.support.graphs import contact_graph, from_words, random_boxes
from tests.support.svg import elements, points


def test_the_picture_has_the_geometry_of_the_plan_with_north_up():
    graph = contact_graph(random_boxes(30, 3))
    plan = rectdual.rectangular_dual(graph)
    rooms = elements(plan.to_svg(), "polygon")
    assert [room.get("data-room") for room in rooms] == [str(v) for v in graph]
    left = min(x for room in rooms for x, _ in points(room))
    bottom = max(y for room in rooms for _, y in points(room))
    polygons = [[(x - left, bottom - y) for x, y in points(room)] for room in rooms]
    frame = max(point for polygon in polygons for point in polygon)
    assert check_tiling(polygons, *frame) == pairs(graph.edges)


@pytest.mark.parametrize(
    "name", ["<b>R&D</b>", '"><script>', "50%_a", "two\nlines", "厨房", "]]>", "<gap />", "a\tb\rc"]
)
def test_names_stay_text(name):
    svg = rectdual.rectangular_dual(nx.path_graph([name])).to_svg()
    assert elements(svg, "polygon")[0].get("data-room") == name
    assert " ".join(elements(svg, "text")[0].itertext()).split() == name.split()


def test_characters_that_xml_cannot_hold_are_replaced():
    svg = rectdual.rectangular_dual(nx.path_graph(["a\0\ud800", " ", ""])).to_svg()
    assert elements(svg.encode(), "title")[0].text == "a\ufffd\ufffd"


@pytest.mark.parametrize(
    ("color", "fill", "ink"),
    [
        ("Navy", "navy", PAPER),
        ("#FE9", "#ffee99", INK),
        ("rgb(0, 0, 40)", "#000028", PAPER),
        ("url(other.svg#x)", PALETTE[0][1], INK),
        ('red" onload="x', PALETTE[0][1], INK),
    ],
)
def test_colours_are_safe_and_labels_stand_out_on_them(color, fill, ink):
    graph = nx.Graph()
    graph.add_node("a", color=color)
    svg = rectdual.rectangular_dual(graph).to_svg()
    assert elements(svg, "polygon")[0].get("fill") == fill
    assert elements(svg, "text")[0].get("fill") == ink


def test_voids_added_contacts_and_dropped_edges_are_shown():
    def marks(plan):
        groups = elements(plan.to_svg(), "g")
        return {g.get("class"): len(g) for g in groups if g.get("class") not in ("rooms", "labels")}

    assert marks(rectdual.floorplan(nx.cycle_graph(5))) == {"extra": 2}
    assert marks(rectdual.floorplan(nx.cycle_graph(5), gaps=True)) == {"voids": 1 + 1}
    assert marks(rectdual.floorplan(nx.complete_graph(5), drop_edges=True)) == {"missing": 1 + 2}


def test_the_labeling_is_red_upwards_and_blue_sideways():
    for corners, color in (("abba", BLUE), ("aabb", RED)):
        plan = rectdual.rectangular_dual(from_words("ab"), corners=list(corners))
        assert [e.get("stroke") for e in elements(plan.to_svg(overlay="labeling"), "polyline")] == [
            color
        ]
    with pytest.raises(rectdual.InputError, match="overlay"):
        plan.to_svg(overlay="walls")


@pytest.mark.parametrize("text", ["WC", "Master bedroom with a view", "W" * 300, "a b " * 90])
@pytest.mark.parametrize(("width", "height"), [(80, 50), (30, 200), (300, 20)])
def test_labels_fit_their_box(text, width, height):
    lines, size, turned = fit_label(text, width, height, 21)
    along, across = (height, width) if turned else (width, height)
    assert max(map(text_width, lines)) * size <= along + 1e-9
    assert len(lines) * LINE_HEIGHT * size <= across + 1e-9
    assert size > 6


def test_saving_goes_by_extension_and_a_failure_leaves_the_old_file(tmp_path, monkeypatch):
    plan = rectdual.rectangular_dual(from_words("ab"))
    plan.save(tmp_path / "plan.JSON")
    assert json.loads((tmp_path / "plan.JSON").read_text()) == plan.to_dict()
    with pytest.raises(rectdual.InputError, match=r"\.svg, .* or \.csv"):
        plan.save(tmp_path / "plan.png")

    def fill_the_disk(path, content):
        path.write_text(content[:9].decode())
        raise OSError(28, "No space left on device")

    (tmp_path / "plan.svg").write_text("old")
    monkeypatch.setattr(type(tmp_path), "write_bytes", fill_the_disk)
    with pytest.raises(rectdual.InputError, match="No space"):
        plan.save(tmp_path / "plan.svg")
    assert (tmp_path / "plan.svg").read_text() == "old"
    assert len(list(tmp_path.iterdir())) == 2
