"""The app behind the gateways of hosting services, started as such a service starts it."""

import re
import socket

from playwright.sync_api import expect

from lexrank.ui.app.visitor import Visitor
from tests import harness
from tests.browser.actions import button, file, region
from tests.browser.gateways import gateways
from tests.support import ROOT

#: The options that Streamlit Community Cloud says it forces on, but for its usage statistics.
FORCED = {
    "STREAMLIT_CLIENT_SHOW_ERROR_DETAILS": "false",
    "STREAMLIT_RUNNER_FAST_RERUNS": "true",
    "STREAMLIT_SERVER_RUN_ON_SAVE": "true",
    "STREAMLIT_SERVER_ENABLE_XSRF_PROTECTION": "true",
}
NAMES = ("drops-headers", "rewrites-origin", "rewrites-host", "frame")


def inside(page):
    return page.frames[-1]


def expect_own_text(page, name):
    """It is on show, and comes back in a download."""
    expect(region(inside(page), "Summary")).to_contain_text(name, timeout=60_000)
    button(inside(page), "Export").click()
    with page.expect_download() as started:
        button(inside(page), "Workspace").click()
    assert name in started.value.path().read_text()
    page.keyboard.press("Escape")


def test_uploads_downloads_a_reload_and_a_restart_work_behind_each(visit, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        app_port = free.getsockname()[1]
    with gateways(app_port, tmp_path) as gateway:
        allowed = f"http://rewrites-host.test:{gateway.port}"
        options = FORCED | {"STREAMLIT_SERVER_CORS_ALLOWED_ORIGINS": allowed}
        command = ["env", *map("=".join, options.items()), *harness.streamlit_run(ROOT / "app.py")]

        with harness.server(command, port=app_port) as app:
            refused = visit("/", base=f"http://unlisted.test:{gateway.port}")
            pages = {}
            for name in NAMES:
                page = pages[name] = visit("/", base=f"http://{name}.test:{gateway.port}")
                text = f"A zebra named {name} stood by the door of the barn all night long."
                harness.upload(inside(page), [file("a.txt", text)])
                expect(region(inside(page), "Summary")).to_contain_text(name)
                page.reload()
                expect_own_text(page, name)
            assert "'http://unlisted.test" in app.log.read_text()
            refused.goto("about:blank")

        with harness.server(command, port=app_port) as app:
            for name, page in pages.items():
                page.reload()
                expect_own_text(page, name)
            assert "Traceback" not in app.log.read_text()

    ours = re.findall(r"/lexrank/\S+", (tmp_path / "requests").read_text())
    assert {"channel", "uploads", "items", "downloads"} <= {url.split("/")[2] for url in ours}
    as_long_as_a_token = re.compile(rf"[\w-]{{{len(Visitor().token)}}}")
    assert not any(map(as_long_as_a_token.search, ours))


def test_a_copy_that_keeps_failing_is_reported_until_it_is_made(visit):
    page = visit(new_tab=True)
    page.route("**/lexrank/items/*", lambda route: route.fulfill(status=502))
    harness.upload(page, [file("a.txt", "A zebra stood by the door of the barn all night long.")])
    warning = page.get_by_text("a restart of the server would lose them")
    expect(warning).to_be_visible()
    page.unroute("**/lexrank/items/*")
    page.get_by_role("slider").first.fill("0.27")
    expect(warning).to_be_hidden()
