"""The weighted graph of the paper's Figure 2, with as many edges as can be told apart."""

from dataclasses import dataclass

import numpy as np

from lexrank.inspection.edges import Edges
from lexrank.inspection.view_data import ViewData
from lexrank.ranking.corpus import Corpus

#: Widths are in pixels, for a graph that is this many pixels across.
USUAL_SIZE = 420
#: The width of an edge whose cosine is 1 is this, divided by the square root of the number of
#: sentences, so that it shrinks with the distance between the nodes.
_WIDTH_SCALE = 45
#: Under the first width a legend could not be read, and over the second an edge looks like a bar.
_WIDTH_RANGE = (4, 12)
#: The share of the picture that the edges may cover. With more, they merge into a grey patch.
_MOST_COVERED = 0.2
#: However short and thin they are, no more edges than this are drawn.
_MOST_EDGES = 3_000
#: The legend shows those of these cosines that are near the range of the edges drawn.
_LEGEND = (0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1.0)


@dataclass(frozen=True, eq=False)
class WeightedGraph:
    #: The strongest of the view data's edges.
    edges: Edges
    #: An edge's width is its cosine times this.
    full_width: float
    #: The cosines whose widths the legend shows.
    legend: list[float]
    #: Whether every pair with a cosine above 0 has its edge.
    complete: bool


def weighted_graph(corpus: Corpus, view_data: ViewData) -> WeightedGraph:
    edges, places = view_data.edges, view_data.places
    full_width = float(np.clip(_WIDTH_SCALE / np.sqrt(len(corpus)), *_WIDTH_RANGE))
    lengths = np.linalg.norm(places[edges.first] - places[edges.second], axis=1)
    covered = np.cumsum(lengths * edges.cosine * full_width / USUAL_SIZE)
    count = min(int(np.searchsorted(covered, _MOST_COVERED)), _MOST_EDGES)
    drawn = Edges(edges.first[:count], edges.second[:count], edges.cosine[:count])
    complete = count == len(edges) and not corpus.pairs.min_threshold
    return WeightedGraph(drawn, full_width, _legend(drawn), complete)


def _legend(edges: Edges) -> list[float]:
    """From the last value under the weakest edge to the first value over the strongest."""
    if not len(edges):
        return []
    first = np.searchsorted(_LEGEND, edges.cosine.min(), side="right") - 1
    last = np.searchsorted(_LEGEND, edges.cosine.max())
    return list(_LEGEND[max(first, 0) : last + 1])
