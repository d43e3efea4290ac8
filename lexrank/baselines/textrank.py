"""TextRank (Mihalcea and Tarau, 2004, "TextRank: Bringing Order into Texts").

Like continuous LexRank, it is PageRank on a weighted graph of sentences. Its weights count shared
words, however rare or common they are, and no sentence links to itself.
"""

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats
from lexrank.errors import LimitError

DAMPING = 0.85
#: networkx holds each edge as Python objects, about 300 bytes in all.
MOST_EDGES = 500_000
_BLOCK_ROWS = 256


def textrank(tf: sparse.csr_array) -> Floats:
    """``tf`` counts each term in each sentence. The scores add up to 1."""
    import networkx as nx

    graph = nx.from_scipy_sparse_array(word_overlap(tf))
    scores = nx.pagerank(graph, alpha=DAMPING, tol=1e-12, max_iter=1_000)
    return np.array([scores[sentence] for sentence in range(tf.shape[0])])


def word_overlap(tf: sparse.csr_array) -> sparse.coo_array:
    """The weight of each edge, above the diagonal:

        similarity(x, y) = |words in both| / (ln |x| + ln |y|)

    Between two sentences of one word the divisor would be 0, and is taken as 1.
    """
    present = (tf > 0).astype(float)
    blocks, edges = [], 0
    for start in range(0, tf.shape[0], _BLOCK_ROWS):
        blocks.append(sparse.triu(present[start : start + _BLOCK_ROWS] @ present.T, k=start + 1))
        if (edges := edges + blocks[-1].nnz) > MOST_EDGES:
            raise LimitError(
                f"TextRank links every two sentences that share a word. Here that is over "
                f"{MOST_EDGES:,} edges, which is its limit."
            )
    shared = sparse.coo_array(sparse.vstack(blocks))
    lengths = tf.sum(axis=1)
    divisor = np.log(lengths[shared.row]) + np.log(lengths[shared.col])
    shared.data /= np.where(divisor > 0, divisor, 1)
    return shared
