"""A focus and genres: ROUGE beside the default, the genres detected, and the time of a focus."""

import json
import random
import statistics
import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import lexrank
from benchmarks.texts import cluster
from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.rouge import Limit, Rouge, bootstrap_interval
from lexrank.extensions.focus.search import index_of
from lexrank.notes import NoteKind
from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.settings import Settings

#: Words in a summary: about the length of the set's references.
_WORDS = {"cnn": 45, "scisummnet": 110, "pubmed": 250, "qmsum": 60, "newts": 70}
_WORDS |= {"opinosis": 25, "duc2003": 100}
_MIXES = 12
_QUESTIONS = ("peace talks", "Who was arrested?", "damage from the storm", "budget", "airline jobs")


@dataclass(frozen=True)
class Item:
    documents: Sequence[Document]
    references: Sequence[str]
    words: int
    query: str | None = None

    def summarize(self, **options: Any) -> lexrank.Result:
        return lexrank.summarize(self.documents, words=self.words, overflow=True, **options)

    def f1(self, summary: str) -> np.ndarray:
        """ROUGE-1 and ROUGE-2 F1 × 100 of the cut summary, averaged over the whole references."""
        summary = Limit(words=self.words).cut(summary)
        recall = np.array([_recall(summary, reference) for reference in self.references])
        precision = np.array([_recall(reference, summary) for reference in self.references])
        return (200 * recall * precision / (recall + precision).clip(1e-9)).mean(axis=0)


def run(data: Path) -> None:
    sets = {name: items_of(data, name) for name in _WORDS}
    print("ROUGE-1/ROUGE-2 F1; gains are paired, with 95% bootstrap intervals")
    for name in ("cnn", "scisummnet", "pubmed", "opinosis", "duc2003"):
        _fitted(name, sets[name])
    _asked(sets["qmsum"])
    _asked_topic(sets["newts"])
    _line_order(sets["opinosis"])
    _mixed(sets["duc2003"])
    _later_documents(sets["duc2003"])
    for size in (2000, 20_000):
        _focus_time(data / "duc2003", size)


def items_of(data: Path, name: str) -> list[Item]:
    if (data / name).is_dir():
        clusters = dataset_at(data / name).clusters
        return [Item(found.documents, found.references, _WORDS[name]) for found in clusters]
    rows = map(json.loads, (data / f"{name}.jsonl").read_bytes().splitlines())
    return [
        Item([*map(Document, row["documents"])], row["references"], _WORDS[name], row.get("query"))
        for row in rows
    ]


def _fitted(name: str, items: list[Item]) -> None:
    scores: dict[str, list[np.ndarray]] = {"fitted": [], "default": [], "Lead": [], "coverage": []}
    genres: Counter[str | None] = Counter()
    for item in items:
        try:
            fitted, default = item.summarize(genre="auto"), item.summarize()
        except lexrank.InputError:
            genres["refused"] += 1
            continue
        genres[fitted.genre] += 1
        lead = " ".join(sentence.text for sentence in default.sentences)
        texts = fitted.text, default.text, lead, item.summarize(selector="coverage").text
        for system, text in zip(scores, texts, strict=True):
            scores[system].append(item.f1(text))
    print(f"{name}: taken as", ", ".join(f"{genre} {count}" for genre, count in genres.items()))
    _report(scores)


def _asked(items: list[Item]) -> None:
    print("qmsum:")
    _report(
        {
            "focused": [item.f1(item.summarize(query=item.query).text) for item in items],
            "default": [item.f1(item.summarize().text) for item in items],
            "no walk": [
                item.f1(item.summarize(query=item.query, damping=0).text) for item in items
            ],
        }
    )


def _asked_topic(items: list[Item]) -> None:
    """Each article is on two adjacent lines, with different topics."""
    texts = [item.summarize(query=item.query).text for item in items]
    margins = [items[at].f1(text)[0] - items[at ^ 1].f1(text)[0] for at, text in enumerate(texts)]
    by_article = np.reshape(margins, (-1, 2)).mean(axis=1)
    print(f"newts: ROUGE-1 for the asked topic, less the other: {_gain(by_article)}")
    print("  halves", *(f"{half.mean():+.1f}" for half in np.array_split(by_article, 2)))


def _line_order(items: list[Item]) -> None:
    same: Counter[str | None] = Counter()
    for item in items:
        lines = item.documents[0].text.splitlines()
        orders = lines, lines[::-1], sorted(lines), random.Random(0).sample(lines, len(lines))
        reordered = [replace(item, documents=[Document("\n".join(order))]) for order in orders]
        for genre in ("auto", None):
            same[genre] += len({other.summarize(genre=genre).text for other in reordered}) == 1
    print(
        f"opinosis, the same summary reversed, sorted and shuffled: fitted {same['auto']}, "
        f"default {same[None]} of {len(items)}"
    )


def _mixed(items: list[Item]) -> None:
    distinct: Counter[str | None] = Counter()
    for seed in range(_MIXES):
        mix = random.Random(seed).sample(items, 12)
        story_of = [story for story, item in enumerate(mix) for _ in item.documents]
        corpus = build_corpus([d for item in mix for d in item.documents], Settings(), 0.1)
        for genre in ("auto", None):
            picked = analyze(corpus, Settings(sentences=5, genre=genre)).selection.picked
            distinct[genre] += len({story_of[corpus.document_of[i]] for i in picked}) == 5
    print(
        f"twelve mixed clusters, five sentences from five stories: fitted {distinct['auto']}, "
        f"default {distinct[None]} of {_MIXES} mixes"
    )


def _later_documents(items: list[Item]) -> None:
    analyses = (analyze(build_corpus(item.documents, Settings()), Settings()) for item in items)
    noted = sum(any(note.kind is NoteKind.DATES for note in one.notes()) for one in analyses)
    print(f"duc2003: {noted} of {len(items)} default summaries get the note on later documents")


def _focus_time(folder: Path, size: int) -> None:
    settings = Settings(lines="sentences")
    corpus = build_corpus([*map(Document, cluster(folder, size))], settings, 0.08)
    view = analyze(corpus, settings)
    indexing = _milliseconds(index_of, corpus)
    moves = [_milliseconds(view.replace, threshold=t) for t in (0.08, 0.09, 0.11, 0.12, 0.13)]
    focused = [_milliseconds(view.replace, query=question) for question in _QUESTIONS]
    move, focus = statistics.median(moves), statistics.median(focused)
    print(
        f"{size:,} sentences: a move {move:.0f} ms, a focus {focus:.0f} ms "
        f"({focus / move:.1f}×), the word index {indexing:.0f} ms once"
    )


def _milliseconds(work: Any, *arguments: Any, **options: Any) -> float:
    start = time.process_time()
    work(*arguments, **options)
    return 1000 * (time.process_time() - start)


def _recall(found: str, wanted: str) -> tuple[float, ...]:
    return Rouge([wanted], "en", Limit()).recall(found)[:2]


def _report(scores: dict[str, list[np.ndarray]]) -> None:
    """The first system with its two halves, then its gain over each of the others."""
    (name, ours), *others = ((system, np.array(rows)) for system, rows in scores.items())
    print(f"  {name:9}{_pair(ours)}  halves", *map(_pair, np.array_split(ours, 2)))
    for system, theirs in others:
        print(f"  {system:9}{_pair(theirs)}  gain", " / ".join(map(_gain, (ours - theirs).T)))


def _pair(scores: np.ndarray) -> str:
    return "{:.1f}/{:.1f}".format(*scores.mean(axis=0))


def _gain(gains: ArrayLike) -> str:
    low, high = bootstrap_interval(gains)
    return f"{np.asarray(gains).mean():+.1f} ({low:+.1f} to {high:+.1f})"
