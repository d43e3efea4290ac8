"""Refuse a text with too many sentences before splitting it, from a seeded sample of passages."""

import math
import random
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lexrank import limits
from lexrank.errors import LimitError
from lexrank.reading.document import Document, SplitDocument, SplittingRules, with_parts
from lexrank.settings import Settings
from lexrank.text.document_languages import languages_of
from lexrank.text.lines import line_style
from lexrank.text.sentences import split_documents
from lexrank.text.structure import structured

_PASSAGE_CHARACTERS = 1_000
#: A text of fewer passages is quick enough to split whole.
_FEWEST_PASSAGES = 1_000
#: The first sample settles most texts. The second is drawn only for one near the limit.
_SAMPLE_SIZES = (200, 2_000)
#: An estimate counts only if it lies this many standard errors from the limit.
_STANDARD_ERRORS = 5
#: A passage lacks its context, which added up to 5% to the sentences of news, papers and meetings.
_ERROR_OF_CUTTING = 0.06
#: A document's way with line breaks is judged by this much of its beginning.
_STYLE_CHARACTERS = 30_000


class _Passage(NamedTuple):
    document: int
    #: Its parts or, in plain text, its characters. None stands for the whole document.
    span: slice | None


def check_estimate(documents: Sequence[Document], settings: Settings) -> None:
    """Raise a ``LimitError`` if a sample leaves no doubt. Splitting decides every other case."""
    passages = [
        _Passage(at, span) for at, document in enumerate(documents) for span in _spans(document)
    ]
    if len(passages) < _FEWEST_PASSAGES:
        return
    for size in _SAMPLE_SIZES:
        tried = random.Random(0).sample(passages, min(size, len(passages)))
        counts = _sentences_in(tried, documents, settings)
        estimate = len(passages) * float(np.mean(counts))
        margin = _STANDARD_ERRORS * len(passages) * np.std(counts) / np.sqrt(len(tried))
        if len(passages) > len(documents):
            margin = max(margin, _ERROR_OF_CUTTING * estimate)
        if estimate - margin > limits.MAX_TOTAL_SENTENCES:
            raise LimitError(_refusal(documents, estimate))
        if estimate + margin <= limits.MAX_TOTAL_SENTENCES:
            return


def _spans(document: Document) -> Sequence[slice | None]:
    """A document that is split by rules of its own is counted whole, and so exactly."""
    own_rules = isinstance(document, SplitDocument) or document._rules < SplittingRules.CURRENT
    if own_rules or len(document.text) <= _PASSAGE_CHARACTERS:
        return [None]
    size = len(document.parts or document.text)
    step = math.ceil(size * _PASSAGE_CHARACTERS / len(document.text))
    return [slice(start, start + step) for start in range(0, size, step)]


def _sentences_in(
    passages: list[_Passage], documents: Sequence[Document], settings: Settings
) -> list[int]:
    tried = sorted({passage.document for passage in passages})
    _, languages = languages_of(documents, tried, settings.language)
    conventions: dict[int, str] = {}
    counts = []
    for at, span in passages:
        document, lines, was_cut = documents[at], settings.lines, False
        if span and document.parts:
            document = with_parts(document, document.parts[span])
        elif span:
            if at not in conventions:
                beginning = Document(document.text[:_STYLE_CHARACTERS])
                conventions[at] = line_style(beginning, lines).convention
            document, lines, was_cut = (
                Document(document.text[span]),
                conventions[at],
                span.start > 0,
            )
        everything = settings.rank_everything
        split = split_documents([structured(document)], languages[at], lines, everything)
        counts.append(max(0, len(split.sentences) - was_cut))  # A cut makes two sentences of one.
    return counts


def _refusal(documents: Sequence[Document], estimate: float) -> str:
    sources = {document.source or document.name for document in documents}
    subject = (len(sources) == 1 and sources.pop()) or "The text"
    limit, rounded = limits.MAX_TOTAL_SENTENCES, round(estimate, -3)
    size = f"about {rounded:,.0f} sentences" if rounded > limit else "a few sentences too many"
    return (
        f"{subject} has {size}. The limit is {limit:,} sentences in all. Use a shorter selection."
    )
