"""How quickly the page answers in Chromium, in its default view, and what memory it keeps."""

import json
import math
import random
import statistics
import time
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import networkx as nx
from playwright.sync_api import sync_playwright

from rectdual._site.building import build_site
from tests.browser.hosting import SUB_PATH, serving
from tests.browser.page.driver import App, document
from tests.support import graphs
from tools.browsers import CHROMIUM

# Put before the worker's own code, so that each reply tells Python's time and the heap's size.
WORKER_PROBE = """{
  let memory, began;
  const [instantiate, post] = [WebAssembly.instantiate, postMessage];
  WebAssembly.instantiate = async (module, imports) => {
    const made = await instantiate(module, imports);
    memory ??= (made.instance ?? made).exports.memory ?? imports?.env?.memory;
    return made;
  };
  addEventListener("message", () => { began = performance.now(); });
  self.postMessage = (message) =>
    post({ ...message, spent: performance.now() - began, heapBytes: memory?.buffer.byteLength });
}
"""
EDIT_TARGETS_MS = {30: 25, 1000: 400}
FRAME_TARGET_MS = 33
BLOCK_TARGET_MS = 200


def random_rooms(count):
    return graphs.contact_graph(graphs.random_boxes(count, 0), positions=True)


def grid(count):
    rows = math.isqrt(count)
    return graphs.triangulated_grid(round(count / rows), rows, positions=True)


def sketch_of(graph):
    """A graph's document, at the scale of one drawn in the page."""
    graph = nx.convert_node_labels_to_integers(graph)
    scale = 100 * len(graph) ** 0.5 / max(max(pos) for _, pos in graph.nodes(data="pos"))
    positions = {f"r{v}": [round(c * scale) for c in pos] for v, pos in graph.nodes(data="pos")}
    edges = " ".join(f"r{u}-r{v}" for u, v in graph.edges)
    return document(positions, edges, view={"kind": "floorplan"})


@contextmanager
def probed_app(site):
    (worker,) = site.glob("app/*/worker.js")
    worker.write_text(WORKER_PROBE + worker.read_text(encoding="utf-8"), encoding="utf-8")
    with serving(site) as url, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM.on_system())
        tab = browser.new_page(viewport={"width": 1280, "height": 800}, service_workers="block")
        tab.add_init_script(path=Path(__file__).with_name("page_probe.js"))
        app = App(tab)
        tab.goto(url)
        app.wait_for_python()
        yield app
        assert app.errors == []


def open_sketch(app, sketch):
    app.page.evaluate("void (window.opened = probe.answered().then(probe.painted))")
    app.choose_file("graph.json", json.dumps(sketch))
    app.page.evaluate("opened")
    assert app.result.get_attribute("data-shows") == "plan"


def timed_edits(app, sketch, rounds, *, is_searching):
    """Each round moves a vertex, removes one of its edges and draws that again."""
    rng, tab, edges = random.Random(0), app.page, list(sketch["edges"])

    def timed(edit):
        if is_searching:
            time.sleep(rng.uniform(0.1, 0.3))
        else:
            tab.evaluate("probe.rest().then(probe.painted)")
        tab.evaluate("void (window.timing = probe.timeNextEdit())")
        edit()
        return tab.evaluate("timing")

    for vertex in rng.sample(sketch["nodes"], rounds):
        u = vertex["id"]
        edge = next(edge for edge in edges if u in edge.values())
        (v,) = set(edge.values()) - {u}
        tab.mouse.move(0, 0)
        app.click(app.at(u))
        (x0, y0), (x1, y1) = app.at(u), app.at(v)
        across, upright = ("Left", "Right")[x0 > x1], ("Up", "Down")[y0 > y1]
        away = across if abs(x0 - x1) > abs(y0 - y1) else upright
        yield timed(lambda key=f"Shift+Arrow{away}": app.press(key))
        app.press("e")
        yield timed(lambda: app.press("Delete"))
        app.drag(app.at(u), app.at(v), release=False)
        yield timed(tab.mouse.up)
        edges.append(edges.pop(edges.index(edge)))


def median_and_90th(values):
    ninetieth = statistics.quantiles(values, n=10, method="inclusive")[-1]
    return f"{statistics.median(values):8.0f}{ninetieth:8.0f}"


def edits(app, is_quick):
    print("\nfrom an edit to its picture, in ms; the rest is the page's and the wait for Python")
    print(f"{'':34}{'median':>8}{'90th':>8}{'target':>8}{'Python':>8}{'rest':>8}{'removal':>9}")
    for count, target in EDIT_TARGETS_MS.items():
        rounds = 1 if is_quick else 6 if count < 100 else 2
        for family in (random_rooms, grid):
            sketch = sketch_of(family(count))
            for is_searching in (False, True):
                open_sketch(app, sketch)
                times = list(timed_edits(app, sketch, rounds, is_searching=is_searching))
                python = statistics.median(spent for _, spent in times)
                rest = statistics.median(whole - spent for whole, spent in times)
                name = family.__name__.replace("_", " ")
                title = f"{len(sketch['nodes'])}, {name}{', in a search' * is_searching}"
                figures = median_and_90th([whole for whole, _ in times])
                removal = statistics.median(whole for whole, _ in times[1::3])
                parts = f"{python:8.0f}{rest:8.0f}{removal:9.0f}"
                print(f"{title:34}{figures}{target:8}{parts}", flush=True)


def frames(app, _is_quick):
    print("\nfrom frame to frame at 1,000 vertices, in ms")
    print(f"{'':34}{'median':>8}{'90th':>8}{'target':>8}")
    open_sketch(app, sketch_of(random_rooms(1000)))
    mouse, plan = app.page.mouse, app.middle(app.part("plan"))

    def measure(title, event, point, button=None):
        app.page.evaluate("probe.rest()")
        mouse.move(*point)
        if button:
            mouse.down(button=button)
        times = app.page.evaluate("(given) => probe.frames(...given)", [event, point, 50])
        if button:
            mouse.up(button=button)
        print(f"{title:34}{median_and_90th(times)}{FRAME_TARGET_MS:8}", flush=True)

    measure("at rest", None, plan)
    measure("pointing at the sketch", "pointermove", app.spot(0.5, 0.5))
    measure("panning the sketch", "pointermove", app.spot(0.5, 0.5), "middle")
    measure("zooming the sketch", "wheel", app.spot(0.5, 0.5))
    measure("pointing at the plan", "pointermove", plan)
    measure("zooming the plan", "wheel", plan)
    mouse.wheel(0, -300)
    measure("panning the plan", "pointermove", plan, "middle")
    app.run("fit")
    app.run("move-tool")
    measure("dragging a vertex", "pointermove", app.at("r500"), "left")
    app.run("draw-tool")


def opening(app, is_quick):
    sketch = sketch_of(grid(2500 if is_quick else 10_000))
    app.run("new")
    app.page.evaluate("probe.rest().then(() => { probe.blocks.length = 0; })")
    began = time.perf_counter()
    open_sketch(app, sketch)
    seconds = time.perf_counter() - began
    time.sleep(1)
    blocks = app.page.evaluate("probe.blocks")
    print(
        f"\nopening {len(sketch['nodes']):,} vertices: {seconds:.1f} s to the plan; the longest "
        f"block is {max(blocks, default=0):.0f} ms (target {BLOCK_TARGET_MS}), and those over "
        f"50 ms add up to {sum(blocks):.0f}",
        flush=True,
    )


def states(app, _is_quick):
    sketch = json.loads((graphs.DATA / "us-states.json").read_bytes())
    sketch.setdefault("graph", {})["view"] = {"kind": "floorplan", "gaps": True, "max_aspect": 12}
    start = time.perf_counter()
    open_sketch(app, sketch)
    app.expect_result("plan")
    print(f"\nthe 48 states, to the end of their search: {time.perf_counter() - start:.1f} s (10)")


def memory(app, is_quick):
    print(f"\n{'memory with 10 rooms, in MB':34}{'WebAssembly':>12}{'page':>8}")
    open_sketch(app, sketch_of(random_rooms(10)))
    session = app.page.context.new_cdp_session(app.page)
    for count in (10, 100) if is_quick else (300, 1000):
        app.page.evaluate("probe.editInARow", count)
        session.send("HeapProfiler.collectGarbage")
        worker = app.page.evaluate("probe.heapBytes")
        own = session.send("Runtime.getHeapUsage")["usedSize"]
        print(f"{f'after {count:,} more edits':34}{worker / 1e6:12.1f}{own / 1e6:8.1f}", flush=True)


def page(size):
    """The size of the graphs is fixed, but a small one asks for a quick run."""
    with TemporaryDirectory() as scratch:
        site = Path(scratch, SUB_PATH)
        build_site(site)
        with probed_app(site) as app:
            # Memory comes first, as a heap that large graphs had grown would hide a leak.
            for section in (memory, states, edits, frames, opening):
                section(app, size < 100_000)
