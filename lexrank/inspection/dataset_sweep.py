"""One choice of settings, run on every cluster of a set at every threshold of the slider."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from lexrank.errors import InputError
from lexrank.evaluation.datasets import Cluster, Dataset
from lexrank.evaluation.experiments import as_at_duc, nothing_to_evaluate
from lexrank.evaluation.noise import difference
from lexrank.evaluation.rouge import Limit, Rouge, bootstrap_interval
from lexrank.inspection.profile import profile_of, suggest_threshold
from lexrank.inspection.sweep import along, peak
from lexrank.meaning.embeddings import VectorCache
from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.ranking.pairs import THRESHOLDS
from lexrank.settings import Settings

_THRESHOLDS: list[float] = THRESHOLDS.tolist()


@dataclass(frozen=True)
class Outcome:
    sentences: tuple[str, ...]
    #: ROUGE-1 to ROUGE-4.
    rouge: tuple[float, ...]


@dataclass(frozen=True)
class ClusterSweep:
    """One cluster. Under its ``min_threshold``, the outcome at that threshold is repeated."""

    cluster: Cluster
    language: str
    outcomes: tuple[Outcome, ...]
    min_threshold: float
    suggested: float | None

    def at(self, threshold: float) -> Outcome:
        return self.outcomes[round(threshold * 100)]

    @property
    def best(self) -> float | None:
        step = peak([outcome.rouge[0] for outcome in self.outcomes])
        return None if step is None else max(_THRESHOLDS[step], self.min_threshold)


@dataclass(frozen=True)
class DatasetSweep:
    each: tuple[ClusterSweep, ...]
    problems: tuple[str, ...]

    def at(self, threshold: float) -> dict[str, float]:
        """Each cluster's ROUGE-1."""
        return {sweep.cluster.name: sweep.at(threshold).rouge[0] for sweep in self.each}

    def as_suggested(self, otherwise: float) -> dict[str, float]:
        """Each cluster's ROUGE-1 at the threshold that is suggested for it."""
        return {
            sweep.cluster.name: sweep.at(sweep.suggested or otherwise).rouge[0]
            for sweep in self.each
        }

    def mean(self, threshold: float) -> float:
        return float(np.mean(list(self.at(threshold).values())))

    @property
    def best(self) -> float | None:
        """The one threshold with the highest mean ROUGE-1; None if all are alike."""
        step = peak([self.mean(threshold) for threshold in _THRESHOLDS])
        return None if step is None else _THRESHOLDS[step]

    def curve(self, baseline: float) -> list[dict[str, float]]:
        """For each threshold: mean ROUGE-1, its gain over the baseline, and both intervals."""
        rows, against = [], self.at(baseline)
        for threshold in _THRESHOLDS:
            scores = self.at(threshold)
            low, high = bootstrap_interval(list(scores.values()))
            gain = difference(scores, against)
            row = {"threshold": threshold, "rouge1": self.mean(threshold)}
            row |= {"rouge1_low": low, "rouge1_high": high, "gain": gain.mean}
            row |= {"gain_low": gain.low, "gain_high": gain.high} if len(scores) > 1 else {}
            rows.append({name: round(value, 5) for name, value in row.items()})
        return rows


def sweep_dataset(
    dataset: Dataset,
    settings: Settings,
    stem: bool = True,
    progress: Callable[[float], None] = lambda share: None,
    vectors: VectorCache | None = None,
) -> DatasetSweep:
    """Summaries are scored as in the paper's experiments. ``settings.threshold`` plays no part."""
    settings = as_at_duc(settings)
    each, problems = [], list(dataset.problems)
    for number, cluster in enumerate(dataset.clusters):

        def report(share: float, done: int = number) -> None:
            progress((done + share) / len(dataset.clusters))

        try:
            each.append(_sweep_cluster(cluster, settings, stem, report, vectors))
        except InputError as error:
            problems.append(f"{cluster.name} is skipped. {error}")
    if not each:
        raise nothing_to_evaluate(dataset, problems)
    return DatasetSweep(tuple(each), tuple(problems))


def _sweep_cluster(
    cluster: Cluster,
    settings: Settings,
    stem: bool,
    progress: Callable[[float], None],
    vectors: VectorCache | None,
) -> ClusterSweep:
    corpus = build_corpus(
        cluster.documents, settings, progress=lambda share: progress(0), cache=vectors
    )
    limit = Limit(settings.words, settings.max_bytes)
    language = corpus.language or "en"
    rouge = Rouge(cluster.references, language, limit, stem)
    outcomes: list[Outcome] = []
    for analysis in along(analyze(corpus, settings), "threshold", _THRESHOLDS):
        progress(len(outcomes) / len(_THRESHOLDS))
        sentences = tuple(corpus.sentences[index].text for index in analysis.selection.shown)
        outcomes.append(Outcome(sentences, rouge.recall(analysis.text)))
    suggestion = suggest_threshold(profile_of(corpus.pairs))
    suggested = suggestion[0] if suggestion else None
    return ClusterSweep(cluster, language, tuple(outcomes), corpus.pairs.min_threshold, suggested)
