"""Handing the app's markup, style sheets and colours to the <rect-dual> element."""

import json
import re
from pathlib import Path

from rectdual._site.process import BuildError

# These restyle the whole page, of which an element is only a part.
_PAGE_SHEETS = ("styles/presentation.css", "styles/print.css")
_OWN_SHEET = "styles/embed.css"


def write_embedding(site: Path) -> None:
    """Write src/embed/built.js, from an index.html that is not yet prerendered."""
    from rectdual._model.colors import PALETTE

    page = (site / "index.html").read_text(encoding="utf-8")
    linked = re.findall(r'<link rel="stylesheet" href="([^"]+)"', page)
    sheets = [*(path for path in linked if path not in _PAGE_SHEETS), _OWN_SHEET]
    exports = {
        "SPRITE": _between(page, '<svg class="sprite" aria-hidden="true">', "</svg>"),
        "PANES": _between(page, '<main class="panes">', "</main>"),
        "STYLES": "".join((site / path).read_text(encoding="utf-8") for path in sheets),
        "PALETTE": PALETTE,
    }
    folder = site / "src" / "embed"
    lines = (f"export const {name} = {json.dumps(value)};\n" for name, value in exports.items())
    (folder / "built.js").write_text("".join(lines), encoding="utf-8", newline="\n")
    (folder / "built.d.ts").unlink()


def _between(page: str, opening: str, closing: str) -> str:
    if page.count(opening) != 1:
        raise BuildError(f"web/index.html must hold {opening} exactly once.")
    return page.partition(opening)[2].partition(closing)[0]
