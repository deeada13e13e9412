"""The Sphinx directive and the MkDocs fence, short of a browser."""

import json
import re
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest
from mkdocs.exceptions import Abort
from sphinx.errors import ConfigError

from rectdual import InputError
from rectdual._docsites.fences import with_fences_replaced
from rectdual._docsites.snippet import snippet
from rectdual._site import beside_docs, building
from rectdual._site.process import BuildError
from tests.support.documentation import mkdocs_site, sphinx_site, write
from tests.support.svg import elements, points


def test_the_picture_is_that_of_the_graph_and_view_that_the_element_gets():
    options = {"kind": "dual", "corners": "Bed 1, b, b, Bed 1", "editable": None, "steps": "false"}
    made = snippet("Bed 1 -- b\nb -- b", "", options)
    graph = json.loads(made.graph_json)
    assert graph["graph"]["view"] == {"kind": "dual", "corners": ["Bed 1", "b", "b", "Bed 1"]}
    assert all(len(node["pos"]) == 2 for node in graph["nodes"])
    assert made.attributes == {"start": "click", "editable": ""}
    assert [len(points(room)) for room in elements(made.svg, "polygon")] == [4, 4]
    assert "itself" in made.notes[0]


def test_names_stay_text_in_the_element():
    name = "</script><b>R&D\nx"
    html = snippet(f"{json.dumps(name)} b\nc", "", {"kind": "dual"}).html()
    assert (html.count("</script>"), html.count("<b>"), html.count("\n")) == (1, 0, 0)
    assert "<p>No rectangular dual. " in html
    assert json.loads(re.search('slot="graph">(.*)</script>', html)[1])["nodes"][0]["id"] == name


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"kind": "round"}, "kind must be one of floorplan, cartogram, rectilinear"),
        ({"gap": None}, "no option 'gap'.* gaps"),
        ({"gaps": "maybe"}, "true, false"),
        ({"max-aspect": "nan"}, "number from 1 up"),
        ({"size": "12"}, "a width and a height"),
        ({"kind": "dual", "corners": "z"}, "'z', which is not in the graph"),
        ({"goal": "won"}, "goal must be one of drawn, .* or above and two names"),
        ({"goal": "drawn a"}, "goal must be one of"),
        ({"goal": "above a"}, "goal must be one of"),
        ({"goal": "above a a"}, "two different names"),
        ({"goal": "above a z"}, "'z', which is not in the graph"),
        ({"goal": "uncrossed"}, "is for orthogonal, not for floorplan"),
        ({"goal": "drawn", "edits": "add one"}, "edits must be"),
        ({"goal": None}, "goal needs a value"),
        ({"hint": "Look"}, "needs a goal too"),
    ],
)
def test_a_bad_option_is_named(options, cause):
    with pytest.raises(InputError, match=cause):
        snippet("a b", "", options)


def test_only_our_own_fences_are_replaced():
    def replaced(text):
        return list(with_fences_replaced(text.split("\n"), lambda *block: repr(block)))

    shown = "````md\n```rectdual\na b\n```\n````\n```rectdual-like\n```\n```rectdual``` inline"
    assert replaced(shown) == shown.split("\n")
    assert replaced('> ~~~ rectdual gaps corners="a, b"\n> a b\n>\n>  c\n> ~~~~\nend') == [
        ">",
        "> " + repr(("a b\n\n c", {"gaps": None, "corners": "a, b"})),
        ">",
        "end",
    ]
    with pytest.raises(InputError, match="line 2: It is never closed"):
        replaced("\n```rectdual\na b")


def test_sphinx_names_the_place_of_an_error_and_links_only_pages_with_a_graph(tmp_path):
    files = {
        "index.rst": "Home\n====\n\n.. toctree::\n\n   plan\n\n.. rectdual:: missing.csv\n",
        "plan.rst": "Plan\n====\n\n.. rectdual::\n\n   a b\n   a a\n",
    }
    warnings = sphinx_site(tmp_path / "in", tmp_path / "out", files, "https://example.org/app")
    assert re.search(r"index.rst:8: ERROR: rectdual: Cannot read .*missing.csv", warnings)
    assert re.search(r"plan.rst:4: WARNING: .* itself", warnings)
    assert 'src="https://example.org/app/embed.js"' in (tmp_path / "out/plan.html").read_text()
    assert "embed.js" not in (tmp_path / "out/index.html").read_text()
    with pytest.raises(ConfigError, match=r"has no embed\.js"):
        sphinx_site(tmp_path / "in", tmp_path / "out", files, "nowhere")


def test_sphinx_draws_with_tikz_for_latex(tmp_path):
    blocks = ".. rectdual::\n\n   50%_a b\n\n.. rectdual::\n   :kind: dual\n\n   c\n   d\n"
    assert not sphinx_site(tmp_path / "in", tmp_path / "out", {"index.rst": blocks}, "", "latex")
    tex = (tmp_path / "out/manual.tex").read_text()
    assert tex.count(r"\begin{tikzpicture}") == 2
    assert all(text in tex for text in (r"\usepackage{tikz}", r"50\%", "No rectangular dual."))
    assert "rect-dual" not in tex


def test_mkdocs_gives_pictures_alone_without_a_site_and_stops_at_an_error(tmp_path, caplog):
    page = "!!! note\n\n    ```rectdual kind=dual\n    *a* _b_\n    ```\n"
    mkdocs_site(tmp_path / "in", tmp_path / "out", {"index.md": page}, site=False)
    html = (tmp_path / "out/index.html").read_text()
    assert re.search(
        r'admonition-title.*\n<rect-dual .*data-room="\*a\*".*</rect-dual>\n</div>', html
    )
    assert "embed.js" not in html
    assert (tmp_path / "out" / re.search(r'href="([^"]*rectdual.css)"', html)[1]).is_file()
    faulty = {"index.md": page.replace("dual\n", "x\n")}
    with pytest.raises(Abort):
        mkdocs_site(tmp_path / "in", tmp_path / "out", faulty, site=False)
    assert re.search("index.md: The rectdual block at line 3: kind must be", caplog.text)


def test_an_orthogonal_drawing_has_its_boxes_and_repeated_edges():
    made = snippet("a b\na b\nb c", "", {"kind": "orthogonal", "boxes": None})
    graph = json.loads(made.graph_json)
    assert (graph["graph"]["view"], made.remark) == ({"kind": "orthogonal", "boxes": True}, "")
    assert len(graph["edges"]) == made.svg.count('class="edge"') == 3


EXERCISE = """\
    Rooms
    =====

    .. rectdual::
       :kind: dual
       :goal: drawn
       :edits: add 1
       :task: Join <b> & "d",
              in one go.
       :hint: Look across.

       R&D b
       c
"""


def test_an_exercise_reaches_the_element_and_paper_as_text(tmp_path):
    files = {"index.rst": EXERCISE}
    assert not sphinx_site(tmp_path / "in", tmp_path / "html", files, site=False)
    html = (tmp_path / "html/index.html").read_text()
    task = "Join &lt;b&gt; &amp; &quot;d&quot;, in one go."
    assert f'goal="drawn" edits="add 1" task="{task}" hint="Look across."' in html
    assert f'kind="dual"><p>{task}</p>' in html
    assert not sphinx_site(tmp_path / "in", tmp_path / "text", files, False, "text")
    text = (tmp_path / "text/index.txt").read_text()
    assert "in one go.\n\nHint: Look across." in text


def test_an_e_book_gets_pictures_in_sound_xml_and_no_site(tmp_path):
    site = tmp_path / "site"
    write(site, {"embed.js": "", "runtime/python.wasm": ""})
    files = {"index.rst": "Home\n====\n\n.. toctree::\n\n   in/flat\n", "in/flat.rst": EXERCISE}
    # The two builders share what has been read.
    for builder in ("html", "epub"):
        assert not sphinx_site(tmp_path / "in", tmp_path / builder, files, site, builder)
    assert (tmp_path / "html/_static/rectdual/embed.js").exists()
    assert not [*(tmp_path / "epub").rglob("embed.js")]
    with ZipFile(tmp_path / "epub/Manual.epub") as book:
        page = ElementTree.fromstring(book.read("in/flat.xhtml"))
        [image] = page.findall(".//{*}img")
        assert "R&D" in ElementTree.fromstring(book.read(image.get("src")[3:])).itertext()
    assert "Hint: Look across." in page.itertext()
    assert not page.findall(".//{*}rect-dual") + page.findall(".//{*}script")


def test_the_search_index_of_mkdocs_has_the_prose_alone(tmp_path):
    page = "# Flat\n\nBefore.\n\n```rectdual\na b\n```\n\nAfter."
    mkdocs_site(tmp_path / "in", tmp_path / "out", {"a/index.md": page}, site="../app/embed.js")
    index = json.loads((tmp_path / "out/search/search_index.json").read_bytes())
    assert [entry["text"] for entry in index["docs"]] == ["Flat Before. After.", "Before. After."]
    html = (tmp_path / "out/a/index.html").read_text()
    assert 'data-room="a"' in html
    assert 'src="../../app/embed.js"' in html


@pytest.mark.parametrize("lack", ["extra", "network"])
def test_without_the_app_the_pictures_stay_and_the_cause_is_given(lack, tmp_path, monkeypatch):
    def offline():
        raise BuildError("Could not fetch Pyodide.")

    monkeypatch.setattr(building, "built_site", offline)
    if lack == "extra":
        monkeypatch.setattr(beside_docs, "missing_packages", lambda: ["platformdirs"])
    warnings = sphinx_site(tmp_path / "in", tmp_path / "out", {"index.rst": EXERCISE})
    html = (tmp_path / "out/index.html").read_text()
    assert ('slot="preview"' in html, "embed.js" in html) == (True, False)
    # A build with -W that has never had the extra must not begin to fail.
    assert "Could not fetch Pyodide." in warnings if lack == "network" else not warnings
