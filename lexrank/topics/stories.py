"""Separate stories: sets of documents that have next to nothing in common with the others."""

import numpy as np
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.spatial.distance import squareform

from lexrank.ranking.cosine import Indices
from lexrank.topics.groups import NOWHERE, best_group, by_size, centres, cosines, membership
from lexrank.topics.keywords import Keywords, unit_rows

#: Two sets of documents tell one story if the mean cosine between them is above this.
_SAME_STORY = 0.14
#: A shorter document has too few words to be judged as a whole.
_FEWEST_SENTENCES = 5
_MOST_DOCUMENTS = 1000


def find_stories(keywords: Keywords, document_of: Indices, most: int) -> Indices:
    """Each sentence's story, by average linkage of the documents. One story if in doubt."""
    one_story = np.zeros(len(document_of), dtype=np.intp)
    document_of = by_size(document_of)
    lengths = np.bincount(document_of)
    judged = min(int((lengths >= _FEWEST_SENTENCES).sum()), _MOST_DOCUMENTS)
    if judged < 2 or lengths[:judged].sum() < len(document_of) / 2:
        return one_story
    documents = unit_rows((membership(document_of) @ keywords.held) * keywords.rarity)
    distances = (1 - cosines(documents[:judged], documents[:judged])).clip(0)
    tree = linkage(squareform(distances, checks=False), "average")
    story_of = np.full(len(lengths), NOWHERE)
    story_of[:judged] = fcluster(tree, 1 - _SAME_STORY, "distance") - 1
    if story_of.max() >= most:
        return one_story
    story_of[judged:] = best_group(cosines(documents[judged:], centres(documents, story_of)))
    return by_size(story_of[document_of])
