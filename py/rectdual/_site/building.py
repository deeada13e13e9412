"""Putting the static site together."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from rectdual._site import node
from rectdual._site.app import write_app
from rectdual._site.cache import contents, fingerprint, kept
from rectdual._site.embedding import write_embedding
from rectdual._site.guide import write_guide
from rectdual._site.manual import write_manual
from rectdual._site.notices import notices_html, write_notices
from rectdual._site.offline import write_file_list, write_service_worker
from rectdual._site.paths import DOCS, PACKAGE, REQUIREMENTS, WEB
from rectdual._site.prerender import prerender
from rectdual._site.process import say
from rectdual._site.runtime import page_python, write_runtime
from rectdual._site.single_file import write_single_file
from rectdual._site.wheels import own_wheel, pinned_wheels

NOT_SHIPPED = (".*", "node_modules", "package*.json", "biome.json", "tsconfig*.json", "tests")


def build_site(site: Path) -> None:
    """Write the site into a folder that is new or empty."""
    pyodide = node.site_modules() / "pyodide"
    shutil.copytree(WEB, site, ignore=_not_shipped, dirs_exist_ok=True)
    with TemporaryDirectory() as scratch:
        wheels = [own_wheel(Path(scratch)), *pinned_wheels()]
        write_runtime(site, pyodide, *page_python(pyodide, wheels))
        notices = notices_html(pyodide, wheels)
    write_notices(site, notices)
    write_embedding(site)
    prerender(site)
    write_guide(site)
    write_manual(site)
    write_single_file(site, notices)
    write_app(site)
    write_service_worker(site)
    shutil.rmtree(site / "src")  # All of it is in the bundles now.
    write_file_list(site)


def built_site() -> Path:
    """The site in the cache. It is built again only after a change to what it is made of."""
    shipped = (entry for entry in sorted(WEB.iterdir()) if not _not_shipped(str(WEB), [entry.name]))
    sources = [*node.SETTINGS, *contents(PACKAGE), *contents(DOCS), *contents(REQUIREMENTS)]
    for entry in shipped:
        sources += [entry.name, *(contents(entry) if entry.is_dir() else [entry])]

    def build(site: Path) -> None:
        say("Building the app, which can take a minute")
        build_site(site)

    return kept("sites", [str(PACKAGE)], build, version=fingerprint(sources))


def _not_shipped(folder: str, names: list[str]) -> set[str]:
    patterns = NOT_SHIPPED if Path(folder) == WEB else (".*",)
    return shutil.ignore_patterns(*patterns)(folder, names)
