"""Sentences as bag-of-words vectors (Section 3)."""

from collections.abc import Iterator, Sequence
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
from lexrank.text.own_idf import OwnIdf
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


def vectorize(
    sentences: Sequence[Sentence],
    language: str | Sequence[str],
    settings: Settings,
    keep_citations: bool = False,
    own_idf: OwnIdf | None = None,
) -> TermVectors:
    """``language`` is that of all the sentences, or that of each document."""
    spoken = [language if isinstance(language, str) else language[s.document] for s in sentences]
    analyzers = {code: analyzer_for(code, settings) for code in dict.fromkeys(spoken)}
    texts = (s.text if keep_citations else without_citations(s.text) for s in sentences)
    sequences = tuple(analyzers[code].terms(text) for code, text in zip(spoken, texts, strict=True))
    terms, tf = count_terms(sequences)

    source = "given" if own_idf else settings.idf
    notes = [note for code in analyzers for note in _lacks(code, settings, source)]
    if source == "background" and not any(map(word_frequencies, analyzers)):
        source = "sentences"
    if source == "documents" and sentences[0].document == sentences[-1].document:
        source = "sentences"
        notes.append(
            "With only one document, an idf counted over documents is zero for every word, so idf "
            "comes from the sentences."
        )

    if own_idf:
        idf, listed = own_idf.of(terms, {code: settings.stems(code) for code in analyzers})
        if terms and not listed:
            notes.append("The given idf has no word of this text, so all words weigh the same.")
    elif source == "background":
        idf = _background_idf_by_language(terms, tf, np.array(spoken), settings)
    else:
        idf = counted_idf(tf if source == "sentences" else by_document(tf, sentences))
    if not terms:
        notes.append("The text has only punctuation or stop words, so all sentences tie.")
    elif own_idf and not idf.any():
        notes.append("The given idf is zero for every word, so every cosine is zero.")
    elif not idf.any():
        notes.append(f"Every word is in all of the {source}, so every idf and cosine is zero.")
    return TermVectors(terms, tf, idf, source, sequences, tuple(notes))


def _background_idf_by_language(
    terms: Sequence[str], tf: sparse.csr_array, spoken: NDArray[np.str_], settings: Settings
) -> NDArray[np.float64]:
    """A term that several languages use has the lowest of its idfs in them."""
    idf = np.full(len(terms), np.inf)
    for language in np.unique(spoken).tolist():
        rows = tf[spoken == language]
        used = np.flatnonzero(np.bincount(rows.indices, minlength=len(terms))).tolist()
        if word_frequencies(language):
            own = background_idf([terms[at] for at in used], language, settings.stems(language))
        else:
            own = counted_idf(rows[:, used])
        idf[used] = np.minimum(idf[used], own)
    return idf


def _lacks(language: str, settings: Settings, idf_source: str) -> Iterator[str]:
    """A note for each thing that the settings ask for and the language does not have."""
    name, inflected = language_name(language), language not in ("zh", "th", "vi")
    if settings.stems(language) and inflected and not new_stemmer(language):
        yield f"There is no stemmer for {name}, so words are compared as written."
    if settings.stop_words and not built_in_stop_words(language):
        yield f"There is no built-in stop-word list for {name}."
    if idf_source == "background" and not word_frequencies(language):
        yield f"There is no background idf for {name}, so idf comes from the sentences."
