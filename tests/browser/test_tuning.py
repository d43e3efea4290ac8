import itertools
import re

from playwright.sync_api import expect

from lexrank.evaluation.summary_rouge import rouge_for
from tests.browser.actions import button, expect_summary, region, slider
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


def open_map(page):
    button(page, "Tune").click()
    expect(region(page, "Tune")).to_contain_text("different summaries")
    plot = page.get_by_role("application", name="Map of summaries")
    plot.hover()  # This waits until the tab has scrolled into view.
    page.mouse.move(0, 0)
    return plot


def point_at(page, threshold, damping):
    """Where two of the numbers along the map's axes meet."""
    across, up = (
        region(page, "Tune").locator(axis).get_by_text(str(value), exact=True).bounding_box()
        for axis, value in ((".thresholds", threshold), (".dampings", damping))
    )
    return across["x"] + across["width"] / 2, up["y"] + up["height"] / 2


def test_pointing_previews_a_setting_and_a_click_takes_it(visit):
    page = visit("/?sample=ferry")
    summary, there = region(page, "Summary"), FERRY.replace(threshold=0.3, damping=0.6)
    (leaving,) = set(FERRY.selection.picked) - set(there.selection.picked)
    summary.locator(f'li[data-index="{leaving}"]').click()
    explanation = region(page, "Explanation")
    open_map(page)
    expect(region(page, "Tune")).to_contain_text("Stable:")

    page.mouse.move(*point_at(page, 0.3, 0.6))
    expect_summary(page, there.text)
    expect(region(page, "Tune")).to_contain_text("0.6: 2 of 3 sentences shared")
    expect(explanation.locator(".why")).to_contain_text("Out:")
    expect(explanation).to_contain_text(f"{there.scores.of('lexrank')[leaving]:.5f}")
    expect(explanation).not_to_contain_text("pick 3 of 3")
    page.mouse.move(0, 0)
    expect_summary(page, FERRY.text)
    expect(explanation.locator(".why")).to_contain_text("In:")

    page.mouse.click(*point_at(page, 0.3, 0.6))
    page.mouse.move(0, 0)
    expect(page).to_have_url(re.compile("threshold=0.3.*damping=0.6"))


def test_the_keys_move_over_the_map_and_a_suggestion_comes_with_its_reason(visit):
    page = visit("/?sample=ferry")
    plot, tune = open_map(page), region(page, "Tune")
    expect(tune).not_to_contain_text("Suggested")
    for key in ("ArrowUp", "Escape", "ArrowRight", "ArrowDown"):
        plot.press(key)
    expect(tune).to_contain_text("At threshold 0.11 and damping 0.8")
    expect(page).not_to_have_url(re.compile("damping"))
    plot.press("Enter")
    expect(page).to_have_url(re.compile("threshold=0.11.*damping=0.8"))

    slider(page).fill("0.5")
    expect(tune).to_contain_text("At 0.5 the graph has fallen apart")
    button(page, "Use it").click()
    expect(slider(page)).to_have_value("0.24")
    expect(tune).not_to_contain_text("Suggested")

    region(page, "Summary").get_by_role("combobox").first.select_option("degree")
    expect(tune).to_contain_text(
        re.compile("(Stable|On an edge): .* Degree does not use the damping")
    )


def test_a_tap_takes_a_setting(browser, app):
    with browser.new_context(has_touch=True, viewport={"width": 390, "height": 844}) as phone:
        page = phone.new_page()
        page.goto(f"{app.url}/?sample=ferry")
        open_map(page)
        page.touchscreen.tap(*point_at(page, 0.2, 0.4))
        expect(page).to_have_url(re.compile("threshold=0.2.*damping=0.4"))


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
    promised = region(page, "Tune").locator(".offer.best b").inner_text().split()[-1]
    assert float(promised) > now
    button(page, "Use the best").click()
    page.mouse.move(0, 0)
    expect(summary.locator("footer")).to_contain_text(f"ROUGE-1 {promised}")


def test_a_centroid_threshold_past_the_sliders_end_does_not_carry_over(visit):
    page = visit("/?sample=ferry&method=centroid&centroid_threshold=517")
    expect_summary(page, FERRY.replace(method="centroid").text)
    expect(slider(page, "Centroid threshold")).to_have_value("0")
    expect(region(page, "Scores").locator("td.centroid").first).to_have_text("1.0000")


def test_no_chart_covers_another_or_its_label(visit):
    page = visit("/?sample=blackout", size=(1366, 640))
    assert apart(page.locator(".histogram"), page.get_by_text("bars: pairs"))
    open_map(page)
    button(page, "Enlarge the details").click()
    tune = region(page, "Tune")
    expect(tune.locator(".curves").filter(visible=True)).to_have_count(2)
    for width, height in ((1366, 640), (390, 844)):
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_timeout(200)
        parts = ".stability, .regions, .tick, .title, .status, .shades, .offer, .breakdown"
        assert all(itertools.starmap(apart, itertools.combinations(tune.locator(parts).all(), 2)))
        for chart in tune.locator(".curves").all():
            assert apart(chart.locator(".reading").first, chart.locator(".plot"))
