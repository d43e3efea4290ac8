"""Which texts are drawn as a map of topics, and how central the best sentence looks in the rest."""

import html
import json
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np

from benchmarks.topics import as_one_document, mixes_of
from lexrank.arrays import Floats
from lexrank.evaluation.datasets import dataset_at
from lexrank.inspection.edges import edges_to_draw
from lexrank.inspection.radial_layout import place_radially
from lexrank.preparation import build_corpus
from lexrank.ranking.scores import Scores
from lexrank.reading.document import Document
from lexrank.settings import Settings
from lexrank.topics.layout import SMALL_UP_TO, place_sentences
from lexrank.topics.modularity import has_separate_topics, modularity

_Text = Sequence[Document]


def run(data: Path) -> None:
    print("Medians. A distance from the centre is 1 at the middle of the picture's side.")
    for title, texts in _kinds(data):
        _score(title, texts)


def _kinds(data: Path) -> Iterator[tuple[str, Sequence[_Text]]]:
    lines = (data / "cnn.jsonl").read_text("utf-8").splitlines()
    # This set misspells the entity for an apostrophe, which would be a word in all its articles.
    texts = [json.loads(line)["documents"][0].replace("&apost;", "'") for line in lines]
    articles = [[Document(html.unescape(text))] for text in texts]
    is_small = [len(build_corpus(article, Settings())) <= SMALL_UP_TO for article in articles]
    for title, wanted in ((f"articles of up to {SMALL_UP_TO} sentences", True), ("longer", False)):
        yield title, [one for one, small in zip(articles, is_small, strict=True) if small == wanted]
    yield "two articles", [articles[at] + articles[at + 1] for at in range(0, 60, 2)]
    news = [found.documents for found in dataset_at(data / "duc2003").clusters]
    yield "single news clusters", news
    mixes = list(mixes_of(news, (2, 3, 4), range(100, 115)))
    yield "2 to 4 news clusters", [documents for documents, _ in mixes]
    pasted = [as_one_document(documents, np.array(sets), False)[0] for documents, sets in mixes]
    yield "the same, pasted as one text", pasted


def _score(title: str, texts: Sequence[_Text]) -> None:
    settings, modularities, rows = Settings(), [], []
    for documents in texts:
        corpus = build_corpus(documents, settings)
        modularities.append(modularity(corpus, settings))
        if not has_separate_topics(corpus, settings):
            best = int(Scores(corpus, settings).of("lexrank").argmax())
            radial = _measured(best, place_radially, corpus, settings, edges_to_draw(corpus.pairs))
            rows.append([*radial, *_measured(best, place_sentences, corpus, settings)])
    maps = f"{len(texts) - len(rows)} of {len(texts)} get a map"
    print(f"  {title}: modularity {np.median(modularities):.2f}, {maps}", flush=True)
    if rows:
        radial_off, radial_ms, map_off, map_ms = np.median(rows, axis=0)
        print(f"    best sentence {radial_off:.2f} from the centre, in {radial_ms:.0f} ms", end="")
        print(f"; on a map {map_off:.2f}, in {map_ms:.0f} ms")


def _measured(best: int, place: Callable[..., Floats], *given: object) -> tuple[float, float]:
    """The best sentence's distance from the centre, and the layout's CPU time in ms."""
    start = time.process_time()
    places = place(*given)
    return 2 * float(np.linalg.norm(places[best] - 0.5)), 1000 * (time.process_time() - start)
