"""The wheels for the page: rectdual's own, and the pinned wheels of others."""

import re
import sys
from importlib.metadata import distribution
from pathlib import Path
from zipfile import ZipFile, ZipInfo

from rectdual._site.cache import kept
from rectdual._site.paths import PACKAGE, REQUIREMENTS
from rectdual._site.process import fetch

PYODIDE_PYTHON = "3.14"
PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check", "--no-input")

NOT_FOR_THE_PAGE = {"_site", "_cli", "_docsites", "__main__.py", "mkdocs.py", "sphinx.py"}
WHEEL_DETAILS = "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def own_wheel(folder: Path) -> Path:
    """Pack what the page runs of this installation into a wheel, in a folder."""
    installed = distribution("rectdual")
    facts = ("Metadata-Version", "Name", "Version", "Summary")
    details = {
        "METADATA": "".join(f"{fact}: {installed.metadata[fact]}\n" for fact in facts),
        "WHEEL": WHEEL_DETAILS,
        "RECORD": "",  # filled in once the modules are compiled
    }
    for licence in installed.metadata.get_all("License-File", []):
        details[f"licenses/{Path(licence).name}"] = installed.read_text(f"licenses/{licence}") or ""

    stem = f"rectdual-{installed.version}"
    wheel = folder / f"{stem}-py3-none-any.whl"
    with ZipFile(wheel, "w") as archive:
        for file in sorted(PACKAGE.rglob("*")):
            parts = file.relative_to(PACKAGE).parts
            if file.is_file() and parts[0] not in NOT_FOR_THE_PAGE and "__pycache__" not in parts:
                archive.writestr(ZipInfo("/".join(["rectdual", *parts])), file.read_bytes())
        for name, text in details.items():
            archive.writestr(ZipInfo(f"{stem}.dist-info/{name}"), text)
    return wheel


def pinned_wheels() -> list[Path]:
    """The pure-Python wheels of requirements/site.txt. pip checks the hashes that it states."""
    pins = REQUIREMENTS / "site.txt"
    listed = re.findall(r"^([\w-]+)==([\w.]+)", pins.read_text(encoding="utf-8"), re.MULTILINE)
    what = ", ".join(map(" ".join, listed))

    def download(folder: Path) -> None:
        target = ["--only-binary=:all:", "--platform=any", f"--python-version={PYODIDE_PYTHON}"]
        options = ["--quiet", "--no-deps", "--retries=2", *target]
        fetch([*PIP, "download", *options, "--dest", folder, "--requirement", pins], what, "PyPI")

    return sorted(kept("from-pypi", [pins], download).glob("*.whl"))
