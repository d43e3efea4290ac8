"""Cluster whole documents into stories, such as the reports of two unrelated events.

The method is agglomerative clustering on the document similarity that ``_document_similarity``
defines. With keywords it uses average linkage, and without them Ward's method.
"""

from typing import TYPE_CHECKING

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from lexrank.arrays import Floats, Indices
from lexrank.late_imports import IMPORT_LOCK
from lexrank.ranking.cosine import unit_rows
from lexrank.topics.groups import (
    EPSILON,
    NO_GROUP,
    Vectors,
    best_group,
    cosines,
    membership,
    normalized,
    numbered_by_size,
    row_products,
)
from lexrank.topics.keywords import Keywords

if TYPE_CHECKING:  # scipy.cluster and scipy.spatial are slow to import, so they load on use.
    from scipy.cluster.hierarchy import ClusterNode

# These values were set by judgement, on the mixes that benchmarks/topics.py scores. No comparison
# with other values is on record, so each comment says only what the value is meant to achieve.

#: Two clusters of documents are separate stories if their mean similarity is below this: their
#: sentences are then under a quarter as alike as the sentences within one document are.
_SAME_STORY = 0.24
#: The same limit when there are only embeddings, by which even unrelated texts are rather alike.
_SAME_STORY_BY_MEANING = 0.6
#: For that reason, similarity by meaning is multiplied by this before it is averaged with
#: similarity by words.
_MEANING_TO_WORDS = 0.7
#: Two stories on one subject can pass ``_SAME_STORY``. They are still separated if the similarity
#: between them is under this share of the similarity within them.
_BETWEEN_TO_WITHIN = 0.68
#: That test needs this many documents on each side, since a mean of fewer pairs is unreliable.
_FEWEST_DOCUMENTS_TO_COMPARE = 5
#: With ``join_related``, two clusters stay together if their similarity is above this. It is a
#: little below ``_SAME_STORY``, so that only clearly unrelated stories are separated.
_RELATED = 0.2
#: A document with fewer sentences is not clustered, since the mean cosine within it would rest on
#: too few pairs. It joins the nearest story afterwards.
_FEWEST_SENTENCES = 5
#: Only this many of the longest documents are clustered, since the cost grows with their square.
_MOST_DOCUMENTS = 1000
#: The clustered documents must hold this share of the sentences. If they hold less, the text is
#: mostly short items such as reviews, which have topics but no stories.
_CLUSTERED_SHARE = 0.5
#: A story with a smaller share of the sentences is dropped, as too small to see on the map.
_SMALLEST_SHARE = 0.015
#: The stories that are kept must hold this share of the clustered sentences. If they hold less, the
#: documents are on too many subjects to form stories, and are treated as one.
_COVERED = 0.8


def find_stories(
    keywords: Keywords | None,
    document_of: Indices,
    most: int,
    join_related: bool = False,
    embeddings: Floats | None = None,
) -> Indices:
    """The story of each sentence, of at most ``most`` stories. In doubt, all are in one story.

    Embeddings alone hardly tell two events of one kind apart, such as two bombings. So if
    ``embeddings`` are given, the similarities by meaning and by keywords are averaged. Documents in
    different languages share few words, so for those pass None as ``keywords``.

    With ``join_related``, stories on related subjects count as one.
    """
    one_story = np.zeros(len(document_of), dtype=np.intp)
    document_of = numbered_by_size(document_of)  # so the longest documents come first
    lengths = np.bincount(document_of)
    clustered = min(int((lengths >= _FEWEST_SENTENCES).sum()), _MOST_DOCUMENTS)
    if clustered < 2 or lengths[:clustered].sum() < _CLUSTERED_SHARE * len(document_of):
        return one_story
    members = membership(document_of)
    sentences: Vectors = unit_rows(keywords.presence * keywords.rarity) if keywords else embeddings
    if keywords:
        similarity = _document_similarity(sentences, members[:clustered])
        if embeddings is not None:
            by_meaning = _document_similarity(embeddings, members[:clustered])
            similarity = (similarity + _MEANING_TO_WORDS * by_meaning) / 2
        stories = _cut_tree(similarity, join_related)
    else:
        stories = _cut_by_silhouette(sentences, members[:clustered], most)
    story_of = np.full(len(lengths), NO_GROUP)
    for story, its_documents in enumerate(stories):
        story_of[its_documents] = story

    shares = membership(story_of) @ lengths / len(document_of)
    large = np.sort(np.argsort(-shares, kind="stable")[:most])
    large = large[shares[large] >= _SMALLEST_SHARE]
    if shares[large].sum() < _COVERED * shares.sum():
        return one_story
    # The documents that are left over join the story that they are most like.
    documents = unit_rows(sparse.csr_array(members @ sentences))
    closest = best_group(cosines(documents, unit_rows(membership(story_of) @ documents)[large]))
    story_of = np.where(np.isin(story_of, large), np.searchsorted(large, story_of), closest)
    return numbered_by_size(story_of[document_of])


def _cut_by_silhouette(embeddings: Floats, members: sparse.csr_array, most: int) -> list[list[int]]:
    """The documents of each story, by Ward's method on the mean-centred document embeddings.

    No fixed cosine would suit every encoder and subject, so the dendrogram is cut at the number of
    clusters that has the best silhouette score. That score is not defined for a single cluster, so
    there are always at least two. Clusters with a high document similarity are therefore merged
    again afterwards.
    """
    with IMPORT_LOCK:
        from scipy.cluster.hierarchy import fcluster, linkage
        from scipy.spatial.distance import squareform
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
    similarity = _document_similarity(embeddings, members)
    between = parts @ similarity @ parts.T / np.outer(sizes, sizes)
    count, joined = connected_components(between > _SAME_STORY_BY_MEANING)
    return [np.flatnonzero(joined[part_of] == story).tolist() for story in range(count)]


def _cut_tree(similarity: Floats, join_related: bool) -> list[list[int]]:
    """The documents of each story, by average linkage (UPGMA).

    The dendrogram is walked from its root, and a branch is divided as long as it has two stories.
    """
    with IMPORT_LOCK:
        from scipy.cluster.hierarchy import linkage, to_tree
        from scipy.spatial.distance import squareform

    tree = linkage(squareform(1 - similarity, checks=False), "average")
    to_visit, stories = [to_tree(tree)], []
    while to_visit:
        node = to_visit.pop()
        if (
            node.is_leaf()
            or (join_related and 1 - node.dist > _RELATED)
            or not _has_two_stories(node, similarity)
        ):
            stories.append(node.pre_order())
        else:
            to_visit += [node.left, node.right]
    return stories


def _has_two_stories(node: "ClusterNode", similarity: Floats) -> bool:
    """Whether the two children of a node of the dendrogram are separate stories.

    Under average linkage, ``1 - node.dist`` is the mean similarity between their documents.
    """
    with IMPORT_LOCK:
        from scipy.spatial.distance import squareform

    if 1 - node.dist < _SAME_STORY:
        return True
    if min(node.left.count, node.right.count) < _FEWEST_DOCUMENTS_TO_COMPARE:
        return False
    halves = node.left.pre_order(), node.right.pre_order()
    within = [squareform(similarity[np.ix_(half, half)], checks=False).mean() for half in halves]
    return 1 - node.dist < _BETWEEN_TO_WITHIN * np.mean(within)


def _document_similarity(sentences: Vectors, members: sparse.csr_array) -> Floats:
    """A documents × documents array of similarities from 0 to 1.

    The similarity of two documents is the mean cosine between a sentence of one and a sentence of
    the other, divided by the geometric mean of the same figure within each document. The division
    is like Spearman's correction for attenuation. Unlike the cosine of two whole documents, the
    result does not fall as the documents get shorter.

    ``members`` is a documents × sentences array, as ``membership`` gives it.
    """
    sums, lengths = members @ sentences, members.sum(axis=1)
    between = cosines(sums, sums).astype(float)
    # The sums over pairs are not divided by the lengths, which cancel in the ratio. Within a
    # document, each sentence's cosine with itself is taken out, and the sum is scaled to match.
    within = (between.diagonal() - members @ row_products(sentences, sentences)).clip(EPSILON)
    within *= lengths / (lengths - 1)
    return (between / np.sqrt(np.outer(within, within))).clip(0, 1)
