"""The note on what is not ranked. It is one note, however many documents there are."""

from collections import Counter

from lexrank.text.sentences import Split
from lexrank.text.words import count_words

_MOST_NAMED = 3
_PLURALS = {
    "heading": "headings",
    "caption": "captions",
    "footnote": "footnotes",
    "table": "tables",
    "equation": "equations",
    "licence": "a licence",
    "quoted reply": "quoted replies",
}


def set_aside_note(split: Split) -> list[str]:
    """How many words were set aside, and the roles that have most of them."""
    words = Counter[str]()
    for part in split.set_aside:
        words[part.role] += count_words(part.text)
    if not (total := words.total()):
        return []
    share = total / (total + sum(sentence.words for sentence in split.sentences))
    amount = f"{min(share, 0.99):.0%}" if share >= 0.01 else "under 1%"
    roles = [_PLURALS.get(role, role) for role, _ in words.most_common(_MOST_NAMED)]
    roles += ["more"] * (len(words) > _MOST_NAMED)
    named = " and ".join(filter(None, [", ".join(roles[:-1]), roles[-1]]))
    return [
        f"{total:,} word{'s' * (total > 1)} ({amount} of the text) {'are' if total > 1 else 'is'} "
        f"set aside as not prose: {named}. The setting “Rank everything” includes them."
    ]
