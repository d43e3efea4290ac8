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
    coins, picks = np.random.default_rng(0).random((steps, 2)).T
    reach = np.cumsum(scores.jump)
    landings = np.searchsorted(reach, picks * reach[-1], side="right")
    path = [int(scores.jump.argmax())]
    for coin, pick, landing in zip(coins.tolist(), picks.tolist(), landings.tolist(), strict=True):
        here = path[-1]
        if here not in neighbours:
            neighbours[here] = np.flatnonzero(scores.links("lexrank", here)).tolist()
        linked = neighbours[here]
        path.append(linked[int(pick * len(linked))] if coin < scores.damping else landing)
    return path
