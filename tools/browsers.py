"""Finding the programs that the browser tests run, or installing them."""

import os
import shutil
import sys
from dataclasses import dataclass

from rectdual._site.cache import locked
from rectdual._site.process import BuildError, run, say, succeeds
from tools.paths import PYTHON


@dataclass(frozen=True)
class Program:
    title: str
    variable: str
    """The environment variable that overrides the search."""
    names: tuple[str, ...]
    packages: tuple[str, ...]
    """What Debian and Ubuntu call it. The first that works is enough."""
    probe: str = "--version"

    def on_system(self) -> str | None:
        """The one that the variable names, or else a working one on PATH."""
        if chosen := os.environ.get(self.variable):
            if path := shutil.which(chosen):
                return path
            raise BuildError(f"${self.variable} names {chosen}, which is not a program.")
        return next(filter(self._works, filter(None, map(shutil.which, self.names))), None)

    def required(self) -> str:
        if path := self.on_system():
            return path
        raise BuildError(self.advice)

    @property
    def advice(self) -> str:
        return (
            f"The browser tests need {self.title}. Put it on PATH (on Debian: apt-get install "
            f"{self.packages[0]}), or name it in ${self.variable}."
        )

    def _works(self, path: str) -> bool:
        # Ubuntu has stubs of browsers that only ask for a snap.
        return os.name == "nt" or not self.probe or succeeds([path, self.probe])


CHROMIUM = Program(
    "Chromium",
    "CHROMIUM",
    ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"),
    ("chromium",),
)
FIREFOX = Program("Firefox", "FIREFOX", ("firefox-esr", "firefox"), ("firefox-esr", "firefox"))
WEBKIT_DRIVER = Program(
    "WebKitGTK's driver",
    "WEBKIT_DRIVER",
    ("WebKitWebDriver",),
    ("webkit2gtk-driver", "webkitgtk-webdriver"),
    probe="",
)
XVFB = Program("Xvfb, as a screen for WebKit", "XVFB", ("Xvfb",), ("xvfb",), probe="")
PROGRAMS = (CHROMIUM, FIREFOX, WEBKIT_DRIVER, XVFB)


def install_if_missing() -> None:
    """Say what to install if it cannot be done here. The tests that need it then fail."""
    with locked("browsers"):
        if missing := _missing():
            _install_with_apt(missing)
            missing = _missing()
        for program in missing:
            if program is CHROMIUM:
                _install_with_playwright()
            else:
                say(program.advice)


def _missing() -> list[Program]:
    return [program for program in PROGRAMS if not program.on_system()]


def _apt_get() -> list[str] | None:
    """The command, if it can run with no password."""
    if sys.platform != "linux" or not shutil.which("apt-get"):
        return None
    command = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get"]
    if os.geteuid() == 0:
        return command
    return ["sudo", "-n", *command] if succeeds(["sudo", "-n", "true"]) else None


def _install_with_apt(programs: list[Program]) -> None:
    if not (apt_get := _apt_get()):
        return
    # One unreachable source fails the update, though the others may be enough.
    succeeds([*apt_get, "update"])
    install = [*apt_get, "install", "--yes", "--no-install-recommends", "fonts-liberation"]
    for program in programs:
        for package in program.packages:
            say(f"Installing {package} with apt-get")
            try:
                run([*install, package], failure=f"apt-get could not install {package}.")
                break
            except BuildError as error:
                say(str(error))


def _install_with_playwright() -> None:
    say("Using Playwright's own Chromium, which is downloaded once")
    run(
        [PYTHON, "-m", "playwright", "install", "--only-shell", "chromium"],
        failure=f"Could not install a browser. {CHROMIUM.advice}",
    )
