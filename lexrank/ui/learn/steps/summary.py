"""The combiner and the reranker (Section 4.2)."""

from lexrank.inspection.islands import explain_island
from lexrank.pipeline import Analysis, analyze
from lexrank.ranking import textbook
from lexrank.ranking.scores import best_first
from lexrank.settings import METHODS
from lexrank.summary.features import position
from lexrank.ui.learn import blocks
from lexrank.ui.learn.desk import Desk
from lexrank.ui.learn.material import MOST_SHOWN
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.telling import quote

_HEAVIEST, _WEIGHT_STEP = 10, 0.5
#: For each unit of budget, its slider's name and where that ends.
_BUDGETS = {"sentences": ("Sentences", 8), "words": ("Words", 200), "max_bytes": ("Bytes", 1200)}


def picture(desk: Desk) -> Picture:
    settings = desk.settings
    desk.menu("method", "Centrality", METHODS, start="lexrank")
    desk.setting_slider("weight", "Centrality weight", _HEAVIEST, _WEIGHT_STEP)
    unit, size = settings.budget
    label, most = _BUDGETS[unit]
    desk.count_slider(unit, label, start=size, high=max(most, size))

    corpus = desk.material.whole(settings, with_words=True)
    analysis = analyze(corpus, settings)
    top, summary = best_first(analysis.combined)[:MOST_SHOWN].tolist(), analysis.selection.shown
    if len(top) < len(corpus):
        desk.material.note(f"The top {len(top)} of {len(corpus):,} sentences are listed.")
    # The whole corpus is ranked here, so only the sentences on show are sent.
    shown = list(dict.fromkeys([*top, *summary[:MOST_SHOWN]]))
    stacks = [feature.weight * feature.values[top] for feature in analysis.features]
    rows = blocks.rows(
        range(len(top)),
        blocks.column("Score", (f"{analysis.combined[index]:.2f}" for index in top), stacks),
        blocks.column("In or out", map(analysis.reason, top)),
        strong=[place for place, index in enumerate(top) if index in summary],
    )
    chosen = [
        blocks.line(corpus.sentences[i].text, of=shown.index(i)) for i in summary[:MOST_SHOWN]
    ]
    if more := summary[MOST_SHOWN:]:
        chosen.append(blocks.line(f"…and {len(more):,} more."))
    openings = sum(corpus.sentences[index].number == 0 for index in summary)
    return Picture(
        blocks.cast(corpus, only=shown),
        [
            blocks.panel("Scores", rows, width=2.1)
            | {"key": [feature.name for feature in analysis.features]},
            blocks.panel("Summary", blocks.lines(*chosen) | {"wraps": True}),
        ],
        explain_island(analysis)
        or f"Chosen sentences that open a document: {openings} of {len(summary)}.",
        lambda: _answer(analysis),
    )


def _answer(analysis: Analysis) -> str:
    by_position, places = analysis.but(weight=0).selection.picked, position(analysis.corpus)
    for stop in range(1, int(_HEAVIEST / _WEIGHT_STEP) + 1):
        weight = stop * _WEIGHT_STEP
        picked = analysis.but(weight=weight).selection.picked
        if entered := [index for index in picked if index not in by_position]:
            why = "Being central makes up for its later place."
            if places[entered[0]] >= places[list(by_position)].min():
                why = "It stands as early as the others, so being central breaks the tie."
            return f"At {weight:g}, {quote(analysis.corpus, entered[0])} enters. {why}"
    return f"It never does: up to {_HEAVIEST}, centrality picks nothing that Position does not."


STEP = Step(
    tab="Summary",
    number="7",
    title="From scores to a summary",
    idea=(
        "Centrality is scaled from 0 to 1 and added to **Position**, which falls from 1 at a "
        "document's start to 0 at its end.",
        "Sentences are then taken from the top until the budget is spent. One that is too short "
        "is passed over, and so is one that repeats a sentence already taken (Section 4.2).",
    ),
    formula=r"\text{score} = w \times \text{centrality} + \text{Position}",
    code=textbook.combined,
    task="Set the weight to 0, so only Position counts. Raise it. When does the summary change?",
    picture=picture,
)
