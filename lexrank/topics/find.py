"""The topics of a corpus. They depend on its text and on the user's edits, never on a slider.

Until the user edits them, they are found by clustering (clustering.py) and then named. From the
first edit on they are fixed (fixed.py): each sentence keeps its topic, and a new one joins the
nearest (nearest.py).
"""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from threading import Lock
from weakref import WeakKeyDictionary, WeakValueDictionary

import numpy as np

from lexrank.arrays import Indices
from lexrank.memoize import once_per_corpus
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.text.sentences import Sentence
from lexrank.topics.clustering import cluster_sentences
from lexrank.topics.edits import with_count
from lexrank.topics.fixed import NO_RECORD, FixedTopics, Name, all_sentences, records_of
from lexrank.topics.groups import NO_GROUP
from lexrank.topics.names import name_topics
from lexrank.topics.nearest import nearest_topics, with_new_sentences
from lexrank.topics.quotes import quotes_of
from lexrank.topics.space import space_of
from lexrank.topics.version_3 import is_version_3, with_edits_applied

#: Besides those that a caller still holds, a corpus keeps the topics of this many different edits.
#: That is enough for an Undo or two, and each may list 200,000 sentences.
_EDITS_KEPT = 4


@dataclass(frozen=True, eq=False)
class Topic:
    label: str
    #: The indices of its sentences, in reading order.
    members: Indices
    #: The indices of a few sentences that stand for it (see quotes.py), the most typical first.
    quotes: tuple[int, ...]

    @property
    def central(self) -> int:
        return self.quotes[0]


@dataclass(frozen=True, eq=False)
class Topics:
    #: For each sentence, its place in ``topics``, or -1 if it is in no topic.
    topic_of: Indices
    #: Those that have a sentence in the corpus. As they are found, the largest comes first. Fixed
    #: topics keep their order, and so their colours, whatever their sizes.
    topics: tuple[Topic, ...]
    #: The names of the fixed topics that have none, as under a narrow filter.
    absent: tuple[str, ...] = ()
    #: None until the user edits the topics. Every sentence of the corpus has a record in it.
    fixed: FixedTopics | None = None

    @property
    def labels(self) -> list[str]:
        """The name of every topic, the absent ones last. Counts are in this order."""
        return [*(topic.label for topic in self.topics), *self.absent]


#: The topic of each sentence outside a sample, once that is worked out.
_outside = WeakKeyDictionary[Topics, Indices]()
#: Visitors who have the same documents share a corpus, and each has a thread.
_edits_lock = Lock()


def topics_of(corpus: Corpus, settings: Settings) -> Topics:
    """The topics, cached with the corpus. ``settings`` are those that it was built with."""
    if not settings.topic_edits:
        found = _by_count(corpus)
        if settings.count not in found:
            found[settings.count] = _found(corpus, settings)
        return found[settings.count]
    key = settings.topic_edits, settings.count
    with _edits_lock:
        topics = _by_edits(corpus).get(key)
    topics = topics or _edited(corpus, settings)
    with _edits_lock:
        _by_edits(corpus)[key] = topics
        if topics not in (latest := _latest_edited(corpus)):
            latest.append(topics)
    return topics


def forget_edits(corpus: Corpus) -> None:
    """Keep only those edited topics, with their typed names, that a caller still holds."""
    with _edits_lock:
        _latest_edited(corpus).clear()


def topics_of_all(
    corpus: Corpus,
    settings: Settings,
    *,
    exact: bool = False,
    progress: Progress = lambda share: None,
) -> tuple[Sequence[Sentence], Indices]:
    """The corpus's sentences and then those outside its sample, with their places in ``labels``.

    With ``exact``, all sentences are always given. Without it, those outside the sample are given
    only if that is quick: by words, or when they have been assigned before.

    ``progress`` is told the share of the work that is done, and has no effect on the result.
    """
    topics, sentences = topics_of(corpus, settings), all_sentences(corpus)
    if len(sentences) == len(corpus):
        return sentences, topics.topic_of
    if topics not in _outside:
        is_recorded = topics.fixed and NO_RECORD not in topics.fixed.find(records_of(corpus))
        if corpus.by_meaning and not (exact or is_recorded):
            return corpus.sentences, topics.topic_of
        _outside[topics] = _outside_the_sample(corpus, settings, topics, progress)
    return sentences, np.concatenate([topics.topic_of, _outside[topics]])


def fix_topics(corpus: Corpus, settings: Settings) -> FixedTopics:
    """The topics as they stand, with a record of every sentence whose topic has been worked out."""
    topics = topics_of(corpus, settings)
    sentences, place_of = topics_of_all(corpus, settings)
    records = records_of(corpus)[: len(sentences)]
    if not (fixed := topics.fixed):
        fixed = FixedTopics.named([Name(label) for label in topics.labels], settings)
        return fixed.with_records(records, place_of, joined=False)
    topic_of = np.append(_present_first(fixed, corpus), NO_GROUP)[place_of]
    is_new = fixed.find(records) == NO_RECORD
    return fixed.with_records(records[is_new], topic_of[is_new], joined=True)


@once_per_corpus
def _by_count(corpus: Corpus) -> dict[int | None, Topics]:
    """The cache of unedited topics, by the number of topics that was asked for."""
    return {}


@once_per_corpus
def _by_edits(corpus: Corpus) -> WeakValueDictionary[tuple[str, int | None], Topics]:
    return WeakValueDictionary()


@once_per_corpus
def _latest_edited(corpus: Corpus) -> deque[Topics]:
    return deque(maxlen=_EDITS_KEPT)


def _found(corpus: Corpus, settings: Settings) -> Topics:
    """Cluster the sentences, and give each group its quotes and its name."""
    topic_of = cluster_sentences(corpus, settings)
    members, quotes = _members_and_quotes(corpus, settings, topic_of)
    labels = name_topics(corpus, settings, members, [best[0] for best in quotes])
    return Topics(topic_of, tuple(map(Topic, labels, members, quotes)))


def _edited(corpus: Corpus, settings: Settings) -> Topics:
    if is_version_3(settings.topic_edits):
        as_found = fix_topics(corpus, settings.replace(topic_edits=""))
        fixed = with_edits_applied(as_found, corpus, settings)
    else:
        saved = FixedTopics.from_setting(settings.topic_edits)
        fixed = with_new_sentences(saved, corpus, settings, len(corpus))
        if settings.count:
            fixed = with_count(fixed, settings.count, corpus, settings)
    order = _present_first(fixed, corpus)
    topic_of = _places(order, fixed.topic_of(corpus))
    members, quotes = _members_and_quotes(corpus, settings, topic_of)
    labels = [fixed.names[topic].text for topic in order]
    present = tuple(map(Topic, labels, members, quotes))
    return Topics(topic_of, present, tuple(labels[len(present) :]), fixed)


def _members_and_quotes(
    corpus: Corpus, settings: Settings, topic_of: Indices
) -> tuple[list[Indices], list[tuple[int, ...]]]:
    members = [np.flatnonzero(topic_of == topic) for topic in range(topic_of.max() + 1)]
    return members, [quotes_of(corpus, space_of(corpus, settings), each) for each in members]


def _outside_the_sample(
    corpus: Corpus, settings: Settings, topics: Topics, progress: Progress
) -> Indices:
    sentences = all_sentences(corpus)
    if not topics.fixed:
        outside = sentences[len(corpus) :]
        return nearest_topics(
            corpus, settings, corpus.sentences, topics.topic_of, outside, progress
        )
    fixed = with_new_sentences(topics.fixed, corpus, settings, len(sentences), progress)
    records = fixed.records[fixed.find(records_of(corpus)[len(corpus) :])]
    return _places(_present_first(fixed, corpus), records["topic"])


def _present_first(fixed: FixedTopics, corpus: Corpus) -> Indices:
    """The numbers of the fixed topics, in the order of ``Topics.labels``."""
    is_absent = ~np.isin(np.arange(len(fixed.names)), fixed.topic_of(corpus))
    return np.argsort(is_absent, kind="stable")


def _places(order: Indices, topic_of: Indices) -> Indices:
    """Where each sentence's topic stands in ``order``."""
    return np.append(np.argsort(order), NO_GROUP)[topic_of]
