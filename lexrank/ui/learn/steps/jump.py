"""The random walker, and why it must jump (Section 3.2)."""

import numpy as np

from lexrank.inspection.walker import wander
from lexrank.phrases import counted
from lexrank.ranking import textbook
from lexrank.ranking.scores import Scores, relative
from lexrank.ui.learn import blocks, story
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.scales import SHARE
from lexrank.ui.learn.step import Picture, Step

_ADVERTS = 4
_LONGEST_WALK = 20_000
_TRIAL = 5_000


def picture(inputs: Inputs) -> Picture:
    inputs.material.note(story.NOTE)
    damping = inputs.damping_slider("follow", start=1)
    time = inputs.player("steps", "Step", start=200, last=_LONGEST_WALK, skip=2_000)
    scores = _scores(damping)
    corpus, links, path = scores.corpus, blocks.links_of(scores), wander(scores, time)
    visits = np.bincount(path, minlength=len(corpus)) / len(path)
    before, here = path[max(time - 1, 0)], path[time]
    graph = blocks.graph(
        story.places_with(_ADVERTS),
        links,
        relative(visits),
        labels=story.labels_with(_ADVERTS),
        walker={"start": before, "end": here, "jumped": not links[before, here]},
        time=time,
    )
    texts = (f"{share:.1%}" for share in visits)
    bars = blocks.column("Visits", texts, [visits], scores.of("lexrank"), 0.3, SHARE.heading)
    return Picture(
        blocks.sentences_of(corpus, stray=0),
        [
            blocks.panel("Similarity graph", graph, hint="the dot is the walker"),
            blocks.panel(
                "Time spent",
                blocks.rows(range(len(corpus)), bars),
                hint="mark: LexRank score",
                width=1.1,
            ),
        ],
        f"In {counted(time, 'step')}, {_told(path)}.",
        lambda: _answer(damping if damping < 1 else story.PLAIN.damping),
    )


def _scores(damping: float) -> Scores:
    return Scores(story.story_with(_ADVERTS), story.PLAIN.replace(damping=damping))


def _told(path: list[int]) -> str:
    in_story = np.array(path) >= _ADVERTS
    if not in_story.any():
        return "the walker has never left the adverts"
    return (
        f"the walker escaped at step {in_story.argmax():,} "
        f"and has spent {in_story.mean():.0%} of its time in the story"
    )


def _answer(damping: float) -> str:
    trapped, free = (_told(wander(_scores(value), _TRIAL)) for value in (1, damping))
    return (
        f"Any damping under 1 frees it in the end. After {_TRIAL:,} steps at damping 1, {trapped}. "
        f"At {damping:g}, {free}; LexRank gives the story "
        f"{_scores(damping).of('lexrank')[_ADVERTS:].sum():.0%} {SHARE.phrase}."
    )


STEP = Step(
    tab="Jump",
    title="Why jump?",
    idea=(
        "Picture a **walker** who follows links at random. LexRank is the share of its time that "
        "it spends at each sentence.",
        "But it can be trapped where it starts. So it follows a link only with the chance called "
        "**damping**. Otherwise, with chance *d*\u00a0=\u00a01\u00a0−\u00a0damping, it **jumps** "
        "to any sentence (Eq. 9).",
    ),
    formula=r"\mathbf{p} = [\, d \, \mathbf{U} + (1-d) \, \mathbf{B} \,]^{\text{T}} \, \mathbf{p}",
    code=textbook.lexrank,
    task="Press Play: the walker is trapped. How far must you lower damping to free it?",
    picture=picture,
    settles=(
        "Why jump?",
        "A walker who only follows links is trapped in the component where it starts. With "
        "jumps there is one answer, wherever it starts.",
    ),
)
