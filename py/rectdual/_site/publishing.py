"""Copying the built site into a folder that may hold other things too."""

import json
import shutil
from contextlib import suppress
from pathlib import Path

from rectdual._site.offline import LIST
from rectdual._site.process import BuildError


def check_destination(folder: Path) -> None:
    """Refuse a folder in which the site might take the place of someone's files."""
    if folder.exists() and not folder.is_dir():
        raise BuildError(f"{folder} is a file. The site needs a folder.")
    if not folder.exists() or _listed(folder) is not None:
        return
    # A branch for GitHub Pages has .git, .nojekyll and CNAME.
    names = sorted(entry.name for entry in folder.iterdir())
    if others := [name for name in names if not name.startswith(".") and name != "CNAME"]:
        raise BuildError(
            f"{folder} holds {others[0]}, and no site of rectdual. Nothing was written. "
            f"Name a new or empty folder, such as {folder / 'rectdual'}."
        )


def write_site(site: Path, folder: Path) -> None:
    """Copy a site over an earlier one. What the earlier one did not bring stays."""
    check_destination(folder)
    wanted = _files(site)
    # Going by what is there, so that no entry of a damaged list can lead out of the folder.
    for path in _files(folder).intersection(_listed(folder) or ()) - wanted:
        _remove(folder, Path(path))
    # The list comes first, so that a copy that was cut short is known for ours.
    for path in [LIST, *sorted(wanted - {LIST})]:
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(site / path, folder / path)


def _files(folder: Path) -> set[str]:
    return {file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file()}


def _listed(folder: Path) -> list[str] | None:
    """The files of the site in a folder, if it has one."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        listing = json.loads((folder / LIST).read_bytes())
        if listing["format"] == "rectdual-site":
            return list(listing["files"])
    return None


def _remove(folder: Path, path: Path) -> None:
    (folder / path).unlink()
    with suppress(OSError):  # at the first folder that still holds something
        for parent in path.parents[:-1]:
            (folder / parent).rmdir()
