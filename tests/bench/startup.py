"""The time from opening the page to its first answer, against a bare start of Pyodide."""

import gzip
import shutil
import statistics
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from rectdual._site import node
from rectdual._site.building import build_site
from rectdual._site.server import SiteHandler
from tests.browser.delivery.visiting import READY, wait_until_stored
from tests.browser.hosting import SUB_PATH, serving
from tools.browsers import CHROMIUM

BARE_WORKER = """
const { loadPyodide } = await import("./pyodide.mjs");
await loadPyodide();
postMessage("loaded");
"""
BARE_PAGE = """<!doctype html><link rel="icon" href="data:,"><script>
const began = performance.now();
const worker = new Worker("worker.js", { type: "module" });
window.took = new Promise((resolve) => worker.onmessage = () => resolve(performance.now() - began));
</script>"""


@cache
def gzipped_size(file):
    return len(gzip.compress(file.read_bytes(), compresslevel=6))


def one_round(launch, url, sent):
    """Milliseconds and bytes, each first visit in a new browser."""
    figures = {}
    for name, address, wait in (("bare", f"{url}bare/", "took"), ("first", url, READY)):
        with launch() as browser:
            page = browser.new_page()
            sent.clear()
            page.goto(address, wait_until="commit")
            page.wait_for_load_state("domcontentloaded")
            figures[name] = page.evaluate(wait)
            # Storing the site begins with this request, after the first answer.
            names = [file.name for file in sent] + ["service-worker.js"]
            before = set(sent[: names.index("service-worker.js")])
            figures[f"{name} bytes"] = sum(map(gzipped_size, before))
            if name == "first":
                wait_until_stored(page)
                page.reload()
                figures["return"] = page.evaluate(READY)
    return figures


def startup(size):
    """The size of the graphs means nothing here, but a small one asks for a quick run."""
    rounds = 7 if size >= 100_000 else 1
    sent = []

    class Counting(SiteHandler):
        def copyfile(self, source, outputfile):
            sent.append(Path(source.name))
            super().copyfile(source, outputfile)

    with TemporaryDirectory() as scratch, sync_playwright() as playwright:
        site = Path(scratch, SUB_PATH)
        build_site(site)
        shutil.copytree(node.site_modules() / "pyodide", site / "bare")
        (site / "bare/worker.js").write_text(BARE_WORKER)
        (site / "bare/index.html").write_text(BARE_PAGE)
        path = CHROMIUM.on_system()
        with serving(site, Counting) as url:
            runs = [
                one_round(lambda: playwright.chromium.launch(executable_path=path), url, sent)
                for _ in range(rounds)
            ]

    print(f"\nstart-up in Chromium, on loopback: the median of {rounds}")
    print(f"{'':32}{'seconds':>9}{'/ bare':>9}{'MB, gzipped':>14}")
    rows = {"bare": "bare loadPyodide()", "first": "ready, first visit", "return": "ready, return"}
    for name, title in rows.items():
        seconds = statistics.median(run[name] for run in runs) / 1000
        ratio = statistics.median(run[name] / run["bare"] for run in runs)
        fetched = runs[0].get(f"{name} bytes")
        megabytes = f"{fetched / 1e6:14.1f}" if fetched else ""
        print(f"{title:32}{seconds:9.2f}{ratio:9.2f}{megabytes}", flush=True)
