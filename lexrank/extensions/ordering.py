"""The order in which the chosen sentences are read."""

from lexrank.dates import days_of
from lexrank.extensions.plan import Plan
from lexrank.ranking.corpus import Corpus


def in_order(corpus: Corpus, picked: list[int], crosses: bool, plan: Plan) -> list[int]:
    """As in the text, unless the summary is fitted.

    If the last pick ``crosses`` the budget it stays last, so that a cut falls inside it.
    """
    passages = _passages(picked, plan)
    last = [passage for passage in passages if crosses and picked[-1] in passage]
    passages = [passage for passage in passages if passage not in last]
    if not plan.in_sequence:
        passages.sort(key=lambda passage: picked.index(passage[0]))
    elif plan.dependence:
        passages = _as_a_story(corpus, passages, plan)
    return [index for passage in passages + last for index in passage]


def _passages(picked: list[int], plan: Plan) -> list[list[int]]:
    """Single sentences, but one that depends on the sentence before it stays with that one."""
    passages: list[list[int]] = []
    for index in sorted(picked):
        follows = passages and passages[-1][-1] == index - 1
        if follows and plan.dependence and plan.dependence.needs_previous[index]:
            passages[-1].append(index)
        else:
            passages.append([index])
    return passages


def _as_a_story(corpus: Corpus, passages: list[list[int]], plan: Plan) -> list[list[int]]:
    """Story by story: first a document's opening sentence, if one was picked, then the rest.

    The rest go by date. Documents without one follow: papers in their order, and others by how
    near their start the first pick stands.
    """
    earliest: dict[int, int] = {}
    are_papers = plan.stories and plan.stories.are_papers
    for first, *_ in passages:
        earliest.setdefault(corpus.document_of[first], 0 if are_papers else corpus.number[first])

    def when(passage: list[int]) -> tuple[float, int, int]:
        document = int(corpus.document_of[passage[0]])
        return days_of(corpus)[document], earliest[document], passage[0]

    stories: dict[int, list[list[int]]] = {}
    for passage in sorted(passages, key=when):
        story = int(plan.stories.story_of[passage[0]]) if plan.stories else 0
        stories.setdefault(story, []).append(passage)
    ordered = []
    for told in stories.values():
        opening = next((passage for passage in told if corpus.number[passage[0]] == 0), told[0])
        ordered += [opening, *(passage for passage in told if passage is not opening)]
    return ordered
