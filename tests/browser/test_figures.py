"""The Figures page."""

import re

from playwright.sync_api import expect

from tests.browser.actions import button, download, go_to, paste, region, slider


def test_a_teacher_goes_from_a_long_text_to_the_papers_tables_and_drags_them(visit):
    page = visit("/figures")
    graphs, degrees, scores = (region(page, name) for name in ("Figure 3", "Table 1", "Table 2"))

    # A row that is far down is built when it is selected, and comes into view in each table.
    best = scores.locator(".highest button").first
    best.click()
    selected = page.locator("tr[aria-current=true]")
    expect(selected).to_contain_text([best.inner_text()] * 3)
    expect(scores.locator("tr[aria-current=true]")).to_be_in_viewport()
    assert scores.locator("tbody tr").count() < 150

    page.get_by_role("link", name="See the paper’s own example").click()
    expect(graphs.locator(".counts")).to_have_text(["24 edges", "13 edges", "2 edges"])
    expect(degrees).to_contain_text("33 of 33 values equal the paper’s")
    d4s1 = degrees.locator("tbody tr", has_text="d4s1").locator("td")
    expect(d4s1).to_have_text(["9", "9", "6", "6", "1", "1"])

    slider(page, "Third threshold").fill("0.26")
    slider(page, "Third threshold").press("ArrowLeft")
    expect(d4s1).to_have_text(["9", "9", "6", "6", "3", "–"])
    slider(page, "Damping factor").fill("0")
    expect(scores.locator("tbody .ours")).to_have_text(["1.0000"] * 33)
    expect(scores).to_contain_text("1 − 0.00 = 1.00")
    latex = download(page, "Download Table 2 as LaTeX").path().read_text()
    assert "LR (0.25)" in latex
    assert "with a damping of 0." in latex

    page.reload()
    expect(slider(page, "Third threshold")).to_have_value("0.25")
    button(page, "Back to 0.1, 0.2, 0.3").click()
    expect(d4s1).to_have_text(["9", "9", "6", "6", "1", "1"])
    slider(page, "First threshold").fill("0.05")
    go_to(page, "Explore")
    expect(region(page, "Summary")).to_have_attribute("data-threshold", "0.1")


def test_the_link_from_explore_keeps_the_visitors_text_and_settings(visit):
    page = visit("/?sample=ferry")
    paste(page, "Bees carry pollen between flowers. Snow closed the pass. Wasps carry no pollen.")
    expect(page.locator(".weak-scores")).to_contain_text("scores tie")
    slider(page).fill("0.07")
    expect(page).to_have_url(re.compile("threshold=0.07"))
    page.get_by_role("link", name="The paper’s figures").click()
    page.get_by_role("link", name="See them for your documents").click()
    expect(region(page, "Table 1").locator("tbody tr")).to_have_count(3)
    expect(page).to_have_url(re.compile("documents=own.*threshold=0.07"))
