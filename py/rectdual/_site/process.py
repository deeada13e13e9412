"""Running other programs, and saying why one failed."""

import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

from rectdual._site.paths import CACHE

Command = Sequence[str | Path]


class BuildError(Exception):
    """A failure that the user can act on, shown without a traceback."""


def not_fetched(what: str, source: str) -> str:
    """What to say when a download has failed."""
    return (
        f"Missing: {what}. The app cannot be built without that, and it could not be fetched "
        f"from {source}; the reason is above. Run this once with a network, or copy the folder "
        f"{CACHE} from a machine of the same kind where it has run."
    )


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
