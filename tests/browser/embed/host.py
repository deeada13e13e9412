"""Pages that embed the element, and the means to drive them."""

from contextlib import contextmanager
from http import HTTPStatus
from io import BytesIO
from itertools import count

from rectdual._site.server import SiteHandler
from tests.browser.hosting import serving
from tests.support.geometry import check_tiling

POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"
FLAT = "Hall Kitchen\nHall Living\nKitchen Living\nHall Bed\nBed Bath\nHall Bath\nLiving Bed"
K4 = "a b\nb c\nc a\nd a\nd b\nd c"

# The policy forbids the eval that Playwright's own waiting needs.
SPY = """
window.spy = { workers: 0, violations: [], events: [] };
window.Worker = class extends Worker {
  constructor(...parameters) { super(...parameters); spy.workers++; }
};
addEventListener("securitypolicyviolation", (e) => spy.violations.push(e.violatedDirective));
for (const type of ["rectdual-change", "rectdual-result"])
  addEventListener(type, ({ target, detail }) => spy.events.push({ type, id: target.id, detail }));
spy.next = async (id, type) => {
  for (const end = Date.now() + 90_000; Date.now() < end; ) {
    const index = spy.events.findIndex((event) => event.id === id && event.type === type);
    if (index >= 0) return spy.events.splice(index, 1)[0].detail;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  throw new Error(`No ${type} came from ${id}.`);
};
"""


class Server:
    """The site, which any origin may read, and pages of documentation in another folder."""

    def __init__(self, site, pages):
        self.site, self._pages, self._numbers = site, pages, count()

    def publish(self, body, policy=None):
        path = f"/docs/{next(self._numbers)}.html"
        head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        page = f'<!doctype html><html lang="en">{head}<title>Docs</title><body>{body}'
        self._pages[path] = page.encode(), policy
        return "/".join(self.site.split("/")[:3]) + path


@contextmanager
def documentation(site_folder):
    pages = {}

    class Handler(SiteHandler):
        def send_head(self):
            if self.path not in pages:
                return super().send_head()
            self.send_response(HTTPStatus.OK)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            return BytesIO(pages[self.path][0])

        def end_headers(self):
            self.send_header("Access-Control-Allow-Origin", "*")
            if policy := pages[self.path][1] if self.path in pages else POLICY:
                self.send_header("Content-Security-Policy", policy)
            super().end_headers()

    with serving(site_folder, Handler) as site:
        yield Server(site, pages)


class Host:
    def __init__(self, page):
        self.page, self.errors = page, []
        page.on("pageerror", self._note_error)

    def _note_error(self, error):
        self.errors.append(error)

    def show(self, markup):
        self.page.evaluate(
            """(markup) => {
                document.querySelector("main").innerHTML = markup;
                document.adoptedStyleSheets = [];
                spy.events.length = 0;
                scrollTo(0, 0);
            }""",
            markup,
        )

    def live(self, attributes="", text=FLAT):
        """One element, once it has answered."""
        self.show(f'<rect-dual id="a" {attributes}>{text}</rect-dual>')
        answer = self.answer()
        assert answer["status"] == "ok", answer["message"]
        return self.page.locator("#a")

    def style(self, css):
        self.page.evaluate(
            """(css) => {
                const sheet = new CSSStyleSheet();
                sheet.replaceSync(css);
                document.adoptedStyleSheets = [sheet];
            }""",
            css,
        )

    def answer(self, name="a"):
        return self.page.evaluate("(id) => spy.next(id, 'rectdual-result')", name)

    def change(self, name="a"):
        return self.page.evaluate("(id) => spy.next(id, 'rectdual-change')", name)

    def after(self, script):
        """The answer that follows a script, in which ``a`` is the element."""
        self.page.evaluate(f"() => {{ const a = document.querySelector('#a'); {script} }}")
        return self.answer()

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()


def part(element, name):
    return element.locator(f'[data-part="{name}"]')


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def vertex(element, name):
    return middle(element.locator(f'.canvas [data-vertex="{name}"] .body'))


def listed(text):
    return {frozenset(line.split()) for line in text.splitlines()}


def walls(plan):
    """The pairs of rooms that touch, having checked that the rooms tile the plan."""
    rooms = plan["rooms"]
    polygons = [[tuple(point) for point in room["polygon"]] for room in rooms]
    touching = check_tiling(polygons, plan["width"], plan["height"])
    return {frozenset(rooms[index]["id"] for index in pair) for pair in touching}
