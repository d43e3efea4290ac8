"""In a narrow window, the captions of Explore wrap and the matrix keeps its labels whole."""

from playwright.sync_api import expect

from tests.browser.actions import paste, region, slider
from tests.walkthrough import TEXT

_CLIPPED = """(all) => all
  .filter((e) => e.scrollWidth > e.clientWidth + 1 || e.scrollHeight > e.clientHeight + 3)
  .map((e) => e.textContent)"""
_PLACE = "({ frame }) => [frame.x, frame.labelsBlocks]"
#: The pixels that an id such as d4s5 takes, with its gap from the matrix.
ID_WIDTH = 36


def test_captions_and_labels_are_whole_in_narrow_windows(visit):
    page = visit()
    paste(page, TEXT)
    expect(page.get_by_text("53 edges · 1 isolated")).to_be_visible()
    captions = page.locator(".counts, .marks").filter(visible=True)
    controls = page.locator(".explore > .controls")
    canvas = region(page, "Cosine matrix").locator("canvas")
    for width, height in [(720, 800), (1000, 800), (1100, 750), (1100, 780), (1200, 800)]:
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_timeout(200)
        left, labels_blocks = canvas.evaluate(_PLACE)
        assert labels_blocks or left >= ID_WIDTH
        assert captions.evaluate_all(_CLIPPED) == []
        before = controls.bounding_box()["height"]
        for key in ("End", "Home"):
            slider(page).press(key)
            assert controls.bounding_box()["height"] == before
