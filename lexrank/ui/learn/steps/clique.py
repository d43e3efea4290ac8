"""Why degree is not enough (Section 3.2)."""

from lexrank.phrases import counted
from lexrank.pipeline import Analysis, analyze
from lexrank.ranking import textbook
from lexrank.ui.learn import blocks, story
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.scales import AVERAGE, times_average
from lexrank.ui.learn.shapes import Graph, Lines
from lexrank.ui.learn.step import Picture, Step

_MOST = len(story.ADVERTS)


def picture(inputs: Inputs) -> Picture:
    inputs.material.note(story.NOTE)
    adverts = inputs.count_slider("adverts", "Adverts", start=7, high=_MOST)
    degree, lexrank = (_ranked(adverts, method) for method in ("degree", "lexrank"))
    observation = (
        f"Of the top three, degree picks {_adverts_in(degree)} and LexRank {_adverts_in(lexrank)}."
    )
    if _lead_of_adverts(adverts) == 0:
        observation = (
            f"On degree, the adverts tie with the best news. LexRank picks {_adverts_in(lexrank)}."
        )
    return Picture(
        blocks.sentences_of(degree.corpus, stray=0),
        [
            blocks.panel("By degree", *_outcome(degree, adverts), hint="number of votes"),
            blocks.panel("By LexRank", *_outcome(lexrank, adverts), hint=AVERAGE.phrase),
        ],
        observation,
        _answer,
    )


def _ranked(adverts: int, method: str) -> Analysis:
    return analyze(story.story_with(adverts), story.PLAIN.replace(method=method))


def _outcome(analysis: Analysis, adverts: int) -> tuple[Graph, Lines]:
    """The graph with a score in each node, and under it the summary."""
    method, summary = analysis.settings.method, analysis.selection.shown
    scores = analysis.scores.of(method)
    shown, digits, full = (
        (scores, 0, _MOST) if method == "degree" else (times_average(scores), 1, 1.6)
    )
    graph = blocks.graph(
        story.places_with(adverts),
        blocks.links_of(analysis.scores),
        shown / full,
        values=[f"{score:.{digits}f}" for score in shown],
        labels=story.labels_with(adverts),
        chosen=summary,
    )
    return graph, blocks.quoted(analysis.corpus, summary)


def _adverts_in(analysis: Analysis) -> str:
    count = sum(analysis.corpus.sentences[i].document == 0 for i in analysis.selection.picked)
    return counted(count, "advert") if count else "no advert"


def _lead_of_adverts(adverts: int) -> float:
    """An advert's degree, less the highest degree in the news."""
    degrees = _ranked(adverts, "degree").scores.of("degree")
    return degrees[0] - degrees[adverts:].max()


def _answer() -> str:
    enough = next(adverts for adverts in range(1, _MOST + 1) if _lead_of_adverts(adverts) > 0)
    scores = times_average(_ranked(_MOST, "lexrank").scores.of("lexrank"))
    return (
        f"{enough} adverts win outright on degree. On LexRank no number does: each gets back just "
        f"what it gives, and stays at {scores[0]:.1f} {AVERAGE.phrase}. A main news sentence gets "
        f"half the vote of each detail that links to it, and reaches "
        f"{scores.max():.1f} {AVERAGE.phrase}."
    )


STEP = Step(
    tab="Clique",
    title="Why not just count links?",
    idea=(
        "Adverts have slipped in among the news. They resemble only each other: a **clique**. "
        "Yet every link counts in full, so they vote each other to the top (Section 3.2).",
        "**LexRank** has each sentence *split* its score among its links. More links then "
        "mean smaller shares, and a clique gains nothing.",
    ),
    formula=r"p(u) = \sum_{v \in \text{adj}[u]} p(v) \, B_{vu} \qquad B_{vu} = \frac{1}{\deg(v)}",
    code=textbook.shares,
    task="Start from one advert and add more. How many does it take to win on degree? On LexRank?",
    picture=picture,
    settles=(
        "Why not count links?",
        "A clique can vote itself to the top. Split votes stop that. The price: an isolated "
        "sentence keeps an average score. On a connected graph without jumps, LexRank is degree.",
    ),
)
