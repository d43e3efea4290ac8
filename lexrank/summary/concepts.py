"""What the coverage selector tries to cover: word stems and pairs of adjacent stems."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats, Indices
from lexrank.ranking.once import once_per_corpus
from lexrank.text.language import built_in_stop_words
from lexrank.text.terms import Analyzer


@dataclass(frozen=True, eq=False)
class Concepts:
    #: ``reached[s, c]`` is the share of sentence s that one has read on first meeting concept c.
    reached: sparse.csr_array
    is_pair: NDArray[np.bool_]
    only_stop_words: NDArray[np.bool_]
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
    assert corpus.vectors and corpus.language  # noqa: PT018
    analyzer = Analyzer(corpus.language, stem=True)
    stem_of = {term: analyzer.term(term) for term in corpus.vectors.terms}
    stop_stems = set(map(analyzer.term, built_in_stop_words(corpus.language)))

    numbers: dict[tuple[str, ...], int] = {}
    columns: list[int] = []
    reached: list[float] = []
    starts = [0]
    for terms in corpus.vectors.sequences:
        stems = tuple(stem_of[term] for term in terms)
        first_met: dict[int, float] = {}
        for end in range(1, len(stems) + 1):
            for concept in (stems[end - 1 : end], stems[max(0, end - 2) : end]):
                first_met.setdefault(numbers.setdefault(concept, len(numbers)), end / len(stems))
        columns += first_met.keys()
        reached += first_met.values()
        starts.append(len(columns))

    shape = len(corpus), len(numbers)
    matrix = sparse.csr_array((reached, np.array(columns, dtype=np.intp), starts), shape=shape)
    sentence_of_entry = np.repeat(np.arange(len(corpus)), np.diff(starts))
    cell_keys = corpus.document_of[sentence_of_entry] * len(numbers) + matrix.indices
    cells, cell_of_entry = np.unique(cell_keys, return_inverse=True)
    return Concepts(
        matrix,
        is_pair=np.array([len(concept) == 2 for concept in numbers], dtype=bool),
        only_stop_words=np.array([stop_stems.issuperset(c) for c in numbers], dtype=bool),
        sentence_of_entry=sentence_of_entry,
        cell_of_entry=cell_of_entry,
        concept_of_cell=cells % max(1, len(numbers)),
    )
