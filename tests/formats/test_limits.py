"""What is just past a limit is refused before it is built, and what is just inside is read."""

import json

import pytest

import rectdual
from rectdual._reading import limits, tally
from rectdual._reading.files import read_content
from tests.formats.graphs.reader import SAMPLES
from tests.support.long_files import FORMS, dense, path, pieces

COSTLY = (
    "plain_text.split_at",
    "plain_text.read_edge_list",
    "node_link.load_json",
    "graphs.xml_file.parse_xml",
    "graphs.gml._parse",
    "graphs.dot.parse_dot",
    "graphs.mermaid._Chart._read_statements",
)
LIMITS = [("MOST_VERTICES", path, "60 vertices"), ("MOST_EDGES", dense, "60 edges")]


@pytest.fixture(autouse=True)
def _small_chunks(monkeypatch):
    monkeypatch.setattr(tally, "_CHUNK", 100)


def forbid_building(monkeypatch):
    for step in COSTLY:
        monkeypatch.setattr(f"rectdual._reading.{step}", lambda *_, **__: pytest.fail("It built."))


@pytest.mark.parametrize("name", FORMS)
@pytest.mark.parametrize(("limit", "family", "cause"), LIMITS)
def test_the_limit_is_read_and_one_more_is_refused_unbuilt(monkeypatch, name, limit, family, cause):
    monkeypatch.setattr(limits, limit, 60)
    graph = read_content("".join(pieces(name, *family(60))), name).graph
    assert (len(graph) if family is path else graph.size()) == 60
    forbid_building(monkeypatch)
    with pytest.raises(rectdual.InputError, match=f"more than {cause}"):
        read_content("".join(pieces(name, *family(61))), name)


@pytest.mark.parametrize(
    ("name", "head", "line"),
    [
        ("lone.txt", "", "n{}\n"),
        ("lone.csv", "Source,Target\n", "n{},\n"),
        ("rooms.csv", "Name,Area\n", "Bed {},12\n"),
    ],
)
def test_lone_vertices_and_rooms_are_counted(monkeypatch, name, head, line):
    monkeypatch.setattr(limits, "MOST_VERTICES", 60)
    text = head + "".join(map(line.format, range(60)))
    assert len(read_content(text, name).graph) == 60
    forbid_building(monkeypatch)
    with pytest.raises(rectdual.InputError, match="60 vertices"):
        read_content(text + line.format(60), name)


@pytest.mark.parametrize(
    "name", ["spaces.txt", "neighbours.txt", "quoted.csv", "graph.graphml", "graph.gml"]
)
def test_edges_listed_from_both_ends_count_once(monkeypatch, name):
    def doubled(size):
        vertices, edges = dense(size)
        return "".join(
            pieces(name, vertices, sorted(e for u, v in edges for e in [(u, v), (v, u)]))
        )

    monkeypatch.setattr(limits, "MOST_EDGES", 60)
    assert read_content(doubled(60), name).graph.size() == 60
    forbid_building(monkeypatch)
    with pytest.raises(rectdual.InputError, match="60 edges"):
        read_content(doubled(61), name)
    if name != "neighbours.txt":
        with pytest.raises(rectdual.InputError, match="60 edges"):
            read_content(doubled(60), name, parallel=True)


def test_cells_are_counted_before_they_are_made(monkeypatch):
    monkeypatch.setattr(limits, "MOST_CELLS", 9)
    monkeypatch.setattr(limits, "MOST_VERTICES", 3)
    text = '# a, b\n0,1,"1",,\n1,0,1\n1,1,0,"", \n'
    assert read_content(text, "g.csv").graph.size() == 3
    forbid_building(monkeypatch)
    with pytest.raises(rectdual.InputError, match="9 cells"):
        read_content(text + "0", "g.csv")


TRICKY = {
    "names.txt": "Bed 1\nBed 2\nBed 3\nBed 4\nBed 1 -- Bed 2\nBed 3 -- Bed 4",
    "dashes.txt": "a-b\nb-a\na-c\nc-b\nc-a\n",
    "accents.txt": 'é a\ne\u0301 b\n"a" b\n',
    "areas.csv": "Hall,6\nBed,12\nBath,4\nStore,3\n",
    "header.csv": "Here,There,Cost\na,b,1\nb,c,2\nc,a,3\n",
    "total.csv": "From,To,Weight\na,b,1\nFrom,To,Weight\nb,c,2\nTotal,,3\n",
    "pairs.csv": "From,To,Adjacent\na,b,yes\nb,c,no\na,c,no\n",
    "notes.csv": 'From,To,Note\na,b,"see\nx,y\nz,w\n"\n',
    "rooms.csv": "Name,Area\nHall,6\nBed,12\nTotal,18\n",
    "comment.graphml": '<graphml><graph><node id="a"/><!-- <node id="b"/> --></graph></graphml>',
    "comment.dot": "graph {\na -- b\n/*\nc -- d\n*/\n}",
    "unseen.dot": "graph {\na -- b\nb -- c [style=invis]\n}",
    "group.mmd": "flowchart LR\nsubgraph g\na --- b\nend\ng --- a\n",
    "text.json": '{"nodes": [{"id": "\\"nodes\\": [{}, {}]", "pos": [0, 0]}], "edges": []}',
}


@pytest.mark.parametrize("name", SAMPLES | TRICKY)
def test_no_count_is_too_high(monkeypatch, name):
    text = (SAMPLES | TRICKY)[name]
    graph = read_content(text, name, index=0).graph
    # The checks in these readers count what is listed, groups and repeats too.
    for reader in ("collector", "edge_list", "node_link", "graphs.dot", "graphs.mermaid"):
        monkeypatch.setattr(f"rectdual._reading.{reader}.check_counts", lambda *_, **__: None)
    monkeypatch.setattr(limits, "MOST_VERTICES", len(graph))
    monkeypatch.setattr(limits, "MOST_EDGES", graph.size())
    assert list(read_content(text, name, index=0).graph.edges) == list(graph.edges)


@pytest.mark.parametrize("text", ["", "[{", "]]", '"[', "\\", '\\"]', "é["])
def test_brackets_in_strings_do_not_count_towards_the_depth_of_json(text):
    value = text
    for _ in range(2 * limits.DEEPEST):
        value = [text, value, text]
    assert limits.load_json(json.dumps(value, ensure_ascii=False)) == value
    with pytest.raises(rectdual.InputError, match="nested"):
        limits.load_json(json.dumps([text, value], ensure_ascii=False))
