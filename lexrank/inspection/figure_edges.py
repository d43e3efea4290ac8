"""The edges that Figures 2 and 3 draw: all of them, or as many as can be told apart.

They are chosen once for a corpus, so a threshold can only hide them. Lengths are in units of the
graph's width. The limits decide only how the figures look, and were set by eye.
"""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Mask
from lexrank.inspection.edges import Edges
from lexrank.inspection.profile import Profile
from lexrank.inspection.view_data import ViewData
from lexrank.ranking.pairs import THRESHOLDS

#: Figure 3's first graph has edges of up to this length in all. More would merge into a patch.
_MOST_LENGTH = 220
#: This share of that length goes to the strongest edges, so a high threshold shows all of its own.
_STRONGEST_SHARE = 0.2
#: The edges that only a lower threshold shows may be this many times as long again.
_WEAKER_FACTOR = 2
#: A shorter edge counts as this long, which bounds the number of edges.
_SHORTEST = 0.02

#: Figure 2's edges may cover this share of its area.
_MOST_AREA = 0.2
#: An edge whose cosine is 1 has this width, divided by the square root of the number of sentences.
_WIDTH_SCALE = 0.107
#: Under the first width a legend could not be read, and over the second an edge looks like a bar.
_WIDTH_RANGE = (0.0095, 0.029)
#: If the strongest edge is weaker than the second cosine, all are widened until it looks that
#: strong. They are widened no further than they would be for the first.
_WEAK, _STRONG = 0.1, 0.55
#: The legend shows those of these cosines that are near the range of the edges drawn.
_LEGEND = (0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1.0)
#: A thinner line could not be seen in the legend.
_THINNEST_IN_LEGEND = 0.0009


@dataclass(frozen=True, eq=False)
class WeightedGraph:
    edges: Edges
    #: An edge's width is its cosine times this.
    full_width: float
    #: Whether every pair with a cosine above 0 has its edge.
    complete: bool
    #: If the edges are a sample, the threshold that they are above. Otherwise they are the
    #: strongest.
    sampled_above: float | None

    @property
    def legend(self) -> list[float]:
        """From the last value under the weakest edge to the first value over the strongest."""
        if not len(self.edges):
            return []
        first = np.searchsorted(_LEGEND, self.edges.cosine.min(), side="right") - 1
        last = np.searchsorted(_LEGEND, self.edges.cosine.max())
        near = _LEGEND[max(first, 0) : last + 1]
        return [cosine for cosine in near if cosine * self.full_width >= _THINNEST_IN_LEGEND]


def weighted_graph(view_data: ViewData, profile: Profile, threshold: float) -> WeightedGraph:
    """Figure 2: the strongest edges that fit.

    In a long text those would join only a few near-duplicates. It gets a sample of the edges above
    the threshold instead.
    """
    edges, sentences = view_data.edges, len(view_data.places)
    full_width = _full_width(view_data)
    areas = _lengths(view_data) * edges.cosine * full_width
    fitting = areas.cumsum() <= _MOST_AREA
    if fitting.all() or 2 * fitting.sum() >= sentences:
        complete = bool(fitting.all()) and not profile.min_threshold
        return WeightedGraph(_only(edges, fitting), full_width, complete, None)
    weights, above = _weights(edges, profile), edges.cosine > threshold
    rate = _rate(_MOST_AREA, (weights * areas)[above])
    return WeightedGraph(_sample(edges, above * weights * rate), full_width, False, threshold)


def threshold_edges(view_data: ViewData, profile: Profile, threshold: float) -> Edges:
    """Figure 3, whose first graph starts at the given threshold.

    Most edges above it have the same chance of being drawn. So a graph with more edges also looks
    fuller, even if it shows only a sample.
    """
    edges, weights = view_data.edges, _weights(view_data.edges, profile)
    lengths, above = weights * _lengths(view_data), edges.cosine > threshold
    strongest = lengths.cumsum() <= _STRONGEST_SHARE * _MOST_LENGTH
    rate = _rate(_MOST_LENGTH - lengths[strongest].sum(), lengths[above & ~strongest])
    weaker_rate = min(rate, _rate(_WEAKER_FACTOR * _MOST_LENGTH, lengths[~above]))
    return _sample(edges, weights * np.select([strongest, above], [1, rate], weaker_rate))


def _full_width(view_data: ViewData) -> float:
    """Edges are made thinner, as far as they can be, before any is left out."""
    cosines = view_data.edges.cosine
    width = float(np.clip(_WIDTH_SCALE / np.sqrt(len(view_data.places)), *_WIDTH_RANGE))
    width *= max(1, _STRONG / float(cosines.max(initial=_WEAK)))
    # The allowance is a little under the limit, so that rounding cannot cost the last edge.
    width *= _rate(0.99 * _MOST_AREA, _lengths(view_data) * cosines * width)
    return max(width, _WIDTH_RANGE[0])


def _lengths(view_data: ViewData) -> Floats:
    edges, places = view_data.edges, view_data.places
    return np.linalg.norm(places[edges.first] - places[edges.second], axis=1).clip(_SHORTEST)


def _weights(edges: Edges, profile: Profile) -> Floats:
    """How many edges each stands for. It is above 1 where the view data holds only a sample."""
    step = np.searchsorted(THRESHOLDS, edges.cosine) - 1
    return -np.diff(profile.edges)[step] / np.bincount(step)[step]


def _rate(allowed: float, costs: Floats) -> float:
    """The share of the costs, up to 1, that is within what is allowed."""
    return allowed / max(allowed, float(costs.sum()))


def _sample(edges: Edges, chances: Floats) -> Edges:
    return _only(edges, np.random.default_rng(0).random(len(edges)) < chances)


def _only(edges: Edges, kept: Mask) -> Edges:
    return Edges(edges.first[kept], edges.second[kept], edges.cosine[kept])
