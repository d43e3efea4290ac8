"""The parts behind the summary, Find and the explanations."""

from dataclasses import asdict

from lexrank.citations import date_of, place_of, source_of
from lexrank.extensions.focus.focus import Focus, focus_for
from lexrank.extensions.focus.search import find
from lexrank.inspection import explain
from lexrank.inspection.near_duplicates import near_duplicates_of
from lexrank.inspection.pair import explain_meaning
from lexrank.inspection.points import by_date, points_of
from lexrank.inspection.reasons import next_best, why
from lexrank.methods import walk_shown_with
from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus
from lexrank.setting_rules import LONGEST_QUERY
from lexrank.settings import Settings
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.view import index_in
from lexrank.ui.live.wire import Json, Parts, pack

_MOST_VOTES = 100
_MOST_ECHOES = 30
_MOST_SIDE_BY_SIDE = 12


def summary_parts(answers: Answers, view: Json) -> Parts:
    key, corpus, settings = answers.prepared.key, answers.prepared.corpus, answers.settings
    parts: Parts = {"sources": (key, lambda: _sources(corpus))}
    if isinstance(typed := view.get("find"), str) and typed.strip():
        state = fingerprint(key, typed, settings.about)
        parts["matches"] = state, lambda: _matches(corpus, settings, typed)
    if view.get("tab") == "points":
        parts["points"] = fingerprint(key, settings.length_cutoff), lambda: _points(answers)
    first, second, replacing = (
        index_in(view.get(name), len(corpus)) for name in ("selected", "other", "replacing")
    )
    if first is not None:
        previewed = _previewed(answers, view)
        state = fingerprint(answers.key, answers.here, previewed, first)
        parts["sentence"] = state, lambda: _sentence(answers.analysis, previewed, first)
    if first is not None and second is not None:
        parts["pair"] = fingerprint(key, first, second), lambda: _pair(answers, first, second)
    if replacing is not None:
        parts["replacement"] = (
            fingerprint(answers.key, answers.here, replacing, view.get("replacements")),
            lambda: {"index": replacing, "by": next_best(answers.analysis, replacing)},
        )
    return parts


def _previewed(answers: Answers, view: Json) -> dict[str, float]:
    """The slider positions that Tune shows without taking them."""
    preview = view["preview"] if isinstance(view.get("preview"), dict) else {}
    lowest = {"threshold": answers.prepared.corpus.pairs.min_threshold, "damping": 0}
    return {
        name: value
        for name in lowest
        if isinstance(value := preview.get(name), int | float) and lowest[name] <= value <= 1
    }


def _points(answers: Answers) -> Json:
    corpus = answers.prepared.corpus
    points = points_of(corpus, answers.settings)
    shared = [
        {"total": len(sentences), "sentences": by_date(corpus, sentences[:_MOST_SIDE_BY_SIDE])}
        for sentences in points.shared
    ]
    return asdict(points) | {"shared": shared}


def _sources(corpus: Corpus) -> Json:
    documents = sorted(set(corpus.document_of.tolist()))
    titles = {document: source_of(corpus, document) for document in documents}
    return {
        "titles": {at: title for at, title in titles.items() if title != corpus.names[at]},
        "dates": {at: date for at in documents if (date := date_of(corpus, at))},
        "places": {at: place for at in range(len(corpus)) if (place := place_of(corpus, at))},
    }


def _pair(answers: Answers, first: int, second: int) -> Json:
    corpus, ends = answers.prepared.corpus, {"first": first, "second": second}
    if corpus.by_meaning:
        return ends | asdict(explain_meaning(corpus, first, second))
    return ends | asdict(explain.explain_cosine(corpus, answers.settings, first, second))


def _matches(corpus: Corpus, settings: Settings, typed: str) -> Json:
    """The sentence with this id, or else the very matches that a summary about it would have."""
    words = typed.strip()[:LONGEST_QUERY]
    found, askable, within, focus = corpus.indices_of([words]), True, False, Focus()
    if not found:
        focus = focus_for(corpus, settings.replace(query=words))
    if question := focus.question:
        found = question.weights.nonzero()[0].tolist()
        askable, within = bool(question.subject), bool(settings.about)
    if not askable:
        found, within = find(corpus, words).tolist(), False
    return {
        "typed": typed,
        "sentences": pack(found, "Uint32"),
        "askable": askable,
        "within": within,
        "distant": bool(question and question.distant),
        "offersMeaning": focus.suggests_meaning,
    }


def _sentence(analysis: Analysis, previewed: dict[str, float], index: int) -> Json:
    analysis = analysis.replace(**previewed) if previewed else analysis
    method = walk_shown_with(analysis.settings.method)
    told: Json = {
        "index": index,
        "threshold": analysis.scores.threshold,
        "damping": analysis.settings.damping,
        "echoes": asdict(near_duplicates_of(analysis.corpus, index, _MOST_ECHOES)),
        "walk": asdict(explain.explain_walk(analysis, index, method, _MOST_VOTES)),
        "walkMethod": method,
        "features": [
            {"name": feature.name, "value": feature.values[index], "weight": feature.weight}
            for feature in analysis.features
        ],
        "combined": analysis.combined[index],
        "why": why(analysis, index),
        "reason": analysis.reason(index),
        "code": int(analysis.selection.reasons[index]),
        "choice": explain.explain_choice(analysis, index),
    }
    if not analysis.corpus.is_matrix:
        scores = analysis.scores.of("centroid")
        terms = [asdict(term) for term in explain.explain_centroid(analysis, index)]
        told["centroid"] = {"terms": terms, "score": scores[index], "best": scores.max()}
    return told
