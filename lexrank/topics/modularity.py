"""Whether a text really has separate topics, judged by their modularity in its similarity graph.

Clustering divides any text, even an article on one subject. Modularity (Newman and Girvan, 2004)
says whether the graph bears that out: it is the share of the edges' weight that lies within the
groups, less the share that would lie there if the edges were placed at random.
"""

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.settings import SIMILARITIES, Settings
from lexrank.topics.clustering import natural_groups
from lexrank.topics.counts import many_short_documents
from lexrank.topics.groups import NO_GROUP, membership, seeded_sample

#: Topics are separate from a modularity of ``_SEPARATE_FROM + _BY_CHANCE / √n``, for n sentences.
#: The second term is there because a small graph can be divided well by chance. At 350 sentences
#: the sum is the customary 0.3. Both were chosen on the texts that benchmarks/layout.py scores.
_SEPARATE_FROM, _BY_CHANCE = 0.22, 1.5
#: Modularity is measured on a sample of at most this many sentences, which bounds the time.
_MOST_SENTENCES = 600


def has_separate_topics(corpus: Corpus, settings: Settings) -> bool:
    """Many short documents, such as reviews, always have: they are read for their topics."""
    if natural_groups(corpus, settings).max() < 1:
        return False
    least = _SEPARATE_FROM + _BY_CHANCE / min(len(corpus), _MOST_SENTENCES) ** 0.5
    return many_short_documents(corpus) or modularity(corpus, settings) >= least


def modularity(corpus: Corpus, settings: Settings) -> float:
    """That of the topics, in the graph at the default threshold with cosines as weights.

    Two unrelated stories may each be split into several topics, which would hide how separate the
    stories are. So topics are first merged for as long as that raises the modularity, by the
    greedy method of Clauset, Newman and Moore (2004).
    """
    import networkx as nx  # It is slow to import.

    group_of = natural_groups(corpus, settings)
    sample = seeded_sample(np.flatnonzero(group_of != NO_GROUP), _MOST_SENTENCES)
    cosines = corpus.similarities.block(sample, sample)
    weights = np.triu(cosines * (cosines > SIMILARITIES[settings.similarity]), 1)
    if not weights.any():
        return 0
    members = membership(group_of[sample])
    between = members @ weights @ members.T
    # Each topic is one node, and the edges within it become a self-loop.
    topics = nx.from_numpy_array(between + between.T - np.diag(between.diagonal()))
    merged = nx.community.greedy_modularity_communities(topics, weight="weight")
    return nx.community.modularity(topics, merged)
