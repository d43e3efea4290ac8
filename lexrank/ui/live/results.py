"""What the browser is told about the scores and the summary.

A *slider position* is a value of the threshold and one of the damping, and a ``SliderResult`` is
what depends on them. The ``SliderIndependentResult`` is what the other settings decide alone. One
function makes every slider result, whether it is asked for or prefetched, so the two cannot differ.
"""

import time
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TypedDict

import numpy as np

from lexrank.evaluation.rouge import Rouge
from lexrank.evaluation.summary_rouge import rouge_for
from lexrank.extensions.genre.detection import detect_genre
from lexrank.extensions.genre.genres import FITS
from lexrank.extensions.plan import PAPER
from lexrank.inspection.isolated_documents import explain_isolated_document
from lexrank.inspection.reasons import too_long
from lexrank.inspection.remedy import Remedy, remedy_for
from lexrank.methods import METHODS, walk_shown_with
from lexrank.notes import Note, NoteKind, texts_of
from lexrank.pipeline import Analysis
from lexrank.ranking.centroid import centroid
from lexrank.ranking.scores import relative
from lexrank.reading.document import Collection
from lexrank.selection import Reason
from lexrank.settings import Settings
from lexrank.summary.features import POSITION
from lexrank.ui.app.cache import CachedResult, Prepared, current_user, fingerprint
from lexrank.ui.app.samples import sample_dataset
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.live.wire import Float32Array, Uint8Array, Uint16Array, encode, pack

#: The threshold and the damping, in hundredths.
Position = tuple[int, int]

_MOST_CENTROID_WORDS = 40
#: This method's scores are whole numbers. They are sent and shown as they are, and not scaled.
COUNTED = "degree"


class WeakScores(TypedDict):
    #: Why the scores tie or the graph has fallen apart, and what would help.
    note: str
    remedy: Remedy


class SliderResult(TypedDict):
    threshold: float
    damping: float
    #: By method, for those that use a slider. Scores are divided by their largest; counts are not.
    scores: dict[str, Float32Array]
    counts: dict[str, Uint16Array]
    #: The score that the selector ranks by.
    combined: Float32Array
    #: Each sentence's ``Reason``, and the sentences that were passed over as too long.
    reasons: Uint8Array
    tooLong: list[int]
    #: For each sentence that is left out as a repeat, the chosen sentence that it is most like.
    repeats: dict[int, int]
    summary: list[int]
    #: Why a sentence is in the summary, if not by its score, and the sentence that it goes with.
    roles: Mapping[int, str]
    related: Mapping[int, int]
    #: The length of the summary.
    words: int
    bytes: int
    #: How the power method ended.
    iterations: int
    residual: float
    #: ROUGE-1 to ROUGE-4, if there are references.
    rouge: Sequence[float] | None
    weakScores: WeakScores | None
    notes: list[str]


class Centroid(TypedDict):
    #: How many words are in the centroid, and the heaviest of them.
    count: int
    words: list[str]
    #: Whether the Centroid score is one of the features that the summary is ranked by.
    affectsSummary: bool


class Asked(TypedDict):
    """What came of the user's question."""

    #: What was not found, in whole sentences.
    note: str
    offersMeaning: bool


class Fit(TypedDict):
    #: The genre that was detected, and the title of each genre.
    detected: str
    genres: dict[str, str]
    #: What fitting does to the summary. It is empty unless the summary is fitted.
    effect: str
    #: Why fitting would help, if it would.
    hint: str


class Feature(TypedDict):
    """A term of the combined score."""

    name: str
    weight: float
    #: Whether it is a method's score, scaled from 0 to 1.
    isScaled: bool
    #: Weight × value for each sentence. The first feature has none, as it moves with the sliders.
    adds: Float32Array | None


class SliderIndependentResult(TypedDict):
    method: str
    selector: str
    features: list[Feature]
    #: False if Position cannot count, whatever its weight, as under a focus.
    offersPosition: bool
    #: By method, for those that use neither slider. They are divided by their largest.
    scores: dict[str, Float32Array]
    centroid: Centroid | None
    asked: Asked | None
    #: False if the references are those of a sample.
    ownReferences: bool
    fit: Fit | None


def name_of(position: Position) -> str:
    return f"{position[0]},{position[1]}"


class Results:
    """The results that go with one visitor's settings. Nothing is analysed until it is needed."""

    def __init__(self, collection: Collection, prepared: Prepared, settings: Settings) -> None:
        self.collection, self.prepared = collection, prepared
        self.settings = prepared.allowed(settings)
        self.position = round(100 * self.settings.threshold), round(100 * self.settings.damping)
        others = self.settings.replace(threshold=0, damping=0)
        self.key = fingerprint(prepared.key, others, collection.references)
        prepared.personal.digests.add(self.key)

    @cached_property
    def analysis(self) -> Analysis:
        return self.prepared.analyze(self.settings)

    def ready(self, position: Position) -> CachedResult | None:
        """The result, if this visitor or another has had it worked out already."""
        return self.prepared.results.get((self.key, position))

    def at(self, position: Position) -> CachedResult:
        if not (result := self.ready(position)):
            start = time.thread_time()
            analysis = self.analysis
            if position != self.position:
                analysis = analysis.replace(threshold=position[0] / 100, damping=position[1] / 100)
            text = encode(self.slider_result(analysis))
            result = CachedResult(text, time.thread_time() - start)
            self.prepared.results.put((self.key, position), result)
        return result

    def slider_independent(self) -> SliderIndependentResult:
        analysis = self.analysis
        return {
            "method": analysis.settings.method,
            "selector": analysis.selector,
            "features": _features(analysis),
            "offersPosition": any(feature.name == POSITION for feature in analysis.features),
            "scores": _scores(analysis, by_slider=False),
            "centroid": _centroid(analysis),
            "asked": _asked(analysis),
            "ownReferences": all(
                self.collection.references != sample.references
                for sample in sample_dataset().clusters
            ),
            "fit": _fit(analysis),
        }

    @cached_property
    def rouge(self) -> Rouge | None:
        return rouge_for(self.analysis, self.collection.references)

    @cached_property
    def remedy(self) -> Remedy:
        return remedy_for(self.prepared.corpus, self.prepared.profile, self.settings.method)

    def slider_result(self, analysis: Analysis) -> SliderResult:
        scores, selection = analysis.scores, analysis.selection
        walk = scores.walk(walk_shown_with(analysis.settings.method))
        repeats = np.flatnonzero(selection.reasons == Reason.REPEATS)
        notes = analysis.notes()
        weak = [note.text for note in notes if note.kind is NoteKind.WEAK_SCORES]
        return {
            "threshold": scores.threshold,
            "damping": scores.damping,
            "scores": _scores(analysis, by_slider=True),
            "counts": {COUNTED: pack(scores.of(COUNTED), "Uint16")},
            "combined": pack(analysis.combined, "Float32"),
            "reasons": pack(selection.reasons, "Uint8"),
            "tooLong": np.flatnonzero(too_long(analysis)).tolist(),
            "repeats": dict(
                zip(repeats.tolist(), selection.nearest[repeats].tolist(), strict=True)
            ),
            "summary": [int(index) for index in selection.shown],
            "roles": selection.roles,
            "related": selection.related,
            "words": int(analysis.corpus.words[list(selection.shown)].sum()),
            "bytes": len(analysis.text.encode()),
            "iterations": walk.iterations,
            "residual": walk.residual,
            "rouge": self.rouge.recall(analysis.text) if self.rouge else None,
            "weakScores": {"note": weak[0], "remedy": self.remedy} if weak else None,
            "notes": _other_notes(analysis, notes),
        }


def _features(analysis: Analysis) -> list[Feature]:
    return [
        {
            "name": feature.name,
            "weight": feature.weight,
            "isScaled": feature.method is not None,
            "adds": pack(feature.weight * feature.values, "Float32") if place else None,
        }
        for place, feature in enumerate(analysis.features)
    ]


def _scores(analysis: Analysis, by_slider: bool) -> dict[str, Float32Array]:
    """The scores of the methods that use a slider, or else of those that use neither."""
    return {
        name: pack(relative(analysis.scores.of(name)), "Float32")
        for name in analysis.methods
        if name != COUNTED
        and (METHODS[name].uses_threshold or METHODS[name].uses_damping) == by_slider
    }


def _other_notes(analysis: Analysis, all_notes: list[Note]) -> list[str]:
    """The notes that have no place of their own, such as the filter's bar or the slider."""
    elsewhere = [NoteKind.SUBSET, NoteKind.QUESTION, NoteKind.FIT, NoteKind.WEAK_SCORES]
    if analysis.scores.threshold > analysis.corpus.pairs.min_threshold:
        elsewhere.append(NoteKind.MIN_THRESHOLD)
    notes = texts_of(all_notes, without=elsewhere)
    return [*notes, isolated] if (isolated := explain_isolated_document(analysis)) else notes


def _centroid(analysis: Analysis) -> Centroid | None:
    if analysis.corpus.is_matrix:
        return None
    vectors = analysis.corpus.vectors
    values = centroid(vectors, analysis.settings.centroid_threshold)
    inside = np.flatnonzero(values)
    heaviest = inside[np.argsort(-values[inside], kind="stable")[:_MOST_CENTROID_WORDS]]
    return {
        "count": len(inside),
        "words": [vectors.terms[column] for column in heaviest],
        "affectsSummary": any(
            feature.weight and feature.method == "centroid" for feature in analysis.features
        ),
    }


def _asked(analysis: Analysis) -> Asked | None:
    """The question's note goes above the summary, and all other notes go below it."""
    focus = (analysis.plan or PAPER).focus
    if not focus.question:
        return None
    if focus.question.model_problem and isinstance(visitor := current_user.get(), Visitor):
        visitor.offer_model(focus.question.model_problem)
    return {"note": focus.not_found, "offersMeaning": focus.suggests_meaning}


def _fit(analysis: Analysis) -> Fit | None:
    if not (detected := detect_genre(analysis.corpus)):
        return None
    plan = analysis.plan or PAPER
    return {
        "detected": detected,
        "genres": {name: genre.title for name, genre in FITS.items()},
        "effect": f"{plan.fit_effects}." if plan.genre else "",
        "hint": plan.fit_hint(analysis.corpus),
    }
