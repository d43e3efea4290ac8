"""The parts of the cosine matrix that the corpus payload does not hold."""

from typing import TypedDict

from lexrank.inspection.heatmap import in_order, tile_of
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.corpus_payload import Tile, tile
from lexrank.ui.live.picture_options import picture_options
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView, index_in
from lexrank.ui.live.wire import Part, Uint16Array, levels


class MatrixRow(TypedDict):
    """One sentence's level with every sentence."""

    index: int
    levels: Uint16Array


class MatrixParts(TypedDict, total=False):
    #: The row of the selected sentence.
    row: Part[MatrixRow]
    #: The whole matrix in another order than that of the corpus payload.
    documentOrder: Part[Tile]
    topicOrder: Part[Tile]
    scoreOrder: Part[Tile]
    #: The square that is zoomed to.
    tile: Part[Tile]


def matrix_parts(results: Results, view: VisitView) -> MatrixParts:
    prepared, parts = results.prepared, _tiles(results, view)
    if (selected := index_in(view.selected, len(prepared.corpus))) is not None:
        parts["row"] = (
            fingerprint(prepared.key, selected),
            lambda: {"index": selected, "levels": levels(prepared.corpus.cosines(selected))},
        )
    return parts


def _tiles(results: Results, view: VisitView) -> MatrixParts:
    """If each cell pools several pairs, the matrix is made again for another order or a zoom."""
    prepared, view_data = results.prepared, results.prepared.view_data
    if view_data.overview.side == 1:
        return {}
    options = picture_options(prepared, view)
    if options.order == "topic" and prepared.topics_status != "ready":
        return {}
    key = prepared.key, options.order, options.order == "score" and view.sorted_at

    def build(zoom: tuple[int, int, int] | None) -> Tile:
        scores = results.analysis.scores.of(results.settings.method)
        sentences = in_order(options.order, view_data.topics.topic_of, scores)
        return tile(tile_of(prepared.corpus, sentences, zoom), options.order)

    parts: MatrixParts = {}
    if options.order != view_data.overview_order:
        whole = fingerprint(key), lambda: build(None)
        if options.order == "document":
            parts["documentOrder"] = whole
        elif options.order == "topic":
            parts["topicOrder"] = whole
        else:
            parts["scoreOrder"] = whole
    if options.zoom:
        parts["tile"] = fingerprint(key, options.zoom), lambda: build(options.zoom)
    return parts
