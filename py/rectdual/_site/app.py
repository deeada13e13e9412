"""The site's code as a few files in app/<hash>/, so that a page names one version of it all."""

import re
from pathlib import Path

from rectdual._site.bundling import Bundle, built_in_manifest, bundled
from rectdual._site.cache import fingerprint

STYLE_SHEET = re.compile(r' *<link rel="stylesheet" href="([^"]+)"(?: media="([^"]+)")?>\n')
INSTANCE = "src/python/instance.js"
ELEMENT = "src/embed/define.js"
CONTENT = "src/embed/content.js"


def style_bundle(page: str) -> Bundle:
    """The style sheets that a page links, in its order."""
    imports = (f'@import "./{path}" {media};' for path, media in STYLE_SHEET.findall(page))
    return Bundle("all.css", texts={"all.css": "".join(imports)})


def with_one_style(page: str, tag: str) -> str:
    """The page with this tag for all its style sheets."""
    tags = iter([f"  {tag}\n"])
    return STYLE_SHEET.sub(lambda _: next(tags, ""), page)


def write_app(site: Path) -> None:
    """Bundle what the pages and embed.js load, and point them there."""
    index = site / "index.html"
    page = index.read_text(encoding="utf-8")
    manifest = built_in_manifest(site)
    bundles = {
        "style.css": style_bundle(page),
        "instance.js": Bundle(INSTANCE),
        "main.js": Bundle("src/main.js", externals={INSTANCE: "./instance.js"}),
        "worker.js": Bundle("src/python/worker.js", texts=manifest),
        "snapshot-worker.js": Bundle("src/python/snapshot-worker.js", texts=manifest),
        "from-disk.js": Bundle("src/offline/from-disk.js", is_module=False),
        "element.js": Bundle(ELEMENT, externals={CONTENT: "./content.js"}),
        "content.js": Bundle(CONTENT),
        "framed.js": Bundle("src/embed/framed.js", externals={ELEMENT: "./element.js"}),
        "guide.js": Bundle("src/guide/guide.js"),
        "manual.js": Bundle("src/manual/manual.js"),
    }
    outputs = bundled(site, bundles)
    # As deep as src/python/, so that addresses relative to import.meta.url still hold.
    folder = f"app/{fingerprint(outputs.values())[:12]}"
    (site / folder).mkdir(parents=True)
    for name, text in outputs.items():
        (site / folder / name).write_text(text, encoding="utf-8", newline="\n")
    page = with_one_style(page, f'<link rel="stylesheet" href="{folder}/style.css">')
    index.write_text(page, encoding="utf-8", newline="\n")
    pages = [*site.glob("guide/*.html"), *site.glob("docs/*.html")]
    for file in (index, site / "embed.js", site / "embed.html", *pages):
        text = file.read_text(encoding="utf-8")
        for name, bundle in bundles.items():
            text = text.replace(f'{bundle.entry}"', f'{folder}/{name}"')
        file.write_text(text, encoding="utf-8", newline="\n")
