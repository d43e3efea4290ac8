"""Giving further sentences one of the existing topics, by nearest-centroid classification."""

from collections.abc import Sequence

import numpy as np

from lexrank.arrays import Indices
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.text.sentences import Sentence
from lexrank.topics.fixed import NO_RECORD, FixedTopics, Records, all_sentences, records_of
from lexrank.topics.groups import NO_GROUP, best_group, centroids, cosines, seeded_sample
from lexrank.topics.space import answered, fit_space

# These values were set by judgement, with no measurement on record. Each comment says what the
# value is meant to achieve.

#: Sentences are assigned in batches of about this many, which bounds memory.
_SENTENCES_AT_ONCE = 10_000
#: A fixed topic's centroid is that of at most this many of its sentences. By meaning, those that a
#: filter hides must be encoded first, so this bounds the wait.
_MOST_EXAMPLES = 300


def nearest_topics(
    corpus: Corpus,
    settings: Settings,
    examples: Sequence[Sentence],
    topic_of: Indices,
    sentences: Sequence[Sentence],
    progress: Progress = lambda share: None,
) -> Indices:
    """For each sentence, the topic of the examples whose centroid is nearest.

    ``topic_of`` has each example's topic. The vectors are fitted to the examples, so a sentence's
    topic does not depend on the other documents that are given with it. A non-answer gets no topic.
    By words, neither does a sentence that shares no keyword with any.
    """
    topics = np.unique(topic_of[topic_of != NO_GROUP])
    if not len(topics) or not sentences:
        return np.full(len(sentences), NO_GROUP)
    of_examples, vectors_of = fit_space(corpus, settings, examples, sentences)
    centres, found = centroids(of_examples, topic_of)[topics], list[Indices]()
    # A document stays in one batch, so that each of its sentences has its context.
    documents = [sentence.document for sentence in sentences]
    starts = np.unique(np.searchsorted(documents, documents[::_SENTENCES_AT_ONCE]))

    def tell(share: float) -> None:
        progress((len(found) + share) / len(starts))

    for start, end in zip(starts, [*starts[1:], len(sentences)], strict=True):
        tell(0)
        batch = sentences[start:end]
        fit = cosines(vectors_of(batch, tell), centres)
        # Centred embeddings can all have a negative cosine, and still one is the nearest.
        nearest = fit.argmax(axis=1) if corpus.by_meaning else best_group(fit)
        found.append(np.where(answered(batch), nearest, NO_GROUP))
    return np.append(topics, NO_GROUP)[np.concatenate(found)]


def with_new_sentences(
    fixed: FixedTopics,
    corpus: Corpus,
    settings: Settings,
    size: int,
    progress: Progress = lambda share: None,
) -> FixedTopics:
    """Give a record to each of the first ``size`` of ``all_sentences`` that has none.

    A sentence whose text is known takes that text's topic. Any other joins the nearest.
    """
    sentences, records = all_sentences(corpus)[:size], records_of(corpus)[:size]
    fixed = fixed.with_same_texts(records)
    is_new = fixed.find(records) == NO_RECORD
    if not is_new.any():
        return fixed
    known, at = fixed.sentences_in(corpus, settings)
    chosen = _examples(fixed.records[at])
    examples, topic_of = [known[index] for index in chosen], fixed.records["topic"][at[chosen]]

    # The other sentences of a new one's document go with it, since they are its context.
    document_of, number = np.array([(s.document, s.number) for s in sentences]).T
    in_order = np.lexsort((number, document_of))
    read = in_order[np.isin(document_of[in_order], document_of[is_new])]
    nearest = nearest_topics(
        corpus, settings, examples, topic_of, [sentences[index] for index in read], progress
    )
    return fixed.with_records(records[read[is_new[read]]], nearest[is_new[read]], joined=True)


def _examples(records: Records) -> Indices:
    """Which of these records stand for their topics, each text once.

    They are those that a topic had when it was fixed, so that it does not drift as others join.
    Only a topic that has none of those left is known by the ones that joined.
    """
    chosen = np.zeros(len(records), dtype=bool)
    unique = np.unique(records["text"], return_index=True)[1]
    for topic in set(records["topic"].tolist()) - {NO_GROUP}:
        members = unique[records["topic"][unique] == topic]
        original = members[~records["joined"][members]]
        chosen[seeded_sample(original if len(original) else members, _MOST_EXAMPLES)] = True
    return np.flatnonzero(chosen)
