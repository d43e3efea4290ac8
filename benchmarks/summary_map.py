"""How long Tune's map takes to fill in, and whether a drag is slower while it does."""

import statistics
import time
from itertools import count
from pathlib import Path

from playwright.sync_api import Page, expect

from benchmarks.browser import as_ten_files, drag_times, open_page, timed_upload
from benchmarks.texts import cluster
from tests.harness import Server, chromium, server

_SIZES = (250, 2_000, 5_000, 20_000)
_ROUNDS = 3


def run(data: Path) -> None:
    print("A drag that starts as the map does: ms from a move to its scores, median and slowest")
    with chromium() as browser, server() as app:
        page = open_page(browser, f"{app.url}/?lines=sentences")
        for size in _SIZES:
            timed_upload(page, as_ten_files(cluster(data, size)), f"{size}-")
            # Each measurement has a summary of another length, so that none is at hand from before.
            lengths = count(4)
            rounds = [
                [_drag(page, tab, next(lengths)) for tab in ("Scores", "Tune")]
                for _ in range(_ROUNDS)
            ]
            without, filling = (_typical(drags) for drags in zip(*rounds, strict=True))
            seconds, cpu = _time_to_fill(page, app, next(lengths))
            print(
                f"{size:6,} sentences: Tune closed {without}, map filling in {filling}; the map "
                f"takes {seconds:.1f} s, and with the prefetching {cpu:.1f} s of the server's CPU"
            )


def _start_afresh(page: Page, tab: str, length: int) -> None:
    page.get_by_role("button", name=tab, exact=True).click()
    summary = page.get_by_role("region", name="Summary", exact=True)
    summary.get_by_role("spinbutton").fill(str(length))
    expect(summary.locator("li.sentence")).to_have_count(length, timeout=60_000)


def _drag(page: Page, tab: str, length: int) -> list[float]:
    _start_afresh(page, tab, length)
    page.wait_for_timeout(400)  # The map starts once the controls have rested for 300 ms.
    return drag_times(page)["scored"]


def _typical(drags: tuple[list[float], ...]) -> str:
    median = statistics.median(statistics.median(times) for times in drags)
    slowest = statistics.median(max(times) for times in drags)
    return f"{median:.0f} and {slowest:.0f}"


def _time_to_fill(page: Page, app: Server, length: int) -> tuple[float, float]:
    _start_afresh(page, "Tune", length)
    start, cpu = time.perf_counter(), app.process.cpu_times().user
    page.get_by_role("progressbar", name="Progress of the map").wait_for(
        state="hidden", timeout=300_000
    )
    return time.perf_counter() - start, app.process.cpu_times().user - cpu
