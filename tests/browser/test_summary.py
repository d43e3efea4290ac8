"""Choosing sentences, and focusing the summary."""

import numpy as np
from playwright.sync_api import expect

from lexrank.inspection.reasons import next_best, why
from tests.browser.actions import ask, button, expect_summary, highlighted, region, slider
from tests.support import analysis_of, sample_texts

BLACKOUT = analysis_of(sample_texts("blackout"))
IDS = [sentence.id for sentence in BLACKOUT.corpus.sentences]


def test_a_click_says_why_and_choices_outlast_a_drag_until_undone(visit):
    page = visit("/?sample=blackout", size=(390, 780))
    summary, explanation = region(page, "Summary"), region(page, "Explanation")
    first = BLACKOUT.selection.shown[0]
    summary.locator("li .prose").first.click()
    expect(explanation.locator(".why")).to_have_text(why(BLACKOUT, first))
    expect(explanation.locator(".why")).to_be_in_viewport(ratio=1)
    explanation.get_by_role("button", name="Next best").click()
    choices = {"keep": [IDS[next_best(BLACKOUT, first)]], "drop": [IDS[first]]}
    expect_summary(page, BLACKOUT.replace(**choices).text)
    expect(explanation.locator(".why")).to_have_text("Out: you dropped it.")
    button(page, "Undo").click()
    expect_summary(page, BLACKOUT.text)
    explanation.get_by_role("button", name="Drop").click()
    slider(page).fill("0.3")
    expect_summary(page, BLACKOUT.replace(threshold=0.3, drop=choices["drop"]).text)


def test_the_table_and_the_sum_show_the_number_that_decides(visit):
    page = visit("/?sample=blackout", size=(1366, 640))
    scores, explanation = region(page, "Scores"), region(page, "Explanation")
    rows, best = scores.locator("tbody tr"), np.argsort(-BLACKOUT.combined)
    for row, reason in enumerate(["chosen", "chosen", "chosen", "rank 4"]):
        expect(rows.nth(row).locator(".reason")).to_have_text(reason)
        expect(rows.nth(row).locator(".combined")).to_have_text(
            f"{BLACKOUT.combined[best[row]]:.4f}"
        )

    # d1s2 is the second of 20 sentences, so its Position is 1 − 1/19.
    rows.filter(has_text="d1s2").first.click()
    lexrank = BLACKOUT.scores.of("lexrank") / BLACKOUT.scores.of("lexrank").max()
    own, low = lexrank[1], lexrank.min()
    scaled = (own - low) / (1 - low)
    expect(explanation.locator(".sum.combined")).to_have_text(
        f"scaled LexRank {scaled:.4f} + Position 0.9474 = {scaled + 18 / 19:.4f}"
    )
    expect(explanation).to_contain_text(f"({own:.4f} − {low:.4f}) / (1.0000 − {low:.4f})")
    page.keyboard.press("Escape")

    page.get_by_role("switch", name="Position").click()
    top_three = sorted(np.argsort(-lexrank)[:3])
    expect(scores.locator('tr[data-change="entered"]')).to_have_count(3)
    expect(page.locator(".just-left").first).to_have_text("Left the summary: d1s2, d2s1, d4s1")
    expect_summary(page, "\n".join(BLACKOUT.corpus.sentences[at].text for at in top_three))
    button(page, "Settings").click()
    expect(page.get_by_label("Position weight")).to_have_value("0.00")
    page.keyboard.press("Escape")
    page.get_by_role("switch", name="Position").click()
    expect_summary(page, BLACKOUT.text)

    slider(page).fill("0.6")
    expect(page.locator(".weak-scores")).to_contain_text("the graph has fallen apart")
    page.get_by_role("button", name="Use threshold").click()
    expect(page.locator(".weak-scores")).to_have_count(0)


def test_keep_and_drop_come_by_tab_and_a_double_click_acts_once(visit):
    page = visit("/?sample=blackout")
    expect_summary(page, BLACKOUT.text)
    item, (first, *_) = region(page, "Summary").locator("li").first, BLACKOUT.selection.shown
    item.focus()
    for name in ("Keep", "Drop", "Next best"):
        page.keyboard.press("Tab")
        expect(button(item, name)).to_be_focused()
    button(item, "Drop").dblclick(delay=150)
    dropped = BLACKOUT.replace(drop=[IDS[first]])
    expect_summary(page, dropped.text)
    button(region(page, "Summary").locator("li").last, "Keep").dblclick(delay=150)
    expect(region(page, "Summary").locator(".badge.kept")).to_have_count(1)
    expect_summary(page, dropped.text)
    # The keyboard stays in the list when its sentence leaves.
    button(item, "Drop").press("Enter")
    expect(item).to_be_focused()


def test_a_focus_lists_the_closest_sentences(visit):
    page = visit("/?sample=blackout")
    summary, box = region(page, "Summary"), page.get_by_role("searchbox", name="Find")
    expect_summary(page, BLACKOUT.text)
    box.fill("Was anyone hurt?")
    box.press("Enter")
    slider(page).fill("0.2")  # before the reply
    expect(summary.locator(".focus")).to_contain_text("No sentence has “hurt”")
    expect(summary.get_by_role("button", name="Try Meaning")).to_be_visible()
    ask(page, "ice cream")
    expect(page.locator(".found")).to_have_text("The closest sentence")
    expect(summary.locator(".focus")).to_contain_text("Focused on “ice cream”")
    expect(summary.locator("li .badge")).to_have_text(["goes with d5s7"])
    expect(page.get_by_text("Close is not the same as answering.")).to_have_count(1)
    closest = page.locator(".closest li")
    expect(closest.locator("mark")).to_have_text(["ice", "cream"])
    button(closest, "Neighbours").click()
    around = BLACKOUT.corpus.sentences[IDS.index("d5s6") :][:3]
    expect(closest.locator(".prose")).to_have_text([sentence.text for sentence in around])


def test_what_is_typed_stays_within_a_topic_whose_name_outlasts_the_similarity(visit):
    page = visit("/?sample=blackout")
    banner, box = page.locator(".banner.focus"), page.get_by_role("searchbox", name="Find")
    button(page, "Topics").click()
    region(page, "Topics").get_by_role("button", name="river tunnel").first.click()
    topic = highlighted(page)
    box.fill("hours")
    expect(page.locator(".find-scope")).to_contain_text("Within the topic “river tunnel")
    assert set() < highlighted(page) < topic
    box.fill("")
    assert highlighted(page) == topic
    ask(page, "hours")
    expect(banner).to_contain_text("“hours” within the topic “river tunnel")
    named = banner.locator("b").inner_text()
    button(page, "Meaning").click()
    expect(page.get_by_text("only by meaning")).to_be_visible()
    expect(banner.locator("b")).to_have_text(named)
    button(page, "Look in the whole text").click()
    expect(banner.locator("b")).to_have_text("Focused on “hours”")
