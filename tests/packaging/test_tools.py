"""build.py's server, cache, checks and choice of browser."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection

import pytest

from rectdual._site import cache, server
from rectdual._site.process import BuildError, run
from rectdual._site.server import listen
from tools import browsers, checks
from tools.checks import Check, run_checks


@pytest.mark.parametrize(
    ("name", "kind"),
    [("a.js", "text/javascript"), ("a.mjs", "text/javascript"), ("a.wasm", "application/wasm")],
)
def test_types_are_right_whatever_the_system_says(tmp_path, monkeypatch, name, kind):
    monkeypatch.setattr("mimetypes.guess_type", lambda *_: ("text/plain", None))
    (tmp_path / name).touch()
    with listen(tmp_path, 0) as site, ThreadPoolExecutor() as pool:
        assert site.server_address[0] == "127.0.0.1"
        pool.submit(site.handle_request)
        connection = HTTPConnection(*site.server_address)
        connection.request("GET", f"/{name}")
        assert connection.getresponse().headers.get_content_type() == kind
        connection.close()


def test_a_busy_port_is_passed_over_unless_it_was_asked_for(tmp_path, monkeypatch):
    with listen(tmp_path, 0) as first:
        busy = first.server_address[1]
        with pytest.raises(BuildError, match=f"Port {busy} is in use"):
            listen(tmp_path, busy)
        monkeypatch.setattr(server, "DEFAULT_PORT", busy)
        with listen(tmp_path, None) as second:
            assert second.url != first.url


def test_a_step_repeats_only_when_content_changes_or_it_failed(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "CACHE", tmp_path)
    source, stamp, runs = tmp_path / "source", tmp_path / "stamp", []

    def build(text):
        source.write_text(text)
        cache.once(stamp, [source], lambda: runs.append(text))

    def slow_step():
        time.sleep(0.05)  # lets the other builds catch up
        runs.append("x")

    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda _: cache.once(stamp, ["x"], slow_step), range(8)))
    for text in ("one", "one", "two"):
        build(text)
    assert runs == ["x", "one", "two"]

    with pytest.raises(ZeroDivisionError):
        cache.once(stamp, ["other"], lambda: 1 / 0)
    build("two")  # the failed step may have spoilt the output
    assert runs == ["x", "one", "two", "two"]


def test_a_kept_folder_is_replaced_whole_or_not_at_all(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "CACHE", tmp_path)

    def keep(name, key="a", version="1"):
        def fill(folder):
            (folder / name).write_text("sound")
            if name == "fails":
                raise BuildError(name)

        return cache.kept("store", [key], fill, version=version)

    def names(folder):
        return [file.name for file in folder.iterdir()]

    folder = keep("first")
    assert names(keep("of another", key="b")) == ["of another"]
    assert names(keep("unasked")) == ["first"]
    with pytest.raises(BuildError):
        keep("fails", version="2")
    assert names(folder) == ["first"]
    assert names(keep("second", version="2")) == ["second"]
    (folder / "second").write_text("damaged")
    assert names(keep("mended", version="2")) == ["mended"]


def test_one_failing_check_fails_the_run_and_the_rest_still_run(tmp_path, capsys):
    failing = Check("first", [sys.executable, "-c", "raise SystemExit(3)"])
    passing = Check("second", [sys.executable, "-c", "open('ran', 'w').close()"], tmp_path)
    assert run_checks([failing, passing]) == 1
    assert (tmp_path / "ran").exists()
    assert "Failed: first." in capsys.readouterr().out
    assert run_checks([passing]) == 0


def test_the_quick_run_is_broad_but_needs_no_browser():
    *linters, pytest_run = checks.quick(["--collect-only", "--quiet"])
    assert [check.name for check in linters] == [check.name for check in checks.linters()]
    listed = subprocess.run(pytest_run.command, capture_output=True, text=True, check=True).stdout
    assert all(f"tests/{part}/" in listed for part in ("duals", "sizing", "formats", "cli"))
    assert not [line for line in listed.splitlines() if line.startswith("tests/browser")]
    assert "test_the_whole_census" not in listed


def test_an_old_python_is_told_what_is_needed():
    pretend = "import runpy, sys; sys.version_info = (3, 9, 1)"
    script = f"{pretend}; runpy.run_path('build.py', run_name='__main__')"
    with pytest.raises(BuildError, match=r"needs Python 3\.11 or later, but this is Python 3\.9"):
        run([sys.executable, "-c", script], failure="")


@pytest.mark.skipif(os.name == "nt", reason="the stand-in browsers are shell scripts")
def test_a_browser_that_does_not_run_is_passed_over(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("CHROMIUM", raising=False)
    assert browsers.CHROMIUM.on_system() is None
    for name, status in (("chromium", 1), ("google-chrome", 0)):
        write_script(tmp_path / name, f"exit {status}")
    assert browsers.CHROMIUM.on_system() == str(tmp_path / "google-chrome")

    monkeypatch.setenv("CHROMIUM", "no-such-browser")
    with pytest.raises(BuildError, match="no-such-browser"):
        browsers.CHROMIUM.on_system()


@pytest.mark.skipif(os.name == "nt", reason="the stand-in installers are shell scripts")
@pytest.mark.parametrize(
    ("user", "offered", "used"),
    [
        ("root", "chromium firefox-esr", "update chromium firefox-esr"),
        ("root", "firefox", "update chromium firefox-esr firefox playwright"),
        ("sudoer", "chromium firefox-esr", "sudo update sudo chromium sudo firefox-esr"),
        ("guest", "chromium firefox-esr", "playwright"),
    ],
)
def test_missing_browsers_are_installed(tmp_path, monkeypatch, capsys, user, offered, used):
    log = tmp_path / "log"
    scripts = {
        "WebKitWebDriver": "exit 0",
        "Xvfb": "exit 0",
        "env": 'shift; exec "$@"',
        "apt-get": f"for last; do :; done; echo $last >>{log}; /bin/cp offered/$last .",
        "sudo": f'shift; [ $1 = true ] || echo sudo >>{log}; [ {user} = sudoer ] && "$@"',
        "python": f"echo $2 >>{log}",
    }
    (tmp_path / "offered").mkdir()
    for name, script in (scripts | {f"offered/{name}": "" for name in offered.split()}).items():
        write_script(tmp_path / name, script)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(tmp_path))
    for program in browsers.PROGRAMS:
        monkeypatch.delenv(program.variable, raising=False)
    monkeypatch.setattr(cache, "CACHE", tmp_path)
    monkeypatch.setattr(browsers, "PYTHON", tmp_path / "python")
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setattr(os, "geteuid", lambda: 0 if user == "root" else 1000)

    browsers.install_if_missing()
    assert log.read_text().split() == used.split()
    assert ("apt-get install firefox-esr" in capsys.readouterr().out) == (user == "guest")


def write_script(path, body):
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
