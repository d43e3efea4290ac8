"""The paper's Tables 1 and 2 for any corpus: degree and LexRank at three thresholds."""

from dataclasses import dataclass

from lexrank.arrays import Floats, Indices
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import Scores, relative
from lexrank.settings import SIMILARITIES, Settings

#: The thresholds of Figure 3 and of both tables, and the damping of Table 2.
PAPER_THRESHOLDS = (0.1, 0.2, 0.3)
PAPER_DAMPING = 0.85


@dataclass(frozen=True, eq=False)
class TableColumn:
    """One threshold's column in each of the two tables."""

    threshold: float
    #: Table 1. A sentence's link to itself counts.
    degree: Indices
    #: Table 2. The scores are divided by their largest.
    lexrank: Floats
    #: False if the power method reached its cap, which takes a damping near 1.
    converged: bool = True


def table_column(corpus: Corpus, threshold: float, damping: float) -> TableColumn:
    """As in the paper, a jump lands on every sentence with the same chance."""
    scores = Scores(corpus, Settings(threshold=threshold, damping=damping))
    walk = scores.walk("lexrank")
    return TableColumn(scores.threshold, scores.degrees, relative(walk.scores), walk.converged)


def centroid_column(corpus: Corpus, settings: Settings) -> Floats | None:
    """The last column of Table 2. A matrix has none, because Centroid needs the words."""
    return None if corpus.is_matrix else relative(Scores(corpus, settings).of("centroid"))


def starting_thresholds(corpus: Corpus) -> list[float]:
    """The paper's three, all raised by the same amount if the first does not suit the corpus.

    Cosines by meaning run higher than those by words, and a large text has a lowest threshold.
    """
    usual = SIMILARITIES["meaning" if corpus.by_meaning else "words"]
    shift = max(usual, corpus.pairs.min_threshold) - PAPER_THRESHOLDS[0]
    return [min(round(threshold + shift, 2), 1.0) for threshold in PAPER_THRESHOLDS]
