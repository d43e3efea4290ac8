"""The sandbox's challenges. One that is met is explained by the student's own graph."""

import numpy as np

from lexrank.arrays import Floats
from lexrank.ranking.scores import Scores, ranks
from lexrank.ui.learn.sandbox_graph import NAMES, THRESHOLD, SandboxGraph
from lexrank.ui.learn.wording import listed, times_average, winners

_FEWEST_TO_TIE = 4


def challenges_of(sandbox: SandboxGraph, cosines: Floats, scores: Scores) -> dict[str, str]:
    """Each challenge, with the reason that it is met or else an empty string."""
    return {
        "Make degree and LexRank disagree on the winner.": _on_disagreement(scores),
        "Make a sentence with no edges outrank one with two.": _on_isolated(scores),
        "Make four or more all tie, each with an edge.": _on_tie(scores),
        "Write a sentence that wins by its words alone.": _on_words(sandbox, cosines, scores),
    }


def disagree(scores: Scores) -> bool:
    return set(winners(scores.of("degree"))).isdisjoint(winners(scores.of("lexrank")))


def _on_disagreement(scores: Scores) -> str:
    if not disagree(scores):
        return ""
    by_lexrank, by_degree = (winners(scores.of(method))[0] for method in ("lexrank", "degree"))
    return f"{_votes_for(scores, by_lexrank)} With more edges, {_votes_for(scores, by_degree)}"


def _on_isolated(scores: Scores) -> str:
    edges, rank = scores.degrees - 1, ranks(scores.of("lexrank"))
    isolated, linked = np.flatnonzero(edges == 0), np.flatnonzero(edges >= 2)
    if not len(isolated) or not len(linked) or rank[isolated[0]] >= rank[linked].max():
        return ""
    return f"{_votes_for(scores, isolated[0])} {_votes_for(scores, linked[rank[linked].argmax()])}"


def _on_tie(scores: Scores) -> str:
    degrees = scores.degrees
    if len(winners(scores.of("lexrank"))) < max(len(degrees), _FEWEST_TO_TIE) or degrees.min() < 2:
        return ""
    return (
        f"Neighbours have equal degrees, so each gets back what it gives. {_votes_for(scores, 0)}"
    )


def _on_words(sandbox: SandboxGraph, cosines: Floats, scores: Scores) -> str:
    first, *tied = winners(scores.of("lexrank"))
    by_words = np.array_equal(sandbox.linked[first], cosines[first] > THRESHOLD)
    if tied or len(cosines) == 1 or not by_words or not sandbox.is_new(first):
        return ""
    return f"Its words give all its edges. {_votes_for(scores, first)}"


def _votes_for(scores: Scores, node: int) -> str:
    """A node's shares and its score: “F keeps 1/3 and gets 1/2 of E and G: 1.26.”"""
    degrees, score = scores.degrees, times_average(scores.of("lexrank"))[node]
    voters = [voter for voter in np.flatnonzero(scores.links("lexrank", node)) if voter != node]
    if not voters:
        return f"{NAMES[node]} gives nothing away: {score:.2f}."
    shares = [
        f"1/{degree} of {listed([NAMES[voter] for voter in voters if degrees[voter] == degree])}"
        for degree in np.unique(degrees[voters])
    ]
    return f"{NAMES[node]} keeps 1/{degrees[node]} and gets {', '.join(shares)}: {score:.2f}."
