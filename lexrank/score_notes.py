"""Notes on scores that a reader would not expect, such as scores that all tie."""

from lexrank.methods import METHODS
from lexrank.notes import Note, NoteKind, notes_of
from lexrank.ranking.scores import Scores


def score_notes(scores: Scores, name: str, has_focus: bool) -> tuple[Note, ...]:
    """``name`` is the method in use. A jump that is not uniform comes from a focus or a fit."""
    method, several = METHODS[name], len(scores.corpus) > 1
    steered = method.uses_damping and not scores.jumps_uniformly
    outcome = "the scores are the jump's alone" if steered else "all sentences tie"
    notes = []
    if not method.uses_damping and not scores.jumps_uniformly:
        notes.append(
            f"{method.title} has no walker, so its scores stay as they are. The "
            f"{'focus' if has_focus else 'fit'} is added to them to pick the summary, and does "
            "not spread to related sentences."
        )
    if several and method.uses_threshold and not scores.edges:
        notes.append(
            f"No cosine is above the threshold {scores.threshold:g}, "
            f"so the graph has no edges and {outcome}."
        )
    if "centroid_threshold" in method.parameters and not scores.of(name).any():
        notes.append("No word is above the centroid threshold, so all sentences tie.")
    if method.uses_damping:
        if several and scores.damping == 0:
            notes.append(f"At damping 0 the walk only jumps, so {outcome}.")
        if steered and scores.damping == 1:
            notes.append("At damping 1 the walker never jumps, so only its start is steered.")
        if not (walk := scores.walk(name)).converged:
            notes.append(
                f"The power method stopped at its cap of {walk.iterations:,} iterations with "
                f"a residual of {walk.residual:.1e}. A lower damping converges sooner."
            )
    return notes_of(NoteKind.SCORES, notes)
