"""Text without sentence ends, such as automatic captions, as passages of a sentence's length."""

import re
from collections.abc import Sequence
from statistics import mean, median

from lexrank.reading.wording import NEVER_LAST
from lexrank.text.boundaries import split_paragraph
from lexrank.text.language import built_in_stop_words

#: A passage has about this many words, and may end this many sooner to end on a content word.
_PASSAGE, _LEEWAY = 24, 4
#: A stretch of up to this many words may well be one sentence, and is not cut.
_LONGEST_UNCUT = 60
#: Punctuated text has a stop or a comma about every ten words. Captions have the odd "U.S.".
_WORDS_PER_MARK = 50
_MARK = re.compile(r"[.,;!?…](?!\S)|[。，、！？।؟،]")
#: Fewer words and lines than these are too few to tell.
_FEWEST_WORDS, _FEWEST_LINES = 30, 6
#: So many characters at the start of a text are looked at.
_SAMPLE = 20_000
#: Stop words are half of English text, and less in other languages. A data dump has hardly any.
_LEAST_STOP_WORDS = 0.1


def is_unpunctuated(text: str, language: str) -> bool:
    """Whether it is running text with next to no stops or commas."""
    if text[-20:].rstrip().endswith((".", "!", "?")):
        return False
    sample = text[:_SAMPLE]
    words = sample.lower().split()
    if len(words) < _FEWEST_WORDS:
        return False
    if _WORDS_PER_MARK * len(_MARK.findall(sample)) > len(words):
        return False
    return _stop_word_share(words, language) >= _LEAST_STOP_WORDS


def _lines_run_on(lines: Sequence[str], language: str) -> bool:
    """Whether lines break wherever they are full, unlike the entries of a list.

    An entry seldom ends in "the" or "of". It ends in any stop word far less often than chance
    would have it, and entries differ in length.
    """
    rows = [line.split() for line in lines]
    if len(rows) < _FEWEST_LINES or mean(row[0][0].isupper() for row in rows) > 0.5:
        return False
    last_words = [row[-1].lower() for row in rows[:-1]]
    dangling = sum(word in NEVER_LAST for word in last_words)
    if dangling > 1 and dangling > 0.12 * len(last_words):
        return True
    lengths = sorted(map(len, lines))
    even = lengths[len(lengths) * 9 // 10] <= 1.25 * median(lengths)
    by_chance = _stop_word_share([word.lower() for row in rows for word in row], language)
    return even and _stop_word_share(last_words, language) >= 0.55 * by_chance


def in_passages(paragraphs: list[str], language: str, may_join: bool) -> list[list[str]] | None:
    """The passages of each paragraph, or None if all are short and stand by themselves."""
    if may_join and _lines_run_on(paragraphs, language):
        paragraphs, longest = [" ".join(paragraphs)], _PASSAGE
    elif any(paragraph.count(" ") >= _LONGEST_UNCUT for paragraph in paragraphs):
        longest = _LONGEST_UNCUT
    else:
        return None
    return [
        [
            passage
            for text in split_paragraph(paragraph, language)  # The odd stop still counts.
            for passage in (_cut(text, language) if text.count(" ") >= longest else [text])
        ]
        for paragraph in paragraphs
    ]


def _cut(text: str, language: str) -> list[str]:
    words, stop_words = text.split(), built_in_stop_words(language)
    passages, start = [], 0
    while (left := round((len(words) - start) / _PASSAGE)) > 1:
        even = start + (len(words) - start) // left
        ends = range(even, even - _LEEWAY - 1, -1)
        end = next((at for at in ends if words[at - 1].lower() not in stop_words), even)
        passages.append(" ".join(words[start:end]))
        start = end
    return [*passages, " ".join(words[start:])]


def _stop_word_share(words: Sequence[str], language: str) -> float:
    stop_words = built_in_stop_words(language)
    return sum(word in stop_words for word in words) / len(words)


def passages_note(names: Sequence[str]) -> list[str]:
    """One note, given the name of each document that is ranked in passages."""
    if not names:
        return []
    subject = f"{names[0]} has" if len(names) == 1 else f"{len(names):,} documents have"
    return [
        f"{subject} too little punctuation to be split into sentences, as is common in automatic "
        "captions. Passages of about a sentence's length are ranked instead."
    ]
