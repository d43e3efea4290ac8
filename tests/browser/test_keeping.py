"""A visitor's work stays in their tab, and nowhere else in the browser."""

import random
import string
import time

import pytest
from playwright.sync_api import expect

from benchmarks.harness import upload
from lexrank import Document
from lexrank.reading.document import Collection
from lexrank.reading.workspace import dump_workspace
from lexrank.settings import Settings
from tests.browser.actions import ask, button, file, go_to, paste, region, slider

ZEBRAS = "A zebra stood by the door of the barn.\n---\nThe zebra ran from the barn at night."
WATCH_FOR_THE_SAMPLE = """
setInterval(() => {
  const texts = [...document.querySelectorAll("*")].map((at) => (at.shadowRoot ?? at).textContent);
  if (texts.some((text) => text.includes("Skerry"))) window.sawSample = true;
}, 20)"""
IN_THE_VAULT = """
() => new Promise((resolve) => {
  indexedDB.open("lexrank").onsuccess = ({ target: { result } }) => {
    const request = result.transaction("items").objectStore("items").getAll();
    request.onsuccess = () => resolve(request.result.map((item) => item.length));
  };
})"""
REFUSE_STORAGE = """
for (const name of ["sessionStorage", "indexedDB"]) {
  Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });
}"""


@pytest.fixture(scope="module")
def large():
    """A workspace that is too large for sessionStorage, yet quick to rank."""
    noise = "".join(random.Random(0).choices(string.ascii_letters + " " * 9, k=6_000_000))
    documents = Document(ZEBRAS, "zebras"), Document(noise, "noise", included=False)
    return file("large.lexrank.json", dump_workspace(Collection(documents), Settings()))


def expect_summary_on(page, word):
    expect(region(page, "Summary")).to_contain_text(word)


def expect_in_vault(page, count):
    deadline = time.monotonic() + 20
    while len(sizes := page.evaluate(IN_THE_VAULT)) != count and time.monotonic() < deadline:
        page.wait_for_timeout(50)
    assert len(sizes) == count
    return sizes


def duplicate(page):
    """A window that a page opens starts with a copy of its sessionStorage, as a duplicate does."""
    with page.expect_popup() as opened:
        page.evaluate("void window.open(location.href)")
    return opened.value


def test_documents_settings_and_question_survive_a_reload_and_back_and_forward(visit, app):
    page, sent = visit("about:blank", base=""), []
    page.on("websocket", lambda socket: socket.on("framereceived", lambda data: sent.append(data)))
    page.goto(app.url)
    expect_summary_on(page, "ferry")
    expect(button(page, "Forget my documents")).to_be_hidden()
    paste(page, ZEBRAS)
    expect_summary_on(page, "zebra")
    ask(page, "at night")
    sent.clear()
    slider(page).fill("0.27")
    page.wait_for_function("sessionStorage['lexrank-contents'].includes('0.27')")
    assert b'"sealed": {}' in b"".join(sent)
    assert b'"sealed": {"' not in b"".join(sent)

    page.add_init_script(WATCH_FOR_THE_SAMPLE)
    go_to(page, "Documents")
    expect(page.get_by_text("Pasted text 2").first).to_be_visible()
    page.reload()
    expect(page.get_by_text("Pasted text 2").first).to_be_visible()
    assert not page.evaluate("window.sawSample")
    go_to(page, "Explore")
    expect_summary_on(page, "zebra")
    page.goto("about:blank")
    page.go_back()
    expect_summary_on(page, "About “at night”")
    expect(slider(page)).to_have_value("0.27")
    assert not page.evaluate("window.sawSample")

    page.goto(app.url + "/?sample=lake&damping=0.5")  # a link wins, and costs no documents
    expect_summary_on(page, "Orrin")
    expect(region(page, "Summary")).not_to_contain_text("at night")
    expect(button(page, "Forget my documents")).to_be_visible()


def test_large_documents_stay_with_their_tab_and_go_when_it_closes(visit, large):
    page = visit(alone=True)
    upload(page, [large])
    expect_summary_on(page, "zebra")
    assert expect_in_vault(page, 1)[0] > 5 * 2**20

    twin = duplicate(page)
    expect_summary_on(twin, "zebra")
    paste(twin, "An otter swam.")
    expect_summary_on(twin, "otter")
    page.reload()
    expect_summary_on(page, "zebra")
    expect_in_vault(page, 1)

    link, closed_storage = page.url, page.evaluate("({...sessionStorage})")
    page.close()
    newcomer = twin.context.new_page()
    newcomer.goto(link)
    expect_summary_on(newcomer, "ferry")
    expect(newcomer.get_by_text("It is showing a sample.")).to_be_visible()
    expect_in_vault(newcomer, 0)

    newcomer.evaluate("(kept) => Object.assign(sessionStorage, kept)", closed_storage)
    newcomer.reload()  # as when the browser reopens a closed tab
    expect_summary_on(newcomer, "ferry")
    assert "secret" not in newcomer.evaluate("JSON.stringify(sessionStorage)")
    twin.reload()
    expect_summary_on(twin, "otter")


def test_forget_empties_the_browser(visit, large):
    page = visit(alone=True)
    upload(page, [large])
    expect_in_vault(page, 1)
    page.evaluate("sessionStorage['lexrank-lesson'] = '{}'")
    button(page, "Forget my documents").click()
    expect(page.get_by_text("Your documents are forgotten")).to_be_visible()
    expect_summary_on(page, "ferry")
    expect_in_vault(page, 0)
    assert page.evaluate("Object.keys(sessionStorage)") == ["lexrank-contents"]
    assert page.evaluate("JSON.parse(sessionStorage['lexrank-contents']).items") == {}


def test_a_browser_that_refuses_storage_says_so_and_asks_before_leaving(visit, app):
    page, asked = visit("about:blank", base=""), []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    page.add_init_script(REFUSE_STORAGE)
    page.goto(app.url)
    expect_summary_on(page, "ferry")
    expect(page.get_by_text("refuses to store")).to_be_hidden()
    paste(page, ZEBRAS)
    expect(page.get_by_text("refuses to store")).to_be_visible()
    page.reload()
    assert asked == ["beforeunload"]
