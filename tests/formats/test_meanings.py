"""What the words, marks and numbers of a table mean, in several languages."""

import networkx as nx
import pytest

from rectdual import InputError
from rectdual._reading.files import read_content
from rectdual._writing.edge_tables import edge_csv


def read(text):
    return read_content(text, "table.csv")


def pairs(listed):
    return sorted("".join(sorted(pair)) for pair in listed)


def relations(graph):
    return pairs(graph.edges()), pairs(graph.graph.get("apart", ()))


def areas(text):
    return dict(read(text).graph.nodes(data="area"))


def matrix(ab, ac, bc):
    return f";P;Q;R\nP;;{ab};{ac}\nQ;;;{bc}\nR;;;\n"


@pytest.mark.parametrize(
    ("header", "must", "should", "avoid"),
    [
        ("From;To;Relation", "must", "should", "avoid"),
        ("Raum 1;Raum 2;Beziehung", "zwingend", "erwünscht", "getrennt"),
        ("Pièce A;Pièce B;Lien", "obligatoire", "souhaitable", "à éviter"),
        ("Origen;Destino;Relación", "necesaria", "deseable", "evitar"),
        ("Da;A;Relazione", "obbligatoria", "preferibile", "da evitare"),
        ("Ambiente 1;Ambiente 2;Relação", "essencial", "desejável", "indesejável"),
        ("Van;Naar;Relatie", "verplicht", "gewenst", "vermijden"),
        ("Source;Target;Weight", "3", "1", "-2"),
        ("Source;Target;Xyzzy", "must", "should", "must not touch"),
    ],
)
def test_must_should_and_avoid(header, must, should, avoid):
    graph = read(f"{header}\nP;Q;{must}\nP;R;{should}\nQ;R;{avoid}").graph
    assert relations(graph) == (["PQ", "PR"], ["QR"])
    assert graph["P"]["Q"]["weight"] > graph["P"]["R"]["weight"]


@pytest.mark.parametrize(
    ("marks", "edges", "apart"),
    [
        (("x", "x", ""), ["PQ", "PR"], []),
        (("✓", "x", "✓"), ["PQ", "QR"], []),
        (("ja", "nein", "ja"), ["PQ", "QR"], []),
        (("3", "1", "x"), ["PQ", "PR"], ["QR"]),
        (("●", "○", "x"), ["PQ", "PR"], ["QR"]),
        (("2", "0", "-1"), ["PQ"], ["QR"]),
        (("A", "I", "X"), ["PQ", "PR"], ["QR"]),
        (("E", "O", "U"), ["PQ"], []),
    ],
)
def test_a_mark_is_read_by_the_company_that_it_keeps(marks, edges, apart):
    assert relations(read(matrix(*marks)).graph) == (edges, apart)


def test_a_legend_overrules_what_a_mark_usually_means():
    legend = "\n○ = must touch\n● = keep apart\n"
    assert relations(read(matrix("○", "○", "●") + legend).graph) == (["PQ", "PR"], ["QR"])


@pytest.mark.parametrize(
    "total",
    ["Total;;13", ";Summe;13", "Sous-total;;13", "Totale piano;;13", "Totaal;;13", ";;13"],
)
def test_a_total_in_any_column_is_no_room(total):
    reading = read(f"No.;Name;Area\n1;Hall;4\n2;Bath;9\n{total}")
    assert list(reading.graph) == ["Hall", "Bath"]
    assert "Left out the total in row 4." in reading.notes


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Room;Qty;Area\nBed;2;12\nHall;1;5", {"Bed 1": 12, "Bed 2": 12, "Hall": 5}),
        ("Room;Qty;Total area\nBed;2;24\nHall;1;5", {"Bed 1": 12, "Bed 2": 12, "Hall": 5}),
        ("Name;Area\nCafé;1\nCafe\u0301;2", {"Café 1": 1, "Café 2": 2}),
        ("Room;Name;Area\n007;WC;1\n008;WC;2", {"WC 007": 1, "WC 008": 2}),
        ("Raum;Breite;Länge\nBad;2;3,5\nFlur;1;4", {"Bad": 7, "Flur": 4}),
        ("Room;Size\nBed;3 x 4\nHall;2×1,5", {"Bed": 12, "Hall": 3}),
        ("Room;Size\nBed;3000 x 4000\nHall;2000 x 1500", {"Bed": 12, "Hall": 3}),
        ("Room;Size\nBed;10'6\" x 12'\nHall;4' x 5'", {"Bed": 126, "Hall": 20}),
        ("Room;Area\n;m²\nBed;12\nHall;5", {"Bed": 12, "Hall": 5}),
        ("Name;Area (m²);Area (ft²)\nBed;10;108", {"Bed": 10}),
    ],
)
def test_counts_namesakes_and_sizes(text, expected):
    assert areas(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "Region;Neighbours\nP;Q, R\nQ;P\nR;P\nS;NULL",
        "Region;Neighbours\nP;['Q', 'R']\nQ;['P']\nR;['P']\nS;[]",
        "Land;Nachbar 1;Nachbar 2\nP;Q;R\nQ;P;\nR;P;\nS;k.A.;",
        "year;src_name;nbr_name;length\n2020;P;Q;3\n2020;Q;P;3\n2020;P;R;1\n2020;S;NA;",
    ],
)
def test_a_blank_is_nobodys_neighbour(text):
    graph = read(text).graph
    assert (sorted(graph), pairs(graph.edges())) == (list("PQRS"), ["PQ", "PR"])


def test_rooms_listed_under_door_to_get_doors_and_other_neighbours_do_not():
    graph = read("Room;Door to;Adjacent to\nBed;;Bath, Hall\nHall;Bed, Bath;\nBath;;").graph
    doors = {frozenset(pair): door for *pair, door in graph.edges(data="door")}
    assert doors == {
        frozenset({"Hall", "Bed"}): True,
        frozenset({"Hall", "Bath"}): True,
        frozenset({"Bed", "Bath"}): None,
    }


@pytest.mark.parametrize("outside", ["", "---", "Outside", "N/A"])
def test_a_door_with_one_room_is_an_entrance(outside):
    reading = read(f"Door no.;From;To;Width\nD1;{outside};Hall;1000\nD2;Hall;Bed;800")
    assert dict(reading.graph.nodes(data="entrance")) == {"Hall": True, "Bed": None}
    assert list(reading.graph.edges(data="door")) == [("Hall", "Bed", 0.8)]
    assert "millimetres" in " ".join(reading.notes)


def test_names_that_look_like_blanks_survive_a_round_trip():
    graph = nx.star_graph(["Hall", "NULL", "-", "None", "?", "NA"])
    assert nx.utils.graphs_equal(read(edge_csv(graph)[0]).graph, graph)


def test_writing_a_weight_that_reads_as_no_edge_is_noted():
    assert "zero or less" in " ".join(edge_csv(nx.Graph([("a", "b", {"weight": 0})]))[1])


def counted(count):
    return f"Raum;Anzahl;Fläche\nFlur;1;6\nWC;1;2\nBad;{count};4"


@pytest.mark.parametrize("count", ["2", "2,0", "2E+00", "２", "x2", "2 Stk."])
def test_a_count_is_spelt_as_any_number_is(count):
    assert areas(counted(count)) == {"Flur": 6, "WC": 2, "Bad 1": 4, "Bad 2": 4}


@pytest.mark.parametrize("count", ["2,5", "-2", "1.000", "2-3", "1e999"])
def test_a_count_that_is_not_plainly_whole_is_refused(count):
    with pytest.raises(InputError, match="whole number"):
        read(counted(count))


def test_a_row_of_units_may_have_only_dashes():
    assert areas("Raum;Anzahl;Fläche\n;-;\nBad;1;4") == {"Bad": 4}
