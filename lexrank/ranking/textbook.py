"""The whole paper in plain, dense numpy, from counts of words to the summary's sentences.

The rest of the package is tested against this page. It gives the same numbers without ever holding
an N × N matrix. The lesson shows the body of each function beside its formula, so the lines are
short. The names are the paper's: ``tf`` has a row for each sentence and a column for each word,
``t`` is the threshold, and ``d`` is the chance of a jump, which is 1 − damping.
"""

import numpy as np

from lexrank.arrays import Floats


def weights(tf: Floats, big_n: int, n: Floats) -> Floats:
    """Equation 1: of ``big_n`` documents, ``n`` use each word."""
    idf = np.log(big_n / n)
    return tf * idf  # a row x for each sentence


def centroid(tf: Floats, x: Floats, t: float) -> Floats:
    """Algorithm 1, with ``x`` from ``weights``. Here ``t`` is a tf×idf value and not a cosine."""
    c = x.sum(axis=0)  # tf × idf over all sentences
    c[c <= t] = 0  # the rest is the centroid
    return tf @ c  # each sentence adds up its words


def cosines(x: Floats) -> Floats:
    """Equation 2. A sentence without weight resembles only itself."""
    length = np.linalg.norm(x, axis=1).clip(min=1e-100)
    cos = x @ x.T / np.outer(length, length)
    np.fill_diagonal(cos, 1)
    return cos


def degree(cos: Floats, t: float) -> tuple[Floats, Floats]:
    """Algorithm 3 up to line 16: the adjacency matrix A, and the degrees of Table 1."""
    a = np.where(cos > t, 1.0, 0.0)
    np.fill_diagonal(a, 1)  # each links to itself
    return a, a.sum(axis=1)


def shares(a: Floats) -> Floats:
    """Equation 6: the matrix B. Row v says how sentence v splits its vote."""
    deg = a.sum(axis=1, keepdims=True)
    return a / deg  # B: every row sums to 1


def power_method(m: Floats) -> Floats:
    """Algorithm 2."""
    p = np.full(len(m), 1 / len(m))
    while True:
        p, before = m.T @ p, p
        if np.abs(p - before).sum() < 1e-10:
            return p


def lexrank(a: Floats, d: float) -> Floats:
    """Algorithm 3 from line 17 on, with the jump of Equation 9."""
    u = np.full(a.shape, 1 / len(a))  # jump anywhere
    return power_method(d * u + (1 - d) * shares(a))


def share_of_degree(a: Floats) -> Floats:
    """What ``lexrank(a, d=0)`` comes to on a connected graph."""
    return a.sum(axis=1) / a.sum()


def continuous(cos: Floats, d: float) -> Floats:
    """Equation 10."""
    return lexrank(cos, d)  # cosines in place of 0 and 1


def table_2(cos: Floats, t: float, d: float) -> Floats:
    """All of Algorithm 3, scaled as Table 2 is."""
    a, _ = degree(cos, t)
    p = lexrank(a, d)
    return p / p.max()


def position(n: int) -> Floats:
    """The Position feature of Section 4.2, for the ``n`` sentences of one document."""
    return np.linspace(1, 0, n)


def combined(p: Floats, position: Floats, w: float) -> Floats:
    """The combiner of Section 4.2, for scores that do not all tie."""
    centrality = (p - p.min()) / (p.max() - p.min())
    return w * centrality + position


def rerank(score: Floats, cos: Floats, k: int, limit: float, lam: float = 1) -> list[int]:
    """The reranker of Section 4.2, which picks ``k`` sentences.

    CSIS passes over a sentence whose cosine with a picked one reaches ``limit``. With ``lam``
    under 1 it is MMR, which also counts that cosine against the sentences that remain.
    """
    relevance = score / score.max()
    picked: list[int] = []
    while len(picked) < k:
        overlap = cos[picked].max(axis=0, initial=0)
        merit = lam * relevance - (1 - lam) * overlap
        merit[overlap >= limit] = -np.inf  # repeats, and the picked themselves
        if merit.max() == -np.inf:
            break
        picked.append(int(merit.argmax()))
    return picked


def summary(cos: Floats, position: Floats, words: Floats, k: int) -> list[int]:
    """From the cosines to ``k`` sentences in reading order, with this app's default settings."""
    a, _ = degree(cos, t=0.1)
    score = combined(lexrank(a, d=0.15), position, w=1)
    long = np.flatnonzero(words >= 9)  # the Length cutoff
    picked = rerank(score[long], cos[np.ix_(long, long)], k, limit=0.7)
    return sorted(long[picked].tolist())
