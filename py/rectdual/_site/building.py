"""Putting the static site together."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from rectdual._site import node
from rectdual._site.app import write_app
from rectdual._site.cache import locked
from rectdual._site.embedding import write_embedding
from rectdual._site.guide import write_guide
from rectdual._site.notices import notices_html, write_notices
from rectdual._site.offline import write_file_list, write_service_worker
from rectdual._site.paths import CACHE, SOURCES, WEB
from rectdual._site.prerender import prerender
from rectdual._site.runtime import page_python, write_runtime
from rectdual._site.single_file import write_single_file
from rectdual._site.wheels import build_wheel, pinned_wheels

DIST = SOURCES / "dist"
NOT_SHIPPED = (".*", "node_modules", "package*.json", "biome.json", "tsconfig*.json", "tests")


def build_site(site: Path) -> None:
    """Write the site into a folder that is new or empty."""
    pyodide = node.site_modules() / "pyodide"
    shutil.copytree(WEB, site, ignore=_not_shipped, dirs_exist_ok=True)
    with TemporaryDirectory() as scratch:
        wheels = [build_wheel(Path(scratch)), *pinned_wheels("site")]
        write_runtime(site, pyodide, *page_python(pyodide, wheels))
        notices = notices_html(pyodide, wheels)
    write_notices(site, notices)
    write_embedding(site)
    prerender(site)
    write_guide(site)
    write_single_file(site, notices)
    write_app(site)
    write_service_worker(site)
    shutil.rmtree(site / "src")  # All of it is in the bundles now.
    write_file_list(site)


def build_dist() -> None:
    """Replace dist/ whole, or on a failure leave it as it was."""
    CACHE.mkdir(exist_ok=True)
    with TemporaryDirectory(prefix="site-", dir=CACHE) as scratch:
        fresh = Path(scratch, "fresh")
        build_site(fresh)
        with locked("dist"):
            if DIST.exists():
                DIST.rename(Path(scratch, "stale"))
            fresh.rename(DIST)


def _not_shipped(folder: str, names: list[str]) -> set[str]:
    patterns = NOT_SHIPPED if Path(folder) == WEB else (".*",)
    return shutil.ignore_patterns(*patterns)(folder, names)
