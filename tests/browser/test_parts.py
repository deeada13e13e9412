"""Modules that the worker fetches when Python imports them."""

import pytest

from tests.browser.hosting import serving
from tests.browser.scripted_host import Host, missing, open_client, scrambled, start, truncated

BRIDGE = """
import gc, importlib, json

begun = []

def handle(request):
    assert gc.isenabled()
    body = json.loads(request)
    begun.append(body["module"])
    try:
        value = importlib.import_module(body["module"]).__name__
    except BaseException if body.get("swallows") else ImportError:
        value = "a makeshift"
    return json.dumps({"value": value, "begun": begun})
"""


@pytest.fixture(scope="module")
def worker(browser, tmp_path_factory):
    host = Host(tmp_path_factory.mktemp("parts"))
    host.deploy_python(BRIDGE)
    with serving(host.folder, host.handler()) as url, browser.new_context() as context:
        host.page = context.new_page()
        open_client(host.page, url)
        assert start(host.page) == "ready"
        yield host


def ask(worker, module, **more):
    return worker.page.evaluate("(body) => python.request(body)", {"module": module, **more})


def test_a_request_goes_on_where_it_was_once_its_part_has_come(worker):
    before = ask(worker, "json")["begun"]
    assert ask(worker, "zoneinfo") == {"value": "zoneinfo", "begun": [*before, "zoneinfo"]}
    assert ask(worker, "no_such_module")["value"] == "a makeshift"


@pytest.mark.parametrize(
    ("module", "fault", "swallows", "cause"),
    [
        ("ctypes", missing, False, "is not available"),
        ("unittest", scrambled, True, "is damaged"),
        ("xml.dom", truncated, True, "is damaged"),
    ],
)
def test_without_its_part_a_request_fails_whole_and_can_be_repeated(
    worker, module, fault, swallows, cause
):
    part = f"{module.partition('.')[0]}-1.zip"
    worker.faults[part] = fault
    reply = ask(worker, module, swallows=swallows)
    assert reply["status"] == "error"
    assert f"{part} {cause}" in reply["message"]
    assert ask(worker, "json") == {"value": "json", "begun": ["json"]}

    # The browser has cached the bad answer, so the request is begun again after a download.
    worker.faults.clear()
    reply = ask(worker, module, swallows=swallows)
    assert (reply["value"], reply["begun"].count(module)) == (module, 1)
