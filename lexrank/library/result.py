"""``lexrank.Result``: a summary, its sentences' scores, and the paper's objects behind them."""

import pickle
from contextlib import suppress
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any

import numpy as np

from lexrank.arrays import Floats
from lexrank.errors import InputError, LimitError
from lexrank.export.scored_sentences import ScoredSentence, scored_sentences
from lexrank.library.ranked import Ranked
from lexrank.notes import texts_of
from lexrank.phrases import counted
from lexrank.pipeline import Analysis

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd
    from matplotlib.figure import Figure

#: The full matrix of this many sentences takes 200 MB.
MOST_DENSE_SENTENCES = 5_000
#: networkx needs about 300 bytes for an edge.
MOST_GRAPH_EDGES = 2_000_000
_ROWS_AT_ONCE = 250
_CHARACTERS_IN_REPR = 60


@dataclass(frozen=True, repr=False)
class Result:
    """What ``summarize`` gives. Printing it gives the summary, and a notebook adds the scores.

    Args:
        text: The summary, one sentence a line.
        sentences: Every ranked sentence, in reading order. Each has its ``id``, ``document``,
            ``text``, ``page``, ``time`` and ``citation``; the scores ``degree``, ``lexrank``,
            ``continuous`` and ``centroid``; its ``position``; the ``combined`` score that the
            selector ranks by; whether it is ``selected``, and the ``reason``.
        language: The language of most of the text; None for a matrix.
        idf: Where idf came from: "background", "sentences", "documents" or "given". None for a
            matrix.
        notes: What you should know about this outcome.
        genre: The genre that the summary was fitted to; None as in the paper.

    Example:
        >>> import lexrank
        >>> texts = ["Fog holds the ferry. Gulls cry.", "The ferry waits.", "Fog covers the port."]
        >>> result = lexrank.summarize(texts, sentences=1)
        >>> result
        <Result: 1 of 4 sentences, 1 note: 'Fog holds the ferry.'>
        >>> print(result)
        Fog holds the ferry.
        >>> result.sentences[0].combined, result.sentences[0].reason
        (2.0, 'chosen')
    """

    # The slot holds a Ranked, or its pickle. It is no field, so ==, hash, asdict and vars skip it.
    __slots__ = ("__dict__", "__weakref__", "_kept")

    text: str
    sentences: tuple[ScoredSentence, ...]
    language: str | None
    idf: str | None
    notes: tuple[str, ...]
    genre: str | None = None

    def to_dataframe(self) -> "pd.DataFrame":
        """A pandas table with a row for each sentence and a column for each of its fields.

        Example:
            >>> import lexrank
            >>> result = lexrank.summarize("Fog holds the ferry. The ferry waits. Gulls cry.")
            >>> result.to_dataframe()[["id", "degree", "position"]]
                 id  degree  position
            0  d1s1       2       1.0
            1  d1s2       2       0.5
            2  d1s3       1       0.0
        """
        import pandas as pd

        names = [field.name for field in fields(ScoredSentence)]
        table = pd.DataFrame({n: [getattr(row, n) for row in self.sentences] for n in names})
        optional = dict.fromkeys(["centroid", "combined", "position"], "float64")
        return table.astype(optional | {"page": "Int64"})

    def cosines(self) -> Floats:
        """The N × N cosines of Figure 1, in the order of ``sentences``. None is negative.

        Raises:
            InputError: There are more than 5,000 sentences.

        Example:
            >>> import lexrank
            >>> result = lexrank.summarize(["Fog lifts.", "Fog falls."], idf={"fog": 1})
            >>> result.cosines()
            array([[1. , 0.5],
                   [0.5, 1. ]])
        """
        similarities = self._ranked().corpus.similarities
        if (size := similarities.size) > MOST_DENSE_SENTENCES:
            raise LimitError(
                f"The full matrix of {size:,} sentences would take {8 * size**2 / 1e6:,.0f} MB, "
                f"and the limit is {MOST_DENSE_SENTENCES:,} sentences. For the cosines above the "
                'threshold, use networkx.to_scipy_sparse_array(result.graph(), weight="cosine").'
            )
        everyone, matrix = np.arange(size), np.empty((size, size))
        for top in range(0, size, _ROWS_AT_ONCE):
            rows = everyone[top : top + _ROWS_AT_ONCE]
            matrix[rows] = similarities.block(rows, everyone)
        return matrix

    def graph(self) -> "nx.Graph":
        """The graph at the threshold, as in Figure 3, without self-links.

        A node is a sentence's id. It has the sentence's other fields, and its share of the
        walker's ``jump``, which networkx calls personalization. An edge has its ``cosine``, and
        no ``weight``, because LexRank counts every edge alike.

        Raises:
            InputError: There are more than two million edges.

        Example:
            With the self-links that the paper counts, PageRank is LexRank.

            >>> import lexrank, networkx
            >>> result = lexrank.summarize("Fog holds the ferry. The ferry waits. Fog lifts.")
            >>> graph = result.graph()
            >>> list(graph.edges)
            [('d1s1', 'd1s2'), ('d1s1', 'd1s3')]
            >>> graph.add_edges_from((node, node) for node in graph)
            >>> scores = networkx.pagerank(graph, alpha=0.85)
            >>> round(scores["d1s2"] / scores["d1s1"], 3), round(result.sentences[1].lexrank, 3)
            (0.702, 0.702)
        """
        from lexrank.export.network import network_of

        ranked = self._ranked()
        if (edges := sum(row.degree - 1 for row in self.sentences) // 2) > MOST_GRAPH_EDGES:
            raise LimitError(
                f"The graph has {edges:,} edges, and the limit is {MOST_GRAPH_EDGES:,}. Summarize "
                "with a higher threshold, or with distinct=True if documents repeat."
            )
        graph = network_of(self.sentences, ranked.corpus, ranked.settings, cosine_as="cosine")
        for row, jump in zip(self.sentences, ranked.jump.tolist(), strict=True):
            graph.nodes[row.id]["jump"] = jump
        return graph

    def plot(self) -> "Figure":
        """The heatmap beside the graph, as a matplotlib figure.

        A notebook shows it. Elsewhere, use its ``savefig``. pyplot does not hold the figure, so
        it needs no closing.

        Example:
            >>> import io, lexrank
            >>> result = lexrank.summarize("Fog holds the ferry. The ferry waits. Fog lifts.")
            >>> result.plot().savefig(io.BytesIO(), format="png")  # or a file's name
        """
        from lexrank.library.plot import heatmap_and_graph

        return heatmap_and_graph(self._ranked().analysis())

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        chosen, total = sum(row.selected for row in self.sentences), len(self.sentences)
        counts = f"{chosen:,} of {counted(total, 'sentence')}"
        if self.notes:
            counts += f", {len(self.notes)} note{'s' * (len(self.notes) != 1)}"
        start = self.text[:_CHARACTERS_IN_REPR] + "…" * (len(self.text) > _CHARACTERS_IN_REPR)
        return f"<Result: {counts}: {start!r}>"

    def _repr_html_(self) -> str:
        from lexrank.library.display import result_html

        return result_html(self.text, self.sentences, self.notes)

    def __getstate__(self) -> dict[str, Any]:
        """The internal classes are pickled apart, so that any later release can load the fields."""
        kept = getattr(self, "_kept", None)
        return vars(self) | {"_kept": pickle.dumps(kept) if isinstance(kept, Ranked) else kept}

    def __setstate__(self, state: dict[str, Any]) -> None:
        for name, value in state.items():
            object.__setattr__(self, name, value)

    def _ranked(self) -> Ranked:
        kept = getattr(self, "_kept", None)
        if isinstance(kept, bytes):
            with suppress(ImportError, AttributeError):  # The other release had other classes.
                kept = pickle.loads(kept)
        if not isinstance(kept, Ranked):
            raise InputError(
                "This Result has only its fields, as it was built from them or saved by another "
                "release. For the cosines, the graph or the plot, call summarize again."
            )
        return kept


def result_of(analysis: Analysis) -> Result:
    corpus = analysis.corpus
    result = Result(
        analysis.text,
        scored_sentences(analysis),
        corpus.language,
        None if corpus.is_matrix else corpus.vectors.idf_source,
        tuple(texts_of(analysis.notes())),
        analysis.genre,
    )
    object.__setattr__(result, "_kept", Ranked.of(analysis))
    return result
