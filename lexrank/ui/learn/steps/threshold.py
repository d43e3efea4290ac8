"""Degree centrality (Section 3.1)."""

from lexrank.phrases import counted
from lexrank.pipeline import Analysis
from lexrank.ranking import textbook
from lexrank.ranking.scores import Scores
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.scales import VOTES
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import leaders


def picture(inputs: Inputs) -> Picture:
    analysis = inputs.excerpt()
    inputs.threshold_slider(analysis.corpus)
    corpus, scores = analysis.corpus, analysis.scores
    degrees = scores.of("degree")
    bars = blocks.score_column("Degree", degrees, VOTES, full=len(corpus))
    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel("Similarity graph", blocks.graph_of(scores, "degree")),
            blocks.panel("Scores", blocks.rows(range(len(corpus)), bars), width=1.3),
        ],
        f"At {scores.threshold:g}, {leaders(corpus, degrees)}. "
        f"The graph has {counted(scores.edges, 'edge')}.",
        lambda: _answer(analysis),
    )


def _answer(analysis: Analysis) -> str:
    def kinds_of_degree(threshold: float) -> int:
        scores = Scores(analysis.corpus, analysis.settings.replace(threshold=threshold))
        return len(set(scores.of("degree")))

    telling = [stop / 100 for stop in range(101) if kinds_of_degree(stop / 100) > 1]
    if not telling:
        return "These sentences tie at every threshold."
    now = analysis.scores.threshold
    return (
        f"From {telling[-1] + 0.01:.2f} up, all the sentences tie. "
        f"At {now:g}, degree sorts them into {counted(kinds_of_degree(now), 'level')}."
    )


STEP = Step(
    tab="Threshold",
    number="3",
    title="Keep the strong links, and count",
    idea=(
        "A **threshold** *t* turns each cosine into yes or no (Figure 3). Each link is a vote, "
        "and a sentence's **degree** is the number that it gets (Table 1).",
        "Every sentence also links to itself, so no degree is under 1. Set *t* too low and chance "
        "overlaps count; set it too high and nothing is left to count.",
    ),
    formula=r"\deg(u) = \#\{\, v : \cos(u,v) > t \,\}",
    code=textbook.degree,
    task="Drag the threshold up. Where does degree stop telling the sentences apart?",
    picture=picture,
)
