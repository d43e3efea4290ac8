"""Similarity by meaning: the encoder's speed, the sliders, the threshold, and memory at 20,000.

``python -m benchmarks.meaning DATA PART...`` runs only some of the parts in ``run``.
"""

import statistics
import sys
import time
from collections.abc import Callable, Sequence
from importlib.util import find_spec
from itertools import product
from pathlib import Path

import numpy as np

from benchmarks.browser import _drag, open_page, timed_upload
from benchmarks.texts import cluster, real_sentences
from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.meaning.embeddings import VectorCache, embed, model_input
from lexrank.meaning.models import ENGLISH
from lexrank.pipeline import Analysis, analyze
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.settings import SIMILARITIES, Settings
from tests.harness import as_files, chromium, server, upload

_ROUNDS = 3
_THRESHOLDS = (0.2, 0.3, 0.37, 0.45, 0.5, 0.6)


def run(data: Path, parts: Sequence[str] = ()) -> None:
    news, cache = data / "duc2003", VectorCache()
    benchmarks: dict[str, Callable[[], None]] = {
        "encoding": lambda: encoding(real_sentences(news)[::10]),
        "thresholds": lambda: thresholds(news, cache),
        "sliders": lambda: sliders(news, cache),
        "browser": lambda: sliders_in_the_browser(news),
        "memory": lambda: server_memory(cluster(news, 20_000)),
    }
    for part in parts or benchmarks:
        benchmarks[part]()


def encoding(texts: list[str]) -> None:
    """Beside sentence-transformers with its defaults. They take turns, after a first round."""
    if not find_spec("sentence_transformers"):
        print("encoding: skipped, as the extra [models] is not installed")
        return
    from sentence_transformers import SentenceTransformer

    theirs, texts = SentenceTransformer(ENGLISH, device="cpu"), list(set(map(model_input, texts)))
    difference = np.abs(embed(texts).unit - theirs.encode(texts)).max()
    rounds = [
        (_seconds(lambda: embed(texts)), _seconds(lambda: theirs.encode(texts)))
        for _ in range(_ROUNDS)
    ]
    (wall, cpu), (their_wall, their_cpu) = np.median(rounds, axis=0)
    print(
        f"encoding {len(texts)} sentences: {len(texts) / wall:.0f} a second, which is "
        f"{their_wall / wall:.2f} times sentence-transformers ({their_cpu / cpu:.2f} by CPU time); "
        f"the vectors differ by at most {difference:.0e}"
    )


def thresholds(folder: Path, cache: VectorCache) -> None:
    """ROUGE-1 recall at 100 words, and the share of all pairs that are edges."""
    for similarity, usual in SIMILARITIES.items():
        settings = Settings(similarity=similarity, words=100, overflow=True)
        rows: dict[float, list[tuple[float, float]]] = {}
        for case in dataset_at(folder).clusters:
            corpus = build_corpus(case.documents, settings, cache=cache)
            rouge = Rouge(case.references, corpus.language or "en", Limit(words=100))
            for threshold in _THRESHOLDS if similarity == "meaning" else [usual]:
                analysis = analyze(corpus, settings.replace(threshold=threshold))
                density = 2 * analysis.scores.edges / len(corpus) / (len(corpus) - 1)
                rows.setdefault(threshold, []).append((rouge.recall(analysis.text)[0], density))
        for threshold, found in rows.items():
            recall, density = np.mean(found, axis=0)
            print(
                f"{similarity} at {threshold}: ROUGE-1 {recall:.4f}, {density:.1%} of pairs linked"
            )


def sliders(folder: Path, cache: VectorCache) -> None:
    """What Python does for a move that it has not answered ahead."""
    for size in (250, 2_000):
        documents = [Document(text) for text in cluster(folder, size)]
        for similarity, usual in SIMILARITIES.items():
            settings = Settings(similarity=similarity, lines="sentences")
            start = analyze(build_corpus(documents, settings, cache=cache), settings)
            _move(start)
            steps = [step / 100 for step in range(-10, 15) if step]
            floor = start.corpus.pairs.min_threshold
            threshold = [_move(start, threshold=max(floor, usual + step)) for step in steps]
            damping = [_move(start, damping=0.85 + step) for step in steps]
            print(
                f"{size:,} sentences by {similarity}, ms of CPU: threshold "
                f"{statistics.median(threshold):.1f}, damping {statistics.median(damping):.1f}"
            )


def sliders_in_the_browser(folder: Path) -> None:
    with chromium() as browser, server() as app:
        for size, similarity in product((250, 2_000), SIMILARITIES):
            page = open_page(browser, f"{app.url}/?lines=sentences&similarity={similarity}")
            timed_upload(page, ["\n\n".join(cluster(folder, size))], "text-")
            print(f"{size:,} sentences by {similarity}, slider to scores: {_drag(page)[1]:.0f} ms")
            page.close()


def server_memory(documents: list[str]) -> None:
    text = "\n\n".join(documents)
    with chromium() as browser, server() as app:
        page = open_page(browser, f"{app.url}/?lines=sentences&similarity=meaning")
        start = time.perf_counter()
        upload(page, as_files([text], "large-"))
        page.locator('[aria-label="Summary"]').get_by_text("large-").first.wait_for(timeout=900_000)
        print(
            f"20,000 sentences: {time.perf_counter() - start:.0f} s from upload to summary; "
            f"the server's peak is {app.peak_megabytes() or app.megabytes():,.0f} MB"
        )


def _move(start: Analysis, **changes: float) -> float:
    began = time.thread_time()
    scores = (start.replace(**changes) if changes else start).scores
    scores.walk("lexrank")
    scores.walk("continuous")
    return 1000 * (time.thread_time() - began)


def _seconds(work: Callable[[], object]) -> tuple[float, float]:
    wall, cpu = time.perf_counter(), time.process_time()
    work()
    return time.perf_counter() - wall, time.process_time() - cpu


if __name__ == "__main__":
    run(Path(sys.argv[1]), sys.argv[2:])
