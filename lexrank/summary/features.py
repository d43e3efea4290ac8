"""MEAD's features and its combiner (Sections 4.2 and 5)."""

from dataclasses import dataclass

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats
from lexrank.ranking.scores import TIE_DECIMALS, Scores, relative
from lexrank.settings import METHODS, WALKS, Settings

#: Twice a score's default weight, so that a good match comes before a central sentence.
_JUMP_WEIGHT = 2.0
#: By meaning, all matches of a question link to one another, so the walk hardly tells them apart.
_MATCH_WEIGHT = 10.0


@dataclass(frozen=True, eq=False)
class Feature:
    """A value from 0 to 1 for each sentence, and its weight in the combiner."""

    name: str
    values: Floats
    weight: float


def min_to_max(scores: Floats) -> Floats:
    """Scale so that the lowest score is 0 and the highest 1. If all tie, all get 1."""
    scores = relative(scores)
    spread = np.ptp(scores)
    return (scores - scores.min()) / spread if spread else np.ones(len(scores))


def position(corpus: Corpus) -> Floats:
    """1 for the first sentence of a document, falling evenly to 0 for the last."""
    last = np.ones(len(corpus.names), dtype=np.intp)
    np.maximum.at(last, corpus.document_of, corpus.number)
    return 1 - corpus.number / last[corpus.document_of]


def extract_features(scores: Scores, settings: Settings) -> tuple[Feature, ...]:
    """The chosen centrality first, then the features that need text.

    Degree and Centroid have no walker to steer, so for them the jump is a feature of its own.
    So is the match with a question by meaning, for every method.
    """
    method, jump = settings.method, scores.jump
    features = [Feature(METHODS[method], min_to_max(scores.of(method)), settings.weight)]
    if jump.match_by_meaning is not None:
        features.append(Feature("Match", jump.match_by_meaning, _MATCH_WEIGHT))
    elif method not in WALKS and not jump.is_uniform:
        name = "Focus" if jump.matches else "Fit"
        features.append(Feature(name, relative(jump.probabilities), _JUMP_WEIGHT))
    if scores.corpus.vectors:
        if settings.centroid_weight:
            values = min_to_max(scores.of("centroid"))
            features.append(Feature("Centroid", values, settings.centroid_weight))
        if jump.position_counts:
            features.append(Feature("Position", position(scores.corpus), settings.position_weight))
    return tuple(features)


def combine(features: tuple[Feature, ...]) -> Floats:
    """The weighted sum of the features."""
    total = np.sum([feature.weight * feature.values for feature in features], axis=0)
    return total.round(TIE_DECIMALS)
