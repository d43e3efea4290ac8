"""The graph as the screen shows it, for the exports to draw.

The browser decides where labels go and how large nodes and lines are. It reports that as a
``Drawing`` (assets/web/graph/drawing.js), and the exports repeat it.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.inspection.contrast import contrast_of
from lexrank.inspection.edges import Edges
from lexrank.inspection.view_data import SMALL_GRAPH_UP_TO, ViewData
from lexrank.methods import METHODS
from lexrank.pipeline import Analysis
from lexrank.ranking.scores import relative
from lexrank.settings import SIMILARITIES
from lexrank.topics.comparison import compare_groups

#: Documents or topics take these in turn. The first ten are Okabe and Ito's colour-blind-safe
#: palette with some of Paul Tol's colours; past those, names and ids have to tell them apart.
COLOURS = (
    *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9"),
    *("#d55e00", "#b8ad00", "#8a6fdf", "#a8326e", "#8c6d4f"),
    *("#19b5b5", "#e8505b", "#5f9e2f", "#4453d6", "#f08fc0"),
    *("#b04fd0", "#f2955c", "#3f7f8c", "#7fc98b", "#a67c00"),
)
NO_TOPIC = "#a3abb6"
#: An edge; one that only the similarity by meaning has; one that only that by words has.
EDGE, ONLY_MEANING, ONLY_WORDS = "#4e5c70", "#9b4dff", "#e5484d"


@dataclass(frozen=True)
class Label:
    """The id of a sentence or the name of a topic, by its number, with its centre and font size."""

    number: int
    x: float
    y: float
    size: float
    bold: bool = True


@dataclass(frozen=True, eq=False)
class Drawing:
    """In pixels. The defaults serve an export of a graph that no browser has drawn."""

    size: tuple[float, float] = (960, 540)
    #: The left, top, right and bottom of the part of the map that is in view.
    window: tuple[float, float, float, float] = (-0.05, -0.07, 1.05, 1.07)
    #: A node's radius at scores of 0 and 1, and an edge's width at cosines of 0 and 1.
    radius: tuple[float, float] = (2, 7)
    line: tuple[float, float] = (1, 1)
    names: Sequence[Label] | None = None
    ids: Sequence[Label] | None = None
    #: Each sentence's place on the map, if the user can drag the nodes.
    places: Floats | None = None


@dataclass(frozen=True, eq=False)
class PictureOptions:
    """The switches on the two pictures."""

    weighted: bool = False
    #: "document", "topic" or "group"; the matrix is in the order of "document", "topic" or "score".
    colour: str = "document"
    order: str = "document"
    #: The matrix's top, left and span.
    zoom: tuple[int, int, int] | None = None
    drawing: Drawing = Drawing()
    #: The sentences that stand out, if any do.
    highlighted: Mask | None = None
    selected: int | None = None
    #: By meaning: the threshold of the graph by words to compare with, if any, and whether the
    #: edges that only it has are drawn too.
    words_threshold: float | None = SIMILARITIES["words"]
    only_words: bool = False


@dataclass(frozen=True, eq=False)
class Picture:
    #: For each sentence: its x and y in the drawing, its radius, its colour and its opacity.
    points: Floats
    radii: Floats
    colours: list[str]
    opacities: Floats
    chosen: list[int]
    edges: Edges
    edge_widths: Floats
    edge_colours: list[str]
    small_graph: bool
    #: Each colour of a node with its meaning.
    key: list[tuple[str, str]]
    names: list[tuple[str, Label]]
    ids: list[tuple[str, Label]]
    caption: str


def picture_of(analysis: Analysis, view_data: ViewData, options: PictureOptions) -> Picture:
    corpus, method, drawing = analysis.corpus, analysis.settings.method, options.drawing
    corner, far = np.reshape(drawing.window, (2, 2))
    places = view_data.places if drawing.places is None else drawing.places
    points = (places - corner) / (far - corner) * drawing.size
    radii = np.interp(relative(analysis.scores.of(method)), (0, 1), drawing.radius)
    chosen, topics = list(analysis.selection.shown), view_data.topics.topics
    names, ids = drawing.names, drawing.ids
    if names is None:
        named = enumerate(topics if options.colour == "topic" or view_data.has_regions else ())
        middles = {n: np.median(points[topic.members], axis=0) for n, topic in named}
        names = [Label(n, x, y, 13) for n, (x, y) in middles.items()]
    if ids is None:
        ids = [Label(n, points[n, 0], points[n, 1] + radii[n] + 11, 11.5) for n in chosen[:12]]

    highlighted = options.highlighted
    if highlighted is None and options.selected is not None:
        highlighted = corpus.cosines(options.selected) > (
            0 if options.weighted else analysis.scores.threshold
        )

    meaning, group_of, key = _colouring(analysis, view_data, options.colour)
    edges, edge_colours, about_edges = _edges(analysis, view_data, options)
    kind = "Weighted by cosine" if options.weighted else f"Threshold {analysis.scores.threshold:g}"
    caption = f"{kind}. Colour: {meaning}. Size: {METHODS[method].title}. Ring: in the summary."
    return Picture(
        points,
        radii,
        [key[group][0] if group >= 0 else NO_TOPIC for group in group_of.tolist()],
        np.ones(len(corpus)) if highlighted is None else 0.25 + 0.75 * highlighted,
        chosen,
        edges,
        np.interp(edges.cosine, (0, 1), drawing.line),
        edge_colours,
        len(corpus) <= SMALL_GRAPH_UP_TO,
        list(key.values()) if len(key) <= len(COLOURS) else [],
        [(topics[label.number].label, label) for label in names],
        [(corpus.sentences[label.number].id, label) for label in ids],
        " ".join([caption, *about_edges]),
    )


def _colouring(
    analysis: Analysis, view_data: ViewData, colour: str
) -> tuple[str, Indices, dict[int, tuple[str, str]]]:
    """What the colours stand for, each sentence's group, and each group's colour and name."""
    corpus = analysis.corpus
    if colour == "group" and (groups := compare_groups(corpus, analysis.settings)):
        colour, group_of, names = groups.field, groups.group_of, dict(enumerate(groups.labels))
    elif colour == "topic":
        group_of = view_data.topics.topic_of
        names = {number: topic.label for number, topic in enumerate(view_data.topics.topics)}
    else:
        colour, group_of = "document", corpus.document_of
        names = {n: f"d{n + 1} {corpus.names[n]}" for n in np.unique(group_of).tolist()}
    return colour, group_of, {n: (COLOURS[n % len(COLOURS)], name) for n, name in names.items()}


def _edges(
    analysis: Analysis, view_data: ViewData, options: PictureOptions
) -> tuple[Edges, list[str], list[str]]:
    """The edges, their colours, and what the caption has to say about them."""
    threshold = 0 if options.weighted else analysis.scores.threshold
    edges, notes = view_data.edges.above(threshold), []
    if len(edges) < (total := analysis.replace(threshold=threshold).scores.edges):
        notes.append(f"A fixed sample: {len(edges):,} of {total:,} edges.")
    contrast, by_meaning = None, analysis.settings.similarity == "meaning"
    if by_meaning and not options.weighted and options.words_threshold is not None:
        contrast = contrast_of(analysis.corpus, edges, options.words_threshold)
    if not contrast:
        return edges, [EDGE] * len(edges), notes
    colours = [ONLY_MEANING if added else EDGE for added in contrast.added]
    notes.append(f"Violet: linked by meaning, but not by words at {contrast.words_threshold:g}.")
    if options.only_words:
        lost, lacking = contrast.by_words, contrast.by_words.cosine <= threshold
        edges = Edges(
            np.append(edges.first, lost.first[lacking]),
            np.append(edges.second, lost.second[lacking]),
            np.append(edges.cosine, lost.cosine[lacking]),
        )
        colours += [ONLY_WORDS] * int(lacking.sum())
        notes.append("Red: linked by words only.")
    return edges, colours, notes
