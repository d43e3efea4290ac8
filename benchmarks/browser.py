"""What a user feels in Chromium: upload to picture, and slider to screen."""

import statistics
import time
from pathlib import Path

from playwright.sync_api import Browser, Page

from benchmarks.harness import ROOT, as_files, chromium, server, streamlit_run
from benchmarks.texts import cluster

_HERE = Path(__file__).parent
#: The pace of the drag: twenty steps of the slider a second.
_STEP_SECONDS = 0.05
_DRAWN = """(name) => {
  const root = document.querySelector('[data-testid="stBidiComponentIsolated"]')?.shadowRoot;
  const graph = root?.querySelector('[aria-label="Similarity graph"] .stage');
  return root?.querySelector(".summary .name")?.textContent.startsWith(name)
    && graph.view.edges.length > 0 && Date.now();
}"""
_ROUND_TRIPS = """async () => {
  const times = [];
  for (let n = 0; n < 60; n++) {
    const start = performance.now();
    await window.echo(n);
    times.push(performance.now() - start);
  }
  return times;
}"""


def run(data: Path) -> None:
    with chromium() as browser:
        bare = _bare_round_trip(browser)
        print(f"bare component round trip: {bare:.0f} ms")
        with server() as app:
            page = browser.new_page(viewport={"width": 1440, "height": 900})
            page.on("pageerror", lambda error: print("ERROR in the page:", error))
            page.goto(f"{app.url}/?lines=sentences")
            timed_upload(page, cluster(data, 100, number=60), "warm-")
            for size, count in ((250, 5), (5_000, 3), (20_000, 1)):
                uploads = [
                    timed_upload(page, _ten(cluster(data, size, n)), f"{size}-{n}-")
                    for n in range(count)
                ]
                print(f"{size:,} sentences: upload to picture {statistics.median(uploads):.2f} s")
                _report_drag(page, bare, "  drag")
                if size < 20_000:
                    _choose_selector(page, "Coverage")
                    _report_drag(page, bare, "  drag with coverage")
                    _choose_selector(page, "CSIS")
            status = Path(f"/proc/{app.process.pid}/status")
            if status.exists():
                peak = next(line for line in status.read_text().splitlines() if "VmHWM" in line)
                print(
                    f"server's peak memory over all of this: {int(peak.split()[1]) / 1024:.0f} MB"
                )


def _ten(documents: list[str]) -> list[str]:
    """The same text as ten files."""
    each = len(documents) // 10
    return [
        "\n\n".join(documents[first : first + each]) for first in range(0, len(documents), each)
    ]


def timed_upload(page: Page, documents: list[str], prefix: str) -> float:
    """Seconds from choosing the files to the graph, heatmap and summary being drawn."""
    page.get_by_role("button", name="Upload files").click()
    chooser = page.get_by_role("dialog").locator("input[type=file]")
    chooser.evaluate(
        "(input) => input.addEventListener('input', () => (window.chosenAt = Date.now()))"
    )
    page.wait_for_timeout(300)
    chooser.set_input_files(as_files(documents, prefix))
    drawn_at = page.wait_for_function(_DRAWN, arg=prefix, timeout=120_000).json_value()
    page.get_by_role("dialog").wait_for(state="detached")
    return (drawn_at - page.evaluate("window.chosenAt")) / 1000


def _choose_selector(page: Page, name: str) -> None:
    page.get_by_role("button", name="Settings").click()
    page.get_by_role("combobox", name="Selector").click()
    page.get_by_role("option", name=name).click()
    page.wait_for_timeout(2000)
    page.get_by_role("button", name="Settings").first.click()


def _report_drag(page: Page, bare: float, title: str) -> None:
    """Hold the mouse down and sweep from 0.10 to 0.35 and back, three times."""
    slider = page.get_by_role("slider", name="Cosine threshold")
    page.wait_for_timeout(1000)
    slider.evaluate((_HERE / "probe.js").read_text())
    box, lowest = slider.bounding_box(), float(slider.get_attribute("min") or 0)
    assert box
    steps = [*range(10, 35), *range(35, 10, -1)] * 3 + [10]
    for count, step in enumerate(steps):
        due = time.perf_counter() + _STEP_SECONDS
        share = (step / 100 - lowest) / (1 - lowest)
        page.mouse.move(box["x"] + 8 + share * (box["width"] - 16), box["y"] + box["height"] / 2)
        if not count:
            page.mouse.down()
        time.sleep(max(0, due - time.perf_counter()))
    page.mouse.up()
    page.wait_for_timeout(2000)
    drawn, scored = (
        statistics.median(page.evaluate(f"times.{name}")) for name in ("drawn", "scored")
    )
    print(
        f"{title}: edges and heatmap {drawn:.0f} ms, "
        f"scores {scored:.0f} ms ({scored / bare:.1f}× bare)"
    )


def _bare_round_trip(browser: Browser) -> float:
    with server(streamlit_run(_HERE / "bare_app.py"), ROOT) as app:  # with the app's settings
        page = browser.new_page()
        page.goto(app.url)
        page.wait_for_function("() => Boolean(window.echo)")
        times = page.evaluate(_ROUND_TRIPS)
        page.close()
    return statistics.median(times)
