"""By words and by meaning: summaries with a focus, fitted news and translations."""

import json
from collections.abc import Iterator, Sequence
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.focus import Item, items_of
from lexrank.evaluation.datasets import dataset_at
from lexrank.extensions.standalone.dependence import dependence_of
from lexrank.meaning.embeddings import VectorCache
from lexrank.meaning.models import ModelUnavailable
from lexrank.pipeline import Analysis, analyze
from lexrank.preparation import build_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.reading.document import Document
from lexrank.settings import SIMILARITIES, Settings

_LANGUAGES = ("english", "french", "czech", "greek", "arabic")


class Summarizer:
    def __init__(self, similarity: str) -> None:
        self.settings, self._vectors = Settings(similarity=similarity), VectorCache()

    def corpus(self, documents: Sequence[Document]) -> Corpus:
        return build_corpus(documents, self.settings, self.settings.threshold, cache=self._vectors)

    def analysis(self, item: Item, **options: Any) -> Analysis:
        settings = self.settings.replace(
            words=item.words, overflow=True, query=item.query, **options
        )
        return analyze(self.corpus(item.documents), settings)


def run(data: Path) -> None:
    for similarity in SIMILARITIES:
        print(f"by {similarity}")
        summarizer = Summarizer(similarity)
        for measure in (_wikiqa, _qmsum, _newts, _duc, _translations):
            try:
                print(" ", measure(data, summarizer), flush=True)
            except ModelUnavailable as problem:
                print(" ", problem)


def _wikiqa(data: Path, summarizer: Summarizer) -> str:
    found = []
    for row in _rows(data / "wikiqa.jsonl"):
        corpus = summarizer.corpus([*map(Document, row["documents"])])
        for question in row["questions"]:
            text = analyze(corpus, summarizer.settings.replace(query=question["query"])).text
            found.append(any(answer in text.replace("\n", " ") for answer in question["answers"]))
    return f"wikiqa, an answer among three sentences: {_with_halves(found, '{:.3f}')}"


def _qmsum(data: Path, summarizer: Summarizer) -> str:
    scores = [item.f1(summarizer.analysis(item).text) for item in items_of(data, "qmsum")]
    return f"qmsum: {_with_halves(scores, '{:.1f}/{:.1f}')}"


def _newts(data: Path, summarizer: Summarizer) -> str:
    """Each article is on two adjacent lines, with different topics."""
    items = items_of(data, "newts")
    texts = [summarizer.analysis(item).text for item in items]
    own = np.array([items[at].f1(text) for at, text in enumerate(texts)])
    other = [items[at ^ 1].f1(text)[0] for at, text in enumerate(texts)]
    scores = np.column_stack([own, own[:, 0] - other]).tolist()
    return f"newts, and over the other topic: {_with_halves(scores, '{:.1f}/{:.1f} {:+.1f}')}"


def _duc(data: Path, summarizer: Summarizer) -> str:
    items = items_of(data, "duc2003")
    fitted = [summarizer.analysis(item, genre="auto") for item in items]
    scores = np.mean([item.f1(one.text) for item, one in zip(items, fitted, strict=True)], axis=0)
    plain = [one.replace(genre=None, selector="coverage") for one in fitted]
    return (
        f"duc2003 fitted: {scores[0]:.1f}/{scores[1]:.1f}; by our own rules "
        f"{sum(map(_leans, fitted))} of {len(items)} hold a sentence that lacks its context, "
        f"against {sum(map(_leans, plain))} with coverage alone"
    )


def _leans(analysis: Analysis) -> bool:
    found, shown = dependence_of(analysis.corpus, in_sequence=True), analysis.selection.shown
    return any(
        found.is_fragment[at] or (found.needs_previous[at] and at - 1 not in shown) for at in shown
    )


def _translations(data: Path, summarizer: Summarizer) -> str:
    """Each of a cluster's articles beside its translations, where their sentences pair off."""
    sets = [dataset_at(data / f"multiling-{name}").clusters[0].documents for name in _LANGUAGES]
    twice = total = 0
    for versions in zip(*sets, strict=True):
        for pair in combinations(versions, 2):
            corpus = summarizer.corpus(pair)
            if len(set(np.bincount(corpus.document_of))) == 1:
                picked = analyze(corpus, summarizer.settings).selection.picked
                twice += len(set(corpus.number[list(picked)])) < len(picked)
                total += 1
    return f"an article in two languages: {twice} of {total} summaries give a sentence twice"


def _with_halves(rows: Sequence[Any], form: str) -> str:
    """The mean of all rows, and then of the first and of the second half."""
    table = np.reshape(rows, (len(rows), -1))
    means = (form.format(*part.mean(axis=0)) for part in (table, *np.array_split(table, 2)))
    return "{} (halves {} and {})".format(*means)


def _rows(path: Path) -> Iterator[Any]:
    return map(json.loads, path.read_bytes().splitlines())
