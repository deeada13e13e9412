"""`rectdual site` writes over an earlier site, and over nothing else."""

import json

import pytest

from rectdual._cli import main
from rectdual._site import building
from rectdual._site.offline import LIST
from tests.support.documentation import write


def listing(*names):
    return json.dumps({"format": "rectdual-site", "files": dict.fromkeys(names, "")})


def files_in(folder):
    files = (file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_text() for file in files}


@pytest.fixture
def site(tmp_path, monkeypatch):
    files = {LIST: listing("index.html", "app/2/a.js"), "index.html": "new", "app/2/a.js": "new"}
    write(tmp_path / "built", files)
    monkeypatch.setattr(building, "built_site", lambda: tmp_path / "built")
    return files


def test_a_new_version_takes_the_place_of_the_old_and_the_rest_stays(site, tmp_path):
    own = {"CNAME": "example.org", ".git/HEAD": "main", "app/mine.txt": "mine"}
    old = listing("index.html", "app/1/a.js", "../beside.txt")
    write(tmp_path / "out", {**own, LIST: old, "index.html": "old", "app/1/a.js": "old"})
    write(tmp_path, {"beside.txt": ""})
    assert main(["site", str(tmp_path / "out")]) == 0
    assert files_in(tmp_path / "out") == own | site
    assert not (tmp_path / "out/app/1").exists()
    assert (tmp_path / "beside.txt").exists()


@pytest.mark.parametrize("own", [{}, {"CNAME": "example.org", ".nojekyll": ""}])
def test_a_new_folder_or_an_empty_branch_takes_it(site, own, tmp_path):
    write(tmp_path / "a/b", own)
    assert main(["site", str(tmp_path / "a/b")]) == 0
    assert files_in(tmp_path / "a/b") == own | site


@pytest.mark.parametrize(
    ("own", "target", "cause"),
    [
        ({"index.html": "mine"}, "", "holds index.html, and no site of rectdual"),
        ({LIST: "[1]"}, "", "holds app, and no site"),
        ({"notes": "mine"}, "notes", "is a file"),
        ({"notes": "mine"}, "notes/inside", "Cannot use"),
    ],
)
def test_someone_s_files_are_left_alone(site, own, target, cause, tmp_path, capsys):
    write(tmp_path / "out", own)
    assert main(["site", str(tmp_path / "out" / target)]) == 2
    assert cause in capsys.readouterr().err
    assert files_in(tmp_path / "out") == own


def test_a_missing_file_is_named_before_anything_is_served(site, tmp_path, capsys):
    assert main(["serve", str(tmp_path / "flat.csv")]) == 2
    assert "flat.csv: No such file" in capsys.readouterr().err
