"""How many documents each topic has. A document counts for every topic that it touches."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Indices
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.text.sentences import Sentence
from lexrank.topics.find import topics_of
from lexrank.topics.groups import NOWHERE, Mask, best_group, centroids, cosines
from lexrank.topics.space import answered, answers_in, space_of, vectors_outside

Progress = Callable[[float], None]

#: The names of the last two columns of ``Counts.holds``.
APART = ("(no topic)", "(non-answer)")
_MANY_DOCUMENTS = 30
#: The mean number of sentences in a short document, at most.
_SHORT = 8
_SENTENCES_AT_ONCE = 10_000


@dataclass(frozen=True, eq=False)
class Counts:
    """The arrays have a row for each document of the whole collection."""

    #: A column for each topic, then one for documents without a topic and one for non-answers.
    holds: Mask
    #: Whether a document is counted, and whether it was read. Outside a sample, it may not be.
    counted: Mask
    read: Mask
    #: Whether the counts are scaled up from a sample.
    estimated: bool

    def among(self, chosen: Mask) -> Indices:
        """For each column of ``holds``, how many of the chosen documents it has."""
        scale = (chosen & self.counted).sum() / max((chosen & self.read).sum(), 1)
        return np.rint(scale * self.holds[chosen].sum(axis=0)).astype(np.intp)

    @property
    def documents(self) -> tuple[int, ...]:
        return tuple(self.among(self.counted)[:-2].tolist())

    @property
    def no_topic(self) -> int:
        return int(self.among(self.counted)[-2])

    @property
    def non_answers(self) -> int:
        return int(self.among(self.counted)[-1])

    @property
    def total(self) -> int:
        return int(self.counted.sum())


def many_short_documents(corpus: Corpus) -> bool:
    """Such as reviews or survey answers, which are counted rather than read."""
    documents = len(np.unique(corpus.document_of))
    return not corpus.is_matrix and documents >= max(_MANY_DOCUMENTS, len(corpus) / _SHORT)


def count_topics(corpus: Corpus, settings: Settings, progress: Progress | None = None) -> Counts:
    """See ``topics_of_all`` for when the counts are estimates."""
    sentences, topic_of = topics_of_all(corpus, settings, progress)
    document_of = _document_of(corpus)[: len(sentences)]
    holds = np.zeros((len(corpus.names), len(topics_of(corpus, settings).topics) + 2), dtype=bool)
    holds[document_of[topic_of != NOWHERE], topic_of[topic_of != NOWHERE]] = True

    counted, read, answering = np.zeros((3, len(corpus.names)), dtype=bool)
    counted[list(corpus.subset.documents) if corpus.subset else document_of] = True
    estimated = len(sentences) < len(_document_of(corpus))
    read[document_of if estimated else counted] = True
    answering[document_of[_answered(corpus)[: len(sentences)]]] = True
    holds[:, -2] = answering & ~holds.any(axis=1)
    holds[:, -1] = read & ~answering
    return Counts(holds, counted, read, estimated)


def topics_of_all(
    corpus: Corpus, settings: Settings, progress: Progress | None = None
) -> tuple[Sequence[Sentence], Indices]:
    """The corpus's sentences and then those outside its sample, with the topic of each.

    One outside the sample joins the topic with the nearest centroid. By meaning it must be encoded
    first, which can take minutes. So until a caller has given ``progress``, those are left out.
    """
    topics, kept = topics_of(corpus, settings), _outside_by_count(corpus)
    outside = _left_out(corpus)
    if not outside or not (progress or not corpus.by_meaning or settings.count in kept):
        return corpus.sentences, topics.topic_of
    if settings.count not in kept:
        kept[settings.count] = _nearest_topics(corpus, settings, progress or (lambda share: None))
    edited = np.append(topics.merged_into, NOWHERE)[kept[settings.count]]
    return (*corpus.sentences, *outside), np.concatenate([topics.topic_of, edited])


def _nearest_topics(corpus: Corpus, settings: Settings, progress: Progress) -> Indices:
    unedited = topics_of(corpus, settings.replace(topic_edits="")).topic_of
    middles = centroids(space_of(corpus, settings).in_context, unedited)
    outside, found = _left_out(corpus), list[Indices]()
    # A document stays in one batch, so that each of its sentences has its context.
    documents = _document_of(corpus)[len(corpus) :]
    starts = np.unique(np.searchsorted(documents, documents[::_SENTENCES_AT_ONCE]))

    def tell(share: float) -> None:
        progress((len(found) + share) / len(starts))

    for start, end in zip(starts, [*starts[1:], len(outside)], strict=True):
        tell(0)
        vectors = vectors_outside(corpus, settings, outside[start:end], tell)
        found.append(best_group(cosines(vectors, middles)))
    return np.concatenate(found)


def _left_out(corpus: Corpus) -> tuple[Sentence, ...]:
    return corpus.subset.left_out if corpus.subset else ()


@once_per_corpus
def _outside_by_count(corpus: Corpus) -> dict[int | None, Indices]:
    return {}


@once_per_corpus
def _document_of(corpus: Corpus) -> Indices:
    return np.array([sentence.document for sentence in (*corpus.sentences, *_left_out(corpus))])


@once_per_corpus
def _answered(corpus: Corpus) -> Mask:
    return np.concatenate([answers_in(corpus), answered(_left_out(corpus))])
