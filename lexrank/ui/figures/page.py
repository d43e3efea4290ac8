"""The Figures page: the source bar over one live view (assets/web/figures/view.js)."""

from typing import TypedDict

from msgspec import structs

from lexrank.export import captions
from lexrank.inspection.figure_edges import threshold_edges, weighted_graph
from lexrank.inspection.paper_tables import (
    PAPER_DAMPING,
    PAPER_THRESHOLDS,
    centroid_column,
    starting_thresholds,
)
from lexrank.progress import Progress
from lexrank.ui.app.cache import Prepared, fingerprint
from lexrank.ui.app.published import NO_CENTROID, ROUNDED_COSINES, published_for
from lexrank.ui.app.samples import FIGURE_1
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import prepared_for
from lexrank.ui.controls.sources import source_bar
from lexrank.ui.figures.columns import (
    TableValues,
    ThresholdColumns,
    columns_at,
    prefetched_columns,
    similarity_of,
    table_values,
    thresholds_of,
)
from lexrank.ui.live.component import current_visitor, live_page
from lexrank.ui.live.corpus_payload import CorpusParts, Edges, corpus_parts, edges_json
from lexrank.ui.live.matrix_parts import MatrixParts, matrix_parts
from lexrank.ui.live.results import Results, name_of
from lexrank.ui.live.screens import Screen
from lexrank.ui.live.view import VisitView
from lexrank.ui.live.wire import Part

_OTHER_COSINES = (
    "The paper’s own sentences give other cosines here, because the authors’ idf is not available."
)
_NO_WORDS = "The paper’s Centroid column needs words, and a matrix has none."


class WeightedEdges(TypedDict):
    edges: Edges
    #: The width of an edge whose cosine is 1, as a share of the size of the graph.
    fullWidth: float
    #: The cosines whose widths the legend shows.
    legend: list[float]


class Captions(TypedDict):
    figure1: str
    figure2: str
    figure3: str
    table1: str
    table2: str
    notConverged: str


class Figures(TypedDict):
    """All that the page needs besides the corpus payload, and that no slider changes."""

    captions: Captions
    #: What Figure 2 draws, and the edges of which Figure 3 shows those above each threshold.
    weighted: WeightedEdges
    thresholdEdges: Edges
    #: The key under which the view keeps this corpus's thresholds, and where they start.
    similarity: str
    startingThresholds: list[float]
    #: The sample that holds the paper's matrix, whether it is on show, and the paper's damping.
    paperSample: str
    isPaper: bool
    paperDamping: float


class FigureParts(CorpusParts, MatrixParts):
    figures: Part[Figures]
    centroidColumn: Part[TableValues | None]
    #: The position of each of the three sliders, with its columns.
    tableColumns: Part[list[tuple[str, ThresholdColumns]]]
    #: The same for other positions, which the browser has asked for ahead of a move.
    prefetchedColumns: Part[dict[str, ThresholdColumns]]


def render() -> None:
    source_bar(current_visitor().visit, with_results=False)
    live_page("figures")


def screen(visit: Visit, view: VisitView, progress: Progress) -> Screen[FigureParts]:
    prepared, published = prepared_for(visit, progress), published_for(visit.collection)
    prepared.topic_search.wait(progress)  # every figure has the order or the layout of the topics
    results = Results(visit.collection, prepared, visit.settings)
    corpus, settings, wanted = prepared.corpus, results.settings, view.wanted_columns
    positions = [(round(100 * each), results.position[1]) for each in thresholds_of(corpus, view)]

    def centroid() -> TableValues | None:
        values = centroid_column(corpus, settings)
        return None if values is None else table_values(values)

    parts: FigureParts = {
        **corpus_parts(visit.collection, prepared),
        "figures": (prepared.key, lambda: _figures(prepared, is_paper=bool(published))),
        "centroidColumn": (fingerprint(prepared.key, settings.centroid_threshold), centroid),
        "tableColumns": (
            fingerprint(prepared.key, positions),
            lambda: [(name_of(each), columns_at(prepared, published, each)) for each in positions],
        ),
        "prefetchedColumns": (
            fingerprint(prepared.key, wanted),
            lambda: prefetched_columns(prepared, published, wanted),
        ),
        # Figure 1 keeps the order of the corpus payload, whatever order Explore has been given.
        **matrix_parts(results, structs.replace(view, order=prepared.view_data.overview_order)),
    }
    return Screen(parts, prepared)


def _figures(prepared: Prepared, is_paper: bool) -> Figures:
    corpus, starts = prepared.corpus, starting_thresholds(prepared.corpus)
    graph = weighted_graph(prepared.view_data, prepared.profile, starts[0])
    texts: Captions = {
        "figure1": captions.figure_1(corpus, prepared.view_data, is_paper),
        "figure2": captions.figure_2(graph),
        "figure3": f"{captions.FIGURE_3} {_why_other_thresholds(prepared)}".strip(),
        "table1": captions.TABLE_1,
        "table2": captions.TABLE_2,
        "notConverged": captions.NOT_CONVERGED,
    }
    if graph.sampled_above is not None:
        texts["figure2"] += " The edges of a selected sentence are added."
    if is_paper:
        texts["figure1"] += f" {_OTHER_COSINES}"
        texts["figure3"] += f" {ROUNDED_COSINES}"
    if corpus.is_matrix:
        texts["table2"] += f" {NO_CENTROID if is_paper else _NO_WORDS}"
    return {
        "captions": texts,
        "weighted": {
            "edges": edges_json(graph.edges),
            "fullWidth": graph.full_width,
            "legend": graph.legend,
        },
        "thresholdEdges": edges_json(
            threshold_edges(prepared.view_data, prepared.profile, starts[0])
        ),
        "similarity": similarity_of(corpus),
        "startingThresholds": starts,
        "paperSample": FIGURE_1,
        "isPaper": is_paper,
        "paperDamping": PAPER_DAMPING,
    }


def _why_other_thresholds(prepared: Prepared) -> str:
    """Why the sliders do not start at the paper's thresholds, if they do not."""
    first, lowest = starting_thresholds(prepared.corpus)[0], prepared.corpus.pairs.min_threshold
    instead = f"so the graphs start at {first:g}, not at the paper’s {PAPER_THRESHOLDS[0]}."
    if first == PAPER_THRESHOLDS[0]:
        return ""
    if first == lowest:
        return f"This text has too many pairs with low cosines to hold in memory, {instead}"
    return f"Cosines by meaning run higher than those by words, {instead}"
