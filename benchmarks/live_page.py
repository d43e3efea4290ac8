"""The size of a saved live page, the time to make it, and the steps that its sliders get."""

import re
import statistics
import time
from collections import Counter
from pathlib import Path

from benchmarks.texts import cluster
from lexrank.reading.document import Collection, Document
from lexrank.reading.files import files_at, read_files
from lexrank.settings import Settings
from lexrank.ui.app.cache import prepare
from lexrank.ui.live.live_page import live_page
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView


def run(data: Path) -> None:
    folders = sorted((data / "duc2003").glob("*/documents"))
    pages = [_measure(read_files(files_at([folder])), Settings()) for folder in folders]
    megabytes, seconds, steps = zip(*pages, strict=True)
    print(
        f"{len(pages)} DUC 2003 clusters: median {statistics.median(megabytes):.2f} MB and "
        f"{statistics.median(seconds):.1f} s, at most {max(megabytes):.2f} MB and "
        f"{max(seconds):.1f} s of CPU time"
    )
    for words, count in Counter(steps).items():
        print(f"  {count}: {words}")
    for size in (1_000, 2_000, 5_000):
        documents = tuple(map(Document, cluster(data, size)))
        page = _measure(Collection(documents), Settings(lines="sentences"))
        print(f"{size:,} sentences: {page[0]:.2f} MB, {page[1]:.1f} s, {page[2]}")


def _measure(collection: Collection, settings: Settings) -> tuple[float, float, str]:
    """The megabytes, the seconds, and what the page says about its steps."""
    results = Results(collection, prepare(collection, settings), settings)
    start = time.process_time()
    page = live_page(results, VisitView())
    seconds = time.process_time() - start
    return len(page.encode()) / 1e6, seconds, re.findall(r"threshold moves .*", page)[0]
