import re

import pytest
from playwright.sync_api import expect

from tests.browser.actions import (
    KEEP_THE_SOCKET,
    download,
    expect_first_page,
    expect_summary,
    file,
    paste,
    region,
    slider,
)
from tests.harness import ROOT, server, streamlit_run, upload
from tests.support import HOSTILE, analysis_of, sample_texts, texts_in


def test_a_page_printed_by_the_browser_is_read_without_its_margins(visit):
    page = visit("data:text/html,<title>Tab</title><p>The cat sat on the mat.", base="")
    printed = page.pdf(
        display_header_footer=True,
        footer_template="<p style='font-size: 9px'>https://example.org/cat 1/1</p>",
        margin={"top": "2cm", "bottom": "2cm"},
    )
    assert texts_in("cat.pdf", printed) == ["The cat sat on the mat."]


@pytest.mark.parametrize(
    ("path", "shown"),
    [
        ("/learn?sample=lake&step=5&threshold=0.2&damping=banana", "At damping 0.85"),
        ("/evaluate?length_cutoff=7", "Sentences under 7 words"),
        ("/?sample=figure1&threshold=0.2", "13 edges"),
    ],
)
def test_a_link_is_restored_as_the_first_request_to_a_cold_server(visit, path, shown):
    """test_proxy.py opens Documents in the same way."""
    with server(streamlit_run(ROOT / "app.py")) as cold:
        expect_first_page(visit(path, base=cold.url), shown)


def test_the_sample_never_comes_back_after_a_paste(visit, app):
    page, replies = visit("about:blank", base=""), []
    page.on("websocket", lambda socket: socket.on("framereceived", lambda f: replies.append(f)))
    page.goto(app.url)
    paste(page, "The cat sat.")
    expect_summary(page, "The cat sat.")
    slider(page).fill("0.27")
    expect(region(page, "Summary")).to_have_attribute("data-threshold", "0.27")
    scenes = ["The cat sat." in reply for reply in map(str, replies) if '"texts"' in reply]
    assert scenes[-1]
    assert scenes == sorted(scenes)


def test_a_workspace_reopens_to_the_same_result_for_another_visitor(visit):
    page, expected = visit(), analysis_of(sample_texts(), threshold=0.27).text
    paste(page, "\n---\n".join(sample_texts()))
    expect(region(page, "Summary")).to_contain_text("Orrin")
    slider(page).fill("0.27")
    expect_summary(page, expected)
    page.get_by_role("button", name="Export").click()
    assert download(page, re.compile("^Text$")).path().read_text() == expected + "\n"
    saved = download(page, "Workspace")

    other = visit()
    upload(other, [file(saved.suggested_filename, saved.path().read_bytes())])
    expect_summary(other, expected)
    expect(slider(other)).to_have_value("0.27")


def test_the_exported_page_works_offline_and_keeps_text_as_text(visit, tmp_path):
    page, sentence = visit(), f"{HOSTILE} href </script>"
    paste(page, sentence)
    expect_summary(page, sentence)
    page.get_by_role("button", name="Export").click()
    download(page, "Graph only").save_as(tmp_path / "graph.html")

    exported = visit((tmp_path / "graph.html").as_uri(), base="", offline=True)
    exported.wait_for_timeout(500)
    exported.locator("canvas").hover()
    expect(exported.locator(".vis-tooltip")).to_be_in_viewport(ratio=1)
    expect(exported.locator(".vis-tooltip")).to_contain_text(sentence)
    exported.locator("canvas").click()
    expect(exported.locator("#selected")).to_contain_text(sentence)
    assert exported.evaluate("window.hacked") is None
    expect(exported.locator("details")).to_contain_text("Permission is hereby granted")
    expect(exported.locator("details")).to_contain_text("CC BY-SA 4.0")


def test_a_dropped_connection_recovers_with_the_documents_and_the_last_move(visit):
    page = visit("/", script=KEEP_THE_SOCKET, alone=True)
    paste(page, "\n---\n".join(sample_texts()))
    expect(region(page, "Summary")).to_contain_text("Orrin")
    page.context.set_offline(True)
    page.evaluate("socket.close()")
    slider(page).fill("0.27")
    slider(page, "Damping factor").fill("0.5")  # no answer for both moves has been sent ahead
    expect(region(page, "Summary")).to_have_attribute("aria-busy", "true")
    page.context.set_offline(False)
    expect(region(page, "Summary")).to_have_attribute("data-damping", "0.5", timeout=60_000)
    expect_summary(page, analysis_of(sample_texts(), threshold=0.27, damping=0.5).text)
