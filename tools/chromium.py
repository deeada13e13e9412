"""Finding a Chromium for the browser tests, or installing one."""

import os
import shutil
import sys

from rectdual._site.cache import locked
from rectdual._site.process import BuildError, run, say, succeeds
from tools.paths import PYTHON

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")

NONE_FOUND = "The browser tests need Chromium. Put one on PATH, or name it in $CHROMIUM."


def on_system() -> str | None:
    """The browser that $CHROMIUM names, or else a working one on PATH."""
    if chosen := os.environ.get("CHROMIUM"):
        if path := shutil.which(chosen):
            return path
        raise BuildError(f"$CHROMIUM names {chosen}, which is not a program.")
    # Ubuntu has a stub of this name that only asks for a snap.
    found = filter(None, map(shutil.which, NAMES))
    return next((path for path in found if os.name == "nt" or succeeds([path, "--version"])), None)


def install_if_missing() -> None:
    with locked("chromium"):
        if on_system() or (_can_use_apt() and _install_with_apt()):
            return
        say("Using Playwright's own Chromium, which is downloaded once")
        run(
            [PYTHON, "-m", "playwright", "install", "--only-shell", "chromium"],
            failure=f"Could not install a browser. {NONE_FOUND}",
        )


def _can_use_apt() -> bool:
    return sys.platform == "linux" and os.geteuid() == 0 and bool(shutil.which("apt-get"))


def _install_with_apt() -> bool:
    say("Installing Chromium with apt-get")
    # One unreachable source fails the update, though the others may be enough.
    succeeds(["apt-get", "update"])
    try:
        run(
            [
                "apt-get",
                "install",
                "--yes",
                "--no-install-recommends",
                "chromium",
                "fonts-liberation",
            ],
            env={**os.environ, "DEBIAN_FRONTEND": "noninteractive"},
            failure="apt-get could not install Chromium.",
        )
    except BuildError as error:
        say(str(error))
    return on_system() is not None
