"""LSA (Steinberger and Ježek, 2004, "Using Latent Semantic Analysis in Text Summarization and
Summary Evaluation").

A singular value decomposition, tf = U Σ Vᵀ, finds the patterns of words that occur together. The
best sentence is the one with most of the strongest patterns.
"""

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats
from lexrank.late_imports import IMPORT_LOCK

#: A dimension is kept if its singular value is at least this share of the largest.
CUTOFF = 0.5
MOST_DIMENSIONS = 100


def lsa(tf: sparse.csr_array) -> Floats:
    """The length of each sentence in the latent space: √Σₖ (uₖ · σₖ)² over the kept dimensions."""
    with IMPORT_LOCK:
        from sklearn.utils.extmath import randomized_svd

    if not tf.nnz:
        return np.zeros(tf.shape[0])
    dimensions = min(MOST_DIMENSIONS, *tf.shape)
    u, sigma, _ = randomized_svd(tf, dimensions, random_state=0)
    # Small counts often give a value of exactly half, and rounding must not decide about it.
    kept = (sigma / sigma[0]).round(9) >= CUTOFF
    return np.linalg.norm(u[:, kept] * sigma[kept], axis=1)
