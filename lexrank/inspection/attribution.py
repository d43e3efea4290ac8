"""Where each sentence of a summary from elsewhere may come from.

This finds sources and does not check facts: "the ferry sank" is close to "the ferry never sank".
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices, Mask
from lexrank.errors import InputError
from lexrank.inspection.evidence import Evidence, Mention, evidence_of
from lexrank.inspection.figures import Figure, find_figures
from lexrank.inspection.pasted_summary import split_summary
from lexrank.meaning.cosines import embeddings_of
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import DECIMALS, unit_rows
from lexrank.settings import Settings
from lexrank.text.sentences import Sentence
from lexrank.text.vectors import vectorize

# These values were chosen on the human summaries of the first 15 clusters of DUC 2003, and checked
# on the other 15. benchmarks/compare.py measures how often each flag is then raised.

#: A source is close if it holds this share of a sentence's tf × idf, or has this cosine by meaning.
CLOSE_SHARE, CLOSE_IN_MEANING = 0.3, 0.5
#: A sentence is given at most this many sources: the best one, and those that add to it.
MOST_SOURCES = 3
#: A further source must hold this share of what the earlier sources lack.
_SHARE_OF_THE_REST = 0.3
#: Either share must lie on this many words. One shared word is mostly chance.
_FEWEST_WORDS = 2
#: A figure counts towards a source that holds this share of the other words.
_WORDS_BESIDE_A_FIGURE = 0.2

#: A figure stands in one of its sentence's sources, only elsewhere in the documents, or nowhere.
Standing = Literal["source", "elsewhere", "nowhere"]


@dataclass(frozen=True)
class Source:
    index: int
    #: How much of the summary's sentence it holds, as a share of that sentence's tf × idf.
    share: float
    #: The cosine of the two by meaning, if sentences are matched by meaning.
    cosine: float | None = None


@dataclass(frozen=True)
class PlacedFigure:
    """A figure of the summary's sentence, and where the documents have it."""

    start: int
    end: int
    stands: Standing
    #: In a source, or else in the passage with the figure that holds most of the sentence.
    mention: Mention | None


@dataclass(frozen=True)
class Attribution:
    """One sentence of the summary."""

    text: str
    #: The best first. If none is close, this holds the nearest miss, if there is any.
    sources: tuple[Source, ...]
    close: bool
    figures: tuple[PlacedFigure, ...] = ()
    #: Where the names that no document has start and end in ``text``.
    names: tuple[tuple[int, int], ...] = ()

    @property
    def marked_figures(self) -> list[PlacedFigure]:
        return [figure for figure in self.figures if figure.stands != "source"]

    @property
    def flagged(self) -> bool:
        return not self.close or bool(self.marked_figures or self.names)

    def pieces(self) -> list[str]:
        """The text, cut so that every second piece is a marked figure or name."""
        pieces, done = [], 0
        for start, end in sorted([*((f.start, f.end) for f in self.marked_figures), *self.names]):
            if start >= done:
                pieces += [self.text[done:start], self.text[start:end]]
                done = end
        return [*pieces, self.text[done:]]


def attribute(summary: str, corpus: Corpus, similarity: str = "words") -> list[Attribution]:
    """Closeness by meaning needs a corpus with embeddings, and their model."""
    if not corpus.language:
        raise InputError("A matrix has no words to find a summary's sources in.")
    if not (sentences := split_summary(summary, corpus.language)):
        return []
    return list(_attributions(sentences, corpus, similarity == "meaning"))


def topics_left_out(attributions: Sequence[Attribution], topic_of: Indices) -> list[int]:
    """The topics that hold no close source of any sentence."""
    sources = [source.index for each in attributions if each.close for source in each.sources]
    return np.setdiff1d(topic_of[topic_of >= 0], topic_of[sources]).tolist()


def _attributions(sentences: list[str], corpus: Corpus, by_meaning: bool) -> Iterator[Attribution]:
    terms, own, vectors = _unit_vectors(sentences, corpus)
    evidence = evidence_of(corpus)
    encoded = embeddings_of(corpus).encode(sentences) if by_meaning else None
    for at, text in enumerate(sentences):
        columns, weights = own[[at]].indices, own[[at]].data
        is_figure = np.array([any(find_figures(terms[column])) for column in columns], dtype=bool)
        shared = vectors[:, columns]
        holds = _holding(shared, weights, is_figure)
        shares = _shares(holds, weights)
        cosines = np.zeros(len(corpus))
        if encoded is not None:
            cosines = (embeddings_of(corpus).unit @ encoded[at]).clip(min=0).round(DECIMALS)
        enough_words = holds.sum(axis=1) >= min(_FEWEST_WORDS, len(weights))
        are_close = ((shares >= CLOSE_SHARE) & enough_words) | (cosines >= CLOSE_IN_MEANING)
        # The last key sorts first. Of two that hold as much, the one with fewer other words wins.
        best = int(np.lexsort((-(shared @ weights), -(shares + cosines), ~are_close))[0])
        close = bool(are_close[best])
        found = _with_further_sources(best, weights, holds) if close else []
        shown = found or [best] * bool(shares[best] + cosines[best] > 0)
        yield Attribution(
            text,
            tuple(
                Source(index, float(shares[index]), float(cosines[index]) if by_meaning else None)
                for index in shown
            ),
            close,
            tuple(_placed(figure, evidence, found, shares) for figure in find_figures(text)),
            tuple(evidence.names.lacking(text)),
        )


def _unit_vectors(
    sentences: Sequence[str], corpus: Corpus
) -> tuple[tuple[str, ...], sparse.csr_array, sparse.csr_array]:
    """The terms, then tf × idf of the summary and of the documents' sentences.

    The terms are stems, as a summary changes the grammar.
    """
    assert corpus.language
    added = [Sentence(text, len(corpus.languages), n, n, 0) for n, text in enumerate(sentences)]
    languages, settings = (*corpus.languages, corpus.language), Settings(stem=True, stop_words=True)
    vectors = vectorize([*corpus.sentences, *added], languages, settings)
    unit = unit_rows(vectors.weighted())
    return vectors.terms, unit[len(corpus) :], unit[: len(corpus)]


def _holding(shared: sparse.csr_array, weights: Floats, is_figure: Mask) -> sparse.csr_array:
    """For each sentence, a 1 for each term of the summary's sentence that counts as held by it.

    A figure counts only beside some of the words. Otherwise a wrong figure would make a source of
    any sentence that happens to have it, and would then be found in its source.
    """
    holds = shared.sign()
    if is_figure.all():
        return holds
    has_words = _shares(holds, weights * ~is_figure) >= _WORDS_BESIDE_A_FIGURE
    return holds.multiply(has_words[:, None] | ~is_figure).tocsr()


def _shares(holds: sparse.csr_array, weights: Floats) -> Floats:
    """Containment: for each sentence, the share of the weight that lies on terms that it holds.

    A cosine would punish a source for all else that it says, and so favour short sentences.
    """
    return (holds @ weights / (weights.sum() or 1)).round(DECIMALS)


def _with_further_sources(best: int, weights: Floats, holds: sparse.csr_array) -> list[int]:
    """The best source, and then a greedy cover of the words that are still unaccounted for.

    A summary's sentence often joins several. The next best would mostly repeat the first.
    """
    found, rest = [best], weights.copy()
    while len(found) < MOST_SOURCES:
        rest *= 1 - holds[[found[-1]]].toarray()[0]
        gains = _shares(holds, rest) * (holds @ np.sign(rest) >= _FEWEST_WORDS)
        if gains.max() < _SHARE_OF_THE_REST:
            break
        found.append(int(gains.argmax()))
    return found


def _placed(figure: Figure, evidence: Evidence, sources: list[int], shares: Floats) -> PlacedFigure:
    def preference(mention: Mention) -> tuple[bool, float]:
        index = mention.passage.index
        return index in sources, -1 if index is None else shares[index]

    if not (mention := max(evidence.mentions(figure), key=preference, default=None)):
        return PlacedFigure(figure.start, figure.end, "nowhere", None)
    in_source = mention.passage.index in sources
    return PlacedFigure(figure.start, figure.end, "source" if in_source else "elsewhere", mention)
