"""The installed Firefox and WebKit behind one small interface. Playwright drives only its own."""

import json
import os
import re
import subprocess
from contextlib import closing, contextmanager, suppress
from itertools import count

import websocket
from selenium import webdriver
from selenium.webdriver.webkitgtk.service import Service

from tools import browsers

PATIENCE_SECONDS = 120
WIDTH, HEIGHT = 1280, 900


@contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


class Browser:
    """One tab. A subclass opens an address, awaits an expression and performs W3C actions."""

    def run(self, function, *arguments):
        """What a JavaScript function gives or promises."""
        call = f"(async () => ({function})(...{json.dumps(arguments)}))()"
        settled = ".then((value) => ({ value }), (error) => ({ error: String(error) }))"
        outcome = json.loads(self.evaluate(f"{call}{settled}.then(JSON.stringify)"))
        assert "error" not in outcome, outcome["error"]
        return outcome.get("value")

    def until(self, function, *arguments):
        """The first truthy value of a JavaScript function."""
        polling = f"""async (...given) => {{
            for (const end = Date.now() + {PATIENCE_SECONDS * 500}; Date.now() < end; ) {{
                const value = await ({function})(...given);
                if (value) return value;
                await new Promise((later) => setTimeout(later, 50));
            }}
            throw new Error(`Waited in vain on a page that says: ${{document.body.innerText}}`);
        }}"""
        return self.run(polling, *arguments)

    def stroke(self, *points):
        """Press the mouse at the first point and release it at the last."""
        first, *rest = ({"type": "pointerMove", "x": round(x), "y": round(y)} for x, y in points)
        down, up = ({"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp"))
        self.perform({"type": "pointer", "id": "mouse", "actions": [first, down, *rest, up]})

    def type(self, text):
        keys = text.replace("\n", webdriver.Keys.RETURN)
        actions = [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        self.perform({"type": "key", "id": "keyboard", "actions": actions})


class WebKit(Browser):
    def __init__(self, driver):
        self._driver = driver
        driver.set_script_timeout(PATIENCE_SECONDS)

    def open(self, url):
        self._driver.get(url)

    def evaluate(self, promise):
        return self._driver.execute_async_script(f"{promise}.then(arguments[0])")

    def perform(self, source):
        self._driver.execute("actions", {"actions": [source]})


class Firefox(Browser):
    """Over WebDriver BiDi, which it speaks with no driver."""

    def __init__(self, socket):
        self._socket, self._numbers = socket, count()
        self._ask("session.new", capabilities={})
        self._tab = {"context": self._ask("browsingContext.create", type="tab")["context"]}

    def _ask(self, method, **parameters):
        command = {"id": next(self._numbers), "method": method, "params": parameters}
        self._socket.send(json.dumps(command))
        reply = json.loads(self._socket.recv())
        assert reply["type"] == "success", reply
        return reply["result"]

    def open(self, url):
        self._ask("browsingContext.navigate", **self._tab, url=url, wait="complete")

    def evaluate(self, promise):
        reply = self._ask(
            "script.evaluate", target=self._tab, expression=promise, awaitPromise=True
        )
        assert reply["type"] == "success", reply
        return reply["result"]["value"]

    def perform(self, source):
        self._ask("input.performActions", **self._tab, actions=[source])


@contextmanager
def webkit(home):
    screen = ["-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-nolisten", "tcp", "-displayfd", "1"]
    with running([browsers.XVFB.required(), *screen], stdout=subprocess.PIPE, text=True) as xvfb:
        environment = {
            **os.environ,
            "HOME": str(home),
            "DISPLAY": f":{xvfb.stdout.readline().strip()}",
            "GDK_BACKEND": "x11",
            # Containers and Ubuntu forbid the namespaces of its sandbox. It opens only our site.
            "WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS": "1",
        }
        service = Service(browsers.WEBKIT_DRIVER.required(), env=environment)
        with webdriver.WebKitGTK(service=service) as driver:
            yield WebKit(driver)


@contextmanager
def firefox(home):
    log = home / "log"
    command = [browsers.FIREFOX.required(), "--headless", "--no-remote", "--profile", home]
    command += ["--remote-debugging-port=0"]
    size = {"MOZ_HEADLESS_WIDTH": str(WIDTH), "MOZ_HEADLESS_HEIGHT": str(HEIGHT)}
    environment = {**os.environ, **size, "HOME": str(home)}
    with log.open("w") as output, running(command, env=environment, stderr=output) as process:
        while not (listening := re.search(r"listening on (ws://\S+)\n", log.read_text())):
            with suppress(subprocess.TimeoutExpired):
                raise AssertionError(f"Firefox ended with {process.wait(0.1)}: {log.read_text()}")
        address = f"{listening[1]}/session"
        socket = websocket.create_connection(address, PATIENCE_SECONDS, suppress_origin=True)
        with closing(socket):
            yield Firefox(socket)
