"""What the coverage selector tries to cover: word stems and pairs of adjacent stems."""

from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices, Mask
from lexrank.extensions.genre.sections import section_of
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.text.language import built_in_stop_words
from lexrank.text.terms import Analyzer
from lexrank.text.vectors import TermVectors


@dataclass(frozen=True, eq=False)
class Concepts:
    #: ``reached[s, c]`` is the share of sentence s that one has read on first meeting concept c.
    reached: sparse.csr_array
    is_pair: Mask
    only_stop_words: Mask
    #: For each stored entry of ``reached``, its sentence and its (document, concept) cell.
    sentence_of_entry: Indices
    cell_of_entry: Indices
    concept_of_cell: Indices

    def support(self, scores: Floats) -> Floats:
        """Σ over documents of √(Σ score² over that document's sentences that use the concept).

        The root makes a second use within one document count for less than a use in another.
        """
        cells = np.bincount(self.cell_of_entry, weights=scores[self.sentence_of_entry] ** 2)
        return np.bincount(self.concept_of_cell, np.sqrt(cells)).astype(float)


@once_per_corpus
def concepts_of(corpus: Corpus) -> Concepts:
    assert corpus.language
    stems, stem_of_word = _stems(corpus.vectors, corpus.language)
    lengths = np.array([len(terms) for terms in corpus.vectors.sequences])
    sentence_of_word = np.repeat(np.arange(len(corpus)), lengths)
    place = np.arange(len(stem_of_word)) - (np.cumsum(lengths) - lengths)[sentence_of_word]

    # Each word ends two concepts: itself, and the pair with the word before it, if there is one.
    # A concept is coded as first stem × base + last stem, where stem 0 is no stem.
    base = len(stems) + 1
    before = np.where(place > 0, np.roll(stem_of_word, 1), 0)
    met = np.column_stack([stem_of_word, before * base + stem_of_word]).ravel()
    codes, concept = np.unique(met, return_inverse=True)
    first_stem, last_stem = np.divmod(codes, base)

    _, first_met = np.unique(sentence_of_word.repeat(2) * len(codes) + concept, return_index=True)
    word, concept = first_met // 2, concept[first_met]
    sentence = sentence_of_word[word]
    starts = np.searchsorted(sentence, np.arange(len(corpus) + 1))
    reached = (place[word] + 1) / lengths[sentence]
    cell_of_entry, concept_of_cell = _cells(corpus.document_of[sentence], concept)

    stop_stems = set(map(Analyzer(corpus.language).term, built_in_stop_words(corpus.language)))
    is_stop = np.array([True, *(stem in stop_stems for stem in stems)])
    return Concepts(
        sparse.csr_array((reached, concept, starts), shape=(len(corpus), len(codes))),
        is_pair=first_stem > 0,
        only_stop_words=is_stop[first_stem] & is_stop[last_stem],
        sentence_of_entry=sentence,
        cell_of_entry=cell_of_entry,
        concept_of_cell=concept_of_cell,
    )


@once_per_corpus
def concepts_by_section(corpus: Corpus) -> Concepts:
    """Each section counts as a document, which favours what runs through a whole report."""
    concepts = concepts_of(corpus)
    sections = section_of(corpus)[concepts.sentence_of_entry]
    cell_of_entry, concept_of_cell = _cells(sections, concepts.reached.indices)
    return replace(concepts, cell_of_entry=cell_of_entry, concept_of_cell=concept_of_cell)


def _cells(document: Indices, concept: Indices) -> tuple[Indices, Indices]:
    """A number for each entry's (document, concept), and the concept of each number."""
    count = int(concept.max(initial=0)) + 1
    cells, cell_of_entry = np.unique(document * count + concept, return_inverse=True)
    return cell_of_entry, cells % count


def _stems(vectors: TermVectors, language: str) -> tuple[list[str], Indices]:
    """The sorted stems, and for each word of the text its stem's place among them, from 1."""
    stem_of = dict(zip(vectors.terms, map(Analyzer(language).term, vectors.terms), strict=True))
    stems = sorted(set(stem_of.values()))
    places = {stem: place for place, stem in enumerate(stems, start=1)}
    place_of = {term: places[stem] for term, stem in stem_of.items()}
    words = chain.from_iterable(vectors.sequences)
    return stems, np.fromiter(map(place_of.__getitem__, words), dtype=np.intp)
