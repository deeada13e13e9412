"""How near a cartogram comes to its map, judged by geometry alone."""

import math
from random import Random

import networkx as nx
import pytest

import rectdual
from rectdual._floorplans.mapping import as_mapped
from rectdual._model.positions import squared_distance
from rectdual._model.shapes import box_polygon
from rectdual._sizing import maps
from rectdual._sizing.fit import easing
from rectdual._sizing.fit.contacts import contacts_in
from rectdual._sizing.fit.outlines import Outlines
from tests.support import geometry, graphs
from tests.support.maps import centres, figures, random_country


@pytest.mark.slow
@pytest.mark.parametrize("name", ["us-states", "europe", "country"])
def test_a_map_meets_the_stated_figures(name):
    if name == "country":
        graph = random_country(70, seed=1)
    else:
        graph = rectdual.read(graphs.DATA / f"{name}.json")
    if name == "europe":
        graph = graphs.with_random_areas(graph, 0, 100)
    plan = rectdual.cartogram(graph)
    geometry.check_plan(graph, plan)
    assert plan.extra == ()
    found = figures(graph, plan)
    assert found["error"] <= 0.01
    assert found["order"] >= 0.9
    assert found["bearing"] <= 20
    assert found["slivers"] <= 0.1
    assert found["bent"] <= 0.2


@pytest.mark.parametrize("seed", range(40))
def test_any_graph_gets_just_its_borders_however_short_the_search(seed, monkeypatch):
    monkeypatch.setattr(easing, "_MOST_STEPS", 250)
    rng = Random(seed)
    count = rng.choice([1, 2, 3, 6, 12, 30])
    graph = rng.choice(
        [
            nx.gnm_random_graph(count, rng.randrange(2 * count + 1), seed),
            graphs.random_triangulation(count + 3, seed),
            random_country(count + 5, seed),
        ]
    )
    if seed % 3 == 0:  # Places that cross, and that coincide.
        nx.set_node_attributes(
            graph, {v: (rng.randrange(4), rng.randrange(3)) for v in graph}, "pos"
        )
    spread = rng.choice([1, 10, 1e3, 1e7])
    nx.set_node_attributes(graph, {v: spread ** rng.random() for v in graph}, "area")
    plan = rectdual.cartogram(graph)
    geometry.check_plan(graph, plan)
    assert plan.extra == ()
    assert bool(plan.missing) != nx.is_planar(graph)


def test_islands_lie_off_their_own_coasts_and_far_ones_are_drawn_in():
    graph = nx.grid_2d_graph(3, 3)
    nx.set_node_attributes(graph, {v: v for v in graph}, "pos")
    islands = {"north": (1, 3.2), "west": (-1.2, 1), "far south-east": (60, -58)}
    graph.add_nodes_from((name, {"pos": place}) for name, place in islands.items())
    nx.set_node_attributes(graph, 1, "area")
    drawn = centres(rectdual.cartogram(graph))
    for name, (x, y) in islands.items():
        dx, dy = (a - b for a, b in zip(drawn[name], drawn[1, 1], strict=True))
        assert math.atan2(dy, dx) % math.tau == pytest.approx(
            math.atan2(y - 1, x - 1) % math.tau, abs=0.3
        )
        assert 2 < math.hypot(dx, dy) < 7


def test_a_region_that_curls_round_another_does_not_shut_it_in():
    """The centre of Norway is south of Finland's, as seen from Russia, but it passes north."""
    norway, sweden, finland, russia, estonia = range(5)
    places = [(92, 645), (107, 628), (169, 646), (640, 617), (165, 586)]
    edges = [(norway, sweden), (norway, finland), (sweden, finland)]
    edges += [(norway, russia), (finland, russia), (russia, estonia)]
    plane, _ = as_mapped(edges, places)
    plane.check()
    faces = [set(plane.tails(face)) for face in plane.faces()[0]]
    assert {norway, sweden, finland} in faces
    assert {norway, finland, russia} in faces
    assert set(range(5)) in faces


def test_two_neighbours_in_one_direction_leave_no_room_for_a_third_between_them():
    israel, palestine, jordan, syria, lebanon, egypt = range(6)
    places = [(571, 255), (572, 256), (576, 254), (581, 265), (573, 262), (550, 240)]
    edges = [(israel, v) for v in range(1, 6)]
    edges += [(palestine, jordan), (jordan, syria), (syria, lebanon)]
    plane, outer = as_mapped(edges, places)
    assert set(plane.tails(plane.face(outer))) == {israel, jordan, syria, lebanon, egypt}


def test_a_turn_leaves_alone_the_contacts_behind_it_on_the_same_side():
    """Region 0 lies over the three others, and its contact with the last turns to its east."""
    boxes = [(0, 1, 3, 2), (0, 0, 1, 1), (1, 0, 2, 1), (2, 0, 3, 1)]
    rooms = list(map(box_polygon, boxes))
    outlines = Outlines(rooms)
    places = outlines.places(rooms, (0, 0, 0, 0))
    before = contacts_in(rooms, outlines, places, lambda *_: False)
    (h,) = (h for h in before.between_rooms() if before.pair(h) == (0, 3))
    after = before.turned(h, 1, places)
    turned = {before.pair(g) for g in before.between_rooms() if before.side[g] != after.side[g]}
    assert turned == {(0, 3)}


def test_the_scan_for_near_regions_finds_what_comparing_all_would():
    rng = Random(0)
    sketch = [(rng.randrange(12), rng.randrange(40)) for _ in range(200)]
    by_x = sorted((point, v) for v, point in enumerate(sketch))
    for start, (point, _) in enumerate(by_x):
        every = sorted((squared_distance(point, other), w) for w, other in enumerate(sketch))
        assert maps._nearest(by_x, start) == every[: maps._NEAREST]
