"""The parts behind the summary, Find and the explanations."""

from dataclasses import asdict

from lexrank.inspection import explain
from lexrank.inspection.echoes import echoes_of
from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.focus.jump import jump_for
from lexrank.ranking.focus.search import find
from lexrank.settings import LONGEST_QUERY, Settings
from lexrank.summary.sources import date_of, place_of, source_of
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.view import index_in
from lexrank.ui.live.wire import Json, Parts, pack

_MOST_VOTES = 100
_MOST_ECHOES = 30


def summary_parts(answers: Answers, view: Json) -> Parts:
    key, corpus = answers.prepared.key, answers.prepared.corpus
    parts: Parts = {"sources": (key, lambda: _sources(corpus))}
    if isinstance(typed := view.get("find"), str) and typed.strip():
        parts["matches"] = fingerprint(key, typed), lambda: _matches(corpus, typed)
    first, second = (index_in(view.get(name), len(corpus)) for name in ("selected", "other"))
    if first is not None:
        state = fingerprint(answers.key, answers.here, first)
        parts["sentence"] = state, lambda: _sentence(answers.analysis, first)
    if first is not None and second is not None:
        parts["pair"] = fingerprint(key, first, second), lambda: _pair(answers, first, second)
    return parts


def _sources(corpus: Corpus) -> Json:
    documents = sorted(set(corpus.document_of.tolist()))
    titles = {document: source_of(corpus, document) for document in documents}
    return {
        "titles": {at: title for at, title in titles.items() if title != corpus.names[at]},
        "dates": {at: date for at in documents if (date := date_of(corpus, at))},
        "places": {at: place for at in range(len(corpus)) if (place := place_of(corpus, at))},
    }


def _pair(answers: Answers, first: int, second: int) -> Json:
    told = explain.explain_cosine(answers.prepared.corpus, answers.settings, first, second)
    return {"first": first, "second": second} | asdict(told)


def _matches(corpus: Corpus, typed: str) -> Json:
    """The sentences with all the words. Failing that, those that match them as a question."""
    words = typed.strip()[:LONGEST_QUERY]
    named = [index for index, sentence in enumerate(corpus.sentences) if sentence.id == words]
    found, whole = named or find(corpus, words).tolist(), True
    if not found and (jump := jump_for(corpus, Settings(query=words))).matches:
        found, whole = jump.probabilities.nonzero()[0].tolist(), False
    return {"typed": typed, "sentences": pack(found, "Uint32"), "whole": whole}


def _sentence(analysis: Analysis, index: int) -> Json:
    method = "continuous" if analysis.settings.method == "continuous" else "lexrank"
    threshold = analysis.scores.threshold
    told: Json = {
        "index": index,
        "threshold": threshold,
        "damping": analysis.settings.damping,
        "echoes": asdict(echoes_of(analysis.corpus, index, threshold, _MOST_ECHOES)),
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
