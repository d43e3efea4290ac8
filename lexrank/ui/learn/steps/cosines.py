"""The idf-modified cosine (Equation 2, Figures 1 and 2)."""

import numpy as np

from lexrank.inspection.explain import CosineSum, explain_cosine
from lexrank.phrases import listed
from lexrank.pipeline import Analysis
from lexrank.ranking import textbook
from lexrank.ui.learn import blocks
from lexrank.ui.learn.digits import apart, digits_to_add_up
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.shapes import (
    Lines,
)
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import in_quotes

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
        top, bottom = apart(cosines[tuple(pairs[0])], cosines[tuple(pairs[-1])], 2)
        strong, weak = _told(analysis, pairs[0], top), _told(analysis, pairs[-1], bottom)
        if len(pairs) == 1:
            return f"Only one pair is above .00: {strong}."
        if top == bottom:
            return f"All the pairs above .00 are equally alike. One is {strong}."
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


def _told(analysis: Analysis, pair: list[int], cosine: str) -> str:
    shared = explain_cosine(analysis.corpus, analysis.settings, *pair).shared
    ids = listed([analysis.corpus.sentences[index].id for index in pair])
    words = [in_quotes(each.word) for each in shared[:3] if each.product]
    return f"{ids} (cosine {cosine})" + (f", through {listed(words)}" if words else "")


def _worked(analysis: Analysis, first: int, second: int) -> Lines:
    pair = explain_cosine(analysis.corpus, analysis.settings, first, second)
    sentences = (
        blocks.line(*((text, "mark" if shared else "") for text, shared in marked), of=index)
        for index, marked in zip((first, second), pair.marked, strict=True)
    )
    cosine = f"{pair.cosine:.4f}"
    return blocks.lines(*sentences, blocks.line(_sum(pair, cosine), (cosine, "b")), reserve=3)


def _sum(pair: CosineSum, cosine: str) -> str:
    if not pair.lengths:
        return "The matrix gives this pair "
    if not any(shared.product for shared in pair.shared):
        return "No shared word has any weight. The cosine is "
    terms = [(in_quotes(shared.word), shared.product) for shared in pair.shared[:_MOST_TERMS]]
    if others := pair.shared[_MOST_TERMS:]:
        terms.append(("others", sum(shared.product for shared in others)))
    x, y = pair.lengths
    digits = digits_to_add_up(
        lambda printed: sum(printed(term) for _, term in terms) / (printed(x) * printed(y)),
        cosine,
        fewest=3,
    )
    added = " + ".join(f"{word} {term:.{digits}f}" for word, term in terms)
    return f"cosine = ({added}) / ({x:.{digits}f} × {y:.{digits}f}) = "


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
