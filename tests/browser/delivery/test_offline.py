"""The site with no server, and across deployments."""

import hashlib
import json
import shutil
import struct

import pytest
from playwright.sync_api import expect

from rectdual._site import building as site_module
from rectdual._site.server import SiteHandler
from tests.browser.delivery.visiting import (
    SNAPSHOT_USE,
    check_optional_readers,
    opened,
    store_site,
    wait_for_snapshot,
    wait_until_stored,
)
from tests.browser.hosting import SUB_PATH, serving
from tests.browser.page.driver import ENDLESS_START, document
from tests.browser.page.test_storage import link_to
from tools.paths import WEB

HASHES = """(paths) => Promise.all(paths.map(async (path) => {
    const digest = await crypto.subtle.digest("SHA-256", await (await fetch(path)).arrayBuffer());
    return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}))"""
STORED_FILES = """async () => {
    const opened = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    const keys = (await Promise.all(opened.map((cache) => cache.keys()))).flat();
    return keys.filter(({ url }) => url.includes("?file=")).length;
}"""
NOT_STORED = {"rectdual-offline.html", "service-worker.js", "app/files.json"}


def files_of(site):
    paths = {file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file()}
    return sorted(paths - NOT_STORED)


def check_whole(page, site):
    """Every file that the page can ask for is this build's."""
    paths = files_of(site)
    wanted = [hashlib.sha256((site / path).read_bytes()).hexdigest() for path in paths]
    found = page.evaluate(HASHES, paths)
    assert [path for path, a, b in zip(paths, wanted, found, strict=True) if a != b] == []
    [main] = site.glob("app/*/main.js")
    expect(page.locator(f'script[src="{main.relative_to(site).as_posix()}"]')).to_have_count(1)


def test_after_one_visit_the_whole_site_works_with_the_server_stopped(profile, site_folder):
    with serving(site_folder) as url:
        app = opened(profile, url)
        app.wait_for_python()
        wait_for_snapshot(app.page)
        installing = profile.new_cdp_session(app.page).send("Page.getAppManifest")
    profile.new_cdp_session(app.page).send("Network.clearBrowserCache")

    app.page.reload()
    app.wait_for_python()
    assert app.page.evaluate(SNAPSHOT_USE) == "used"
    check_optional_readers(app)
    check_whole(app.page, site_folder)
    assert app.errors == []

    assert installing["errors"] == []
    for icon in json.loads(installing["data"])["icons"]:
        content = (site_folder / icon["src"]).read_bytes()
        assert icon["sizes"] in ("any", "{}x{}".format(*struct.unpack(">II", content[16:24])))

    app.page.goto(f"{url}guide/?from=home")
    app.page.goto(f"{url}guide/existence.html")
    element = app.page.locator("rect-dual").first
    element.scroll_into_view_if_needed()
    app.page.wait_for_function("(it) => it.result ?? it.obstruction", arg=element.element_handle())


def test_the_first_visit_itself_goes_on_with_the_server_stopped(profile, site_folder):
    with serving(site_folder) as url:
        app = opened(profile, url)
        wait_until_stored(app.page)
    check_optional_readers(app)
    app.open_example("board.json")
    assert app.errors == []


@pytest.fixture(scope="module")
def next_build(tmp_path_factory):
    web, site = tmp_path_factory.mktemp("next") / "web", tmp_path_factory.mktemp("next")
    shutil.copytree(WEB, web, ignore=shutil.ignore_patterns("node_modules"))
    additions = {
        "src/main.js": "document.title = 'Next';",
        "src/python/worker.js": "self.isNext = true;",
        "styles/theme.css": ":root { --next: 1 }",
        "added.txt": "",
    }
    # At the start, since the app keeps the title that it finds for a graph with no name.
    for path, text in additions.items():
        file = web / path
        file.write_bytes(text.encode() + (file.read_bytes() if file.exists() else b""))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(site_module, "WEB", web)
        site_module.build_site(site)
    return site


class Deployment:
    """A host that lets browsers cache everything, and takes each file from a folder of choice."""

    def __init__(self, build):
        self.source = lambda path: build

    def handler(self):
        deployment = self

        class Handler(SiteHandler):
            def translate_path(self, path):
                path = path.removeprefix(f"/{SUB_PATH}/").partition("?")[0]
                return str(deployment.source(path) / path)

            def end_headers(self):
                self.send_header("Cache-Control", "max-age=31536000")
                super(SiteHandler, self).end_headers()

            def log_request(self, *_):
                pass

        return Handler


def visited(profile, url):
    """The app, with the site stored and Python never started."""
    app = opened(profile, url)
    store_site(app.page, url)
    return app


def test_a_new_deployment_comes_whole_or_not_at_all(profile, site_folder, next_build, tmp_path):
    profile.add_init_script(ENDLESS_START)
    host = Deployment(site_folder)
    with serving(site_folder, host.handler()) as url:
        old = visited(profile, url)
        mine = document({"mine": (0, 0), "too": (1, 0)}, "mine-too")
        old.page.goto(url + link_to(mine))
        expect(old.vertex("mine")).to_be_visible()
        old.page.reload()

        app = opened(profile, url)
        nothing = tmp_path / "nothing"
        half_uploads = [
            lambda path: nothing if path == "app/files.json" else next_build,
            lambda path: site_folder if path == "app/files.json" else next_build,
            lambda path: site_folder if path == "styles/theme.css" else next_build,
            lambda path: nothing if path == "styles/theme.css" else next_build,
        ]
        for host.source in half_uploads:
            app.page.reload()
            assert app.page.title() == old.page.title() != "Next"
        check_whole(app.page, site_folder)

        host.source = lambda path: next_build
        app.page.reload()
        expect(app.page).to_have_title("Next")
        expect(app.vertex("mine")).to_be_visible()
        check_whole(app.page, next_build)

        # Browsers stop an idle service worker, which then forgets all but its store.
        session = profile.new_cdp_session(app.page)
        session.send("ServiceWorker.enable")
        expect(old.notices).to_contain_text("A new version of rectdual is ready.")
        session.send("ServiceWorker.stopAllWorkers")
        check_whole(old.page, site_folder)
        old.notices.get_by_role("button", name="Reload").click()
        expect(old.page).to_have_title("Next")
        expect(old.vertex("mine")).to_be_visible()

        # A while later, no page needs the old files.
        profile.service_workers[-1].evaluate("Date.now = () => new Date().getTime() + 3600e3")
        app.page.reload()
        while app.page.evaluate(STORED_FILES) != len(files_of(next_build)):
            app.page.wait_for_timeout(50)
    app.page.reload()
    check_whole(app.page, next_build)
