"""Take the screenshots in docs/images again: python -m tools.screenshots."""

import re
from base64 import b64encode
from collections.abc import Callable
from string import Template
from threading import Thread

from playwright.sync_api import Locator, Page, sync_playwright

from rectdual._site.building import built_site
from rectdual._site.server import SiteServer
from tools.browsers import CHROMIUM
from tools.doc_examples import DOCS, blocks

IMAGES = DOCS / "images"
WIDTH, HEIGHT = 1240, 720
PATIENCE_MS = 120_000

_SETTLED = """() => document.querySelector(
    '[data-part="result"][data-shows]:not([data-stale], [data-searching])')"""
_OVERVIEW = Template("""
<style>
  body { display: grid; grid-template: 420px 284px / 1242px 1fr; gap: 18px; margin: 0;
         padding: 20px; background: #dde3ec; }
  img { box-sizing: border-box; width: 100%; height: 100%; min-width: 0; object-fit: contain;
        border: 1px solid #c3c9d4; border-radius: 12px; background: white; }
  img + img { padding: 6px; }
</style>
<img src="$app" style="grid-row: span 2"><img src="$cartogram"><img src="$diagram">
""")


def part(page: Page, name: str) -> Locator:
    return page.locator(f'[data-part="{name}"]')


def press(page: Page, command: str) -> None:
    page.locator(f'[data-command="{command}"]').filter(visible=True).first.click()
    page.wait_for_function(_SETTLED)


def open_example(page: Page, name: str) -> None:
    press(page, "gallery")
    page.locator(f'[data-example="{name}.json"]').click()
    page.wait_for_function(_SETTLED)


def choose_sheet(page: Page) -> None:
    part(page, "look").click()
    part(page, "look-menu").locator('[value="architectural"]').click()
    page.wait_for_function(_SETTLED)


def tutorial(page: Page) -> None:
    """Its first three steps."""
    [table] = (block["text"] for block in blocks(DOCS / "tutorial.md") if block["file"])
    with page.expect_file_chooser() as chooser:
        page.keyboard.press("Control+o")
    chooser.value.set_files({"name": "flat.csv", "mimeType": "text/csv", "buffer": table.encode()})
    page.locator('[data-room="Living room"]').first.wait_for()
    part(page, "notices").get_by_role("button").last.click()
    press(page, "options")
    page.get_by_role("button", name="Guess types from names").click()
    press(page, "options")
    choose_sheet(page)
    ends = [page.locator(f'[data-vertex="{room}"] .body') for room in ("Living room", "Kitchen")]
    boxes = [box for end in ends if (box := end.bounding_box())]
    page.mouse.click(
        sum(box["x"] + box["width"] / 2 for box in boxes) / 2,
        sum(box["y"] + box["height"] / 2 for box in boxes) / 2,
    )
    page.get_by_role("button", name="No wall").click()
    page.keyboard.press("Escape")


def house(page: Page) -> None:
    open_example(page, "family-house")
    choose_sheet(page)


def sizes(page: Page) -> None:
    open_example(page, "corner-flat")
    press(page, "sizes")


def explore(page: Page) -> None:
    open_example(page, "house")
    press(page, "explore")
    page.get_by_text("Addable").first.click()


def stepper(page: Page) -> None:
    open_example(page, "house")
    press(page, "steps")
    stages = part(page, "step-stages")
    net = stages.locator("option", has_text=re.compile(r"\bnet", re.IGNORECASE)).first
    stages.select_option(label=net.text_content())


SCENES: dict[str, Callable[[Page], None]] = {
    "app": lambda page: open_example(page, "flat"),
    "tutorial": tutorial,
    "refusal": lambda page: open_example(page, "separating-triangle"),
    "sizes": sizes,
    "explore": explore,
    "stepper": stepper,
}


def picture(page: Page, url: str, scene: Callable[[Page], None]) -> bytes:
    page.set_default_timeout(PATIENCE_MS)
    page.goto(url)
    page.wait_for_function("performance.getEntriesByName('rectdual:ready').length")
    scene(page)
    page.wait_for_function(_SETTLED)
    page.mouse.move(0, 0)
    # Offers, layouts and other plans come after the result, and nothing says when they are all in.
    before, now = b"", page.screenshot()
    while before != now:
        page.wait_for_timeout(5000)
        before, now = now, page.screenshot()
    page.close()
    return now


def overview(page: Page, app: bytes) -> bytes:
    """The README's picture: the app, and two pictures of the gallery."""

    def address(content: bytes, kind: str = "svg+xml") -> str:
        return f"data:image/{kind};base64,{b64encode(content).decode()}"

    page.set_viewport_size({"width": WIDTH + 540, "height": HEIGHT + 42})
    page.set_content(
        _OVERVIEW.substitute(
            app=address(app, "png"),
            cartogram=address((IMAGES / "cartogram.svg").read_bytes()),
            diagram=address((IMAGES / "orthogonal.svg").read_bytes()),
        )
    )
    return page.screenshot()


def main() -> None:
    with SiteServer(built_site()) as server, sync_playwright() as playwright:
        Thread(target=server.serve_forever, daemon=True).start()
        browser = playwright.chromium.launch(executable_path=CHROMIUM.on_system())

        def new_page() -> Page:
            return browser.new_page(
                viewport={"width": WIDTH, "height": HEIGHT}, service_workers="block"
            )

        for name, scene in SCENES.items():
            (IMAGES / f"{name}.png").write_bytes(picture(new_page(), server.url, scene))
            print(f"Wrote docs/images/{name}.png", flush=True)
        app = picture(new_page(), server.url, house)
        (IMAGES / "overview.png").write_bytes(overview(new_page(), app))
        print("Wrote docs/images/overview.png")
        server.shutdown()


if __name__ == "__main__":
    main()
