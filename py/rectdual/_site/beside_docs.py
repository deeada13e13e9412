"""Where a page of someone's documentation gets embed.js and its styles."""

from pathlib import Path
from shutil import copytree, ignore_patterns, rmtree
from urllib.parse import urlsplit

from rectdual._model.errors import InputError
from rectdual._site.extra import HOW_TO_INSTALL, missing_packages

FOLDER, STYLE_SHEET, SCRIPT = "rectdual", "rectdual.css", "embed.js"

_STYLES = """\
rect-dual:not(:defined) { display: block; margin: 1em 0; break-inside: avoid; }
rect-dual > [slot="preview"] { text-align: center; }
rect-dual > [slot="preview"] > svg { max-width: 100%; height: auto; max-height: 22em; }
@media screen {
  [data-rectdual-from-disk] rect-dual:not(:defined)::after {
    content: "This figure is live once the page comes from a web server, not from disk.";
    display: block; font-size: 0.8em; text-align: center;
  }
}
"""
_STILL = "The figures are pictures alone."


class Site:
    """The app: at an address, in a folder that is copied, or absent for pictures alone.

    With no setting it is the installed package's own, where that can be had.
    """

    def __init__(self, setting: str | bool | None, base: Path) -> None:
        self.script: str | None = None
        """An address, or a path from the folder of static files."""
        self.hint = self.warning = ""
        self._source: Path | None = None
        if setting is False:
            return
        if setting is True or not setting:
            self._source = self._own()
        elif urlsplit(setting).scheme in ("http", "https"):
            self.script = f"{setting.removesuffix(SCRIPT).rstrip('/')}/{SCRIPT}"
        elif setting.endswith(SCRIPT):
            self.script = setting if setting.startswith("/") else f"../{setting}"
        elif (base / setting / SCRIPT).is_file():
            self._source = base / setting
        else:
            raise InputError(
                f"The site must be an address, or a folder from `rectdual site`, but "
                f"{base / setting} has no {SCRIPT}."
            )
        if self._source:
            self.script = f"{FOLDER}/{SCRIPT}"

    def _own(self) -> Path | None:
        if missing_packages():
            self.hint = f"{_STILL} Live ones need the extra `site`. {HOW_TO_INSTALL}"
            return None

        from rectdual._site.building import built_site
        from rectdual._site.process import BuildError

        try:
            return built_site()
        except (BuildError, OSError) as error:
            self.warning = f"{_STILL}\n{str(error).strip()}"
            return None

    def install(self, static: Path) -> None:
        """Put what the pages need into the folder of static files."""
        static.mkdir(parents=True, exist_ok=True)
        (static / STYLE_SHEET).write_text(_STYLES, encoding="utf-8")
        if self._source:
            rmtree(static / FOLDER, ignore_errors=True)
            # The single file is half of the site, and no figure needs it.
            copytree(self._source, static / FOLDER, ignore=ignore_patterns("rectdual-offline.html"))
