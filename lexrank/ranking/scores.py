"""Every method's scores for a corpus at one setting of the sliders."""

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.errors import InputError
from lexrank.methods import METHODS, method_named
from lexrank.ranking.centroid import centroid_scores
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.graph import Graph, degree
from lexrank.ranking.lexrank import Weights, lexrank
from lexrank.ranking.power_method import Iterate, uniform
from lexrank.settings import Settings

#: Scores closer than this share of the largest are ties; the power method is no more exact.
TIE_DECIMALS = 8


class Scores:
    """Computes each score when it is first asked for.

    ``jump`` is the chance that a jump lands on each sentence, by default the paper's 1/N. networkx
    calls it personalization. Of the ``earlier`` scores, what the new settings leave as it was is
    reused.
    """

    def __init__(
        self,
        corpus: Corpus,
        settings: Settings,
        jump: Floats | None = None,
        earlier: "Scores | None" = None,
    ) -> None:
        self.corpus, self.settings = corpus, settings
        self.threshold = max(settings.threshold, corpus.pairs.min_threshold)
        self.damping = settings.damping
        self.jump = uniform(len(corpus)) if jump is None else jump
        self._graph: Graph | None = None
        self._degrees: Indices | None = None
        self._walks: dict[str, Iterate] = {}
        if earlier and earlier.corpus is corpus:
            self._reuse(earlier)

    def of(self, name: str) -> Floats:
        """The scores by one of ``METHODS``."""
        method = method_named(name)
        if method.needs_text and self.corpus.is_matrix:
            raise InputError(
                f"{method.title} needs the words of each sentence, and a matrix has none."
            )
        match name:
            case "lexrank" | "continuous":
                return self.walk(name).scores
            case "degree":
                return self.degrees.astype(float)
            case "centroid":
                return centroid_scores(self.corpus.vectors, self.settings.centroid_threshold)
        raise NotImplementedError(f"The method {name!r} is declared, but has no scores.")

    @property
    def jumps_uniformly(self) -> bool:
        return not np.ptp(self.jump)

    @property
    def graph(self) -> Graph:
        self._graph = self._graph or Graph(self.corpus.pairs, self.threshold)
        return self._graph

    @property
    def degrees(self) -> Indices:
        if self._degrees is None:
            self._degrees = degree(self.graph)
        return self._degrees

    @property
    def edges(self) -> int:
        """The number of edges, self-links aside."""
        return int((self.degrees - 1).sum()) // 2

    def weights(self, name: str) -> Weights:
        """The links that a method's walker follows: the graph's edges, or else all cosines."""
        return self.graph if method_named(name).uses_threshold else self.corpus.similarities

    def links(self, name: str, index: int) -> Floats:
        """One sentence's row of those weights."""
        if not method_named(name).uses_threshold:
            return self.corpus.similarities.weights(index)
        links = (self.corpus.cosines(index) > self.threshold).astype(float)
        links[index] = 1
        return links

    def walk(self, name: str) -> Iterate:
        """The power method's outcome for a method that is a random walk."""
        if name not in self._walks:
            dense = self.corpus.by_meaning
            self._walks[name] = lexrank(self.weights(name), self.damping, self.jump, dense)
        return self._walks[name]

    def take_walk(self, name: str, outcome: Iterate) -> None:
        """Use an outcome that was computed elsewhere, as a sweep does for all its dampings."""
        self._walks[name] = outcome

    def _reuse(self, earlier: "Scores") -> None:
        same_graph = earlier.threshold == self.threshold
        if same_graph:
            self._graph, self._degrees = earlier._graph, earlier._degrees
        if earlier.damping == self.damping and np.array_equal(earlier.jump, self.jump):
            # The walks are copied first, because another thread may be adding one.
            for name, walk in earlier._walks.copy().items():
                if same_graph or not METHODS[name].uses_threshold:
                    self._walks[name] = walk


def relative(scores: Floats) -> Floats:
    """Divide by the largest, as Table 2 does."""
    top = scores.max()
    return (scores / top).round(TIE_DECIMALS) if top > 0 else np.zeros(len(scores))


def best_first(scores: Floats) -> Indices:
    """Sentences from the highest score down. In a tie the earlier sentence comes first."""
    return np.argsort(-relative(scores), kind="stable")


def ranks(scores: Floats) -> Indices:
    """1 for the best sentence. Tied sentences share the better rank."""
    descending = -relative(scores)
    return np.searchsorted(np.sort(descending), descending) + 1
