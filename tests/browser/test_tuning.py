import re

from playwright.sync_api import expect

from tests.browser.actions import button, expect_summary, file, paste, region, slider
from tests.support import analysis_of, sample_texts

FERRY = analysis_of(sample_texts("ferry"))


def test_the_four_methods_side_by_side(visit):
    page = visit()
    button(page, "Compare").click()
    for column, method in enumerate(FERRY.methods):
        sentences = region(page, "Compare").locator("ol").nth(column).locator(".prose")
        expect(sentences).to_have_text(FERRY.but(method=method).text.splitlines())
    expect(region(page, "Compare").locator(".shared").first).to_be_visible()


def test_pointing_previews_a_threshold_and_a_click_takes_it(visit):
    page = visit()
    button(page, "Tune").click()
    tune, summary = region(page, "Tune"), region(page, "Summary")
    expect(tune.get_by_role("img", name="ROUGE against the references")).to_be_visible()
    expect(tune.get_by_role("listitem").first).to_contain_text("The Skerry Island ferry")
    tick = tune.locator(".tick", has_text=re.compile(r"^0\.4$")).bounding_box()
    point = tick["x"] + tick["width"] / 2, tick["y"] + 30
    page.mouse.move(*point)
    expect(summary).to_have_attribute("data-threshold", "0.4")
    expect_summary(page, FERRY.but(threshold=0.4).text)
    page.mouse.move(0, 0)
    expect(summary).to_have_attribute("data-threshold", "0.1")
    page.mouse.click(*point)
    page.mouse.move(0, 0)
    expect(page).to_have_url(re.compile("threshold=0.4"))


def test_the_suggestion_waits_to_be_asked(visit):
    page = visit()
    button(page, "Tune").click()
    suggested = region(page, "Tune").get_by_text("Suggested:").first.inner_text().split()[-1]
    expect(slider(page)).to_have_value("0.1")
    button(page, "Use it").first.click()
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
    # The uploader empties a moment later, which moves the button.
    expect(page.get_by_role("dialog")).not_to_contain_text("a.txt")
    expect(page.locator(".stApp")).to_have_attribute("data-test-script-state", "notRunning")
    button(page, "Use these references").click()
    expect(region(page, "Summary")).to_contain_text("ROUGE-1 0.500")
