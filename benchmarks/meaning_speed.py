"""The speed of similarity by meaning: that of the encoder, and that of the sliders."""

import statistics
import time
from collections.abc import Callable
from importlib.util import find_spec
from itertools import product
from pathlib import Path

import numpy as np

from benchmarks.browser import _drag, open_page, timed_upload
from benchmarks.texts import cluster, real_sentences
from lexrank.meaning.embeddings import VectorCache, embed, model_input
from lexrank.meaning.models import ENGLISH
from lexrank.pipeline import Analysis, analyze
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.settings import SIMILARITIES, Settings
from tests.harness import chromium, server

_ROUNDS = 3


def run(data: Path) -> None:
    news = data / "duc2003"
    encoding(real_sentences(news)[::10])
    sliders(news)
    sliders_in_the_browser(news)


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


def sliders(folder: Path) -> None:
    """What Python does for a move that was not prefetched."""
    cache = VectorCache()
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
