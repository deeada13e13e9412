"""Sizes: the table of rooms, units, the frame, doors, moved walls, styles and the search."""

import json
from math import gcd
from xml.etree import ElementTree

import networkx as nx
import pytest
from playwright.sync_api import expect

import rectdual
from tests.browser.page.driver import document, edges_of, example
from tests.browser.page.pictures import judged_plan
from tests.browser.page.test_storage import link_to


def pair_of_rooms(**view):
    """Two rooms of 12 m², side by side in a frame of 8 by 3."""
    view = {"kind": "floorplan", "size": [8, 3], **view}
    doc = document({"a": (0, 0), "b": (100, 0)}, "a-b", units="m", view=view)
    for node in doc["nodes"]:
        node.update(area=12, min_side=1)
    return doc


def open_sizes(app, source):
    if isinstance(source, str):
        app.open_example(source)
    else:
        app.open_document(source)
    app.run("sizes")
    app.expect_result("plan")


def shares(app):
    """Each room's share of the floor, by the picture."""
    areas = {name: (x1 - x0) * (y1 - y0) for name, (x0, y0, x1, y1) in app.boxes().items()}
    return {name: area / sum(areas.values()) for name, area in areas.items()}


def asked_shares(doc):
    total = sum(node["area"] for node in doc["nodes"])
    return pytest.approx({node["id"]: node["area"] / total for node in doc["nodes"]}, rel=0.02)


def is_on_a_grid(boxes):
    lines = sorted({x for box in boxes.values() for x in box[::2]})
    return gcd(*(round(100 * (x - lines[0])) for x in lines)) >= 500


def fit_of(app, name):
    return (
        app.page.locator("tr").filter(has=app.page.get_by_label(f"Name of {name}")).locator(".fit")
    )


def wall_between(app):
    """The wall of `pair_of_rooms` on the screen, and the pixels in a metre."""
    app.expect_result("plan")
    a, b = (app.room(name).bounding_box() for name in "ab")
    x = (a["x"] + a["width"] + b["x"]) / 2
    return x, a["y"] + a["height"] / 3, (b["x"] + b["width"] - a["x"]) / 8


def test_rooms_are_proportioned_until_the_grid_is_asked_for(app):
    doc = example("clinic.json")
    app.open_example("clinic.json")
    proportioned = app.boxes()
    for x0, y0, x1, y1 in proportioned.values():
        assert 1 / 4.01 < (x1 - x0) / (y1 - y0) < 4.01
    assert app.saved() == doc
    app.choose_look("grid")
    judged_plan(app)
    assert is_on_a_grid(app.boxes())
    assert not is_on_a_grid(proportioned)
    assert app.saved()["graph"]["view"] == {"kind": "floorplan", "sized": False}
    app.choose_look("diagram")
    assert app.boxes() == proportioned
    assert app.saved() == doc


def test_the_table_edits_rooms_and_shows_what_they_got(app):
    open_sizes(app, "flat.json")
    assert shares(app) == asked_shares(example("flat.json"))
    app.enter(app.cell("Area", "Living"), "30,5")
    expect(app.cell("Area", "Kitchen")).to_be_focused()
    assert app.marked("selected") == {"Kitchen"}
    doc = app.saved()
    assert doc["nodes"][1]["area"] == 30.5
    assert shares(app) == asked_shares(doc)
    expect(fit_of(app, "Living")).to_have_text("30.5 0%")

    for bad in ("0", "-3", "big", "1e999"):
        app.enter(app.cell("Area", "Bath"), bad)
        expect(app.part("room-remark")).to_contain_text(
            f"The area of Bath must be a number above zero, not “{bad}”"
        )
    app.cell("Area", "Bath").press("Escape")
    expect(app.cell("Area", "Bath")).to_have_value("6")
    assert app.saved() == doc

    app.enter(app.cell("Least side", "Bath"), "")
    app.cell("Outside", "Bath").select_option("East")
    app.cell("Colour", "Bath").fill("#336699")
    app.enter(app.cell("Name", "Bath"), "<b>WC</b>")
    changes = {"area": 6, "outside": "E", "color": "#336699", "label": "<b>WC</b>"}
    assert app.saved()["nodes"][4] == {"id": "Bath", "pos": [430, 120], **changes}
    assert app.room_fills()["Bath"] == "rgb(51, 102, 153)"
    for _ in range(5):
        app.run("undo")
    expect(app.cell("Area", "Living")).to_have_value("26")
    assert app.saved() == example("flat.json")


def test_a_paste_updates_and_adds_rooms_in_one_step(app):
    open_sizes(app, "flat.json")
    app.paste(app.cell("Name", "Study"), "Name\tArea\r\nhall\t11\r\nBath\t\r\nPantry\t3.5\r\n")
    expect(app.part("room-remark")).to_contain_text("Updated 2 rooms. Added 1 room")
    nodes = {node["id"]: node for node in app.saved()["nodes"]}
    assert [nodes[name].get("area") for name in ("Hall", "Bath", "Pantry")] == [11, None, 3.5]
    assert (len(nodes), nodes["Hall"]["min_side"]) == (8, 1.5)
    expect(app.vertex("Pantry")).to_be_in_viewport()
    app.press("Control+z")
    assert app.saved() == example("flat.json")

    app.paste(app.part("room-entry"), "Hall\t11\nBath\t-2\n")
    app.part("reading").get_by_role("button", name="Cancel").click()
    expect(app.part("room-remark")).to_contain_text("Bath")
    app.paste(app.cell("Area", "Study"), "1\n2\n3\n")
    expect(app.part("room-remark")).to_contain_text("only 2 rooms")
    assert app.saved() == example("flat.json")
    app.paste(app.cell("Area", "Study"), "8\n4\n")
    app.enter(app.part("room-entry"), "Porch")
    expect(app.vertices).to_have_count(8)
    assert [node.get("area") for node in app.saved()["nodes"][4:]] == [6, 8, 4, None]


def test_the_table_holds_a_thousand_rooms(visit):
    doc = document({f"r{index}": divmod(index, 40) for index in range(1000)})
    app = visit(link_to(doc))
    expect(app.vertices).to_have_count(1000)
    app.run("sizes")
    app.cell("Area", "r0").focus()
    app.press(*["ArrowDown"] * 30)
    expect(app.cell("Area", "r30")).to_be_focused()
    expect(app.cell("Area", "r30")).to_be_in_viewport()
    app.page.keyboard.type("5")
    app.part("room-scroller").evaluate("(list) => list.scrollTo(0, list.scrollHeight)")
    app.enter(app.cell("Area", "r999"), "7")
    assert app.part("room-table").locator("tr").count() < 40
    areas = {node["id"]: node["area"] for node in app.saved()["nodes"] if "area" in node}
    assert areas == {"r30": 5, "r999": 7}


def test_a_large_search_runs_apart_and_outlives_a_change_of_style(app):
    places = {f"{x}.{y}": (100 * x, 100 * y) for x in range(13) for y in range(12)}
    steps = ((1, 0), (0, 1), (1, 1))
    ends = [
        (f"{x}.{y}", f"{x + a}.{y + b}") for x in range(13) for y in range(12) for a, b in steps
    ]
    edges = " ".join(f"{u}-{v}" for u, v in ends if v in places)
    doc = document(places, edges, units="m", view={"kind": "floorplan"})
    # With units and a door of its own, the architectural look has nothing to add to the graph.
    doc["edges"][0]["door"] = True
    with app.page.expect_worker() as spare:
        open_sizes(app, doc)
    app.expect_result("plan")
    native = rectdual.floorplan(nx.node_link_graph(doc, edges="edges"), sized=True).to_dict()
    assert json.loads(app.export("json")) == native
    app.page.evaluate("""() => {
        const pane = document.querySelector('[data-part="result"]');
        window.searches = 0;
        new MutationObserver(() => { searches += "searching" in pane.dataset; })
            .observe(pane, { attributeFilter: ["data-searching"] });
    }""")
    app.choose_look("architectural")
    expect(app.part("plan").locator(".sheet")).to_have_count(1)
    assert (json.loads(app.export("json")), app.page.evaluate("searches")) == (native, 0)
    with spare.value.expect_event("close"):
        app.run("new")


def test_the_table_follows_the_units(app):
    doc = pair_of_rooms()
    open_sizes(app, doc)
    app.option("units").select_option("Feet")
    expect(app.cell("Area", "b")).to_have_value("129.17")
    expect(app.part("room-table")).to_contain_text("Area ft²")
    app.option("units").select_option("Metres")
    assert app.saved() == doc


def test_the_frame_and_the_aspect_hold_or_are_named(app):
    open_sizes(app, "flat.json")
    app.choose_outline("Rectangle")
    app.enter(app.part("frame-width"), "10")
    app.enter(app.part("frame-height"), "9")
    app.press("Escape")
    assert app.saved()["graph"]["view"] == {"kind": "floorplan", "size": [10, 9]}
    left, top, right, bottom = zip(*app.boxes().values(), strict=True)
    assert (max(right) - min(left)) / (max(bottom) - min(top)) == pytest.approx(10 / 9, rel=1e-3)
    app.enter(app.option("aspect"), "0.5")
    expect(app.part("sizes-remark")).to_contain_text("1 or more, not “0.5”")
    app.enter(app.option("aspect"), "")
    app.run("outline")
    app.enter(app.part("frame-height"), "2")
    app.expect_result("refused")
    expect(app.result).to_have_attribute("data-obstruction", "limits")
    assert app.marked("blamed")
    app.press("Escape")
    expect(app.option("outline")).to_have_text("Outline: 10 × 2 m")
    app.offers.filter(has_text="Allow any outer size").click()
    assert app.saved() == example("flat.json")

    app.open_document(pair_of_rooms(size=[20, 2]))
    expect(app.part("unmet")).to_be_visible()
    expect(app.part("plan").locator(".marks .unmet")).to_have_count(2)
    app.enter(app.option("aspect"), "6")
    app.expect_result("plan")
    expect(app.part("unmet")).to_be_hidden()
    expect(app.part("plan").locator(".marks .unmet")).to_have_count(0)


def test_doors_go_on_chosen_edges_or_all_and_each_style_draws_the_same_plan(app):
    open_sizes(app, "flat.json")
    doors = app.part("plan").locator(".door")
    before = shares(app)
    for style, mark in [("Cartogram", ".legend"), ("Architectural", ".swing")]:
        app.choose_look(style.lower())
        assert shares(app) == pytest.approx(before, rel=1e-3)
        assert app.part("plan").locator(mark).count()
    picture = ElementTree.fromstring(app.export("svg"))
    assert len(picture.findall(".//*[@class='swing']")) == 8

    app.click(app.between("Bedroom", "Bath"))
    app.run("door")
    expect(doors).to_have_count(9)
    expect(app.option("all-doors")).to_be_checked()
    app.enter(app.option("door-width"), "0.7")
    assert [edge["door"] for edge in app.saved()["edges"][-2:]] == [True, 0.7]
    app.option("all-doors").uncheck()
    expect(doors).to_have_count(0)
    expect(app.canvas.locator(".doors")).to_have_count(0)
    app.option("all-doors").check()
    expect(doors).to_have_count(9)
    app.choose_look("diagram")
    assert app.saved()["graph"]["view"] == {"kind": "floorplan"}


def test_a_dragged_wall_stays_until_it_is_let_go(app):
    doc = pair_of_rooms()
    app.open_document(doc)
    x, y, metre = wall_between(app)
    app.drag((x, y), (x + 2 * metre, y + 9), release=False)
    expect(app.part("walls")).to_contain_text("18 m²+50%")
    app.press("Escape")
    app.page.mouse.up()
    assert app.saved() == doc

    app.drag((x, y), (x + 3.8 * metre, y))
    assert shares(app)["b"] == pytest.approx(1 / 8, rel=1e-3), "the least side is 1 m"
    expect(app.part("walls")).to_have_text("")
    expect(app.part("unmet")).to_be_hidden()
    moved = app.saved()
    app.run("undo")
    assert app.saved() == doc
    app.open_document(moved)
    app.drag(app.at("a"), app.spot(0.4, 0.9))
    app.run("undo")
    assert shares(app)["b"] == pytest.approx(1 / 8, rel=1e-3)

    app.run("sizes")
    app.option("units").select_option("Feet")
    assert shares(app)["b"] == pytest.approx(1 / 8, rel=1e-3)
    app.run("undo")
    app.enter(app.cell("Area", "a"), "4")
    assert shares(app)["b"] == pytest.approx(3 / 4, rel=0.01)
    expect(app.part("notices")).to_contain_text("Undo brings back the walls")
    app.run("undo")
    app.drag(app.at("a"), app.spot(0.4, 0.9))
    assert len(judged_plan(app)["rooms"]) == 3
    assert "fixed" not in app.saved()["graph"]["view"]
    app.run("undo")
    app.option("fixed").click()
    assert shares(app)["b"] == pytest.approx(1 / 2, rel=0.01)
    assert app.saved() == doc


def test_a_wall_moves_by_touch_and_by_keys(app):
    open_sizes(app, pair_of_rooms())
    x, y, metre = wall_between(app)
    app.swipe(((x + 9, y), (x + 9 - metre, y)))
    assert shares(app)["a"] == pytest.approx(3 / 8, rel=0.02)
    app.run("undo")
    app.expect_result("plan")

    grip = app.page.get_by_role("slider", name="Wall of a, b")
    grip.focus()
    app.hold_replies()
    app.press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft")
    expect(app.part("walls")).to_contain_text("12.6 m²")
    app.release_replies()
    expect(fit_of(app, "b")).to_have_text("11.4 −5%")
    expect(grip).to_be_focused()
    app.press("Home")
    assert shares(app)["a"] == pytest.approx(1 / 8, rel=1e-3)
    app.press("Control+z")
    assert app.saved() == pair_of_rooms()


def test_every_wall_of_the_flat_keeps_every_contact_at_its_limits(app):
    open_sizes(app, "flat.json")
    for rank, grip in enumerate(app.page.get_by_role("slider").all()):
        before = app.boxes()
        grip.press("End" if rank % 2 else "Home")
        assert judged_plan(app)["contacts"] >= edges_of(example("flat.json"))
        assert app.boxes() != before
        assert "fixed" in app.saved()["graph"]["view"]
        app.run("undo")
    assert rank >= 5


def test_the_best_plan_so_far_shows_and_its_search_can_be_stopped(app):
    def expect_search(action):
        app.hold_replies()
        action()
        app.release_one_reply()
        while app.result.get_attribute("data-stale") is not None:
            app.release_one_reply()
        expect(app.part("search")).to_contain_text("Best so far")

    # A short search, whose last slice finds a better plan.
    open_sizes(app, "chip.json")
    expect_search(lambda: app.enter(app.option("aspect"), "11"))
    first = app.boxes(is_final=False)
    app.run("toggle-search")
    app.release_replies()
    expect(app.part("search")).to_contain_text("Stopped")
    assert judged_plan(app)["contacts"] == edges_of(example("chip.json"))
    picture = ElementTree.fromstring(app.export("svg"))
    saved = picture.find(".//*[@data-room='Core 0']").get("points")
    assert saved == app.room("Core 0").get_attribute("points")
    app.cell("Colour", "Core 0").fill("#336699")
    assert app.boxes() == first

    expect_search(lambda: app.run("toggle-search"))
    app.release_replies()
    assert app.boxes() != first
    expect(app.part("search")).to_be_hidden()

    expect_search(lambda: app.enter(app.option("aspect"), "10"))
    app.open_example("flat.json")
    app.release_replies()
    expect(app.part("search")).to_be_hidden()
    assert len(app.boxes()) == 7


@pytest.mark.parametrize("is_stopped", [False, True])
def test_the_old_plan_stays_put_while_an_edit_awaits_its_answer(app, is_stopped):
    open_sizes(app, "chip.json")
    app.hold_replies()
    app.enter(app.option("aspect"), "13" if is_stopped else "14")  # Python remembers searches.
    while app.result.get_attribute("data-stale") is not None:
        app.release_one_reply()
    expect(app.result).to_have_attribute("data-searching", "")
    if is_stopped:
        app.run("toggle-search")
    before = app.part("plan").bounding_box(), app.part("unmet").text_content()
    app.enter(app.option("aspect"), "15")
    expect(app.result).to_have_attribute("data-stale", "")
    assert (app.part("plan").bounding_box(), app.part("unmet").text_content()) == before
    app.release_replies()
    app.expect_result("plan")
    expect(app.part("search")).to_be_hidden()


def test_examples_stay_as_they_were_built_when_python_takes_over(app):
    for name in ("flat", "clinic", "chip", "restaurant", "us-states", "europe"):
        app.hold_replies()
        app.open_example(f"{name}.json")
        built = app.part("plan").locator("svg").element_handle()
        words = app.part("changes").text_content()
        app.release_one_reply()
        assert app.result.get_attribute("data-searching") is None
        assert built.evaluate("(picture) => picture.isConnected"), name
        assert app.part("changes").text_content() == words
