"""The project's wheel, and the pinned wheels of others."""

import shutil
import sys
from pathlib import Path

from rectdual._site.cache import once
from rectdual._site.paths import CACHE, REQUIREMENTS, SOURCES
from rectdual._site.process import NETWORK_HINT, run, say

PYODIDE_PYTHON = "3.14"
PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check", "--no-input")


def build_wheel(folder: Path) -> Path:
    """Build rectdual's wheel into an empty folder. The same source gives the same bytes."""
    run(
        [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder],
        cwd=SOURCES,
        failure="Could not build the wheel.",
    )
    return next(folder.glob("rectdual-*.whl"))


def pinned_wheels(name: str) -> list[Path]:
    """The pure-Python wheels of requirements/<name>.txt, downloaded once."""
    pins = REQUIREMENTS / f"{name}.txt"
    folder = CACHE / "wheels" / name

    def download() -> None:
        say(f"Fetching the wheels of requirements/{pins.name}")
        shutil.rmtree(folder, ignore_errors=True)
        target = ["--only-binary=:all:", "--platform=any", f"--python-version={PYODIDE_PYTHON}"]
        run(
            [*PIP, "download", "--no-deps", *target, "--dest", folder, "--requirement", pins],
            failure=f"Could not fetch requirements/{pins.name}. {NETWORK_HINT}",
        )

    once(folder / f"{name}-wheels.stamp", [pins], download)
    return sorted(folder.glob("*.whl"))
