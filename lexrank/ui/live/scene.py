"""What the browser is told once for a corpus (typed in assets/web/core/types.js)."""

from dataclasses import asdict

from lexrank.export.picture import COLOURS
from lexrank.inspection.edges import Edges
from lexrank.inspection.heatmap import Tile, colour_ceiling
from lexrank.inspection.profile import suggest_threshold
from lexrank.inspection.view_data import CRISP_UP_TO
from lexrank.methods import METHOD_TITLES
from lexrank.reading.document import Collection
from lexrank.selection import Reason
from lexrank.topics.layout import SMALL_UP_TO
from lexrank.ui.app.cache import Prepared
from lexrank.ui.live.wire import Json, levels, pack


def scene(collection: Collection, prepared: Prepared) -> Json:
    corpus, view_data = prepared.corpus, prepared.view_data
    return {
        "material": collection.digest,
        "texts": [sentence.text for sentence in corpus.sentences],
        "document": pack(corpus.document_of, "Int32"),
        "number": pack(corpus.number, "Int32"),
        "paragraph": pack([sentence.paragraph for sentence in corpus.sentences], "Int32"),
        "headings": [asdict(heading) for heading in corpus.headings],
        "names": corpus.names,
        "colours": COLOURS,
        "topics": [
            {"label": topic.label, "size": len(topic.members), "central": topic.central}
            for topic in view_data.topics.topics
        ],
        "shortDocuments": view_data.short_documents,
        "topic": pack(view_data.topics.topic_of, "Int32"),
        "usualGrouping": view_data.grouping,
        "places": pack(view_data.places, "Float32"),
        "edges": edges_json(view_data.edges),
        "crisp": len(corpus) <= CRISP_UP_TO,
        "named": len(corpus) > SMALL_UP_TO,
        "methods": METHOD_TITLES,
        "reasons": [reason.label for reason in Reason],
        "hasText": not corpus.is_matrix,
        "floor": corpus.pairs.min_threshold,
        "profile": {name: counts.tolist() for name, counts in asdict(prepared.profile).items()},
        "suggestion": suggest_threshold(prepared.profile),
        "overview": tile(view_data.overview, view_data.overview_order),
        "ceiling": colour_ceiling(view_data.overview.cells),
        "vocabulary": 0 if corpus.is_matrix else len(corpus.vectors.terms),
        "heaviestWord": prepared.heaviest_word,
    }


def edges_json(edges: Edges) -> Json:
    ends = {"from": pack(edges.first, "Uint32"), "to": pack(edges.second, "Uint32")}
    return ends | {"level": levels(edges.cosine)}


def tile(square: Tile, order: str) -> Json:
    return {
        "order": order,
        "sentences": pack(square.sentences, "Uint32"),
        "top": square.top,
        "left": square.left,
        "span": square.span,
        "side": square.side,
        "cells": len(square.cells),
        "levels": levels(square.cells),
        "strongest": pack(square.strongest, "Uint16") if square.side > 1 else None,
    }
