"""Exercises: set by attributes, judged in the element, and made by a teacher in the app."""

import json
from html import escape

import pytest
from playwright.sync_api import expect

from tests.browser.embed.host import K4, vertex
from tests.browser.page.driver import document

PLACES = {"a": (0, 0), "b": (200, 0), "c": (200, 160), "d": (0, 160)}
RING = document(PLACES, "a-b b-c c-d d-a", view={"kind": "dual"})
K5 = "\n".join(f"{u} {v}" for u in "abcde" for v in "abcde" if u < v)


def show(host, attributes, graph=RING):
    text = graph if isinstance(graph, str) else escape(json.dumps(graph))
    host.show(f'<rect-dual id="a" {attributes}>{text}</rect-dual>')
    return host.page.locator("#a"), host.answer()


def test_an_answer_is_judged_by_the_goal_and_by_the_edits(host):
    element, first = show(host, 'goal="drawn" edits="add 1" hint="Go <b>across</b>."')
    verdict = element.locator(".judgement")
    assert first["solved"] is False
    expect(element.locator(".task")).to_have_text(
        "Add one edge so that the graph has a rectangular dual."
    )
    expect(verdict).to_be_empty()
    expect(element.get_by_role("link")).to_have_count(0)
    expect(element.get_by_text("Go <b>across</b>.")).to_be_hidden()
    element.get_by_text("Hint").click()
    expect(element.get_by_text("Go <b>across</b>.")).to_be_visible()

    host.drag(vertex(element, "a"), vertex(element, "c"))
    assert host.answer()["solved"] is True
    expect(verdict).to_have_text("Solved.")

    # A change of the rules keeps the reader's edits, and judges them again.
    element.evaluate("(a) => a.setAttribute('edits', 'remove 2')")
    expect(verdict).to_have_text("You have added 1 edge, and may add none.")
    assert element.evaluate("(a) => a.solved") is False

    element.get_by_role("button", name="Start again").click()
    assert host.answer()["graph"] == first["graph"]
    expect(verdict).to_be_empty()

    x, y = vertex(element, "a")
    host.page.mouse.click(x, y)
    host.page.keyboard.press("Delete")
    answer = host.answer()
    assert (answer["status"], answer["solved"]) == ("ok", False)
    expect(verdict).to_have_text("Keep the same vertices.")

    element.evaluate("(a) => { a.removeAttribute('goal'); a.removeAttribute('edits') }")
    expect(element.get_by_text("hint is part of an exercise")).to_be_visible()
    element.evaluate("(a) => a.removeAttribute('hint')")
    expect(element.locator(".task")).to_be_hidden()
    assert element.evaluate("(a) => a.solved") is None


STACK = document({"top": (0, 200), "mid": (0, 100), "low": (0, 0)}, "top-mid mid-low")


@pytest.mark.parametrize(
    ("kind", "goal", "meets", "misses"),
    [
        ("dual", "refused", K4, "a b"),
        ("floorplan", "faithful", K4, "a b\nb c\nc d\nd a"),
        ("floorplan", "bent", K4, "a b"),
        ("floorplan", "unbent", "a b", K4),
        ("orthogonal", "unbent", "a b", "a b\nb c\nc a"),
        ("orthogonal", "uncrossed", K4, K5),
    ],
    ids=["refused", "faithful", "bent", "unbent room", "unbent edge", "uncrossed"],
)
def test_each_goal_tells_right_from_wrong(host, kind, goal, meets, misses):
    attributes = f'kind="{kind}" goal="{goal}"'
    assert [show(host, attributes, text)[1]["solved"] for text in (meets, misses)] == [True, False]


def test_a_room_is_above_another_only_if_it_rests_on_it(host):
    goals = ("above top mid", "ABOVE mid, low", "above mid top", "above top low")
    verdicts = [show(host, f'kind="dual" goal="{goal}"', STACK)[1]["solved"] for goal in goals]
    assert verdicts == [True, True, False, False]


@pytest.mark.parametrize(
    ("attributes", "cause"),
    [
        ('goal="win"', "goal must be drawn, refused"),
        ('goal="above a"', "above and two names"),
        ('goal="above a z"', "names “z”, which is not in the graph"),
        ('goal="uncrossed"', "no meaning for the kind dual"),
        ('goal="drawn" edits="add some"', "edits must be as in"),
    ],
)
def test_a_faulty_exercise_is_named(host, attributes, cause):
    _, answer = show(host, attributes)
    assert (answer["status"], answer["solved"]) == ("error", None)
    assert cause in answer["message"]


def test_a_teacher_makes_one_in_the_app_as_a_link_and_as_code(host, docs, open_page):
    hint = 'Go "across" & <b>#1</b> {{ x }} 50%+.'
    show(host, "")
    link = host.page.get_by_role("link", name="Open in rectdual")
    link.evaluate("async (a) => { while (a.hash.length < 99) await new Promise(setTimeout) }")
    app = open_page(link.get_attribute("href"), python=True).page
    expect(app.locator('[data-shows="refused"]')).to_be_visible(timeout=90_000)
    app.get_by_role("button", name="Menu").click()
    app.get_by_role("button", name="Share").click()
    app.get_by_label("Exercise").check()
    expect(app.get_by_label("Link", exact=True)).to_be_hidden()
    app.get_by_label("Edges to add").select_option("1")
    app.get_by_label("Edges to remove").select_option("0")
    app.get_by_label("Goal").select_option("refused")
    expect(app.get_by_text("meets the goal already")).to_be_visible()
    app.get_by_label("Goal").select_option("drawn")
    expect(app.get_by_text("meets the goal already")).to_be_hidden()
    app.get_by_label("Hint").fill(hint)
    code = app.get_by_label("Embed code", exact=True)
    address = code.input_value()
    assert address == app.get_by_role("link", name="Try it").get_attribute("href")
    app.get_by_label("Form of the embed code").select_option("Script")

    host.show(code.input_value().replace("<rect-dual", '<rect-dual id="a"'))
    assert host.answer()["solved"] is False
    expect(host.page.locator("#a details p")).to_have_text(hint)

    pupil = open_page(address, python=True)
    assert pupil.answer("")["solved"] is False
    element = pupil.page.locator("rect-dual")
    expect(element.locator("details p")).to_have_text(hint)
    expect(element.locator(".task")).to_contain_text("Add one edge so that")
    pupil.drag(vertex(element, "b"), vertex(element, "d"))
    expect(element.get_by_text("Solved.")).to_be_visible()
