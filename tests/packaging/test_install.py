"""The package, installed away from the checkout as a user would install it."""

import os
import shutil
import subprocess
import venv
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from rectdual._site.wheels import build_wheel, pinned_wheels
from tests.support.pdf import Pdf
from tools.environment import PIP
from tools.paths import PYTHON, ROOT, VENV

SCRIPTS = PYTHON.parent.relative_to(VENV)


def run(*command, cwd):
    # Git's variables, set inside a hook, would point git at the real repository.
    env = {k: v for k, v in os.environ.items() if not k.startswith(("GIT_", "PYTHONPATH"))}
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    return build_wheel(tmp_path_factory.mktemp("wheel"))


@pytest.fixture
def git_url(tmp_path):
    """A repository of the files as they are now, committed or not."""
    repository = tmp_path / "repository"
    junk = shutil.ignore_patterns(".git", ".venv", ".*cache", ".hypothesis", "dist", "node_modules")
    shutil.copytree(ROOT, repository, ignore=junk)
    settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"]
    git = ["git", *(word for setting in settings for word in ("-c", setting))]
    for step in (["init"], ["add", "."], ["commit", "--message=Snapshot"]):
        run(*git, *step, cwd=repository)
    return f"git+{repository.as_uri()}"


@pytest.mark.parametrize("source", ["wheel", "git_url"])
def test_the_installed_command_draws_a_plan(source, request, tmp_path):
    home = tmp_path / "environment"
    venv.create(home, symlinks=os.name != "nt")
    python = home / SCRIPTS / PYTHON.name
    # pip resolves the declared dependencies and build backend from these, with no network.
    pins = ("site", "command", "backend")
    folders = {file.parent for name in pins for file in pinned_wheels(name)}
    offline = ["--no-index", "--no-compile", *(f"--find-links={folder}" for folder in folders)]
    target = request.getfixturevalue(source)
    run(*PIP, "--python", python, "install", *offline, target, cwd=tmp_path)

    (tmp_path / "rooms.txt").write_text("a b\nb c\n")
    run(home / SCRIPTS / "rectdual", "dual", "rooms.txt", "-o", "plan.svg", cwd=tmp_path)

    rooms = ElementTree.parse(tmp_path / "plan.svg").findall(".//*[@data-room]")
    assert sorted(room.get("data-room") for room in rooms) == ["a", "b", "c"]
    run(home / SCRIPTS / "rectdual", "dual", "rooms.txt", "-o", "plan.pdf", cwd=tmp_path)
    assert sorted(Pdf(tmp_path / "plan.pdf").text.split()) == ["a", "b", "c"]
    assert home.name in run(python, "-c", "import rectdual; print(rectdual.__file__)", cwd=tmp_path)


def test_the_wheel_is_pure_python_and_holds_the_whole_package(wheel):
    with ZipFile(wheel) as archive:
        names = set(archive.namelist())
        [details] = (archive.read(name).decode() for name in names if name.endswith("/WHEEL"))
    assert wheel.name.endswith("-py3-none-any.whl")
    assert "Root-Is-Purelib: true" in details
    source = ROOT / "py"
    modules = {file.relative_to(source).as_posix() for file in source.rglob("*.py")}
    font = ("OFL.txt", "RectdualSans-Bold.ttf", "RectdualSans-Regular.ttf")
    data = {"rectdual/py.typed", *(f"rectdual/_pictures/font/{name}" for name in font)}
    assert {name for name in names if ".dist-info/" not in name} == modules | data


def test_the_same_source_gives_the_same_wheel(wheel, tmp_path):
    assert build_wheel(tmp_path).read_bytes() == wheel.read_bytes()
