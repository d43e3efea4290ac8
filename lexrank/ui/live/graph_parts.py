"""The graph's optional parts: its comparison with the graph by words, and pyvis's view."""

from lexrank.export import graphs
from lexrank.export.picture import ONLY_MEANING, ONLY_WORDS
from lexrank.inspection.contrast import COMPARED_UP_TO, contrast_of
from lexrank.ui.app.cache import Prepared, fingerprint
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.scene import edges_json
from lexrank.ui.live.view import index_in, words_threshold
from lexrank.ui.live.wire import Json, Parts, pack


def graph_parts(answers: Answers, view: Json) -> Parts:
    prepared = answers.prepared
    parts: Parts = {}
    if answers.settings.similarity == "meaning":
        threshold = words_threshold(view)
        parts["contrast"] = (
            fingerprint(prepared.key, threshold),
            lambda: _contrast(prepared, threshold),
        )
    if view.get("pulling") and view.get("enlarged") == "graph":
        selected = index_in(view.get("selected"), len(prepared.corpus))
        parts["visNetwork"] = "script", graphs.vis_network_script
        parts["network"] = (
            fingerprint(answers.key, answers.here, selected),
            lambda: graphs.movable_network(answers.analysis, prepared.view_data, selected),
        )
    return parts


def _contrast(prepared: Prepared, threshold: float) -> Json:
    if not (contrast := contrast_of(prepared.corpus, prepared.view_data.edges, threshold)):
        return {"limit": COMPARED_UP_TO}
    return {
        "threshold": contrast.words_threshold,
        "added": pack(contrast.added, "Uint8"),
        "byWords": edges_json(contrast.by_words),
        "complete": contrast.complete,
        "colours": [ONLY_MEANING, ONLY_WORDS],
    }
