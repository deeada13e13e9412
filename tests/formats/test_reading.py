import json
import pickle
import re
import sys
from pathlib import Path

import networkx as nx
import pytest

import rectdual
from rectdual._reading import limits
from rectdual._reading.collector import ManyGraphs, MissingPackage, require
from rectdual._reading.files import read_content
from rectdual._writing.edge_tables import edge_list_text


@pytest.fixture
def read(tmp_path):
    def read_bytes(content, name="graph.txt", **options):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return rectdual.read(path, **options)

    return read_bytes


@pytest.mark.parametrize(
    ("line", "names"),
    [
        ("a b", ("a", "b")),
        ("  a   b  # a comment", ("a", "b")),
        ("Bed 1 -- Living room", ("Bed 1", "Living room")),
        ("a--b", ("a", "b")),
        ("Bed 1 - Hall", ("Bed 1", "Hall")),
        ("Bed 1,Hall,", ("Bed 1", "Hall")),
        ("Bed 1\tHall", ("Bed 1", "Hall")),
        ("Bed 1;Hall", ("Bed 1", "Hall")),
        ("Washington, D.C. -- Maryland", ("Washington, D.C.", "Maryland")),
        ("R&amp;D,\tHall - East", ("R&amp;D", "Hall - East")),
        ("a b;", ("a", "b")),
        ("a b {}", ("a", "b")),
        ("Baden-Baden C#", ("Baden-Baden", "C#")),
        ('"a, b" "#1 \\"x\\"\\n"', ("a, b", '#1 "x"\n')),
        ("厨房 Küche", ("厨房", "Küche")),
    ],
)
@pytest.mark.filterwarnings("ignore:.*read as one name")
def test_ways_to_write_an_edge(read, line, names):
    assert list(read(line).edges) == [names]


def test_both_ways_to_store_an_accent_are_one_name(read):
    assert list(read("K\u00fcche a\nKu\u0308che b")) == ["K\u00fcche", "a", "b"]


@pytest.mark.parametrize(
    "names", [["from", "To"], ["a b", "#c", 'd"', "e--f", "g\nh", "\\", "\ud800", ""]]
)
def test_a_written_edge_list_reads_back(read, names):
    graph = nx.path_graph(names)
    graph.add_node("lone one")
    assert nx.utils.graphs_equal(read(edge_list_text(graph)), graph)


def test_a_lone_name_is_a_vertex(read):
    assert list(read('a\n\n"Bed 1"\nBed 2,\n')) == ["a", "Bed 1", "Bed 2"]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "utf-16-le", "utf-16-be", "utf-32-be"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(read, encoding, line_end):
    graph = read(f"Küche Bad{line_end}Bad Flur{line_end}".encode(encoding))
    assert list(graph.edges) == [("Küche", "Bad"), ("Bad", "Flur")]


@pytest.mark.parametrize(
    ("content", "note", "edge"),
    [
        ("a b\nb a", "more than once count once: b – a", ("a", "b")),
        ("a b\na a", "to itself were left out, at a", ("a", "b")),
        ("a -> b", "direction", ("a", "b")),
        ("Source Target\na b", "header", ("a", "b")),
        ("Küche b".encode("cp1252"), "Windows-1252", ("Küche", "b")),
    ],
)
def test_what_is_changed_is_noted(read, content, note, edge):
    with pytest.warns(UserWarning, match=note):
        assert list(read(content).edges) == [edge]


@pytest.mark.parametrize("key", ["edges", "links"])
def test_node_link_json_keeps_ids_and_attributes(read, key):
    graph = nx.Graph(name="flat")
    graph.add_node((0, 1), pos=[1.5, 2], label="Hall", own={"a": [1]})
    graph.add_edges_from([((0, 1), 7, {"door": True}), (7, "7", {})])
    again = read(json.dumps(nx.node_link_data(graph, edges=key)))
    assert type(again) is nx.Graph
    assert nx.utils.graphs_equal(again, graph)


def test_parallel_edges_are_kept_where_they_are_meant(read):
    text = json.dumps(nx.node_link_data(nx.MultiGraph([(1, 2), (2, 1)]), edges="edges"))
    assert read(text).number_of_edges(1, 2) == 2
    assert read("a b\nb a", parallel=True).number_of_edges("a", "b") == 2


def test_a_position_that_is_not_finite_is_left_out_with_a_note(read):
    with pytest.warns(UserWarning, match="pos of a"):
        graph = read('{"nodes": [{"id": "a", "pos": [NaN, 1]}], "edges": []}')
    assert graph.nodes["a"] == {}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("a b\na b c", "Line 2 has 3 names"),
        ("ü a\n".encode() + b"\xfc b", "Line 2 is not valid UTF-8"),
        ('a "b', "Line 1 has a quotation mark"),
        (b"\x89PNG\r\n\x1a\n\0\0", "not a text file"),
        ("*Vertices 2\n1 a\n2 b", "Pajek"),
        ("1 Hall\n2 Bath\n#\n1 2", "TGF"),
        ("# nothing\n", "no vertices"),
        ("Кухня Зал".encode("cp1251"), "Line 1 is not valid UTF-8"),
        (b"a b\nc\x1b[0m d", "Line 2 has the control character U.001B"),
        (b"\xff\xfea\0\n\0\0\xd8b\0", "UTF-16, but line 2 is damaged"),
        (b'<?xml version="1.0" encoding="rot13"?><a/>', "declares the encoding rot13"),
        ('{"nodes": [\n{"id": 1},]', "line 2, column"),
        ('{"a": 1}', "not a graph"),
        ('{"nodes": []}', 'no "edges"'),
        ('{"nodes": [1], "edges": []}', 'Item 1 of "nodes"'),
        ('{"nodes": [{}], "edges": []}', 'Node 1 has no "id"'),
        ('{"nodes": [{"id": null}], "edges": []}', "text or a number"),
        ('{"nodes": [{"id": 1}, {"id": 1}], "edges": []}', "Node 2 has the id 1"),
        ('{"nodes": [{"id": 1, "pos": "x"}], "edges": []}', "position of 1"),
        ('{"nodes": [{"id": 1}], "edges": [{"source": 1, "target": 2}]}', "Edge 1 ends at 2"),
        ('{"format": "rectdual-plan"}', "holds a result"),
        ('{"format": "rectdual-graph", "version": 2}', "newer rectdual"),
        ('{"format": "rectdual-graph", "version": "1"}', "as a plain number"),
        pytest.param("[" * 100_000, "nested", id="deep"),
    ],
)
def test_errors_name_the_file_and_the_cause(read, content, cause):
    with pytest.raises(rectdual.InputError, match=f"graph.txt: .*{cause}"):
        read(content)


def test_a_missing_file_is_an_input_error(tmp_path):
    with pytest.raises(rectdual.InputError, match="No such file"):
        rectdual.read(tmp_path / "absent.json")


def test_a_declared_xml_encoding_is_believed(read):
    text = '<?xml version="1.0" encoding="windows-1251"?><graphml><graph><node id="Кухня"/>'
    assert list(read((text + "</graph></graphml>").encode("cp1251"))) == ["Кухня"]


@pytest.mark.parametrize(
    ("limit", "cause"),
    [("MOST_BYTES", "larger than"), ("MOST_VERTICES", "2 vertices"), ("MOST_EDGES", "2 edges")],
)
@pytest.mark.parametrize("text", ["a b\nb c\nc a", "From,To\na,b\nb,c\nc,a", "0 1 1\n1 0 1\n1 1 0"])
def test_what_is_past_a_limit_is_refused(read, monkeypatch, limit, cause, text):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(rectdual.InputError, match=f"graph.txt: .*{cause}"):
        read(text)


def test_an_index_chooses_among_many_graphs(read):
    assert len(read("A_\nBw\n", "two.g6", index=1)) == 3
    with pytest.raises(ManyGraphs, match=r"two\.g6: The file holds 2 graphs") as caught:
        read("A_\nBw\n", "two.g6")
    again = pickle.loads(pickle.dumps(caught.value))
    assert (str(again), again.choices[1]["edges"]) == (str(caught.value), 3)
    for index, cause in [(1, "no graph with the index 1"), (-1, "index -1"), ("0", "whole number")]:
        with pytest.raises(rectdual.InputError, match=cause):
            read("a b", index=index)


def test_a_missing_package_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(MissingPackage, match="pip install openpyxl"):
        require("openpyxl")


def test_a_table_of_rooms_is_merged_by_name(read, tmp_path):
    rooms = tmp_path / "rooms.csv"
    rooms.write_text("Room;Area (sq ft)\nHALL;100\nStore;50\n")
    nodes = [{"id": 1, "label": "Hall"}, {"id": 2}]
    flat = json.dumps({"graph": {"units": "m"}, "nodes": nodes, "edges": []})
    with pytest.warns(UserWarning, match=".") as notes:
        graph = read(flat, rooms=rooms)
    assert dict(graph.nodes(data="area")) == {1: 9.2903, 2: None, "Store": 4.64515}
    assert re.search("no row for 2.*added: Store", " ".join(str(n.message) for n in notes))
    for text, cause in [("Name,Area\nx,1", "names none"), ("a,b", "no table of rooms")]:
        rooms.write_text(text)
        with pytest.raises(rectdual.InputError, match=f"rooms.csv: .*{cause}"):
            read("a b", rooms=rooms)


def test_the_examples_in_the_manual_are_read_by_their_content():
    names = ("formats.md", "graph-files.md", "tables.md")
    pages = (Path(__file__).parents[2] / "docs" / page for page in names)
    manual = "".join(page.read_text(encoding="utf-8") for page in pages)
    examples = re.findall(r"(?ms)^```(?!py)\w+\n(.*?)^```", manual)
    assert len(examples) >= 14
    for example in examples:
        reading = read_content(example, "")
        shape = nx.empty_graph(3) if reading.rooms_only else nx.path_graph(3)
        assert nx.is_isomorphic(reading.graph, shape), example
