"""How ranks and the summary change over the whole range of one slider."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from lexrank.arrays import Floats
from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.pipeline import Analysis
from lexrank.ranking.pairs import THRESHOLDS
from lexrank.ranking.scores import relative

#: Above this many sentences a sweep skips some of a slider's positions, to stay within seconds.
_FINE_UP_TO = 2_000
_COARSE_POSITIONS = {
    "threshold": THRESHOLDS[np.r_[0:30, 30:60:2, 60:101:10]],
    "damping": THRESHOLDS[::5],
}
#: How many of the best sentences have their ranks drawn.
_FOLLOWED = 5


@dataclass(frozen=True, eq=False)
class Sweep:
    values: tuple[float, ...]
    #: ``ranks[step, sentence]``: 1 is best, and tied sentences share the mean of their ranks.
    ranks: Floats
    summaries: tuple[frozenset[int], ...]
    #: ROUGE-1 to ROUGE-4 of each step's summary, by ``rouge_for``; empty without references.
    rouge: tuple[tuple[float, ...], ...]

    def leaders(self, up_to: float = 1) -> list[int]:
        """The sentences that are near the top over most of the range."""
        merit = (self.ranks[np.array(self.values) <= up_to] ** -1.5).sum(axis=0)
        return np.argsort(-merit, kind="stable")[:_FOLLOWED].tolist()

    def stable_ranges(self) -> list[tuple[float, float, frozenset[int]]]:
        """(from, to, summary) for each run of steps that choose the same sentences."""
        ranges: list[tuple[float, float, frozenset[int]]] = []
        for value, summary in zip(self.values, self.summaries, strict=True):
            start = ranges.pop()[0] if ranges and ranges[-1][2] == summary else value
            ranges.append((start, value, summary))
        return ranges

    def stays(self) -> dict[int, list[tuple[float, float]]]:
        """For each sentence that is ever chosen, (from, to) for each stay in the summary."""
        stays: dict[int, list[tuple[float, float]]] = {}
        before = frozenset[int]()
        for low, high, summary in self.stable_ranges():
            for index in sorted(summary):
                spans = stays.setdefault(index, [])
                spans.append((spans.pop()[0] if index in before else low, high))
            before = summary
        return stays

    def best_step(self) -> int | None:
        """Where ROUGE-1 is highest; None without references, or if no step beats another."""
        return peak([scores[0] for scores in self.rouge])


def peak(scores: Sequence[float]) -> int | None:
    """The middle one of the highest scores, which is safest from a neighbour's drop."""
    highest = np.flatnonzero(np.isclose(scores, max(scores, default=0), rtol=0, atol=1e-12))
    return None if len(highest) == len(scores) else int(highest[(len(highest) - 1) // 2])


def rouge_for(analysis: Analysis, references: Sequence[str]) -> Rouge | None:
    """A scorer that cuts at the summary's own budget, if that is in words or bytes."""
    settings, language = analysis.settings, analysis.corpus.language
    if not references or not language:
        return None
    return Rouge(references, language, Limit(settings.words, settings.max_bytes))


def along(analysis: Analysis, setting: str, values: Sequence[float]) -> Iterator[Analysis]:
    """The outcome at each value. A threshold that removes no edge repeats the one before it."""
    cosines, earlier_graph = analysis.corpus.pairs.cosine, None
    for value in values:
        # Duplicate vectors are not among the pairs, and lose their edges only at 1.
        graph = (np.count_nonzero(cosines > value), value < 1) if setting == "threshold" else None
        if graph is None or graph != earlier_graph:
            analysis, earlier_graph = analysis.replace(**{setting: value}), graph
        yield analysis


def sweep(analysis: Analysis, setting: str, references: Sequence[str] = ()) -> Sweep:
    """Rerun the analysis over the range of "threshold" or "damping"."""
    values, rouge = _positions(analysis, setting), rouge_for(analysis, references)
    rank_rows, summaries, texts = [], [], []
    for moved in along(analysis, setting, values):
        rank_rows.append(_mean_ranks(moved.scores.of(moved.settings.method)))
        summaries.append(frozenset(moved.selection.picked))
        texts.append(moved.text)
    recalls = tuple(map(cache(rouge.recall), texts)) if rouge else ()
    return Sweep(values, np.array(rank_rows), tuple(summaries), recalls)


def _positions(analysis: Analysis, setting: str) -> tuple[float, ...]:
    corpus = analysis.corpus
    reachable = THRESHOLDS[
        (corpus.pairs.min_threshold if setting == "threshold" else 0) <= THRESHOLDS
    ]
    if len(corpus) > _FINE_UP_TO:
        reachable = np.union1d(reachable[:1], np.intersect1d(reachable, _COARSE_POSITIONS[setting]))
    return tuple(reachable.tolist())


def _mean_ranks(scores: Floats) -> Floats:
    _, tie, sizes = np.unique(-relative(scores), return_inverse=True, return_counts=True)
    return (sizes.cumsum() - (sizes - 1) / 2)[tie]
