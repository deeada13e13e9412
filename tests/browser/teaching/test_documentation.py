"""A real Sphinx site and a real MkDocs site, opened in the browser."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.hosting import SUB_PATH, serving
from tests.browser.page.driver import PYTHON_START_MS, contacts, pairs
from tests.support.documentation import mkdocs_site, sphinx_site

RING = "a,b\nb,c\nc,d\nd,a\n"
SPHINX = {
    "index.rst": ".. toctree::\n\n   rooms/flat\n",
    "rooms/ring.csv": RING,
    "rooms/flat.rst": """\
        Flat
        ====

        .. rectdual::
           :kind: dual
           :editable:

           Hall: Bed, <b>R&D</b>
           Bed: <b>R&D</b>

        .. rectdual:: ring.csv
           :kind: dual
    """,
}
MKDOCS = {
    "index.md": "# Home\n\n[Flat](rooms/flat.md)",
    "rooms/ring.csv": RING,
    "rooms/flat.md": """\
        # Flat

        ```rectdual kind=dual editable
        Hall: Bed, <b>R&D</b>
        Bed: <b>R&D</b>
        ```

        ```rectdual kind=dual src=ring.csv
        ```
    """,
}


def shapes(rooms):
    script = "all => all.map((room) => [room.dataset.room, room.getAttribute('points')])"
    corners = {
        name: [tuple(map(float, point.split(","))) for point in points.split()]
        for name, points in rooms.evaluate_all(script)
    }
    return {name: (*min(own), *max(own)) for name, own in corners.items()}


def is_dark(locator):
    color = locator.evaluate("(node) => getComputedStyle(node).backgroundColor")
    return sum(map(int, re.findall(r"\d+", color)[:3])) < 384


MATERIAL = """name: material, font: false, features: [navigation.instant], palette: [
    {media: "(prefers-color-scheme: light)", scheme: default},
    {media: "(prefers-color-scheme: dark)", scheme: slate}]""".replace("\n", "")


@pytest.mark.parametrize("theme", ["furo", "pydata_sphinx_theme", "material"])
def test_with_no_setting_a_figure_is_live_and_follows_the_theme(theme, browser, tmp_path):
    output = tmp_path / "served" / SUB_PATH
    with serving(output) as url:
        if theme == "material":
            mkdocs_site(tmp_path / "source", output, MKDOCS, theme=MATERIAL, url=url)
        else:
            assert not sphinx_site(tmp_path / "source", output, SPHINX, theme=theme)
        assert not [*output.rglob("rectdual-offline.html")]
        for scheme in ("light", "dark"):
            window = {"width": 1400, "height": 900}
            with browser.new_context(color_scheme=scheme, viewport=window) as context:
                page, errors = context.new_page(), []
                page.on("pageerror", errors.append)
                page.goto(url, wait_until="networkidle")
                page.evaluate("window.isFirstPage = true")
                page.get_by_role("link", name="Flat").locator("visible=true").first.click()
                element = page.locator("rect-dual").first
                expect(element.get_by_role("button", name="Make it live")).to_be_visible()
                assert page.evaluate("!!window.isFirstPage") == (theme == "material")
                expect(element.locator(".embed")).to_have_attribute("data-theme", scheme)
                assert is_dark(element.locator(".embed")) == (scheme == "dark")
                if scheme == "dark":
                    element.get_by_role("button", name="Make it live").click()
                    rooms = element.locator('[data-part="plan"] [data-room]')
                    expect(rooms).to_have_count(3, timeout=PYTHON_START_MS)
                assert errors == []


@pytest.mark.parametrize(
    ("build", "files", "path"),
    [(sphinx_site, SPHINX, "rooms/flat.html"), (mkdocs_site, MKDOCS, "rooms/flat/")],
    ids=["sphinx", "mkdocs"],
)
def test_a_picture_shows_without_scripts_and_turns_live_on_a_click(
    build, files, path, browser, site_folder, tmp_path
):
    output = tmp_path / "served" / SUB_PATH
    assert not build(tmp_path / "source", output, files, site_folder)
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((output / path.replace("flat/", "flat/index.html")).as_uri())
        note = "getComputedStyle(document.querySelector('rect-dual'), '::after').content"
        assert "web server" in page.evaluate(note)

    with serving(output) as url:
        with browser.new_context(java_script_enabled=False) as context:
            page = context.new_page()
            page.goto(url + path)
            expect(page.locator("[data-room]").first).to_be_visible()
            expect(page.get_by_text("No rectangular dual. ")).to_be_visible()

        with browser.new_context(viewport={"width": 1100, "height": 900}) as context:
            page, asked = context.new_page(), []
            context.on("request", lambda request: asked.append(request.url))
            page.goto(url + path)
            page.evaluate("customElements.whenDefined('rect-dual').then(() => {})")
            element = page.locator("rect-dual").first
            preview = element.locator('[slot="preview"]')
            static = shapes(preview.locator("[data-room]"))
            assert contacts(static) == pairs("Hall-Bed Bed-<b>R&D</b> Hall-<b>R&D</b>")
            assert not [worker for worker in page.workers if "/search/" not in worker.url]

            page.mouse.click(*(c + 50 for c in list(preview.bounding_box().values())[:2]))
            page.wait_for_function(
                "document.querySelector('rect-dual').result", timeout=PYTHON_START_MS
            )
            expect(preview).to_be_hidden()
            assert shapes(element.locator('[data-part="plan"] [data-room]')) == static
            assert [other for other in asked if not other.startswith((url, "blob:", "data:"))] == []
