"""Notes on scores that a reader would not expect, such as scores that all tie."""

from collections.abc import Sequence

import numpy as np

from lexrank.methods import METHODS
from lexrank.notes import Note, NoteKind, notes_of
from lexrank.ranking.graph import has_fallen_apart
from lexrank.ranking.scores import Scores, relative
from lexrank.summary.features import Feature

#: Without a threshold, scores seldom tie exactly. They nearly tie if the lowest is within this
#: share of the highest, times the damping, which draws all scores together as it falls.
_LEAST_SPREAD = 0.02


def score_notes(scores: Scores, features: Sequence[Feature], has_focus: bool) -> tuple[Note, ...]:
    """A jump that is not uniform comes from a focus, or else from a fit."""
    name = scores.settings.method
    method, several = METHODS[name], len(scores.corpus) > 1
    steered = method.uses_damping and not scores.jumps_uniformly
    cause = "focus" if has_focus else "fit"
    notes = []
    if not method.uses_damping and not scores.jumps_uniformly:
        notes.append(
            f"{method.title} does not use a random walk, so the {cause} does not change its "
            f"scores. The {cause} is added to them to pick the summary, and does not spread to "
            "related sentences."
        )
    if "centroid_threshold" in method.parameters and not scores.of(name).any():
        notes.append("No word is above the centroid threshold, so all sentences tie.")
    if method.uses_damping:
        if several and scores.damping == 0:
            notes.append(f"At damping 0 the walk only jumps, so {_outcome(steered)}.")
        if steered and scores.damping == 1:
            notes.append(
                f"At damping 1 the walker never jumps, so the {cause} only decides where it starts."
            )
        if not (walk := scores.walk(name)).converged:
            notes.append(
                f"The power method stopped at its cap of {walk.iterations:,} iterations with "
                f"a residual of {walk.residual:.1e}. A lower damping converges sooner."
            )
    weak = why_scores_are_weak(scores, name)
    centrality, *others = features
    deciding = " + ".join(feature.name for feature in others if feature.weight)
    if weak and deciding and not np.ptp(centrality.values):
        weak += f" So {deciding} alone ranks them for the summary."
    return (*notes_of(NoteKind.WEAK_SCORES, [weak]), *notes_of(NoteKind.SCORES, notes))


def why_scores_are_weak(scores: Scores, name: str) -> str:
    """Why a graph's scores tell the sentences apart badly or not at all. Empty if they do well."""
    method, size = METHODS[name], len(scores.corpus)
    if size == 1 or not (method.uses_threshold or method.uses_damping):
        return ""
    steered = method.uses_damping and not scores.jumps_uniformly
    if method.uses_threshold and not scores.edges:
        return (
            f"No cosine is above the threshold {scores.threshold:g}, "
            f"so the graph has no edges and {_outcome(steered)}."
        )
    # Where the jump decides, equal or unequal scores say nothing about the graph.
    if not (steered or (method.uses_damping and scores.damping == 0)):
        spread, subject = np.ptp(relative(scores.of(name))), f"All {size:,} {method.title} scores"
        if method.uses_threshold and not spread:
            return f"{subject} tie, because {_why_all_tie(scores)}."
        if not method.uses_threshold and spread < _LEAST_SPREAD * scores.damping:
            tie = "nearly tie" if spread else "tie"
            return f"{subject} {tie}, because the cosines of each sentence add up to much the same."
    return _on_falling_apart(scores) if method.uses_threshold else ""


def _outcome(steered: bool) -> str:
    return "the scores only show where the jumps land" if steered else "all sentences tie"


def _why_all_tie(scores: Scores) -> str:
    """LexRank ties exactly when each sentence has the same degree as all of its neighbours."""
    size, at = len(scores.corpus), f"at threshold {scores.threshold:g}"
    if scores.degrees.min() == size:
        return f"{at} every sentence is linked to every other"
    edges = f"{scores.edges:,} edge{'' if scores.edges == 1 else 's'}"
    return f"{at} the graph has {edges}, and no sentence has more than its neighbours have"


def _on_falling_apart(scores: Scores) -> str:
    """A graph that has fallen apart gets no note if it has as many edges as sentences.

    Its components are then separate subjects, and the scores within each still mean something.
    """
    size = len(scores.corpus)
    if scores.edges >= size:
        return ""
    sizes = scores.graph.component_sizes()
    if not has_fallen_apart(sizes.max(), size):
        return ""
    isolated = int(np.count_nonzero(sizes == 1))
    alone = f", and {isolated:,} of {size:,} sentences {'has' if isolated == 1 else 'have'} no edge"
    return (
        f"At threshold {scores.threshold:g} the graph has fallen apart into {len(sizes):,} pieces"
        f"{alone if isolated else ''}. A score then says how central a sentence is in its own "
        "piece, and not in the whole text."
    )
