"""The graph as the exports draw it."""

from dataclasses import dataclass

from lexrank.inspection.layout import Layout, drawn_sentences, strongest_edges
from lexrank.pipeline import Analysis
from lexrank.ranking.cosine import Floats
from lexrank.ranking.scores import relative
from lexrank.settings import METHODS
from lexrank.text.sentences import Sentence

#: Okabe and Ito's colour-blind-safe palette with three of Paul Tol's colours. Documents take
#: these in turn; ids, and in the app shapes, tell apart the documents that share one.
DOCUMENT_COLOURS = (
    *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9"),
    *("#d55e00", "#b8ad00", "#8a6fdf", "#882255", "#8c8c8c"),
)
_MOST_EDGES = 500


@dataclass(frozen=True)
class Node:
    sentence: Sentence
    x: float
    y: float
    colour: str
    score: float
    chosen: bool


@dataclass(frozen=True)
class Picture:
    nodes: list[Node]
    #: (node, node, cosine)
    edges: list[tuple[int, int, float]]
    caption: str

    def key(self) -> dict[int, str]:
        """Each drawn document's colour. Empty if there is one only, or if colours repeat."""
        colours = {node.sentence.document: node.colour for node in self.nodes}
        return colours if 1 < len(colours) == len(set(colours.values())) else {}


def picture_of(analysis: Analysis, layout: Layout) -> Picture:
    corpus, method = analysis.corpus, analysis.settings.method
    drawn = drawn_sentences(analysis, layout)
    scores: Floats = relative(analysis.scores.of(method))
    nodes = [
        Node(
            sentence,
            x,
            y,
            DOCUMENT_COLOURS[sentence.document % len(DOCUMENT_COLOURS)],
            float(scores[index]),
            index in analysis.selection.picked,
        )
        for index, (x, y) in zip(drawn.tolist(), layout.place(corpus, drawn).tolist(), strict=True)
        for sentence in [corpus.sentences[index]]
    ]
    cosines = corpus.similarities.block(drawn, drawn)
    weighted = method == "continuous"  # which has no threshold
    pairs = strongest_edges(cosines, 0 if weighted else analysis.scores.threshold, _MOST_EDGES)
    kind = "Weighted by cosine" if weighted else f"Threshold {analysis.scores.threshold:g}"
    caption = f"{kind}. Colour: document. Size: {METHODS[method]}. Ring: in the summary."
    if len(drawn) < len(corpus):
        caption += f" The {len(drawn)} most central of {len(corpus):,} sentences."
    if weighted and len(pairs) == _MOST_EDGES:
        caption += f" The strongest {len(pairs):,} edges."
    if not weighted and len(pairs) < (edges := analysis.scores.edges):
        caption += f" The strongest {len(pairs):,} of {edges:,} edges."
    return Picture(nodes, [(a, b, float(cosines[a, b])) for a, b in pairs], caption)
