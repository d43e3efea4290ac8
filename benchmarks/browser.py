"""What a user feels in Chromium: upload to picture, and slider to screen."""

import statistics
import time
from pathlib import Path

from playwright.sync_api import Browser, Page

from benchmarks.texts import cluster
from tests.harness import DELAY_REPLIES, as_files, chromium, server

_HERE = Path(__file__).parent
#: Each size, and how many different texts of that size are uploaded.
_SIZES = {250: 5, 2_000: 3, 5_000: 3, 20_000: 1}
#: The pace of the drag: twenty steps of the slider a second.
_STEP_SECONDS = 0.05
_REST_MS = 2000
_ADDED_MS = 200
_QUESTIONS = ("government talks", "people killed", "new election", "money problems", "police")
_DRAWN = """(name) => {
  const { view } = graphStage() ?? {};
  const named = live('[aria-label="Summary"] .name')?.textContent.startsWith(name);
  return named && view?.count > 0 && Date.now();
}"""


def run(data: Path) -> None:
    with chromium() as browser:
        figures = _measure(browser, data)
    for name, figure in figures.items():
        print(f"{name:52}{figure:7,.0f}")


def open_page(browser: Browser, url: str) -> Page:
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.on("pageerror", lambda error: print("ERROR in the page:", error))
    page.add_init_script(path=_HERE / "probe.js")
    page.add_init_script(DELAY_REPLIES)
    page.goto(url)
    return page


def _measure(browser: Browser, data: Path) -> dict[str, float]:
    figures = {}
    with server() as app:
        page = open_page(browser, f"{app.url}/?lines=sentences")
        timed_upload(page, cluster(data, 100, number=60), "warm-")
        for size, count in _SIZES.items():
            texts = [as_ten_files(cluster(data, size, number)) for number in range(count + 1)]
            uploads = [timed_upload(page, texts[n], f"{size}-{n}-") for n in range(count)]
            figures[f"{size:,}: upload to picture, ms"] = statistics.median(uploads)
            figures[f"{size:,}: edges, ms"], figures[f"{size:,}: scores, ms"] = _drag(page)
            if size <= 2_000:  # on a text of its own, so that no answer is at hand from before
                page.evaluate(f"window.delay = {_ADDED_MS}")
                timed_upload(page, texts[count], f"{size}-late-")
                figures[f"{size:,}: scores, replies {_ADDED_MS} ms late, ms"] = _drag(page)[1]
                page.evaluate("window.delay = 0")
            question, move = _question_and_move(page)
            figures[f"{size:,}: a question, ms"] = question
            figures[f"{size:,}: a move that was not prefetched, ms"] = move
        page.close()
        if peak := app.peak_megabytes():
            figures["server's peak memory, MB"] = peak
    return figures


def as_ten_files(documents: list[str]) -> list[str]:
    """The same text as ten files."""
    each = len(documents) // 10
    return [
        "\n\n".join(documents[first : first + each]) for first in range(0, len(documents), each)
    ]


def timed_upload(page: Page, documents: list[str], prefix: str) -> float:
    """Milliseconds from choosing the files to the graph, heatmap and summary being drawn."""
    page.get_by_role("button", name="Upload files").click()
    chooser = page.get_by_role("dialog").locator("input[type=file]")
    chooser.evaluate(
        "(input) => input.addEventListener('input', () => (window.chosenAt = Date.now()))"
    )
    page.wait_for_timeout(300)
    chooser.set_input_files(as_files(documents, prefix))
    drawn_at = page.wait_for_function(_DRAWN, arg=prefix, timeout=120_000).json_value()
    page.get_by_role("dialog").wait_for(state="detached")
    return drawn_at - page.evaluate("window.chosenAt")


def _drag(page: Page) -> tuple[float, float]:
    """Drag after a rest. Gives the medians for edges and scores."""
    page.wait_for_timeout(_REST_MS)
    times = drag_times(page)
    return statistics.median(times["drawn"]), statistics.median(times["scored"])


def drag_times(page: Page) -> dict[str, list[float]]:
    """Drag from 0.10 to 0.35 and back. Gives the ms until each move is "drawn" and "scored"."""
    slider = page.get_by_role("slider", name="Cosine threshold")
    page.evaluate("probe()")
    box, steps = slider.bounding_box(), [*range(10, 35), *range(35, 9, -1)]
    assert box
    along = "(input, steps) => steps.map((step) => input.parentNode.scale.shareOf(step / 100))"
    for count, share in enumerate(slider.evaluate(along, steps)):
        due = time.perf_counter() + _STEP_SECONDS
        page.mouse.move(box["x"] + 8 + share * (box["width"] - 16), box["y"] + box["height"] / 2)
        if not count:
            page.mouse.down()
        time.sleep(max(0, due - time.perf_counter()))
    page.mouse.up()
    page.wait_for_timeout(_REST_MS)
    return page.evaluate("stopProbe()")


def _question_and_move(page: Page) -> tuple[float, float]:
    """A question starts a new set of answers, so the move straight after it is asked for."""
    box = page.get_by_role("searchbox", name="Find")
    slider = page.get_by_role("slider", name="Cosine threshold")
    start, questions, moves = slider.input_value(), [], []
    for question in _QUESTIONS:
        box.fill(question)
        page.wait_for_timeout(1000)
        page.evaluate("timeQuestion()")
        box.press("Enter")
        questions.append(page.evaluate("timed"))
        page.evaluate("timeMove()")
        slider.fill("0.97")  # the furthest stops are the last to be prefetched
        moves.append(page.evaluate("timed"))
        slider.fill(start)
    return statistics.median(questions), statistics.median(moves)
