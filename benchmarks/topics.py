"""How well topics recover sets that were mixed, what they are called, and what they cost.

BERTopic is scored in the same run if it is installed. The mixed languages need the extra [models].
"""

import csv
import json
import random
import time
import tracemalloc
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from sklearn.metrics import adjusted_rand_score

from benchmarks.texts import cluster
from lexrank.arrays import Indices
from lexrank.evaluation.datasets import dataset_at
from lexrank.meaning.embeddings import VectorCache, embed
from lexrank.meaning.models import ModelUnavailable
from lexrank.preparation import build_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.reading.document import Document
from lexrank.settings import SIMILARITIES, Settings
from lexrank.topics.find import topics_of
from lexrank.topics.layout import place_sentences
from lexrank.topics.public import NO_EDGES

_SEEDS = range(15)
_SIZES = (250, 5_000, 20_000)
_LANGUAGES = ("english", "french", "czech", "greek", "arabic", "hebrew", "hindi")
_VECTORS = VectorCache()

_Cluster = Sequence[Document]
#: Documents, and the set that each came from.
_Mix = tuple[list[Document], Sequence[object]]


def run(data: Path) -> None:
    print("Adjusted Rand index between the topics and the sets that were mixed")
    short_texts(data)
    news_and_reviews(data)
    languages(data)
    print("\nNames in single clusters")
    for found in dataset_at(data / "duc2003").clusters[::3]:
        topics = topics_of(_corpus(found.documents), Settings()).topics
        print("  " + " | ".join(topic.label for topic in topics))
    print("\nTopics and layout by words: least CPU time of three runs, and peak allocation")
    for size in _SIZES:
        _cost([Document(text) for text in cluster(data / "duc2003", size)])


def short_texts(data: Path) -> None:
    items = map(json.loads, (data / "short-texts.jsonl").read_text("utf-8").splitlines())
    given = [([*map(Document, item["documents"])], item["labels"]) for item in items]
    for title, mixes in (("short texts", given), ("other bank questions", _bank_mixes(data))):
        _score(title, mixes, by_document=True)
        if find_spec("bertopic"):
            _tell(title, "BERTopic", [(truth, _bertopic(texts)) for texts, truth in mixes])


def news_and_reviews(data: Path) -> None:
    news = [found.documents for found in dataset_at(data / "duc2003").clusters]
    reviews = [found.documents for found in dataset_at(data / "opinosis").clusters]
    few = list(mixes_of(news, (3, 4, 5), _SEEDS))
    _score("3 to 5 news clusters", few)
    _score("the same, pasted as one document", few, pasted=True)
    _score("12 news clusters", list(mixes_of(news, (12,), _SEEDS[:10])))
    lists = list(mixes_of(reviews, (3, 4, 5), _SEEDS))
    _score("3 to 5 review sets, in one shuffled list", lists, pasted=True, shuffled=True)


def languages(data: Path) -> None:
    """MultiLing's stories, each document in one of five languages."""
    versions = [dataset_at(data / f"multiling-{name}").clusters for name in _LANGUAGES]
    mixes: list[_Mix] = []
    for seed in _SEEDS[:5]:
        chance = random.Random(seed)
        five = chance.sample(versions, 5)
        places = [(at, n) for at, story in enumerate(five[0]) for n in range(len(story.documents))]
        documents = [chance.choice(five)[story].documents[number] for story, number in places]
        mixes.append((documents, [story for story, _ in places]))
    _score("3 stories in five languages", mixes)


def _bank_mixes(data: Path) -> list[_Mix]:
    """Other draws from the short texts' source, with 3 to 20 kinds."""
    kinds = defaultdict[str, list[Document]](list)
    with (data / "tables" / "bank-questions.csv").open(encoding="utf-8") as file:
        for text, kind in list(csv.reader(file))[1:]:
            kinds[kind].append(Document(text))
    chance = random.Random(0)
    drawn = [chance.sample(all_, min(len(all_), chance.randint(25, 90))) for all_ in kinds.values()]
    return list(mixes_of(drawn, (3, 6, 8, 10, 14, 20), _SEEDS[:6]))


def mixes_of(clusters: Sequence[_Cluster], counts: tuple[int, ...], seeds: range) -> Iterator[_Mix]:
    for seed in seeds:
        chance = random.Random(seed)
        chosen = chance.sample(clusters, counts[seed % len(counts)])
        mixed = [(number, one) for number, documents in enumerate(chosen) for one in documents]
        chance.shuffle(mixed)
        yield [document for _, document in mixed], [number for number, _ in mixed]


def _score(
    title: str,
    mixes: Sequence[_Mix],
    by_document: bool = False,
    pasted: bool = False,
    shuffled: bool = False,
) -> None:
    for similarity in SIMILARITIES:
        results = []
        for documents, sets in mixes:
            truth = np.array(sets)
            if pasted:
                documents, truth = as_one_document(documents, truth, shuffled)
            try:
                corpus = _corpus(documents, similarity)
            except ModelUnavailable as error:
                print(f"  {title}: {error}")
                return
            found = topics_of(corpus, Settings(similarity=similarity)).topic_of
            if by_document:
                results.append((truth, _commonest(found, corpus.document_of, len(documents))))
            else:
                results.append((truth if pasted else truth[corpus.document_of], found))
        _tell(title, similarity, results)


def _commonest(topic_of: Indices, document_of: Indices, documents: int) -> Indices:
    """Each document's topic: that of most of its sentences, or else of the first."""
    votes = (Counter(topic_of[document_of == at].tolist() or [-1]) for at in range(documents))
    return np.array([vote.most_common(1)[0][0] for vote in votes])


def _bertopic(documents: _Cluster) -> Indices:
    """With its defaults. Its default encoder is ours, so it is given our vectors."""
    from bertopic import BERTopic

    texts = [document.text for document in documents]
    return np.array(BERTopic().fit_transform(texts, embed(texts, cache=_VECTORS).unit)[0])


def _tell(title: str, system: str, results: Iterable[tuple[object, Indices]]) -> None:
    scores, found = zip(*((adjusted_rand_score(*r), r[1].max() + 1) for r in results), strict=True)
    print(
        f"  {title:42} {system:8} mean {np.mean(scores):.2f}, least {min(scores):.2f}, "
        f"{min(found)} to {max(found)} topics ({len(scores)} mixes)",
        flush=True,
    )


def as_one_document(
    documents: _Cluster, truth: Indices, shuffled: bool
) -> tuple[list[Document], Indices]:
    """Their sentences as one text, a paragraph each, with the true set of each sentence."""
    corpus = _corpus(documents)
    order = np.random.default_rng(0).permutation(len(corpus)) if shuffled else range(len(corpus))
    joined = [Document("\n\n".join(corpus.sentences[index].text for index in order))]
    # A sentence may be cut differently in its new place, so each is found by its first word.
    of_word = np.repeat(truth[corpus.document_of][order], corpus.words[order])
    words = _corpus(joined).words
    return joined, of_word[(np.cumsum(words) - words).clip(0, len(of_word) - 1)]


def _cost(documents: _Cluster) -> None:
    def seconds(corpus: Corpus) -> float:
        start = time.process_time()
        topics_of(corpus, Settings())
        place_sentences(corpus, Settings())
        return time.process_time() - start

    least, corpus = min(seconds(_corpus(documents)) for _ in range(3)), _corpus(documents)
    tracemalloc.start()
    seconds(corpus)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(f"  {len(corpus):6,} sentences: {least:.2f} s, {peak / 2**20:.0f} MB")


def _corpus(documents: _Cluster, similarity: str = "words") -> Corpus:
    return build_corpus(documents, Settings(similarity=similarity), NO_EDGES, cache=_VECTORS)
