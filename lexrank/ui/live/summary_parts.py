"""The parts behind the summary and the explanations."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NotRequired, TypedDict

from lexrank.citations import date_of, place_of, source_of
from lexrank.evaluation.summary_rouge import rouge_for
from lexrank.inspection import explain
from lexrank.inspection.closest import Closest, closest_to
from lexrank.inspection.pair import MeaningCosine, explain_meaning
from lexrank.inspection.reasons import next_best, why
from lexrank.methods import METHODS, walk_shown_with
from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import relative
from lexrank.summary.budget import SEPARATOR
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.results import COUNTED, Results
from lexrank.ui.live.view import Preview, View, index_in
from lexrank.ui.live.wire import Part

_MOST_VOTES = 100


class Sources(TypedDict):
    """Titles and dates by document, and places by sentence. Whatever has none is left out."""

    titles: dict[int, str]
    dates: dict[int, str]
    places: dict[int, str]


class Scaling(TypedDict):
    """A sentence's score, the lowest and the highest, as the table of scores shows them."""

    score: float
    lowest: float
    highest: float
    digits: int


class FeatureValue(TypedDict):
    name: str
    value: float
    weight: float
    #: What the value was scaled from, if it is a method's score.
    scaling: Scaling | None


class CentroidSum(TypedDict):
    terms: list[explain.CentroidTerm]
    score: float
    #: The highest score of any sentence.
    best: float


class SentenceExplanation(TypedDict):
    index: int
    #: The slider position that this explanation is for.
    threshold: float
    damping: float
    closest: Closest
    #: The sum of the random walk; that walk's method; and its title, with the paper's equation.
    walk: explain.WalkSum
    walkMethod: str
    walkName: str
    #: A matrix has no words, and so no centroid.
    centroid: NotRequired[CentroidSum]
    features: list[FeatureValue]
    combined: float
    #: Why it is in or out: in a line, as a ``Reason``, and the selector's own figures.
    why: str
    code: int
    choice: str


class PairExplanation(TypedDict):
    first: int
    second: int
    explanation: explain.CosineSum | MeaningCosine


class Replacement(TypedDict):
    """The sentence that Next best puts in the place of sentence ``index``, if there is one."""

    index: int
    by: int | None


class PinnedRouge(TypedDict):
    """The pinned summary's ROUGE, against the references as they are now."""

    ids: list[str]
    rouge: Sequence[float] | None


class SummaryParts(TypedDict):
    sources: Part[Sources]
    sentence: NotRequired[Part[SentenceExplanation]]
    pair: NotRequired[Part[PairExplanation]]
    replacement: NotRequired[Part[Replacement]]
    pinned: NotRequired[Part[PinnedRouge]]


def summary_parts(results: Results, view: View) -> SummaryParts:
    key, corpus = results.prepared.key, results.prepared.corpus
    parts: SummaryParts = {"sources": (key, lambda: _sources(corpus))}
    first, second, replacing = (
        index_in(index, len(corpus)) for index in (view.selected, view.other, view.replacing)
    )
    if first is not None:
        previewed = _previewed(results, view.preview or Preview())
        state = fingerprint(results.key, results.position, previewed, first)
        parts["sentence"] = state, lambda: _sentence(results.analysis, previewed, first)
    if first is not None and second is not None:
        parts["pair"] = fingerprint(key, first, second), lambda: _pair(results, first, second)
    if replacing is not None:
        parts["replacement"] = (
            fingerprint(results.key, results.position, replacing, view.replacements),
            lambda: {"index": replacing, "by": next_best(results.analysis, replacing)},
        )
    if view.pin and view.pin.budget:
        with suppress(TypeError, ValueError):  # the pin's budget is not a valid setting
            parts["pinned"] = _pinned(results, dict(view.pin.sentences), *view.pin.budget)
    return parts


def _pinned(results: Results, sentences: dict[str, str], unit: str, size: int) -> Part[PinnedRouge]:
    references = results.collection.references
    budget = results.settings.replace(**{unit: size}).budget

    def build() -> PinnedRouge:
        rouge = rouge_for(results.analysis.replace(**{unit: size}), references)
        text = SEPARATOR.join(sentences.values())
        return {"ids": list(sentences), "rouge": rouge.recall(text) if rouge else None}

    return fingerprint(results.prepared.key, sentences, budget, references), build


def _previewed(results: Results, preview: Preview) -> dict[str, float]:
    """The slider positions that Tune shows without applying them."""
    lowest = {"threshold": results.prepared.corpus.pairs.min_threshold, "damping": 0}
    return {
        name: value
        for name in lowest
        if (value := getattr(preview, name)) is not None and lowest[name] <= value <= 1
    }


def _sources(corpus: Corpus) -> Sources:
    documents = sorted(set(corpus.document_of.tolist()))
    titles = {document: source_of(corpus, document) for document in documents}
    return {
        "titles": {at: title for at, title in titles.items() if title != corpus.names[at]},
        "dates": {at: date for at in documents if (date := date_of(corpus, at))},
        "places": {at: place for at in range(len(corpus)) if (place := place_of(corpus, at))},
    }


def _pair(results: Results, first: int, second: int) -> PairExplanation:
    corpus = results.prepared.corpus
    explanation = (
        explain_meaning(corpus, first, second)
        if corpus.by_meaning
        else explain.explain_cosine(corpus, results.settings, first, second)
    )
    return {"first": first, "second": second, "explanation": explanation}


def _scaling(analysis: Analysis, method: str, index: int) -> Scaling:
    scores = analysis.scores.of(method)
    shown, digits = (scores, 0) if method == COUNTED else (relative(scores), 4)
    return {"score": shown[index], "lowest": shown.min(), "highest": shown.max(), "digits": digits}


def _sentence(analysis: Analysis, previewed: dict[str, float], index: int) -> SentenceExplanation:
    analysis = analysis.replace(**previewed) if previewed else analysis
    method = walk_shown_with(analysis.settings.method)
    explanation: SentenceExplanation = {
        "index": index,
        "threshold": analysis.scores.threshold,
        "damping": analysis.settings.damping,
        "closest": closest_to(analysis.corpus, index),
        "walk": explain.explain_walk(analysis, index, method, _MOST_VOTES),
        "walkMethod": method,
        "walkName": f"{METHODS[method].title} (Eq. {8 if METHODS[method].uses_threshold else 10})",
        "features": [
            {
                "name": feature.name,
                "value": feature.values[index],
                "weight": feature.weight,
                "scaling": _scaling(analysis, feature.method, index) if feature.method else None,
            }
            for feature in analysis.features
        ],
        "combined": analysis.combined[index],
        "why": why(analysis, index),
        "code": int(analysis.selection.reasons[index]),
        "choice": explain.explain_choice(analysis, index),
    }
    if not analysis.corpus.is_matrix:
        scores = analysis.scores.of("centroid")
        terms = explain.explain_centroid(analysis, index)
        explanation["centroid"] = {"terms": terms, "score": scores[index], "best": scores.max()}
    return explanation
