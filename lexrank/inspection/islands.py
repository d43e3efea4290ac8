"""Why a document that nothing else resembles can still enter the summary."""

import numpy as np
from numpy.typing import NDArray

from lexrank.pipeline import Analysis
from lexrank.ranking.scores import Scores
from lexrank.settings import METHODS

#: With fewer documents none is the odd one out, and among more an island is nothing remarkable.
_DOCUMENTS = range(3, 13)
#: The note takes a summary by every method, which must not slow a slider down.
_MOST_SENTENCES = 1_000


def explain_island(analysis: Analysis) -> str | None:
    """A note, if just one document has no edge to any other and the method decides its fate."""
    corpus, method = analysis.corpus, analysis.settings.method
    if not corpus.vectors or not analysis.scores.jump.is_uniform or len(corpus) > _MOST_SENTENCES:
        return None
    if (island := _only_island(analysis.scores)) is None:
        return None
    inside = corpus.document_of == island
    by_method = {name: analysis.but(method=name) for name in METHODS}
    chosen = {name: _chosen_among(inside, outcome) for name, outcome in by_method.items()}
    admitting = "lexrank" if method == "degree" else method
    if chosen["degree"] or not chosen[admitting]:
        return None

    degrees = analysis.scores.degrees
    alone = " alone" if sum(not picks for picks in chosen.values()) == 1 else ""
    return (
        f"{corpus.names[island]} is an island: it has no edge to any other document. "
        f"{_why_chosen(by_method[admitting], chosen[admitting][0])} "
        f"Degree{alone} keeps it out: its best degree is {degrees[inside].max()}, "
        f"against {degrees[~inside].max()} elsewhere."
    )


def _only_island(scores: Scores) -> int | None:
    document_of = scores.corpus.document_of
    documents = np.unique(document_of).tolist()
    if len(documents) not in _DOCUMENTS:
        return None

    def is_island(document: int) -> bool:
        inside = document_of == document
        return not scores.graph.multiply(inside.astype(float))[~inside].any()

    islands = list(filter(is_island, documents))
    return islands[0] if len(islands) == 1 else None


def _chosen_among(inside: NDArray[np.bool_], analysis: Analysis) -> list[int]:
    return [index for index in analysis.selection.picked if inside[index]]


def _why_chosen(analysis: Analysis, index: int) -> str:
    method = analysis.settings.method
    picks = f"{METHODS[method]} still picks {analysis.corpus.sentences[index].id}"
    if method == "centroid":
        return f"{picks}: heavy words count, even if no other document uses them."
    scores = analysis.scores.of(method)
    helped = any(f.name == "Position" and f.weight * f.values[index] for f in analysis.features)
    return (
        f"{picks}: an island keeps the score that it starts with, here "
        f"{scores[index] / scores.mean():.2f} × the average{', and Position adds to it' * helped}."
    )
