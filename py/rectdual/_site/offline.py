"""The service worker, and the list of the files that it stores."""

import hashlib
import json
from pathlib import Path

from rectdual._site.bundling import Bundle, bundled
from rectdual._site.single_file import SINGLE_FILE

WORKER = "service-worker.js"
LIST = "app/files.json"


def write_service_worker(site: Path) -> None:
    # Firefox's long-term release has no module service workers.
    bundle = Bundle("src/offline/service-worker.js", is_module=False)
    (site / WORKER).write_bytes(bundled(site, {WORKER: bundle})[WORKER].encode())


def write_file_list(site: Path) -> None:
    """Mark the pages and list the site as it is now, so do this last."""
    paths = {file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file()}
    files = {}
    for path in sorted(paths - {WORKER, LIST, SINGLE_FILE}):
        content = (site / path).read_bytes()
        if path.endswith(".html"):
            # The worker knows its pages by this. It comes first, so a half-uploaded page has it.
            content = f"<!-- rectdual {path} -->\n".encode() + content
            (site / path).write_bytes(content)
        files[path] = hashlib.sha256(content).hexdigest()
    text = json.dumps({"format": "rectdual-site", "version": 2, "files": files}, indent=0)
    (site / LIST).write_bytes(text.encode())
