"""What the build puts in the site, and what it says when it cannot."""

import html
import json
import re

import pytest

from rectdual._site.bytecode import Archive
from rectdual._site.prerender import prerender
from rectdual._site.process import BuildError
from tests.browser.hosting import built_site
from tools.paths import REQUIREMENTS, WEB

PAIR = {"nodes": [{"id": "a"}, {"id": "b"}], "edges": [{"source": "a", "target": "b"}]}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return built_site(tmp_path_factory)


def sketch_site(folder, example, page="<!--boot--><!--first-plan-->"):
    (folder / "examples").mkdir()
    (folder / "examples/index.json").write_text('[{"file": "one.json", "title": "One"}]')
    (folder / "examples/one.json").write_text(example)
    (folder / "index.html").write_text(page)


def boot_data(folder):
    page = (folder / "index.html").read_text(encoding="utf-8")
    return json.loads(re.search(r'id="boot">(.*?)</script', page, re.DOTALL | re.IGNORECASE)[1])


def test_development_files_stay_out(site):
    assert len([*site.glob("app/*/worker.js")]) == 1
    assert not (site / "src").exists()
    assert [file.name for file in site.iterdir() if file.suffix == ".json"] == []
    assert [*site.rglob(".*"), *site.rglob("node_modules")] == []


def test_the_site_carries_the_versions_that_the_library_is_tested_with():
    def pins(name):
        text = (REQUIREMENTS / name).read_text(encoding="utf-8")
        return set(re.findall(r"^\w+==[\w.]+", text.replace("-", "_"), re.MULTILINE))

    [only_in_the_site] = pins("site.txt") - pins("build.txt")
    assert only_in_the_site.startswith("micropip==")


def test_every_example_is_solved_and_the_first_is_in_the_page(site):
    boot = boot_data(site)
    others = json.loads((site / boot["others"].partition("?")[0]).read_bytes())
    examples = [boot["first"], *others]
    listed = json.loads((WEB / "examples/index.json").read_bytes())
    assert [example["file"] for example in examples] == [entry["file"] for entry in listed]
    assert {example["reply"]["status"] for example in examples} == {"ok", "refused"}
    assert examples[0]["reply"]["svg"] in (site / "index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "wording"),
    [
        ("rectdual", "The rectdual authors"),
        ("rectdual", "SIL OPEN FONT LICENSE Version 1.1"),
        ("fonttools", "Just van Rossum"),
        ("pydyf", "CourtBouillon"),
        ("Pyodide", "Mozilla Public License Version 2.0"),
        ("hiwire", "Mozilla Public License Version 2.0"),
        ("CPython", "PYTHON SOFTWARE FOUNDATION LICENSE VERSION 2"),
        ("micropip", "Mozilla Public License Version 2.0"),
        ("micropip", "Donald Stufft"),
        ("mousebender", "Brett Cannon"),
        ("networkx", "NetworkX Developers"),
        ("svgwrite", "Manfred Moitzi"),
        ("openpyxl", "Copyright (c) 2010 openpyxl"),
        ("pyshp", "Joel Lawhead"),
        ("et_xmlfile", "PYTHON SOFTWARE FOUNDATION LICENSE"),
    ],
)
def test_licence_texts_are_carried(site, name, wording):
    sections = html.unescape((site / "licenses.html").read_text(encoding="utf-8")).split("<h2>")
    [section] = (section for section in sections if section.startswith(name))
    assert wording in section


def test_a_label_cannot_break_out_of_the_boot_data(tmp_path):
    label = "</ScRiPt><!--first-plan--><!--boot--> \\1 台所"
    sketch_site(tmp_path, json.dumps({**PAIR, "nodes": [{"id": "a", "label": label}, {"id": "b"}]}))
    prerender(tmp_path)
    assert boot_data(tmp_path)["first"]["graph"]["nodes"][0]["label"] == label


@pytest.mark.parametrize(
    ("example", "page", "cause"),
    [
        ("{", "", "one.json is not JSON"),
        ('{"nodes": [], "edges": []}', "", "one.json: "),
        (
            json.dumps({**PAIR, "edges": [], "graph": {"view": {"kind": "dual"}}}),
            "",
            "must have a plan",
        ),
        (json.dumps(PAIR), "<!--boot-->", "must hold <!--first-plan-->"),
    ],
)
def test_a_faulty_source_is_named(tmp_path, example, page, cause):
    sketch_site(tmp_path, example, page)
    with pytest.raises(BuildError, match=cause):
        prerender(tmp_path)


def test_the_page_does_not_download_its_own_sources(site):
    wheels = [Archive.read(file) for file in site.glob("runtime/*/rectdual*")]
    names = [name for wheel in wheels for name in wheel.files if name.startswith("rectdual/")]
    assert names
    assert not [name for name in names if re.search(r"/_(site|cli|docsites)/|\.(js|css|md)$", name)]
