"""The link to Python when it is slow or gone, and the live page that does without it."""

import re

import pytest
from playwright.sync_api import expect

from lexrank import InputError
from lexrank.cli import main
from lexrank.settings import Settings
from lexrank.ui.app.cache import prepare
from lexrank.ui.app.samples import load_sample
from lexrank.ui.live import live_page
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView
from tests.browser.actions import (
    KEEP_THE_SOCKET,
    ask_graph,
    button,
    download,
    drawn_edges,
    edges_above,
    expect_summary,
    file,
    move_thumb,
    region,
    slider,
)
from tests.harness import DELAY_REPLIES, upload
from tests.support import HOSTILE, analysis_of, full_matrix, sample_texts

LAKE = analysis_of(sample_texts())


def test_a_late_reply_is_accepted_and_the_wait_is_shown(visit):
    page = visit("/?sample=lake", script=DELAY_REPLIES)
    expect_summary(page, LAKE.text)
    page.evaluate("window.delay = 5000")
    page.get_by_label("Summary length").fill("6")
    expect(page.get_by_role("status").filter(has_text="Working…")).to_be_visible()
    expect(region(page, "Summary")).to_have_attribute("aria-busy", "true")
    expect_summary(page, LAKE.replace(sentences=6).text)
    expect(page.get_by_role("status").filter(has_text="Working…")).to_be_hidden()
    expect(region(page, "Summary")).to_have_attribute("aria-busy", "false")


@pytest.mark.parametrize("events", ["ask(); click();", "click(); ask();"])
def test_a_click_and_a_request_in_the_same_instant_both_count(visit, events):
    page = visit("/?sample=lake")
    expect_summary(page, LAKE.text)
    page.evaluate(
        f"""([length, exportButton]) => {{
          length.value = 4;
          const ask = () => length.dispatchEvent(new Event("input"));
          const click = () => exportButton.click();
          {events}
        }}""",
        [
            page.get_by_label("Summary length").element_handle(),
            page.get_by_role("button", name="Export").element_handle(),
        ],
    )
    expect(button(page, "Copy link")).to_be_visible()
    button(page, "Close").click()
    expect_summary(page, LAKE.replace(sentences=4).text)


def test_moves_and_actions_that_a_dropped_connection_cuts_short_still_count(visit):
    page = visit("/?sample=lake", script=KEEP_THE_SOCKET)
    ask_graph(
        page,
        """{
          view.store.setAll({ selector: "coverage", sentences: 37 });
          socket.close();
          view.store.set("sentences", 2);
          view.store.act("set_references", { text: "Algae." });
        }""",
    )
    expect_summary(page, LAKE.replace(selector="coverage", sentences=2).text)
    expect(button(page, "Undo")).to_have_attribute("title", "Undo: Change the reference summaries")


def test_a_move_just_before_a_click_on_another_page_is_kept_and_does_not_cancel_it(visit):
    page = visit("/?sample=lake")
    expect_summary(page, LAKE.text)
    page.evaluate(
        """([{ view }, link]) => {
          view.store.set("threshold", 0.11);
          link.click();
          view.store.setView({});
        }""",
        [
            region(page, "Similarity graph").locator(".stage").element_handle(),
            page.get_by_role("link", name="Documents").element_handle(),
        ],
    )
    expect(page).to_have_url(re.compile(r"/documents\?sample=lake&threshold=0.11$"))


def test_the_page_says_so_if_the_channel_cannot_connect_and_goes_on_when_it_can(visit, app):
    page, blocked = visit("about:blank", base=""), [True]
    page.route_web_socket(
        "**/lexrank/channel", lambda route: route.close() if blocked else route.connect_to_server()
    )
    page.goto(f"{app.url}/?sample=lake")
    expect(page.get_by_role("alert")).to_contain_text("cannot reach the server")
    # Streamlit's script ends once it has stopped waiting for the channel.
    expect(page.locator(".stApp")).to_have_attribute("data-test-script-state", "notRunning")
    blocked.clear()
    expect_summary(page, LAKE.text)
    expect(page.get_by_text("cannot reach the server")).to_be_hidden()


def test_the_settings_show_what_undo_brings_back(visit):
    page = visit("/?sample=lake&selector=coverage")
    page.get_by_role("button", name="Settings").click()
    page.get_by_role("button", name="Reset all settings").click()
    page.keyboard.press("Escape")
    expect_summary(page, LAKE.text)
    button(page, "Undo").click()
    expect_summary(page, LAKE.replace(selector="coverage").text)
    page.get_by_role("button", name="Settings").click()
    expect(page.get_by_role("combobox", name="Selector")).to_have_value(re.compile("Coverage"))


def test_at_rest_the_sliders_need_no_reply(visit):
    page = visit("/?sample=lake", script=DELAY_REPLIES)
    expect_summary(page, LAKE.text)
    stage = region(page, "Similarity graph").locator(".stage").element_handle()
    page.wait_for_function("({ view }) => !view.store.prefetcher.pending", arg=stage)
    page.evaluate("window.delay = 600000")
    for threshold in (0.04, 0.17, 0.3):
        slider(page).fill(str(threshold))
        expect_summary(page, LAKE.replace(threshold=threshold).text)
        expect(region(page, "Summary")).to_have_attribute("aria-busy", "false")
    slider(page, "Damping factor").fill("0.2")
    expect(region(page, "Summary")).to_have_attribute("aria-busy", "true")


def test_the_live_page_follows_its_sliders_offline_and_keeps_text_as_text(visit, tmp_path):
    hostile = f"</script><!-- <script>window.hacked=1</script> $reply {HOSTILE}"
    texts, page = [hostile, *sample_texts()], visit()
    upload(page, [file(f"{n}<b>.txt", text) for n, text in enumerate(texts)])
    analysis = analysis_of(texts)
    expect_summary(page, analysis.text)
    region(page, "Similarity graph").hover()
    button(page, "Weighted").click()
    page.get_by_role("button", name="Export").click()
    download(page, "Live page").save_as(tmp_path / "live.html")

    saved = visit((tmp_path / "live.html").as_uri(), base="", offline=True)
    expect(slider(saved, "Damping factor")).to_have_value("0.85")
    expect(region(saved, "Text")).to_contain_text(hostile)
    assert ask_graph(saved, "view.store.view.weighted")
    region(saved, "Similarity graph").hover()
    button(saved, "Thresholded").click()
    for threshold, damping in ((0.03, 0.85), (0.25, 0.3), (0.1, 1)):
        slider(saved).fill(str(threshold))
        slider(saved, "Damping factor").fill(str(damping))
        moved = analysis.replace(threshold=threshold, damping=damping)
        expect_summary(saved, moved.text)
        assert drawn_edges(saved) == edges_above(full_matrix(analysis.corpus), threshold)
        best = region(saved, "Scores").locator("tbody tr").first
        expect(best.locator(".combined")).to_have_text(f"{moved.combined.max():.4f}")
        index = int(best.get_attribute("data-index"))
        expect(best.locator(".degree")).to_have_text(f"{moved.scores.of('degree')[index]:.0f}")
    slider(saved, "Damping factor").press("ArrowLeft")
    expect(region(saved, "Summary")).to_have_attribute("data-damping", "0.95")
    move_thumb(saved, 0.42, "Damping factor")
    saved.mouse.down()
    saved.mouse.up()
    expect(region(saved, "Summary")).to_have_attribute("data-damping", "0.4")
    assert saved.evaluate("window.hacked") is None
    expect(saved.get_by_role("contentinfo")).to_contain_text("CC BY-SA 4.0")


def test_the_command_line_writes_a_live_page(visit, tmp_path):
    for number, text in enumerate(sample_texts()):
        (tmp_path / f"{number}.txt").write_text(text, "utf-8")
    target = tmp_path / "course.html"
    main(["page", str(tmp_path), "--sentences", "4", "--output", str(target)])
    expect_summary(visit(target.as_uri(), base="", offline=True), LAKE.replace(sentences=4).text)


def test_a_live_page_that_would_be_too_large_is_refused_with_the_limit(monkeypatch):
    monkeypatch.setattr(live_page, "MOST_SENTENCES", 10)
    ferry = load_sample("ferry")
    with pytest.raises(InputError, match="up to 10 sentences, and these documents have 12"):
        live_page.live_page(Results(ferry, prepare(ferry, Settings()), Settings()), VisitView())
