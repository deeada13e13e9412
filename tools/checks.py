"""The linters, the type checkers and the tests."""

import os
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from rectdual._site import node
from rectdual._site.process import Command, say
from tools import browsers
from tools.environment import dev_modules
from tools.paths import PYTHON, ROOT, WEB

MOST_WORKERS = 4


@dataclass(frozen=True)
class Check:
    name: str
    command: Command
    folder: Path = ROOT


def linters(*, fix: bool = False) -> list[Check]:
    modules = dev_modules()
    ruff: Command = [PYTHON, "-m", "ruff"]
    biome: Command = [node.executable(), modules / "@biomejs/biome/bin/biome"]
    tsc: Command = [node.executable(), modules / "typescript/bin/tsc"]
    return [
        Check("ruff check", [*ruff, "check", "--fix" if fix else "--no-fix"]),
        Check("ruff format", [*ruff, "format", *([] if fix else ["--check"])]),
        Check("mypy", [PYTHON, "-m", "mypy"]),
        Check(
            "Biome", [*biome, "check", "--error-on-warnings", *(["--write"] if fix else [])], WEB
        ),
        Check("tsc (page)", [*tsc, "--project", "tsconfig.json"], WEB),
        Check("tsc (worker)", [*tsc, "--project", "tsconfig.worker.json"], WEB),
    ]


def tests(arguments: Sequence[str]) -> Check:
    workers = min(os.cpu_count() or 1, MOST_WORKERS)
    parallel = [f"--numprocesses={workers}", "--dist=worksteal"]
    return Check("pytest", [PYTHON, "-m", "pytest", *parallel, *arguments])


def everything(arguments: Sequence[str]) -> Iterator[Check]:
    """The linters, which run while missing browsers are installed, and then the tests."""
    with ThreadPoolExecutor(1) as pool:
        installing = pool.submit(browsers.install_if_missing)
        yield from linters()
        installing.result()
    yield tests(arguments)


def quick(arguments: Sequence[str]) -> list[Check]:
    """The linters, and the tests that need no browser, no install and little time."""
    left_out = [f"--ignore=tests/{folder}" for folder in ("browser", "packaging")]
    return [*linters(), tests([*left_out, "-m", "not slow", *arguments])]


def run_checks(checks: Iterable[Check]) -> int:
    """Run them all, so that one run shows every failure. Give the exit status."""
    failed = []
    for check in checks:
        say(f"== {check.name}")
        if subprocess.call(check.command, cwd=check.folder):
            failed.append(check.name)
    say(f"Failed: {', '.join(failed)}." if failed else "All checks passed.")
    return 1 if failed else 0
