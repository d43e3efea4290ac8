"""What the browser is told about a corpus and its scores (typed in assets/web/types.js)."""

import math
from dataclasses import asdict

import numpy as np

from lexrank.export.picture import DOCUMENT_COLOURS
from lexrank.inspection import explain
from lexrank.inspection.layout import drawn_sentences
from lexrank.inspection.profile import suggest_threshold
from lexrank.inspection.sweep import rouge_for, sweep
from lexrank.pipeline import Analysis
from lexrank.ranking.centroid import centroid, cluster_weights
from lexrank.ranking.cosine import Indices
from lexrank.ranking.scores import relative
from lexrank.reading.document import Collection
from lexrank.settings import METHODS
from lexrank.summary.selection import Reason
from lexrank.ui.app.cache import Prepared, fingerprint
from lexrank.ui.live.bridge import Parts
from lexrank.ui.live.wire import Json, levels, pack, tile

_MOST_CENTROID_WORDS = 80
_MOST_VOTES = 100


def shared_parts(
    collection: Collection, prepared: Prepared, analysis: Analysis, view: Json
) -> Parts:
    """The parts behind the panels that Explore and Learn have in common."""
    corpus, size = prepared.corpus, len(prepared.corpus)
    state = fingerprint(prepared.key, analysis.settings, collection.references)
    selected, other = _index(view.get("selected"), size), _index(view.get("other"), size)
    drawn = drawn_sentences(analysis, prepared.layout, selected)
    parts: Parts = {
        "scene": (prepared.key, lambda: _scene(collection, prepared)),
        "graph": (fingerprint(prepared.key, drawn.tolist()), lambda: _graph(prepared, drawn)),
        "result": (state, lambda: _result(collection, analysis)),
    }
    if selected is not None:
        parts["row"] = (
            fingerprint(prepared.key, selected),
            lambda: {"index": selected, "levels": levels(corpus.cosines(selected))},
        )
        parts["sentence"] = fingerprint(state, selected), lambda: _sentence(analysis, selected)
    if selected is not None and other is not None:
        parts["pair"] = (
            fingerprint(prepared.key, selected, other),
            lambda: (
                {"first": selected, "second": other}
                | asdict(explain.explain_cosine(corpus, analysis.settings, selected, other))
            ),
        )
    if isinstance(zoom := view.get("zoom"), list) and len(zoom) == 3:
        top, left, span = (_index(value, size) or 0 for value in zoom)
        if span and max(top, left) + span <= size:
            parts["tile"] = fingerprint(prepared.key, zoom), lambda: tile(corpus, top, left, span)
    return parts


def tab_parts(collection: Collection, prepared: Prepared, analysis: Analysis, view: Json) -> Parts:
    """The parts behind Explore's open tab. Sweeps wait until the sliders are at rest."""
    settings, references = analysis.settings, collection.references
    if view.get("tab") == "methods":
        return {"methods": (fingerprint(prepared.key, settings), lambda: _methods(analysis))}
    if view.get("tab") != "tune" or not view.get("resting"):
        return {}
    return {
        f"{name}Sweep": (
            fingerprint(prepared.key, settings.but(**{name: 0}), references),
            lambda name=name: _sweep(analysis, name, references),  # type: ignore[misc]
        )
        for name in ("threshold", "damping")
    }


def _index(value: object, size: int) -> int | None:
    return value if isinstance(value, int) and 0 <= value < size else None


def _scene(collection: Collection, prepared: Prepared) -> Json:
    corpus, vectors = prepared.corpus, prepared.corpus.vectors
    return {
        "material": collection.digest,
        "texts": [sentence.text for sentence in corpus.sentences],
        "document": pack(corpus.document_of, "Int32"),
        "number": pack(corpus.number, "Int32"),
        "names": corpus.names,
        "colours": DOCUMENT_COLOURS,
        "methods": METHODS,
        "reasons": [reason.label for reason in Reason],
        "hasText": vectors is not None,
        "floor": corpus.pairs.floor,
        "profile": {name: counts.tolist() for name, counts in asdict(prepared.profile).items()},
        "suggestion": suggest_threshold(prepared.profile),
        "overview": prepared.overview,
        "vocabulary": len(vectors.terms) if vectors else 0,
        "heaviestWord": math.ceil(cluster_weights(vectors).max(initial=1)) if vectors else 1,
    }


def _graph(prepared: Prepared, drawn: Indices) -> Json:
    return {
        "nodes": pack(drawn, "Int32"),
        "places": pack(prepared.layout.place(prepared.corpus, drawn), "Float32"),
        "levels": levels(prepared.corpus.similarities.block(drawn, drawn)),
    }


def _result(collection: Collection, analysis: Analysis) -> Json:
    corpus, scores, settings = analysis.corpus, analysis.scores, analysis.settings
    shown = list(analysis.selection.shown)
    walk = scores.walk("continuous" if settings.method == "continuous" else "lexrank")
    rouge = rouge_for(analysis, collection.references)
    return {
        "method": settings.method,
        "threshold": scores.threshold,
        "damping": settings.damping,
        "selector": settings.selector,
        "features": [[feature.name, feature.weight] for feature in analysis.features],
        "scores": {m: pack(relative(scores.of(m)), "Float32") for m in analysis.methods},
        "degrees": pack(scores.of("degree"), "Int32"),
        "reasons": pack(analysis.selection.reasons, "Uint8"),
        "nearest": pack(analysis.selection.nearest, "Int32"),
        "summary": shown,
        "words": int(corpus.words[shown].sum()),
        "bytes": len(analysis.text.encode()),
        "iterations": walk.iterations,
        "residual": walk.residual,
        "centroid": _centroid_words(analysis),
        "rouge": rouge.recall(analysis.text) if rouge else None,
        "notes": analysis.notes(),
    }


def _centroid_words(analysis: Analysis) -> Json | None:
    if not (vectors := analysis.corpus.vectors):
        return None
    values = centroid(vectors, analysis.settings.centroid_threshold)
    inside = np.flatnonzero(values)
    heaviest = inside[np.argsort(-values[inside], kind="stable")[:_MOST_CENTROID_WORDS]]
    return {"count": len(inside), "words": [vectors.terms[column] for column in heaviest]}


def _sentence(analysis: Analysis, index: int) -> Json:
    method = "continuous" if analysis.settings.method == "continuous" else "lexrank"
    told: Json = {
        "index": index,
        "walk": asdict(explain.explain_walk(analysis, index, method, _MOST_VOTES)),
        "walkMethod": method,
        "features": [
            {"name": feature.name, "value": feature.values[index], "weight": feature.weight}
            for feature in analysis.features
        ],
        "combined": analysis.combined[index],
        "choice": explain.explain_choice(analysis, index),
    }
    if analysis.corpus.vectors:
        scores = analysis.scores.of("centroid")
        terms = [asdict(term) for term in explain.explain_centroid(analysis, index)]
        told["centroid"] = {"terms": terms, "score": scores[index], "best": scores.max()}
    return told


def _methods(analysis: Analysis) -> Json:
    return {method: analysis.but(method=method).selection.shown for method in analysis.methods}


def _sweep(analysis: Analysis, setting: str, references: tuple[str, ...]) -> Json:
    swept = sweep(analysis, setting, references)
    return {
        "values": swept.values,
        "leaders": [{"index": i, "ranks": swept.ranks[:, i].tolist()} for i in swept.leaders()],
        "ranges": [[low, high, sorted(chosen)] for low, high, chosen in swept.stable_ranges()],
        "rouge": swept.rouge,
    }
