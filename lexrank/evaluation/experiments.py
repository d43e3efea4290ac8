"""The experiments of Section 5: Table 3, Figure 5 and Table 6."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lexrank.errors import InputError
from lexrank.evaluation.datasets import Cluster, Dataset
from lexrank.evaluation.rouge import Limit, Rouge, bootstrap_interval
from lexrank.pipeline import analyze, summary_text
from lexrank.ranking.corpus import Corpus, build_corpus
from lexrank.reading.document import Document
from lexrank.settings import METHODS, Settings
from lexrank.summary.selection import select

WEIGHTS = (0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 5.0, 10.0)
THRESHOLDS = (0.1, 0.2, 0.3, 0.4)
RANDOM_RUNS = 5
NOISE_DOCUMENTS = 2
DUC_BYTES = 665

CLEAN, BY_THRESHOLD, NOISY = "Table 3", "Figure 5", "Table 6"
TITLES = {
    CLEAN: "each method over the eight weights",
    BY_THRESHOLD: "the effect of the threshold",
    NOISY: "with two off-topic documents in each cluster",
}
RANDOM, LEAD, COVERAGE, OWN = "Random", "Lead", "Coverage", "Your settings"
_SYSTEMS = ("centroid", "degree", "lexrank", "continuous")


class Group(NamedTuple):
    """One line of a table: a system whose runs differ in weight, or in seed."""

    experiment: str
    system: str
    threshold: float | None = None


@dataclass(frozen=True)
class Line:
    """ROUGE-1 over a group's runs: lowest, highest, and average with its 95% interval."""

    experiment: str
    system: str
    threshold: float | None
    min: float
    max: float
    #: ROUGE-1 to ROUGE-4, each averaged over the runs; for Random, those of the median run.
    rouge: tuple[float, ...]
    intervals: tuple[tuple[float, float], ...]
    #: ROUGE-1 of each run.
    runs: tuple[float, ...]
    #: ROUGE-1 of each cluster, by its name.
    by_cluster: dict[str, float]

    @property
    def label(self) -> str:
        return self.system + ("" if self.threshold is None else f" (t={self.threshold:g})")


@dataclass(frozen=True)
class Report:
    name: str
    clusters: tuple[str, ...]
    limit: Limit
    lines: tuple[Line, ...]
    problems: tuple[str, ...]


def evaluate(
    dataset: Dataset,
    settings: Settings,
    stem: bool = True,
    progress: Callable[[float], None] = lambda share: None,
) -> Report:
    """Run every experiment."""
    settings = as_at_duc(settings)
    limit = Limit(settings.words, settings.max_bytes)
    lowest = min(settings.threshold, *THRESHOLDS)

    scores: defaultdict[Group, dict[str, list[tuple[float, ...]]]] = defaultdict(dict)
    done, problems = [], list(dataset.problems)
    for number, cluster in enumerate(dataset.clusters):
        progress(number / len(dataset.clusters))
        try:
            corpus = build_corpus(cluster.documents, settings, lowest)
        except InputError as error:
            problems.append(f"{cluster.name} is skipped. {error}")
            continue
        runs = [*_table(CLEAN, corpus, settings, number), *_thresholds(corpus, settings)]
        if len(dataset.clusters) > 1:
            try:
                same_language = settings.but(language=corpus.language)
                noisy = build_corpus(with_noise(cluster, dataset, number), same_language, lowest)
                runs += _table(NOISY, noisy, settings, number)
            except InputError as error:
                problems.append(f"{cluster.name} is left out of {NOISY}. {error}")
        rouge = Rouge(cluster.references, corpus.language or "en", limit, stem)
        for group, summaries in runs:
            scores[group][cluster.name] = [rouge.recall(summary) for summary in summaries]
        done.append(cluster.name)
    if not done:
        raise nothing_to_evaluate(dataset, problems)
    if len(dataset.clusters) == 1:
        problems.append(f"{NOISY} takes its noise from other clusters, and there is only one.")
        problems.append("With one cluster there is nothing to resample, so intervals are empty.")
    lines = tuple(_line(group, values) for group, values in scores.items())
    return Report(dataset.name, tuple(done), limit, lines, tuple(problems))


def as_at_duc(settings: Settings) -> Settings:
    """Summaries fill the limit and the scorer cuts the excess. Sentence ids fit no whole set."""
    if not settings.words and not settings.max_bytes:
        settings = settings.but(max_bytes=DUC_BYTES)
    return settings.but(overflow=True, about=())


def nothing_to_evaluate(dataset: Dataset, problems: list[str]) -> InputError:
    return InputError(" ".join([f"{dataset.name}: no cluster can be evaluated.", *problems[:3]]))


def with_noise(cluster: Cluster, dataset: Dataset, seed: int) -> list[Document]:
    """Section 5.3: two documents of other clusters, put in at random places."""
    random = np.random.default_rng(seed)
    others = [doc for other in dataset.clusters if other is not cluster for doc in other.documents]
    documents = list(cluster.documents)
    for index in random.permutation(len(others))[:NOISE_DOCUMENTS]:
        documents.insert(int(random.integers(len(documents) + 1)), others[index])
    return documents


def _table(
    experiment: str, corpus: Corpus, settings: Settings, seed: int
) -> Iterator[tuple[Group, list[str]]]:
    paper = _as_in_the_paper(settings)
    for method in _SYSTEMS:
        threshold = settings.threshold if method in ("degree", "lexrank") else None
        yield Group(experiment, METHODS[method], threshold), _weights(corpus, paper, method)
    draws = (np.random.default_rng([run, seed]).random(len(corpus)) for run in range(RANDOM_RUNS))
    yield Group(experiment, RANDOM), [summary_text(corpus, select(corpus, d, paper)) for d in draws]
    yield Group(experiment, LEAD), [analyze(corpus, paper.but(method="degree", weight=0)).text]
    coverage = paper.but(method="lexrank", weight=1, selector="coverage")
    yield Group(experiment, COVERAGE, settings.threshold), [analyze(corpus, coverage).text]
    yield Group(experiment, OWN), [analyze(corpus, settings).text]


def _thresholds(corpus: Corpus, settings: Settings) -> Iterator[tuple[Group, list[str]]]:
    for method in ("degree", "lexrank"):
        for threshold in THRESHOLDS:
            paper = _as_in_the_paper(settings).but(threshold=threshold)
            yield Group(BY_THRESHOLD, METHODS[method], threshold), _weights(corpus, paper, method)


def _as_in_the_paper(settings: Settings) -> Settings:
    """One centrality at a time, Position at weight 1, the cutoff of 9 words, CSIS, no focus."""
    fixed = ("position_weight", "centroid_weight", "length_cutoff", "selector", "redundancy")
    focus = ("query", "about", "genre")
    return settings.but(**{name: getattr(Settings(), name) for name in fixed + focus})


def _weights(corpus: Corpus, settings: Settings, method: str) -> list[str]:
    analysis = analyze(corpus, settings.but(method=method))
    return [analysis.but(weight=weight).text for weight in WEIGHTS]


def _line(group: Group, recalls: dict[str, list[tuple[float, ...]]]) -> Line:
    scores = np.array(list(recalls.values()))  # indexed by cluster, run and ROUGE order
    runs = scores[:, :, 0].mean(axis=0)
    median_run = np.argsort(runs, kind="stable")[len(runs) // 2]
    by_cluster = scores[:, median_run] if group.system == RANDOM else scores.mean(axis=1)
    return Line(
        *group,
        min=float(runs.min()),
        max=float(runs.max()),
        rouge=tuple(by_cluster.mean(axis=0).tolist()),
        intervals=tuple(bootstrap_interval(column) for column in by_cluster.T),
        runs=tuple(runs.tolist()),
        by_cluster=dict(zip(recalls, by_cluster[:, 0].tolist(), strict=True)),
    )
