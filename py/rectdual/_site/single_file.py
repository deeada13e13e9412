"""The whole app in one HTML file, which runs from disk."""

import gzip
import json
import re
from base64 import b64encode
from collections.abc import Iterator
from pathlib import Path

from rectdual._site.app import style_bundle, with_one_style
from rectdual._site.bundling import Bundle, built_in_manifest, bundled
from rectdual._site.prerender import OTHER_EXAMPLES
from rectdual._site.process import BuildError

SINGLE_FILE = "rectdual-offline.html"

SITE_ONLY = re.compile(
    r' *(<script [^>]*src="[^>]*></script>|<link rel="(manifest|apple-touch-icon)"[^>]*>)\n'
)
LOGO = "styles/logo.svg"
NOTHING_TO_KEEP = "export function keepApp() {}"
NO_SNAPSHOTS = "export function storedSnapshot() {} export function discardSnapshot() {}"

LICENCES = """<dialog class="wide licences" data-part="licences" aria-labelledby="licences-title">
<form class="dialog-head" method="dialog"><h2 id="licences-title">Licences</h2>
<button type="submit" aria-label="Close">
<svg class="icon" aria-hidden="true"><use href="#icon-close"/></svg></button></form>
<div class="dialog-body">{}</div></dialog>"""


def write_single_file(site: Path, notices: str) -> None:
    """Make it from index.html while that still names the sources."""
    page = (site / "index.html").read_text(encoding="utf-8")
    bundles = {
        "style": style_bundle(page),
        "main": Bundle(
            "src/single/main.js",
            texts={"src/offline/keeping.js": NOTHING_TO_KEEP},
            swaps={"src/python/spawn.js": "src/single/spawn.js"},
        ),
        "worker": Bundle(
            "src/python/worker.js",
            texts=built_in_manifest(site) | {"src/python/snapshots.js": NO_SNAPSHOTS},
            swaps={"src/python/downloads.js": "src/single/downloads.js"},
        ),
    }
    code = bundled(site, bundles)
    # esbuild escapes </script, but these two in turn would also keep the element from ending.
    if re.search(r"<!--.*<script", code["main"], re.DOTALL | re.IGNORECASE):
        raise BuildError("The app's code holds <!-- and then <script, so it cannot be inlined.")

    logo = f"data:image/svg+xml;base64,{_base64((site / LOGO).read_bytes())}"
    page = SITE_ONLY.sub("", page).replace(f'"{LOGO}"', f'"{logo}"')
    examples = f"data:application/json;base64,{_base64((site / OTHER_EXAMPLES).read_bytes())}"
    page = re.sub(rf"{re.escape(OTHER_EXAMPLES)}\?\w+", examples, page)
    licence_style = (site / "styles/licenses.css").read_text(encoding="utf-8")
    page = with_one_style(page, f"<style>{code['style']}{licence_style}</style>")
    # The payload comes last, so that the first plan shows while the browser still reads it.
    ending = [
        LICENCES.format(notices),
        f'<script type="module">{code["main"]}</script>',
        f'<script type="text/plain" id="worker">{_base64(code["worker"].encode())}</script>',
        *_packed_runtime(site / "runtime"),
    ]
    before, closing, after = page.rpartition("</body>")
    (site / SINGLE_FILE).write_bytes("\n".join([before, *ending, closing + after]).encode())


def _packed_runtime(folder: Path) -> Iterator[str]:
    parts = {part["path"] for part in json.loads((folder / "manifest.json").read_bytes())["parts"]}
    for file in sorted(folder.glob("*/*")):
        path, content = file.relative_to(folder).as_posix(), file.read_bytes()
        if path not in parts:  # An import cannot wait for the browser to unpack one.
            is_packed = file.suffix in (".whl", ".bin")  # gzip then only adds its checksum
            content = gzip.compress(content, compresslevel=0 if is_packed else 3, mtime=0)
        yield f'<script type="text/plain" data-path="{path}">{_base64(content)}</script>'


def _base64(content: bytes) -> str:
    return b64encode(content).decode()
