"""The three ways of delivery in WebKit and in Firefox. All other tests run in Chromium."""

import itertools

import pytest

from tests.browser.delivery.visiting import SNAPSHOT, SNAPSHOT_USE
from tests.browser.embed.host import FLAT, documentation, listed, walls
from tests.browser.engines import drivers
from tests.browser.hosting import serving

# Selenium's own class for WebKit does what Selenium warns of.
pytestmark = pytest.mark.filterwarnings("ignore:setting remote_server_addr")

ROOMS = {"Hall": (0.25, 0.3), "Bed": (0.75, 0.3), "Bath": (0.5, 0.7)}

SPOT = """(selector, across, down) => {
    const box = document.querySelector(selector).getBoundingClientRect();
    return [box.x + across * box.width, box.y + down * box.height];
}"""
FINISHED_PLAN = """(count) => {
    const status = document.querySelector('[data-part="python-text"]').textContent;
    if (status.includes("safe")) throw new Error(status);
    const pane = document.querySelector('[data-part="result"]:not([data-stale], [data-searching])');
    const plan = pane?.dataset.shows === "plan" && pane.querySelector('[data-part="plan"]');
    const isAnswered = performance.getEntriesByName("rectdual:ready").length;
    const isWhole = isAnswered && plan && plan.querySelectorAll("[data-room]").length === count;
    return isWhole && plan.textContent;
}"""
CHOOSE_FILE = """(text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "ring.gv"));
    const chooser = document.querySelector('[data-part="file"]');
    chooser.files = data.files;
    chooser.dispatchEvent(new Event("change", { bubbles: true }));
}"""


@pytest.fixture(scope="module", params=[drivers.webkit, drivers.firefox], ids=lambda f: f.__name__)
def engine(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("home")) as browser:
        yield browser


def draw_three_rooms(engine):
    engine.stroke(engine.run(SPOT, 'nav > [data-command="new"]', 0.5, 0.5))
    spots = [engine.run(SPOT, '[data-part="canvas"]', *place) for place in ROOMS.values()]
    for name, spot in zip(ROOMS, spots, strict=True):
        engine.stroke(spot)
        engine.type(f"{name}\n\n")
    for (x0, y0), (x1, y1) in itertools.pairwise(spots):
        engine.stroke((x0, y0), ((x0 + x1) / 2, (y0 + y1) / 2), (x1, y1))
    engine.until("() => document.querySelectorAll('[data-part=canvas] .edge').length === 2")
    labels = engine.until(FINISHED_PLAN, len(ROOMS))
    assert all(name in labels for name in ROOMS)


def open_dot_file(engine):
    """Its reader is not among what Python starts with."""
    engine.run(CHOOSE_FILE, "graph { Kitchen -- Living -- Study -- Porch }")
    assert "Porch" in engine.until(FINISHED_PLAN, 4)


def test_the_main_job_and_then_a_return_from_the_snapshot_with_no_server(engine, site_folder):
    with serving(site_folder) as url:
        engine.open(url)
        draw_three_rooms(engine)
        engine.until(f"() => {SNAPSHOT}")
    engine.open("about:blank")
    engine.open(url)
    assert "Bath" in engine.until(FINISHED_PLAN, len(ROOMS))
    open_dot_file(engine)
    assert engine.run(f"() => {SNAPSHOT_USE}") == "used"


@pytest.mark.parametrize("source", ["disk", "server"])
def test_the_single_file(engine, site_folder, site_url, source):
    folder = f"{site_folder.as_uri()}/" if source == "disk" else site_url
    engine.open(f"{folder}rectdual-offline.html")
    open_dot_file(engine)


def test_an_element_from_another_origin(engine, site_folder):
    with documentation(site_folder) as library, documentation(site_folder) as docs:
        script = f'<script type="module" src="{library.site}embed.js"></script>'
        engine.open(docs.publish(f'{script}<rect-dual kind="dual">{FLAT}</rect-dual>'))
        result = engine.until("() => document.querySelector('rect-dual').result")
    assert walls(result) == listed(FLAT)
