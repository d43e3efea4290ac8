"""The idf-modified cosine (Equation 2, Figures 1 and 2)."""

import numpy as np

from lexrank.inspection.explain import CosineSum, explain_cosine
from lexrank.pipeline import Analysis
from lexrank.ranking import textbook
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.shapes import (
    Lines,
)
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import listed

_MOST_TERMS = 4


def picture(inputs: Inputs) -> Picture:
    analysis = inputs.excerpt()
    corpus = analysis.corpus
    cosines = blocks.cosines_of(corpus)
    # The shade follows the printed number, on one scale, so equal cosines have equal colours.
    texts = [[f"{cosine:.2f}" for cosine in row] for row in cosines]
    printed = np.array(texts, dtype=float)
    short = [[text.removeprefix("0").replace("1.00", "1") for text in row] for row in texts]

    pairs = np.argwhere(np.triu(printed, 1)).tolist()
    pairs.sort(key=lambda pair: -cosines[tuple(pair)])
    pressed = inputs.pressed("pair", len(corpus), most=2) or (pairs[0] if pairs else [0])
    if len(pressed) == 1:  # a node stands for its closest pair
        pressed = next((pair for pair in pairs if pressed[0] in pair), pressed * 2)

    def answer() -> str:
        if not pairs:
            return "No two of these sentences are alike, so every cell off the diagonal is 0."
        strong, weak = (_told(analysis, *pair) for pair in (pairs[0], pairs[-1]))
        if len(pairs) == 1:
            return f"Only one pair is above .00: {strong}."
        return f"At the top is {strong}. At the bottom, of the pairs above .00, is {weak}."

    graph = blocks.graph(
        blocks.places_of(corpus), printed, np.full(len(corpus), 0.3), weighted=True
    )
    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel("Cosine matrix", blocks.matrix(short, printed), width=1.7),
            blocks.panel("Similarity graph", graph, hint="weighted"),
        ],
        "",
        answer,
        below=_worked(analysis, *pressed),
        presses="pair",
        pressed=pressed,
    )


def _told(analysis: Analysis, first: int, second: int) -> str:
    pair = explain_cosine(analysis.corpus, analysis.settings, first, second)
    ids = listed([analysis.corpus.sentences[index].id for index in (first, second)])
    words = [f"“{shared.word}”" for shared in pair.shared[:3]]
    return f"{ids} ({pair.cosine:.2f})" + (f", through {listed(words)}" if words else "")


def _worked(analysis: Analysis, first: int, second: int) -> Lines:
    pair = explain_cosine(analysis.corpus, analysis.settings, first, second)
    sentences = (
        blocks.line(*((text, "mark" if shared else "") for text, shared in marked), of=index)
        for index, marked in zip((first, second), pair.marked, strict=True)
    )
    return blocks.lines(*sentences, blocks.line(_sum(pair), (f"{pair.cosine:.4f}", "b")), reserve=3)


def _sum(pair: CosineSum) -> str:
    if not pair.lengths:
        return "The matrix gives this pair "
    if not any(shared.product for shared in pair.shared):
        return "No shared word has any weight. The cosine is "
    terms = [f"{shared.word} {shared.product:.3f}" for shared in pair.shared[:_MOST_TERMS]]
    if others := pair.shared[_MOST_TERMS:]:
        terms.append(f"others {sum(shared.product for shared in others):.3f}")
    return f"cosine = ({' + '.join(terms)}) / ({pair.lengths[0]:.3f} × {pair.lengths[1]:.3f}) = "


STEP = Step(
    tab="Cosines",
    number="2",
    title="Shared words link sentences",
    idea=(
        "Two sentences are alike when they share heavy words. The **cosine** of their weights runs "
        "from 0, nothing shared, to 1, the same words.",
        "Eq. 2 for every pair gives a matrix (Figure 1). The same numbers make a graph "
        "(Figure 2): the higher the cosine, the thicker the edge.",
    ),
    formula=r"\cos(x,y) = \frac{\sum_{w} x_w \, y_w}{\Vert x\Vert \; \Vert y\Vert}",
    code=textbook.cosines,
    task="Press a strong cell, then a weak one. What makes the difference?",
    picture=picture,
)
