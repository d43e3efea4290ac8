"""A report's cover: a first page that has a title, names and a date, and little else."""

from collections.abc import Sequence

from lexrank.reading.wording import is_sentence, is_wordy, says_something, word_count

#: A first page with more words than this is not a cover.
_MOST_WORDS = 150
#: Neither is one that has more than this many words in running text.
_MOST_WORDS_OF_PROSE = 60
#: A line without a stop is taken for prose from this many words, if few of them are names.
_WORDS_OF_PROSE = 16


def lines_of_cover(first_page: Sequence[str], later_pages: Sequence[str]) -> list[int]:
    """Which paragraphs of the first page are a cover's; none if that page is no cover.

    The reader has seen that the page looks like one: it has a large title, or it is centred.
    A sentence on it, such as a disclaimer, stays prose.
    """
    prose = [text for text in first_page if _is_prose(text)]
    words, words_of_prose = (sum(map(word_count, texts)) for texts in (first_page, prose))
    is_cover = (
        words <= _MOST_WORDS
        and words_of_prose <= _MOST_WORDS_OF_PROSE
        and 3 * len(prose) <= len(first_page)
        and any(is_sentence(text, 6) for text in later_pages)
    )
    return [at for at, text in enumerate(first_page) if is_cover and text not in prose]


def _is_prose(text: str) -> bool:
    return says_something(text) or is_wordy(text, _WORDS_OF_PROSE)
