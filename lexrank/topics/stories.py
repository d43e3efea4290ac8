"""Separate stories: sets of documents that have little in common with the others."""

import numpy as np
from scipy import sparse
from scipy.cluster.hierarchy import ClusterNode, linkage, to_tree
from scipy.spatial.distance import squareform

from lexrank.ranking.cosine import Floats, Indices, unit_rows
from lexrank.topics.groups import (
    NOWHERE,
    Vectors,
    best_group,
    by_size,
    cosines,
    membership,
    row_products,
)
from lexrank.topics.keywords import Keywords

#: Two sets of documents tell one story if their mean kinship is above this.
_SAME_STORY_BY_WORDS, _SAME_STORY_BY_MEANING = 0.24, 0.52
#: But two sets of this many documents each are related stories, not one, if the kinship between
#: them is under this share of the kinship within them.
_WELL_TOLD, _APART = 5, 0.68
#: Two sets with less than this share of one story's kinship are not even related.
_RELATED = 5 / 6
#: A shorter document has too few words to be judged as a whole.
_FEWEST_SENTENCES = 5
_MOST_DOCUMENTS = 1000
#: A story with a smaller share of the sentences gets no region of its own.
_SMALLEST_SHARE = 0.015
#: If the stories that get a region hold less than this share, the documents are a miscellany.
_COVERED = 0.8


def find_stories(
    described: Keywords | Floats, document_of: Indices, most: int, join_related: bool = False
) -> Indices:
    """Each sentence's story, by average linkage of the documents. One story if in doubt.

    The sentences are ``described`` by their keywords, or by a sentence encoder's unit vectors.
    """
    one_story = np.zeros(len(document_of), dtype=np.intp)
    document_of = by_size(document_of)
    lengths = np.bincount(document_of)
    judged = min(int((lengths >= _FEWEST_SENTENCES).sum()), _MOST_DOCUMENTS)
    if judged < 2 or lengths[:judged].sum() < len(document_of) / 2:
        return one_story
    sentences: Vectors = described
    same_story, members = _SAME_STORY_BY_MEANING, membership(document_of)
    if isinstance(described, Keywords):
        sentences, same_story = unit_rows(described.held * described.rarity), _SAME_STORY_BY_WORDS
    kinship = _kinship(sentences, members[:judged])
    story_of = np.full(len(lengths), NOWHERE)
    for story, kin in enumerate(_cut_tree(kinship, same_story, join_related)):
        story_of[kin] = story

    shares = membership(story_of) @ lengths / len(document_of)
    large = np.sort(np.argsort(-shares, kind="stable")[:most])
    large = large[shares[large] >= _SMALLEST_SHARE]
    if shares[large].sum() < _COVERED * shares.sum():
        return one_story
    # The documents that are left over join the story that they are most like.
    documents = unit_rows(sparse.csr_array(members @ sentences))
    closest = best_group(cosines(documents, unit_rows(membership(story_of) @ documents)[large]))
    story_of = np.where(np.isin(story_of, large), np.searchsorted(large, story_of), closest)
    return by_size(story_of[document_of])


def _cut_tree(kinship: Floats, same_story: float, join_related: bool) -> list[list[int]]:
    """Build the average-linkage tree, and go down it until each branch tells one story."""
    tree = linkage(squareform(1 - kinship, checks=False), "average")
    waiting, stories = [to_tree(tree)], []
    while waiting:
        node = waiting.pop()
        if (
            node.is_leaf()
            or (join_related and 1 - node.dist > _RELATED * same_story)
            or not _tells_two_stories(node, kinship, same_story)
        ):
            stories.append(node.pre_order())
        else:
            waiting += [node.left, node.right]
    return stories


def _tells_two_stories(node: ClusterNode, kinship: Floats, same_story: float) -> bool:
    if 1 - node.dist < same_story:
        return True
    if min(node.left.count, node.right.count) < _WELL_TOLD:
        return False
    halves = node.left.pre_order(), node.right.pre_order()
    within = [squareform(kinship[np.ix_(half, half)], checks=False).mean() for half in halves]
    return 1 - node.dist < _APART * np.mean(within)


def _kinship(sentences: Vectors, members: sparse.csr_array) -> Floats:
    """The mean cosine between two documents' sentences, over the mean cosine within each.

    Unlike the cosine of whole documents, it does not sink as the documents get shorter.
    """
    sums, lengths = members @ sentences, members.sum(axis=1)
    between = cosines(sums, sums).astype(float)
    within = (between.diagonal() - members @ row_products(sentences, sentences)).clip(1e-9)
    within *= lengths / (lengths - 1)
    return (between / np.sqrt(np.outer(within, within))).clip(0, 1)
