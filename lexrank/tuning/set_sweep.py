"""The sweep over each cluster of a set. One text is a set of one cluster."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lexrank.arrays import Floats
from lexrank.errors import InputError
from lexrank.evaluation.summary_rouge import rouge_for
from lexrank.meaning.embeddings import VectorCache
from lexrank.notes import NoteKind
from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.progress import Progress
from lexrank.reading.clusters import Cluster
from lexrank.settings import Settings
from lexrank.summary.budget import SEPARATOR
from lexrank.text.sentences import Sentence
from lexrank.tuning.grid import Grid, sweep_grid
from lexrank.tuning.stability import stability

#: The most settings for one cluster: twice as many as the two sliders have positions.
MOST_SETTINGS = 20_000
#: The most summaries in one sweep. On news clusters, so many take about ten minutes.
MOST_SUMMARIES = 1_000_000


@dataclass(frozen=True, eq=False)
class ClusterSweep:
    """One cluster's grid. It keeps the sentences of the summaries, and not the whole corpus."""

    cluster: Cluster
    grid: Grid
    #: The sentences of each of ``grid.summaries``.
    summaries: tuple[tuple[Sentence, ...], ...]
    #: ``rouge[t, d]`` holds ROUGE-1 to ROUGE-4. It is None without reference summaries.
    rouge: Floats | None
    language: str | None
    #: Says so if the text is too large for the lowest thresholds. It is empty otherwise.
    note: str

    def summary_at(self, t: int, d: int) -> tuple[Sentence, ...]:
        return self.summaries[self.grid.summary_at[t, d]]

    @cached_property
    def stability(self) -> Floats:
        return stability(self.grid)

    @property
    def edges_per_sentence(self) -> Floats:
        """At each threshold."""
        return np.array([graph.edges / graph.sentences for graph in self.grid.connectivity])

    @property
    def isolated_share(self) -> Floats:
        """At each threshold, the share of the sentences that have no edge."""
        return np.array([graph.isolated / graph.sentences for graph in self.grid.connectivity])

    @property
    def falls_apart_at(self) -> float | None:
        """The lowest of the grid's thresholds at which the graph has fallen apart."""
        graphs = zip(self.grid.thresholds, self.grid.connectivity, strict=True)
        return min((value for value, graph in graphs if graph.has_fallen_apart), default=None)


@dataclass(frozen=True, eq=False)
class SetSweep:
    thresholds: tuple[float, ...]
    dampings: tuple[float, ...]
    each: tuple[ClusterSweep, ...]
    #: The clusters that were skipped, each with its cause.
    problems: tuple[str, ...]

    @property
    def notes(self) -> list[str]:
        """The problems, and what must be known of the clusters that were swept."""
        noted = (one for one in self.each if one.note)
        return [*self.problems, *(_about(one.cluster, one.note) for one in noted)]

    @property
    def rouge1(self) -> dict[str, Floats]:
        """ROUGE-1 at every setting, for each cluster that has reference summaries."""
        return {one.cluster.name: one.rouge[:, :, 0] for one in self.each if one.rouge is not None}

    @property
    def mean_rouge1(self) -> Floats | None:
        scores = list(self.rouge1.values())
        return np.mean(scores, axis=0) if scores else None

    @property
    def mean_stability(self) -> Floats:
        return np.mean([one.stability for one in self.each], axis=0)

    def rows(
        self, join_ids: Callable[[Iterable[str]], object] = tuple
    ) -> Iterator[dict[str, object]]:
        """A row for each cluster and setting. ROUGE is None for a cluster without references."""
        with_rouge = bool(self.rouge1)
        for one in self.each:
            texts = [text_of(summary) for summary in one.summaries]
            ids = [join_ids(sentence.id for sentence in summary) for summary in one.summaries]
            for (t, d), number in np.ndenumerate(one.grid.summary_at):
                graph = one.grid.connectivity[t]
                row: dict[str, object] = {
                    "cluster": one.cluster.name,
                    "threshold": self.thresholds[t],
                    "damping": self.dampings[d],
                    "summary": texts[number],
                    "ids": ids[number],
                    "edges": graph.edges,
                    "isolated": graph.isolated,
                    "components": graph.components,
                }
                if with_rouge:
                    recalls = (None, None) if one.rouge is None else one.rouge[t, d, :2].tolist()
                    row["rouge1"], row["rouge2"] = recalls
                yield row


def text_of(summary: Sequence[Sentence]) -> str:
    return SEPARATOR.join(sentence.text for sentence in summary)


def sweep_set(
    clusters: Sequence[Cluster],
    settings: Settings,
    thresholds: Sequence[float],
    dampings: Sequence[float],
    *,
    stem: bool = True,
    progress: Progress = lambda share: None,
    vectors: VectorCache | None = None,
) -> SetSweep:
    """A cluster that cannot be ranked is named and skipped, unless none is left.

    ``stem`` says whether ROUGE stems the words. The sliders of ``settings`` play no part.
    """
    _refuse_if_oversized(len(clusters), len(thresholds), len(dampings))
    each, problems = [], []
    for number, cluster in enumerate(clusters):

        def report(share: float, done: int = number) -> None:
            progress((done + share) / len(clusters))

        try:
            each.append(_sweep(cluster, settings, thresholds, dampings, stem, report, vectors))
        except InputError as error:
            if len(clusters) == 1:
                raise InputError(_about(cluster, str(error))) from None
            problems.append(f"{cluster.name} is skipped. {error}")
    if not each:
        raise InputError(" ".join(["There is no cluster that can be ranked.", *problems[:3]]))
    return SetSweep(tuple(thresholds), tuple(dampings), tuple(each), tuple(problems))


def _about(cluster: Cluster, message: str) -> str:
    return f"{cluster.name}: {message}" if cluster.name else message


def _refuse_if_oversized(clusters: int, thresholds: int, dampings: int) -> None:
    settings = thresholds * dampings
    if settings > MOST_SETTINGS:
        raise InputError(
            f"{thresholds:,} thresholds by {dampings:,} dampings make {settings:,} settings, and "
            f"a sweep takes up to {MOST_SETTINGS:,}. Give fewer thresholds or dampings."
        )
    if clusters * settings > MOST_SUMMARIES:
        raise InputError(
            f"{clusters:,} clusters at {settings:,} settings make {clusters * settings:,} "
            f"summaries, and a sweep takes up to {MOST_SUMMARIES:,}. At so many settings, that "
            f"is {MOST_SUMMARIES // settings:,} clusters."
        )


def _sweep(
    cluster: Cluster,
    settings: Settings,
    thresholds: Sequence[float],
    dampings: Sequence[float],
    stem: bool,
    progress: Progress,
    vectors: VectorCache | None,
) -> ClusterSweep:
    lowest = min(thresholds)
    corpus = build_corpus(cluster.material, settings, lowest, lambda share: progress(0), vectors)
    first = analyze(corpus, settings.replace(threshold=thresholds[0], damping=dampings[0]))
    grid = sweep_grid(first, thresholds, dampings, progress)
    summaries = tuple(tuple(corpus.sentences[i] for i in summary) for summary in grid.summaries)

    rouge = None
    if scorer := rouge_for(first, cluster.references, stem):
        rouge = np.array([scorer.recall(text_of(one)) for one in summaries])[grid.summary_at]

    too_low = any(note.kind is NoteKind.MIN_THRESHOLD for note in corpus.notes)
    note = (
        f"The text is too large for thresholds under {corpus.pairs.min_threshold:.2f}, so those "
        "give the outcome at that threshold."
    )
    return ClusterSweep(cluster, grid, summaries, rouge, corpus.language, note if too_low else "")
