"""What a visitor sees when the server has something else. A tiny site carries the real worker."""

import json
import shutil
from pathlib import Path
from threading import Event
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from rectdual._site.offline import LIST, WORKER, write_file_list
from rectdual._site.server import SiteHandler
from tests.browser.delivery.visiting import store_site
from tests.browser.hosting import SUB_PATH, serving
from tests.support.documentation import mkdocs_site

HANG_UP = None
MISSING = (404, "<title>Not found</title>")
OTHER = (200, "<title>Other</title>All about rectdual")
EMBED = "fetch('embed.js').then((response) => response.text())"
IS_REGISTERED = "navigator.serviceWorker.getRegistration().then(Boolean)"
UPDATE = """async (script) => {
    const workers = navigator.serviceWorker, present = await workers.ready;
    const { installing } = await (script ? workers.register(script) : present.update());
    while (!/activated|redundant/.test(installing.state))
        await new Promise((later) => setTimeout(later, 20));
    return installing.state;
}"""
# With these in the worker, the speed of the machine does not matter.
NO_TIME_LIMITS = "() => { setTimeout = () => {} }"
NO_TIME_AT_ALL = "() => { setTimeout = (run, _, value) => run(value) }"


def tiny_site(folder, worker, title="App"):
    (folder / "guide").mkdir(parents=True)
    (folder / "app").mkdir()
    for page in ("index.html", "guide/index.html"):
        (folder / page).write_text(f"<!doctype html><title>{title}</title>")
    (folder / "embed.js").write_text(f"// {title}")
    shutil.copy(worker, folder / WORKER)
    write_file_list(folder)
    return folder


def files(folder):
    def answer(path):
        file = folder / path / "index.html" if (folder / path).is_dir() else folder / path
        return (200, file.read_bytes()) if file.is_file() else MISSING

    return answer


def redirect(address):
    return (301, "", {"Location": address})


class Host:
    """Gives what `answer(path)` says: a status, a body and perhaps headers. All is cacheable."""

    def __init__(self, site):
        self.site = site
        self.answer = self.app = files(site)

    def handler(self):
        host = self

        class Handler(SiteHandler):
            def do_GET(self):
                path = urlsplit(self.path).path.removeprefix(f"/{SUB_PATH}/")
                if (answer := host.answer(path)) is HANG_UP:
                    return
                status, body, *headers = answer
                self.send_response_only(status)
                kind = self.guess_type(path) if Path(path).suffix else "text/html"
                self.send_header("Content-Type", kind)
                self.send_header("Cache-Control", "max-age=31536000")
                for header in dict(*headers).items():
                    self.send_header(*header)
                super(SiteHandler, self).end_headers()
                for part in [body] if isinstance(body, str | bytes) else body:
                    self.wfile.write(part.encode() if isinstance(part, str) else part)

        return Handler


@pytest.fixture
def host(site_folder, tmp_path):
    host = Host(tiny_site(tmp_path / SUB_PATH, site_folder / WORKER))
    with serving(host.site, host.handler()) as host.url:
        yield host


def visitor(profile, url):
    """One who has stored the site, and has a graph."""
    page = profile.new_page()
    page.goto(url)
    with profile.expect_event("serviceworker") as started:
        store_site(page, url)
    started.value.evaluate(NO_TIME_LIMITS)
    page.evaluate("localStorage.graph = 'mine'")
    return page


def update_worker(page, script=None):
    """Browsers look for a new worker some time after a visit. This does so now."""
    with page.context.expect_event("serviceworker") as started:
        state = page.evaluate(UPDATE, script)
    if state == "activated":
        started.value.evaluate(NO_TIME_LIMITS)
    return state


@pytest.fixture
def page(profile, host):
    return visitor(profile, host.url)


def reloaded(page):
    page.reload()
    return page.title()


def check_works_offline(page, host, title="App"):
    host.answer = lambda path: HANG_UP
    page.goto(f"{host.url}guide/")
    assert page.title() == title
    page.goto(host.url)
    assert (page.title(), page.evaluate(EMBED)) == (title, f"// {title}")
    assert page.evaluate("localStorage.graph") == "mine"


def test_any_other_answer_shows_at_once_and_destroys_nothing(page, host):
    quoted = "<title>Quote</title>" + (host.site / "index.html").read_text()
    login = "<title>Log in</title>"
    elsewhere = host.url.replace("127.0.0.1", "localhost") + "moved"
    strangers = [
        ("Other", lambda path: OTHER),  # a single-page host
        ("Other", lambda path: OTHER if path == "" else host.app(path)),  # uploaded over ours
        ("Quote", lambda path: (200, quoted)),
        ("Not found", lambda path: MISSING),
        ("Log in", lambda path: (403, login)),
        ("Log in", lambda path: (200, login) if path == "login" else redirect("login")),
        ("Other", lambda path: OTHER if path == "moved" else redirect(elsewhere)),
        ("", lambda path: (200, "")),
    ]
    for title, stranger in strangers:
        host.answer = stranger
        page.goto(host.url)
        assert page.title() == title
        check_works_offline(page, host)
        host.answer = host.app
        assert reloaded(page) == "App"


def test_a_directory_listing_shows(profile, site_folder, tmp_path):
    site = tiny_site(tmp_path / SUB_PATH, site_folder / WORKER)
    with serving(site) as url:
        page = visitor(profile, url)
        (site / "index.html").unlink()
        assert reloaded(page).startswith("Directory listing")
    assert reloaded(page) == "App"


def test_a_manual_that_embeds_the_app_has_its_own_pages_and_files(page, host, tmp_path):
    pages = {
        "index.md": "```rectdual\na b\n```\n",
        "guide/index.md": "# Their guide",
        "embed.js": "// Theirs",
    }
    mkdocs_site(tmp_path / "in", tmp_path / "out", pages, site=host.site)
    host.answer = files(tmp_path / "out")
    assert reloaded(page) == "Manual"
    expect(page.locator("rect-dual")).to_have_count(1)
    assert page.evaluate(EMBED) == "// Theirs"
    page.goto(f"{host.url}guide/")
    assert page.title() == "Their guide - Manual"


def test_a_new_worker_leaves_an_open_foreign_page_its_own_files(page, host):
    theirs = {"": OTHER, "embed.js": (200, "// Theirs")}
    host.answer = lambda path: theirs.get(path) or host.app(path)
    assert reloaded(page) == "Other"
    assert update_worker(page, f"{WORKER}?newer") == "activated"
    assert page.evaluate(EMBED) == "// Theirs"


def test_a_page_of_another_copy_is_not_taken_for_ours(page, host, tmp_path):
    copy = tiny_site(tmp_path / "out" / "guide", host.site / WORKER, "Copy")
    host.answer = files(copy.parent)
    page.goto(f"{host.url}guide/")
    assert page.title() == "Copy"


def test_a_slow_site_shows_at_the_next_reload(page, host, profile):
    def slow(path):
        gate.wait()
        return OTHER

    gate = Event()
    profile.service_workers[-1].evaluate(NO_TIME_AT_ALL)
    host.answer = slow
    assert reloaded(page) == "App"
    gate.set()
    while not page.evaluate("caches.match('?foreign').then(Boolean)"):
        page.wait_for_timeout(20)
    assert reloaded(page) == "Other"

    # Once the app is back, so is the time limit.
    host.answer = host.app
    assert reloaded(page) == "App"
    host.answer = lambda path: OTHER
    assert reloaded(page) == "App"


def test_a_page_that_never_ends_shows(page, host):
    def endless():
        yield OTHER[1].ljust(2000)
        done.wait()

    done = Event()
    host.answer = lambda path: (200, endless())
    try:
        page.reload(wait_until="commit")
        expect(page).to_have_title("Other")
    finally:
        done.set()


def test_a_failure_counts_for_whoever_answered_last(page, host):
    failure = (502, "<title>Bad gateway</title>")
    for last, title in ((lambda path: OTHER, "Bad gateway"), (host.app, "App")):
        host.answer = last
        page.reload()
        host.answer = lambda path: failure
        assert reloaded(page) == title


def test_a_half_uploaded_page_leaves_the_stored_version_whole(page, host, tmp_path):
    new = files(tiny_site(tmp_path / "new", host.site / WORKER, "Next"))
    half = (200, new("")[1][:-10])
    host.answer = lambda path: half if path in ("", "index.html") else new(path)
    assert (reloaded(page), page.evaluate(EMBED)) == ("App", "// App")
    host.answer = new
    page.reload()
    check_works_offline(page, host, "Next")


def test_a_host_may_redirect_to_the_apps_own_pages(page, host, tmp_path):
    new = files(tiny_site(tmp_path / "new", host.site / WORKER, "Next"))
    host.answer = lambda path: redirect("./") if path.endswith("index.html") else new(path)
    page.goto(f"{host.url}index.html#link")
    assert (page.url, page.title()) == (f"{host.url}#link", "Next")
    check_works_offline(page, host, "Next")
    page.goto(f"{host.url}index.html")
    assert page.title() == "Next"


def test_after_a_month_the_worker_leaves_and_takes_only_its_own(page, host, profile):
    [worker] = profile.service_workers
    tiny_site(host.site / "inner", host.site / WORKER, "Inner")
    inner = visitor(profile, f"{host.url}inner/")

    host.answer = lambda path: HANG_UP if path.startswith("inner/") else OTHER
    for days, stays in ((0, True), (29, True), (31, False)):
        worker.evaluate(f"() => {{ Date.now = () => new Date().getTime() + {days} * 864e5 }}")
        assert (reloaded(page), page.evaluate(IS_REGISTERED)) == ("Other", stays)
    assert page.evaluate("caches.keys()") == [f"rectdual {host.url}inner/"]
    assert page.evaluate("localStorage.graph") == "mine"
    assert (reloaded(inner), inner.evaluate(EMBED)) == ("Inner", "// Inner")


def test_the_first_released_worker_gives_way(profile, host, tmp_path):
    old = tiny_site(tmp_path / "old", Path(__file__).with_name("first-worker.js"), "Old")
    (old / LIST).write_text(json.dumps(json.loads((old / LIST).read_text()) | {"version": 1}))
    host.answer = files(old)
    page = visitor(profile, host.url)

    # An upload that has so far brought only the worker.
    host.answer = lambda path: (host.app if path == WORKER else files(old))(path)
    assert update_worker(page) == "redundant"
    host.answer = host.app
    assert update_worker(page) == "activated"
    assert reloaded(page) == "App"
    host.answer = lambda path: OTHER
    assert reloaded(page) == "Other"
    check_works_offline(page, host)
