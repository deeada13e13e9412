"""Doing a slow step once for the same inputs, also when several builds run at a time."""

import hashlib
import os
import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from rectdual._site.paths import CACHE

UNUSED_SECONDS = 3600
"""Another build may still be reading what this one has no use for."""
FORGOTTEN_SECONDS = 90 * 24 * 3600
"""Other installations share the cache, and may have no network to fetch theirs again."""

if sys.platform == "win32":
    import msvcrt

    def _acquire(descriptor: int) -> None:
        while True:
            with suppress(OSError):  # each attempt gives up after ten seconds
                return msvcrt.locking(descriptor, msvcrt.LK_LOCK, 1)

else:
    import fcntl

    def _acquire(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX)


@contextmanager
def locked(name: str) -> Iterator[None]:
    """Hold a lock between processes. The system frees it if its holder dies."""
    CACHE.mkdir(parents=True, exist_ok=True)
    with (CACHE / f"{name}.lock").open("a") as file:
        _acquire(file.fileno())
        yield


def fingerprint(inputs: Iterable[Path | str]) -> str:
    """Hash the content of files, and strings as they are."""
    digest = hashlib.sha256()
    for item in inputs:
        content = item.read_bytes() if isinstance(item, Path) else item.encode()
        digest.update(hashlib.sha256(content).digest())
    return digest.hexdigest()


def contents(folder: Path) -> Iterator[Path | str]:
    """The names and files under a folder, to fingerprint."""
    for file in sorted(folder.rglob("*")):
        if file.is_file() and "__pycache__" not in file.parts:
            yield from (file.relative_to(folder).as_posix(), file)


def keep_only(used: Iterable[Path], store: Path, seconds: float = UNUSED_SECONDS) -> None:
    """Mark some folders of a store as used, and delete those that have long been unused."""
    for folder in used:
        os.utime(folder)
    for folder in store.iterdir():
        if time.time() - folder.stat().st_mtime > seconds:
            shutil.rmtree(folder)


def once(
    stamp: Path, inputs: Iterable[Path | str], step: Callable[[], None], *, lock: str = ""
) -> None:
    """Run `step`, unless `stamp` shows that it has run to its end on these inputs.

    Keep the stamp among the step's output, so that deleting the output repeats the step.
    """
    wanted = fingerprint(inputs)
    with locked(lock or stamp.name):
        with suppress(FileNotFoundError):
            if stamp.read_text(encoding="ascii") == wanted:
                return
            stamp.unlink()
        step()
        stamp.write_text(wanted, encoding="ascii")


def kept(
    name: str,
    key: Iterable[Path | str],
    fill: Callable[[Path], None],
    *,
    version: str = "",
    unused_seconds: float = FORGOTTEN_SECONDS,
) -> Path:
    """A folder of the cache, one for each key, that `fill` is given empty.

    It is filled again for another version, and when its content no longer has its hash.
    If that fails, it stays as it was.
    """
    home = CACHE / name / fingerprint(key)[:16]
    folder, stamp = home / "content", home / "stamp"

    def seal() -> bytes:
        return fingerprint([version, *contents(folder)]).encode()

    with locked(name):
        home.mkdir(parents=True, exist_ok=True)
        if not (stamp.is_file() and stamp.read_bytes() == seal()):
            with TemporaryDirectory(dir=home) as scratch:
                fresh = Path(scratch, "fresh")
                fresh.mkdir()
                fill(fresh)
                if folder.exists():
                    folder.rename(Path(scratch, "stale"))
                fresh.rename(folder)
            stamp.write_bytes(seal())
        keep_only([home], home.parent, unused_seconds)
    return folder
