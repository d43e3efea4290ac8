"""The numbers behind each step's picture, and the observation that is computed from them."""

from collections.abc import Callable
from itertools import islice

import numpy as np

from lexrank.inspection.explain import words_of
from lexrank.inspection.walker import wander
from lexrank.pipeline import Analysis
from lexrank.ranking.cosine import Floats, Indices
from lexrank.ranking.lexrank import random_walk
from lexrank.ranking.power_method import iterates
from lexrank.ranking.scores import best_first, ranks, relative
from lexrank.reading.document import Collection
from lexrank.settings import METHODS
from lexrank.ui.app.cache import Prepared, prepare
from lexrank.ui.app.plain import counted
from lexrank.ui.app.samples import off_topic_document, printed_rows
from lexrank.ui.live.wire import Json, pack

_ROWS = 12
_MOST_FRAMES = 100
_WALKER_STEPS = 20_000


def picture(
    step: int, collection: Collection, prepared: Prepared, analysis: Analysis, view: Json
) -> Json:
    """What step ``step`` draws beyond the shared panels. ``observation`` is always there."""
    builders: list[Callable[[], Json]] = [
        lambda: _words(analysis, view.get("selected")),
        lambda: _cosines(prepared),
        lambda: _thresholds(analysis),
        lambda: _walk(prepared, analysis),
        lambda: _damping(prepared, analysis),
        lambda: _variants(collection, analysis, bool(view.get("offTopic"))),
        lambda: _summary(analysis),
        lambda: _tables(analysis),
    ]
    shown = builders[step - 1]()
    if ("rows" in shown or "columns" in shown) and len(analysis.corpus) > _ROWS:
        shown["aside"] = f"The top {_ROWS} sentences are listed."
    return {"step": step, **shown}


def _top(scores: Floats) -> Indices:
    """The sentences that get a row, in reading order so that rows stay put during a drag."""
    return np.sort(best_first(scores)[:_ROWS])


def _leaders(analysis: Analysis, scores: Floats) -> str:
    first = np.flatnonzero(ranks(scores) == 1)
    if len(first) == len(scores) > 1:
        return "all tie"
    ids = [analysis.corpus.sentences[index].id for index in first[:3]]
    if len(first) > 3:
        return f"{len(first):,} sentences share the lead"
    return f"{ids[0]} leads" if len(ids) == 1 else f"{', '.join(ids[:-1])} and {ids[-1]} lead"


def _words(analysis: Analysis, selected: object) -> Json:
    index = selected if isinstance(selected, int) and 0 <= selected < len(analysis.corpus) else 0
    words = words_of(analysis.corpus, analysis.settings, index)
    observation = "This sentence has no words that count."
    if words:
        (first, high), (last, low) = ((w.written, w.tf * w.idf) for w in (words[0], words[-1]))
        observation = f"“{first}” weighs most here ({high:.2f}) and “{last}” least ({low:.2f})."
    rows = [{"word": word.written, "tf": word.tf, "idf": word.idf} for word in words]
    return {"index": index, "words": rows, "observation": observation}


def _cosines(prepared: Prepared) -> Json:
    corpus, anchors = prepared.corpus, prepared.layout.anchors
    cosines = np.triu(corpus.similarities.block(anchors, anchors), 1)
    if not cosines.any():
        return {"observation": "No two sentences here have a cosine above 0."}
    pair = anchors[list(np.unravel_index(cosines.argmax(), cosines.shape))]
    first, second = (corpus.sentences[index].id for index in pair)
    return {"observation": f"The closest pair drawn is {first} and {second}: {cosines.max():.2f}."}


def _thresholds(analysis: Analysis) -> Json:
    thresholds = [min(1.0, round(analysis.scores.threshold + gap, 2)) for gap in (0, 0.1, 0.2)]
    degrees = [analysis.but(threshold=threshold).scores.of("degree") for threshold in thresholds]
    rows = _top(degrees[0])
    told = (f"At {t:g}, {_leaders(analysis, d)}." for t, d in zip(thresholds, degrees, strict=True))
    return {
        "thresholds": thresholds,
        "rows": rows.tolist(),
        "degrees": [column[rows].tolist() for column in degrees],
        "sizes": [pack(relative(column), "Float32") for column in degrees],
        "observation": " ".join(told),
    }


def _walk(prepared: Prepared, analysis: Analysis) -> Json:
    corpus, scores, anchors = analysis.corpus, analysis.scores, prepared.layout.anchors
    step, final = random_walk(scores.graph, scores.damping), scores.walk("lexrank")
    history = list(islice(iterates(step, len(corpus)), _MOST_FRAMES))
    frames = [np.full(len(corpus), 1 / len(corpus)), *(iterate.scores for iterate in history)]
    outcome = "converges after" if final.converged else "has not converged after"
    return {
        "nodes": anchors.tolist(),
        "rows": anchors[_top(final.scores[anchors])].tolist(),
        "frames": [pack(frame[anchors], "Float32") for frame in frames],
        "residuals": [iterate.residual for iterate in history],
        "final": pack(final.scores, "Float32"),
        "path": pack(wander(scores, _WALKER_STEPS), "Int32"),
        "observation": f"The power method {outcome} {counted(final.iterations, 'iteration')}, "
        f"and {_leaders(analysis, final.scores)}.",
    }


def _damping(prepared: Prepared, analysis: Analysis) -> Json:
    scores, degrees = analysis.scores.of("lexrank"), analysis.scores.of("degree")
    shares, rows = degrees / degrees.sum(), _top(degrees)
    components = prepared.profile.components[round(analysis.scores.threshold * 100)]
    observation = (
        f"At damping {analysis.settings.damping:g}, {_leaders(analysis, scores)}; scores differ "
        f"from the shares of degree by up to {np.abs(scores - shares).max():.3f}."
    )
    if components > 1:
        observation += f" This graph is in {components:,} pieces; a lower threshold may connect it."
    return {
        "rows": rows.tolist(),
        "scores": scores[rows].tolist(),
        "shares": shares[rows].tolist(),
        "observation": observation,
    }


def _variants(collection: Collection, analysis: Analysis, off_topic: bool) -> Json:
    stray = off_topic_document()
    documents = tuple(document for document in collection.documents if document.text != stray.text)
    documents = (*documents, stray) if off_topic or not documents else documents
    settings = analysis.settings.but(language=analysis.corpus.language)
    analysis = prepare(Collection(documents), settings).analyze(settings)
    corpus, columns, climbs = analysis.corpus, {}, []
    is_stray = off_topic & (corpus.document_of == len(documents) - 1)
    for method in ("lexrank", "continuous", "centroid"):
        scores = relative(analysis.scores.of(method))
        columns[method] = [
            {
                "id": sentence.id,
                "text": sentence.text,
                "score": scores[i],
                "stray": bool(is_stray[i]),
            }
            for i in best_first(scores)[:_ROWS]
            for sentence in [corpus.sentences[i]]
        ]
        told = ranks(scores)[is_stray].min() if off_topic else _leaders(analysis, scores)
        climbs.append(f"{told} under {METHODS[method]}")
    opening = f"Of {len(corpus):,} sentences, the best off-topic one ranks " if off_topic else ""
    return {"columns": columns, "observation": opening + ", ".join(climbs) + "."}


def _summary(analysis: Analysis) -> Json:
    rows = best_first(analysis.combined)[:_ROWS]
    picked = analysis.selection.picked
    opening = int((analysis.corpus.number[list(picked)] == 0).sum())
    return {
        "rows": rows.tolist(),
        "features": [
            {"name": feature.name, "values": (feature.weight * feature.values[rows]).tolist()}
            for feature in analysis.features
        ],
        "observation": f"Chosen sentences that open a document: {opening} of {len(picked)}.",
    }


def _tables(analysis: Analysis) -> Json:
    columns = [analysis.but(threshold=threshold).scores for threshold in (0.1, 0.2, 0.3)]
    degrees = np.column_stack([scores.of("degree") for scores in columns])
    lexranks = np.column_stack([relative(scores.of("lexrank")) for scores in columns])
    table1, table2 = (
        np.array([row[name] for row in printed_rows()]) for name in ("table1", "table2")
    )
    return {
        "tables": [
            {
                "title": "Table 1: degree",
                "digits": 0,
                "printed": table1.tolist(),
                "now": degrees.tolist(),
            },
            {
                "title": "Table 2: LexRank",
                "digits": 4,
                "printed": table2.tolist(),
                "now": lexranks.tolist(),
            },
        ],
        "observation": f"Table 1: {(degrees == table1).sum()} of {table1.size} values are equal. "
        f"Table 2: the largest difference is {np.abs(lexranks - table2).max():.4f}.",
    }
