"""The similarity graph as a networkx graph."""

from collections.abc import Sequence
from dataclasses import asdict

import networkx as nx
import numpy as np

from lexrank.export.scored_sentences import ScoredSentence
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings


def network_of(
    rows: Sequence[ScoredSentence], corpus: Corpus, settings: Settings, cosine_as: str
) -> nx.Graph:
    """A node for each id, and an edge for each pair above the threshold, without self-links.

    A node has the fields of its row that are not None. ``cosine_as`` names the edges' attribute.
    """
    threshold = max(settings.threshold, corpus.pairs.min_threshold)
    graph = nx.Graph(threshold=threshold, damping=settings.damping)
    for row in rows:
        values = {key: value for key, value in asdict(row).items() if value is not None}
        graph.add_node(values.pop("id"), **values)
    for index, row in enumerate(rows):
        cosines = corpus.cosines(index)
        later = index + 1 + np.flatnonzero(cosines[index + 1 :] > threshold)
        for other in later.tolist():
            graph.add_edge(row.id, rows[other].id, **{cosine_as: float(cosines[other])})
    return graph
