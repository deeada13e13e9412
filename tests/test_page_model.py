"""The page's unit tests, which need Node but no browser."""

import subprocess

import pytest

from rectdual._site import node
from tools.paths import WEB


@pytest.mark.parametrize("name", sorted(file.name for file in WEB.glob("tests/*.test.js")))
def test_under_node(name):
    command = [node.executable(), "--test", f"tests/{name}"]
    run = subprocess.run(command, cwd=WEB, capture_output=True, encoding="utf-8", check=False)
    assert run.returncode == 0, run.stdout + run.stderr
