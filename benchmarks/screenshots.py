"""Refresh the pictures in docs/images from the running app (``make screenshots``)."""

from playwright.sync_api import Page

from tests.harness import ROOT, chromium, server

_IMAGES = ROOT / "docs" / "images"


def _save(page: Page, name: str) -> None:
    page.mouse.move(0, 0)
    page.wait_for_timeout(1500)
    page.screenshot(path=_IMAGES / f"{name}.png")


with server() as app, chromium() as browser:
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.goto(f"{app.url}/?sample=blackout")
    page.locator("canvas.nodes").wait_for()  # The graph comes after the scores.
    _save(page, "explore")

    page = browser.new_page(viewport={"width": 1280, "height": 720}, color_scheme="dark")
    page.goto(f"{app.url}/learn?step=walk")
    page.get_by_role("button", name="Step", exact=True).click()
    _save(page, "learn")
