import shutil
import socket

import pytest
from marionette_driver import Wait
from marionette_driver.errors import NoSuchElementException, StaleElementException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

from lexrank.ui.app.samples import DEFAULT_SAMPLE
from tests.support import analysis_of, required, sample_texts


@pytest.fixture
def firefox(tmp_path):
    """Playwright drives only a Firefox of its own making, so Mozilla's driver takes its place."""
    program = required(shutil.which("firefox-esr") or shutil.which("firefox"), "Firefox")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    driver = Marionette(bin=program, port=port, headless=True, gecko_log=str(tmp_path / "log"))
    driver.start_session()
    driver.set_window_rect(width=1440, height=1000)
    yield driver
    driver.cleanup()


def test_the_main_path_in_firefox(firefox, app):
    def live(selector):
        return firefox.execute_script(
            """const hosts = document.querySelectorAll("div");
            const roots = [...hosts].map((host) => host.shadowRoot).filter(Boolean);
            return roots.flatMap((root) => [...root.querySelectorAll(arguments[0])]);""",
            [selector],
        )

    def until(condition):
        not_yet = (NoSuchElementException, StaleElementException)
        return Wait(firefox, 30, ignored_exceptions=not_yet).until(condition)

    def press(label):
        until(lambda _: next((one for one in live("button") if one.text == label), None)).click()

    def shows(analysis):
        until(
            lambda _: (
                [line.text for line in live('[aria-label="Summary"] li .prose')]
                == analysis.text.splitlines()
            )
        )

    lake = analysis_of(sample_texts())
    firefox.navigate(app.url)
    shows(analysis_of(sample_texts(DEFAULT_SAMPLE)))
    press("Paste text")
    box, text = until(lambda _: live("dialog textarea"))[0], "\n---\n".join(sample_texts())
    # Typing thousands of characters is slow, so only the end is typed.
    firefox.execute_script("arguments[0].value = arguments[1]", [box, text[:-40]])
    box.send_keys(text[-40:])
    press("Use this text")
    shows(lake)
    live('[aria-label="Cosine threshold"]')[0].send_keys(Keys.ARROW_RIGHT * 17)
    shows(lake.replace(threshold=0.27))
    live('[aria-label="Find"]')[0].send_keys("farmers", Keys.ENTER)
    shows(lake.replace(threshold=0.27, query="farmers"))
    firefox.refresh()
    shows(lake.replace(threshold=0.27, query="farmers"))
    live('[aria-label="Summary"] li')[0].click()
    until(lambda _: "each other document" in live('[aria-label="Explanation"]')[0].text)
    live("button.forget")[0].click()
    press("Forget")
    shows(analysis_of(sample_texts(DEFAULT_SAMPLE)))
