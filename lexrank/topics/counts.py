"""How many documents each topic has. A document counts for every topic that it has a sentence in.

In a large table the topics are found in a sample, and every other sentence is then assigned to the
topic with the nearest centroid. By meaning, those sentences must be encoded first, which can take
minutes. So a caller says with ``exact`` whether it will wait for that, or accepts an estimate.
"""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Indices, Mask
from lexrank.memoize import once_per_corpus
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.topics.find import topics_of, topics_of_all
from lexrank.topics.fixed import all_sentences
from lexrank.topics.groups import NO_GROUP
from lexrank.topics.space import answered, answers_in

#: The names of the last two columns of ``Counts.holds``.
APART = ("(no topic)", "(non-answer)")

# These values were set by judgement, with no measurement on record. Each comment says what the
# value is meant to achieve.

#: With fewer documents than this, shares of them say little, and one can read them all.
_MANY_DOCUMENTS = 30
#: Documents are short if they have at most this many sentences on average. That takes in most
#: reviews, and leaves out most news reports.
_SHORT = 8


@dataclass(frozen=True, eq=False)
class Counts:
    """Which documents are in which topics. Each array has a row for every given document."""

    #: A column for each of ``Topics.labels``, then one for no topic and one for non-answers.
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
    holds = np.zeros((len(corpus.names), len(topics_of(corpus, settings).labels) + 2), dtype=bool)
    holds[document_of[topic_of != NO_GROUP], topic_of[topic_of != NO_GROUP]] = True

    counted, read, answering = np.zeros((3, len(corpus.names)), dtype=bool)
    counted[list(corpus.subset.documents) if corpus.subset else document_of] = True
    estimated = len(sentences) < len(_document_of(corpus))
    read[document_of if estimated else counted] = True
    answering[document_of[_answered(corpus)[: len(sentences)]]] = True
    holds[:, -2] = answering & ~holds.any(axis=1)
    holds[:, -1] = read & ~answering
    return Counts(holds, counted, read, estimated)


@once_per_corpus
def _document_of(corpus: Corpus) -> Indices:
    """The document of each sentence of the corpus, and then of each outside the sample."""
    return np.array([sentence.document for sentence in all_sentences(corpus)])


@once_per_corpus
def _answered(corpus: Corpus) -> Mask:
    """``answered`` for each sentence of the corpus, and then for each outside the sample."""
    return np.concatenate([answers_in(corpus), answered(all_sentences(corpus)[len(corpus) :])])
