"""Sentences as bag-of-words vectors (Section 3)."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from lexrank.settings import Settings
from lexrank.text.citations import without_citations
from lexrank.text.idf import background_idf, counted_idf
from lexrank.text.language import (
    built_in_stop_words,
    language_name,
    new_stemmer,
    word_frequencies,
)
from lexrank.text.sentences import Sentence
from lexrank.text.terms import Analyzer


@dataclass(frozen=True, eq=False)
class TermVectors:
    """``tf[s, w]`` counts term ``w`` in sentence ``s``; ``idf[w]`` weighs the term."""

    terms: tuple[str, ...]
    tf: sparse.csr_array
    idf: NDArray[np.float64]
    #: The idf source in use, which differs from the setting after a fallback.
    idf_source: str
    #: Each sentence's terms, in order.
    sequences: tuple[list[str], ...]
    notes: tuple[str, ...]

    def weighted(self) -> sparse.csr_array:
        """tf × idf."""
        values = self.tf.data * self.idf[self.tf.indices]
        return sparse.csr_array((values, self.tf.indices, self.tf.indptr), shape=self.tf.shape)


def analyzer_for(language: str, settings: Settings) -> Analyzer:
    stem = settings.stems(language)
    return Analyzer(language, stem, settings.stop_words, settings.extra_stop_words)


def count_terms(sequences: Sequence[list[str]]) -> tuple[tuple[str, ...], sparse.csr_array]:
    """The sorted vocabulary, and how often each term occurs in each sequence."""
    occurrences = list(chain.from_iterable(sequences))
    terms = tuple(sorted(set(occurrences)))
    column_of = {term: column for column, term in enumerate(terms)}
    columns = np.fromiter(map(column_of.__getitem__, occurrences), np.int32, len(occurrences))
    starts = np.cumsum([0, *map(len, sequences)], dtype=np.int32)
    shape = len(sequences), len(terms)
    counts = sparse.csr_array((np.ones(len(columns)), columns, starts), shape=shape)
    counts.sum_duplicates()
    return terms, counts


def by_document(counts: sparse.csr_array, sentences: Sequence[Sentence]) -> sparse.csr_array:
    """Add up the rows of each document."""
    _, owner = np.unique([sentence.document for sentence in sentences], return_inverse=True)
    membership = sparse.csr_array((np.ones(len(owner)), (owner, np.arange(len(owner)))))
    return membership @ counts


def vectorize(sentences: Sequence[Sentence], language: str, settings: Settings) -> TermVectors:
    analyzer = analyzer_for(language, settings)
    sequences = tuple(analyzer.terms(without_citations(sentence.text)) for sentence in sentences)
    terms, tf = count_terms(sequences)

    name, source, notes = language_name(language), settings.idf, []
    if (
        settings.stems(language)
        and language not in ("zh", "th", "vi")
        and not new_stemmer(language)
    ):
        notes.append(f"There is no stemmer for {name}, so words are compared as written.")
    if settings.stop_words and not built_in_stop_words(language):
        notes.append(f"There is no built-in stop-word list for {name}.")
    if source == "background" and not word_frequencies(language):
        source = "sentences"
        notes.append(f"There is no background idf for {name}, so idf comes from the sentences.")
    if source == "documents" and sentences[0].document == sentences[-1].document:
        source = "sentences"
        notes.append("Over one document every idf is zero, so idf comes from the sentences.")

    if source == "background":
        idf = background_idf(terms, language, settings.stems(language))
    else:
        idf = counted_idf(tf if source == "sentences" else by_document(tf, sentences))
    if not terms:
        notes.append("The text has only punctuation or stop words, so all sentences tie.")
    elif not idf.any():
        notes.append(f"Every word is in all of the {source}, so every idf and cosine is zero.")
    return TermVectors(terms, tf, idf, source, sequences, tuple(notes))
