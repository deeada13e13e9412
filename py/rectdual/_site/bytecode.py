"""Compiling the standard library and the wheels, so that the page need not do it at each start."""

import base64
import csv
import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from importlib.util import decode_source
from io import StringIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from rectdual._site import node
from rectdual._site.cache import keep_only, locked
from rectdual._site.paths import CACHE, SCRIPTS
from rectdual._site.process import BuildError, say

COMPILER = "compile.mjs"
STORE = CACHE / "bytecode"


@dataclass(frozen=True)
class Archive:
    """The content of a wheel, or of the standard library."""

    name: str
    files: Mapping[str, bytes]
    is_stripped: bool = False
    """Whether to leave out docstrings and assertions, as `python -OO` does."""

    @classmethod
    def read(cls, path: Path) -> "Archive":
        with ZipFile(path) as archive:
            names = (name for name in archive.namelist() if not name.endswith("/"))
            return cls(path.name, {name: archive.read(name) for name in names})

    @cached_property
    def sources(self) -> list[str]:
        return sorted(name for name in self.files if name.endswith(".py"))

    def write(self, folder: Path, compression: int = ZIP_DEFLATED) -> Path:
        """The same files give the same bytes. A wheel's record is brought up to date."""
        folder.mkdir(parents=True, exist_ok=True)
        unfinished = folder / f"{self.name}.part"
        with ZipFile(unfinished, "w") as archive:
            for name, content in sorted(self.files.items()):
                is_record = name.endswith(".dist-info/RECORD")
                written = _record(self.files, name) if is_record else content
                archive.writestr(ZipInfo(name), written, compression)  # with no date
        return unfinished.replace(folder / self.name)


def module_name(path: str) -> str:
    return re.sub(r"(/__init__)?\.pyc?$", "", path).replace("/", ".")


def package_of(wheel: Path) -> str:
    return wheel.name.partition("-")[0]


def compiled(pyodide: Path, stdlib: Archive, wheels: Sequence[Archive]) -> list[Path]:
    """The archives with .pyc for .py, uncompressed, the library first. Each is made once."""
    archives = [stdlib, *wheels]
    makers = [Path(__file__), SCRIPTS / COMPILER, pyodide / "package.json"]
    tools = b"".join(map(Path.read_bytes, makers))
    paths = [STORE / _digest(archive, tools) / archive.name for archive in archives]
    with locked("bytecode"):
        missing = {path: a for path, a in zip(paths, archives, strict=True) if not path.exists()}
        if paths[0] in missing:
            say("Compiling Python's library for the page")
            _compile(missing, pyodide, pyodide / stdlib.name)
        elif missing:
            _compile(missing, pyodide, paths[0])  # which starts Pyodide four times as fast
        keep_only((path.parent for path in paths), STORE)
    return paths


def _digest(archive: Archive, tools: bytes) -> str:
    digest = hashlib.sha256(tools + bytes([archive.is_stripped]))
    for name, content in sorted(archive.files.items()):
        digest.update(f"{name} {len(content)} ".encode() + content)
    return digest.hexdigest()[:16]


def _compile(archives: Mapping[Path, Archive], pyodide: Path, stdlib: Path) -> None:
    rows = [
        (name, decode_source(archive.files[name]), 2 * archive.is_stripped)
        for archive in archives.values()
        for name in archive.sources
    ]
    results = node.ask(COMPILER, [pyodide, stdlib], rows, failure="Pyodide could not compile.")
    if errors := [result["error"] for result in results if isinstance(result, dict)]:
        raise BuildError("\n".join(errors))
    codes = map(base64.b64decode, results)
    for path, archive in archives.items():
        files = {name: data for name, data in archive.files.items() if not name.endswith(".py")}
        files |= {f"{name}c": next(codes) for name in archive.sources}
        Archive(archive.name, files).write(path.parent, ZIP_STORED)


def _record(files: Mapping[str, bytes], own_name: str) -> bytes:
    """A wheel's list of its files."""
    table = StringIO()
    for name, content in sorted(files.items()):
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        facts = ["", ""] if name == own_name else [f"sha256={digest}", len(content)]
        csv.writer(table, lineterminator="\n").writerow([name, *facts])
    return table.getvalue().encode()
