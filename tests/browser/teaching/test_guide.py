"""The guide: its pages, and that each exercise can be solved and is judged rightly."""

import json
import re
from itertools import combinations

import networkx as nx
import pytest
from playwright.sync_api import expect

import rectdual
from rectdual._site.guide import PAGES
from tests.browser.page.driver import ENDLESS_START, PYTHON_START_MS

EXERCISE = re.compile(r'class="exercise"([^>]*)>.*?slot="graph">(.*?)</script>', re.DOTALL)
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
    if task["goal"] == "above":
        heights = {room.id: [y for _, y in room.polygon] for room in result.rooms}
        upper, lower = task["rooms"].split()
        return min(heights[upper]) == max(heights[lower])
    return task["goal"] == "drawn" or any(len(room.polygon) > 4 for room in result.rooms)


def attempts(task, document):
    """Every single change that the exercise allows."""
    edges, nodes = document["edges"], document["nodes"]
    if "remove" in task:
        return [{**document, "edges": [e for e in edges if e is not gone]} for gone in edges]
    if "add" in task:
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
            task, start = dict(re.findall(r'data-(\w+)="(.*?)"', attributes)), json.loads(text)
            assert not is_solved(task, start)
            answers = {is_solved(task, answer): answer for answer in attempts(task, start)}
            found.append((name, place, start, answers[True], answers[False]))
    return found


def test_each_paper_has_an_exercise_that_one_change_solves_and_another_does_not(exercises):
    assert {name for name, *_ in exercises} == set(PAGES) - {"index.html"}


def test_the_page_judges_answers(exercises, browser, site_url, site_folder):
    sections = "".join(
        section
        for name in PAGES
        for section in re.findall(
            r'<section class="exercise".*?</section>',
            (site_folder / "guide" / name).read_text(encoding="utf-8"),
            re.DOTALL,
        )
    )
    front = (site_folder / "guide/index.html").read_text(encoding="utf-8")
    together = re.sub(
        "<main>.*</main>", lambda _: f"<main>{sections}</main>", front, flags=re.DOTALL
    )
    with browser.new_context(viewport={"width": 1100, "height": 900}, service_workers="block") as c:
        # All on one page, so that Python starts once.
        page = c.new_page()
        page.route(
            "**/guide/", lambda route: route.fulfill(body=together, content_type="text/html")
        )
        page.goto(f"{site_url}guide/")

        def answer(section, graph):
            section.scroll_into_view_if_needed()
            section.locator("rect-dual").evaluate(
                """(element, graph) => new Promise((resolve) => {
                    element.addEventListener("rectdual-result", () => resolve(), { once: true });
                    element.graph = graph;
                })""",
                graph,
            )
            return section.get_attribute("data-solved") is not None

        first = page.locator(".exercise").first
        page.wait_for_function(
            "document.querySelector('rect-dual').obstruction", timeout=PYTHON_START_MS
        )
        verdict = first.locator(":scope > .verdict p")
        expect(verdict).to_be_empty()

        def connect(*names):
            for name, press in zip(names, (page.mouse.down, page.mouse.up), strict=True):
                box = first.locator(f'[data-part="canvas"] [data-vertex="{name}"]').bounding_box()
                page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, steps=3)
                press()

        connect("B", "F")
        expect(verdict).to_have_text("Solved.")
        connect("C", "E")
        expect(verdict).to_have_text("You have added 2 edges, and may add 1.")
        first.get_by_role("button", name="Start again").click()
        expect(verdict).to_be_empty()

        for index, (_, _, _, right, wrong) in enumerate(exercises):
            section = page.locator(".exercise").nth(index)
            assert (answer(section, right), answer(section, wrong)) == (True, False)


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
