"""Running other programs, and saying why one failed."""

import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

Command = Sequence[str | Path]

NETWORK_HINT = "This step downloads packages, so it needs the network once."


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
