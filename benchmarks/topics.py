"""How well topics recover clusters that were mixed, what they are called, and what they cost."""

import random
import time
import tracemalloc
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from benchmarks.texts import cluster
from lexrank.evaluation.datasets import dataset_at
from lexrank.ranking.corpus import Corpus, build_corpus
from lexrank.ranking.cosine import Indices
from lexrank.reading.document import Document
from lexrank.settings import Settings
from lexrank.topics.find import topics_of
from lexrank.topics.layout import place_sentences
from lexrank.topics.public import NO_EDGES

_SEEDS = range(0, 15)
_SIZES = (250, 5_000, 20_000)
_SETTINGS = Settings()

_Cluster = Sequence[Document]


def run(data: Path) -> None:
    news = [found.documents for found in dataset_at(data / "duc2003").clusters]
    reviews = [found.documents for found in dataset_at(data / "opinosis").clusters]
    print("Adjusted Rand index between the topics and the clusters that were mixed")
    _mixes("3 to 5 news clusters", news, (3, 4, 5), _SEEDS)
    _mixes("the same, pasted as one document", news, (3, 4, 5), _SEEDS, pasted=True)
    _mixes("12 news clusters", news, (12,), _SEEDS[:10])
    _mixes("3 to 5 review sets, in one shuffled list", reviews, (3, 4, 5), _SEEDS, shuffled=True)

    print("\nNames in single clusters")
    for documents in [*news[::3], *reviews[::13]]:
        topics = topics_of(_corpus(documents), _SETTINGS).topics
        print("  " + " | ".join(topic.label for topic in topics))

    print("\nTopics and layout: least CPU time of three runs, and peak allocation")
    for size in _SIZES:
        _cost(_corpus([Document(text) for text in cluster(data / "duc2003", size)]))


def adjusted_rand_index(first: Indices, second: Indices) -> float:
    """Hubert and Arabie, 1985: 1 if two groupings agree, and about 0 if only by chance."""

    def pairs_together(*groupings: Indices) -> float:
        sizes = np.unique(np.array(groupings), axis=1, return_counts=True)[1]
        return float((sizes * (sizes - 1) / 2).sum())

    in_first, in_second = pairs_together(first), pairs_together(second)
    by_chance = in_first * in_second / pairs_together(np.zeros_like(first))
    return (pairs_together(first, second) - by_chance) / ((in_first + in_second) / 2 - by_chance)


def _mixes(
    title: str,
    clusters: Sequence[_Cluster],
    counts: tuple[int, ...],
    seeds: range,
    pasted: bool = False,
    shuffled: bool = False,
) -> None:
    scores, found = [], []
    for seed in seeds:
        chance = random.Random(seed)
        chosen = chance.sample(clusters, counts[seed % len(counts)])
        mixed = [(number, one) for number, documents in enumerate(chosen) for one in documents]
        chance.shuffle(mixed)
        corpus = _corpus([document for _, document in mixed])
        truth = np.array([number for number, _ in mixed])[corpus.document_of]
        if pasted or shuffled:
            order = list(range(len(corpus)))
            if shuffled:
                chance.shuffle(order)
            corpus, truth = _as_one_document(corpus, order, truth)
        topics = topics_of(corpus, _SETTINGS)
        scores.append(adjusted_rand_index(truth, topics.topic_of))
        found.append(len(topics.topics))
    print(
        f"  {title:42} mean {np.mean(scores):.2f}, least {min(scores):.2f}, "
        f"{min(found)} to {max(found)} topics ({len(seeds)} mixes)"
    )


def _as_one_document(corpus: Corpus, order: list[int], truth: Indices) -> tuple[Corpus, Indices]:
    """The sentences in this order, a paragraph each, with the true cluster of each."""
    joined = _corpus([Document("\n\n".join(corpus.sentences[index].text for index in order))])
    # A sentence may be cut differently in its new place, so each is found by its first word.
    of_word = np.repeat(truth[order], corpus.words[order])
    return joined, of_word[(np.cumsum(joined.words) - joined.words).clip(0, len(of_word) - 1)]


def _cost(corpus: Corpus) -> None:
    def seconds() -> float:
        start = time.process_time()
        place_sentences(corpus, topics_of(corpus, _SETTINGS))
        return time.process_time() - start

    least = min(seconds() for _ in range(3))
    tracemalloc.start()
    seconds()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(f"  {len(corpus):6,} sentences: {least:.2f} s, {peak / 2**20:.0f} MB")


def _corpus(documents: _Cluster) -> Corpus:
    return build_corpus(documents, _SETTINGS, NO_EDGES)
