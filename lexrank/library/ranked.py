"""What a result keeps of its analysis, so that it can give its matrix, its graph and its plot."""

from dataclasses import dataclass, replace

import numpy as np

from lexrank.arrays import Floats
from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.pairs import find_pairs
from lexrank.ranking.scores import Scores
from lexrank.selection import Selection
from lexrank.setting_rules import Affects
from lexrank.settings import Settings, settings_affecting


@dataclass(frozen=True, eq=False)
class Ranked:
    """The ranked sentences with their vectors, the walker's jump, and the summary's choice.

    A program may hold or pickle thousands of results. So the documents are not kept, with all
    that a filter left out of them, and neither are the pairs, which are large and can be found
    again.
    """

    corpus: Corpus
    settings: Settings
    jump: Floats
    selection: Selection

    @classmethod
    def of(cls, analysis: Analysis) -> "Ranked":
        corpus, scores = analysis.corpus, analysis.scores
        none = np.zeros(0, np.int32)
        no_pairs = replace(corpus.pairs, first=none, second=none, cosine=np.zeros(0))
        corpus = replace(corpus, pairs=no_pairs, documents=(), subset=None)
        names = settings_affecting(Affects.SPLITTING | Affects.COSINES | Affects.SCORES)
        kept = {name: getattr(analysis.settings, name) for name in names}
        settings = Settings(**kept).replace(threshold=scores.threshold)
        return cls(corpus, settings, scores.jump, analysis.selection)

    def analysis(self) -> Analysis:
        """The same scores and summary, for the pictures, which need none of the features.

        The pairs are those that the app keeps, and so the layout is the app's too.
        """
        similarities, usual = self.corpus.similarities, self.corpus.pairs.default_threshold
        pairs = find_pairs(similarities, default_threshold=usual)
        if pairs.min_threshold > self.settings.threshold:
            pairs = find_pairs(similarities, self.settings.threshold, default_threshold=usual)
        corpus = replace(self.corpus, pairs=pairs)
        scores = Scores(corpus, self.settings, self.jump)
        return Analysis(corpus, self.settings, scores, (), np.zeros(len(corpus)), self.selection)
