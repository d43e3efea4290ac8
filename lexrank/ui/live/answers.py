"""What the browser is told about the scores and the summary.

A *stop* is a position of the threshold and the damping, and its *answer* is what they decide.
The *basis* is what all the other settings decide. An answer is made by one function, whether the
browser has asked for it or it is worked out ahead, so the two cannot differ.
"""

import json
import time
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

import numpy as np

from lexrank.arrays import Mask
from lexrank.errors import InputError
from lexrank.evaluation.rouge import Rouge
from lexrank.extensions.genre.detection import detect_genre
from lexrank.extensions.genre.genres import FITS
from lexrank.extensions.plan import PAPER
from lexrank.inspection.isolated_documents import explain_isolated_document
from lexrank.inspection.sweep import rouge_for
from lexrank.methods import METHODS, walk_shown_with
from lexrank.notes import NoteKind, texts_of
from lexrank.pipeline import Analysis
from lexrank.ranking.centroid import centroid
from lexrank.ranking.scores import relative
from lexrank.reading.document import Collection
from lexrank.selection import Reason
from lexrank.settings import Settings
from lexrank.topics.comparison import compare_groups
from lexrank.ui.app.cache import Answer, Prepared, current_user, fingerprint
from lexrank.ui.app.samples import sample_dataset
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.live.wire import Json, pack

#: The threshold and the damping, in hundredths.
Stop = tuple[int, int]

_MOST_CENTROID_WORDS = 40


def name_of(stop: Stop) -> str:
    return f"{stop[0]},{stop[1]}"


class Answers:
    """The answers that go with one visitor's settings. Nothing is analysed until it is needed."""

    def __init__(self, collection: Collection, prepared: Prepared, settings: Settings) -> None:
        self.collection, self.prepared = collection, prepared
        self.settings = prepared.allowed(settings)
        self.here = round(100 * self.settings.threshold), round(100 * self.settings.damping)
        others = self.settings.replace(threshold=0, damping=0)
        self.key = fingerprint(prepared.key, others, collection.references)

    @cached_property
    def analysis(self) -> Analysis:
        return self.prepared.analyze(self.settings)

    def ready(self, stop: Stop) -> Answer | None:
        """The answer, if this visitor or another has had it worked out already."""
        return self.prepared.answers.get((self.key, stop))

    def at(self, stop: Stop) -> Answer:
        if not (answer := self.ready(stop)):
            start = time.thread_time()
            analysis = self.analysis
            if stop != self.here:
                analysis = analysis.replace(threshold=stop[0] / 100, damping=stop[1] / 100)
            text = json.dumps(self._answer(analysis), separators=(",", ":"))
            answer = Answer(text, time.thread_time() - start)
            self.prepared.answers.put((self.key, stop), answer)
        return answer

    def basis(self) -> Json:
        analysis = self.analysis
        return {
            "method": analysis.settings.method,
            "selector": analysis.selector,
            "features": [[feature.name, feature.weight] for feature in analysis.features],
            "centroid": _centroid(analysis),
            "focus": self._focus(),
            "asked": _asked(analysis),
            "ownReferences": all(
                self.collection.references != sample.references
                for sample in sample_dataset().clusters
            ),
            "fit": _fit(analysis),
        }

    @cached_property
    def _rouge(self) -> Rouge | None:
        return rouge_for(self.analysis, self.collection.references)

    def _answer(self, analysis: Analysis) -> Json:
        scores, selection = analysis.scores, analysis.selection
        walk = scores.walk(walk_shown_with(analysis.settings.method))
        repeats = np.flatnonzero(selection.reasons == Reason.REPEATS)
        return {
            "threshold": scores.threshold,
            "damping": scores.damping,
            "scores": {
                method: pack(relative(scores.of(method)), "Float32")
                for method in analysis.methods
                if METHODS[method].uses_damping
            },
            "degrees": pack(scores.of("degree"), "Uint16"),
            "reasons": pack(selection.reasons, "Uint8"),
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
            "rouge": self._rouge.recall(analysis.text) if self._rouge else None,
            "notes": _notes(analysis),
        }

    def _focus(self) -> str:
        """Chosen sentences that are exactly one topic or group go by its name."""
        focus = (self.analysis.plan or PAPER).focus
        if focus.within is None:
            return focus.label()
        names = (name for name, mask in self._named() if np.array_equal(mask, focus.within))
        return focus.label(next(names, ""))

    def _named(self) -> Iterator[tuple[str, Mask]]:
        topics = self.prepared.view_data.topics
        for at, topic in enumerate(topics.topics):
            yield f"the topic “{topic.label}”", topics.topic_of == at
        with suppress(InputError):  # the Topics panel says that the field is gone
            if groups := compare_groups(self.prepared.corpus, self.settings):
                for at, label in enumerate(groups.labels):
                    yield f"the group “{groups.field}: {label}”", groups.group_of == at


def _notes(analysis: Analysis) -> list[str]:
    """Without those that the filter's bar, the focus's banner, the fit and the slider show."""
    elsewhere = [NoteKind.SUBSET, NoteKind.QUESTION, NoteKind.FIT]
    if analysis.scores.threshold > analysis.corpus.pairs.min_threshold:
        elsewhere.append(NoteKind.MIN_THRESHOLD)
    notes = texts_of(analysis.notes(), without=elsewhere)
    return [*notes, isolated] if (isolated := explain_isolated_document(analysis)) else notes


def _centroid(analysis: Analysis) -> Json | None:
    if analysis.corpus.is_matrix:
        return None
    vectors = analysis.corpus.vectors
    values = centroid(vectors, analysis.settings.centroid_threshold)
    inside = np.flatnonzero(values)
    heaviest = inside[np.argsort(-values[inside], kind="stable")[:_MOST_CENTROID_WORDS]]
    return {
        "scores": pack(relative(analysis.scores.of("centroid")), "Float32"),
        "count": len(inside),
        "words": [vectors.terms[column] for column in heaviest],
    }


def _asked(analysis: Analysis) -> Json | None:
    """What came of the question. Its note goes above the summary, and the others below."""
    focus = (analysis.plan or PAPER).focus
    if not focus.question:
        return None
    if focus.question.model_problem and isinstance(visitor := current_user.get(), Visitor):
        visitor.offer_model(focus.question.model_problem)
    return {
        "matched": bool(focus.question.weights.any()),
        "distant": focus.question.distant,
        "note": focus.question_note,
        "offersMeaning": focus.suggests_meaning,
    }


def _fit(analysis: Analysis) -> Json | None:
    if not (detected := detect_genre(analysis.corpus)):
        return None
    plan = analysis.plan or PAPER
    return {
        "detected": detected,
        "genres": {name: genre.title for name, genre in FITS.items()},
        "effect": plan.fit,
        "effects": plan.fit_effects,
        "hint": plan.fit_hint(analysis.corpus),
    }
