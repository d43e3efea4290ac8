"""How ranks and the summary change over the whole range of one slider."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.pipeline import Analysis
from lexrank.ranking.cosine import Floats
from lexrank.ranking.pairs import THRESHOLDS
from lexrank.ranking.scores import relative

#: Above this many sentences a sweep takes every fifth threshold, to stay within seconds.
_FINE_UP_TO = 2_000
_FOLLOWED = 5


@dataclass(frozen=True, eq=False)
class Sweep:
    values: tuple[float, ...]
    #: ``ranks[step, sentence]``: 1 is best, and tied sentences share the mean of their ranks.
    ranks: Floats
    summaries: tuple[frozenset[int], ...]
    #: ROUGE-1 to ROUGE-4 at each step; empty without references.
    rouge: tuple[tuple[float, ...], ...]

    def leaders(self) -> list[int]:
        """The sentences that are near the top over most of the range."""
        merit = (self.ranks**-1.5).sum(axis=0)
        return np.argsort(-merit, kind="stable")[:_FOLLOWED].tolist()

    def stable_ranges(self) -> list[tuple[float, float, frozenset[int]]]:
        """(from, to, summary) for each run of steps that choose the same sentences."""
        ranges: list[tuple[float, float, frozenset[int]]] = []
        for value, summary in zip(self.values, self.summaries, strict=True):
            start = ranges.pop()[0] if ranges and ranges[-1][2] == summary else value
            ranges.append((start, value, summary))
        return ranges


def rouge_for(analysis: Analysis, references: Sequence[str]) -> Rouge | None:
    """A scorer that cuts at the summary's own budget, if that is in words or bytes."""
    settings, language = analysis.settings, analysis.corpus.language
    if not references or not language:
        return None
    return Rouge(references, language, Limit(settings.words, settings.max_bytes))


def sweep(analysis: Analysis, setting: str, references: Sequence[str] = ()) -> Sweep:
    """Rerun the analysis over the range of "threshold" or "damping"."""
    corpus = analysis.corpus
    if setting == "damping":
        values = THRESHOLDS[::5]
    else:
        usable = THRESHOLDS[corpus.pairs.floor <= THRESHOLDS]
        values = usable if len(corpus) <= _FINE_UP_TO else np.union1d(usable[:1], usable[::-5])
    rouge = rouge_for(analysis, references)
    rank_rows, summaries, recalls = [], [], []
    for value in values.tolist():
        analysis = analysis.but(**{setting: value})
        rank_rows.append(_mean_ranks(analysis.scores.of(analysis.settings.method)))
        summaries.append(frozenset(analysis.selection.picked))
        if rouge:
            recalls.append(rouge.recall(analysis.text))
    return Sweep(tuple(values.tolist()), np.array(rank_rows), tuple(summaries), tuple(recalls))


def _mean_ranks(scores: Floats) -> Floats:
    _, tie, sizes = np.unique(-relative(scores), return_inverse=True, return_counts=True)
    return (sizes.cumsum() - (sizes - 1) / 2)[tie]
