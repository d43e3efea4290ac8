"""Every page is accessible in both themes, and the app works in Firefox and inside a frame."""

import shutil
import socket

import pytest
from marionette_driver import By, Wait
from marionette_driver.errors import NoSuchElementException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette
from playwright.sync_api import expect

from lexrank.ui.learn.steps import STEPS
from tests.browser.actions import ask, button, go_to, region, slider
from tests.support import ROOT, analysis_of, required, sample_texts

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
_VIOLATIONS = """async () => {
  const { violations } = await axe.run({
    runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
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
        page.wait_for_function("() => !document.getAnimations().length")
        found[name] = page.evaluate(_VIOLATIONS)

    check("Explore", region(page, "Topics"))
    ask(page, "algae")
    region(page, "Summary").locator("li").first.click()
    check("a question and a selection", page.get_by_text("other 5 documents").first)
    button(page, "Tune").click()
    check("Tune", page.get_by_text("Suggested").first)
    page.get_by_role("button", name="Take away").click()
    check("Take away", button(page, "Copy link"))
    page.keyboard.press("Escape")
    go_to(page, "Documents")
    check("Documents", page.get_by_text("1-news-wire.txt").first)
    go_to(page, "Learn")
    for step in STEPS:
        check(step.key, page.locator(f".learn[data-step={step.key}]"))
        page.keyboard.press("PageDown")
    go_to(page, "Evaluate")
    check("Evaluate", page.get_by_text("LexRank (t=0.1)").first)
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
    frame.get_by_role("button", name="Take away").click()
    button(frame, "Copy link").click()
    expect(button(frame, "Copied")).to_be_visible()
    page.locator("input").press("ControlOrMeta+v")
    expect(page.locator("input")).to_have_value(f"{app.url}/?sample=lake&threshold=0.2")


@pytest.fixture
def firefox(tmp_path):
    """Playwright drives only a Firefox of its own making, so Mozilla's driver takes its place."""
    program = required(shutil.which("firefox-esr") or shutil.which("firefox"), "Firefox")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    driver = Marionette(bin=program, port=port, headless=True, gecko_log=str(tmp_path / "log"))
    driver.start_session()
    driver.set_window_rect(width=1440, height=1000)
    yield driver
    driver.cleanup()


def test_the_main_path_in_firefox(firefox, app):
    def live(selector):
        return firefox.execute_script(
            """const hosts = document.querySelectorAll("[data-testid=stBidiComponentIsolated]");
            const roots = [...hosts].map((host) => host.shadowRoot).filter(Boolean);
            return roots.flatMap((root) => [...root.querySelectorAll(arguments[0])]);""",
            [selector],
        )

    def until(condition):
        return Wait(firefox, 30, ignored_exceptions=NoSuchElementException).until(condition)

    def press(label):
        until(lambda _: firefox.find_element(By.XPATH, f"//button[.//p='{label}']")).click()

    def shows(analysis):
        until(
            lambda _: (
                [line.text for line in live('[aria-label="Summary"] li .prose')]
                == analysis.text.splitlines()
            )
        )

    lake = analysis_of(sample_texts())
    firefox.navigate(app.url)
    shows(analysis_of(sample_texts("ferry")))
    press("Paste text")
    until(lambda _: firefox.find_element(By.TAG_NAME, "textarea")).send_keys(
        "\n---\n".join(sample_texts())
    )
    press("Use this text")
    shows(lake)
    live('[aria-label="Cosine threshold"]')[0].send_keys(Keys.ARROW_RIGHT * 17)
    shows(lake.but(threshold=0.27))
    live('[aria-label="Find"]')[0].send_keys("farmers", Keys.ENTER)
    shows(lake.but(threshold=0.27, query="farmers"))
    firefox.refresh()
    shows(lake.but(threshold=0.27, query="farmers"))
    live('[aria-label="Summary"] li')[0].click()
    until(lambda _: "other 5 documents" in live('[aria-label="Explanation"]')[0].text)
    live(".keeper > button")[0].click()
    shows(analysis_of(sample_texts("ferry")))
