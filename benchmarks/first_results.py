"""How soon the first results show, each as a ratio to a yardstick that is timed in the same run."""

import json
import os
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from playwright.sync_api import Browser, Page

from benchmarks.cold import compare, timed_command
from tests.harness import SERVE, chromium, server, streamlit_run

_ONE_SLIDER = 'import streamlit as st\n\nst.slider("Threshold")\n'
_SUMMARY = '[aria-label="Summary"] li'
#: The server loads its libraries while idle. It counts as warm after this long without any work.
_IDLE_SECONDS = 2
#: A timer that is set during a frame runs after that frame has been painted.
_NOTE_WHEN_PAINTED = """function look(selector) {
  const roots = [document, ...[...document.querySelectorAll("*")].map((each) => each.shadowRoot)];
  if (roots.some((root) => root?.querySelector(selector))) {
    requestAnimationFrame(() => setTimeout(() => (window.paintedAt = Date.now())));
  } else setTimeout(look, 25, selector);
}"""


def run(data: Path) -> None:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package is compiled already
    with chromium() as browser, tempfile.TemporaryDirectory() as scratch:
        script = Path(scratch) / "one_slider.py"
        script.write_text(_ONE_SLIDER)
        options = ("--server.address=localhost", "--browser.gatherUsageStats=false")
        *command, port = streamlit_run(script)
        compare(
            "From a cold start to the first scores (target: at most 1.15)",
            ours=partial(_cold, browser, list(SERVE), _SUMMARY),
            one_slider=partial(
                _cold, browser, [*command, *options, port], '[data-testid="stSlider"]'
            ),
        )
        for table in data.resolve().glob("tables/speaker-reviews.tsv"):
            compare(
                f"From choosing {table.name} to its summary (target: at most 1)",
                ours=partial(_warm, browser, table),
                cold_command=partial(
                    timed_command, [sys.executable, "-m", "lexrank", "summarize", table]
                ),
            )


def _new_page(browser: Browser, selector: str) -> Page:
    """A page that notes when it first paints an element that matches the selector."""
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.set_default_timeout(120_000)
    page.add_init_script(f"({_NOTE_WHEN_PAINTED})({json.dumps(selector)})")
    return page


def _painted_at(page: Page) -> float:
    """The page's own clock is read, since asking a busy page takes tenths of a second."""
    return page.wait_for_function("window.paintedAt", polling=250).json_value() / 1000


def _cold(browser: Browser, command: list[str], selector: str) -> float:
    """A browser that is open already, with nothing cached, asks as soon as the port answers."""
    with _new_page(browser, selector) as page:
        start = time.time()
        with server(command, loaded=False) as app:
            page.goto(app.url, wait_until="commit")
            return _painted_at(page) - start


def _warm(browser: Browser, table: Path) -> float:
    """Each round has a server of its own, which has never seen the file."""
    with _new_page(browser, f".short-documents {_SUMMARY}") as page, server() as app:
        page.goto(app.url)
        page.locator("canvas.nodes").wait_for()
        while app.process.cpu_percent(_IDLE_SECONDS) > 2:
            pass
        page.get_by_role("button", name="Upload files").click()
        chooser = page.get_by_role("dialog").locator("input[type=file]")
        chooser.wait_for(state="attached")
        start = time.time()
        chooser.set_input_files(table)
        return _painted_at(page) - start
