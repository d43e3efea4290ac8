"""The topics of a corpus. They depend on its text and on the user's edits, never on a slider.

The documents are first clustered into stories (stories.py). A story that is too large to be one
topic is split into communities of sentences (communities.py). The topics then get their quotes and
names, and the user's edits are applied last.
"""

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
from lexrank.topics.groups import NO_GROUP, numbered_by_size
from lexrank.topics.names import name_topics
from lexrank.topics.quotes import MOST_QUOTES, quotes_of
from lexrank.topics.space import answers_in, keywords_of, space_among, space_of
from lexrank.topics.stories import find_stories

# These values were set by judgement, on the mixes that benchmarks/topics.py scores. No comparison
# with other values is on record, so each comment says only what the value is meant to achieve.

#: A story with more than this share of the sentences is always split into topics. Left whole, it
#: would be twice as large as all else on the map.
_DOMINANT = 2 / 3
#: A story with no more than this share is never split. One with a share between the two is split in
#: either of the following cases.
_MINOR = 1 - _DOMINANT
#: The first case: the two largest stories together have more than this share. The map would
#: otherwise show two regions and little else.
_NEARLY_ALL = 0.92
#: The second case: the story is more than this many times the mean size, and so dwarfs the rest.
_TIMES_THE_MEAN = 4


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
    #: The largest comes first. There is at least one, unless every document is a non-answer.
    topics: tuple[Topic, ...]
    #: For each topic as it was before the user's merges, its place in ``topics``.
    merged_into: Indices
    #: How many of the user's edits refer to a topic that is absent, as after a change of filter.
    idle_edits: int = 0


def topics_of(corpus: Corpus, settings: Settings) -> Topics:
    """Find, name and edit the topics. ``settings`` are those that the corpus was built with.

    The unedited topics are slow to find, so they are cached with the corpus. The user's edits are
    applied afresh each time, because several visitors may share one corpus.
    """
    kept = _by_count(corpus)
    if settings.count not in kept:
        kept[settings.count] = _described(corpus, settings, _groups(corpus, settings))
    found = kept[settings.count]
    return _edited(corpus, found, settings.topic_edits) if settings.topic_edits else found


@once_per_corpus
def _by_count(corpus: Corpus) -> dict[int | None, Topics]:
    """The cache of unedited topics, by the number of topics that was asked for."""
    return {}


def _groups(corpus: Corpus, settings: Settings) -> Indices:
    """Each sentence's topic, after merging or splitting to reach the number that was asked for."""
    space, group_of = space_of(corpus, settings), natural_groups(corpus, settings)
    if settings.count and settings.count > group_of.max():
        return split_up_to(settings.count, group_of, space)
    return merged_down_to(settings.count or MOST_TOPICS, group_of, space.in_context)


@once_per_corpus
def natural_groups(corpus: Corpus, settings: Settings) -> Indices:
    """Each sentence's topic when no number of topics is asked for.

    Each story is one topic, except that a story which dominates the text is split into communities.
    """
    story_of = np.zeros(len(corpus), dtype=np.intp)
    if keywords := keywords_of(corpus, settings):
        embeddings = embeddings_of(corpus).unit if corpus.by_meaning else None
        shared = None if corpus.by_meaning and corpus.is_multilingual else keywords
        story_of = find_stories(shared, corpus.document_of, MOST_TOPICS, embeddings=embeddings)
    group_of = story_of.copy()
    shares = np.bincount(story_of[story_of != NO_GROUP]) / len(story_of)
    split_above = _MINOR if shares[:2].sum() > _NEARLY_ALL else _DOMINANT
    split_above = min(split_above, max(_MINOR, _TIMES_THE_MEAN / len(shares)))
    for story in np.flatnonzero(shares > split_above):
        members, whole = np.flatnonzero(story_of == story), shares[story] == 1
        space = space_of(corpus, settings) if whole else space_among(corpus, settings, members)
        if (parts := find_communities(space)).max() != NO_GROUP:
            group_of[members] = np.where(parts == NO_GROUP, NO_GROUP, group_of.max() + 1 + parts)
    return numbered_by_size(np.where(answers_in(corpus), group_of, NO_GROUP))


def _described(corpus: Corpus, settings: Settings, topic_of: Indices) -> Topics:
    """Give each group of sentences its quotes and its name."""
    members = [np.flatnonzero(topic_of == topic) for topic in range(topic_of.max() + 1)]
    quotes = [quotes_of(corpus, space_of(corpus, settings), sentences) for sentences in members]
    labels = name_topics(corpus, settings, members, [best[0] for best in quotes])
    return Topics(topic_of, tuple(map(Topic, labels, members, quotes)), np.arange(len(members)))


def _edited(corpus: Corpus, found: Topics, edits: str) -> Topics:
    """Apply the user's merges and names. A merged topic takes its parts' quotes in turn."""
    target, labels, idle = apply_edits(
        edits, corpus, found.topic_of, [t.label for t in found.topics]
    )
    topic_of = numbered_by_size(np.append(target, NO_GROUP)[found.topic_of])
    merged_into = topic_of[[topic.central for topic in found.topics]]
    topics = []
    for number in range(topic_of.max() + 1):
        parts = np.flatnonzero(merged_into == number)
        in_turns = chain(*zip_longest(*(found.topics[part].quotes for part in parts)))
        quotes = tuple(index for index in in_turns if index is not None)[:MOST_QUOTES]
        topics.append(Topic(labels[target[parts[0]]], np.flatnonzero(topic_of == number), quotes))
    return Topics(topic_of, tuple(topics), merged_into, idle)
