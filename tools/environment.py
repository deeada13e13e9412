"""The checkout's own Python environment, in .venv."""

import sys
from pathlib import Path
from typing import Literal

from rectdual._site import node
from rectdual._site.cache import locked, once
from rectdual._site.process import run, say, succeeds
from tools.paths import PYTHON, REQUIREMENTS, ROOT, VENV, WEB

Purpose = Literal["build", "dev"]

NETWORK_HINT = "This step downloads packages, so it needs the network once."
PIP = (PYTHON, "-m", "pip", "--disable-pip-version-check", "--no-input")


def is_active() -> bool:
    return Path(sys.prefix).resolve() == VENV.resolve()


def prepare(purpose: Purpose) -> None:
    """Make sure that .venv holds requirements/<purpose>.txt, and rectdual in editable form."""
    with locked("venv"):
        # This also catches an environment whose interpreter was removed or upgraded.
        if not is_active() and not succeeds([PYTHON, "-I", "-c", "import pip"]):
            _create()
        pins = REQUIREMENTS / f"{purpose}.txt"
        once(VENV / f"{purpose}.stamp", _with_includes(pins), lambda: _install(pins))
        # An editable install records the checkout's path, so a move repeats it.
        once(VENV / "editable.stamp", [ROOT / "pyproject.toml", str(ROOT)], _link_source)


def dev_modules() -> Path:
    """The node_modules folder with the checkers too, in web/ where editors look for it."""

    def install() -> None:
        say("Fetching the JavaScript checkers from npm")
        failure = f"Could not fetch the JavaScript checkers. {NETWORK_HINT}"
        run([*node.npm(), "ci", "--include=dev"], cwd=WEB, failure=failure)

    once(WEB / "node_modules/dev-modules.stamp", node.SETTINGS, install)
    return WEB / "node_modules"


def _with_includes(pins: Path) -> list[Path]:
    files = [pins]
    for line in pins.read_text(encoding="utf-8").splitlines():
        if line.startswith("-r "):
            files += _with_includes(pins.with_name(line.removeprefix("-r ")))
    return files


def _create() -> None:
    say("Making a Python environment in .venv")
    run(
        [sys.executable, "-m", "venv", "--clear", VENV],
        failure="Could not make .venv. On Debian and Ubuntu, install the package python3-venv.",
    )


def _install(pins: Path) -> None:
    say(f"Installing requirements/{pins.name}")
    run(
        [*PIP, "install", "--requirement", pins],
        failure=f"Could not install requirements/{pins.name}. {NETWORK_HINT}",
    )


def _link_source() -> None:
    run(
        [*PIP, "install", "--no-index", "--no-deps", "--no-build-isolation", "--editable", ROOT],
        failure="Could not install rectdual into .venv.",
    )
