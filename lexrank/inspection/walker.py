"""One random walker on the thresholded graph (Section 3.2)."""

import numpy as np

from lexrank.ranking.scores import Scores

#: Finding a sentence's neighbours takes a pass over the corpus, so large ones get fewer steps.
_WORK = 8_000_000


def wander(scores: Scores, steps: int) -> list[int]:
    """The sentences visited, in order. Seeded, so every screen shows the same walk."""
    corpus = scores.corpus
    if len(corpus) ** 2 > _WORK:
        steps = min(steps, _WORK // len(corpus))
    neighbours: dict[int, list[int]] = {}
    path = [0]
    for coin, pick in np.random.default_rng(0).random((steps, 2)).tolist():
        here = path[-1]
        if here not in neighbours:
            linked = corpus.cosines(here) > scores.threshold
            linked[here] = True
            neighbours[here] = np.flatnonzero(linked).tolist()
        choices = neighbours[here] if coin < scores.damping else range(len(corpus))
        path.append(choices[int(pick * len(choices))])
    return path
