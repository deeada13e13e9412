"""PythonClient and its worker, without the page around them.

Pyodide takes seconds to start, so only the tests of how it fails have the real one.
"""

import threading

import pytest

from tests.browser.hosting import serving
from tests.browser.scripted_host import (
    HERE,
    OPEN_CLIENT,
    Host,
    answer,
    cut_off,
    missing,
    open_client,
    scrambled,
    start,
    truncated,
)


@pytest.fixture
def host(tmp_path, page):
    host = Host(tmp_path)
    with serving(host.folder, host.handler()) as host.url:
        open_client(page, host.url)
        yield host


def test_start_and_work_are_reported(page, host):
    assert page.evaluate("python.status") == "idle"
    assert start(page) == "ready"
    *loading, ready = page.evaluate("seen.splice(0)")
    fractions = [event["fraction"] for event in [*loading, ready]]
    assert fractions == sorted(fractions)
    assert (fractions[0], fractions[-1]) == (0, 1)
    assert {event["status"] for event in loading} == {"loading"}
    assert len({event["step"] for event in loading}) > 1

    before = page.evaluate("Date.now()")
    text = '</script> "Küche" 台所 🏠'
    assert page.evaluate("(text) => say(text)", text)["said"] == text
    began, ended = page.evaluate("seen")
    assert began["busy"] >= before
    assert ended["busy"] is None

    assert page.evaluate("python.request({do: 'babble'})")["status"] == "error"
    page.evaluate("python.start(), python.retry()")
    assert page.evaluate("say('same worker')")["history"] == [text, "same worker"]


def test_a_page_of_another_origin_or_from_disk_can_start_the_worker(page, host):
    with serving(host.folder) as other_origin:
        for address in (f"{other_origin}licenses.html", (host.folder / "licenses.html").as_uri()):
            page.goto(address)
            page.evaluate(OPEN_CLIENT, host.url)
            assert start(page) == "ready"
            assert page.evaluate("python.cancel(), say('again')")["history"] == ["again"]


def test_only_the_newest_request_on_a_channel_is_answered(page, host):
    early = page.evaluate("Promise.all([say('before start', 'x'), say('newer', 'x')])")
    assert early == [None, {"said": "newer", "history": ["newer"]}]

    replies = page.evaluate("""Promise.all([
      say("running", "x"), say("waiting", "x"), say("other", "y"),
      say("free 1"), say("free 2"), say("newest", "x"),
    ])""")
    said = [reply and reply["said"] for reply in replies]
    assert said == [None, None, "other", "free 1", "free 2", "newest"]
    assert replies[-1]["history"] == ["newer", "running", "other", "free 1", "free 2", "newest"]


def test_cancel_ends_endless_work_and_starts_afresh(page, host):
    page.evaluate("say('old worker')")
    page.evaluate("window.pending = [python.request({do: 'spin'}), say('queued')]; null")
    assert page.evaluate("python.busySince") is not None

    with page.workers[0].expect_event("close"):
        assert page.evaluate("python.cancel(), Promise.all(pending)") == [None, None]
    assert page.evaluate("python.busySince") is None
    assert page.evaluate("say('new worker')")["history"] == ["new worker"]


def test_cancel_during_start_up_drops_what_waited(page, host):
    replies = page.evaluate("Promise.all([say('dropped'), (python.cancel(), say('kept'))])")
    assert replies == [None, {"said": "kept", "history": ["kept"]}]


def test_a_dead_worker_fails_its_request_and_retry_runs_the_rest(page, host):
    host.deploy_python((HERE / "scripted_bridge.py").read_text())
    # A wrong type is no fault: some hosts know nothing of .wasm.
    host.faults["pyodide.asm.wasm"] = lambda *args: answer(*args, content_type="text/plain")
    sentence = "Python stopped unexpectedly."
    page.evaluate("window.pending = [python.request({do: 'abort'}), say('台所 🏠')]; null")
    assert page.evaluate("pending[0]") == {"status": "error", "message": sentence}
    state = "[python.status, python.failure, python.busySince]"
    assert page.evaluate(state) == ["failed", sentence, None]

    assert page.evaluate("python.retry(), pending[1]") == {"said": "台所 🏠"}
    assert page.evaluate(state) == ["ready", "", None]

    sentence = "Python ran out of memory."
    assert page.evaluate("python.request({do: 'exhaust'})")["message"] == sentence
    assert page.evaluate(state) == ["failed", sentence, None]


def test_a_package_is_installed_once_it_is_needed_and_a_failed_fetch_can_be_repeated(page, host):
    def ask(**body):
        return page.evaluate("(body) => python.request(body)", body)

    for fault, cause in [(missing, "is not available"), (scrambled, "is damaged")]:
        host.faults["et_xmlfile-0-py3-none-any.whl"] = fault
        message = ask(needs="openpyxl", say="early")["message"]
        assert f"It needs openpyxl, but et_xmlfile-0-py3-none-any.whl {cause}" in message
        assert ask(do="list") == ["bridge"]

    host.faults.clear()
    both = "Promise.all([python.request({needs: 'openpyxl', say: 'first'}), say('second')])"
    assert page.evaluate(both)[1]["history"] == ["first", "second"]
    assert "does not work" in ask(needs="openpyxl", insists=True)["message"]
    assert "not part of this site" in ask(needs="numpy")["message"]
    assert ask(do="list") == ["bridge", "et_xmlfile", "openpyxl"]


@pytest.mark.parametrize(
    ("file", "fault", "cause"),
    [
        ("worker.js", missing, "its script did not load"),
        ("worker.js", scrambled, "its script did not load"),
        ("worker.js", truncated, "its script did not load"),
        ("manifest.json", truncated, "manifest.json is damaged"),
        ("pyodide.js", missing, "pyodide.js is not available"),
        ("pyodide.asm.js", truncated, "pyodide.asm.js is damaged"),
        ("pyodide.asm.wasm", missing, "pyodide.asm.wasm is not available"),
        ("pyodide.asm.wasm", scrambled, "pyodide.asm.wasm is damaged"),
        ("python_stdlib.bin", cut_off, "python_stdlib.bin could not be downloaded"),
        ("rectdual-0-py3-none-any.whl", missing, "any.whl is not available"),
        ("rectdual-0-py3-none-any.whl", truncated, "any.whl is damaged"),
    ],
)
def test_a_failed_start_names_its_cause_and_retry_gets_past_it(page, host, file, fault, cause):
    host.faults[file] = fault
    assert start(page) == "failed"
    assert cause in page.evaluate("python.failure")

    host.faults.clear()
    assert page.evaluate("python.retry(), settled()") == "ready"


def test_requests_outlast_a_failed_start(page, host):
    host.faults["pyodide.asm.wasm"] = truncated
    assert page.evaluate("window.before = say('before'), settled()") == "failed"
    page.evaluate("window.after = say('after'); null")

    host.faults.clear()
    assert page.evaluate("python.retry(), settled()") == "ready"
    assert page.evaluate("after")["history"] == ["before", "after"]


def test_a_browser_that_blocks_webassembly_fails_instead_of_hanging(page, host):
    def with_strict_policy(request, content):
        request.send_response(200)
        request.send_header("Content-Type", "text/javascript")
        request.send_header("Content-Security-Policy", "default-src 'self'")
        request.end_headers()
        request.wfile.write(content)

    host.deploy_python("")
    host.faults["worker.js"] = with_strict_policy
    assert start(page) == "failed"
    assert "WebAssembly" in page.evaluate("python.failure")


def test_a_start_that_stalls_fails_but_long_work_does_not(page, host):
    released = threading.Event()

    def stall(request, content):
        released.wait()
        answer(request, content)

    host.faults["manifest.json"] = stall
    page.clock.install()
    try:
        page.evaluate("python.start()")
        page.clock.fast_forward("10:00")
        assert page.evaluate("python.status") == "failed"
        assert "too long" in page.evaluate("python.failure")
    finally:
        released.set()

    assert page.evaluate("python.retry(), settled()") == "ready"
    page.evaluate("python.request({do: 'spin'}); null")
    page.clock.fast_forward("10:00")
    assert page.evaluate("python.status") == "ready"


def test_a_returning_visitor_gets_the_new_wheel_of_the_same_version(page, host):
    assert page.evaluate("python.request({do: 'list'})") == ["bridge"]
    host.deploy_stand_in("newer!")
    open_client(page, host.url)
    assert page.evaluate("python.request({do: 'list'})") == ["newer!"]


def test_a_wheel_that_cannot_be_imported_fails_the_start(page, host):
    host.deploy_python("import numpy")
    assert start(page) == "failed"
    assert page.evaluate("python.failure").startswith("Python could not start")
    assert "numpy" in page.evaluate("python.failure")
