"""The time from opening the page to its first answer, against a bare start of Pyodide."""

import gzip
import shutil
import statistics
import time
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from rectdual._site import node
from rectdual._site.building import build_site
from rectdual._site.server import SiteHandler
from tests.browser.delivery.visiting import READY, wait_for_snapshot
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
SETTLING_MS = 1500
"""A browser that has just been launched is still busy with itself."""


@cache
def gzipped_size(file):
    return len(gzip.compress(file.read_bytes(), compresslevel=6))


def visit(launch, profile, address, sent, *, wait=READY, stay=None):
    """Launch a browser. Give the milliseconds until `wait`, and the bytes asked for by then."""
    with launch(profile) as browser:
        page = browser.pages[0]
        page.wait_for_timeout(SETTLING_MS)
        sent.clear()
        page.goto(address, wait_until="domcontentloaded")
        milliseconds = page.evaluate(wait)
        end = (page.evaluate("performance.timeOrigin") + milliseconds) / 1000
        # A file that is asked for twice counts once: a host that allows caching sends it once.
        files = {file for moment, file in sent if moment <= end}
        if stay:
            stay(page)
    return milliseconds, sum(map(gzipped_size, files))


def one_round(launch, url, sent):
    """The return is to a browser that was closed, so it has only what is on the disk."""
    with TemporaryDirectory() as other, TemporaryDirectory() as own:
        return {
            "bare loadPyodide()": visit(launch, other, f"{url}bare/", sent, wait="took"),
            "ready, first visit": visit(launch, own, url, sent, stay=wait_for_snapshot),
            "ready, return": visit(launch, own, url, sent),
        }


def startup(size):
    """The size of the graphs means nothing here, but a small one asks for a quick run."""
    rounds = 7 if size >= 100_000 else 1
    sent = []

    class Counting(SiteHandler):
        def copyfile(self, source, outputfile):
            sent.append((time.time(), Path(source.name)))
            super().copyfile(source, outputfile)

    with TemporaryDirectory() as scratch, sync_playwright() as playwright:
        site = Path(scratch, SUB_PATH)
        build_site(site)
        shutil.copytree(node.site_modules() / "pyodide", site / "bare")
        (site / "bare/worker.js").write_text(BARE_WORKER)
        (site / "bare/index.html").write_text(BARE_PAGE)

        def launch(profile):
            path = CHROMIUM.on_system()
            return playwright.chromium.launch_persistent_context(profile, executable_path=path)

        with serving(site, Counting) as url:
            runs = [one_round(launch, url, sent) for _ in range(rounds)]

    print(f"\nstart-up in Chromium, on loopback: the median of {rounds}, and the most bytes")
    print(f"{'':32}{'seconds':>9}{'/ bare':>9}{'MB, gzipped':>14}")
    for title in runs[0]:
        times, sizes = zip(*(run[title] for run in runs), strict=True)
        seconds = statistics.median(times) / 1000
        ratio = statistics.median(run[title][0] / run["bare loadPyodide()"][0] for run in runs)
        print(f"{title:32}{seconds:9.2f}{ratio:9.2f}{max(sizes) / 1e6:14.2f}", flush=True)
