"""The manual in the site: under a sub-path and the strict policy, with nothing from elsewhere."""

import pytest
from playwright.sync_api import expect

from rectdual._site.server import SiteHandler
from tests.browser.delivery.visiting import store_site
from tests.browser.hosting import serving
from tests.browser.page.driver import PYTHON_START_MS

POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"
PHONE = {"width": 360, "height": 700}


class StrictHandler(SiteHandler):
    def end_headers(self):
        self.send_header("Content-Security-Policy", POLICY)
        super().end_headers()


@pytest.fixture(scope="module")
def url(site_folder):
    with serving(site_folder, StrictHandler) as address:
        yield address


@pytest.fixture
def page(browser, url):
    """Violations of the policy and missing files show as errors on the console."""
    page = browser.new_page()
    trouble = []
    page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(error.message))
    page.context.on("request", lambda asked: url in asked.url or trouble.append(asked.url))
    yield page
    page.context.close()
    assert trouble == []


def test_a_figure_comes_to_life_and_follows_an_edit(page, url):
    page.goto(f"{url}docs/")
    figure = page.locator("rect-dual")
    expect(figure.locator('[slot="preview"] [data-room]')).to_have_count(5)
    figure.click()
    figure.locator('[data-phase="live"]').wait_for(timeout=PYTHON_START_MS)
    rooms = figure.evaluate("""(figure) => new Promise((resolve) => {
        figure.addEventListener("rectdual-result", ({ detail }) => {
            if (detail.graph.nodes.length === 2) resolve(detail.result.rooms.map(({ id }) => id));
        });
        figure.graph = "Shed Yard";
    })""")
    assert rooms == ["Shed", "Yard"]


def test_search_leads_to_a_section_by_the_keyboard(page, url):
    page.goto(f"{url}docs/tutorial.html")
    field = page.get_by_role("searchbox")
    field.fill("zzzz (")
    expect(page.get_by_role("status")).to_contain_text("No section")
    field.fill("exit codes")
    expect(page.locator('[data-part="hits"] a').first).to_contain_text("The command")
    field.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{url}docs/command.html#refusals-and-exit-codes")


def test_on_a_phone_every_page_fits_and_the_contents_open(page, url, site_folder):
    page.set_viewport_size(PHONE)
    for file in sorted(site_folder.glob("docs/*.html")):
        page.goto(f"{url}docs/{file.name}")
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], file.name
    page.get_by_role("button", name="Contents").click()
    page.locator("#contents").get_by_role("link", name="Maps").click()
    expect(page.locator("h1")).to_contain_text("Maps")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_it_has_the_theme_of_the_app_and_is_accessible(page, url, axe_source, theme):
    page.add_init_script(f"localStorage.setItem('rectdual:theme', '{theme}')")
    page.goto(f"{url}docs/command.html")
    expect(page.locator("html")).to_have_css("color-scheme", theme)
    page.evaluate(axe_source)
    report = page.evaluate("axe.run({ preload: false })")
    assert [violation["id"] for violation in report["violations"]] == []


def test_the_guide_and_the_help_link_to_it(page, url):
    page.goto(f"{url}guide/")
    page.get_by_role("link", name="Manual").click()
    expect(page.locator("h1")).to_contain_text("The manual")
    page.get_by_role("link", name="App", exact=True).click()
    page.wait_for_url(url)
    page.keyboard.press("?")
    page.get_by_role("link", name="tutorial").click()
    expect(page.locator("h1")).to_contain_text("Tutorial")


def test_once_the_site_is_stored_it_is_read_and_searched_offline(browser, site_folder):
    with browser.new_context(service_workers="allow") as context:
        page = context.new_page()
        with serving(site_folder) as url:
            page.goto(f"{url}licenses.html")
            store_site(page, url)
        page.goto(f"{url}docs/gallery.html")
        assert page.locator("main img").last.evaluate("(picture) => picture.naturalWidth") > 0
        page.get_by_role("searchbox").fill("shapefile")
        expect(page.locator('[data-part="hits"]')).to_contain_text("Reading a map")
