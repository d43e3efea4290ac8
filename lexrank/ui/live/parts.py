"""The parts that the browser needs for what it is looking at."""

from contextlib import suppress

from lexrank.inspection.heatmap import in_order, tile_of
from lexrank.inspection.sweep import rouge_for
from lexrank.summary.budget import SEPARATOR
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live import scene
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.compare_parts import compare_parts
from lexrank.ui.live.filter_parts import filter_parts
from lexrank.ui.live.graph_parts import graph_parts
from lexrank.ui.live.summary_parts import summary_parts
from lexrank.ui.live.topic_parts import topic_parts
from lexrank.ui.live.view import index_in, look_of
from lexrank.ui.live.wire import Json, Parts, levels


def parts_for(answers: Answers, view: Json) -> Parts:
    prepared, state = answers.prepared, fingerprint(answers.key, answers.here)
    parts: Parts = {
        "scene": (prepared.key, lambda: scene.scene(answers.collection, prepared)),
        "basis": (answers.key, answers.basis),
        "answer": (state, lambda: answers.at(answers.here).json),
    }
    if (selected := index_in(view.get("selected"), len(prepared.corpus))) is not None:
        parts["row"] = (
            fingerprint(prepared.key, selected),
            lambda: {"index": selected, "levels": levels(prepared.corpus.cosines(selected))},
        )
    for more in (graph_parts, _pin_parts, summary_parts, topic_parts, filter_parts, compare_parts):
        parts |= more(answers, view)
    return parts | matrix_parts(answers, view)


def _pin_parts(answers: Answers, view: Json) -> Parts:
    """The pinned summary's ROUGE, against the references as they are now."""
    references = answers.collection.references
    with suppress(KeyError, TypeError, ValueError):
        sentences, (unit, size) = dict(view["pin"]["sentences"]), view["pin"]["budget"]
        text, settings = (
            SEPARATOR.join(sentences.values()),
            answers.settings.replace(**{unit: size}),
        )

        def build() -> Json:
            rouge = rouge_for(answers.analysis.replace(**{unit: size}), references)
            return {"ids": list(sentences), "rouge": rouge.recall(text) if rouge else None}

        key = fingerprint(answers.prepared.key, sentences, settings.budget, references)
        return {"pinned": (key, build)}
    return {}


def matrix_parts(answers: Answers, view: Json) -> Parts:
    """A pooled matrix has to be made again for another order, and for a closer look."""
    prepared, view_data = answers.prepared, answers.prepared.view_data
    if view_data.overview.side == 1:
        return {}
    look = look_of(prepared, view)
    key = prepared.key, look.order, look.order == "score" and view.get("sortedAt")

    def build(zoom: tuple[int, int, int] | None) -> Json:
        scores = answers.analysis.scores.of(answers.settings.method)
        sentences = in_order(look.order, view_data.topics.topic_of, scores)
        return scene.tile(tile_of(prepared.corpus, sentences, zoom), look.order)

    parts: Parts = {}
    if look.order != view_data.overview_order:
        parts[f"{look.order}Order"] = fingerprint(key), lambda: build(None)
    if look.zoom:
        parts["tile"] = fingerprint(key, look.zoom), lambda: build(look.zoom)
    return parts
