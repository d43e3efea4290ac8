"""The experiments of Section 5: Table 3, Figure 5 and Table 6. Beside them, later methods."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from lexrank.baselines.summaries import BY_MEANING, LEAD, LSA, TEXTRANK, baseline_summary
from lexrank.errors import InputError
from lexrank.evaluation.rouge import Limit, Rouge, bootstrap_interval
from lexrank.extensions.selector import select
from lexrank.meaning.embeddings import VectorCache
from lexrank.methods import METHODS
from lexrank.pipeline import analyze, summary_text
from lexrank.preparation import build_corpus, by_meaning_as_in
from lexrank.ranking.corpus import Corpus
from lexrank.reading.clusters import Cluster, Dataset
from lexrank.reading.document import Document
from lexrank.setting_rules import Affects
from lexrank.settings import SENTENCE_CHOICES, Settings

WEIGHTS = (0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 5.0, 10.0)
THRESHOLDS = (0.1, 0.2, 0.3, 0.4)
RANDOM_RUNS = 5
NOISE_DOCUMENTS = 2
DUC_BYTES = 665

CLEAN, BY_THRESHOLD, NOISY = "Table 3", "Figure 5", "Table 6"
FURTHER = "Further baselines"
TITLES = {
    CLEAN: "each method over the eight weights",
    BY_THRESHOLD: "the effect of the threshold",
    NOISY: "with two off-topic documents in each cluster",
    FURTHER: "methods that are not in the paper",
}
RANDOM, COVERAGE, OWN = "Random", "Coverage", "Your settings"
#: The rows of the paper's tables, in its order.
_SYSTEMS = ("centroid", "degree", "lexrank", "continuous")
_SHARED_SETTINGS = ("words", "max_bytes", "overflow", "language", "lines")


class Group(NamedTuple):
    """One line of a table: a system whose runs differ in weight, or in seed."""

    experiment: str
    system: str
    threshold: float | None = None


#: For each line of the tables, a function that gives the summary of each of its runs.
_Systems = dict[Group, Callable[[], list[str]]]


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
    #: ROUGE-1 to ROUGE-4 of each cluster, by its name.
    clusters: dict[str, list[float]]

    @property
    def by_cluster(self) -> dict[str, float]:
        """ROUGE-1 of each cluster."""
        return {name: rouge[0] for name, rouge in self.clusters.items()}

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
    #: Those of "Your settings", and whether ROUGE stemmed the words.
    settings: Settings
    stem: bool


def evaluate(
    dataset: Dataset,
    settings: Settings,
    stem: bool = True,
    progress: Callable[[float], None] = lambda share: None,
    by_meaning: bool = False,
    vectors: VectorCache | None = None,
) -> Report:
    """Run every experiment. LexRank by meaning needs a model, so it runs only if that is asked."""
    settings = as_at_duc(settings)
    limit = Limit(settings.words, settings.max_bytes)
    by_meaning = by_meaning or settings.similarity == "meaning"
    vectors = VectorCache() if vectors is None else vectors

    scores: defaultdict[Group, dict[str, list[tuple[float, ...]]]] = defaultdict(dict)
    done, problems = [], list(dataset.problems)
    left_out: defaultdict[str, set[str]] = defaultdict(set)
    for number, cluster in enumerate(dataset.clusters):

        def report(_: float, done: int = number) -> None:
            progress(done / len(dataset.clusters))

        report(0)
        clean = _Corpora(cluster.documents, report, vectors)
        try:
            language = clean.under(as_in_the_paper(settings)).language or "en"
        except InputError as error:
            problems.append(f"{cluster.name} is skipped. {error}")
            continue
        systems = _table(CLEAN, clean, settings, number) | _thresholds(clean, settings)
        if len(dataset.clusters) > 1:
            noisy = _Corpora(with_noise(cluster, dataset, number), report, vectors)
            systems |= _table(NOISY, noisy, settings, number)
        systems |= _further(clean, settings, by_meaning)

        rouge = Rouge(cluster.references, language, limit, stem)
        for group, summaries in systems.items():
            try:
                scores[group][cluster.name] = [rouge.recall(summary) for summary in summaries()]
            except InputError as error:
                apart = group.system == OWN or group.experiment == FURTHER
                cause = f"{group.system if apart else group.experiment}. {error}"
                left_out[cause].add(cluster.name)
        done.append(cluster.name)
    if not done:
        raise nothing_to_evaluate(dataset, problems)
    for cause, names in left_out.items():
        who = "Every cluster" if len(names) == len(done) > 1 else ", ".join(sorted(names))
        problems.append(f"{who}: left out of {cause}")
    if len(dataset.clusters) == 1:
        problems.append(
            f"{NOISY} is left out, because it needs off-topic documents from a second cluster."
        )
        problems.append("With only one cluster, the 95% intervals have no width and say nothing.")
    lines = tuple(_line(group, values) for group, values in scores.items() if values)
    return Report(dataset.name, tuple(done), limit, lines, tuple(problems), settings, stem)


def as_at_duc(settings: Settings) -> Settings:
    """Summaries fill the limit and the scorer cuts the excess. Sentence ids fit no whole set."""
    if not settings.words and not settings.max_bytes:
        settings = settings.replace(max_bytes=DUC_BYTES)
    return settings.replace(overflow=True, **dict.fromkeys(SENTENCE_CHOICES, ()))


def as_in_the_paper(settings: Settings) -> Settings:
    """The defaults. Only the length, and the files' language and line breaks, are the user's."""
    return Settings(**{name: getattr(settings, name) for name in _SHARED_SETTINGS})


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


class _Corpora:
    """The corpus of some documents under each choice of text settings, built when first needed."""

    def __init__(
        self, documents: Sequence[Document], progress: Callable[[float], None], vectors: VectorCache
    ) -> None:
        self._build = partial(build_corpus, documents, progress=progress, cache=vectors)
        self._built: dict[object, Corpus] = {}

    def under(self, settings: Settings) -> Corpus:
        lowest = min(settings.threshold, *THRESHOLDS)
        if (key := (settings.key(Affects.CORPUS), lowest)) not in self._built:
            self._built[key] = self._build(settings, lowest)
        return self._built[key]

    def one_run(self, settings: Settings) -> list[str]:
        return [analyze(self.under(settings), settings).text]

    def at_each_weight(self, settings: Settings) -> list[str]:
        analysis = analyze(self.under(settings), settings)
        return [analysis.replace(weight=weight).text for weight in WEIGHTS]

    def by_baseline(self, settings: Settings, name: str) -> list[str]:
        corpus = self.under(settings)
        return [summary_text(corpus, baseline_summary(name, corpus, settings))]

    def at_random(self, settings: Settings, seed: int) -> list[str]:
        corpus = self.under(settings)
        draws = (
            np.random.default_rng([run, seed]).random(len(corpus)) for run in range(RANDOM_RUNS)
        )
        return [summary_text(corpus, select(corpus, draw, settings)) for draw in draws]


def _table(experiment: str, corpora: _Corpora, settings: Settings, seed: int) -> _Systems:
    paper, systems = as_in_the_paper(settings), _Systems()
    for method in _SYSTEMS:
        threshold = paper.threshold if METHODS[method].uses_threshold else None
        group = Group(experiment, METHODS[method].title, threshold)
        systems[group] = partial(corpora.at_each_weight, paper.replace(method=method))
    coverage = paper.replace(selector="coverage")
    return systems | {
        Group(experiment, RANDOM): partial(corpora.at_random, paper, seed),
        Group(experiment, LEAD): partial(corpora.by_baseline, paper, LEAD),
        Group(experiment, COVERAGE, paper.threshold): partial(corpora.one_run, coverage),
        Group(experiment, OWN): partial(corpora.one_run, settings),
    }


def _thresholds(corpora: _Corpora, settings: Settings) -> _Systems:
    return {
        Group(BY_THRESHOLD, METHODS[method].title, threshold): partial(
            corpora.at_each_weight,
            as_in_the_paper(settings).replace(method=method, threshold=threshold),
        )
        for method in _SYSTEMS
        if METHODS[method].uses_threshold
        for threshold in THRESHOLDS
    }


def _further(corpora: _Corpora, settings: Settings, by_meaning: bool) -> _Systems:
    paper = as_in_the_paper(settings)
    systems: _Systems = {
        Group(FURTHER, name): partial(corpora.by_baseline, paper, name) for name in (TEXTRANK, LSA)
    }
    if by_meaning:
        meaning = by_meaning_as_in(settings, paper)
        group = Group(FURTHER, BY_MEANING, meaning.threshold)
        systems[group] = partial(corpora.at_each_weight, meaning)
    return systems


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
        clusters=dict(zip(recalls, by_cluster.tolist(), strict=True)),
    )
