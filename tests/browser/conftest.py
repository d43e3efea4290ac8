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


@pytest.fixture
def visit(browser, warm_profile, app):
    """Opens a page as a new visitor. Any script error or request to another host fails the test.

    It has a browser profile to itself if it is ``alone`` or ``offline``.
    """
    opened, faults = [], []

    def guard(request):
        if urlparse(request.url).hostname not in ("127.0.0.1", None):
            faults.append(f"request to {request.url}")

    def open_page(
        path="/?sample=ferry", base=app.url, size=(1440, 900), alone=False, offline=False, **media
    ):
        profile = browser.new_context(offline=offline) if alone or offline else warm_profile
        page = profile.new_page()
        opened.append(page if profile is warm_profile else profile)
        page.emulate_media(**media)
        page.set_viewport_size({"width": size[0], "height": size[1]})
        page.on("request", guard)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.goto(base + path)
        return page

    yield open_page
    for each in opened:
        each.close()
    assert faults == []
