"""The documents' dates, and a note for a summary that stops well before the documents do."""

from collections.abc import Sequence

import numpy as np

from lexrank.arrays import Floats
from lexrank.citations import date_of
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.reading.fields import Field, field_of

#: The documents run well past a summary if the last one is later by at least this many days, and by
#: at least this share of the period that they span. The first keeps the note from reports on either
#: side of one midnight, and the second from a story of months whose last days the summary misses.
_FEWEST_DAYS, _LEAST_SHARE = 2, 1 / 4


@once_per_corpus
def days_of(corpus: Corpus) -> Floats:
    """Each document's date as a number, or infinity if it has none."""
    if not (dates := _dates(corpus)):
        return np.full(len(corpus.names), np.inf)
    return np.nan_to_num(dates.numbers, nan=np.inf)


def on_later_documents(corpus: Corpus, summary: Sequence[int]) -> str:
    """A note if the ranked documents run well past the summary's latest sentence; else empty.

    LexRank favours what many reports say, and that is often an early state of the story.
    """
    dates, days = _dates(corpus), days_of(corpus)
    if not dates or dates.kind != "date":
        return ""
    of_summary = days[corpus.document_of[list(summary)]]
    dated = np.isfinite(of_summary)
    if not dated.any():
        return ""
    ranked = days[np.unique(corpus.document_of)]
    ranked = ranked[np.isfinite(ranked)]
    latest, last = of_summary[dated].max(), ranked.max()
    if last - latest < max(_FEWEST_DAYS, _LEAST_SHARE * np.ptp(ranked)):
        return ""

    # A default summary of undated text does not load the topics, so this import is made late.
    from lexrank.topics.counts import many_short_documents

    if many_short_documents(corpus):  # reviews and survey answers tell no running story
        return ""
    later = int(np.count_nonzero(ranked > latest))
    sentence = "sentence" if dated.all() else "dated sentence"
    several = f"{later:,} documents are later, up to"
    documents = "1 document is later, from" if later == 1 else several
    return (
        f"The summary's latest {sentence} is from {dates.spelt(latest)}, but {documents} "
        f"{dates.spelt(last)}. What it says may be out of date."
    )


@once_per_corpus
def _dates(corpus: Corpus) -> Field | None:
    has_dates = any(date_of(corpus, document) for document in range(len(corpus.names)))
    return field_of(corpus.documents, "Date") if has_dates else None
