"""Dividing a corpus's sentences into groups, by its text alone.

The documents are first clustered into stories (stories.py). A story that is too large to be one
topic is split into communities of sentences (communities.py).
"""

import numpy as np

from lexrank.arrays import Indices
from lexrank.meaning.cosines import embeddings_of
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import MOST_TOPICS, Settings
from lexrank.topics.communities import find_communities, merged_down_to, split_up_to
from lexrank.topics.groups import NO_GROUP, numbered_by_size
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


def cluster_sentences(corpus: Corpus, settings: Settings) -> Indices:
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
