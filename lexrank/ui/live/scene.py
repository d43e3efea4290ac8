"""What the browser is told once for a corpus (typed in assets/web/core/types.js)."""

from dataclasses import asdict

from lexrank.export.picture import COLOURS
from lexrank.inspection.atlas import CRISP_UP_TO
from lexrank.inspection.edges import Edges
from lexrank.inspection.heatmap import Tile, colour_ceiling
from lexrank.inspection.profile import suggest_threshold
from lexrank.reading.document import Collection
from lexrank.settings import METHODS
from lexrank.summary.selection import Reason
from lexrank.topics.layout import SMALL_UP_TO
from lexrank.ui.app.cache import Prepared
from lexrank.ui.live.wire import Json, levels, pack


def scene(collection: Collection, prepared: Prepared) -> Json:
    corpus, vectors, atlas = prepared.corpus, prepared.corpus.vectors, prepared.atlas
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
            for topic in atlas.topics.topics
        ],
        "shortDocuments": atlas.short_documents,
        "topic": pack(atlas.topics.topic_of, "Int32"),
        "usualGrouping": atlas.grouping,
        "places": pack(atlas.places, "Float32"),
        "edges": edges_json(atlas.edges),
        "crisp": len(corpus) <= CRISP_UP_TO,
        "named": len(corpus) > SMALL_UP_TO,
        "methods": METHODS,
        "reasons": [reason.label for reason in Reason],
        "hasText": vectors is not None,
        "floor": corpus.pairs.floor,
        "profile": {name: counts.tolist() for name, counts in asdict(prepared.profile).items()},
        "suggestion": suggest_threshold(prepared.profile),
        "overview": tile(atlas.overview, atlas.overview_order),
        "ceiling": colour_ceiling(atlas.overview.cells),
        "vocabulary": len(vectors.terms) if vectors else 0,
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
