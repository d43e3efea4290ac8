"""One choice of settings, tried on every cluster of a set at every threshold of the slider."""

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
from lexrank.ranking.corpus import build_corpus
from lexrank.ranking.pairs import THRESHOLDS
from lexrank.settings import Settings

_STOPS: list[float] = THRESHOLDS.tolist()


@dataclass(frozen=True)
class Outcome:
    sentences: tuple[str, ...]
    #: ROUGE-1 to ROUGE-4.
    rouge: tuple[float, ...]


@dataclass(frozen=True)
class Trial:
    """One cluster. Under the ``floor`` of a very large one, the outcomes repeat the floor's."""

    cluster: Cluster
    language: str
    outcomes: tuple[Outcome, ...]
    floor: float
    suggested: float | None

    def at(self, threshold: float) -> Outcome:
        return self.outcomes[round(threshold * 100)]

    @property
    def best(self) -> float | None:
        step = peak([outcome.rouge[0] for outcome in self.outcomes])
        return None if step is None else max(_STOPS[step], self.floor)


@dataclass(frozen=True)
class Trials:
    each: tuple[Trial, ...]
    problems: tuple[str, ...]

    def at(self, threshold: float) -> dict[str, float]:
        """Each cluster's ROUGE-1."""
        return {trial.cluster.name: trial.at(threshold).rouge[0] for trial in self.each}

    def as_suggested(self, otherwise: float) -> dict[str, float]:
        """Each cluster's ROUGE-1 at the threshold that is suggested for it."""
        return {t.cluster.name: t.at(t.suggested or otherwise).rouge[0] for t in self.each}

    def mean(self, threshold: float) -> float:
        return float(np.mean(list(self.at(threshold).values())))

    @property
    def best(self) -> float | None:
        """The one threshold with the highest mean ROUGE-1; None if all are alike."""
        step = peak([self.mean(threshold) for threshold in _STOPS])
        return None if step is None else _STOPS[step]

    def curve(self, baseline: float) -> list[dict[str, float]]:
        """For each threshold: mean ROUGE-1, its gain over the baseline, and both intervals."""
        rows, against = [], self.at(baseline)
        for threshold in _STOPS:
            scores = self.at(threshold)
            low, high = bootstrap_interval(list(scores.values()))
            gain = difference(scores, against)
            row = {"threshold": threshold, "rouge1": self.mean(threshold)}
            row |= {"rouge1_low": low, "rouge1_high": high, "gain": gain.mean}
            row |= {"gain_low": gain.low, "gain_high": gain.high} if len(scores) > 1 else {}
            rows.append({name: round(value, 5) for name, value in row.items()})
        return rows


def run_trials(
    dataset: Dataset,
    settings: Settings,
    stem: bool = True,
    progress: Callable[[float], None] = lambda share: None,
    vectors: VectorCache | None = None,
) -> Trials:
    """Summaries are scored as in the paper's experiments. ``settings.threshold`` plays no part."""
    settings = as_at_duc(settings)
    each, problems = [], list(dataset.problems)
    for number, cluster in enumerate(dataset.clusters):

        def report(share: float, done: int = number) -> None:
            progress((done + share) / len(dataset.clusters))

        try:
            each.append(_trial(cluster, settings, stem, report, vectors))
        except InputError as error:
            problems.append(f"{cluster.name} is skipped. {error}")
    if not each:
        raise nothing_to_evaluate(dataset, problems)
    return Trials(tuple(each), tuple(problems))


def _trial(
    cluster: Cluster,
    settings: Settings,
    stem: bool,
    progress: Callable[[float], None],
    vectors: VectorCache | None,
) -> Trial:
    corpus = build_corpus(
        cluster.documents, settings, progress=lambda share: progress(0), cache=vectors
    )
    limit = Limit(settings.words, settings.max_bytes)
    language = corpus.language or "en"
    rouge = Rouge(cluster.references, language, limit, stem)
    outcomes: list[Outcome] = []
    for analysis in along(analyze(corpus, settings), "threshold", _STOPS):
        progress(len(outcomes) / len(_STOPS))
        sentences = tuple(corpus.sentences[index].text for index in analysis.selection.shown)
        outcomes.append(Outcome(sentences, rouge.recall(analysis.text)))
    suggestion = suggest_threshold(profile_of(corpus.pairs))
    suggested = suggestion[0] if suggestion else None
    return Trial(cluster, language, tuple(outcomes), corpus.pairs.floor, suggested)
