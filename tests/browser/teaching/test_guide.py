"""The guide: its pages, and that each exercise can be solved and is judged rightly."""

import json
import re
from itertools import combinations
from math import hypot

import networkx as nx
import pytest
from playwright.sync_api import expect

import rectdual
from rectdual._site.guide import PAGES
from tests.browser.embed.host import Host, vertex
from tests.browser.page.driver import ENDLESS_START, PYTHON_START_MS

EXERCISE = re.compile(r'<rect-dual([^>]* goal=[^>]*)>.*?slot="graph">(.*?)</script></rect-dual>')
FUNCTIONS = {
    "dual": rectdual.rectangular_dual,
    "floorplan": rectdual.floorplan,
    "rectangular": rectdual.rectangular_drawing,
    "orthogonal": rectdual.orthogonal_drawing,
}


def is_solved(task, document):
    graph = nx.node_link_graph(document, edges="edges")
    try:
        result = FUNCTIONS[document["graph"]["view"]["kind"]](graph)
    except rectdual.NotDrawable:
        return False
    if task["goal"] == "uncrossed":
        return not result.crossings
    if task["goal"].startswith("above "):
        heights = {room.id: [y for _, y in room.polygon] for room in result.rooms}
        _, upper, lower = task["goal"].split()
        return min(heights[upper]) == max(heights[lower])
    return task["goal"] == "drawn" or any(len(room.polygon) > 4 for room in result.rooms)


def attempts(task, document):
    """Every single change that the exercise allows."""
    edges, nodes = document["edges"], document["nodes"]
    if task["edits"] == "remove 1":
        return [{**document, "edges": [e for e in edges if e is not gone]} for gone in edges]
    if task["edits"] == "add 1":
        joined = {frozenset((edge["source"], edge["target"])) for edge in edges}
        free = (p for p in combinations((n["id"] for n in nodes), 2) if frozenset(p) not in joined)
        return [{**document, "edges": [*edges, {"source": u, "target": v}]} for u, v in free]
    turns = (lambda x, y: [-y, x], lambda x, y: [y, -x])
    return [{**document, "nodes": [{**n, "pos": f(*n["pos"])} for n in nodes]} for f in turns]


@pytest.fixture(scope="module")
def exercises(site_folder):
    """For each exercise: its page and place, its graph, a right answer and a wrong one."""
    found = []
    for name in PAGES:
        html = (site_folder / "guide" / name).read_text(encoding="utf-8")
        for place, (attributes, text) in enumerate(EXERCISE.findall(html)):
            task, start = dict(re.findall(r'(\w+)="(.*?)"', attributes)), json.loads(text)
            assert not is_solved(task, start)
            answers = {is_solved(task, answer): answer for answer in attempts(task, start)}
            found.append((name, place, start, answers[True], answers[False]))
    return found


def test_each_paper_has_an_exercise_that_one_change_solves_and_another_does_not(exercises):
    assert {name for name, *_ in exercises} == set(PAGES) - {"index.html"}


def edit(element, start, answer):
    """Make the one change that leads to an answer, with the mouse."""
    page = element.page
    before, after = ({(e["source"], e["target"]) for e in d["edges"]} for d in (start, answer))
    at = {node["id"]: vertex(element, node["id"]) for node in start["nodes"]}
    for u, v in after - before:
        Host(page).drag(at[u], at[v])
    for u, v in before - after:
        # Off the middle, where chords cross.
        page.mouse.click(*(0.7 * a + 0.3 * b for a, b in zip(at[u], at[v], strict=True)))
        page.keyboard.press("Delete")
    if before != after:
        return
    cx, cy = (sum(axis) / len(at) for axis in zip(*at.values(), strict=True))
    x, y = max((node["pos"] for node in start["nodes"]), key=lambda pos: hypot(*pos))
    turn = 1 if any(list(node["pos"]) == [-y, x] for node in answer["nodes"]) else -1
    page.keyboard.down("Shift")
    for name, (x, y) in at.items():
        # Drawn in a little, so that no vertex lands on another's place.
        Host(page).drag(at[name], (cx + 0.6 * turn * (y - cy), cy - 0.6 * turn * (x - cx)))
    page.keyboard.up("Shift")


def test_the_page_judges_answers(exercises, browser, site_url, site_folder):
    pages = ((site_folder / "guide" / name).read_text(encoding="utf-8") for name in PAGES)
    elements = "".join(match[0] for html in pages for match in EXERCISE.finditer(html))
    front = (site_folder / "guide/index.html").read_text(encoding="utf-8")
    together = re.sub(
        "<main>.*</main>", lambda _: f"<main>{elements}</main>", front, flags=re.DOTALL
    )
    with browser.new_context(viewport={"width": 1100, "height": 900}, service_workers="block") as c:
        # All on one page, so that Python starts once.
        page = c.new_page()
        page.route(
            "**/guide/", lambda route: route.fulfill(body=together, content_type="text/html")
        )
        page.goto(f"{site_url}guide/")

        def is_accepted(element, start, answer):
            element.evaluate("(element) => element.scrollIntoView({block: 'center'})")
            verdict, handle = element.locator(".judgement"), element.element_handle()
            page.wait_for_function("(e) => e.solved === false", arg=handle, timeout=PYTHON_START_MS)
            expect(verdict).to_be_empty()
            edit(element, start, answer)
            expect(verdict).not_to_be_empty()
            solved = page.wait_for_function("(e) => e.solved !== null && [e.solved]", arg=handle)
            assert (verdict.inner_text() == "Solved.") == solved.json_value()[0]
            assert not verdict.inner_text().startswith(("Keep", "You have"))
            element.get_by_role("button", name="Start again").click()
            return solved.json_value()[0]

        for index, (name, _, start, *answers) in enumerate(exercises):
            element = page.locator("rect-dual").nth(index)
            assert [is_accepted(element, start, each) for each in answers] == [True, False], name


def test_every_page_is_pictured_linked_and_accessible_on_a_phone(browser, site_url, axe_source):
    phone = {"viewport": {"width": 360, "height": 740}, "service_workers": "block"}
    with browser.new_context(color_scheme="dark", **phone) as context:
        context.add_init_script(ENDLESS_START)
        page, links = context.new_page(), set()
        for name in PAGES:
            page.goto(f"{site_url}guide/{name}")
            links.update(page.evaluate("[...document.links].map((link) => link.href)"))
            assert page.locator('[slot="preview"] svg').count() >= 1
            assert page.evaluate("document.documentElement.scrollWidth") <= 360
            if name == "existence.html":
                expect(page.locator("figure svg")).to_have_count(2)
                page.evaluate(axe_source)
                found = page.evaluate("axe.run().then((report) => report.violations)")
                assert [v["id"] for v in found if v["impact"] in ("serious", "critical")] == []
        assert {context.request.get(link).status for link in links} == {200}
