"""The manual as MkDocs builds it."""

import json
import re
from dataclasses import fields, is_dataclass
from html import unescape
from urllib.parse import urlsplit

import pytest

import rectdual
from rectdual._api.kinds import KINDS
from rectdual._cli.arguments import _parsers
from rectdual._site.manual import build_manual
from tools.doc_examples import DOCS, PAGES
from tools.paths import ROOT, WEB

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """Being strict, MkDocs fails on a page that is not in the contents, or a broken link."""
    folder = tmp_path_factory.mktemp("manual")
    build_manual(folder, strict=True)
    return folder


@pytest.fixture(scope="module")
def pages(built):
    return {file.name: file.read_text(encoding="utf-8") for file in built.glob("*.html")}


def ids(html):
    return set(re.findall(r' id="([^"]+)"', html))


def test_every_link_and_anchor_leads_somewhere_and_nothing_loads_from_elsewhere(built, pages):
    assert len(pages) == len(PAGES) - 1
    for name, html in pages.items():
        for tag, address in re.findall(r'<([\w-]+)\b[^<>]*? (?:href|src)="([^"]*)"', html):
            scheme, _, path, _, anchor = urlsplit(unescape(address))
            if scheme:
                assert (tag, scheme) == ("a", "https"), (name, address)
            elif path.startswith("../"):
                assert (WEB / path.removeprefix("../")).exists(), (name, address)
            else:
                assert (built / (path or name)).is_file(), (name, address)
                assert not anchor or anchor in ids(pages[path or name]), (name, address)


def test_the_readme_links_to_pages_and_sections_that_exist(pages):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    links = re.findall(r"\]\(docs/([^)#]+)#?([^)]*)\)", readme)
    assert links
    for path, anchor in links:
        assert (DOCS / path).is_file()
        assert not anchor or anchor in ids(pages[path.replace(".md", ".html")])


def test_every_picture_is_on_a_page():
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert set(re.findall(r"images/([\w.-]+)\)", text)) == {
        file.name for file in (DOCS / "images").iterdir()
    }


def test_the_reference_describes_every_public_name_and_field(pages):
    html = pages["reference.html"]
    assert {*rectdual.__all__, "Plan.save", "Drawing.to_svg"} <= ids(html)
    for name in filter(lambda name: is_dataclass(getattr(rectdual, name)), rectdual.__all__):
        entry = html.partition(f'<h3 id="{name}">')[2].partition("<h3")[0]
        shown = {field.name for field in fields(getattr(rectdual, name)) if field.name[0] != "_"}
        assert shown <= set(re.findall(r"<dt><code>(\w+)", entry)), name
    assert not re.search(r"<dd>\s*</dd>|</h[34]>\s*<h|\n: ", html)
    text = unescape(re.sub(r"<[^>]+>", "", html))
    assert "max_aspect: float | None = 4" in text
    assert not re.search(r"rectdual\._|\b_[a-z]+\.|AnyGraph|collections\.abc|``", text)


def test_nothing_shows_how_or_where_it_was_built(built):
    assert {file.suffix for file in built.rglob("*.*")} == {
        ".html",
        ".css",
        ".json",
        ".png",
        ".svg",
    }
    for file in built.rglob("*.*"):
        assert str(ROOT).encode() not in file.read_bytes(), file.name


def test_the_search_index_has_words_and_no_figures(built):
    sections = json.loads((built / "search/search_index.json").read_bytes())["docs"]
    texts = {section["location"]: section["text"] for section in sections}
    assert "ten minutes" in texts["index.html#the-manual"]
    assert "rectdual-graph" not in texts["index.html#the-manual"]


def test_the_gallery_has_every_kind():
    gallery = (DOCS / "gallery.md").read_text(encoding="utf-8")
    assert [kind for kind in KINDS if f"(images/{kind}.svg)" not in gallery] == []


def test_every_flag_in_the_manual_of_the_command_exists_and_every_command_is_there():
    text = "".join(
        (DOCS / page).read_text(encoding="utf-8") for page in ("command.md", "tables.md")
    )
    commands = _parsers()[1]
    helps = "".join(command.format_help() for command in commands.values())
    flag = re.compile(r"--[a-z][\w-]+")
    assert set(flag.findall(text)) <= set(flag.findall(helps))
    assert [name for name in commands if f"| `{name}" not in text] == []
