import itertools
import re

from playwright.sync_api import expect

from lexrank.inspection.sweep import rouge_for
from tests.browser.actions import ask_graph, button, expect_summary, region, slider
from tests.support import analysis_of, sample_texts

FERRY = analysis_of(sample_texts("ferry"))
LAKE = analysis_of(sample_texts("lake"))


def apart(first, second):
    a, b = first.bounding_box(), second.bounding_box()
    return any(
        a[start] + a[size] <= b[start] + 0.5 or b[start] + b[size] <= a[start] + 0.5
        for start, size in (("x", "width"), ("y", "height"))
    )


def use_reference(page, text):
    button(page, "Reference summaries").click()
    page.get_by_role("dialog").get_by_role("textbox").fill(text)
    button(page, "Use these references").click()
    expect(page.get_by_role("dialog")).to_be_hidden()


def test_pointing_previews_a_threshold_and_a_click_takes_it(visit):
    page = visit("/?sample=ferry")
    button(page, "Tune").click()
    tune, summary = region(page, "Tune"), region(page, "Summary")
    expect(tune.get_by_role("img", name="ROUGE against the references")).to_be_visible()
    expect(tune.get_by_role("listitem").first).to_contain_text("The Skerry Island ferry")
    tick = tune.locator(".tick", has_text=re.compile(r"^0\.4$")).bounding_box()
    point = tick["x"] + tick["width"] / 2, tick["y"] + 30
    page.mouse.move(*point)
    expect(summary).to_have_attribute("data-threshold", "0.4")
    expect_summary(page, FERRY.replace(threshold=0.4).text)
    page.mouse.move(0, 0)
    expect(summary).to_have_attribute("data-threshold", "0.1")
    page.mouse.click(*point)
    page.mouse.move(0, 0)
    expect(page).to_have_url(re.compile("threshold=0.4"))


def test_a_preview_explains_the_selection_at_the_previewed_stop(visit):
    page = visit("/?sample=ferry")
    (leaving,) = set(FERRY.selection.picked) - set(FERRY.replace(threshold=0.3).selection.picked)
    region(page, "Summary").locator(f'li[data-index="{leaving}"]').click()
    explanation = region(page, "Explanation")
    expect(explanation.locator(".why")).to_contain_text("In:")
    button(page, "Tune").click()
    tick = region(page, "Tune").locator(".tick", has_text=re.compile(r"^0\.3$"))
    box = tick.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 30)
    expect(explanation.locator(".why")).to_contain_text("Out:")
    expect(explanation).to_contain_text(
        f"{FERRY.replace(threshold=0.3).scores.of('lexrank')[leaving]:.5f}"
    )
    expect(explanation).not_to_contain_text("pick 3 of 3")
    page.mouse.move(0, 0)
    expect(explanation.locator(".why")).to_contain_text("In:")


def test_the_suggestion_waits_to_be_asked(visit):
    page = visit("/?sample=ferry")
    button(page, "Tune").click()
    suggested = region(page, "Tune").get_by_text("Suggested:").first.inner_text().split()[-1]
    expect(slider(page)).to_have_value("0.1")
    button(page, "Use it").first.click()
    expect(region(page, "Summary")).to_have_attribute("data-threshold", suggested)


def test_a_pin_shows_what_entered_and_left(visit):
    page = visit("/?sample=ferry")
    region(page, "Summary").hover()
    button(page, "Pin").click()
    slider(page).fill("1")
    before, after = (set(a.text.splitlines()) for a in (FERRY, FERRY.replace(threshold=1)))
    assert before != after
    expect(region(page, "Summary").locator(".left .prose")).to_have_text(list(before - after))
    expect(region(page, "Summary").locator("li:has(.entered) .prose")).to_have_text(
        list(after - before)
    )


def test_rouge_on_the_screen_in_tune_and_on_the_pin_is_one_number(visit):
    page = visit("/?sample=lake")
    summary = region(page, "Summary")
    summary.hover()
    button(page, "Pin").click()
    expect(summary.locator(".comparison")).to_contain_text("ROUGE-1")
    reference = (
        "Carbon filters keep the tap water safe, but visitors have cancelled their bookings."
    )
    use_reference(page, reference)
    now = rouge_for(LAKE, [reference]).recall(LAKE.text)[0]
    expect(summary.locator(".comparison")).to_contain_text(f"ROUGE-1 {now:.3f})")

    button(page, "Tune").click()
    promised = region(page, "Tune").locator(".offer.best .quiet").inner_text()
    assert float(promised.split()[-1]) > now
    button(page, "Use the best").click()
    page.mouse.move(0, 0)
    expect(summary.locator("footer")).to_contain_text(promised)


def test_a_click_between_pixels_takes_the_stop_that_it_previewed(browser, app):
    with browser.new_context(device_scale_factor=1.25) as scaled:
        page = scaled.new_page()
        page.goto(f"{app.url}/?sample=ferry")
        button(page, "Tune").click()
        expect(region(page, "Tune").get_by_role("listitem").first).to_be_visible()
        page.wait_for_timeout(500)  # it scrolls into view
        ruler = region(page, "Tune").locator(".ruler .plot").bounding_box()
        # In the squeezed tail a stop is hardly wider than a pixel.
        for back in range(9, 30, 4):
            page.mouse.move(int(ruler["x"] + ruler["width"]) - back + 0.8, ruler["y"] + 30)
            previewed = ask_graph(page, "view.store.view.preview.threshold")
            page.mouse.down()
            page.mouse.up()
            assert ask_graph(page, "view.store.applied.threshold") == previewed


def test_a_centroid_threshold_past_the_sliders_end_does_not_carry_over(visit):
    page = visit("/?sample=ferry&method=centroid&centroid_threshold=517")
    expect_summary(page, FERRY.replace(method="centroid").text)
    expect(slider(page, "Centroid threshold")).to_have_value("0")
    expect(region(page, "Scores").locator("td.centroid").first).to_have_text("1.0000")


def test_no_chart_covers_another_or_its_label(visit):
    page = visit("/?sample=blackout", size=(1366, 640))
    assert apart(page.locator(".histogram"), page.get_by_text("bars: pairs"))
    button(page, "Tune").click()
    button(page, "Enlarge the details").click()
    tune = region(page, "Tune")
    expect(tune.locator(".curves").filter(visible=True)).to_have_count(5)
    for width, height in ((1366, 640), (390, 844)):
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_timeout(200)
        parts = tune.locator(".memberships li:last-child, .curves .label, .curves .plot").all()
        assert all(itertools.starmap(apart, itertools.combinations(parts[:1] + parts[-9:], 2)))
        for chart in tune.locator(".curves").all():
            assert apart(chart.locator(".reading").first, chart.locator(".plot"))
