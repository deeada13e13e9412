"""The site's runtime/ folder: Pyodide, the wheels, and the manifest that the worker reads."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import TypedDict

from rectdual._site.bytecode import Archive, compiled
from rectdual._site.trimming import trimmed_fonttools, trimmed_networkx, trimmed_stdlib

OPTIONAL = {
    "openpyxl": ("et_xmlfile", "openpyxl"),
    "pydyf": ("fonttools", "pydyf"),
    "pyshp": ("pyshp",),
}
"""The packages that the bridge asks for when a file needs them, each with all its wheels."""


class Asset(TypedDict):
    path: str
    size: int
    sha256: str


def page_python(pyodide: Path, wheels: Iterable[Path]) -> list[Path]:
    """The standard library and then the wheels, trimmed and compiled."""
    archives = {_package(wheel): Archive.read(wheel) for wheel in wheels}
    if "networkx" in archives:
        archives["networkx"] = trimmed_networkx(archives["networkx"], archives["rectdual"])
    if "fonttools" in archives:
        archives["rectdual"], archives["fonttools"] = _with_fonts_moved(
            archives["rectdual"], trimmed_fonttools(archives["fonttools"])
        )
    stdlib = trimmed_stdlib(Archive.read(pyodide / "python_stdlib.zip"))
    return compiled(pyodide, stdlib, list(archives.values()))


def _with_fonts_moved(own: Archive, optional: Archive) -> tuple[Archive, Archive]:
    """They keep their paths, so they land in our package, but only once a PDF is asked for."""
    fonts = {name: data for name, data in own.files.items() if name.endswith(".ttf")}
    rest = {name: data for name, data in own.files.items() if name not in fonts}
    return replace(own, files=rest), replace(optional, files={**optional.files, **fonts})


def _package(wheel: Path) -> str:
    return wheel.name.partition("-")[0]


def write_runtime(site: Path, pyodide: Path, stdlib: Path, *wheels: Path) -> None:
    """Copy Pyodide from its npm folder, and the rest, to paths that change with the content."""
    folder = site / "runtime"

    def add(source: Path) -> Asset:
        content = source.read_bytes()
        digest = hashlib.sha256(content).hexdigest()
        # Some servers send .mjs with a type that browsers refuse to import.
        path = f"{digest[:12]}/{source.name.replace('.mjs', '.js')}"
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content)
        return {"path": path, "size": len(content), "sha256": digest}

    by_name = {_package(wheel): add(wheel) for wheel in wheels}
    optional = {
        package: [by_name.pop(name) for name in names]
        for package, names in OPTIONAL.items()
        if package in by_name
    }
    manifest = {
        "info": pyodide_info(pyodide),
        "loader": add(pyodide / "pyodide.mjs"),
        "glue": add(pyodide / "pyodide.asm.mjs"),
        "wasm": add(pyodide / "pyodide.asm.wasm"),
        "stdlib": add(stdlib),
        "micropip": by_name.pop("micropip"),
        "wheels": list(by_name.values()),
        "optional": optional,
    }
    (folder / "manifest.json").write_text(json.dumps(manifest, indent=2), encoding="utf-8")


def pyodide_info(pyodide: Path) -> dict[str, str]:
    """The header of Pyodide's lock file: its Python version, platform and ABI."""
    info: dict[str, str] = json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"]
    return info
