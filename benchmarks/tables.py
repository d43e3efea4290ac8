"""Large tables in the app: the lowest threshold, a change of filter, and 200,000 sentences."""

import csv
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, Page

from benchmarks.browser import open_page
from benchmarks.texts import cluster
from tests.harness import Server, chromium, server

#: A graph other than the one that was on show has been drawn.
_DRAWN = """(old) => {
  const stage = graphStage();
  return stage && stage !== old && (stage.view?.count ?? stage.view?.edges.length) > 0;
}"""
_SENTENCES_A_ROW = 3
_REST_MS = 3_000
#: The tables are chosen from the disk. Playwright takes many seconds to hand over a large buffer.
_SCRATCH = tempfile.TemporaryDirectory()


class Times(NamedTuple):
    """Seconds to the picture, and the server's CPU seconds, which a busy machine affects less."""

    wall: float
    cpu: float

    def __str__(self) -> str:
        return f"{self.wall:.2f} s ({self.cpu:.2f} s of server CPU)"

    def against(self, other: "Times") -> str:
        return f"{self}: × {self.wall / other.wall:.2f} (CPU × {self.cpu / other.cpu:.2f})"


def run(data: Path) -> None:
    with chromium() as browser:
        for part in (filters, lowest_threshold, sizes):
            part(browser, data)


def filters(browser: Browser, data: Path) -> None:
    with server() as app:
        page = _warm_page(browser, app, data)
        upload = _upload(page, app, data / "tables" / "speaker-reviews.tsv")
        print(f"speaker-reviews.tsv, upload: {upload}")
        for ratings in (["1", "2"], ["4"], ["5"]):
            page.get_by_role("button", name="Filter", exact=True).click()
            for rating in "12345":
                box = page.get_by_role("checkbox", name=rating, exact=True)
                box.set_checked(rating in ratings)
            change = _timed(page, app, page.get_by_role("button", name="Apply").click)
            kept = page.locator(".filter [role=status]").inner_text()
            print(f"  rating {' or '.join(ratings)}, {kept}: {change.against(upload)}", flush=True)
        page.close()


def lowest_threshold(browser: Browser, data: Path) -> None:
    with server() as app:
        page = _warm_page(browser, app, data)
        upload = _upload(page, app, data / "tables" / "bank-questions.csv")
        threshold = page.get_by_role("slider", name="Cosine threshold").input_value()
        page.wait_for_timeout(_REST_MS)  # answers are worked out ahead, which takes memory too
        print(f"bank-questions.csv: {upload}, opens at {threshold}, {_peak(app)}", flush=True)
        page.close()


def sizes(browser: Browser, data: Path) -> None:
    """Each size has a server of its own, so that its peak is its own."""
    first = None
    for size in (20_000, 200_000):
        with server() as app:
            page = _warm_page(browser, app, data)
            upload = _upload(page, app, _rows(data, size))
            shown = upload.against(first) if first else upload
            print(f"{size:,} sentences in rows: {shown}, {_peak(app)}", flush=True)
            first = first or upload
            if size == 200_000:
                choose = _chooser(page, _rows(data, 220_000))
                refusal = page.get_by_role("alert").filter(has_text="200,000 sentences in all")
                print(f"220,000 are refused in {_timed(page, app, choose, refusal.wait_for)}")
            page.close()


def _warm_page(browser: Browser, app: Server, data: Path) -> Page:
    """A first table loads what the server imports late, which would flatter every ratio."""
    page = open_page(browser, f"{app.url}/?sample=ferry")
    page.set_default_timeout(400_000)
    page.wait_for_function(_DRAWN)
    _upload(page, app, _rows(data, 900))
    return page


def _rows(data: Path, size: int) -> Path:
    """News sentences as a table. Splitting them again gives a few less than ``size``."""
    sentences = [line for text in cluster(data, size) for line in text.split("\n\n")]
    path = Path(_SCRATCH.name) / f"{size}.csv"
    with path.open("w", encoding="utf-8", newline="") as table:
        writer = csv.writer(table)
        writer.writerow(["Rating", "Text"])
        for at in range(0, size, _SENTENCES_A_ROW):
            writer.writerow([1 + at % 5, " ".join(sentences[at : at + _SENTENCES_A_ROW])])
    return path


def _chooser(page: Page, file: Path) -> Callable[[], None]:
    page.get_by_role("button", name="Upload files").click()
    return partial(page.get_by_role("dialog").locator("input[type=file]").set_input_files, file)


def _upload(page: Page, app: Server, file: Path) -> Times:
    return _timed(page, app, _chooser(page, file))


def _timed(
    page: Page, app: Server, start: Callable[[], None], wait: Callable[[], None] | None = None
) -> Times:
    page.wait_for_timeout(_REST_MS)
    old = page.evaluate_handle("graphStage()")
    wall, cpu = time.perf_counter(), sum(app.process.cpu_times()[:2])
    start()
    (wait or partial(page.wait_for_function, _DRAWN, arg=old))()
    return Times(time.perf_counter() - wall, sum(app.process.cpu_times()[:2]) - cpu)


def _peak(app: Server) -> str:
    return f"server's peak {app.peak_megabytes() or app.megabytes():,.0f} MB"
