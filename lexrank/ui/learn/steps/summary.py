"""The combiner and the reranker (Section 4.2)."""

from lexrank.inspection.isolated_documents import explain_isolated_document
from lexrank.methods import METHOD_TITLES
from lexrank.pipeline import Analysis, analyze
from lexrank.ranking import textbook
from lexrank.ranking.scores import best_first
from lexrank.summary.features import position
from lexrank.ui.learn import blocks
from lexrank.ui.learn.digits import apart, digits_to_rank
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.material import MOST_SHOWN
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import quote

_HEAVIEST, _WEIGHT_STEP = 10, 0.5
#: For each unit of budget, its slider's name and where that ends.
_BUDGETS = {"sentences": ("Sentences", 8), "words": ("Words", 200), "max_bytes": ("Bytes", 1200)}


def picture(inputs: Inputs) -> Picture:
    settings = inputs.settings
    inputs.menu("method", "Centrality", METHOD_TITLES, start="lexrank")
    inputs.setting_slider("weight", "Centrality weight", _HEAVIEST, _WEIGHT_STEP)
    unit, size = settings.budget
    label, most = _BUDGETS[unit]
    inputs.count_slider(unit, label, start=size, high=max(most, size))

    corpus = inputs.material.whole(settings, with_words=True)
    analysis = analyze(corpus, settings)
    top, summary = best_first(analysis.combined)[:MOST_SHOWN].tolist(), analysis.selection.shown
    if len(top) < len(corpus):
        inputs.material.note(f"The top {len(top)} of {len(corpus):,} sentences are listed.")
    # The whole corpus is ranked here, so only the sentences on show are sent.
    shown = list(dict.fromkeys([*top, *summary[:MOST_SHOWN]]))
    stacks = [feature.weight * feature.values[top] for feature in analysis.features]
    in_summary = [place for place, index in enumerate(top) if index in summary]
    digits = digits_to_rank(analysis.combined[top], 2, compared=in_summary)
    scores = (f"{analysis.combined[index]:.{digits}f}" for index in top)
    highest = sum(feature.weight for feature in analysis.features)
    rows = blocks.rows(
        range(len(top)),
        blocks.column("Combined score", scores, stacks, scale=f"from 0 to {highest:g}"),
        blocks.column("In or out", map(analysis.reason, top)),
        strong=in_summary,
    )
    chosen = [
        blocks.line(corpus.sentences[i].text, of=shown.index(i)) for i in summary[:MOST_SHOWN]
    ]
    if more := summary[MOST_SHOWN:]:
        chosen.append(blocks.line(f"…and {len(more):,} more."))
    openings = sum(corpus.sentences[index].number == 0 for index in summary)
    return Picture(
        blocks.sentences_of(corpus, only=shown),
        [
            blocks.panel("Scores", rows, width=2.1)
            | {"key": [feature.name for feature in analysis.features]},
            blocks.panel("Summary", blocks.lines(*chosen) | {"wraps": True}),
        ],
        explain_isolated_document(analysis)
        or f"Chosen sentences that open a document: {openings} of {len(summary)}.",
        lambda: _answer(analysis),
    )


def _answer(analysis: Analysis) -> str:
    by_position = analysis.replace(weight=0)
    for stop in range(1, int(_HEAVIEST / _WEIGHT_STEP) + 1):
        weighted = analysis.replace(weight=stop * _WEIGHT_STEP)
        if entered := [
            i for i in weighted.selection.picked if i not in by_position.selection.picked
        ]:
            return (
                f"At weight {weighted.settings.weight:g}, "
                f"{quote(analysis.corpus, entered[0])} enters"
                f"{_why_it_enters(entered[0], by_position, weighted)}"
            )
    return f"It never does: up to {_HEAVIEST}, centrality picks nothing that Position does not."


def _why_it_enters(index: int, before: Analysis, after: Analysis) -> str:
    """Compare it with the sentence that it has overtaken, if one has left the summary for it."""
    left = [i for i in before.selection.picked if i not in after.selection.picked]
    places, scores = after.settings.position_weight * position(after.corpus), after.combined
    overtaken = [i for i in left if scores[i] < scores[index] and places[i] >= places[index]]
    if not overtaken:
        return ". The sentences are taken in another order now, which leaves room for it."
    rival = min(overtaken, key=places.__getitem__)
    own, other = apart(places[index], places[rival], 2)
    why = f"Being central makes up for its later place: Position gives it {own} against {other}."
    if own == other:
        why = f"Position gives both {own}, so being central breaks the tie."
    return f" and {after.corpus.sentences[rival].id} leaves. {why}"


STEP = Step(
    tab="Summary",
    number="7",
    title="From scores to a summary",
    idea=(
        "Centrality is scaled so that the lowest is 0 and the highest 1. It is added to "
        "**Position**, which falls from 1 at a document's start to 0 at its end.",
        "Sentences are then taken from the top until the budget is spent. One that is too short "
        "is passed over, and so is a near-duplicate of one already taken (Section 4.2).",
    ),
    formula=r"\text{score} = w \times \text{centrality} + \text{Position}",
    code=textbook.combined,
    task="Set the weight to 0, so only Position counts. Raise it. When does the summary change?",
    picture=picture,
)
