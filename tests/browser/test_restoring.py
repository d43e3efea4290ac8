"""Restoring a tab's copy after a restart shows its progress, and a Cancel loses nothing."""

import sys

from playwright.sync_api import expect

from tests import harness
from tests.browser.actions import button, download, forget, paste, region

#: A server that reads a tab's documents only once a file exists.
SERVER = """
import pathlib, sys, time
from lexrank.cli import main
from lexrank.ui.app import tab_copy

gate = pathlib.Path(sys.argv[1])

def held_back(text, load=tab_copy.load_workspace):
    while not gate.exists():
        time.sleep(0.05)
    return load(text)

tab_copy.load_workspace = held_back
main(["serve", "--no-browser", "--port", sys.argv[2]])
"""
#: An init script, after which ``window.token`` is the token of the page's channel.
NOTE_THE_TOKEN = """window.WebSocket = class extends WebSocket {
  constructor(url, protocols) {
    super(url, protocols);
    if (url.endsWith("/channel")) window.token = protocols[1];
  }
};"""
#: The status with which the server answers a token. It is 403 if the server has no such visitor.
ASK_WITH = """async (token) =>
  (await fetch("/lexrank/items/none", { method: "POST", body: `${token}\\n` })).status"""


def paste_and_keep(page):
    paste(page, "A zebra stood by the door of the barn. The zebra ran off at night.")
    page.wait_for_function("sessionStorage['lexrank-contents']?.includes('\"own\":')")


def cancel_restoring(page):
    expect(page.get_by_text("Restoring your documents…")).to_be_visible(timeout=90_000)
    expect(page.get_by_text("cannot reach the server")).to_be_hidden()
    button(page, "Cancel this work").click()
    expect(page.get_by_text("still kept in this tab")).to_be_visible()
    expect(page.get_by_role("progressbar", name="Progress")).to_be_hidden()


def test_the_copy_outlasts_a_cancel_and_a_reload_and_is_restored_on_request(visit, tmp_path):
    gate = tmp_path / "go"
    command = [sys.executable, "-c", SERVER, str(gate)]
    with harness.server(command) as first:
        page = visit(base=first.url)
        paste_and_keep(page)
    with harness.server(command, port=first.port) as second:
        cancel_restoring(page)

        unanswered = []
        page.route("**/uploads/*", lambda route: unanswered.append(route))
        page.reload()
        cancel_restoring(page)  # This time the copy is still on its way to the server.
        assert unanswered
        page.unroute("**/uploads/*")

        gate.touch()
        button(page, "Restore my documents").click()
        expect(region(page, "Summary")).to_contain_text("zebra", timeout=90_000)
        expect(page.get_by_text("still kept in this tab")).to_be_hidden()
        assert "Traceback" not in second.log.read_text()


def test_after_a_cancel_the_copy_can_be_forgotten_on_a_phone_or_saved_first(visit, tmp_path):
    gate = tmp_path / "go"
    command = [sys.executable, "-c", SERVER, str(gate)]
    with harness.server(command) as first:
        leaving = visit(base=first.url, size=(390, 800), script=NOTE_THE_TOKEN)
        paste_and_keep(leaving)
        saving = visit(base=first.url)
        paste_and_keep(saving)
    with harness.server(command, port=first.port) as second:
        cancel_restoring(leaving)
        token = leaving.evaluate("window.token")
        assert leaving.evaluate(ASK_WITH, token) == 200
        expect(button(leaving, "Forget my documents")).to_be_in_viewport()
        forget(leaving)
        assert '"own":' not in leaving.evaluate("sessionStorage['lexrank-contents']")
        assert leaving.evaluate(ASK_WITH, token) == 403

        cancel_restoring(saving)
        gate.touch()
        button(saving, "Forget my documents").click()
        assert "zebra" in download(saving, "Save a workspace first").path().read_text()
        assert "Traceback" not in second.log.read_text()
