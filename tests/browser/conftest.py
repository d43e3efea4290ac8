from contextlib import ExitStack
from urllib.parse import urlparse

import pytest
from playwright.sync_api import expect

from tests import harness
from tests.support import required

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    required(harness.find_chromium(), "Chromium")
    with harness.chromium() as running:
        yield running


@pytest.fixture(scope="session")
def app(browser):
    with harness.server() as running:
        yield running
        log = running.log.read_text()
        assert "Traceback" not in log, log


@pytest.fixture(scope="session")
def warm_profile(browser):
    """Each tab is a visitor of its own, so tabs can share a profile and its cache of scripts."""
    profile = browser.new_context()
    profile.new_page()  # without any page, the cache is dropped
    return profile


@pytest.fixture(scope="session")
def spare_tabs():
    """Tabs that have shown the app before. They load it again with less than half the work."""
    return []


@pytest.fixture
def visit(browser, warm_profile, spare_tabs, app):
    """Opens a page as a new visitor. Any script error or request to another host fails the test.

    Tests take turns with the same tabs. So a test that closes its page, or adds listeners, routes
    or scripts to it, must ask for a ``new_tab``. The ``script`` given here runs before each load,
    and is removed after the test.

    A page has a browser profile to itself if it is ``alone`` or ``offline``.
    """
    cleanup, faults = ExitStack(), []

    def on_request(request):
        host = urlparse(request.url).hostname  # The browser takes names in .test for this machine.
        if host not in ("127.0.0.1", None) and not host.endswith(".test"):
            faults.append(f"request to {request.url}")

    def on_error(error):
        faults.append(error.stack)

    def give_back(tab):
        """Leave the app and drop the tab's copy of the visit, so that a new visitor comes next."""
        tab.goto(f"{app.url}/_stcore/health")  # a plain page that shares the app's storage
        tab.evaluate("sessionStorage.clear()")
        tab.mouse.move(0, 0)
        tab.mouse.up()
        spare_tabs.append(tab)

    def open_page(
        path="/?sample=ferry",
        base=app.url,
        size=(1440, 900),
        script=None,
        new_tab=False,
        alone=False,
        offline=False,
        color_scheme="light",
        reduced_motion="no-preference",
    ):
        if alone or offline:
            page = cleanup.enter_context(browser.new_context(offline=offline)).new_page()
        elif new_tab or base != app.url:
            page = cleanup.enter_context(warm_profile.new_page())
        else:
            page = spare_tabs.pop() if spare_tabs else warm_profile.new_page()
            cleanup.callback(give_back, page)
        page.emulate_media(color_scheme=color_scheme, reduced_motion=reduced_motion)
        page.set_viewport_size({"width": size[0], "height": size[1]})
        for event, listener in (("request", on_request), ("pageerror", on_error)):
            page.on(event, listener)
            cleanup.callback(page.remove_listener, event, listener)
        if script:
            cleanup.callback(page.add_init_script(script).close)
        page.goto(base + path)
        return page

    with cleanup:
        yield open_page
    assert faults == []
