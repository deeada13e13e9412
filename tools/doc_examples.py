"""Running the examples of README.md and docs/, by the rules in docs/development.md."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import warnings
from collections.abc import Iterator
from contextlib import chdir, redirect_stdout
from dataclasses import dataclass
from io import StringIO
from pathlib import Path
from typing import Any

from tools.paths import ROOT, WEB

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
READERS_FILES = ROOT / "tests/manual/files"
"""What the pages take the reader to have, such as a map."""

_FENCE = re.compile(
    r"(?:^[^\n]*as `(?P<file>[\w.-]+)`:\n\n)?"
    r"^(?P<fence>`{3,})(?P<language>\w*)[^\n]*\n(?P<text>.*?)^(?P=fence)\n"
    r"(?:(?=\n```text\n(?P<output>.*?)^```\n))?",
    re.MULTILINE | re.DOTALL,
)
_PICTURE = re.compile(r"\]\((?:docs/)?images/([\w-]+\.svg)\)")


@dataclass(frozen=True)
class Example:
    """Python, or one command of a shell."""

    code: str
    is_python: bool
    output: str | None
    """What the page says that it prints. None if it is not shown."""

    @property
    def words(self) -> list[str]:
        return shlex.split(self.code.replace("\\\n", " "), comments=True)

    @property
    def can_run(self) -> bool:
        """Not so what installs, builds the site, serves or tests."""
        if self.is_python:
            return True
        program, *arguments = self.words
        is_the_app = program == "rectdual" and arguments[0] in ("serve", "site")
        return program in ("rectdual", "printf", "echo") and not is_the_app


def blocks(page: Path) -> Iterator[re.Match[str]]:
    return _FENCE.finditer(page.read_text(encoding="utf-8"))


def examples(page: Path) -> Iterator[Example]:
    for block in blocks(page):
        if block["language"] in ("python", "py"):
            yield Example(block["text"], True, block["output"] or "")
        elif block["language"] in ("sh", "bash", "shell"):
            for command in re.findall(r"(?m)^[^#\s](?:.*\\\n)*.*", block["text"]):
                yield Example(command, False, None)
        elif block["language"] == "console":
            exchanges = re.findall(r"(?m)^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block["text"])
            yield from (Example(command, False, output) for command, output in exchanges)


def pictures(page: Path) -> list[str]:
    """The names of the SVG files that a page shows. Its examples save them."""
    return _PICTURE.findall(page.read_text(encoding="utf-8"))


def run_examples(page: Path, folder: Path) -> list[tuple[Example, str]]:
    """Run a page's examples in order, in an empty folder. Give what each printed."""
    shutil.copytree(READERS_FILES, folder, dirs_exist_ok=True)
    shutil.copytree(WEB / "examples", folder / "web/examples")
    for block in (*blocks(DOCS / "tutorial.md"), *blocks(page)):
        if block["file"]:
            (folder / block["file"]).write_text(block["text"], encoding="utf-8")
    names: dict[str, Any] = {}
    with chdir(folder):
        return [
            (each, _run_python(each.code, names) if each.is_python else _run_command(each))
            for each in examples(page)
            if each.can_run
        ]


def _run_python(code: str, names: dict[str, Any]) -> str:
    with redirect_stdout(StringIO()) as printed, warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        exec(code, names)
    return printed.getvalue()


def _run_command(example: Example) -> str:
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        example.code,
        shell=True,
        env={**os.environ, "PATH": path},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )
    # A command may fail only where the page shows what it then says.
    if done.returncode and example.output is None:
        raise RuntimeError(f"{example.code} exits with {done.returncode}:\n{done.stdout}")
    return done.stdout
