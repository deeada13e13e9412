"""Dividing the page's Python into what a first plan needs, and parts that are fetched on demand."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from rectdual._site import node
from rectdual._site.bytecode import Archive, module_name, package_of
from rectdual._site.paths import WEB
from rectdual._site.process import BuildError

REHEARSAL = "rehearse.mjs"
PART_BYTES = 300_000
"""Before compression. Smaller parts waste less of a download, and take more requests."""


def first_request() -> dict[str, object]:
    """What the page asks for a newcomer."""
    first = json.loads((WEB / "examples/index.json").read_bytes())[0]
    graph = json.loads((WEB / "examples" / first["file"]).read_bytes())
    return {"op": "solve", "graph": graph, "stored": True, "options": {"progressive": True}}


def imported_for(request: object, pyodide: Path, stdlib: Path, wheels: Sequence[Path]) -> set[str]:
    """The modules that it takes to start Python, install the wheels and answer."""
    by_name = {package_of(wheel): str(wheel) for wheel in wheels}
    question = {"micropip": by_name.pop("micropip"), "wheels": [*by_name.values()]}
    failure = "The page's Python could not make a first plan."
    found = node.ask(REHEARSAL, [pyodide, stdlib], question | {"request": request}, failure=failure)
    if found["reply"]["status"] == "error":
        raise BuildError(f"{found['reply']['message']}\n\n{failure}")
    return set(found["modules"])


def split(archive: Archive, needed: set[str]) -> Iterator[Archive]:
    """The archive with only the needed modules, and then the rest in parts, package by package."""
    core = {}
    packages: dict[str, dict[str, bytes]] = defaultdict(dict)
    for path, content in sorted(archive.files.items()):
        if path.endswith(".pyc") and module_name(path) not in needed:
            packages[_group(path)][path] = content
        else:
            core[path] = content
    yield replace(archive, files=core)
    for package, files in packages.items():
        for number, portion in enumerate(_portions(files), 1):
            yield Archive(f"{package}-{number}.zip", portion)


def _group(path: str) -> str:
    """Our own packages differ in when they are used. Other libraries are used as a whole."""
    folders = path.split("/")[:-1] or ["stdlib"]
    return ".".join(folders) if folders[0] == "rectdual" else folders[0]


def _portions(files: Mapping[str, bytes]) -> Iterator[dict[str, bytes]]:
    portion: dict[str, bytes] = {}
    for path, content in files.items():
        if portion and sum(map(len, portion.values())) + len(content) > PART_BYTES:
            yield portion
            portion = {}
        portion[path] = content
    yield portion
