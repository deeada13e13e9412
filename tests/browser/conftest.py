"""The built site on loopback, and a Chromium to open it."""

from functools import partial

import pytest

from tests.browser.hosting import built_site, serving
from tools.browsers import CHROMIUM
from tools.environment import dev_modules


@pytest.fixture(scope="session")
def site_folder(tmp_path_factory):
    return built_site(tmp_path_factory)


@pytest.fixture(scope="session")
def site_url(site_folder):
    """The site's address: under a sub-path, and ending in a slash."""
    with serving(site_folder) as url:
        yield url


@pytest.fixture(scope="session")
def browser(browser):
    """Storing the site for offline use takes a second, so a test has to allow it by name."""
    browser.new_context = partial(browser.new_context, service_workers="block")
    browser.new_page = partial(browser.new_page, service_workers="block")
    return browser


@pytest.fixture(scope="session")
def axe_source():
    return (dev_modules() / "axe-core/axe.min.js").read_text(encoding="utf-8")


@pytest.fixture(scope="session")
def browser_type_launch_args(browser_type_launch_args, browser_name):
    """With no Chromium on the system Playwright uses its own, and fails if it has none."""
    if browser_name == "chromium" and (path := CHROMIUM.on_system()):
        return {**browser_type_launch_args, "executable_path": path}
    return browser_type_launch_args
