"""A row for each sentence, with its scores. Python's result, the JSON and the CSV share these."""

from dataclasses import dataclass
from typing import Any

from lexrank.citations import cite
from lexrank.pipeline import Analysis
from lexrank.ranking.scores import relative
from lexrank.selection import Reason
from lexrank.summary.features import position


@dataclass(frozen=True, slots=True)
class ScoredSentence:
    """One row of a result.

    ``lexrank``, ``continuous`` and ``centroid`` are divided by their largest, as in Table 2.
    """

    id: str
    document: str
    text: str
    degree: int
    lexrank: float
    continuous: float
    centroid: float | None
    selected: bool
    reason: str
    #: Its page or slide, from 1, and its time in a transcript. None where there is none.
    page: int | None = None
    time: str | None = None
    #: Its document's title or name, with that page or time.
    citation: str = ""
    #: The weighted sum of the features, which is the number that the selector ranks by.
    combined: float | None = None
    #: The Position feature: 1 for a document's first sentence, 0 for its last. A matrix has none.
    position: float | None = None


def _unpickle(row: ScoredSentence, values: list[Any]) -> None:
    """A pickle from an earlier release has fewer values, and the rest take their defaults."""
    ScoredSentence.__init__(row, *values)


# Before Python 3.11.4, dataclass would overwrite this method if it stood in the class.
ScoredSentence.__setstate__ = _unpickle  # type: ignore[attr-defined]


def scored_sentences(analysis: Analysis) -> tuple[ScoredSentence, ...]:
    corpus, scores = analysis.corpus, analysis.scores
    nothing = [None] * len(corpus)
    columns = zip(
        corpus.sentences,
        scores.of("degree").astype(int).tolist(),
        relative(scores.of("lexrank")).tolist(),
        relative(scores.of("continuous")).tolist(),
        nothing if corpus.is_matrix else relative(scores.of("centroid")).tolist(),
        (analysis.selection.reasons == Reason.CHOSEN).tolist(),
        map(analysis.reason, range(len(corpus))),
        [sentence.page for sentence in corpus.sentences],
        [sentence.time or None for sentence in corpus.sentences],
        [cite(corpus, index) for index in range(len(corpus))],
        analysis.combined.tolist(),
        nothing if corpus.is_matrix else position(corpus).tolist(),
        strict=True,
    )
    return tuple(
        ScoredSentence(s.id, corpus.names[s.document], s.text, *rest) for s, *rest in columns
    )
