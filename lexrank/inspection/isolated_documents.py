"""Why a document that nothing else resembles can still enter the summary."""

import numpy as np

from lexrank.arrays import Mask
from lexrank.memoize import once_per_corpus
from lexrank.methods import METHODS
from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import Scores
from lexrank.summary.features import POSITION

#: With fewer documents none is the odd one out, and among more that is nothing remarkable.
_DOCUMENTS = range(3, 13)
#: The note takes a summary by every method, which must not slow a slider down.
_MOST_SENTENCES = 1_000


def explain_isolated_document(analysis: Analysis) -> str | None:
    """A note, if just one document has no edge to any other and the method decides its fate."""
    corpus, method = analysis.corpus, analysis.settings.method
    if corpus.is_matrix or not analysis.scores.jumps_uniformly or len(corpus) > _MOST_SENTENCES:
        return None
    if (isolated := _only_isolated(analysis.scores)) is None:
        return None
    inside = corpus.document_of == isolated
    degrees = analysis.scores.degrees
    admitting = analysis.replace(method="lexrank") if method == "degree" else analysis
    admitted = _chosen_among(inside, admitting)
    if not admitted or degrees[inside].max() >= degrees[~inside].max():
        return None

    def keeps_it_out(name: str) -> bool:
        return not _chosen_among(inside, analysis.replace(method=name))

    if not keeps_it_out("degree"):
        return None
    others = METHODS.keys() - {"degree", admitting.settings.method}
    alone = "" if any(map(keeps_it_out, others)) else " alone"
    return (
        f"{corpus.names[isolated]} is isolated: it has no edge to any other document. "
        f"{_why_chosen(admitting, admitted[0])} "
        f"Degree{alone} keeps it out: its best degree is {degrees[inside].max()}, "
        f"against {degrees[~inside].max()} elsewhere."
    )


def _only_isolated(scores: Scores) -> int | None:
    closest = _highest_cosine_outside(scores.corpus)
    found = [document for document, cosine in closest.items() if cosine <= scores.threshold]
    return found[0] if len(found) == 1 else None


@once_per_corpus
def _highest_cosine_outside(corpus: Corpus) -> dict[int, float]:
    """For each document, the threshold from which it has no edge to any other."""
    documents, pairs = np.unique(corpus.document_of).tolist(), corpus.pairs
    if len(documents) not in _DOCUMENTS:
        return {}

    def highest(document: int) -> float:
        # Pairs are of groups of sentences with the same vector. Within a group the cosine is 1.
        inside = np.zeros(len(pairs.group_sizes), dtype=bool)
        inside[pairs.group_of[corpus.document_of == document]] = True
        if inside[pairs.group_of[corpus.document_of != document]].any():
            return 1
        across = inside[pairs.first] != inside[pairs.second]
        return min(float(pairs.cosine[across].max(initial=0)), 1)

    return {document: highest(document) for document in documents}


def _chosen_among(inside: Mask, analysis: Analysis) -> list[int]:
    return [index for index in analysis.selection.picked if inside[index]]


def _why_chosen(analysis: Analysis, index: int) -> str:
    method = analysis.settings.method
    picks = f"{METHODS[method].title} still picks {analysis.corpus.sentences[index].id}"
    if method == "centroid":
        return f"{picks}: heavy words count, even if no other document uses them."
    if not METHODS[method].uses_damping:
        return f"{picks}."
    scores = analysis.scores.of(method)
    helped = any(f.name == POSITION and f.weight * f.values[index] for f in analysis.features)
    return (
        f"{picks}: an isolated document keeps the score that it starts with, here "
        f"{scores[index] / scores.mean():.2f} × the average{', and Position adds to it' * helped}."
    )
