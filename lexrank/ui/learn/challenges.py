"""The sandbox's challenges. One that is met is explained by the student's own graph."""

import numpy as np

from lexrank.arrays import Floats
from lexrank.ranking.scores import Scores, ranks
from lexrank.ui.learn.digits import digits_to_rank
from lexrank.ui.learn.sandbox_graph import NAMES, THRESHOLD, SandboxGraph
from lexrank.ui.learn.scales import AVERAGE, times_average
from lexrank.ui.learn.wording import winners
from lexrank.ui.learn.worked_sums import votes_of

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
    sums = _sums(scores, by_lexrank, by_degree)
    return f"{NAMES[by_degree]} has more edges than {NAMES[by_lexrank]}. {sums}"


def _on_isolated(scores: Scores) -> str:
    edges, rank = scores.degrees - 1, ranks(scores.of("lexrank"))
    isolated, linked = np.flatnonzero(edges == 0), np.flatnonzero(edges >= 2)
    if not len(isolated) or not len(linked) or rank[isolated[0]] >= rank[linked].max():
        return ""
    return _sums(scores, isolated[0], linked[rank[linked].argmax()])


def _on_tie(scores: Scores) -> str:
    degrees = scores.degrees
    if len(winners(scores.of("lexrank"))) < max(len(degrees), _FEWEST_TO_TIE) or degrees.min() < 2:
        return ""
    return f"Neighbours have equal degrees, so each gets back what it gives. {_sums(scores, 0)}"


def _on_words(sandbox: SandboxGraph, cosines: Floats, scores: Scores) -> str:
    first, *tied = winners(scores.of("lexrank"))
    by_words = np.array_equal(sandbox.linked[first], cosines[first] > THRESHOLD)
    if tied or len(cosines) == 1 or not by_words or not sandbox.is_new(first):
        return ""
    return f"Its words give all its edges. {_sums(scores, first)}"


def _sums(scores: Scores, *nodes: int) -> str:
    """Equation 8 for each node. It is multiplied by N, so that the jump brings d and not d/N."""
    values, damping = times_average(scores.of("lexrank")), scores.damping
    digits = digits_to_rank(values, AVERAGE.digits, nodes)

    def worked(node: int) -> str:
        voters, result = np.flatnonzero(scores.links("lexrank", node)), f"{values[node]:.{digits}f}"
        shares = [(values[voter], scores.degrees[voter]) for voter in voters]
        votes = votes_of(1 - damping, damping, shares, result, digits)
        named = (f"{NAMES[voter]}\u00a0{vote}" for voter, vote in zip(voters, votes, strict=True))
        total = f"{1 - damping:.2f} from the jump + {damping:g} × ({' + '.join(named)})"
        return f"{NAMES[node]} gets {total} = {result} {AVERAGE.phrase}."

    return " ".join(map(worked, nodes))
