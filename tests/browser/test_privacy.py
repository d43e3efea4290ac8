"""What the server holds, found by searching its process."""

import json
import re
import signal
import sys
import time
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from lexrank.meaning.encoders import load_encoder
from lexrank.meaning.models import ENGLISH
from tests import harness
from tests.browser.actions import (
    ask,
    button,
    choose,
    download,
    file,
    forget,
    go_to,
    paste,
    region,
    slider,
)
from tests.packages import zipped
from tests.reading.writers import as_docx, as_html, as_markdown, as_pdf


class Watched:
    """A server that can be searched, and restarted on its port."""

    def __init__(self):
        self.stack, self.port = ExitStack(), 0

    def start(self, *environment):
        self.stack.close()
        command = ["env", *environment, sys.executable, "-m", "tests.browser.searchable_server"]
        self.server = self.stack.enter_context(harness.server(command, port=self.port))
        self.port = self.server.port

    def holds(self):
        """Each marked word in the process, and what holds it."""
        log = self.server.log
        start = len(log.read_text())
        self.server.process.send_signal(signal.SIGUSR1)
        while True:
            written = log.read_text()
            assert "Traceback" not in written, written
            if answer := re.search(r"FOUND (.*)\n", written[start:]):
                return json.loads(answer[1])
            time.sleep(0.05)


@pytest.fixture(scope="module")
def watched(browser):
    running = Watched()
    with running.stack:
        running.start()
        yield running


def story(word):
    return [
        f"The {word} ferry was late again on Monday, and the {word} pier was closed to all cars.",
        f"People waited for hours at the {word} pier, because no other ferry came that day.",
    ]


CLUSTER = {
    "zqxjvkset1/documents/a.txt": " ".join(story("zqxjvkset2")),
    "zqxjvkset1/references/a.txt": "The zqxjvkset3 ferry was late.",
}


def open_each_cluster(page):
    expect(page.get_by_text(".zip: 1 cluster")).to_be_visible()
    expect(button(page, "CSV")).to_be_visible()
    page.get_by_role("tab", name="Each cluster").click()
    expect(page.get_by_text("zqxjvkset3").first).to_be_visible()


def use_everything(page):
    """Put a different marked word into every place that takes text."""
    expect(region(page, "Summary")).to_contain_text("ferry")
    ask(page, "ferry zqxjvkask1")  # on a sample, whose entry in the cache stays
    linked = as_markdown([*story("zqxjvkmark"), "See [it](https://example.org/zqxjvklink) now."])
    files = {
        "zqxjvkname.txt": " ".join(story("zqxjvktext")),
        "a.html": as_html(story("zqxjvkhtml")),
        "a.md": linked,
        "a.pdf": as_pdf(story("zqxjvkpdf1")),
        "a.docx": as_docx(story("zqxjvkdocx")),
        "a.csv": "Team,Answer\n" + "".join(f'zqxjvkcell,"{s}"\n' for s in story("zqxjvkrows")),
    }
    harness.upload(page, [file(name, data) for name, data in files.items()])
    expect(region(page, "Text")).to_contain_text("zqxjvktext")
    button(page, "Meaning").click()
    expect(button(page, "Meaning")).to_have_attribute("aria-pressed", "true")
    ask(page, "pier zqxjvkask3")
    page.reload()  # leaves a disconnected session behind
    expect(region(page, "Text")).to_contain_text("zqxjvktext")
    page.get_by_role("button", name="Reference summaries").click()
    page.get_by_role("textbox", name="Summaries").fill("The zqxjvkrefs ferry was late.")
    button(page, "Use these references").click()
    expect(button(page, "Undo")).to_have_attribute("title", "Undo: Change the reference summaries")
    page.get_by_role("button", name="Settings").click()
    page.get_by_role("tab", name="Words").click()
    page.get_by_label("Your own stop words").fill("zqxjvkstop")
    page.keyboard.press("Enter")
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Export").click()
    for label in ("Workspace", "Graph (PNG)", "Graph only", "Live page"):
        download(page, label)
    button(page, "Close").click()

    go_to(page, "Learn")
    button(page, "Sandbox").click()
    page.get_by_role("textbox").first.fill("\n".join(story("zqxjvksand")))
    expect(page.locator(".learn")).to_contain_text("zqxjvksand")
    go_to(page, "Evaluate")
    page.locator("input[type=file]").first.set_input_files([file("mine.zip", zipped(CLUSTER))])
    open_each_cluster(page)
    page.reload()
    expect(page.get_by_text("mine.zip: 1 cluster")).to_be_visible()


def test_forget_leaves_nothing_in_the_server(visit, watched):
    load_encoder(ENGLISH)  # so that it has been downloaded
    page = visit(base=watched.server.url)
    use_everything(page)
    assert watched.holds().keys() >= {"zqxjvkask1", "zqxjvkpdf1", "zqxjvkstop", "zqxjvkset2"}
    forget(page)
    assert watched.holds() == {}
    assert watched.server.process.children() == []  # the PDF reader's process


def test_forget_spares_another_visitor_with_the_same_documents(visit, watched):
    first, second = visit(base=watched.server.url), visit(base=watched.server.url)
    for page in (first, second):
        paste(page, " ".join(story("zqxjvkboth")))
        expect(region(page, "Summary")).to_contain_text("zqxjvkboth")
    forget(first)
    slider(second).fill("0.27")
    expect(region(second, "Summary")).to_have_attribute("data-threshold", "0.27")
    expect(region(second, "Summary")).to_contain_text("zqxjvkboth")
    forget(second)
    assert watched.holds() == {}


def test_work_survives_a_restart_and_is_dropped_after_the_visitor_leaves(visit, watched):
    page = visit(base=watched.server.url)
    paste(page, " ".join(story("zqxjvkstay")))
    expect(region(page, "Summary")).to_contain_text("zqxjvkstay")
    ask(page, "cars zqxjvkask2")
    page.wait_for_function("sessionStorage['lexrank-contents'].includes('private settings')")
    button(page, "Paste text").click()
    page.get_by_role("checkbox", name="Add to your 1 document").check()
    page.get_by_role("dialog").get_by_role("textbox").fill("It was typed before the restart.")
    watched.start("STREAMLIT_SERVER_DISCONNECTED_SESSION_TTL=1")
    button(page, "Use this text").click()
    expect(region(page, "Text")).to_contain_text("typed before the restart", timeout=90_000)
    expect(region(page, "Summary")).to_contain_text("cars zqxjvkask2")
    page.get_by_role("button", name="Export").click()
    assert "zqxjvkstay" in download(page, "Workspace").path().read_text()
    button(page, "Close").click()
    choose(page, "Documents", "Lake")
    expect(region(page, "Summary")).to_contain_text("Orrin")
    expect(region(page, "Summary")).not_to_contain_text("zqxjvkask2")

    go_to(page, "Evaluate")  # the one page whose text passes through Streamlit
    page.locator("input[type=file]").first.set_input_files(
        [file("zqxjvkzip1.zip", zipped(CLUSTER))]
    )
    open_each_cluster(page)
    assert "zqxjvkstay" in watched.holds()
    page.close()
    # The server stands still during a search, so only the time between searches is counted.
    for _ in range(10):
        time.sleep(2)
        if not (held := watched.holds()):
            break
    assert held == {}
