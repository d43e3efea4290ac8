"""Refresh the animation and the pictures in docs/images from the app (``make screenshots``)."""

from PIL import Image
from playwright.sync_api import Browser, Page, expect

from benchmarks.animation import Animation, Point, settled_screenshot
from tests.browser.actions import button, paste, region, slider
from tests.harness import ROOT, chromium, server
from tests.walkthrough import QUOTATIONS, TEXT

_IMAGES = ROOT / "docs" / "images"
_THRESHOLD, _DAMPING = "Cosine threshold", "Damping factor"
_PATIENCE_MS = 60_000


def readme_animation(browser: Browser, url: str) -> None:
    # A README shrinks a wide picture, but a much narrower window cuts the app's labels short.
    page = _open_explore(browser, url, width=1200, height=780)
    animation = Animation(page, pointer=(640, 30))

    animation.caption = "1. Paste your text"
    animation.pause(1200)
    animation.click(button(page, "Paste text"))
    animation.show(500)
    page.get_by_role("dialog").get_by_role("textbox", name="Text").fill(TEXT)
    animation.show(1200)
    animation.click(button(page, "Use this text"))
    _wait_for_the_text(page)

    animation.caption = "2. See the matrix, the graph, the scores and the summary"
    animation.show(2500)

    # The summary changes at the last step of each long drag, so the pause shows the marked row.
    animation.caption = "3. Drag the threshold: edges go, and the scores and the summary follow"
    animation.drag(*_on_slider(page, _THRESHOLD, 0.1, 0.14, 0.18, 0.22, 0.26, 0.3))
    animation.pause(2200)
    animation.drag(*_on_slider(page, _THRESHOLD, 0.3, 0.25))
    animation.pause(800)

    animation.caption = "4. Drag the damping: the edges stay, but they count for less"
    animation.drag(*_on_slider(page, _DAMPING, 0.85, 0.7, 0.55, 0.4, 0.25))
    animation.pause(3000)
    animation.save(_IMAGES / "explore.gif")
    page.close()


def walkthrough_pictures(browser: Browser, url: str) -> None:
    """Follow the walk-through, and stop if the screen lacks a line that it quotes."""
    page = _open_explore(browser, url, width=1280, height=850)
    paste(page, TEXT)
    _wait_for_the_text(page)
    *summary, why_in, on_an_edge, stable = QUOTATIONS
    expect(region(page, "Summary").locator("li .prose")).to_have_text(summary)
    _save("walkthrough-graph", _crop(page, ".explore > .controls", ".explore > .pictures"))
    _save("walkthrough-scores", _crop(page, ".details-panel"))

    region(page, "Summary").get_by_text("herring").click()
    expect(region(page, "Explanation")).to_contain_text(why_in)
    panels = _crop(page, ".graph-panel"), _crop(page, ".explanation-panel")
    _save("walkthrough-why", _side_by_side(*panels))
    page.keyboard.press("Escape")

    button(page, "Tune").click()
    expect(region(page, "Tune")).to_contain_text(on_an_edge)
    page.mouse.click(*_on_slider(page, _THRESHOLD, 0.17)[0])
    expect(region(page, "Tune")).to_contain_text(stable)
    _save("walkthrough-tune", _crop(page, ".details-panel"))
    page.close()


def lesson_picture(browser: Browser, url: str) -> None:
    page = browser.new_page(viewport={"width": 1280, "height": 720}, color_scheme="dark")
    page.goto(f"{url}/learn?step=walk")
    button(page, "Step").click(timeout=_PATIENCE_MS)
    page.mouse.move(0, 0)
    _save("learn", settled_screenshot(page))
    page.close()


def _open_explore(browser: Browser, url: str, width: int, height: int) -> Page:
    page = browser.new_page(viewport={"width": width, "height": height})
    page.set_default_timeout(_PATIENCE_MS)
    page.goto(url)
    page.locator("canvas.nodes").wait_for()  # The graph comes after the scores.
    return page


def _wait_for_the_text(page: Page) -> None:
    expect(region(page, "Summary")).to_contain_text("whale")
    page.locator("canvas.nodes").wait_for()
    page.mouse.move(0, 0)


def _on_slider(page: Page, name: str, *values: float) -> list[Point]:
    """Where on the screen each value lies."""
    track = slider(page, name).locator("..")
    rail = track.locator(".rail").bounding_box()
    assert rail
    shares = track.evaluate("({ scale }, values) => values.map((at) => scale.shareOf(at))", values)
    return [(rail["x"] + share * rail["width"], rail["y"] + rail["height"] / 2) for share in shares]


def _crop(page: Page, *selectors: str) -> Image.Image:
    """The smallest rectangle of the screen that holds these parts."""
    page.mouse.move(0, 0)
    screen = settled_screenshot(page)
    boxes = [
        page.locator(selector).evaluate("(part) => part.getBoundingClientRect().toJSON()")
        for selector in selectors
    ]
    left, top = (min(box[side] for box in boxes) for side in ("left", "top"))
    right, bottom = (max(box[side] for box in boxes) for side in ("right", "bottom"))
    return screen.crop((left - 2, top - 2, right + 2, bottom + 2))


def _side_by_side(left: Image.Image, right: Image.Image) -> Image.Image:
    start = left.width + 8
    both = Image.new("RGB", (start + right.width, max(left.height, right.height)), "white")
    both.paste(left)
    both.paste(right, (start, 0))
    return both


def _save(name: str, picture: Image.Image) -> None:
    picture.save(_IMAGES / f"{name}.png", optimize=True)


if __name__ == "__main__":
    expect.set_options(timeout=_PATIENCE_MS)
    with server() as app, chromium() as browser:
        readme_animation(browser, app.url)
        walkthrough_pictures(browser, app.url)
        lesson_picture(browser, app.url)
