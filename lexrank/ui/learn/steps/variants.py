"""Four methods meet an off-topic document (Sections 3.3 and 3.4)."""

import numpy as np

from lexrank.methods import METHODS
from lexrank.phrases import counted, listed
from lexrank.pipeline import Analysis, analyze
from lexrank.ranking import textbook
from lexrank.reading.document import Document
from lexrank.text.sentences import split_document
from lexrank.ui.app.samples import off_topic_document
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.scales import AVERAGE, VOTES, average_as_share, times_average
from lexrank.ui.learn.shapes import Column
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import leaders, standing, winners

_COLUMNS = ("degree", "lexrank", "continuous", "centroid")
_BREAD_SENTENCES = 3


def picture(inputs: Inputs) -> Picture:
    added = inputs.switch("bread", "Add an off-topic document, about baking bread", start=True)
    analysis = _ranked(inputs, added)
    corpus, scores = analysis.corpus, analysis.scores
    columns = {method: _column(analysis, method) for method in _COLUMNS}
    first = winners(scores.of("lexrank"))
    rows = blocks.rows(range(len(corpus)), *columns.values(), strong=first)
    hint = f"{average_as_share(len(corpus))} · bold: first by LexRank"
    if added:
        told = [
            f"{standing(blocks.printed(column), _best_bread(analysis, method))} by {column['name']}"
            for method, column in columns.items()
        ]
        observation = f"Of {len(corpus)}, the best bread sentence ranks {listed(told)}."
    else:
        told = [f"{METHODS[m].title}: {leaders(corpus, scores.of(m))}." for m in _COLUMNS]
        observation = " ".join(told)
    return Picture(
        blocks.sentences_of(corpus, stray=corpus.sentences[-1].document if added else None),
        [
            blocks.panel("Similarity graph", blocks.graph_of(scores, "lexrank")),
            blocks.panel("Scores", rows, hint=hint, width=2.1),
        ],
        observation,
        lambda: _answer(_ranked(inputs, added=True)),
    )


def _ranked(inputs: Inputs, added: bool) -> Analysis:
    bread = off_topic_document()
    opening = [sentence for _, sentence in split_document(bread, "en", "auto")][:_BREAD_SENTENCES]
    extra = [Document("\n".join(opening), bread.name)] if added else []
    corpus = inputs.material.excerpt(inputs.settings, with_words=True, without=bread, added=extra)
    return analyze(corpus, inputs.settings)


def _column(analysis: Analysis, method: str) -> Column:
    """The bread is ranked by these printed scores, so that those which look equal are tied."""
    scores, title = analysis.scores.of(method), METHODS[method].title
    if method == "degree":
        return blocks.score_column(title, scores, VOTES)
    return blocks.score_column(title, times_average(scores), AVERAGE)


def _best_bread(analysis: Analysis, method: str) -> int:
    bread = np.flatnonzero(analysis.corpus.document_of == analysis.corpus.document_of[-1])
    return int(bread[analysis.scores.of(method)[bread].argmax()])


def _answer(analysis: Analysis) -> str:
    corpus, column = analysis.corpus, _column(analysis, "lexrank")
    bread = corpus.document_of == corpus.document_of[-1]
    best, scores = _best_bread(analysis, "lexrank"), blocks.printed(column)
    told = (
        f"The best bread sentence scores {column['texts'][best]} {AVERAGE.phrase}, above "
        f"{(scores[~bread] < scores[best]).sum()} of the {(~bread).sum()} others. "
    )
    if np.any(blocks.links_of(analysis.scores)[bread][:, ~bread]):
        return told + "At this threshold the bread has links to them, so it is not isolated."
    votes = counted(int(analysis.scores.degrees[bread].max()), "vote")
    return told + (
        "No link leads in or out, so the bread keeps the share that it started with. "
        f"Degree gives it {votes} at most."
    )


STEP = Step(
    tab="Variants",
    number="6",
    title="An isolated sentence",
    idea=(
        "LexRank has a price. An **isolated** sentence has no links to others, so it gives "
        "nothing away and keeps the average score. Its degree is 1, the least there is.",
        "**Continuous LexRank** splits votes by cosine, with no threshold (Eq. 10). Compare "
        "what all four methods make of an off-topic document.",
    ),
    formula=r"p(u) = \frac{d}{N} + (1-d) \sum_{v} \frac{\cos(u,v)}{\sum_z \cos(z,v)}\, p(v)",
    code=textbook.continuous,
    task="How many real sentences does the bread beat under LexRank? Why?",
    picture=picture,
)
