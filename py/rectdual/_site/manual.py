"""The manual: docs/ as MkDocs builds it, with our own theme and live figures."""

import shutil
import sys
from pathlib import Path

from rectdual._site.cache import contents, fingerprint, kept
from rectdual._site.paths import DOCS, PACKAGE, REQUIREMENTS
from rectdual._site.process import run

CONFIGURATION = DOCS / "_theme/mkdocs.yml"


def write_manual(site: Path) -> None:
    """Write docs/ of the site. Its pages link to the site's styles and scripts."""
    # The figures and the reference come from the library.
    sources = fingerprint([*contents(DOCS), *contents(PACKAGE), *contents(REQUIREMENTS)])
    shutil.copytree(kept("manual", [str(PACKAGE)], build_manual, version=sources), site / "docs")


def build_manual(folder: Path, *, strict: bool = False) -> None:
    """Run MkDocs. If `strict`, a broken link or a figure that needs a note fails the build."""
    # In a process of its own, since another MkDocs build may be what asked for the site.
    mkdocs = [sys.executable, "-P", "-m", "mkdocs", "build", *["--strict"] * strict]
    run(
        [*mkdocs, "--config-file", CONFIGURATION, "--site-dir", folder],
        failure="Could not build the manual in docs/.",
    )
    for sitemap in folder.glob("sitemap.xml*"):  # Empty, as the site's address is not known.
        sitemap.unlink()
