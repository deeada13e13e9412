"""The site's runtime/ folder: Pyodide, the wheels, and the manifest that the worker reads."""

import gzip
import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import TypedDict
from zipfile import ZIP_STORED, ZipFile

from rectdual._site import splitting
from rectdual._site.bytecode import Archive, compiled, package_of
from rectdual._site.cache import UNUSED_SECONDS, kept
from rectdual._site.paths import SCRIPTS
from rectdual._site.trimming import trimmed_fonttools, trimmed_networkx, trimmed_stdlib

STDLIB = "python_stdlib.bin"
"""Not .gz, which some hosts have browsers unpack on arrival."""
ADDED_TO_STDLIB = ("page_parts.py", "sitecustomize.py")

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
    """The standard library, and then the wheels and the parts split off from them all."""
    archives = {package_of(wheel): _with_regular_packages(Archive.read(wheel)) for wheel in wheels}
    if "networkx" in archives:
        archives["networkx"] = trimmed_networkx(archives["networkx"], archives["rectdual"])
    if "fonttools" in archives:
        archives["rectdual"], archives["fonttools"] = _with_fonts_moved(
            archives["rectdual"], trimmed_fonttools(archives["fonttools"])
        )
    stdlib = trimmed_stdlib(Archive.read(pyodide / "python_stdlib.zip"))
    added = {name: (SCRIPTS / name).read_bytes() for name in ADDED_TO_STDLIB}
    stdlib = replace(stdlib, files={**stdlib.files, **added})
    files = _split(pyodide, compiled(pyodide, stdlib, list(archives.values())))
    return sorted(files, key=lambda file: (file.name != STDLIB, file.name))


def _split(pyodide: Path, files: Sequence[Path]) -> list[Path]:
    """The compiled archives, compressed, with those that Python starts with cut down."""
    optional = {name for names in OPTIONAL.values() for name in names}
    stdlib, *wheels = at_start = [file for file in files if package_of(file) not in optional]
    request = splitting.first_request()
    makers = [Path(__file__), Path(splitting.__file__), SCRIPTS / splitting.REHEARSAL]
    key: list[Path | str] = [*makers, json.dumps(request), *files]

    def fill(folder: Path) -> None:
        needed = splitting.imported_for(request, pyodide, stdlib, wheels)
        for file in files:
            whole = Archive.read(file)
            for archive in splitting.split(whole, needed) if file in at_start else [whole]:
                write = _write_stdlib if archive.name == stdlib.name else Archive.write
                write(archive, folder)

    return list(kept("page-python", key, fill, unused_seconds=UNUSED_SECONDS).iterdir())


def _write_stdlib(stdlib: Archive, folder: Path) -> Path:
    """Gzipped as a whole: that is smaller, and the browser unpacks it faster than Python would."""
    plain = stdlib.write(folder, ZIP_STORED)
    plain.write_bytes(gzip.compress(plain.read_bytes(), mtime=0))
    return plain.replace(folder / STDLIB)


def _with_regular_packages(wheel: Archive) -> Archive:
    """The page's importer knows a package by its __init__."""
    folders = {folder for path in wheel.sources for folder in PurePosixPath(path).parents[:-1]}
    marks = {f"{folder}/__init__.py": b"" for folder in folders}
    return replace(wheel, files={**marks, **wheel.files})


def _with_fonts_moved(own: Archive, optional: Archive) -> tuple[Archive, Archive]:
    """They keep their paths, so they land in our package, but only once a PDF is asked for."""
    fonts = {name: data for name, data in own.files.items() if name.endswith(".ttf")}
    rest = {name: data for name, data in own.files.items() if name not in fonts}
    return replace(own, files=rest), replace(optional, files={**optional.files, **fonts})


def write_runtime(site: Path, pyodide: Path, stdlib: Path, *archives: Path) -> None:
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

    assets = {archive: add(archive) for archive in archives}
    by_name = {package_of(file): asset for file, asset in assets.items() if file.suffix == ".whl"}
    optional = {
        package: [by_name.pop(name) for name in names]
        for package, names in OPTIONAL.items()
        if package in by_name
    }
    parts = [asset for file, asset in assets.items() if file.suffix == ".zip"]
    importable = [*by_name.values(), *parts]
    manifest = {
        "info": pyodide_info(pyodide),
        "loader": add(pyodide / "pyodide.mjs"),
        "glue": add(pyodide / "pyodide.asm.mjs"),
        "wasm": add(pyodide / "pyodide.asm.wasm"),
        "stdlib": add(stdlib),
        "micropip": by_name.pop("micropip"),
        "wheels": list(by_name.values()),
        "parts": parts,
        "modules": {asset["path"]: _modules(folder / asset["path"]) for asset in importable},
        "optional": optional,
    }
    (folder / "manifest.json").write_text(json.dumps(manifest, indent=2), encoding="utf-8")


def _modules(file: Path) -> list[str]:
    with ZipFile(file) as archive:
        return [name.removesuffix(".pyc") for name in archive.namelist() if name.endswith(".pyc")]


def pyodide_info(pyodide: Path) -> dict[str, str]:
    """The header of Pyodide's lock file: its Python version, platform and ABI."""
    info: dict[str, str] = json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"]
    return info
