"""The topics of a corpus. They depend on its text alone, never on a slider."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import DECIMALS, Indices, unit_rows
from lexrank.settings import Settings
from lexrank.topics.communities import find_communities
from lexrank.topics.groups import NOWHERE, by_size, strongest
from lexrank.topics.keywords import Keywords, find_keywords
from lexrank.topics.names import name_topics
from lexrank.topics.stories import find_stories

MOST_TOPICS = 20
#: A story with more than this share of the sentences is shown as its sub-stories.
_DOMINANT = 2 / 3
#: Two stories with more than this share between them are too few to make a map.
_NEARLY_ALL = 0.92
#: Among many stories, one that is this many times the mean size is dominant too.
_OUTSIZED = 4
_MATRIX_NEIGHBOURS = 30


@dataclass(frozen=True, eq=False)
class Topic:
    label: str
    #: Sentence indices, in reading order.
    members: Indices
    #: The member with the largest sum of cosines with the other members.
    central: int


@dataclass(frozen=True, eq=False)
class Topics:
    #: For each sentence, its place in ``topics``, or -1 if it belongs nowhere.
    topic_of: Indices
    #: The largest first. There is at least one.
    topics: tuple[Topic, ...]
    #: A unit vector for each sentence, by which the map sets like beside like.
    vectors: sparse.csr_array


def topics_of(corpus: Corpus, settings: Settings) -> Topics:
    """Find and name the topics. ``settings`` are those that the corpus was built with."""
    everything = np.arange(len(corpus))
    if corpus.vectors and corpus.language:
        keywords = find_keywords(corpus.sentences, corpus.vectors, corpus.language, settings)
        vectors = keywords.vectors(everything)
        topic_of = _stories_or_sub_stories(keywords, corpus.document_of)
    else:  # a matrix: an item is described by the items that it is most like
        keywords, values = None, corpus.similarities.block(everything, everything)
        vectors = unit_rows(sparse.csr_array(strongest(values, _MATRIX_NEIGHBOURS)))
        topic_of = find_communities(vectors, everything, _readable_number(len(corpus)))
    topic_of = by_size(topic_of) if topic_of.max() != NOWHERE else np.zeros_like(everything)

    members = [np.flatnonzero(topic_of == topic) for topic in range(topic_of.max() + 1)]
    ranked = [_most_central_first(corpus, sentences) for sentences in members]
    labels = name_topics(corpus, settings, keywords, ranked)
    topics = map(Topic, labels, members, (int(sentences[0]) for sentences in ranked))
    return Topics(topic_of, tuple(topics), vectors)


def _stories_or_sub_stories(keywords: Keywords, document_of: Indices) -> Indices:
    """A topic for each story, but a story that is alone, one of two or dominant is split."""
    story_of = find_stories(keywords, document_of, MOST_TOPICS)
    topic_of = story_of.copy()
    shares = np.bincount(story_of[story_of != NOWHERE]) / len(story_of)
    split_above = 1 - _DOMINANT if shares[:2].sum() > _NEARLY_ALL else _DOMINANT
    split_above = min(split_above, max(1 - _DOMINANT, _OUTSIZED / len(shares)))
    spare = MOST_TOPICS - len(shares)
    for story in np.flatnonzero(shares > split_above):
        sentences = np.flatnonzero(story_of == story)
        most = min(round(shares[story] * _readable_number(len(story_of))), spare + 1)
        parts = find_communities(keywords.vectors(sentences), document_of[sentences], most)
        spare -= parts.max()
        topic_of[sentences] = np.where(parts == NOWHERE, NOWHERE, topic_of.max() + 1 + parts)
    return topic_of


def _readable_number(sentences: int) -> int:
    """The most topics worth showing: more for more sentences, as the map has room to name them."""
    return round(
        np.interp(sentences, [3, 20, 60, 150, 400, 1000, 6000], [1, 4, 5, 6, 8, 8, MOST_TOPICS])
    )


def _most_central_first(corpus: Corpus, members: Indices) -> Indices:
    inside = np.zeros(len(corpus))
    inside[members] = 1
    sums = corpus.similarities.multiply(inside)[members].round(DECIMALS - 3)
    return members[np.argsort(-sums, kind="stable")]
