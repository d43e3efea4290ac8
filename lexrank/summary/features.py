"""MEAD's features and its combiner (Sections 4.2 and 5)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats
from lexrank.methods import METHODS
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import TIE_DECIMALS, Scores, relative
from lexrank.settings import Settings

POSITION = "Position"


@dataclass(frozen=True, eq=False)
class Feature:
    """A value from 0 to 1 for each sentence, and its weight in the combiner."""

    name: str
    values: Floats
    weight: float
    #: If the values are a method's scores, scaled by ``min_to_max``, the name of that method.
    method: str | None = None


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


def extract_features(
    scores: Scores, settings: Settings, further: Sequence[Feature] = (), with_position: bool = True
) -> tuple[Feature, ...]:
    """The chosen centrality, any ``further`` features, and then those that need text."""

    def centrality(method: str, weight: float) -> Feature:
        return Feature(METHODS[method].title, min_to_max(scores.of(method)), weight, method)

    features = [centrality(settings.method, settings.weight), *further]
    if not scores.corpus.is_matrix:
        if settings.centroid_weight:
            features.append(centrality("centroid", settings.centroid_weight))
        if with_position:
            features.append(Feature(POSITION, position(scores.corpus), settings.position_weight))
    return tuple(features)


def combine(features: Sequence[Feature]) -> Floats:
    """The weighted sum of the features."""
    total = np.sum([feature.weight * feature.values for feature in features], axis=0)
    return total.round(TIE_DECIMALS)
