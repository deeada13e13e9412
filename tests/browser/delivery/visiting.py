"""What the tests of hosts, offline use and the single file all do."""

from playwright.sync_api import expect

from tests.browser.page.driver import PYTHON_START_MS, App, contacts, pairs
from tests.browser.page.test_formats import workbook
from tests.formats.maps.drawn import TOWNS, shapefile_parts, zipped
from tests.support.pdf import Pdf

# Playwright's own waiting evaluates strings, which a strict policy forbids.
READY = """new Promise((resolve) => new PerformanceObserver((list) => {
    for (const mark of list.getEntriesByName("rectdual:ready")) resolve(mark.startTime);
}).observe({ type: "mark", buffered: true }))"""
CLIENT = "import(document.querySelector('script[async]').src).then(({ python }) => python)"
SNAPSHOT_USE = f"{CLIENT}.then((python) => python.snapshot)"
SNAPSHOT = "caches.match('?snapshot').then((stored) => stored?.headers.get('SHA-256'))"


def opened(context, url):
    app = App(context.new_page())
    app.page.goto(url)
    return app


def wait_until_stored(page):
    page.evaluate("""async () => {
        const { active } = await navigator.serviceWorker.ready;
        while (active.state !== "activated") await new Promise((later) => setTimeout(later, 20));
    }""")


def wait_for_snapshot(page):
    for _ in range(PYTHON_START_MS // 100):
        if page.evaluate(SNAPSHOT):
            return
        page.wait_for_timeout(100)
    raise AssertionError("No snapshot was stored.")


def store_site(page, url):
    """What the app does after its first answer."""
    page.evaluate("navigator.serviceWorker.register('service-worker.js').then(() => {})")
    page.wait_for_function(
        "(url) => navigator.serviceWorker.controller?.scriptURL === `${url}service-worker.js`"
        " && navigator.serviceWorker.controller.state === 'activated'",
        arg=url,
    )


def check_optional_readers(app):
    """What is imported on demand, as for DOT, or installed so, as for maps and PDF."""
    app.choose_file("doors.csv", "From,To,Door\nHall,Bed,915\n")
    expect(app.part("outcome")).to_contain_text("Hall – Bed 0.9")
    app.press("Escape")
    app.choose_file("towns.zip", zipped(towns=shapefile_parts(TOWNS)))
    expect(app.notices).to_contain_text("2 regions, 1 border")
    app.part("values").click()
    expect(app.part("largest")).to_contain_text("Zürich")
    app.press("Escape")
    app.choose_file("ring.gv", "graph { a -- b -- c -- a }")
    expect(app.vertices).to_have_count(3)
    app.switch_to("floorplan")
    app.choose_file("pair.xlsx", workbook(("Source", "Target"), ("x", "y")))
    expect(app.vertices).to_have_count(2)
    assert contacts(app.boxes()) == pairs("x-y")
    assert {"x", "y"} <= set(Pdf(app.export_file("pdf")[1]).text.split())
