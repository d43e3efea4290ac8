"""How well the graph holds together at a threshold."""

from dataclasses import dataclass

from lexrank.ranking.graph import has_fallen_apart
from lexrank.ranking.scores import Scores


@dataclass(frozen=True)
class Connectivity:
    sentences: int
    #: Self-links are not counted.
    edges: int
    #: The number of sentences that have no edge.
    isolated: int
    components: int
    #: The number of sentences in the largest component.
    largest: int

    @property
    def has_fallen_apart(self) -> bool:
        return has_fallen_apart(self.largest, self.sentences)


def connectivity_of(scores: Scores) -> Connectivity:
    sizes = scores.graph.component_sizes()
    isolated = int((sizes == 1).sum())
    return Connectivity(len(scores.corpus), scores.edges, isolated, len(sizes), int(sizes.max()))
