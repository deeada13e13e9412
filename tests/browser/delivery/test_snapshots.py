"""What a first visit fetches, and the memory snapshot that later visits start from."""

import shutil

import pytest
from playwright.sync_api import expect

from tests.browser.delivery.visiting import (
    CLIENT,
    SNAPSHOT,
    SNAPSHOT_USE,
    opened,
    wait_for_snapshot,
    wait_until_stored,
)
from tests.browser.hosting import SUB_PATH, serving
from tests.browser.page.driver import document
from tests.browser.page.test_storage import link_to

SECRET = "Aunt Gwendolyn's pantry"

HOLDS = """async (text) => {
    const bytes = await (await caches.match("?snapshot")).arrayBuffer();
    return new TextDecoder("latin1").decode(bytes).includes(text);
}"""
SPOIL = """async (how) => {
    const cache = await caches.open(`rectdual ${new URL(".", location)}`);
    const stored = await cache.match("?snapshot");
    const [headers, bytes] = [new Headers(stored.headers), await stored.bytes()];
    if (how === "of another version") headers.set("Version", "0");
    else if (how === "damaged") bytes[bytes.length >> 1] ^= 1;
    else {
        bytes.fill(255, 4096);
        const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
        headers.set("SHA-256", [...hash].map((b) => b.toString(16).padStart(2, "0")).join(""));
    }
    await cache.put("?snapshot", new Response(bytes, { headers }));
}"""
STORED_ANEW = """async (former) => {
    const headers = (await caches.match("?snapshot"))?.headers;
    return headers && headers.get("SHA-256") !== former && headers.get("Version") !== "0";
}"""
# The first is an empty script, so that it is still there however long the test takes.
WATCHED_MAKERS = """window.makers = [];
window.Worker = class extends Worker {
    constructor(address, options) {
        const isMaker = `${address}`.includes("snapshot");
        const empty = URL.createObjectURL(new Blob([], { type: "text/javascript" }));
        super(isMaker && !makers.length ? empty : address, options);
        if (isMaker) makers.push(this);
    }
    terminate() { this.isEnded = true; super.terminate(); }
};"""
HANGING_RESTORE = """window.Worker = class extends Worker {
    constructor(address, options) {
        const source = "postMessage({ type: 'restoring' })";
        const hanging = new Blob([source], { type: "text/javascript" });
        super(options.name === "restore" ? URL.createObjectURL(hanging) : address, options);
    }
};"""


@pytest.fixture(scope="module")
def visitor(browser, site_url):
    """Came by a link to a graph. The page is closed, and the profile has a snapshot."""
    with browser.new_context(service_workers="allow") as context:
        app = opened(context, site_url + link_to(document({SECRET: (0, 0), "b": (99, 0)})))
        wait_for_snapshot(app.page)
        app.page.close()
        yield context


@pytest.fixture
def returned(visitor, site_url):
    app = opened(visitor, site_url)
    app.wait_for_python()
    wait_for_snapshot(app.page)
    yield app
    app.page.close()
    assert app.errors == []


def test_a_first_plan_takes_no_part_and_no_other_example(context, site_url):
    asked = []
    context.on("request", lambda request: asked.append(request.url.rpartition("/")[2]))
    app = opened(context, site_url)
    app.wait_for_python()
    assert [name for name in asked if ".zip" in name or ".json" in name] == []

    context.route("**/solved.json*", lambda route: route.abort(), times=1)
    app.run("gallery")
    expect(app.part("gallery")).to_contain_text("could not be downloaded")
    app.press("Escape")
    app.open_example("pinwheel.json")
    app.expect_kind("dual")


def test_the_snapshot_holds_rectdual_and_nothing_of_the_visitors(returned):
    expect(returned.part("plan")).to_contain_text("Gwendolyn")
    assert returned.page.evaluate(HOLDS, "rectdual._bridge.solving")
    assert not returned.page.evaluate(HOLDS, "Gwendolyn")


@pytest.mark.parametrize("how", ["damaged", "of another version"])
def test_a_doubtful_snapshot_is_passed_over_and_replaced(returned, how):
    page = returned.page
    former = page.evaluate(SNAPSHOT)
    page.evaluate(SPOIL, how)
    page.reload()
    returned.wait_for_python()
    assert page.evaluate(SNAPSHOT_USE) == "none"
    while not page.evaluate(STORED_ANEW, former):
        page.wait_for_timeout(100)
    page.reload()
    returned.wait_for_python()
    assert page.evaluate(SNAPSHOT_USE) == "used"


@pytest.mark.parametrize("how", ["crashes", "hangs"])
def test_a_restore_that_fails_gives_way_to_a_plain_start_and_is_removed(returned, how):
    page = returned.page
    if how == "crashes":
        page.evaluate(SPOIL, how)
    else:
        page.add_init_script(HANGING_RESTORE)
    page.reload()
    returned.wait_for_python()
    assert page.evaluate(SNAPSHOT_USE) == "distrusted"
    assert page.evaluate(SNAPSHOT) is None
    returned.expect_result("plan")


def test_a_request_ends_the_making_and_a_full_store_does_no_harm(profile, site_url):
    page = profile.new_page()
    page.add_init_script(WATCHED_MAKERS)
    page.goto(site_url)
    wait_until_stored(page)
    origin = page.evaluate("origin")
    used = page.evaluate("navigator.storage.estimate()")["usage"]
    quota = {"origin": origin, "quotaSize": used + 1_000_000}
    profile.new_cdp_session(page).send("Storage.overrideQuotaForOrigin", quota)
    page.wait_for_function("makers.length", timeout=0)
    ask = "python.request({ op: 'guess', names: ['Bath'] })"
    assert page.evaluate(f"{CLIENT}.then((python) => ({ask}, makers[0].isEnded))")

    page.wait_for_function("makers[1]?.isEnded", timeout=0)
    assert page.evaluate(SNAPSHOT) is None
    assert page.evaluate(f"{CLIENT}.then((python) => {ask})")["status"] == "ok"


def test_copies_on_one_origin_keep_a_snapshot_each(profile, site_folder, tmp_path):
    for name in ("one", "two"):
        shutil.copytree(site_folder, tmp_path / SUB_PATH / name)
    with serving(tmp_path / SUB_PATH) as url:
        for use in ("none", "used"):
            for name in ("one", "two"):
                app = opened(profile, f"{url}{name}/")
                app.wait_for_python()
                assert app.page.evaluate(SNAPSHOT_USE) == use
                wait_for_snapshot(app.page)
                app.page.close()
