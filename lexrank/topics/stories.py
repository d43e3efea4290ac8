"""Separate stories: sets of documents that have little in common with the others."""

import numpy as np
from scipy import sparse
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.spatial.distance import squareform

from lexrank.ranking.cosine import Floats, Indices, unit_rows
from lexrank.topics.groups import NOWHERE, best_group, by_size, centres, cosines, membership
from lexrank.topics.keywords import Keywords

#: Two sets of documents tell one story if their mean kinship is above this.
_SAME_STORY = 0.24
#: A shorter document has too few words to be judged as a whole.
_FEWEST_SENTENCES = 5
_MOST_DOCUMENTS = 1000
#: A story with a smaller share of the sentences gets no region of its own.
_SMALLEST_SHARE = 0.015
#: If the stories that get a region hold less than this share, the documents are a miscellany.
_COVERED = 0.8


def find_stories(keywords: Keywords, document_of: Indices, most: int) -> Indices:
    """Each sentence's story, by average linkage of the documents. One story if in doubt."""
    one_story = np.zeros(len(document_of), dtype=np.intp)
    document_of = by_size(document_of)
    lengths = np.bincount(document_of)
    judged = min(int((lengths >= _FEWEST_SENTENCES).sum()), _MOST_DOCUMENTS)
    if judged < 2 or lengths[:judged].sum() < len(document_of) / 2:
        return one_story
    sentences, members = unit_rows(keywords.held * keywords.rarity), membership(document_of)
    kinship = _kinship(sentences, members[:judged])
    tree = linkage(squareform(1 - kinship, checks=False), "average")
    story_of = np.full(len(lengths), NOWHERE)
    story_of[:judged] = fcluster(tree, 1 - _SAME_STORY, "distance") - 1

    shares = membership(story_of) @ lengths / len(document_of)
    large = np.sort(np.argsort(-shares, kind="stable")[:most])
    large = large[shares[large] >= _SMALLEST_SHARE]
    if shares[large].sum() < _COVERED * shares.sum():
        return one_story
    # The documents that are left over join the story that they are most like.
    documents = unit_rows(members @ sentences)
    closest = best_group(cosines(documents, centres(documents, story_of)[large]))
    story_of = np.where(np.isin(story_of, large), np.searchsorted(large, story_of), closest)
    return by_size(story_of[document_of])


def _kinship(sentences: sparse.csr_array, members: sparse.csr_array) -> Floats:
    """The mean cosine between two documents' sentences, over the mean cosine within each.

    Unlike the cosine of whole documents, it does not sink as the documents get shorter.
    """
    sums, lengths = members @ sentences, members.sum(axis=1)
    between = cosines(sums, sums)
    within = (between.diagonal() - members @ sentences.power(2).sum(axis=1)).clip(1e-9)
    within *= lengths / (lengths - 1)
    return (between / np.sqrt(np.outer(within, within))).clip(0, 1)
