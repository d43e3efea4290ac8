"""The graph's optional parts: its comparison with the graph by words, and pyvis's view."""

from typing import Any, TypedDict, cast

from lexrank.export import graphs
from lexrank.export.picture import ONLY_MEANING, ONLY_WORDS
from lexrank.inspection.contrast import COMPARED_UP_TO, contrast_of
from lexrank.ui.app.cache import Prepared, fingerprint
from lexrank.ui.live.corpus_payload import Edges, edges_json
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView, index_in
from lexrank.ui.live.wire import Part, Uint8Array, pack


class Contrast(TypedDict):
    """The graph by meaning, set against the graph by words."""

    #: The threshold of the graph by words.
    threshold: float
    #: 1 for each edge of the corpus payload that the graph by words lacks.
    added: Uint8Array
    #: The edges of the graph by words, with their levels by meaning, weakest first.
    byWords: Edges
    #: Whether those are all of its edges.
    complete: bool
    #: The colours of an edge that is only by meaning, and of one that is only by words.
    colours: tuple[str, str]


class TooLargeToContrast(TypedDict):
    #: The most sentences for which the two graphs are compared.
    limit: int


class MovableNetwork(TypedDict):
    """The nodes, edges and options are in vis-network's own format."""

    nodes: list[dict[str, Any]]
    edges: list[dict[str, Any]]
    options: dict[str, Any]
    caption: str


class GraphParts(TypedDict, total=False):
    contrast: Part[Contrast | TooLargeToContrast]
    #: The source of the vis-network library.
    visNetwork: Part[str]
    network: Part[MovableNetwork]


def graph_parts(results: Results, view: VisitView) -> GraphParts:
    prepared = results.prepared
    parts: GraphParts = {}
    if results.settings.similarity == "meaning":
        threshold = view.words_threshold
        parts["contrast"] = (
            fingerprint(prepared.key, threshold),
            lambda: _contrast(prepared, threshold),
        )
    if view.pulling and view.enlarged == "graph" and prepared.topics_status == "ready":
        selected = index_in(view.selected, len(prepared.corpus))
        parts["visNetwork"] = "script", graphs.vis_network_script
        parts["network"] = (
            fingerprint(results.key, results.position, selected),
            lambda: cast(
                MovableNetwork,
                graphs.movable_network(results.analysis, prepared.view_data, selected),
            ),
        )
    return parts


def _contrast(prepared: Prepared, threshold: float) -> Contrast | TooLargeToContrast:
    if not (contrast := contrast_of(prepared.corpus, prepared.view_data.edges, threshold)):
        return {"limit": COMPARED_UP_TO}
    return {
        "threshold": contrast.words_threshold,
        "added": pack(contrast.added, "Uint8"),
        "byWords": edges_json(contrast.by_words),
        "complete": contrast.complete,
        "colours": (ONLY_MEANING, ONLY_WORDS),
    }
