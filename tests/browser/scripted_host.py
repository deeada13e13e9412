"""The worker and its client alone, on a server that can misbehave."""

import gzip
import shutil
from functools import cache
from pathlib import Path
from zipfile import ZipFile

from rectdual._site import node
from rectdual._site.bundling import Bundle, bundled
from rectdual._site.runtime import STDLIB, page_python, write_runtime
from rectdual._site.server import SiteHandler
from rectdual._site.wheels import own_wheel, pinned_wheels
from tests.browser.hosting import SUB_PATH
from tools.paths import WEB

OPEN_CLIENT = """async (site) => {
  const { PythonClient } = await import(`${site}src/python/client.js`);
  window.python = new PythonClient();
  window.seen = [];
  python.addEventListener("status", () => {
    seen.push({ status: python.status, busy: python.busySince, ...python.progress });
  });
  window.say = (text, channel) => python.request({ say: text }, { channel });
  window.settled = () => new Promise((resolve) => {
    const look = () => {
      if (python.status === "failed" || python.status === "ready") resolve(python.status);
    };
    python.addEventListener("status", look);
    look();
  });
}"""

EMPTY_WASM = b"\0asm\1\0\0\0"
SITE_WHEELS = ("micropip", "openpyxl", "et_xmlfile")
HERE = Path(__file__).parent


def open_client(page, url):
    page.goto(f"{url}licenses.html")  # a page of the site that starts no Python itself
    page.evaluate(OPEN_CLIENT, url)


def start(page):
    return page.evaluate("python.start(), settled()")


def scripted_wheel(folder, source):
    wheel = folder / "rectdual-0-py3-none-any.whl"
    with ZipFile(wheel, "w") as archive:
        archive.writestr("rectdual/__init__.py", "")
        archive.writestr("rectdual/_bridge.py", source)
        archive.writestr(
            "rectdual-0.dist-info/METADATA", "Metadata-Version: 2.1\nName: rectdual\nVersion: 0\n"
        )
    return wheel


@cache
def bundled_worker():
    return bundled(WEB, {"worker": Bundle("src/python/worker.js")})["worker"]


class Host:
    """A site with the real worker and a scripted bridge, on a server that can misbehave."""

    def __init__(self, root):
        self.root = root
        self.folder = root / SUB_PATH
        self.faults = {}
        for part in ("src/python", "src/offline"):
            shutil.copytree(WEB / part, self.folder / part)
        (self.folder / "src/python/worker.js").write_text(bundled_worker(), encoding="utf-8")
        (self.folder / "licenses.html").write_text("<!doctype html><title>Blank</title>")
        self.deploy_stand_in("bridge")

    def deploy_stand_in(self, bridge_text):
        files = self.root / "stand-in"
        shutil.copytree(HERE / "stand_in", files, dirs_exist_ok=True)
        (files / "pyodide-lock.json").write_text('{"info": {}}')
        (files / "pyodide.asm.mjs").write_text("// Glue".ljust(1000))
        (files / "pyodide.asm.wasm").write_bytes(EMPTY_WASM)
        (files / STDLIB).write_bytes(gzip.compress(bytes(1000), compresslevel=0))
        for name, text in {"rectdual": bridge_text, **{n: n for n in SITE_WHEELS}}.items():
            with ZipFile(files / f"{name}-0-py3-none-any.whl", "w") as wheel:
                wheel.comment = f"\n{text}".encode()
        write_runtime(self.folder, files, files / STDLIB, *files.glob("*.whl"))

    def deploy_python(self, bridge_source):
        pyodide = node.site_modules() / "pyodide"
        stdlib, *real = page_python(pyodide, [own_wheel(self.root), *pinned_wheels()])
        archives = [
            file
            for file in real
            if not file.match("rectdual*") and (file.suffix == ".zip" or file.match("micropip-*"))
        ]
        bridge = scripted_wheel(self.root, bridge_source)
        write_runtime(self.folder, pyodide, stdlib, bridge, *archives)

    def handler(self):
        faults = self.faults

        class Handler(SiteHandler):
            def do_GET(self):
                file = Path(self.translate_path(self.path))
                if fault := faults.get(file.name):
                    fault(self, file.read_bytes())
                else:
                    super().do_GET()

            def end_headers(self):
                # The worst case for staleness: a host that lets browsers keep everything.
                self.send_header("Cache-Control", "max-age=31536000")
                self.send_header("Access-Control-Allow-Origin", "*")
                super(SiteHandler, self).end_headers()

        return Handler


def answer(request, content, *, length=None, content_type=None):
    request.send_response(200)
    request.send_header("Content-Type", content_type or request.guess_type(request.path))
    request.send_header("Content-Length", str(length or len(content)))
    request.end_headers()
    request.wfile.write(content)


def missing(request, content):
    request.send_error(404)


def truncated(request, content):
    answer(request, content[: len(content) // 2])


def scrambled(request, content):
    answer(request, content[::-1])


def cut_off(request, content):
    answer(request, content[:100], length=len(content))
