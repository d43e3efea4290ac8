"""Every page is accessible in both themes, and the app works inside a frame."""

import pytest
from playwright.sync_api import expect

from lexrank.ui.learn.steps import STEPS
from tests import harness
from tests.browser.actions import ask, button, go_to, region, slider
from tests.support import ROOT, required, sample_texts

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
_AT_REST = """() => document.getAnimations().every(
  ({ playState, timeline }) => playState !== "running" || timeline !== document.timeline)"""
_VIOLATIONS = """async () => {
  const { violations } = await axe.run({
    rules: { "label-content-name-mismatch": { enabled: true } },
    resultTypes: ["violations"],
  });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, any }) => `${id}: ${html.slice(0, 160)} ${any[0]?.message ?? ""}`));
}"""


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_on_any_page(visit, scheme):
    required(AXE.exists(), "axe-core (npm ci)")
    page, found = visit("/?sample=lake", color_scheme=scheme, reduced_motion="reduce"), {}
    page.add_script_tag(path=AXE)

    def check(name, ready):
        expect(ready).to_be_visible()
        expect(page.locator(".stApp")).to_have_attribute("data-test-script-state", "notRunning")
        page.mouse.move(0, 0)
        page.wait_for_function(_AT_REST)
        found[name] = page.evaluate(_VIOLATIONS)

    check("Explore", region(page, "Summary"))
    ask(page, "algae")
    region(page, "Summary").locator("li").first.click()
    check("a question and a selection", page.get_by_text("each other document").first)
    button(page, "Tune").click()
    check("Tune", page.get_by_text("different summaries"))
    page.get_by_role("button", name="Export").click()
    check("Export", button(page, "Copy link"))
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Settings").click()
    check("Settings", page.get_by_role("combobox", name="Selector"))
    page.keyboard.press("Escape")
    go_to(page, "Figures")
    check("Figures", region(page, "Table 2").locator("tr[aria-current=true]"))
    go_to(page, "Documents")
    check("Documents", page.get_by_text("1-news-wire.txt").first)
    go_to(page, "Learn")
    for step in STEPS:
        check(step.key, page.locator(f".learn[data-step={step.key}]"))
        page.keyboard.press("PageDown")
    go_to(page, "Evaluate")
    check("Evaluate", page.get_by_text("LexRank (t=0.1)").first)
    for tab, sign in (("Both sliders", "Click a name"), ("Each cluster", "Open in Explore")):
        page.get_by_role("tab", name=tab).click()
        check(tab, page.get_by_text(sign))
    go_to(page, "Explore")
    harness.upload(page, harness.as_files(sample_texts("blackout")))
    check("a map of the visitor's own", page.get_by_text("150 sentences in 8 documents"))
    assert {name: faults for name, faults in found.items() if faults} == {}


def test_copy_link_works_in_a_frame_that_may_not_use_the_clipboard(visit, app, tmp_path):
    course = tmp_path / "course.html"
    course.write_text(
        f'<iframe src="{app.url}/?sample=lake" width=1400 height=800></iframe><input>'
    )
    page = visit(course.as_uri(), base="")
    frame = page.frame_locator("iframe")
    slider(frame).fill("0.2")
    expect(region(frame, "Summary")).to_have_attribute("data-threshold", "0.2")
    frame.get_by_role("button", name="Export").click()
    button(frame, "Copy link").click()
    expect(button(frame, "Copied")).to_be_visible()
    page.locator("input").press("ControlOrMeta+v")
    expect(page.locator("input")).to_have_value(f"{app.url}/?sample=lake&threshold=0.2")
