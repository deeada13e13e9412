"""Building the site for the tests, and serving one under a sub-path."""

import os
from contextlib import contextmanager
from threading import Thread

from rectdual._site.building import build_site
from rectdual._site.cache import once
from rectdual._site.server import SiteHandler, SiteServer

SUB_PATH = "some/sub-path"


def built_site(tmp_path_factory):
    """A build of the tests' own, so that dist/ may change while they run. Workers share it."""
    run = tmp_path_factory.getbasetemp()
    run = run.parent if "PYTEST_XDIST_WORKER" in os.environ else run
    folder = run / "site" / SUB_PATH
    once(run / "test-site.stamp", [], lambda: build_site(folder))
    return folder


@contextmanager
def serving(site_folder, handler=SiteHandler):
    """Serve a folder whose path ends in SUB_PATH, and give its URL."""
    root = site_folder.parents[SUB_PATH.count("/")]
    with SiteServer(root, handler=handler) as server:
        Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield f"{server.url}{SUB_PATH}/"
        finally:
            server.shutdown()
