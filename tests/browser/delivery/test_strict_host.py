"""The app on a host with a strict content security policy, and wrong types for its files."""

import json
from base64 import b64encode
from pathlib import Path

import networkx as nx
import pytest
from playwright.sync_api import expect

import rectdual
from rectdual import _bridge
from rectdual._reading.graphs import _EXTENSIONS
from rectdual._site.server import SiteHandler
from tests.browser.delivery.visiting import (
    READY,
    SNAPSHOT_USE,
    opened,
    wait_for_snapshot,
    wait_until_stored,
)
from tests.browser.hosting import serving
from tests.browser.page.driver import EXAMPLES, example
from tests.browser.page.test_formats import GRAPH, TEXTS, workbook
from tests.formats.graphs.reader import SAMPLES
from tests.formats.graphs.test_other_programs import DIAGRAM, MODEL, packed
from tests.formats.maps import drawn

POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; report-uri /violation"

ASK_ALL = """async (requests) => {
    const { python } = await import(document.querySelector("script[async]").src);
    const replies = JSON.parse(requests).map((request) => python.request(request));
    return JSON.stringify(await Promise.all(replies));
}"""


class StrictHandler(SiteHandler):
    violations = []  # noqa: RUF012

    def guess_type(self, path):
        is_known = Path(path).suffix in (".html", ".js", ".css", ".svg", ".png")
        return super().guess_type(path) if is_known else "text/plain"

    def end_headers(self):
        self.send_header("Content-Security-Policy", POLICY)
        self.send_header("X-Content-Type-Options", "nosniff")
        super().end_headers()

    def do_POST(self):  # noqa: N802
        report = json.loads(self.rfile.read(int(self.headers["Content-Length"])))["csp-report"]
        self.violations.append((report["effective-directive"], report["blocked-uri"]))
        self.send_response(204)
        self.end_headers()


@pytest.fixture(scope="module", params=["first visit", "return"])
def strict(browser, site_folder, request):
    StrictHandler.violations.clear()
    with serving(site_folder, StrictHandler) as url:
        context = browser.new_context(service_workers="allow")
        app = opened(context, url)
        if is_return := request.param == "return":
            wait_for_snapshot(app.page)
            app.page.reload()
        app.page.evaluate(READY)
        assert app.page.evaluate(SNAPSHOT_USE) == ("used" if is_return else "none")
        yield app
        context.close()


def test_nothing_breaks_the_policy(strict):
    strict.open_example("house.json")
    assert strict.export_file("png")[1].startswith(b"\x89PNG")
    assert "<svg" in strict.export("svg")
    for command in ("steps", "steps", "explore", "explore", "sizes", "text", "theme"):
        strict.button(command).first.dispatch_event("click")
    for dialog in ("gallery", "share", "help"):
        strict.run(dialog)
        expect(strict.part(dialog)).to_be_visible()
        strict.press("Escape")

    # A stored page must keep its policy, or this would report nothing.
    wait_until_stored(strict.page)
    page = strict.page.context.new_page()
    assert page.goto(f"{strict.page.url}licenses.html").from_service_worker
    page.evaluate("new Image().src = 'data:,'")
    while not StrictHandler.violations:
        page.wait_for_timeout(20)
    assert StrictHandler.violations == [("img-src", "data")]
    assert strict.errors == []


def files_in_every_format(folder):
    files = {f"{name}.txt": text.encode() for name, text in TEXTS.items()}
    files |= {
        "a.gml": TEXTS["gml"].encode(),
        "a.graphml": TEXTS["graphml"].encode(),
        "a.mmd": TEXTS["mermaid"].encode(),
        "a.json": (EXAMPLES / "flat.json").read_bytes(),
        "a.dot": b'graph { a [color=red, label=<<b>A &amp; B</b>>]; a -- {b "c d"} }',
        "a.g6": nx.to_graph6_bytes(nx.wheel_graph(6)),
        "a.s6": nx.to_sparse6_bytes(nx.wheel_graph(6)),
        "a.gal": b"2\na 1\nb\nb 1\na\n",
        "a.gwt": b"0 2 map ID\na b 1\nb a 1\n",
        "a.paj": SAMPLES["flat.paj"].encode(),
        "a.gexf": SAMPLES["gephi.gexf"].encode(),
        "a.drawio": DIAGRAM.replace(MODEL, packed(MODEL)).encode(),
        "a.cyjs": SAMPLES["cytoscape.json"].encode(),
        "adjacency.json": SAMPLES["adjacency.json"].encode(),
        "a.planar_code": b">>planar_code<<\2\2\0\1\0",
        "plantri.txt": b"3 bc,ca,ab\n",
        "showg.txt": b"Graph 1, order 2.\n0 : 1;\n1 : 0;\n",
        "planarity.txt": b"N=2\n1: 2 0\n2: 1 0\n",
        "a.mat": b"011\n101\n110\n",
        "counts.txt": b"3 2\n0 1\n1 2\n",
        "literal.txt": b"g = {'K\\xfcche': ['Bad'], 'Bad': []}",
        "a.xlsx": workbook(("Source", "Target"), *GRAPH.edges),
        "doors.csv": b"From,To,Door\nHall,Bed,915\nHall,Bath,815\n",
        "rooms.csv": b"Room,Width,Length\nHall,2400,3000\nBed,3000,4000\nTotal,,\n",
        "marks.csv": b",a,b,c\na,,must,avoid\nb,must,,perchance\nc,avoid,perchance,\n",
        "a.topojson": json.dumps(drawn.TOPOLOGY).encode(),
        "a.zip": drawn.zipped(
            a=drawn.shapefile_parts([("東京", 1, drawn.box(0, 0, 1, 1))], "cp932")
            | {".cpg": b"932"}
        ),
        "dicts.txt": b"a b {'weight': 2}\n",
        **{f"{code}.csv": "from;to\nKüche;Bad".encode(code) for code in ("cp1252", "utf-16")},
    }
    assert {_EXTENSIONS.get(Path(name).suffix) for name in files} == {*_EXTENSIONS.values(), None}
    rectdual.floorplan(GRAPH).save(folder / "a.svg")
    return files | {"a.svg": (folder / "a.svg").read_bytes()}


def requests_of_every_kind(folder):
    def natively(request):
        return json.loads(_bridge.handle(json.dumps(request)))

    for name, content in files_in_every_format(folder).items():
        yield {"op": "read", "name": name, "base64": b64encode(content).decode()}
    for entry in json.loads((EXAMPLES / "index.json").read_bytes()):
        graph = example(entry["file"])
        view = graph.get("graph", {}).get("view", {})
        if len(graph["nodes"]) < 20:
            options = {key: value for key, value in view.items() if key != "kind"}
            asked = {"graph": graph, "kind": view.get("kind", "floorplan")}
            for op in ("solve", "steps"):
                yield {"op": op, **asked, "options": {**options, "sized": False}}

    dual = {"graph": example("pinwheel.json"), "kind": "dual", "options": {"flips": True}}
    for op in ("solve", "alternatives", "faces", "arrange", "layouts", "marks"):
        yield {"op": op, **dual}
    for move in ({"end": 1}, {"compact": "area"}):
        yield {"op": "move", "move": move, **dual}
    for how in ("maximal", "irreducible"):
        yield {"op": "transform", "how": how, **dual}
    result = natively({"op": "solve", **dual})["result"]
    formats = "svg tikz tex dxf geojson json schedule graphml dot csv edgelist"
    for name in formats.split():
        yield {"op": "export", "format": name, "result": result, **dual}
    unplaced = nx.node_link_data(nx.wheel_graph(7), edges="edges")
    yield {"op": "arrange", "graph": unplaced}
    yield {"op": "solve", "graph": unplaced, "kind": "box", "options": {}}
    yield {"op": "merge", "graph": example("flat.json"), "text": "Room\tArea\nHall\t12"}
    regions = natively({"op": "read", "text": json.dumps(drawn.TOPOLOGY)})["graph"]
    yield {"op": "regions", "graph": regions, "table": {"text": "name,pop\nwest,1\néast,2"}}
    yield {"op": "guess", "names": ["Küche", "主卧", "Спальня 2", "Ohio"]}
    yield {"op": "plans", "graph": example("flat.json"), "options": {"sized": False}, "index": 0}
    studio = {"nodes": [{"id": kind, "type": kind} for kind in ("hall", "living", "bath")]}
    studio["edges"] = [{"source": "hall", "target": v, "door": True} for v in ("living", "bath")]
    ell = [[0, 0], [8, 0], [8, 4], [4, 4], [4, 6], [0, 6]]
    options = {"outline": ell, "style": "architectural"}
    yield {"op": "solve", "graph": studio, "kind": "floorplan", "options": options}
    yield {"op": "refine", "token": "of no search"}


def test_the_trimmed_python_answers_every_operation_and_reads_every_format_as_here(
    strict, tmp_path
):
    requests = list(requests_of_every_kind(tmp_path))
    assert {request["op"] for request in requests} == set(_bridge._OPERATIONS)
    replies = json.loads(strict.page.evaluate(ASK_ALL, json.dumps(requests)))
    for request, reply in zip(requests, replies, strict=True):
        assert reply["status"] != "error", (request["op"], reply)
        assert reply == json.loads(_bridge.handle(json.dumps(request)))
