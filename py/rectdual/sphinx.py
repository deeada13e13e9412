"""A Sphinx extension, whose directive ``rectdual`` turns a graph into a picture.

Only the extension's name, its setting and the directive are public: see docs/embedding.md.
"""

from functools import partial
from hashlib import sha256
from html import escape
from importlib.metadata import version
from pathlib import Path
from typing import Any

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.errors import ConfigError
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective
from sphinx.util.osutil import relative_uri

from rectdual._docsites.options import NAMES
from rectdual._docsites.snippet import Snippet, snippet
from rectdual._model.errors import InputError
from rectdual._pictures.tikz import tikz_text
from rectdual._pictures.title_block import resizable
from rectdual._reading.files import bytes_of
from rectdual._site.beside_docs import STYLE_SHEET, Site

__all__ = ["setup"]

_log = logging.getLogger(__name__)


class _Directive(SphinxDirective):
    has_content = True
    optional_arguments = 1
    final_argument_whitespace = True
    option_spec = dict.fromkeys(NAMES, directives.unchanged)

    def run(self) -> list[nodes.Node]:
        try:
            made = self._snippet()
        except InputError as error:
            raise self.error(f"rectdual: {error}") from None
        for note in made.notes:
            _log.warning("%s", note, location=self.get_location(), type="rectdual")
        tikz, _ = tikz_text(resizable(made.scene))
        in_print = nodes.raw("", f"\\begin{{center}}\n{tikz}\\end{{center}}\n", format="latex")
        words = [nodes.paragraph(text=text) for text in made.words]
        elsewhere = addnodes.only("", *words, expr="not html")
        still = (made.svg, made.scene.description, made.words)
        element = nodes.raw("", made.html(), format="html", rectdual_still=still)
        return [element, in_print, *[elsewhere] * bool(words)]

    def _snippet(self) -> Snippet:
        if not self.arguments:
            return snippet("\n".join(self.content), "", self.options)
        if self.content:
            raise InputError("Give the graph as a file or as content, not both.")
        if "\n" in self.arguments[0]:
            raise InputError("Leave an empty line between the directive and the graph.")
        name, path = self.env.relfn2path(self.arguments[0])
        self.env.note_dependency(name)
        return snippet(bytes_of(path), name, self.options)


def _prepare(app: Sphinx) -> None:
    if app.builder.format != "html":
        return
    # E-books and help files, which run no scripts and must be XML.
    if getattr(app.builder, "embedded", False):
        app.connect("doctree-resolved", _to_images)
        return
    try:
        site = Site(app.config.rectdual_site, Path(app.confdir))
    except InputError as error:
        raise ConfigError(f"rectdual_site: {error}") from None
    if site.warning:
        _log.warning("rectdual: %s", site.warning, type="rectdual")
    if site.hint:
        _log.info("rectdual: %s", site.hint)
    site.install(Path(app.outdir, "_static"))
    app.connect("html-page-context", partial(_link, site.script))


def _link(script: str | None, app: Sphinx, *event: Any) -> None:
    """Only pages with a graph load anything."""
    _page, _template, context, _tree = event
    if "<rect-dual" in context.get("body", ""):
        app.add_css_file(STYLE_SHEET)
        if script:
            app.add_js_file(script, loading_method="defer")


def _to_images(app: Sphinx, tree: nodes.document, page: str) -> None:
    for node in [raw for raw in tree.findall(nodes.raw) if "rectdual_still" in raw]:
        svg, description, words = node["rectdual_still"]
        path = f"_images/rectdual-{sha256(svg.encode()).hexdigest()[:16]}.svg"
        Path(app.outdir, path).parent.mkdir(parents=True, exist_ok=True)
        Path(app.outdir, path).write_text(svg, encoding="utf-8")
        address = relative_uri(app.builder.get_target_uri(page), path)
        image = f'<p><img src="{address}" alt="{escape(description)}" style="max-width:100%"/></p>'
        caption = "".join(f"<p>{escape(text)}</p>" for text in words)
        node.replace_self(nodes.raw("", image + caption, format="html"))


def setup(app: Sphinx) -> dict[str, Any]:
    """Sphinx calls this."""
    app.add_config_value("rectdual_site", "", "html", types=[str, bool])
    app.add_directive("rectdual", _Directive)
    app.add_latex_package("tikz")
    app.connect("builder-inited", _prepare)
    return {
        "version": version("rectdual"),
        "env_version": 2,  # Pages that an earlier release has read lack their still pictures.
        "parallel_read_safe": True,
        "parallel_write_safe": True,
    }
