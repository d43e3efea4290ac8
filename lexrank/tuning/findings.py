"""What a sweep of a set shows, in the sentences that Evaluate and ``lexrank tune`` both give."""

from dataclasses import dataclass
from statistics import mean, median

from lexrank.evaluation.noise import difference, on_difference
from lexrank.methods import METHODS
from lexrank.settings import SIMILARITIES, Settings
from lexrank.text.sentences import Sentence
from lexrank.tuning.best_setting import Sliders, best_setting, held_out_scores
from lexrank.tuning.connectivity import Connectivity
from lexrank.tuning.set_sweep import ClusterSweep, SetSweep
from lexrank.tuning.usual_grid import DAMPING_STEP, THRESHOLD_STEP

#: So many of the clusters that fall apart first are named.
_NAMED = 3

FALLEN_APART = "A graph has fallen apart when no component holds more than half of the sentences."
STEP = f"A step is {THRESHOLD_STEP} of threshold, {DAMPING_STEP} of damping, or both."


@dataclass(frozen=True)
class ClusterFindings:
    """One cluster: its sweep, and its outcome at the present setting."""

    sweep: ClusterSweep
    summary: tuple[Sentence, ...]
    graph: Connectivity
    stability: float
    #: ROUGE-1 to ROUGE-4; None without reference summaries.
    rouge: tuple[float, ...] | None

    @property
    def name(self) -> str:
        return self.sweep.cluster.name


@dataclass(frozen=True)
class Findings:
    settings: Settings
    swept: SetSweep
    #: Those that fall apart first come first.
    clusters: tuple[ClusterFindings, ...]

    @classmethod
    def of(cls, settings: Settings, swept: SetSweep, nearby: SetSweep) -> "Findings":
        """``nearby`` is a sweep of the same clusters over ``nearby_grid``."""
        t = nearby.thresholds.index(settings.threshold)
        d = nearby.dampings.index(settings.damping)
        clusters = [
            ClusterFindings(
                whole,
                near.summary_at(t, d),
                near.grid.connectivity[t],
                float(near.stability[t, d]),
                None if near.rouge is None else tuple(near.rouge[t, d].tolist()),
            )
            for whole, near in zip(swept.each, nearby.each, strict=True)
        ]
        return cls(settings, swept, tuple(sorted(clusters, key=_falls_apart_sooner)))

    @property
    def present(self) -> Sliders:
        return self.settings.threshold, self.settings.damping

    @property
    def best(self) -> Sliders | None:
        """The setting with the highest mean ROUGE-1. None if no setting scores above another."""
        scores = self.swept.mean_rouge1
        if scores is None or not (best := best_setting(self.swept, scores, self.present)):
            return None
        method, (threshold, damping) = METHODS[self.settings.method], self.present
        return (
            best[0] if method.uses_threshold else threshold,
            best[1] if method.uses_damping else damping,
        )

    @property
    def extent(self) -> str:
        """What was tried."""
        across, up = self.swept.thresholds, self.swept.dampings
        return (
            f"Thresholds from {across[0]:g} to {across[-1]:g} and dampings from {up[0]:g} to "
            f"{up[-1]:g} were tried: {len(across) * len(up):,} settings."
        )

    def sentences(self) -> list[str]:
        told = [
            self._on_ignored_sliders(),
            self._on_graphs(),
            self._on_falling_apart(),
            self._on_stability(),
            *self._on_rouge(),
        ]
        return [sentence for sentence in told if sentence]

    def _on_ignored_sliders(self) -> str:
        method = METHODS[self.settings.method]
        ignored = [name for name in ("threshold", "damping") if name not in method.parameters]
        if not ignored:
            return ""
        return (
            f"{method.title} ignores the {' and the '.join(ignored)}, so "
            f"{'they change' if len(ignored) > 1 else 'that changes'} no summary."
        )

    def _on_graphs(self) -> str:
        graphs = [cluster.graph for cluster in self.clusters]
        edges = median(graph.edges / graph.sentences for graph in graphs)
        isolated = median(graph.isolated / graph.sentences for graph in graphs)
        figures = (
            f"{edges:.1f} edges per sentence, and {isolated:.0%} of the sentences are isolated"
        )
        which = "the graph has" if len(graphs) == 1 else "the median cluster has"
        return f"At threshold {self.settings.threshold:g}, {which} {figures}."

    def _on_falling_apart(self) -> str:
        fallen = [one for one in self.clusters if one.sweep.falls_apart_at is not None]
        if not fallen:
            return f"No graph falls apart up to threshold {max(self.swept.thresholds):g}."
        if len(self.clusters) == 1:
            return f"The graph falls apart at threshold {fallen[0].sweep.falls_apart_at:g}."
        first = [f"{one.name} at {one.sweep.falls_apart_at:g}" for one in fallen[:_NAMED]]
        now = sum(one.graph.has_fallen_apart for one in self.clusters)
        how_many = f"{now or 'none'} of the {len(self.clusters):,} {'have' if now > 1 else 'has'}"
        return (
            f"As the threshold rises, these graphs fall apart first: {', '.join(first)}. "
            f"At {self.settings.threshold:g}, {how_many} fallen apart."
        )

    def _on_stability(self) -> str:
        kept = mean(cluster.stability for cluster in self.clusters)
        if kept == 1:
            return "Moving the sliders by one step takes no sentence out of any summary."
        return f"On average, {min(kept, 0.99):.0%} of a summary stays when the sliders move a step."

    def _on_rouge(self) -> list[str]:
        if (scores := self.swept.mean_rouge1) is None:
            return []
        yours = {one.name: one.rouge[0] for one in self.clusters if one.rouge}
        what = "ROUGE-1" if len(yours) == 1 else "Mean ROUGE-1"
        if len(yours) < len(self.clusters):
            what += f", of the {len(yours):,} with reference summaries,"
        if (best := self.best) is None:
            return [f"{what} is {scores.max():.3f} at every setting that was tried."]
        highest = f"{what} peaks at {_in_words(best)}: {scores.max():.3f}"
        if best == self.present:
            return [f"{highest}. That is your setting.", self._on_held_out(None)]
        against = f"against {mean(yours.values()):.3f} at your setting"
        return [f"{highest}, {against}.", self._on_held_out(yours)]

    def _on_held_out(self, yours: dict[str, float] | None) -> str:
        """If the present setting is the best, it shares that luck, so the default is compared."""
        if len(self.swept.rouge1) == 1:
            return "One cluster cannot tell that gain from luck, so do not expect it on other text."
        baseline, name = self.present, "your setting"
        if yours is None:
            baseline, name = (
                (SIMILARITIES[self.settings.similarity], Settings.damping),
                "the default",
            )
            t, d = self.swept.thresholds.index(baseline[0]), self.swept.dampings.index(baseline[1])
            yours = {cluster: float(own[t, d]) for cluster, own in self.swept.rouge1.items()}
        gain = difference(held_out_scores(self.swept, baseline), yours)
        return (
            "As a fairer test, each cluster was scored at the setting that is best on the others. "
            f"That score against {name}: {on_difference(gain)}"
        )


def _falls_apart_sooner(cluster: ClusterFindings) -> tuple[float, float]:
    """Of two that fall apart at one threshold, the one with fewer edges now comes first."""
    at = cluster.sweep.falls_apart_at
    return 2 if at is None else at, cluster.graph.edges / cluster.graph.sentences


def _in_words(sliders: Sliders) -> str:
    return f"threshold {sliders[0]:g} and damping {sliders[1]:g}"
