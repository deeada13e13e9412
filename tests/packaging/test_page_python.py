"""The trimmed and compiled Python that the site carries."""

import base64
import csv
import gzip
import hashlib
import json
import re
import subprocess
import sys
from collections import Counter

import pytest

from rectdual._site import node
from rectdual._site.bytecode import Archive
from rectdual._site.trimming import trimmed_fonttools, trimmed_networkx, trimmed_stdlib
from rectdual._site.wheels import own_wheel, pinned_wheels
from tests.browser.hosting import built_site

TOP_LEVEL_IMPORT = re.compile(rb"^(?:import|from) ([\w.]+)", re.MULTILINE)


@pytest.fixture(scope="module")
def wheels():
    return {wheel.name.partition("-")[0]: Archive.read(wheel) for wheel in pinned_wheels()}


def unpack(archive, folder):
    for path, content in archive.files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content)


def test_no_module_imports_one_that_was_trimmed_away(wheels):
    whole = Archive.read(node.site_modules() / "pyodide/python_stdlib.zip")
    kept = trimmed_stdlib(whole)
    gone = {
        path.removesuffix(".py").removesuffix("/__init__").replace("/", ".").encode()
        for path in {*whole.sources} - {*kept.sources}
    }
    assert b"pydoc" in gone
    wheels = wheels | {"fonttools": trimmed_fonttools(wheels["fonttools"])}
    # Its own trimming takes nearly all of networkx, and the browser tests run the rest.
    for archive in [kept, *(wheel for name, wheel in wheels.items() if name != "networkx")]:
        for path in archive.sources:
            assert gone.isdisjoint(TOP_LEVEL_IMPORT.findall(archive.files[path])), path


def test_networkx_keeps_what_a_source_can_reach_and_loads_it_late(wheels, tmp_path):
    source = """
import sys
import networkx as nx
from networkx.algorithms.matching import is_matching
assert "networkx.algorithms.flow" not in sys.modules
graph = nx.hypercube_graph(3)
nx.set_edge_attributes(graph, 1, "capacity")
assert nx.maximum_flow_value(graph, (0, 0, 0), (1, 1, 1)) == 3
assert nx.bipartite.is_bipartite(graph) and is_matching(graph, set())
assert not hasattr(nx, "pagerank")
"""
    trimmed = trimmed_networkx(wheels["networkx"], Archive("user", {"user.py": source.encode()}))
    unpack(trimmed, tmp_path)
    subprocess.run([sys.executable, "-S", "-c", source], cwd=tmp_path, check=True)


def test_what_is_left_of_fonttools_writes_the_same_pdf(wheels, tmp_path):
    """It takes a table whose module is missing for plain bytes, and says nothing."""
    (tmp_path / "g.txt").write_text("Küche Спальня", encoding="utf-8")
    command = [sys.executable, "-m", "rectdual", "dual", "g.txt", "-o"]
    subprocess.run([*command, "whole.pdf"], cwd=tmp_path, check=True)
    unpack(trimmed_fonttools(wheels["fonttools"]), tmp_path)
    subprocess.run([*command, "trimmed.pdf"], cwd=tmp_path, check=True)
    assert (tmp_path / "trimmed.pdf").read_bytes() == (tmp_path / "whole.pdf").read_bytes()


def test_the_font_comes_only_with_the_libraries_for_pdf(tmp_path_factory):
    built = map(Archive.read, built_site(tmp_path_factory).glob("runtime/*/*.whl"))
    carriers = {wheel.name for wheel in built for name in wheel.files if name.endswith(".ttf")}
    assert [name.partition("-")[0] for name in carriers] == ["fonttools"]


def test_the_start_and_the_parts_hold_each_module_once(wheels, tmp_path_factory, tmp_path):
    runtime = built_site(tmp_path_factory) / "runtime"
    manifest = json.loads((runtime / "manifest.json").read_bytes())
    core = tmp_path / "core.zip"
    core.write_bytes(gzip.decompress((runtime / manifest["stdlib"]["path"]).read_bytes()))
    assets = [manifest["micropip"], *manifest["wheels"], *manifest["parts"]]
    files = [core, *(runtime / asset["path"] for asset in assets)]
    held = Counter(name for file in files for name in Archive.read(file).files)
    stdlib = trimmed_stdlib(Archive.read(node.site_modules() / "pyodide/python_stdlib.zip"))
    for whole in (
        stdlib,
        Archive.read(own_wheel(tmp_path)),
        wheels["micropip"],
        wheels["svgwrite"],
    ):
        assert {held[f"{source}c"] for source in whole.sources} == {1}


def test_the_wheels_of_the_start_hold_no_data_which_a_snapshot_would_lack(tmp_path_factory):
    runtime = built_site(tmp_path_factory) / "runtime"
    wheels = json.loads((runtime / "manifest.json").read_bytes())["wheels"]
    names = [name for wheel in wheels for name in Archive.read(runtime / wheel["path"]).files]
    data = [name for name in names if not name.endswith(".pyc") and ".dist-info/" not in name]
    assert data == ["rectdual/_pictures/font/OFL.txt", "rectdual/py.typed"]


def test_networkx_is_trimmed_by_its_own_names_whichever_is_installed(wheels):
    files = dict(wheels["networkx"].files)
    files["networkx/__init__.py"] += b"from networkx.novelty import novel\n"
    files["networkx/novelty.py"] = b"def novel(): pass"
    user = Archive("user", {"user.py": b"import networkx as nx; nx.novel()"})
    trimmed = trimmed_networkx(Archive("networkx-99-py3-none-any.whl", files), user)
    assert "networkx/novelty.py" in trimmed.files


def test_the_wheels_hold_bytecode_and_a_true_record(tmp_path_factory):
    files = list(built_site(tmp_path_factory).glob("runtime/*/*.whl"))
    assert len(files) == len(pinned_wheels()) + 1
    for wheel in map(Archive.read, files):
        assert wheel.sources == []
        [record] = (name for name in wheel.files if name.endswith(".dist-info/RECORD"))
        listed = {row[0]: row[1] for row in csv.reader(wheel.files[record].decode().splitlines())}
        assert listed.keys() == wheel.files.keys()
        for name in listed.keys() - {record}:
            digest = base64.urlsafe_b64decode(listed[name].removeprefix("sha256=") + "=")
            assert digest == hashlib.sha256(wheel.files[name]).digest()
