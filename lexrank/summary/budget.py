"""The length of a summary, in sentences, words or bytes."""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Indices, Mask
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings

SEPARATOR = "\n"


@dataclass(frozen=True, eq=False)
class Budget:
    """What each sentence costs and how much may be spent."""

    costs: Indices
    size: int
    overflow: bool

    def admits(self, spent: int) -> Mask:
        """Which sentences may still be added once ``spent`` is used up."""
        if self.overflow:
            return np.full(len(self.costs), spent < self.size)
        return spent + self.costs <= self.size


def budget_for(corpus: Corpus, settings: Settings) -> Budget:
    unit, size = settings.budget
    if unit == "max_bytes":  # every sentence but the last is followed by a separator
        gap = len(SEPARATOR)
        return Budget(corpus.utf8_bytes + gap, size + gap, settings.overflow)
    costs = corpus.words if unit == "words" else np.ones(len(corpus), dtype=np.intp)
    return Budget(costs, size, settings.overflow)
