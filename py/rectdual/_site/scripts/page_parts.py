"""Imports the modules that the page starts without, from archives that the worker fetches.

The build adds this to the page's standard library, and web/src/python/parts.js drives it.
"""

import json
import sys
from collections.abc import Callable
from hashlib import sha256
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourcelessFileLoader
from importlib.util import spec_from_file_location
from io import BytesIO
from os.path import exists
from site import getsitepackages
from typing import Protocol
from zipfile import ZipFile


class Buffer(Protocol):
    """Bytes in JavaScript."""

    def to_bytes(self) -> bytes: ...


class Unavailable(BaseException):
    """An archive is not to be had at once. It is no ImportError, which callers may work around."""


_BRIDGE = "rectdual._bridge"
_INSTALLED = getsitepackages()[0]
_homes: dict[str, str] = {}
"""The archive of each module, by its path with no suffix."""
_archives: dict[str, ZipFile] = {}
_fetch: Callable[[str], Buffer | None] | None = None


class _Loader(SourcelessFileLoader):
    def get_data(self, path: str) -> bytes:
        member = path.removeprefix(f"{_INSTALLED}/")
        home = _homes[member.removesuffix(".pyc")]
        if home not in _archives:
            content = _fetch(home) if _fetch else None
            if content is None:
                raise Unavailable(home)
            _archives[home] = ZipFile(BytesIO(content.to_bytes()))
        return _archives[home].read(member)


class _Finder:
    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        stem = name.replace(".", "/")
        member = next((m for m in (stem, f"{stem}/__init__") if m in _homes), None)
        # A module keeps the path that it would be installed at, to find the data beside it.
        file = f"{_INSTALLED}/{member}.pyc"
        if member is None or exists(file):  # noqa: PTH110
            return None
        return spec_from_file_location(name, file, loader=_Loader(name, file))


def connect(contents: str, fetch: Callable[[str], Buffer | None]) -> None:
    """Take the modules of each archive as JSON, and the way to get an archive."""
    global _fetch  # noqa: PLW0603
    _fetch = fetch
    _homes.update({path: home for home, paths in json.loads(contents).items() for path in paths})
    # A folder that holds only data must not pass for the package.
    sys.meta_path.insert(sys.meta_path.index(PathFinder), _Finder)


def disconnect() -> None:
    """Let go of all that a memory snapshot cannot or need not hold."""
    global _fetch  # noqa: PLW0603
    _fetch = None
    _homes.clear()
    _archives.clear()
    sys.meta_path.remove(_Finder)


def import_all(*archives: str) -> None:
    """The bridge, and every module of these archives."""
    import_module(_BRIDGE)
    for path, home in _homes.items():
        if home in archives:
            import_module(path.removesuffix("/__init__").replace("/", "."))


def digest(content: Buffer) -> str:
    return sha256(content.to_bytes()).hexdigest()


def handle(request: str) -> str:
    reply: str = import_module(_BRIDGE).handle(request)
    return reply


def forget() -> None:
    """Drop rectdual with all that it remembers, which `Unavailable` may have left half done."""
    for name in [name for name in sys.modules if name.partition(".")[0] == "rectdual"]:
        del sys.modules[name]
