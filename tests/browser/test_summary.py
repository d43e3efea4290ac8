"""Choosing sentences, asking, and reading who says what."""

from playwright.sync_api import expect

from lexrank.inspection.reasons import next_best, why
from tests.browser.actions import ask, button, expect_summary, region, slider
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


def test_questions_and_sources(visit):
    page = visit("/?sample=blackout")
    summary, box = region(page, "Summary"), page.get_by_role("searchbox", name="Find")
    expect_summary(page, BLACKOUT.text)
    box.fill("Was anyone hurt?")
    box.press("Enter")
    slider(page).fill("0.2")  # before the reply
    expect(summary.locator(".focus")).to_contain_text("No sentence has “hurt”")
    expect(summary.get_by_role("button", name="Try Meaning")).to_be_visible()
    ask(page, "ice cream")
    expect(page.locator(".found")).to_have_text("1 matching sentence")
    expect(summary.locator(".focus")).to_contain_text(": 1 matching sentence")
    expect(summary.locator("li .badge")).to_have_text(["goes with d5s7", "matches"])
    button(page, "Who says what").click()
    expect(page.locator(".points ol").first).to_contain_text("trapped")
