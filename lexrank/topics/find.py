"""The topics of a corpus. They depend on its text and on the user's edits, never on a slider."""

from dataclasses import dataclass
from itertools import chain, zip_longest

import numpy as np

from lexrank.arrays import Indices
from lexrank.meaning.cosines import embeddings_of
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import MOST_TOPICS, Settings
from lexrank.topics.communities import find_communities, merged_down_to, split_up_to
from lexrank.topics.edits import apply_edits
from lexrank.topics.groups import NOWHERE, by_size
from lexrank.topics.names import name_topics
from lexrank.topics.quotes import MOST_QUOTES, quotes_of
from lexrank.topics.space import answers_in, keywords_of, space_among, space_of
from lexrank.topics.stories import find_stories

#: A story with more than this share of the sentences is shown as its sub-stories.
_DOMINANT = 2 / 3
#: Two stories with more than this share between them are too few to make a map.
_NEARLY_ALL = 0.92
#: Among many stories, one that is this many times the mean size is dominant too.
_OUTSIZED = 4


@dataclass(frozen=True, eq=False)
class Topic:
    label: str
    #: Sentence indices, in reading order.
    members: Indices
    #: A few whole, typical and different members, the most typical first.
    quotes: tuple[int, ...]

    @property
    def central(self) -> int:
        return self.quotes[0]


@dataclass(frozen=True, eq=False)
class Topics:
    #: For each sentence, its place in ``topics``, or -1 if it belongs nowhere.
    topic_of: Indices
    #: The largest first. There is at least one, unless every document is a non-answer.
    topics: tuple[Topic, ...]
    #: For each topic as it was before the user's merges, its place in ``topics``.
    merged_into: Indices
    #: How many of the user's edits are of topics that are not there, as under another filter.
    idle_edits: int = 0


def topics_of(corpus: Corpus, settings: Settings) -> Topics:
    """Find, name and edit the topics. ``settings`` are those that the corpus was built with.

    What is slow is kept with the corpus. The user's names are not, since visitors share a sample.
    """
    kept = _by_count(corpus)
    if settings.count not in kept:
        kept[settings.count] = _described(corpus, settings, _groups(corpus, settings))
    found = kept[settings.count]
    return _edited(corpus, found, settings.topic_edits) if settings.topic_edits else found


@once_per_corpus
def _by_count(corpus: Corpus) -> dict[int | None, Topics]:
    return {}


def _groups(corpus: Corpus, settings: Settings) -> Indices:
    """Fewer or more topics are made by merging or splitting those that the text has."""
    space, group_of = space_of(corpus, settings), natural_groups(corpus, settings)
    if settings.count and settings.count > group_of.max():
        return split_up_to(settings.count, group_of, space)
    return merged_down_to(settings.count or MOST_TOPICS, group_of, space.in_context)


@once_per_corpus
def natural_groups(corpus: Corpus, settings: Settings) -> Indices:
    """A group for each story, but a story that is alone, one of two or dominant is split."""
    story_of = np.zeros(len(corpus), dtype=np.intp)
    if keywords := keywords_of(corpus, settings):
        embeddings = embeddings_of(corpus).unit if corpus.by_meaning else None
        shared = None if corpus.by_meaning and corpus.is_multilingual else keywords
        story_of = find_stories(shared, corpus.document_of, MOST_TOPICS, embeddings=embeddings)
    group_of = story_of.copy()
    shares = np.bincount(story_of[story_of != NOWHERE]) / len(story_of)
    split_above = 1 - _DOMINANT if shares[:2].sum() > _NEARLY_ALL else _DOMINANT
    split_above = min(split_above, max(1 - _DOMINANT, _OUTSIZED / len(shares)))
    for story in np.flatnonzero(shares > split_above):
        members, whole = np.flatnonzero(story_of == story), shares[story] == 1
        space = space_of(corpus, settings) if whole else space_among(corpus, settings, members)
        if (parts := find_communities(space)).max() != NOWHERE:
            group_of[members] = np.where(parts == NOWHERE, NOWHERE, group_of.max() + 1 + parts)
    return by_size(np.where(answers_in(corpus), group_of, NOWHERE))


def _described(corpus: Corpus, settings: Settings, topic_of: Indices) -> Topics:
    members = [np.flatnonzero(topic_of == topic) for topic in range(topic_of.max() + 1)]
    quotes = [quotes_of(corpus, space_of(corpus, settings), sentences) for sentences in members]
    labels = name_topics(corpus, settings, members, [best[0] for best in quotes])
    return Topics(topic_of, tuple(map(Topic, labels, members, quotes)), np.arange(len(members)))


def _edited(corpus: Corpus, found: Topics, edits: str) -> Topics:
    target, labels, idle = apply_edits(
        edits, corpus, found.topic_of, [t.label for t in found.topics]
    )
    topic_of = by_size(np.append(target, NOWHERE)[found.topic_of])
    merged_into = topic_of[[topic.central for topic in found.topics]]
    topics = []
    for number in range(topic_of.max() + 1):
        parts = np.flatnonzero(merged_into == number)
        in_turns = chain(*zip_longest(*(found.topics[part].quotes for part in parts)))
        quotes = tuple(index for index in in_turns if index is not None)[:MOST_QUOTES]
        topics.append(Topic(labels[target[parts[0]]], np.flatnonzero(topic_of == number), quotes))
    return Topics(topic_of, tuple(topics), merged_into, idle)
