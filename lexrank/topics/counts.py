"""How many documents each topic has. A document counts for every topic that it has a sentence in.

In a large table the topics are found in a sample, and every other sentence is then assigned to the
topic with the nearest centroid. By meaning, those sentences must be encoded first, which can take
minutes. So a caller says with ``exact`` whether it will wait for that, or accepts an estimate.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Indices, Mask
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.text.sentences import Sentence
from lexrank.topics.find import topics_of
from lexrank.topics.groups import NO_GROUP, best_group, centroids, cosines
from lexrank.topics.space import answered, answers_in, space_of, vectors_outside

Progress = Callable[[float], None]

#: The names of the last two columns of ``Counts.holds``.
APART = ("(no topic)", "(non-answer)")

# These values were set by judgement, with no measurement on record. Each comment says what the
# value is meant to achieve.

#: With fewer documents than this, shares of them say little, and one can read them all.
_MANY_DOCUMENTS = 30
#: Documents are short if they have at most this many sentences on average. That takes in most
#: reviews, and leaves out most news reports.
_SHORT = 8
#: Sentences outside the sample are assigned in batches of about this many, which bounds memory.
_SENTENCES_AT_ONCE = 10_000


@dataclass(frozen=True, eq=False)
class Counts:
    """Which documents are in which topics. Each array has a row for every given document."""

    #: A column for each topic, then one for documents without a topic and one for non-answers.
    holds: Mask
    #: ``counted`` says whether a document passes the filter, and ``read`` whether its topics are
    #: known. They differ in an estimate, which reads only the documents of the sample.
    counted: Mask
    read: Mask
    #: Whether the counts are scaled up from a sample.
    estimated: bool

    def among(self, chosen: Mask) -> Indices:
        """How many chosen documents each column of ``holds`` has, scaled up in an estimate."""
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
    """Whether the documents are like reviews or survey answers, for which counts matter most."""
    documents = len(np.unique(corpus.document_of))
    return not corpus.is_matrix and documents >= max(_MANY_DOCUMENTS, len(corpus) / _SHORT)


def count_topics(
    corpus: Corpus,
    settings: Settings,
    *,
    exact: bool = False,
    progress: Progress = lambda share: None,
) -> Counts:
    """Count the documents of each topic.

    The counts are scaled up from the sample if ``topics_of_all`` gives only the sample's sentences.
    ``exact`` and ``progress`` are as for that function.
    """
    sentences, topic_of = topics_of_all(corpus, settings, exact=exact, progress=progress)
    document_of = _document_of(corpus)[: len(sentences)]
    holds = np.zeros((len(corpus.names), len(topics_of(corpus, settings).topics) + 2), dtype=bool)
    holds[document_of[topic_of != NO_GROUP], topic_of[topic_of != NO_GROUP]] = True

    counted, read, answering = np.zeros((3, len(corpus.names)), dtype=bool)
    counted[list(corpus.subset.documents) if corpus.subset else document_of] = True
    estimated = len(sentences) < len(_document_of(corpus))
    read[document_of if estimated else counted] = True
    answering[document_of[_answered(corpus)[: len(sentences)]]] = True
    holds[:, -2] = answering & ~holds.any(axis=1)
    holds[:, -1] = read & ~answering
    return Counts(holds, counted, read, estimated)


def topics_of_all(
    corpus: Corpus,
    settings: Settings,
    *,
    exact: bool = False,
    progress: Progress = lambda share: None,
) -> tuple[Sequence[Sentence], Indices]:
    """The corpus's sentences and then those outside its sample, with the topic of each.

    With ``exact``, all sentences are always given. Without it, those outside the sample are given
    only if that is quick: by words, or when an earlier call has already assigned them.

    ``progress`` is told the share of the work that is done, and has no effect on the result.
    """
    topics, kept = topics_of(corpus, settings), _outside_by_count(corpus)
    outside = _left_out(corpus)
    is_quick = not corpus.by_meaning or settings.count in kept
    if not outside or not (exact or is_quick):
        return corpus.sentences, topics.topic_of
    if settings.count not in kept:
        kept[settings.count] = _nearest_topics(corpus, settings, progress)
    edited = np.append(topics.merged_into, NO_GROUP)[kept[settings.count]]
    return (*corpus.sentences, *outside), np.concatenate([topics.topic_of, edited])


def _nearest_topics(corpus: Corpus, settings: Settings, progress: Progress) -> Indices:
    """The unedited topic of each sentence outside the sample: that of the nearest centroid."""
    unedited = topics_of(corpus, settings.replace(topic_edits="")).topic_of
    centres = centroids(space_of(corpus, settings).in_context, unedited)
    outside, found = _left_out(corpus), list[Indices]()
    # A document stays in one batch, so that each of its sentences has its context.
    documents = _document_of(corpus)[len(corpus) :]
    starts = np.unique(np.searchsorted(documents, documents[::_SENTENCES_AT_ONCE]))

    def tell(share: float) -> None:
        progress((len(found) + share) / len(starts))

    for start, end in zip(starts, [*starts[1:], len(outside)], strict=True):
        tell(0)
        vectors = vectors_outside(corpus, settings, outside[start:end], tell)
        found.append(best_group(cosines(vectors, centres)))
    return np.concatenate(found)


def _left_out(corpus: Corpus) -> tuple[Sentence, ...]:
    """The sentences that are outside the sample."""
    return corpus.subset.left_out if corpus.subset else ()


@once_per_corpus
def _outside_by_count(corpus: Corpus) -> dict[int | None, Indices]:
    """The cache of ``_nearest_topics``, by the number of topics that was asked for."""
    return {}


@once_per_corpus
def _document_of(corpus: Corpus) -> Indices:
    """The document of each sentence of the corpus, and then of each outside the sample."""
    return np.array([sentence.document for sentence in (*corpus.sentences, *_left_out(corpus))])


@once_per_corpus
def _answered(corpus: Corpus) -> Mask:
    """``answered`` for each sentence of the corpus, and then for each outside the sample."""
    return np.concatenate([answers_in(corpus), answered(_left_out(corpus))])
