from urllib.parse import urlparse

import pytest
from playwright.sync_api import expect

from benchmarks import harness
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


@pytest.fixture
def visit(browser, app):
    """Opens a page as a new visitor. Any script error or request to another host fails the test."""
    contexts, faults = [], []

    def guard(route):
        faults.append(f"request to {route.request.url}")
        route.abort()

    def open_page(path="/", base=app.url, size=(1440, 900), **options):
        contexts.append(
            browser.new_context(viewport={"width": size[0], "height": size[1]}, **options)
        )
        contexts[-1].route(lambda url: urlparse(url).hostname not in ("127.0.0.1", None), guard)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.goto(base + path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
