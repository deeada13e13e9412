"""A MkDocs plugin, ``rectdual``, that turns a fenced block of that name into a picture.

Only the plugin's name, its setting and the block's options are public: see docs/embedding.md.
"""

import re
from html import escape
from pathlib import Path
from typing import Any

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor
from mkdocs.config import base, config_options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.pages import Page
from mkdocs.utils import normalize_url

from rectdual._docsites.fences import with_fences_replaced
from rectdual._docsites.snippet import snippet
from rectdual._model.errors import InputError
from rectdual._reading.files import bytes_of
from rectdual._site.beside_docs import STYLE_SHEET, Site

__all__ = ["Plugin"]

_STATIC = "assets"
_BEFORE_OTHER_FENCES = 29
_ELEMENT = re.compile(r"<rect-dual\b.*?</rect-dual>", re.DOTALL)
_log = get_plugin_logger(__name__)


class _Settings(base.Config):  # type: ignore[no-untyped-call]
    site = config_options.Optional(config_options.Type((str, bool)))


class _Fences(Extension, Preprocessor):
    """Belongs to one build, and is told which page is being rendered."""

    page = Path()

    def extendMarkdown(self, md: Markdown) -> None:  # noqa: N802
        self.md = md
        md.block_level_elements.append("rect-dual")
        md.preprocessors.register(self, "rectdual", _BEFORE_OTHER_FENCES)

    def run(self, lines: list[str]) -> list[str]:
        try:
            return list(with_fences_replaced(lines, self._render))
        except InputError as error:
            raise PluginError(f"{self.page}: {error}") from None

    def _render(self, text: str, options: dict[str, str | None]) -> str:
        name = options.pop("src", None) or ""
        if name and text.strip():
            raise InputError("Give the graph as src or as text, not both.")
        made = snippet(bytes_of(self.page.parent / name) if name else text, name, options)
        for note in made.notes:
            _log.warning("%s: %s", self.page, note)
        # Material's instant navigation would run the graph's script element as code.
        return self.md.htmlStash.store(made.html(with_script=False))


def _address(path: str, page: Page) -> str:
    is_absolute = "://" in path or path.startswith("/")
    return escape(path if is_absolute else normalize_url(f"{_STATIC}/{path}", page))


class Plugin(BasePlugin[_Settings]):  # type: ignore[no-untyped-call]
    """MkDocs finds this by its entry point."""

    def on_config(self, config: MkDocsConfig) -> None:
        try:
            self._site = Site(self.config["site"], Path(config.config_file_path or "").parent)
        except InputError as error:
            raise PluginError(str(error)) from None
        if self._site.warning:
            _log.warning(self._site.warning)
        if self._site.hint:
            _log.info(self._site.hint)
        self._fences = _Fences()
        config.markdown_extensions.append(self._fences)  # type: ignore[arg-type]

    def on_page_markdown(self, markdown: str, /, *, page: Page, **_: Any) -> str:
        self._fences.page = Path(page.file.abs_src_path or page.file.src_uri)
        return markdown

    def on_page_content(self, html: str, /, *, page: Page, **_: Any) -> str:
        """The script goes with the content, since instant navigation runs none of the head."""
        if "<rect-dual" not in html or not self._site.script:
            return html
        return f'{html}<script defer src="{_address(self._site.script, page)}"></script>'

    # Search plugins index a page's content at this event, and would take the graphs for text.

    @event_priority(100)
    def _hide_figures(self, _context: object, /, *, page: Page, **_: Any) -> None:
        self._content = page.content
        page.content = _ELEMENT.sub("", page.content or "")

    @event_priority(-100)
    def _restore_figures(self, _context: object, /, *, page: Page, **_: Any) -> None:
        page.content = self._content

    on_page_context = CombinedEvent(_hide_figures, _restore_figures)

    def on_post_page(self, output: str, /, *, page: Page, **_: Any) -> str:
        if "<rect-dual" not in output:
            return output
        link = f'<link rel="stylesheet" href="{_address(STYLE_SHEET, page)}">'
        return output.replace("</head>", f"{link}</head>", 1)

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        self._site.install(Path(config.site_dir, _STATIC))
