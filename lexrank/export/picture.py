"""The graph as the screen shows it, for the exports to draw."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lexrank.inspection.atlas import CRISP_UP_TO, Atlas
from lexrank.inspection.edges import Edges
from lexrank.pipeline import Analysis
from lexrank.ranking.cosine import Floats
from lexrank.ranking.scores import relative
from lexrank.settings import METHODS
from lexrank.topics.layout import SMALL_UP_TO

#: Documents or topics take these in turn. The first ten are Okabe and Ito's colour-blind-safe
#: palette with some of Paul Tol's colours; past those, names and ids have to tell them apart.
COLOURS = (
    *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9"),
    *("#d55e00", "#b8ad00", "#8a6fdf", "#a8326e", "#8c6d4f"),
    *("#19b5b5", "#e8505b", "#5f9e2f", "#4453d6", "#f08fc0"),
    *("#b04fd0", "#f2955c", "#3f7f8c", "#7fc98b", "#a67c00"),
)
NO_TOPIC = "#a3abb6"


@dataclass(frozen=True, eq=False)
class Look:
    """The switches on the two pictures."""

    weighted: bool = False
    #: "document" or "topic"; the matrix can also be in the order of "score".
    colour: str = "document"
    order: str = "document"
    #: The matrix's top, left and span, and the graph's left, top, right and bottom.
    zoom: tuple[int, int, int] | None = None
    window: tuple[float, float, float, float] | None = None
    #: The sentences that stand out, if any do.
    lit: NDArray[np.bool_] | None = None


@dataclass(frozen=True, eq=False)
class Picture:
    #: For each sentence: its x and y, its colour, and its size from 0 to 1.
    places: Floats
    colours: list[str]
    sizes: Floats
    chosen: list[int]
    edges: Edges
    crisp: bool
    #: Each colour's meaning, and each region's name with the places of its sentences.
    key: list[tuple[str, str]]
    regions: list[tuple[str, Floats]]
    caption: str


def colours_of(analysis: Analysis, atlas: Atlas, look: Look) -> list[str]:
    groups = atlas.topics.topic_of if look.colour == "topic" else analysis.corpus.document_of
    return [NO_TOPIC if group < 0 else COLOURS[group % len(COLOURS)] for group in groups.tolist()]


def picture_of(analysis: Analysis, atlas: Atlas, look: Look) -> Picture:
    corpus, method, topics = analysis.corpus, analysis.settings.method, atlas.topics.topics
    edges = atlas.edges.above(0 if look.weighted else analysis.scores.threshold)
    if look.colour == "topic":
        names = {number: topic.label for number, topic in enumerate(topics)}
    else:
        names = {n: f"d{n + 1} {corpus.names[n]}" for n in np.unique(corpus.document_of).tolist()}
    key = [(COLOURS[number % len(COLOURS)], name) for number, name in names.items()]
    named = look.colour == "topic" or len(corpus) > SMALL_UP_TO

    kind = "Weighted by cosine" if look.weighted else f"Threshold {analysis.scores.threshold:g}"
    caption = f"{kind}. Colour: {look.colour}. Size: {METHODS[method]}. Ring: in the summary."
    total = (analysis.but(threshold=0) if look.weighted else analysis).scores.edges
    if len(edges) < total:
        caption += f" A fixed sample: {len(edges):,} of {total:,} edges."
    return Picture(
        atlas.places,
        colours_of(analysis, atlas, look),
        relative(analysis.scores.of(method)),
        list(analysis.selection.shown),
        edges,
        len(corpus) <= CRISP_UP_TO,
        key if len(key) <= len(COLOURS) else [],
        [(topic.label, atlas.places[topic.members]) for topic in topics if named],
        caption,
    )
