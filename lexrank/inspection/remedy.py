"""One change of settings that helps when the scores tie or the graph has fallen apart."""

from dataclasses import dataclass

import numpy as np

from lexrank.inspection.profile import Profile, connecting_threshold
from lexrank.methods import METHODS
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.pairs import THRESHOLDS
from lexrank.ranking.scores import Scores
from lexrank.score_notes import why_scores_are_weak
from lexrank.settings import Settings


@dataclass(frozen=True)
class Remedy:
    #: What to change. Both are None if no setting helps.
    threshold: float | None = None
    method: str | None = None


def remedy_for(corpus: Corpus, profile: Profile, method: str) -> Remedy:
    """Another threshold if that mends it, or else Continuous. Each is tried before it is offered.

    The outcome depends on the text and the method, and not on where the sliders are now.
    """
    if METHODS[method].uses_threshold:
        threshold = connecting_threshold(profile)
        if threshold and _helps(corpus, method, threshold):
            return Remedy(threshold=threshold)
        # Continuous also tells sentences apart by words such as "the". That helps only if most of
        # them have more in common with some other than unrelated sentences have by chance.
        unrelated = profile.isolated[np.searchsorted(THRESHOLDS, profile.chance)]
        related = 2 * unrelated < len(corpus)
        if related and _helps(corpus, "continuous"):
            return Remedy(method="continuous")
    return Remedy()


def _helps(corpus: Corpus, method: str, threshold: float | None = None) -> bool:
    return not why_scores_are_weak(Scores(corpus, Settings().replace(threshold=threshold)), method)
