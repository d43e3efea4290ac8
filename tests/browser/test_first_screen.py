"""What a newcomer meets."""

import re

import pytest
from playwright.sync_api import expect

from lexrank.ui.app.samples import DEFAULT_SAMPLE, load_sample
from tests.browser.actions import button, expect_summary, point_in_graph, press, region, slider
from tests.support import analysis_of

OPENING = analysis_of(load_sample(DEFAULT_SAMPLE).documents)
LAPTOP, PHONE = (1366, 640), (390, 844)
MORE = "More: centroid threshold and diagnostics"
_CONTROLS = "a[href], button, input, select, textarea, summary, [role=button], [role=tab]"
_IN_VIEW = """(all) => all.filter((control) => {
  const { top, left, bottom, right } = control.getBoundingClientRect();
  const inView = bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
  return inView && !control.closest("li:not(nav *), tbody, .reader");
}).map((control) => control.ariaLabel ?? control.textContent)"""


def open_app(visit, size=LAPTOP, **options):
    page = visit("/", size=size, **options)
    expect_summary(page, OPENING.text)
    return page


def test_on_the_opening_sample_a_drag_changes_the_summary_and_the_methods_disagree():
    chosen = set(OPENING.selection.picked)
    for threshold in (0.05, 0.08, 0.09, 0.11, 0.12, 0.15, 0.2, 0.3):
        assert set(OPENING.replace(threshold=threshold).selection.picked) != chosen
    assert len({OPENING.replace(method=method).text for method in OPENING.methods}) >= 3


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_a_laptop_shows_every_part_and_few_controls(visit, scheme):
    page = open_app(visit, color_scheme=scheme)
    expect(page.get_by_text("LexRank summarizes a text")).to_be_in_viewport(ratio=1)
    for name in ("Cosine matrix", "Similarity graph", "Summary"):
        expect(region(page, name)).to_be_in_viewport(ratio=1)
    for name in ("Cosine threshold", "Damping factor"):
        expect(slider(page, name)).to_be_in_viewport(ratio=1)
    expect(region(page, "Scores").locator("tbody tr").nth(3)).to_be_in_viewport(ratio=0.99)
    expect(region(page, "Summary").locator("li").last).to_be_in_viewport(ratio=0.99)
    expect(page.get_by_text(re.compile("residual|ROUGE")).filter(visible=True)).to_have_count(0)
    summary = region(page, "Summary")
    for control in (
        button(summary, "Copy"),
        button(summary, "Pin"),
        page.get_by_label("Length unit"),
        button(page, "Weighted"),
        page.locator('a[href="figures?sample=figure1"]'),
    ):
        expect(control).to_be_visible()
    assert region(page, "Cosine matrix").locator("canvas").evaluate("(c) => c.frame.size") >= 240
    for width, height in (LAPTOP, (1920, 1200)):
        page.set_viewport_size({"width": width, "height": height})
        controls = page.locator(_CONTROLS).filter(visible=True).evaluate_all(_IN_VIEW)
        assert 20 < len(controls) <= 36, ", ".join(controls)
    # On the tall window the matrix fills its panel, and the scores have the rest.
    stage = region(page, "Cosine matrix").locator(".stage").bounding_box()
    assert 0.9 < stage["height"] / stage["width"] < 1.1
    expect(region(page, "Scores").locator("tbody tr").nth(9)).to_be_in_viewport()


def test_the_other_controls_come_by_keyboard_and_by_touch(visit, browser, app):
    page = open_app(visit)
    expect(button(page, "Zoom the graph in")).to_be_hidden()
    button(page, "Weighted").focus()
    page.keyboard.press("Tab")
    expect(button(page, "Thresholded")).to_be_focused()
    expect(page.get_by_label("Colour by")).to_be_visible()
    expect(button(page, "Enlarge the graph")).to_be_visible()
    button(page, MORE).press("Enter")
    expect(slider(page, "Centroid threshold")).to_be_in_viewport()
    expect(page.get_by_text("residual")).to_be_visible()
    button(page, "Topics").press("Enter")
    expect(region(page, "Topics")).to_be_visible()
    expect(button(page, "Text")).to_be_focused()

    with browser.new_context(has_touch=True) as tablet:
        page = tablet.new_page()
        page.goto(app.url)
        region(page, "Cosine matrix").get_by_role("heading").tap()
        button(page, "Zoom the matrix in").tap()
        expect(region(page, "Cosine matrix")).to_contain_text("75 of 150 sentences")


def test_a_click_says_why_where_it_can_be_seen(visit):
    page = open_app(visit)
    why = region(page, "Explanation").locator(".why")
    region(page, "Scores").locator("tbody tr").first.click()
    expect(why).to_be_in_viewport(ratio=1)
    expect(region(page, "Explanation").locator(".sum.combined")).to_be_in_viewport(ratio=1)
    expect(region(page, "Explanation").locator(".scaling")).to_be_in_viewport(ratio=1)
    page.keyboard.press("Escape")

    sentence = region(page, "Text").locator('[data-index="0"]')
    before = region(page, "Text").bounding_box()
    sentence.click()
    expect(why).to_be_in_viewport(ratio=1)
    expect(region(page, "Explanation").locator(".sum.combined")).to_be_in_viewport(ratio=1)
    assert region(page, "Text").bounding_box() == before
    page.keyboard.press("Escape")

    press(page, "Similarity graph", "Enlarge the graph")
    page.wait_for_timeout(300)
    page.mouse.click(*point_in_graph(page, 7))
    expect(why).to_be_in_viewport(ratio=1)

    page = open_app(visit, size=PHONE)
    assert region(page, "Summary").bounding_box()["y"] < slider(page).bounding_box()["y"]
    region(page, "Summary").locator("li").first.click()
    expect(region(page, "Explanation").locator(".why")).to_be_in_viewport(ratio=1)
    assert page.locator(".explore").evaluate("(page) => page.scrollWidth <= page.clientWidth")
    page.get_by_test_id("stExpandSidebarButton").click()
    page.get_by_test_id("stSidebarNavLink").filter(has_text="Documents").click()
    expect(page.get_by_test_id("stSidebar")).to_have_attribute("data-collapsed", "true")


def test_in_the_enlarged_graph_nodes_can_be_pulled_about(visit):
    page = visit("/?sample=ferry")
    press(page, "Similarity graph", "Enlarge the graph")
    button(page, "Pull nodes about").click()
    expect(region(page, "Similarity graph")).to_contain_text("The whole graph")
    stage = page.locator(".springs")
    where = "({ network }) => network.canvasToDOM(network.getPosition(0))"
    page.wait_for_function(
        "({ network }) => network.physics.stabilized", arg=stage.element_handle()
    )
    box, node = stage.bounding_box(), stage.evaluate(where)
    page.mouse.move(box["x"] + node["x"], box["y"] + node["y"])
    page.mouse.down()
    page.mouse.move(box["x"] + 40, box["y"] + 40, steps=5)
    assert stage.evaluate(where) == pytest.approx({"x": 40, "y": 40}, abs=25)
    page.mouse.up()
    slider(page).fill("1")
    edges = "({ network }) => network.body.data.edges.length === 0"
    page.wait_for_function(edges, arg=stage.element_handle())


def test_it_runs_without_what_safari_16_lacks(visit):
    remove_features = """
      delete Map.groupBy; delete Object.groupBy; delete Array.fromAsync;
      for (const name of ["popover", "showPopover"]) delete HTMLElement.prototype[name];
      for (const name of ["union", "intersection", "difference"]) delete Set.prototype[name];"""
    page = open_app(visit, size=(1440, 900), script=remove_features)
    assert page.evaluate("Map.groupBy") is None
    expect(region(page, "Similarity graph").locator(".names button").first).to_be_visible()
    press(page, "Similarity graph", "Enlarge the graph")
    assert region(page, "Similarity graph").bounding_box()["width"] > 1300
