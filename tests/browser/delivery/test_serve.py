"""`rectdual serve FILE`, from the terminal to the plan."""

import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager

import shapefile
from playwright.sync_api import expect

from tests.browser.page.driver import PYTHON_START_MS


@contextmanager
def served(file):
    """Gives the address that the command hands to the user's browser."""
    stand_in = f"""{sys.executable} -c 'import sys; print("Opened", sys.argv[1])' %s"""
    command = [sys.executable, "-m", "rectdual", "serve", file.name, "--port=0"]
    env = {**os.environ, "BROWSER": stand_in}
    with subprocess.Popen(command, cwd=file.parent, env=env, stdout=subprocess.PIPE) as process:
        try:
            yield next(line.split()[1] for line in process.stdout if b"Opened" in line).decode()
        finally:
            process.send_signal(signal.SIGINT)
            assert process.wait() == 0


def test_the_app_opens_with_the_file_and_a_reload_keeps_the_graph(page, tmp_path):
    file = tmp_path / "Küche & 50% #1?.csv"
    file.write_text("from,to\nHall,Küche\nHall,Bad\n", encoding="cp1252")
    (tmp_path / "private.txt").write_text("a b")
    with served(file) as address:
        assert address.startswith("http://127.0.0.1:")
        page.goto(address)
        for _ in range(2):
            expect(page.locator('[data-room="Küche"]')).to_be_visible(timeout=PYTHON_START_MS)
            assert "#" not in page.url
            page.reload()
        offered = address.replace("#", "", 1)
        assert page.request.get(offered).body() == file.read_bytes()
        assert page.request.get(re.sub("[^/]*$", "private.txt", offered)).status == 404
        page.goto(address.replace("given/", "given/0"))
        expect(page.get_by_text("no longer on offer")).to_be_visible()


def test_a_table_of_rooms_is_not_merged_into_the_graph_on_show(page, tmp_path):
    (tmp_path / "rooms.csv").write_text("Room,Area\nHall,8\nAttic,20\n")
    with served(tmp_path / "rooms.csv") as address:
        page.goto(address)
        expect(page.locator('[data-room="Attic"]')).to_be_visible(timeout=PYTHON_START_MS)
        expect(page.locator(".canvas .vertex")).to_have_count(2)


def test_a_shapefile_comes_with_the_files_beside_it(page, tmp_path):
    with shapefile.Writer(tmp_path / "land") as writer:
        writer.field("name", "C")
        for x, name in enumerate(["West", "East"]):
            writer.poly([[(x, 0), (x, 1), (x + 1, 1), (x + 1, 0), (x, 0)]])
            writer.record(name)
    with served(tmp_path / "land.shp") as address:
        page.goto(address)
        expect(page.get_by_text("2 regions, 1 border")).to_be_visible(timeout=PYTHON_START_MS)
        expect(page.locator(".canvas").get_by_text("East")).to_be_visible()
