"""All that the pictures need to know of a corpus. None of it depends on a slider."""

from dataclasses import dataclass, replace

import numpy as np

from lexrank.arrays import Floats
from lexrank.inspection.edges import Edges, edges_to_draw
from lexrank.inspection.heatmap import MOST_CELLS, Tile, by_topic, tile_of
from lexrank.inspection.radial_layout import place_radially
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.topics.counts import many_short_documents
from lexrank.topics.find import Topics, topics_of
from lexrank.topics.groups import NO_GROUP, are_nested
from lexrank.topics.layout import SMALL_UP_TO, place_sentences
from lexrank.topics.modularity import has_separate_topics

#: Up to this many sentences the graph is drawn as in Figures 2 and 3, with lines one can follow.
SMALL_GRAPH_UP_TO = 80
_DISTINCT_COLOURS = 10


@dataclass(frozen=True, eq=False)
class ViewData:
    topics: Topics
    #: Each sentence's x and y in the unit square.
    places: Floats
    edges: Edges
    #: Whether the topics are regions of the map, which bear their names whatever the colours.
    has_regions: bool
    #: "document" or "topic": whichever colours this corpus more readably.
    grouping: str
    #: The whole matrix, and the order that it is in.
    overview: Tile
    overview_order: str
    #: Whether there are many short documents, whose topics say more than their matrix does.
    short_documents: bool


@once_per_corpus
def view_data_before_topics(corpus: Corpus) -> ViewData:
    """What is quick to work out: the edges and the matrix. No sentence has a topic or a place."""
    return ViewData(
        topics=Topics(np.full(len(corpus), NO_GROUP), ()),
        places=np.empty((0, 2)),
        edges=_edges(corpus),
        has_regions=False,
        grouping="document",
        overview=tile_of(corpus, np.arange(len(corpus))),
        overview_order="document",
        short_documents=many_short_documents(corpus),
    )


@once_per_corpus
def _edges(corpus: Corpus) -> Edges:
    return edges_to_draw(corpus.pairs)


def view_data_of(corpus: Corpus, settings: Settings) -> ViewData:
    topics, edges = topics_of(corpus, settings), _edges(corpus)
    separate = has_separate_topics(corpus, settings)
    documents = len(np.unique(corpus.document_of))
    small = len(corpus) <= (SMALL_GRAPH_UP_TO if documents > 1 else SMALL_UP_TO)
    by_document = not separate or (small and documents <= _DISTINCT_COLOURS)
    grouping = "document" if by_document else "topic"
    # A matrix with a cell for every pair can be put in any order later. A pooled one cannot.
    order = "document" if len(corpus) <= MOST_CELLS else grouping
    if order == "topic":
        overview = tile_of(corpus, by_topic(topics.topic_of))
    else:
        overview = view_data_before_topics(corpus).overview
    return ViewData(
        topics,
        place_sentences(corpus, settings) if separate else place_radially(corpus, settings, edges),
        edges,
        separate and len(corpus) > SMALL_UP_TO,
        grouping,
        overview,
        order,
        many_short_documents(corpus),
    )


def with_topics(
    view_data: ViewData, corpus: Corpus, settings: Settings, latest: ViewData | None = None
) -> ViewData:
    """The same pictures with the topics of another ``count`` or other ``topic_edits``.

    The map stays if its regions are only merged or split. Topics that were fixed under another
    filter cut across them, and get regions of their own. ``latest`` is an earlier result for this
    corpus, whose pictures serve again if only names have changed.
    """
    topics = topics_of(corpus, settings)
    for earlier in filter(None, (view_data, latest)):
        if np.array_equal(topics.topic_of, earlier.topics.topic_of):
            return replace(earlier, topics=topics)
    overview, places = view_data.overview, view_data.places
    if view_data.overview_order == "topic":
        overview = tile_of(corpus, by_topic(topics.topic_of))
    regions = view_data.topics.topic_of
    if view_data.has_regions and topics.fixed and not are_nested(topics.topic_of, regions):
        places = place_sentences(corpus, settings, topics.topic_of)
    return replace(view_data, topics=topics, overview=overview, places=places)
