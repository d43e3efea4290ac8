"""A visitor who comes while the app is still loading is told so, and then gets the app."""

import sys

from playwright.sync_api import expect

from tests import harness
from tests.browser.actions import region

#: A server whose app has loaded only once a file exists.
SERVER = """
import pathlib, sys, time
from lexrank.cli import main
from lexrank.ui import server

gate = pathlib.Path(sys.argv[1])

def held_back(get_ready=server.get_ready):
    while not gate.exists():
        time.sleep(0.05)
    get_ready()

server.get_ready = held_back
main(["serve", "--no-browser", "--port", sys.argv[2]])
"""
OUR_FILES = """performance.getEntriesByType("resource")
  .filter(({ name }) => name.includes("/lexrank/code/"))
  .map(({ name }) => name.split("/").at(-1))"""


def test_the_browser_fetches_the_code_in_two_requests_while_the_app_loads(browser, tmp_path):
    gate = tmp_path / "go"
    command = [sys.executable, "-c", SERVER, str(gate)]
    with harness.server(command, loaded=False) as server, browser.new_page() as page:
        page.goto(f"{server.url}/figures?sample=figure1")
        starting = page.get_by_text("The app is starting…")
        expect(starting).to_be_visible(timeout=90_000)
        page.wait_for_function(f"{OUR_FILES}.includes('styles.css')")

        gate.touch()
        expect(region(page, "Table 1")).to_contain_text("d4s1", timeout=90_000)
        expect(starting).to_have_count(0)
        assert page.evaluate(OUR_FILES) == ["main.js", "styles.css"]
        assert "Traceback" not in server.log.read_text()
