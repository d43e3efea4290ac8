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
from numpy.typing import NDArray

from lexrank.errors import InputError
from lexrank.evaluation.rouge import Rouge
from lexrank.inspection.islands import explain_island
from lexrank.inspection.sweep import rouge_for
from lexrank.pipeline import Analysis
from lexrank.ranking.centroid import centroid
from lexrank.ranking.focus.detection import detect_genre
from lexrank.ranking.focus.genres import FITS
from lexrank.ranking.focus.jump import AMONG_CHOSEN, TRY_MEANING
from lexrank.ranking.scores import relative
from lexrank.reading.document import Collection
from lexrank.settings import WALKS, Settings
from lexrank.summary.selection import Reason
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
        others = self.settings.but(threshold=0, damping=0)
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
                analysis = analysis.but(threshold=stop[0] / 100, damping=stop[1] / 100)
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
        walk = scores.walk("continuous" if analysis.settings.method == "continuous" else "lexrank")
        repeats = np.flatnonzero(selection.reasons == Reason.REPEATS)
        return {
            "threshold": scores.threshold,
            "damping": scores.damping,
            "scores": {method: pack(relative(scores.of(method)), "Float32") for method in WALKS},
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
        focus, within = self.analysis.focus, self.analysis.scores.jump.within
        if within is None:
            return focus
        name = next((name for name, mask in self._named() if np.array_equal(mask, within)), "")
        if name and focus.endswith(AMONG_CHOSEN):
            return f"{focus.removesuffix(AMONG_CHOSEN)} within {name}"
        return f"About {name}" if name else focus

    def _named(self) -> Iterator[tuple[str, NDArray[np.bool_]]]:
        topics = self.prepared.atlas.topics
        for at, topic in enumerate(topics.topics):
            yield f"the topic “{topic.label}”", topics.topic_of == at
        with suppress(InputError):  # the Topics panel says that the field is gone
            if groups := compare_groups(self.prepared.corpus, self.settings):
                for at, label in enumerate(groups.labels):
                    yield f"the group “{groups.field}: {label}”", groups.group_of == at


def _notes(analysis: Analysis) -> list[str]:
    """Without those that the filter's bar, the focus's banner and the slider show."""
    subset = analysis.corpus.subset
    elsewhere = *(subset.notes if subset else ()), analysis.scores.jump.question_note
    notes = *analysis.notes(), explain_island(analysis)
    if analysis.scores.threshold > analysis.corpus.pairs.floor:
        elsewhere += tuple(note for note in analysis.corpus.notes if "lowest threshold" in note)
    return [note for note in notes if note and note not in elsewhere]


def _centroid(analysis: Analysis) -> Json | None:
    if not (vectors := analysis.corpus.vectors):
        return None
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
    jump = analysis.scores.jump
    if not jump.question:
        return None
    if jump.question.model_problem and isinstance(visitor := current_user.get(), Visitor):
        visitor.offer_model(jump.question.model_problem)
    offers_meaning = jump.question_note.endswith(TRY_MEANING)
    return {
        "matched": bool(jump.question.weights.any()),
        "distant": jump.question.distant,
        "note": jump.question_note,
        "offersMeaning": offers_meaning,
    }


def _fit(analysis: Analysis) -> Json | None:
    if not (detected := detect_genre(analysis.corpus)):
        return None
    return {
        "detected": detected,
        "genres": {name: genre.title for name, genre in FITS.items()},
        "effect": analysis.fit,
        "hint": analysis.fit_hint,
    }
