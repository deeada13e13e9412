"""The guide: each page of web/guide in its layout, with its pictures made now."""

import json
import re
from html import escape, unescape
from pathlib import Path
from string import Template

from rectdual._site.process import BuildError

PAGES = {
    "index.html": "Guide",
    "existence.html": "Existence",
    "coordinates.html": "Coordinates",
    "transformations.html": "Transformations",
    "floorplans.html": "Floorplans",
    "drawings.html": "Drawings",
    "orthogonal.html": "Bends",
}

_PICTURE = re.compile(r"<(rect-dual|figure)\b([^>]*)>(.*?)</\1>", re.DOTALL)
_ATTRIBUTE = re.compile(r'([\w-]+)(?:="([^"]*)")?')


def write_guide(site: Path) -> None:
    """Rewrite the pages that were copied into the site."""
    folder = site / "guide"
    layout = Template((folder / "layout.tmpl").read_text(encoding="utf-8"))
    bodies = {name: (folder / name).read_text(encoding="utf-8") for name in PAGES}
    titles = {name: re.split("</?h1>", body)[1] for name, body in bodies.items()}
    for name, following in zip(PAGES, [*list(PAGES)[1:], None], strict=True):
        links = (
            f'<a href="{page}"{" aria-current=page" * (page == name)}>{label}</a>'
            for page, label in PAGES.items()
        )
        html = layout.substitute(
            title=titles[name],
            contents="".join(links),
            body=_PICTURE.sub(lambda match: _pictured(match, folder), bodies[name]),
            onward=f'Next: <a href="{following}">{titles[following]}</a>' if following else "",
        )
        (folder / name).write_text(html, encoding="utf-8", newline="\n")
    for source in folder.iterdir():
        if source.name not in PAGES:
            source.unlink()


def _pictured(match: re.Match[str], folder: Path) -> str:
    """An element with its preview, or a figure with one stage of the steps."""
    from rectdual._bridge.stepping import steps
    from rectdual._docsites.snippet import snippet

    tag, attributes, text = match.groups()
    options = {key: unescape(value) for key, value in _ATTRIBUTE.findall(attributes)}
    source, stage = options.pop("src", ""), options.pop("stage", "")
    content = (folder / source).read_bytes() if source else unescape(text)
    made = snippet(content, source, {**options, "start": "visible"})
    if tag == "rect-dual":
        return made.html()
    graph = json.loads(made.graph_json)
    view = graph["graph"]["view"]
    request = {"graph": graph, "kind": view["kind"], "options": view}
    stages = [step["stage"] for step in steps(request)["steps"]]
    if stage not in stages:
        raise BuildError(f"The guide asks for the stage {stage!r}, which {source} does not have.")
    reply = steps({**request, "index": stages.index(stage)})
    step = reply["steps"][reply["index"]]
    caption = f"<b>{escape(step['title'])}.</b> {escape(step['sentence'])}"
    return f"<figure>{reply['svg']}<figcaption>{caption}</figcaption></figure>"
