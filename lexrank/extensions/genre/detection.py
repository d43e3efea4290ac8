"""Which kind of text a corpus is, by a few signs that can be checked by eye."""

import re
from collections import Counter

import numpy as np

from lexrank.arrays import Indices
from lexrank.extensions.genre.sections import section_of
from lexrank.extensions.genre.sentiment_words import share_with_sentiment
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings

#: A text is a report if it reaches any of these pairs of (sections, sentences).
_REPORT_SIZES = ((4, 0), (3, 60), (1, 120))
#: A table of reviews has at least this many rows, and its median row at most this many sentences.
_FEWEST_ROWS, _LONGEST_ROW = 20, 6
#: A list has at least the first number of paragraphs in each section. From the second number on,
#: there are enough of them to measure whether each follows from the one before.
_SHORT_LIST, _LONG_LIST = 8, 50
#: In a list of reviews, at most this share of the sentences has a quotation mark.
_MOST_QUOTES = 0.1
#: In a list of reviews, at least this share of the sentences has a sentiment word.
_LEAST_SENTIMENT = 0.25
#: One sentence a line is a sign of a list by itself, so a smaller share will do there.
_LEAST_SENTIMENT_IN_LINES = 0.15
#: In running text, neighbouring paragraphs are at least this much more alike than any two.
_LEAST_COHESION = 1.25
_QUOTE = re.compile('["“”„«»「]|``')
_SPEAKER = re.compile(r"[^:]{2,60}:\s")


def genre_for(corpus: Corpus, settings: Settings) -> str | None:
    """The genre that the summary is fitted to. A matrix has no text, and so no genre."""
    if corpus.is_matrix:
        return None
    return detect_genre(corpus) if settings.genre == "auto" else settings.genre


@once_per_corpus
def detect_genre(corpus: Corpus) -> str | None:
    """One of ``GENRES``, or None for a matrix."""
    if corpus.is_matrix:
        return None
    sizes = np.unique(corpus.document_of, return_counts=True)[1]
    if (len(sizes) >= _FEWEST_ROWS and np.median(sizes) <= _LONGEST_ROW) or _is_list(corpus):
        return "reviews"
    if _mostly_reports(corpus):
        return "report"
    return "cluster" if len(sizes) > 1 else "article"


def _mostly_reports(corpus: Corpus) -> bool:
    """Whether most documents are as long as a report or a paper, or have as many sections."""
    _, openings, sizes = np.unique(corpus.document_of, return_index=True, return_counts=True)
    section = section_of(corpus)
    sections = np.diff(section[openings], append=section[-1] + 1)
    least = _REPORT_SIZES if len(sizes) == 1 else _REPORT_SIZES[1:]  # news has subheadings too
    long = np.any([(sections >= parts) & (sizes >= size) for parts, size in least], axis=0)
    return bool(long.mean() > 0.5)


def _is_list(corpus: Corpus) -> bool:
    """Whether the paragraphs are separate opinions. Only the last test looks at their order."""
    places = [(sentence.document, sentence.paragraph) for sentence in corpus.sentences]
    starts = np.flatnonzero([True, *map(tuple.__ne__, places, places[1:])])
    texts = [sentence.text for sentence in corpus.sentences]
    sections = len({sentence.section for sentence in corpus.sentences})
    if len(starts) < _SHORT_LIST * sections or _is_dialogue([texts[start] for start in starts]):
        return False
    if np.mean([bool(_QUOTE.search(text)) for text in texts]) > _MOST_QUOTES:
        return False  # reported speech, as in news
    in_lines = len(starts) > 0.9 * len(corpus) and sections == 1
    if share_with_sentiment(corpus) >= (
        _LEAST_SENTIMENT_IN_LINES if in_lines else _LEAST_SENTIMENT
    ):
        return True
    alone = corpus.document_of[0] == corpus.document_of[-1] and sections == 1
    return alone and len(starts) >= _LONG_LIST and _cohesion(corpus, starts[1:]) < _LEAST_COHESION


def _is_dialogue(openings: list[str]) -> bool:
    """Most paragraphs begin with the name of someone who speaks again, and not always the same."""
    turns = Counter(name[0] for text in openings if (name := _SPEAKER.match(text)))
    again = [count for count in turns.values() if count > 1]
    return len(again) > 1 and 2 * sum(again) > len(openings)


def _cohesion(corpus: Corpus, breaks: Indices) -> float:
    """The mean cosine across a paragraph break, over the mean cosine of any two sentences."""
    breaks, size = breaks[:: 1 + len(breaks) // 400], len(corpus)
    across = corpus.similarities.block(breaks - 1, breaks).diagonal().mean()
    any_two = (corpus.similarities.multiply(np.ones(size)).sum() - size) / (size * (size - 1))
    return float(across / any_two) if any_two > 0 else 0.0
