"""A grid of 20 thresholds by 19 dampings: ``sweep`` against a loop over ``summarize``."""

import statistics
import time
from itertools import product
from pathlib import Path

import lexrank

THRESHOLDS = [step / 50 for step in range(1, 21)]
DAMPINGS = [step / 20 for step in range(1, 20)]
#: The loop takes some seconds for each cluster, so only every third one is tried.
_EVERY = 3


def run(data: Path) -> None:
    clusters = lexrank.read_clusters(data / "duc2003")[::_EVERY]
    lexrank.sweep(clusters[0], 0.1, 0.85)  # This loads the modules and the word frequencies.
    seconds, ratios, different = [], [], 0
    for cluster in clusters:
        start = time.perf_counter()
        swept = lexrank.sweep(cluster.documents, THRESHOLDS, DAMPINGS)["summary"]
        seconds.append(time.perf_counter() - start)

        start = time.perf_counter()
        looped = [
            lexrank.summarize(cluster.documents, threshold=threshold, damping=damping).text
            for threshold, damping in product(THRESHOLDS, DAMPINGS)
        ]
        ratios.append((time.perf_counter() - start) / seconds[-1])
        different += sum(ours != theirs for ours, theirs in zip(swept, looped, strict=True))
    print(
        f"{len(clusters)} DUC 2003 clusters: a median of {statistics.median(seconds):.2f} s, and "
        f"{statistics.median(ratios):.0f} times as fast as the loop ({min(ratios):.0f} to "
        f"{max(ratios):.0f}). {different} of {len(clusters) * len(looped):,} summaries differ."
    )
