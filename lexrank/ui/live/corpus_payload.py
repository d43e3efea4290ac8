"""The corpus payload: what the browser is sent once for a corpus, whatever the sliders do."""

from collections.abc import Sequence
from typing import Literal, TypedDict, cast

from lexrank.export.picture import COLOURS
from lexrank.inspection import edges, heatmap
from lexrank.inspection.profile import active_centroid_thresholds, active_thresholds
from lexrank.inspection.suggestion import Suggestion, suggestion_at
from lexrank.inspection.view_data import SMALL_GRAPH_UP_TO
from lexrank.methods import METHODS
from lexrank.ranking.centroid import cluster_weights
from lexrank.ranking.pairs import THRESHOLDS
from lexrank.reading.document import Collection
from lexrank.selection import Reason
from lexrank.text.sentences import Heading
from lexrank.ui.app.cache import Prepared, TopicsStatus, fingerprint
from lexrank.ui.live.view import Order, Slider
from lexrank.ui.live.wire import (
    Float32Array,
    Int32Array,
    Part,
    Uint16Array,
    Uint32Array,
    levels,
    pack,
)

#: The first columns of the table of scores, in this order. Any other method comes after them.
_FIRST_COLUMNS = ("degree", "lexrank", "continuous", "centroid")
#: Any other method has a column only while it is chosen, or while the table is enlarged.
_ALWAYS_SHOWN = ("degree", "lexrank", "centroid")


class Method(TypedDict):
    """A row of lexrank/methods.py, as the browser needs it."""

    title: str
    #: Whether its scores depend on each slider, and on the centroid's threshold.
    uses: dict[Slider, bool]
    usesCentroid: bool
    #: Whether it is a walk along all pairs, each weighted by its cosine.
    weighted: bool
    alwaysShown: bool


#: The edges that are drawn, strongest first. ("from" is a keyword, so this cannot be a class.)
Edges = TypedDict("Edges", {"from": Uint32Array, "to": Uint32Array, "level": Uint16Array})


class Tile(TypedDict):
    """A square of the matrix. Each cell holds the highest level of ``side`` × ``side`` pairs."""

    order: Order
    #: Every sentence, in that order. ``top``, ``left`` and ``span`` count along this list.
    sentences: Uint32Array
    top: int
    left: int
    span: int
    side: int
    #: The number of cells across, and the level of each cell, row by row.
    cells: int
    levels: Uint16Array
    #: Which pair of its block each cell shows, counted row by row.
    strongest: Uint16Array | None


class Topic(TypedDict):
    label: str
    size: int
    #: Its most typical sentence.
    central: int


class GraphCounts(TypedDict):
    """One count for each threshold from 0 to 1, in steps of 0.01."""

    edges: list[int]
    components: list[int]
    isolated: list[int]


class ReasonCodes(TypedDict):
    """The values of ``Reason`` that the browser treats specially, besides 0 for chosen."""

    repeats: int
    dropped: int
    #: These mean only that other sentences were picked, so the table gives a rank in their place.
    outranked: list[int]


class CorpusPayload(TypedDict):
    #: A digest that stays the same while the documents do, whatever the settings.
    material: str
    #: For each sentence: its text, its document, its number in that, and its paragraph.
    texts: list[str]
    document: Int32Array
    number: Int32Array
    paragraph: Int32Array
    headings: Sequence[Heading]
    #: The name of each document.
    names: Sequence[str]
    colours: Sequence[str]
    #: Whether the documents are many and short, like reviews.
    shortDocuments: bool
    edges: Edges
    #: Whether the graph is small enough for single lines to be followed.
    smallGraph: bool
    #: In the order of the menu, and then their names in the order of the table's columns.
    methods: dict[str, Method]
    scoreColumns: list[str]
    #: What the table of scores says for each value of ``Reason``.
    reasons: list[str]
    reasonCodes: ReasonCodes
    #: False for a given matrix.
    hasText: bool
    minThreshold: float
    profile: GraphCounts
    #: For each of the same thresholds, another one if there is a reason to suggest it.
    suggestions: list[Suggestion | None]
    #: The number of different words, and the tf×idf at which the centroid's slider ends.
    vocabulary: int
    heaviestWord: int
    #: The ranges that get most of the length of the two threshold sliders.
    activeThresholds: tuple[float, float]
    activeCentroidThresholds: tuple[float, float]


class Arrangement(TypedDict):
    """How the sentences are grouped, placed and ordered. The browser adds it to the corpus payload.

    It depends on the topics. Until they are ready, it has no topics and no places, and its matrix
    is in the order of the documents.
    """

    topicsStatus: TopicsStatus
    topics: list[Topic]
    #: Each sentence's topic, or -1.
    topic: Int32Array
    #: What the colours and the order of the matrix start with.
    usualGrouping: Literal["document", "topic"]
    #: Each sentence's x and y in turn, from 0 to 1.
    places: Float32Array
    #: Whether the topics are named regions of the map.
    showsTopicNames: bool
    #: The whole matrix, and the cosine at the top of its colour scale.
    overview: Tile
    ceiling: float


class CorpusParts(TypedDict):
    corpus: Part[CorpusPayload]
    arrangement: Part[Arrangement]


def corpus_parts(collection: Collection, prepared: Prepared) -> CorpusParts:
    return {
        "corpus": (prepared.key, lambda: _corpus_payload(collection, prepared)),
        "arrangement": (
            fingerprint(prepared.key, prepared.topics_status),
            lambda: _arrangement(prepared),
        ),
    }


def _arrangement(prepared: Prepared) -> Arrangement:
    view_data = prepared.view_data
    return {
        "topicsStatus": prepared.topics_status,
        "topics": [
            {"label": topic.label, "size": len(topic.members), "central": topic.central}
            for topic in view_data.topics.topics
        ],
        "topic": pack(view_data.topics.topic_of, "Int32"),
        "usualGrouping": "topic" if view_data.grouping == "topic" else "document",
        "places": pack(view_data.places, "Float32"),
        "showsTopicNames": view_data.has_regions,
        "overview": tile(view_data.overview, view_data.overview_order),
        "ceiling": heatmap.colour_ceiling(view_data.overview.cells),
    }


def _corpus_payload(collection: Collection, prepared: Prepared) -> CorpusPayload:
    corpus, view_data = prepared.corpus, prepared.view_data
    return {
        "material": collection.digest,
        "texts": [sentence.text for sentence in corpus.sentences],
        "document": pack(corpus.document_of, "Int32"),
        "number": pack(corpus.number, "Int32"),
        "paragraph": pack([sentence.paragraph for sentence in corpus.sentences], "Int32"),
        "headings": corpus.headings,
        "names": corpus.names,
        "colours": COLOURS,
        "shortDocuments": view_data.short_documents,
        "edges": edges_json(view_data.edges),
        "smallGraph": len(corpus) <= SMALL_GRAPH_UP_TO,
        "methods": {name: _method(name) for name in METHODS},
        "scoreColumns": list(dict.fromkeys([*_FIRST_COLUMNS, *METHODS])),
        "reasons": [reason.label for reason in Reason],
        "reasonCodes": {
            "repeats": Reason.REPEATS,
            "dropped": Reason.DROPPED,
            "outranked": [Reason.OVER_BUDGET, Reason.ADDS_LESS],
        },
        "hasText": not corpus.is_matrix,
        "minThreshold": corpus.pairs.min_threshold,
        "profile": {
            "edges": prepared.profile.edges.tolist(),
            "components": prepared.profile.components.tolist(),
            "isolated": prepared.profile.isolated.tolist(),
        },
        "suggestions": [suggestion_at(prepared.profile, each) for each in THRESHOLDS.tolist()],
        "vocabulary": 0 if corpus.is_matrix else len(corpus.vectors.terms),
        "heaviestWord": prepared.heaviest_word,
        "activeThresholds": active_thresholds(prepared.profile),
        "activeCentroidThresholds": (
            (0, 1)
            if corpus.is_matrix
            else active_centroid_thresholds(cluster_weights(corpus.vectors))
        ),
    }


def _method(name: str) -> Method:
    method = METHODS[name]
    return {
        "title": method.title,
        "uses": {"threshold": method.uses_threshold, "damping": method.uses_damping},
        "usesCentroid": "centroid_threshold" in method.parameters,
        "weighted": method.uses_damping and not method.uses_threshold,
        "alwaysShown": name in _ALWAYS_SHOWN,
    }


def edges_json(drawn: edges.Edges) -> Edges:
    return {
        "from": pack(drawn.first, "Uint32"),
        "to": pack(drawn.second, "Uint32"),
        "level": levels(drawn.cosine),
    }


def tile(square: heatmap.Tile, order: str) -> Tile:
    return {
        "order": cast(Order, order),
        "sentences": pack(square.sentences, "Uint32"),
        "top": square.top,
        "left": square.left,
        "span": square.span,
        "side": square.side,
        "cells": len(square.cells),
        "levels": levels(square.cells),
        "strongest": pack(square.strongest, "Uint16") if square.side > 1 else None,
    }
