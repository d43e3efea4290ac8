"""Separate stories: sets of documents that have little in common with the others."""

import numpy as np
from scipy import sparse
from scipy.cluster.hierarchy import ClusterNode, fcluster, linkage, to_tree
from scipy.sparse.csgraph import connected_components
from scipy.spatial.distance import squareform

from lexrank.arrays import Floats, Indices
from lexrank.ranking.cosine import unit_rows
from lexrank.topics.groups import (
    NOWHERE,
    Vectors,
    best_group,
    by_size,
    cosines,
    membership,
    normalized,
    row_products,
)
from lexrank.topics.keywords import Keywords

#: Two sets of documents tell one story if their mean kinship is above this.
_SAME_STORY = 0.24
#: The same for kinship by meaning alone.
_SAME_STORY_BY_MEANING = 0.6
#: Kinship by meaning runs higher than by words, so it is scaled before the two are averaged.
_MEANING_TO_WORDS = 0.7
#: But two sets of this many documents each are related stories, not one, if the kinship between
#: them is under this share of the kinship within them.
_WELL_TOLD, _APART = 5, 0.68
#: Two sets with less kinship than this are not even related.
_RELATED = 0.2
#: A shorter document has too few words to be judged as a whole.
_FEWEST_SENTENCES = 5
_MOST_DOCUMENTS = 1000
#: A story with a smaller share of the sentences gets no region of its own.
_SMALLEST_SHARE = 0.015
#: If the stories that get a region hold less than this share, the documents are a miscellany.
_COVERED = 0.8


def find_stories(
    keywords: Keywords | None,
    document_of: Indices,
    most: int,
    join_related: bool = False,
    embeddings: Floats | None = None,
) -> Indices:
    """Each sentence's story, by clustering the documents. One story if in doubt.

    An encoder hardly tells one bombing from another, so ``embeddings`` are heard beside the
    keywords. Documents in several languages share few words: for them, give no keywords.
    """
    one_story = np.zeros(len(document_of), dtype=np.intp)
    document_of = by_size(document_of)
    lengths = np.bincount(document_of)
    judged = min(int((lengths >= _FEWEST_SENTENCES).sum()), _MOST_DOCUMENTS)
    if judged < 2 or lengths[:judged].sum() < len(document_of) / 2:
        return one_story
    members = membership(document_of)
    sentences: Vectors = unit_rows(keywords.held * keywords.rarity) if keywords else embeddings
    if keywords:
        kinship = _kinship(sentences, members[:judged])
        if embeddings is not None:
            kinship = (kinship + _MEANING_TO_WORDS * _kinship(embeddings, members[:judged])) / 2
        stories = _cut_tree(kinship, join_related)
    else:
        stories = _cut_by_silhouette(sentences, members[:judged], most)
    story_of = np.full(len(lengths), NOWHERE)
    for story, kin in enumerate(stories):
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


def _cut_by_silhouette(embeddings: Floats, members: sparse.csr_array, most: int) -> list[list[int]]:
    """Cut Ward's tree of the centred documents where the silhouette is best.

    No fixed cosine would suit every encoder and subject. But a silhouette cannot choose one
    story, so parts with a high kinship are joined again.
    """
    from sklearn.metrics import pairwise_distances, silhouette_score

    documents = normalized(members @ embeddings)
    distances = pairwise_distances(documents - documents.mean(axis=0), metric="cosine")
    tree = linkage(squareform(distances, checks=False), "ward")
    cuts = [fcluster(tree, count, "maxclust") - 1 for count in range(2, min(most, len(tree)) + 1)]
    part_of = max(
        (cut for cut in cuts if cut.any()),
        key=lambda cut: silhouette_score(distances, cut, metric="precomputed"),
        default=np.arange(len(documents)),
    )
    parts = membership(part_of)
    sizes = parts.sum(axis=1)
    between = parts @ _kinship(embeddings, members) @ parts.T / np.outer(sizes, sizes)
    count, joined = connected_components(between > _SAME_STORY_BY_MEANING)
    return [np.flatnonzero(joined[part_of] == story).tolist() for story in range(count)]


def _cut_tree(kinship: Floats, join_related: bool) -> list[list[int]]:
    """Build the average-linkage tree, and go down it until each branch tells one story."""
    tree = linkage(squareform(1 - kinship, checks=False), "average")
    waiting, stories = [to_tree(tree)], []
    while waiting:
        node = waiting.pop()
        if (
            node.is_leaf()
            or (join_related and 1 - node.dist > _RELATED)
            or not _tells_two_stories(node, kinship)
        ):
            stories.append(node.pre_order())
        else:
            waiting += [node.left, node.right]
    return stories


def _tells_two_stories(node: ClusterNode, kinship: Floats) -> bool:
    if 1 - node.dist < _SAME_STORY:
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
