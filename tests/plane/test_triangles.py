"""Embeddings in which triangles are faces."""

import networkx as nx

from rectdual._plane.blocks import blocks_of, renumbered
from rectdual._plane.planarity import embed
from rectdual._plane.triangles import (
    embed_with_faces,
    triangles_of,
    triangular_faces,
    with_triangles_as_faces,
)
from tests.support import graphs


def test_forcing_the_doubtful_triangles_does_as_well_as_forcing_all():
    mended = 0
    for seed in range(400):
        graph = nx.convert_node_labels_to_integers(graphs.random_planar(6 + seed % 20, seed))
        for vertices, edges in map(renumbered, blocks_of(list(graph.edges))):
            triangles, plain = triangles_of(len(vertices), edges), embed(len(vertices), edges)
            if triangular_faces(plain) == set(triangles):
                continue
            plane = with_triangles_as_faces(plain, triangles)
            plane.check()
            is_possible = embed_with_faces(len(vertices), edges, triangles) is not None
            assert (triangular_faces(plane) == set(triangles)) == is_possible
            mended += is_possible
    assert mended > 20
