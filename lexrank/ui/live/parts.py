"""The parts that the browser needs for what it is looking at."""

from dataclasses import asdict

from lexrank.inspection import explain
from lexrank.inspection.echoes import echoes_of
from lexrank.inspection.heatmap import in_order, tile_of
from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.focus.jump import jump_for
from lexrank.ranking.focus.search import find
from lexrank.settings import LONGEST_QUERY, Settings
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live import scene
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.compare_parts import compare_parts
from lexrank.ui.live.filter_parts import filter_parts
from lexrank.ui.live.summary_parts import summary_parts
from lexrank.ui.live.topic_parts import topic_parts
from lexrank.ui.live.view import index_in, look_of
from lexrank.ui.live.wire import Json, Parts, levels, pack

_MOST_VOTES = 100
_MOST_ECHOES = 30


def parts_for(answers: Answers, view: Json) -> Parts:
    prepared, state = answers.prepared, fingerprint(answers.key, answers.here)
    parts: Parts = {
        "scene": (prepared.key, lambda: scene.scene(answers.collection, prepared)),
        "basis": (answers.key, answers.basis),
        "answer": (state, lambda: answers.at(answers.here).json),
    }
    if isinstance(typed := view.get("find"), str) and typed.strip():
        parts["matches"] = (
            fingerprint(prepared.key, typed),
            lambda: _matches(prepared.corpus, typed),
        )
    for more in (summary_parts, topic_parts, filter_parts, compare_parts):
        parts |= more(answers, view)
    return parts | _selection_parts(answers, view, state) | matrix_parts(answers, view)


def _selection_parts(answers: Answers, view: Json, state: str) -> Parts:
    key, corpus = answers.prepared.key, answers.prepared.corpus
    first, second = (index_in(view.get(name), len(corpus)) for name in ("selected", "other"))
    if first is None:
        return {}
    parts: Parts = {
        "row": (
            fingerprint(key, first),
            lambda: {"index": first, "levels": levels(corpus.cosines(first))},
        ),
        "sentence": (fingerprint(state, first), lambda: _sentence(answers.analysis, first)),
    }
    if second is not None:
        parts["pair"] = (
            fingerprint(key, first, second),
            lambda: (
                {"first": first, "second": second}
                | asdict(explain.explain_cosine(corpus, answers.settings, first, second))
            ),
        )
    return parts


def matrix_parts(answers: Answers, view: Json) -> Parts:
    """A pooled matrix has to be made again for another order, and for a closer look."""
    prepared, atlas = answers.prepared, answers.prepared.atlas
    if atlas.overview.side == 1:
        return {}
    look = look_of(prepared, view)
    key = prepared.key, look.order, look.order == "score" and view.get("sortedAt")

    def build(zoom: tuple[int, int, int] | None) -> Json:
        scores = answers.analysis.scores.of(answers.settings.method)
        sentences = in_order(look.order, atlas.topics.topic_of, scores)
        return scene.tile(tile_of(prepared.corpus, sentences, zoom), look.order)

    parts: Parts = {}
    if look.order != atlas.overview_order:
        parts[f"{look.order}Order"] = fingerprint(key), lambda: build(None)
    if look.zoom:
        parts["tile"] = fingerprint(key, look.zoom), lambda: build(look.zoom)
    return parts


def _matches(corpus: Corpus, typed: str) -> Json:
    """The sentences with all the words. Failing that, those that match them as a question."""
    words = typed.strip()[:LONGEST_QUERY]
    named = [index for index, sentence in enumerate(corpus.sentences) if sentence.id == words]
    found, whole = named or find(corpus, words).tolist(), True
    if not found and (jump := jump_for(corpus, Settings(query=words))).matches:
        found, whole = jump.probabilities.nonzero()[0].tolist(), False
    return {"typed": typed, "sentences": pack(found, "Uint16"), "whole": whole}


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
