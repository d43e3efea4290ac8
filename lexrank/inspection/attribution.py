"""Where each sentence of a summary from elsewhere may come from.

This finds sources and does not check facts: "the ferry sank" is close to "the ferry never sank".
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices
from lexrank.errors import InputError
from lexrank.inspection.figures import find_figures
from lexrank.inspection.names import KnownNames
from lexrank.meaning.cosines import embeddings_of
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import DECIMALS, unit_rows
from lexrank.settings import Settings
from lexrank.text.boundaries import split_paragraph
from lexrank.text.sentences import Sentence
from lexrank.text.vectors import vectorize

LONGEST_SUMMARY = 20_000
MOST_SENTENCES = 200
#: The cosine from which a source is close. docs/compare.md says how each was chosen.
CLOSE = {"words": 0.25, "meaning": 0.5}
MOST_SOURCES = 3
#: A further source needs this cosine with the words that the earlier sources lack, and this many
#: of them. One shared word is mostly chance.
_CLOSE_TO_THE_REST, _FEWEST_WORDS = 0.25, 2

_LIST_MARKER = re.compile(r"^\s*(?:[-*+•–>]|\(?\d{1,2}[.)])\s+")
#: A Markdown heading, a line that is all bold, or one that only introduces what follows.
_HEADING = re.compile(r"\s*(?:#{1,6}\s.*|\*\*[^*]*[^*.!?]\*\*|[^.!?]{0,80}:\**)\s*")
_EMPHASIS_OR_CITATION = re.compile(r"\*\*|\s*\[(?:d\d+s)?\d{1,3}(?:[,–-] ?(?:d\d+s)?\d{1,3})*\]")


@dataclass(frozen=True)
class Source:
    index: int
    cosine: float


@dataclass(frozen=True)
class Attribution:
    """One sentence of the summary."""

    text: str
    #: The closest first. If none is close, this holds the nearest miss, if there is any.
    sources: tuple[Source, ...]
    close: bool
    #: Where the figures, and the names, that no source has start and end in ``text``.
    figures: tuple[tuple[int, int], ...]
    names: tuple[tuple[int, int], ...]

    @property
    def flagged(self) -> bool:
        return not self.close or bool(self.figures or self.names)

    def pieces(self) -> list[str]:
        """The text, cut so that every second piece is a figure or a name that no source has."""
        pieces, done = [], 0
        for start, end in sorted(self.figures + self.names):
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
    own, sources = _unit_vectors(sentences, corpus)
    if similarity == "meaning":
        cosines = (embeddings_of(corpus).encode(sentences) @ embeddings_of(corpus).unit.T).clip(
            min=0
        )
    else:
        cosines = (own @ sources.T).toarray()
    cosines, close = cosines.round(DECIMALS), CLOSE[similarity]
    texts = _source_texts(corpus)
    values = {value for text in texts for figure in find_figures(text) for value in figure.values}
    names = KnownNames(texts, corpus.language)
    return [
        Attribution(
            sentence,
            _sources(row, close, own[[at]].toarray()[0], sources),
            bool(row.max() >= close),
            tuple((f.start, f.end) for f in find_figures(sentence) if values.isdisjoint(f.values)),
            tuple(names.lacking(sentence)),
        )
        for at, (sentence, row) in enumerate(zip(sentences, cosines, strict=True))
    ]


def topics_left_out(attributions: Sequence[Attribution], topic_of: Indices) -> list[int]:
    """The topics that hold no close source of any sentence."""
    sources = [source.index for each in attributions if each.close for source in each.sources]
    return np.setdiff1d(topic_of[topic_of >= 0], topic_of[sources]).tolist()


def split_summary(summary: str, language: str) -> list[str]:
    """The sentences, without the headings, bullets, bold and [1] that a language model adds."""
    if len(summary) > LONGEST_SUMMARY:
        raise InputError(
            f"The summary has {len(summary):,} characters. The limit is {LONGEST_SUMMARY:,}."
        )
    paragraphs = [""]
    for line in summary.encode(errors="ignore").decode().splitlines():
        if not any(map(str.isalnum, line)) or _HEADING.fullmatch(line):
            paragraphs.append("")
        elif _LIST_MARKER.match(line):
            paragraphs.append(_LIST_MARKER.sub("", line))
        else:
            paragraphs[-1] += f" {line}"
    plain = (" ".join(_EMPHASIS_OR_CITATION.sub("", text).split()) for text in paragraphs)
    sentences = [each for text in plain if text for each in split_paragraph(text, language)]
    if len(sentences) > MOST_SENTENCES:
        raise InputError(
            f"The summary has {len(sentences):,} sentences. The limit is {MOST_SENTENCES}."
        )
    return sentences


def _unit_vectors(
    sentences: Sequence[str], corpus: Corpus
) -> tuple[sparse.csr_array, sparse.csr_array]:
    """tf × idf of the summary and of the sources, on stems, as a summary changes the grammar."""
    assert corpus.language
    added = [Sentence(text, len(corpus.languages), n, n, 0) for n, text in enumerate(sentences)]
    languages, settings = (*corpus.languages, corpus.language), Settings(stem=True, stop_words=True)
    unit = unit_rows(vectorize([*corpus.sentences, *added], languages, settings).weighted())
    return unit[len(corpus) :], unit[: len(corpus)]


def _sources(
    cosines: Floats, close: float, terms: Floats, sources: sparse.csr_array
) -> tuple[Source, ...]:
    """The closest sentence, and then a greedy cover of the words that are still unaccounted for.

    A summary's sentence often joins several. The next closest would mostly repeat the first.
    """
    found = [int(cosines.argmax())] if cosines.max() > 0 else []
    while cosines.max() >= close and len(found) < MOST_SOURCES:
        terms[sources[[found[-1]]].indices] = 0
        gains = (sources @ terms) * (sources.sign() @ np.sign(terms) >= _FEWEST_WORDS)
        if gains.max() <= _CLOSE_TO_THE_REST * np.linalg.norm(terms):
            break
        found.append(int(gains.argmax()))
    return tuple(Source(index, float(cosines[index])) for index in found)


def _source_texts(corpus: Corpus) -> list[str]:
    """A figure or a name also counts if it stands in what is not ranked, such as a table."""
    documents = [corpus.documents[index] for index in np.unique(corpus.document_of)]
    return [
        *(item.text for document in documents for item in document.parts or [document]),
        *(value for document in documents for value in document.fields.values()),
    ]
