"""Quickens the start of the page's Python, which runs this before Pyodide's own imports."""

import gc
import sys
from zipimport import zipimporter


def get_filename(self: zipimporter, fullname: str) -> str:
    """The original loads a module's code to learn its path, so each import would load it twice."""
    ending = "/__init__.pyc" if self.is_package(fullname) else ".pyc"
    return f"{self.archive}/{self.prefix}{fullname.rpartition('.')[2]}{ending}"


if sys.platform == "emscripten":
    zipimporter.get_filename = get_filename
    # Starting makes many objects that last, and hardly any garbage. boot.js ends the pause.
    gc.disable()
