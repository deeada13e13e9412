"""Imports run one way, down the rows that docs/architecture.md draws."""

import ast
from pathlib import Path

import rectdual

PACKAGE = Path(rectdual.__file__).parent
ROWS = [
    "__init__ __main__ mkdocs sphinx",
    "_cli",
    "_site",
    "_docsites",
    "_bridge",
    "_public",
    "_steps",
    "_api _sketching",
    "_writing",
    "_reading _pictures",
    "_sizing",
    "_floorplans",
    "_drawings",
    "_duals",
    "_plane",
    "_model",
]
DEPTH = {name: depth for depth, row in enumerate(ROWS) for name in row.split()}


def imported_by(source):
    """Every module that a source text may import, late and for type checkers too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "imports are absolute"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def reaches_up(own, source):
    for name in imported_by(source):
        package, *path = name.split(".")
        other = path[0] if path and path[0] in DEPTH else "_public"
        if package == "rectdual" and other != own and DEPTH[other] <= DEPTH[own]:
            return True
    return False


def modules():
    for path in sorted(PACKAGE.rglob("*.py")):
        yield path.relative_to(PACKAGE).with_suffix(""), path.read_text(encoding="utf-8")


def test_every_package_has_a_row():
    assert {name.parts[0] for name, _ in modules()} == set(DEPTH)


def test_only_a_result_reaches_up():
    upward = [name.as_posix() for name, source in modules() if reaches_up(name.parts[0], source)]
    assert upward == ["_model/result"]


def test_late_sideways_and_roundabout_imports_count():
    assert reaches_up("_plane", "def f():\n    from rectdual._duals.frame import Frame")
    assert reaches_up("_reading", "import rectdual._pictures.labels")
    assert reaches_up("_sizing", "from rectdual import floorplan")
    assert not reaches_up("_duals", "from rectdual._plane import graph")


def test_one_module_knows_svgwrite():
    users = [
        name
        for name, source in modules()
        if any(module.split(".")[0] == "svgwrite" for module in imported_by(source))
    ]
    assert len(users) == 1, users


def test_the_manual_draws_the_same_rows():
    manual = (Path(__file__).parents[1] / "docs" / "architecture.md").read_text(encoding="utf-8")
    picture = manual.split("```")[1].strip().splitlines()[1:]
    assert [line[:36].split() for line in picture] == [row.split() for row in ROWS]
