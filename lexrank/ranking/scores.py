"""The four scores of a corpus at one setting of the sliders."""

import numpy as np

from lexrank.errors import InputError
from lexrank.ranking.centroid import centroid_scores
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats, Indices
from lexrank.ranking.embedding_cosine import EmbeddingCosines
from lexrank.ranking.focus.jump import Jump, jump_for
from lexrank.ranking.graph import Graph, degree
from lexrank.ranking.lexrank import Weights, lexrank
from lexrank.ranking.power_method import Iterate
from lexrank.settings import Settings

#: Scores closer than this share of the largest are ties; the power method is no more exact.
TIE_DECIMALS = 8


class Scores:
    """Computes each score when it is first asked for.

    ``earlier`` lends the walks that the change of settings has not affected.
    """

    def __init__(self, corpus: Corpus, settings: Settings, earlier: "Scores | None" = None) -> None:
        self.corpus = corpus
        self.threshold = max(settings.threshold, corpus.pairs.floor)
        self.damping = settings.damping
        self.centroid_threshold = settings.centroid_threshold
        self._graph: Graph | None = None
        self._degrees: Indices | None = None
        self._walks: dict[str, Iterate] = {}
        self._asked = settings.query, settings.about, settings.genre
        earlier = earlier if earlier and earlier.corpus is corpus else None
        self.jump: Jump = (
            earlier.jump
            if earlier and earlier._asked == self._asked
            else jump_for(corpus, settings)
        )
        if earlier:
            same_graph = earlier.threshold == self.threshold
            self._graph = earlier._graph if same_graph else None
            if earlier.damping == self.damping and earlier.jump is self.jump:
                walks = earlier._walks.copy().items()  # another thread may be adding one
                self._walks = {m: w for m, w in walks if same_graph or m == "continuous"}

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

    def weights(self, method: str) -> Weights:
        """The links that the walker follows under "lexrank" or "continuous"."""
        return self.graph if method == "lexrank" else self.corpus.similarities

    def links(self, method: str, index: int) -> Floats:
        """One sentence's row of those weights."""
        if method != "lexrank" and isinstance(self.corpus.similarities, EmbeddingCosines):
            return self.corpus.similarities.weights(index)
        links = self.corpus.cosines(index)
        if method == "lexrank":
            links = (links > self.threshold).astype(float)
            links[index] = 1
        return links

    def walk(self, method: str) -> Iterate:
        """The power method's outcome for "lexrank" or "continuous"."""
        if method not in self._walks:
            jump, dense = self.jump.probabilities, self.corpus.embeddings is not None
            self._walks[method] = lexrank(self.weights(method), self.damping, jump, dense)
        return self._walks[method]

    def of(self, method: str) -> Floats:
        if method == "degree":
            return self.degrees.astype(float)
        if method != "centroid":
            return self.walk(method).scores
        if self.corpus.vectors is None:
            raise InputError("Centroid needs the words of each sentence, and a matrix has none.")
        return centroid_scores(self.corpus.vectors, self.centroid_threshold)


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
