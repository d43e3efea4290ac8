"""The parts that Explore and the saved live page need for what the user is looking at."""

from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.compare_parts import CompareParts, compare_parts
from lexrank.ui.live.corpus_payload import CorpusParts, corpus_parts
from lexrank.ui.live.filter_parts import FilterParts, filter_parts
from lexrank.ui.live.focus_parts import FocusParts, focus_parts
from lexrank.ui.live.graph_parts import GraphParts, graph_parts
from lexrank.ui.live.matrix_parts import MatrixParts, matrix_parts
from lexrank.ui.live.results import Results, SliderIndependentResult
from lexrank.ui.live.summary_parts import SummaryParts, summary_parts
from lexrank.ui.live.topic_parts import TopicParts, topic_parts
from lexrank.ui.live.view import VisitView
from lexrank.ui.live.wire import Part, Uint32Array, pack


class ResultParts(
    CorpusParts,
    CompareParts,
    FilterParts,
    FocusParts,
    GraphParts,
    MatrixParts,
    SummaryParts,
    TopicParts,
):
    sliderIndependent: Part[SliderIndependentResult]
    #: The JSON of a ``SliderResult``. It stays text, as the prefetched ones do, until it is shown.
    sliderResult: Part[str]
    #: The sentences that the setting ``about`` names.
    focusSentences: Part[Uint32Array]


def parts_for(results: Results, view: VisitView) -> ResultParts:
    prepared, position, about = results.prepared, results.position, results.settings.about
    return {
        **corpus_parts(results.collection, prepared),
        "sliderIndependent": (results.key, results.slider_independent),
        "sliderResult": (fingerprint(results.key, position), lambda: results.at(position).json),
        "focusSentences": (
            fingerprint(prepared.key, about),
            lambda: pack(sorted(prepared.corpus.indices_of(about)), "Uint32"),
        ),
        **graph_parts(results, view),
        **summary_parts(results, view),
        **focus_parts(results, view),
        **topic_parts(results, view),
        **filter_parts(results, view),
        **compare_parts(results, view),
        **matrix_parts(results, view),
    }
