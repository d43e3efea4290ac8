import pytest
from playwright.sync_api import expect

from tests.browser.actions import button, file, paste, region, slider
from tests.support import analysis_of, sample_texts

FERRY = analysis_of(sample_texts("ferry"))


def test_the_four_methods_side_by_side(visit):
    page = visit()
    button(page, "Four methods").click()
    for column, method in enumerate(FERRY.methods):
        sentences = region(page, "Four methods").locator("ol").nth(column).locator(".prose")
        expect(sentences).to_have_text(FERRY.but(method=method).text.splitlines())
    expect(region(page, "Four methods").get_by_text("in 4 of 4").first).to_be_visible()


def test_the_sweep_sets_the_slider_and_the_suggestion_waits_to_be_asked(visit):
    page = visit()
    button(page, "Tune").click()
    chart = page.get_by_role("img", name="ROUGE against the references").first
    expect(chart).to_be_visible()
    expect(slider(page)).to_have_value("0.1")
    chart.click(position={"x": 50 + 0.4 * (chart.bounding_box()["width"] - 138), "y": 30})
    assert float(slider(page).input_value()) == pytest.approx(0.4, abs=0.011)
    suggested = region(page, "Tune").locator("b").inner_text().split()[-1]
    button(page, "Use it").click()
    expect(region(page, "Summary")).to_have_attribute("data-threshold", suggested)


def test_a_pin_shows_what_entered_and_left(visit):
    page = visit()
    button(page, "Pin").click()
    slider(page).fill("1")
    before, after = (set(a.text.splitlines()) for a in (FERRY, FERRY.but(threshold=1)))
    assert before != after
    expect(region(page, "Summary").locator(".left .prose")).to_have_text(list(before - after))
    expect(region(page, "Summary").locator("li:has(.entered) .prose")).to_have_text(
        list(after - before)
    )


def test_references_give_live_rouge(visit):
    page = visit()
    paste(page, "The cat sat.")
    expect(region(page, "Summary")).to_contain_text("The cat sat.")
    page.get_by_role("button", name="References").click()
    page.get_by_role("dialog").locator("input[type=file]").set_input_files(
        [file("a.txt", "The cat ran off.")]
    )
    expect(page.get_by_role("dialog").get_by_role("textbox")).to_have_value("The cat ran off.")
    button(page, "Use these references").click()
    expect(region(page, "Summary")).to_contain_text("ROUGE-1 0.500")
