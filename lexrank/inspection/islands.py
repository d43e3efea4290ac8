"""Why a document that nothing else resembles can still enter the summary."""

import numpy as np

from lexrank.pipeline import Analysis
from lexrank.ranking.scores import Scores

#: Each document takes a pass over the graph, and among many an island is nothing remarkable.
_DOCUMENTS = range(3, 13)


def explain_island(analysis: Analysis) -> str | None:
    """A few computed sentences, if exactly one document has no edge to any other."""
    corpus, method = analysis.corpus, analysis.settings.method
    island = _only_island(analysis.scores)
    if island is None or not corpus.vectors or not analysis.scores.jump.is_uniform:
        return None
    inside = corpus.document_of == island
    opening = f"{corpus.names[island]} has no edge to any other document"
    chosen = [index for index in analysis.selection.picked if inside[index]]
    if not chosen:
        most = analysis.scores.of("degree")[inside].max()
        kept_out = f"{opening}. Its best degree is {most:g}, so Degree keeps it out."
        return kept_out if method == "degree" else None

    index = chosen[0]
    told = f"{opening}, yet {corpus.sentences[index].id} is chosen. "
    if method == "centroid":
        return told + "Centroid adds up heavy words, whether or not another sentence uses them."
    if method != "degree":
        scores = analysis.scores.of(method)
        told += f"The walk leaves an island its share: {scores[index] / scores.mean():.2f} × the "
        told += "average. "
    terms = [f"{f.name} {f.weight * f.values[index]:.2f}" for f in analysis.features]
    told += f"Its score is {' + '.join(terms)}."
    if not inside[list(analysis.but(method="degree").selection.picked)].any():
        told += f" Its degree is only {analysis.scores.of('degree')[index]:g}, so Degree omits it."
    return told


def _only_island(scores: Scores) -> int | None:
    document_of = scores.corpus.document_of
    documents = np.unique(document_of).tolist()
    if len(documents) not in _DOCUMENTS:
        return None
    islands = [
        document
        for document in documents
        for inside in [document_of == document]
        if not scores.graph.multiply(inside.astype(float))[~inside].any()
    ]
    return islands[0] if len(islands) == 1 else None
