"""Drives the page as a user would, and reads back what it shows."""

import json
from pathlib import Path

from playwright.sync_api import expect

from tests.support.geometry import check_tiling

PYTHON_START_MS = 120_000
EXAMPLES = Path(__file__).parents[3] / "web" / "examples"

# Lets a test keep Python's replies from the page for as long as it likes, and see what was asked.
REPLY_GATE = """
window.replyGate = {
  held: null,
  asked: [],
  hold() { this.held ??= []; },
  release() {
    const held = this.held ?? [];
    this.held = null;
    for (const [worker, data] of held) worker.dispatchEvent(new MessageEvent("message", { data }));
  },
};
window.Worker = class extends Worker {
  constructor(...parameters) {
    super(...parameters);
    this.addEventListener("message", (event) => {
      if (!replyGate.held) return;
      event.stopImmediatePropagation();
      replyGate.held.push([this, event.data]);
    });
  }
  postMessage(message, ...others) {
    replyGate.asked.push(/^{"op":"(\\w+)"/.exec(message)?.[1]);
    super.postMessage(message, ...others);
  }
};
"""
# A worker that never answers: the page stays as it is while Python loads, at no cost.
ENDLESS_START = "window.Worker = class extends EventTarget { postMessage() {} terminate() {} };"

RESET = """() => {
    const click = (selector) => {
        for (const control of document.querySelectorAll(selector)) control.click();
    };
    const switchTo = (kind) => click(`[data-part="kind-menu"] [value="${kind}"]`);
    replyGate.release();
    for (const dialog of document.querySelectorAll("dialog[open]")) dialog.close();
    document.querySelector(":popover-open")?.hidePopover();
    click('.notice .dismiss, .presenting [data-command="stop-presenting"]');
    click(':is(.text-switch, [data-command="steps"])[aria-pressed="true"]');
    click('nav > [data-command="new"], [data-part="options"][aria-expanded="true"]');
    switchTo("floorplan");
    click('[data-part="sizes"][aria-expanded="true"]');
    switchTo("dual");
    click(`[data-mark][aria-pressed="true"], [data-part="biconnected"]:not(:checked),
        [data-part="explore"][aria-expanded="true"]`);
    localStorage.clear();
}"""
# In one go, so that the gallery's thirty pictures are never painted.
OPEN_EXAMPLE = """(file) => new Promise((resolve) => {
    new MutationObserver((_, observer) => {
        const card = document.querySelector(`[data-example="${file}"]`);
        if (!card) return;
        observer.disconnect();
        resolve(card.click());
    }).observe(document.querySelector('[data-part="gallery"]'), { childList: true, subtree: true });
    const gallery = document.querySelector('[data-command="gallery"]');
    gallery.focus();
    gallery.click();
})"""
ANSWERED = """() => document
    .querySelector('[data-part="result"]:not([data-stale], [data-searching])')?.dataset.shows"""

HAND_OVER = """(target, [kind, text, files]) => {
    const data = new DataTransfer();
    if (text) data.setData("text/plain", text);
    for (const [name, type, content] of files) data.items.add(new File([content], name, { type }));
    const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
    target.dispatchEvent(new (kind === "drop" ? DragEvent : ClipboardEvent)(kind, init));
}"""

LINKS = """(canvas, role) => {
    const vertices = [...canvas.querySelectorAll(".vertex")];
    const nameAt = (point) => {
        const [x, y] = point.split(" ").slice(-2).map(Number);
        return vertices.find((vertex) => {
            const { e, f } = vertex.transform.baseVal[0].matrix;
            return Math.hypot(e - x, f - y) < 1;
        }).dataset.vertex;
    };
    const lines = canvas.querySelector(`.annotations .${role}`)?.getAttribute("d") ?? "";
    return lines.split("M").slice(1).map((line) => line.split(/[LQ]/).map(nameAt));
}"""

HIDDEN_LINES = """(canvas) => {
    const bodies = [...canvas.querySelectorAll(".vertex .body")];
    const isOver = (body, point) =>
        body.isPointInFill(point.matrixTransform(body.getScreenCTM().inverse()));
    return [...canvas.querySelectorAll(".edge, .proposed")].filter((line) => {
        const points = Array.from({ length: 101 }, (_, step) => line
            .getPointAtLength(line.getTotalLength() * step / 100)
            .matrixTransform(line.getScreenCTM()));
        return bodies.filter((body) => points.some((point) => isOver(body, point))).length > 2;
    }).length;
}"""


def example(file):
    return json.loads((EXAMPLES / file).read_text(encoding="utf-8"))


def document(positions, edges="", **graph):
    """A graph document from ``{"a": (0, 0)}`` and ``"a-b b-c"``."""
    return {
        "format": "rectdual-graph",
        "version": 1,
        "directed": False,
        "multigraph": False,
        "graph": graph,
        "nodes": [{"id": name, "pos": list(pos)} for name, pos in positions.items()],
        "edges": [
            dict(zip(("source", "target"), e.split("-"), strict=True)) for e in edges.split()
        ],
    }


def pairs(text):
    return {frozenset(edge.split("-")) for edge in text.split()}


def edges_of(doc):
    return {frozenset((edge["source"], edge["target"])) for edge in doc["edges"]}


def positions_of(doc):
    return {node["id"]: node["pos"] for node in doc["nodes"]}


def contacts(boxes):
    """The pairs of boxes that share a wall, having checked that the boxes tile a rectangle."""
    left, top = (min(box[axis] for box in boxes.values()) for axis in (0, 1))
    shifted = [(x0 - left, y0 - top, x1 - left, y1 - top) for x0, y0, x1, y1 in boxes.values()]
    polygons = [[(x0, y0), (x1, y0), (x1, y1), (x0, y1)] for x0, y0, x1, y1 in shifted]
    width, height = (max(box[axis] for box in shifted) for axis in (2, 3))
    names = list(boxes)
    return {frozenset(names[i] for i in pair) for pair in check_tiling(polygons, width, height)}


class App:
    """One open page. Points are in pixels of the window."""

    def __init__(self, page):
        self.page = page
        self.errors = []
        page.on("pageerror", self._note_error)
        self.canvas = self.part("canvas")
        self.result = self.part("result")
        self.vertices = self.canvas.locator(".vertex")
        self.edges = self.canvas.locator(".edge")
        self.rooms = self.part("plan").locator("[data-room]")
        self.offers = self.part("offers").get_by_role("button")
        self.notices = self.part("notices")
        self.alert = self.notices.get_by_role("alert")

    def _note_error(self, error):
        self.errors.append(error)

    def part(self, name):
        return self.page.locator(f'[data-part="{name}"]')

    def button(self, command):
        """The one in view, or else the first that is tucked away."""
        buttons = self.page.locator(f'[data-command="{command}"]')
        in_view = buttons.filter(visible=True)
        return (in_view if in_view.count() else buttons).first

    def run(self, command):
        """Press a button, having opened the menu or the options if it is there."""
        if not self.button(command).is_visible():
            selector = f'[data-command="{command}"]'
            if self.part("main-menu").locator(selector).count():
                self.part("menu").click()
            elif self.part("option-panel").locator(selector).count():
                self.open_options()
        self.button(command).click()

    def open_options(self):
        if self.part("option-panel").is_hidden():
            self.part("options").click()

    def option(self, name):
        self.open_options()
        return self.part(name)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def wait_for_python(self):
        self.page.wait_for_function(
            "performance.getEntriesByName('rectdual:ready').length", timeout=PYTHON_START_MS
        )

    def hold_replies(self):
        self.page.evaluate("replyGate.hold()")

    def wait_for_held_reply(self):
        self.page.wait_for_function("replyGate.held.length")

    def release_one_reply(self):
        self.wait_for_held_reply()
        self.page.evaluate("replyGate.release(); replyGate.hold()")

    def release_replies(self):
        self.page.evaluate("replyGate.release()")

    def reset(self):
        """Back to an empty graph with nothing open, as a dual: its walls are exactly the edges."""
        self.page.emulate_media(color_scheme="light", reduced_motion="no-preference")
        self.page.evaluate(RESET)

    def switch_to(self, kind):
        self._pick("kind", kind)

    def choose_look(self, look):
        self._pick("look", look)

    def choose_outline(self, shape):
        """Leaves the dialog open."""
        self.run("outline")
        self.part("outline-dialog").get_by_role("button", name=shape, exact=True).click()

    def _pick(self, picker, value):
        self.part(picker).click()
        self.part(f"{picker}-menu").locator(f'[value="{value}"]').click()

    def expect_kind(self, kind):
        expect(self.part("kind")).to_have_attribute("value", kind)

    # Documents

    def open_example(self, file):
        self.page.evaluate(OPEN_EXAMPLE, file)

    def choose_file(self, name, content):
        data = content if isinstance(content, bytes) else content.encode()
        self.part("file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})

    def hand_over(self, event, *, text="", files=()):
        """Drop or paste a text, and files given as (name, type, content)."""
        self.canvas.evaluate(HAND_OVER, [event, text, files])

    def open_document(self, doc):
        self.choose_file("graph.json", json.dumps(doc))
        expect(self.part("notices")).not_to_contain_text("Opening")
        expect(self.vertices).to_have_count(len(doc["nodes"]))

    def download(self, button):
        with self.page.expect_download() as download:
            button.click()
        return download.value.path().read_text(encoding="utf-8")

    def format(self, name):
        return self.part("export-menu").locator(f'[data-format="{name}"]')

    def export_file(self, name):
        """The name and the bytes of what an item of the Export menu gives."""
        self.part("export").click()
        with self.page.expect_download(timeout=PYTHON_START_MS) as download:
            self.format(name).click()
        return download.value.suggested_filename, download.value.path().read_bytes()

    def export(self, name):
        return self.export_file(name)[1].decode()

    def saved(self):
        """The document, as Save writes it."""
        with self.page.expect_download() as download:
            self.press("Control+s")
        return json.loads(download.value.path().read_text(encoding="utf-8"))

    # The drawing

    def vertex(self, name):
        return self.canvas.locator(f"[data-vertex={json.dumps(name, ensure_ascii=False)}]")

    def at(self, name):
        return self.middle(self.vertex(name).locator(".body"))

    def between(self, u, v):
        return tuple((a + b) / 2 for a, b in zip(self.at(u), self.at(v), strict=True))

    def on_edge(self, index):
        """The middle of an edge, which may be an arc."""
        return self.edges.nth(index).evaluate("""(path) => {
            const middle = path.getPointAtLength(path.getTotalLength() / 2);
            const { x, y } = middle.matrixTransform(path.getScreenCTM());
            return [x, y];
        }""")

    def spot(self, across, down):
        """A point of the drawing, in shares of its width and height."""
        box = self.canvas.bounding_box()
        return box["x"] + across * box["width"], box["y"] + down * box["height"]

    @staticmethod
    def middle(locator):
        # A reply from Python may replace the element between finding and measuring it.
        box = locator.bounding_box() or locator.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def click(self, point):
        self.page.mouse.click(*point)

    def drag(self, start, end, *, release=True):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        if release:
            self.page.mouse.up()

    def connect(self, edges):
        for edge in edges.split():
            self.drag(*(self.at(name) for name in edge.split("-")))

    def swipe(self, *fingers):
        """Touch the screen with one (start, end) for each finger."""
        session = self.page.context.new_cdp_session(self.page)
        for kind, share in [("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1)]:
            points = [
                {"id": finger, "x": x0 + share * (x1 - x0), "y": y0 + share * (y1 - y0)}
                for finger, ((x0, y0), (x1, y1)) in enumerate(fingers)
            ]
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        session.detach()

    def marked(self, mark):
        """The names of the vertices that are "selected", "lit" or "blamed"."""
        found = self.canvas.locator(f".vertex.{mark}")
        return set(found.evaluate_all("all => all.map((vertex) => vertex.dataset.vertex)"))

    def links(self, role):
        """The pairs of vertices that the sketch joins by a line of this role, such as "added"."""
        found = self.canvas.evaluate(LINKS, role)
        return {frozenset(ends) for ends in found}

    def hidden_lines(self):
        """How many edges, drawn or proposed, run behind a vertex that is not one of their ends."""
        return self.canvas.evaluate(HIDDEN_LINES)

    def select(self, *names):
        self.canvas.focus()
        self.press("Escape")
        self.page.keyboard.down("Shift")
        for name in names:
            self.click(self.at(name))
        self.page.keyboard.up("Shift")

    def fills(self):
        return dict(
            self.vertices.evaluate_all("""all => all.map((vertex) =>
                [vertex.dataset.vertex, getComputedStyle(vertex.querySelector(".body")).fill])""")
        )

    # The result

    def expect_result(self, shows):
        """Wait for the last answer to the present graph: "plan", "refused", "error" or "empty"."""
        # This looks at every frame, where a locator would back off to twice a second.
        if self.page.wait_for_function(ANSWERED, timeout=PYTHON_START_MS).json_value() != shows:
            expect(self.result).to_have_attribute("data-shows", shows)

    def room(self, name):
        return self.part("plan").locator(f"[data-room={json.dumps(name, ensure_ascii=False)}]")

    def room_fills(self):
        self.expect_result("plan")
        script = "all => all.map((room) => [room.dataset.room, getComputedStyle(room).fill])"
        return dict(self.rooms.evaluate_all(script))

    def cell(self, column, name):
        """A field of the table of rooms, such as the "Area" of "Hall"."""
        return self.part("room-table").get_by_label(f"{column} of {name}", exact=True)

    def enter(self, field, text):
        field.fill(text)
        field.press("Enter")

    def paste(self, field, text):
        self.page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
        field.press("Control+v")

    def boxes(self, *, is_final=True):
        """Each room of the current plan as (left, top, right, bottom); all must be rectangles."""
        if is_final:
            self.expect_result("plan")
        script = "all => all.map((room) => [room.dataset.room, room.getAttribute('points')])"
        boxes = {}
        for name, points in self.rooms.evaluate_all(script):
            corners = {tuple(map(float, point.split(","))) for point in points.split()}
            (x0, y0), (x1, y1) = min(corners), max(corners)
            assert len(corners) == 4, f"{name} is not a rectangle"
            assert corners == {(x0, y0), (x0, y1), (x1, y0), (x1, y1)}, f"{name} is not a rectangle"
            boxes[name] = (x0, y0, x1, y1)
        return boxes
