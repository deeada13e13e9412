"""The package, installed away from the checkout as a user would install it."""

import os
import shutil
import subprocess
import sys
import venv
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from rectdual._site.cache import kept
from rectdual._site.offline import LIST
from rectdual._site.paths import CACHE
from rectdual._site.wheels import pinned_wheels
from tests.browser.hosting import built_site
from tests.support.pdf import Pdf
from tools.environment import PIP
from tools.paths import PYTHON, REQUIREMENTS, ROOT, VENV

SCRIPTS = PYTHON.parent.relative_to(VENV)


def run(*command, cwd, code=0, **variables):
    # Git's variables, set inside a hook, would point git at the real repository.
    env = {k: v for k, v in os.environ.items() if not k.startswith(("GIT_", "PYTHONPATH"))}
    env.update((name, str(value)) for name, value in variables.items())
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, check=False)
    assert done.returncode == code, done.stdout + done.stderr
    return done.stdout + done.stderr


def build_wheel(folder):
    run(PYTHON, "-m", "hatchling", "build", "--target=wheel", f"--directory={folder}", cwd=ROOT)
    return next(folder.glob("rectdual-*.whl"))


def installed(target, folder):
    """The command in a new environment. pip resolves what is declared, from the pinned versions."""
    pins = [REQUIREMENTS / f"{name}.txt" for name in ("build", "backend", "command")]

    def download(wheels):
        lists = (f"--requirement={file}" for file in pins)
        run(*PIP, "download", f"--dest={wheels}", *lists, "pip", cwd=ROOT)

    links = kept("for-tests", [*pins, sys.version], download)
    home = folder / "environment"
    venv.create(home, symlinks=os.name != "nt")
    offline = ["--no-index", "--no-compile", f"--find-links={links}"]
    run(*PIP, "--python", home / SCRIPTS / PYTHON.name, "install", *offline, target, cwd=folder)
    return home / SCRIPTS / "rectdual"


def no_network(folder):
    """Variables with which pip and npm find nothing, and rectdual has a cache of its own."""
    return {
        "RECTDUAL_CACHE": folder / "cache",
        "PIP_NO_INDEX": 1,
        "PIP_FIND_LINKS": folder / "links",
        "npm_config_offline": "true",
        "npm_config_cache": folder / "npm",
    }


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
    # After a name, older versions of pip want a host.
    return f"git+{repository.as_uri()}".replace("///", "//localhost/")


def test_the_installed_command_draws_a_plan_and_says_what_the_app_needs(wheel, tmp_path):
    command = installed(wheel, tmp_path)
    (tmp_path / "rooms.txt").write_text("a b\nb c\n")
    run(command, "dual", "rooms.txt", "-o", "plan.svg", cwd=tmp_path)

    rooms = ElementTree.parse(tmp_path / "plan.svg").findall(".//*[@data-room]")
    assert sorted(room.get("data-room") for room in rooms) == ["a", "b", "c"]
    run(command, "dual", "rooms.txt", "-o", "plan.pdf", cwd=tmp_path)
    assert sorted(Pdf(tmp_path / "plan.pdf").text.split()) == ["a", "b", "c"]
    where = "import rectdual; print(rectdual.__file__)"
    assert str(tmp_path) in run(command.with_name(PYTHON.name), "-c", where, cwd=tmp_path)
    for words in (["serve"], ["site", "public"]):
        assert 'pip install ".[site]"' in run(command, *words, cwd=tmp_path, code=2)


def test_the_extra_site_writes_the_app_that_a_checkout_builds(git_url, tmp_path, tmp_path_factory):
    command = installed(f"rectdual[site] @ {git_url}", tmp_path)
    shutil.rmtree(tmp_path / "repository")
    ours = built_site(tmp_path_factory)

    def write(code):
        return run(command, "site", "public", cwd=tmp_path, code=code, **no_network(tmp_path))

    assert "Could not fetch Pyodide 3" in write(2)
    shutil.copytree(CACHE / "from-npm", tmp_path / "cache/from-npm", dirs_exist_ok=True)
    assert "Could not fetch micropip 0" in write(2)

    shutil.copytree(pinned_wheels()[0].parent, tmp_path / "links")
    [forged] = (tmp_path / "links").glob("svgwrite-*")
    sound = forged.read_bytes()
    forged.write_bytes(sound + b"\0")
    assert "DO NOT MATCH THE HASHES" in write(2)
    assert not (tmp_path / "public").exists()

    forged.write_bytes(sound)
    assert "Wrote the site" in write(0)
    assert (tmp_path / "public" / LIST).read_text() == (ours / LIST).read_text()

    shutil.rmtree(tmp_path / "links")
    assert "Building" not in write(0)
    for file in (tmp_path / "cache").rglob("pyodide.asm.wasm"):
        file.write_bytes(b"damaged")
    assert "Could not fetch Pyodide 3" in write(2)


def test_the_wheel_is_pure_python_and_holds_the_whole_package(wheel):
    with ZipFile(wheel) as archive:
        names = set(archive.namelist())
        [details] = (archive.read(name).decode() for name in names if name.endswith("/WHEEL"))
    assert wheel.name.endswith("-py3-none-any.whl")
    assert "Root-Is-Purelib: true" in details
    source = ROOT / "py"
    files = (file for file in source.rglob("*.*") if file.suffix != ".pyc")
    own = {name for name in names if ".dist-info/" not in name and "/_site/sources/" not in name}
    assert own == {file.relative_to(source).as_posix() for file in files}
    assert not [name for name in names if "node_modules" in name or "/tests/" in name]


def test_the_same_source_gives_the_same_wheel(wheel, tmp_path):
    assert build_wheel(tmp_path).read_bytes() == wheel.read_bytes()
