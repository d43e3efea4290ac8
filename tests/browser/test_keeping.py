"""A visitor's work stays in their tab, and nowhere else in the browser."""

import random
import re
import string
import time

import pytest
from playwright.sync_api import expect

from lexrank import Document
from lexrank.reading.document import Collection
from lexrank.reading.workspace import dump_workspace
from lexrank.settings import Settings
from lexrank.ui.app.samples import DEFAULT_SAMPLE
from tests.browser.actions import ask, button, file, forget, go_to, paste, region, slider
from tests.harness import upload
from tests.support import analysis_of, random_matrix_csv, sample_texts

ZEBRAS = "A zebra stood by the door of the barn.\n---\nThe zebra ran from the barn at night."
ON_THE_SAMPLE = analysis_of(sample_texts(DEFAULT_SAMPLE)).text.splitlines()[0]
WATCH_FOR_THE_SAMPLE = """
setInterval(() => {
  const roots = [...document.querySelectorAll("*")].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  const texts = [document.documentElement, ...roots].map((root) => root.textContent);
  if (texts.some((text) => text.includes("model-written fiction"))) window.sawSample = true;
}, 20)"""
IN_THE_DATABASE = """
() => new Promise((resolve) => {
  indexedDB.open("lexrank").onsuccess = ({ target: { result } }) => {
    const request = result.transaction("items").objectStore("items").getAll();
    request.onsuccess = () => resolve(request.result.map((item) => item.length));
  };
})"""
AS_IF_THE_SERVER_HAD_RESTARTED = """if (!location.hash && sessionStorage["lexrank-contents"]) {
  const contents = JSON.parse(sessionStorage["lexrank-contents"]);
  sessionStorage["lexrank-contents"] = JSON.stringify({ ...contents, token: "unknown" });
}"""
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


def expect_in_database(page, count):
    deadline = time.monotonic() + 20
    while len(sizes := page.evaluate(IN_THE_DATABASE)) != count and time.monotonic() < deadline:
        page.wait_for_timeout(50)
    assert len(sizes) == count
    return sizes


def duplicate(page):
    """A window that a page opens starts with a copy of its sessionStorage, as a duplicate does."""
    with page.expect_popup() as opened:
        page.evaluate("void window.open(location.href)")
    return opened.value


def test_documents_settings_and_question_survive_a_reload_and_back_and_forward(visit, app):
    page, fetched = visit(new_tab=True), []
    page.on("request", lambda request: fetched.append(request.url))
    expect_summary_on(page, "ferry")
    expect(button(page, "Forget my documents")).to_be_hidden()
    paste(page, ZEBRAS)
    expect_summary_on(page, "zebra")
    ask(page, "at night")
    page.wait_for_function("sessionStorage['lexrank-contents'].includes('private settings')")
    fetched.clear()
    slider(page).fill("0.27")
    page.wait_for_function("sessionStorage['lexrank-contents'].includes('0.27')")
    assert [url for url in fetched if "/items/" in url] == []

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
    expect_summary_on(page, "Focused on “at night”")
    expect(slider(page)).to_have_value("0.27")
    expect(page.get_by_role("searchbox", name="Find")).to_have_value("at night")
    expect(region(page, "Text").locator(".highlighted").first).to_contain_text("at night")
    assert not page.evaluate("window.sawSample")

    page.goto(app.url + "/?sample=lake&damping=0.5")  # a link wins, and costs no documents
    expect_summary_on(page, "Orrin")
    expect(region(page, "Summary")).not_to_contain_text("at night")
    expect(button(page, "Forget my documents")).to_be_visible()


def test_large_documents_stay_with_their_tab_and_go_when_it_closes(visit, large):
    page = visit(alone=True)
    upload(page, [large])
    expect_summary_on(page, "zebra")
    assert expect_in_database(page, 1)[0] > 5 * 2**20

    twin = duplicate(page)
    expect_summary_on(twin, "zebra")
    paste(twin, "An otter swam.")
    expect_summary_on(twin, "otter")
    page.reload()
    expect_summary_on(page, "zebra")
    expect_in_database(page, 1)

    link, closed_storage = page.url, page.evaluate("({...sessionStorage})")
    page.close()
    newcomer = twin.context.new_page()
    newcomer.goto(link)
    expect_summary_on(newcomer, ON_THE_SAMPLE)
    expect(newcomer.get_by_text("This is a sample.")).to_be_visible()
    expect_in_database(newcomer, 0)

    newcomer.evaluate("(kept) => Object.assign(sessionStorage, kept)", closed_storage)
    newcomer.reload()  # as when the browser reopens a closed tab
    expect_summary_on(newcomer, ON_THE_SAMPLE)
    assert "secret" not in newcomer.evaluate("JSON.stringify(sessionStorage)")
    twin.reload()
    expect_summary_on(twin, "otter")


def test_forget_empties_the_browser(visit, large):
    page = visit(alone=True)
    upload(page, [large])
    expect_in_database(page, 1)
    forget(page)
    expect_summary_on(page, ON_THE_SAMPLE)
    expect_in_database(page, 0)
    assert page.evaluate("Object.keys(sessionStorage)") == ["lexrank-contents"]
    assert page.evaluate("JSON.parse(sessionStorage['lexrank-contents']).items") == {}


def test_a_browser_that_refuses_storage_says_so_and_asks_before_leaving(visit):
    page, asked = visit(script=REFUSE_STORAGE, new_tab=True), []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    expect_summary_on(page, "ferry")
    expect(page.get_by_text("refuses to store")).to_be_hidden()
    paste(page, ZEBRAS)
    expect(page.get_by_text("refuses to store")).to_be_visible()
    page.reload()
    assert asked == ["beforeunload"]


def test_a_file_that_is_too_large_or_cut_short_is_named_and_the_others_open(visit, tmp_path):
    for name in ("a.txt", "cut.txt", "huge.txt"):
        (tmp_path / name).write_text(ZEBRAS if name == "a.txt" else "Cut.")
    with (tmp_path / "huge.txt").open("r+b") as huge:
        huge.truncate(58 * 2**20)
    page = visit()
    page.evaluate("""() => {
      const { fetch } = window;
      window.fetch = async (url, options) => {
        if ((await options?.body?.text?.())?.endsWith("\\nCut.")) throw new TypeError();
        return fetch(url, options);
      };
    }""")
    upload(page, sorted(tmp_path.iterdir()))
    expect_summary_on(page, "zebra")
    page.reload()
    expect(page.get_by_role("alert")).to_have_text(
        [
            "cut.txt: its transfer was cut short. Please upload it again.",
            "huge.txt: it is larger than the limit of 50 MB.",
        ]
    )
    button(page, "Dismiss").click()
    expect(page.get_by_role("alert")).to_have_count(0)


def test_on_a_phone_a_draft_can_be_forgotten_and_forget_covers_nothing_and_asks_first(visit):
    page = visit(size=(390, 800))
    button(page, "Paste text").click()
    page.get_by_role("dialog").get_by_role("textbox").fill("An unused draft.")
    button(page, "Close").click()
    header = page.get_by_test_id("stHeader").bounding_box()
    assert button(page, "Forget my documents").bounding_box()["y"] >= header["height"]
    button(page, "Forget my documents").click()
    button(page, "Cancel").click()
    page.reload()
    button(page, "Paste text").click()
    expect(page.get_by_role("dialog").get_by_role("textbox")).to_have_value("An unused draft.")
    button(page, "Close").click()
    forget(page)
    button(page, "Paste text").click()
    expect(page.get_by_role("dialog").get_by_role("textbox")).to_have_value("")


def test_a_tab_that_the_browser_discarded_is_not_taken_for_closed(visit, large):
    page = visit(alone=True)
    upload(page, [large])
    expect_in_database(page, 1)
    page.wait_for_function("sessionStorage['lexrank-contents'].includes('secret')")
    page.evaluate("Object.defineProperty(document, 'hidden', { value: true })")
    page.evaluate("dispatchEvent(new PageTransitionEvent('pagehide'))")  # as if it were closing
    link, storage = page.url, page.evaluate("({...sessionStorage})")

    other = page.context.new_page()  # it clears what closed tabs have left
    other.goto(link)
    expect_summary_on(other, ON_THE_SAMPLE)
    other.evaluate("(kept) => Object.assign(sessionStorage, kept)", storage)
    other.add_init_script("Object.defineProperty(document, 'wasDiscarded', { value: true })")
    other.add_init_script(AS_IF_THE_SERVER_HAD_RESTARTED)
    other.reload()
    expect_summary_on(other, "zebra")


def test_a_matrix_comes_back_from_the_tab_alone(visit):
    """tests/test_limits.py does the same with the largest matrix, without a browser."""
    page = visit(script=AS_IF_THE_SERVER_HAD_RESTARTED)
    upload(page, [file("matrix.csv", random_matrix_csv(20))])
    page.wait_for_function("sessionStorage['lexrank-contents']?.includes('secret')")
    page.reload()
    expect(page.get_by_text("A matrix of 20 items")).to_be_visible()
    forget(page)


def test_references_come_from_a_file_and_a_refused_upload_changes_nothing(visit):
    page = visit()
    button(page, "Reference summaries").click()
    page.get_by_role("textbox", name="Summaries").fill("Typed.")
    page.get_by_label("Or add files").set_input_files([file("a.txt", "From a file.")])
    expect(page.get_by_role("textbox", name="Summaries")).to_have_value("Typed.\n---\nFrom a file.")
    button(page, "Use these references").click()
    expect(page).to_have_url(re.compile("documents=edited-ferry-1"))

    upload(page, [file("long.txt", "word " * 3000)])
    expect(page.get_by_role("alert")).to_contain_text("long.txt: a sentence has")
    button(page, "Close").click()
    expect(page.get_by_role("alert")).to_contain_text("long.txt: a sentence has")
    expect_summary_on(page, "ferry")
