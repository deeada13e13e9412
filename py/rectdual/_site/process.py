"""Running other programs, and saying why one failed."""

import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path
from textwrap import indent

from rectdual._site.paths import CACHE

Command = Sequence[str | Path]


class BuildError(Exception):
    """A failure that the user can act on, shown without a traceback."""


def say(message: str) -> None:
    print(message, flush=True)


def run(
    command: Command, *, failure: str, cwd: Path | None = None, env: Mapping[str, str] | None = None
) -> str:
    """Give what a command prints. If it fails, raise its output followed by `failure`."""
    try:
        done = subprocess.run(
            command,
            cwd=cwd,
            env=env,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            check=False,
        )
    except OSError as error:
        raise BuildError(f"{error}\n\n{failure}") from error
    if done.returncode:
        raise BuildError(f"{(done.stdout + done.stderr).strip()}\n\n{failure}")
    return done.stdout


def succeeds(command: Command) -> bool:
    try:
        run(command, failure="")
    except BuildError:
        return False
    return True


def fetch(command: Command, what: str, source: str, *, cwd: Path | None = None) -> None:
    """Run a command that downloads something. If it fails, say what is missing."""
    say(f"Fetching {what} from {source}")
    try:
        run(command, cwd=cwd, failure="")
    except BuildError as error:
        raise BuildError(
            f"Could not fetch {what} from {source}, and the app cannot be built without. Run "
            f"this once with a network, or copy the folder {CACHE} from a machine of the same "
            f"kind where it has run. The download said:\n\n{indent(str(error).strip(), '    ')}"
        ) from None
