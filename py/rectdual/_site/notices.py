"""licenses.html: the licence of everything that the site carries."""

import json
import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from email import message_from_bytes
from html import escape
from pathlib import Path
from string import Template
from zipfile import ZipFile

from rectdual._site.process import BuildError
from rectdual._site.runtime import pyodide_info

TEXTS = Path(__file__).with_name("licenses")
LICENCE_FILE = re.compile(
    r"(.*/)?(LICEN[CS]E|COPYING|NOTICE)(?!.*\.py$)[^/]*|.*\.dist-info/licenses/.*[^/]",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Notice:
    title: str
    about: str
    texts: dict[str, str]


def notices_html(pyodide: Path, wheels: Iterable[Path]) -> str:
    return "\n".join(map(_section, [*map(_from_wheel, wheels), *_kept_here(pyodide)]))


def write_notices(site: Path, notices: str) -> None:
    template = Template((TEXTS / "page.html").read_text(encoding="utf-8"))
    page = template.substitute(notices=notices)
    (site / "licenses.html").write_text(page, encoding="utf-8", newline="\n")


def _from_wheel(wheel: Path) -> Notice:
    name, version = wheel.name.split("-")[:2]
    with ZipFile(wheel) as archive:
        metadata = message_from_bytes(archive.read(f"{name}-{version}.dist-info/METADATA"))
        files = sorted(filter(LICENCE_FILE.fullmatch, archive.namelist()))
        texts = {file: archive.read(file).decode() for file in files}
    if not texts:
        raise BuildError(f"{wheel.name} holds no licence, so the site cannot carry it.")
    about = f"{metadata['Summary'].rstrip('.')}. Compiled to bytecode"
    about += "." if name == "rectdual" else f" from {wheel.name}, which is on PyPI."
    if name == "networkx":
        about += " Only the modules that rectdual needs are here, and they load on demand."
    if name == "fonttools":
        about += " Only the modules that rectdual needs are here, together with rectdual's font."
    return Notice(f"{name} {version}", about, texts)


def _kept_here(pyodide: Path) -> list[Notice]:
    """The notices of what comes without its licence text."""
    versions = {
        "pyodide": json.loads((pyodide / "package.json").read_bytes())["version"],
        "python": pyodide_info(pyodide)["python"],
    }
    return [
        Notice(
            entry["title"].format_map(versions),
            entry["about"].format_map(versions),
            {file: (TEXTS / file).read_text(encoding="utf-8") for file in entry["files"]},
        )
        for entry in tomllib.loads((TEXTS / "index.toml").read_text(encoding="utf-8"))["notice"]
    ]


def _section(notice: Notice) -> str:
    texts = "\n".join(
        f"<details><summary>{escape(file)}</summary><pre>{escape(text)}</pre></details>"
        for file, text in notice.texts.items()
    )
    heading = f"<h2>{escape(notice.title)}</h2>\n<p>{escape(notice.about)}</p>"
    return f"<section>{heading}\n{texts}</section>"
