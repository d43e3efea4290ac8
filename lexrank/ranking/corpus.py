"""The work that depends on the documents and so happens once: sentences, vectors, cosines."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypedDict

import numpy as np
from numpy.typing import NDArray

from lexrank.errors import InputError
from lexrank.meaning.choice import embed_sentences
from lexrank.meaning.embeddings import Embeddings, VectorCache
from lexrank.ranking.cosine import Cosines, Floats, GivenSimilarities, Similarities
from lexrank.ranking.embedding_cosine import EmbeddingCosines
from lexrank.ranking.pairs import Pairs, find_pairs
from lexrank.reading.document import Document, Matrix
from lexrank.settings import SIMILARITIES, Settings
from lexrank.text.document_languages import language_notes
from lexrank.text.first_release import vectorize_as_first_released
from lexrank.text.sentences import Heading, Sentence
from lexrank.text.set_aside import set_aside_note
from lexrank.text.subset import Subset, subset_of
from lexrank.text.vectors import TermVectors, vectorize
from lexrank.text.words import count_words


@dataclass(frozen=True, eq=False)
class Corpus:
    """A cluster, ready to rank. A given matrix has neither ``language`` nor ``vectors``."""

    names: tuple[str, ...]
    sentences: tuple[Sentence, ...]
    #: The language of most of the text.
    language: str | None
    #: The tf×idf vectors, which there are under either similarity.
    vectors: TermVectors | None
    similarities: Similarities
    pairs: Pairs
    #: Per sentence: its document, its place there from 0, its words and its UTF-8 bytes.
    document_of: NDArray[np.intp]
    number: NDArray[np.intp]
    words: NDArray[np.intp]
    utf8_bytes: NDArray[np.intp]
    notes: tuple[str, ...]
    #: In reading order. A heading that is ranked is a sentence instead.
    headings: tuple[Heading, ...] = ()
    #: The whole collection, with what a filter or a sample leaves out. A matrix has none.
    documents: tuple[Document, ...] = ()
    subset: Subset | None = None
    #: The language of each document.
    languages: tuple[str, ...] = ()
    #: Under similarity by meaning, the vectors that ``similarities`` are the cosines of.
    embeddings: Embeddings | None = None
    #: The last of ``notes``: those that depend on the similarity.
    cosine_notes: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.sentences)

    def cosines(self, index: int) -> Floats:
        """The cosine of one sentence with every sentence."""
        return self.similarities.row(index)

    def language_of(self, index: int) -> str:
        """The language of one sentence, which is that of its document."""
        return self.languages[self.sentences[index].document]

    @cached_property
    def word_cosines(self) -> Similarities:
        """The paper's cosines, whichever similarity ranks."""
        by_meaning = self.embeddings and self.vectors
        return Cosines(by_meaning.weighted()) if by_meaning else self.similarities


class _Compared(TypedDict):
    """The fields of a corpus that depend on the similarity."""

    similarities: Similarities
    pairs: Pairs
    embeddings: Embeddings | None
    cosine_notes: tuple[str, ...]


def build_corpus(
    material: Sequence[Document] | Matrix,
    settings: Settings,
    lowest_threshold: float = 0.0,
    progress: Callable[[float], None] = lambda share: None,
    cache: VectorCache | None = None,
) -> Corpus:
    """Prepare for ranking at any threshold from ``lowest_threshold`` up.

    Under similarity by meaning, sentences that ``cache`` knows are not encoded again.
    """
    if isinstance(material, Matrix):
        return _of_matrix(material, settings, lowest_threshold, progress)
    subset = subset_of(material, settings, _part(progress, 0, 0.1))
    split, language = subset.split, subset.language
    languages = subset.languages
    if not (sentences := tuple(split.sentences)):
        raise InputError("There is no text to summarize.")
    if all(document.first_release for document in material):
        vectors = vectorize_as_first_released(sentences, language, settings)
    else:
        vectors = vectorize(sentences, languages, settings)
    progress = _part(progress, 0.1, 1)
    compared = _compare(sentences, languages, vectors, settings, lowest_threshold, progress, cache)
    whole = replace(split, sentences=[*sentences, *subset.left_out])
    notes = [*subset.notes, *set_aside_note(whole), *vectors.notes]
    notes += language_notes(languages[index] for index in subset.documents)
    return Corpus(
        tuple(doc.name or f"Document {i}" for i, doc in enumerate(material, start=1)),
        sentences,
        language,
        vectors,
        notes=(*notes, *compared["cosine_notes"]),
        headings=tuple(split.headings),
        documents=tuple(material),
        subset=subset,
        languages=languages,
        **compared,
        **_measures(sentences),
    )


def with_similarity(
    corpus: Corpus,
    settings: Settings,
    lowest_threshold: float = 0.0,
    progress: Callable[[float], None] = lambda share: None,
    cache: VectorCache | None = None,
) -> Corpus:
    """The same sentences under the similarity and the model of ``settings``."""
    if not corpus.vectors:
        return corpus
    text = corpus.sentences, corpus.languages, corpus.vectors
    compared = _compare(*text, settings, lowest_threshold, progress, cache)
    notes = [note for note in corpus.notes if note not in corpus.cosine_notes]
    return replace(corpus, notes=(*notes, *compared["cosine_notes"]), **compared)


def _compare(
    sentences: Sequence[Sentence],
    languages: Sequence[str],
    vectors: TermVectors,
    settings: Settings,
    lowest_threshold: float,
    progress: Callable[[float], None],
    cache: VectorCache | None,
) -> _Compared:
    similarities: Similarities
    notes: list[str]
    if settings.similarity == "words":
        embeddings, notes = None, []
        similarities = Cosines(vectors.weighted())
    else:
        embeddings, notes = embed_sentences(
            sentences, languages, settings, cache, _part(progress, 0, 0.9)
        )
        similarities = EmbeddingCosines(embeddings.unit, _part(progress, 0.9, 0.95))
        if similarities.shift:
            notes.append(
                f"Continuous LexRank adds {similarities.shift:.2f} to every cosine here: there are "
                "too many negative cosines to hold in memory. The other scores are not affected."
            )
        progress = _part(progress, 0.95, 1)
    usual = SIMILARITIES[settings.similarity]
    pairs = find_pairs(similarities, lowest_threshold, progress=progress, usual=usual)
    notes += _notes_on(pairs, lowest_threshold)
    return _Compared(
        similarities=similarities, pairs=pairs, embeddings=embeddings, cosine_notes=tuple(notes)
    )


def _part(progress: Callable[[float], None], start: float, end: float) -> Callable[[float], None]:
    return lambda share: progress(start + share * (end - start))


def _notes_on(pairs: Pairs, lowest_threshold: float) -> list[str]:
    notes, size = [], len(pairs.group_of)
    if size == 1:
        notes.append("There is only one sentence, so it is its own summary.")
    elif len(pairs.group_sizes) == 1:
        notes.append("All sentences have the same words, so their centrality scores tie.")
    if pairs.floor > lowest_threshold:
        notes.append(
            f"The lowest threshold for these {size:,} sentences is {pairs.floor:.2f}: "
            "under it the graph has too many edges to hold in memory. Scores are still exact."
        )
    return notes


def _measures(sentences: Sequence[Sentence]) -> dict[str, Any]:
    return {
        "document_of": np.array([sentence.document for sentence in sentences]),
        "number": np.array([sentence.number for sentence in sentences]),
        "words": np.array([sentence.words for sentence in sentences]),
        "utf8_bytes": np.array([len(sentence.text.encode()) for sentence in sentences]),
    }


def _of_matrix(
    matrix: Matrix, settings: Settings, lowest_threshold: float, progress: Callable[[float], None]
) -> Corpus:
    items = tuple(_items(matrix))
    names = (matrix.name,) * (max(item.document for item in items) + 1)
    similarities = GivenSimilarities(matrix.values)
    pairs = find_pairs(similarities, lowest_threshold, progress=progress)
    notes = ["A matrix has no text, so Centroid, Position and length are not computed."]
    if settings.similarity != "words":
        notes.append("A matrix brings its own similarities, so no model is used.")
    notes += _notes_on(pairs, lowest_threshold)
    return Corpus(
        names, items, None, None, similarities, pairs, notes=tuple(notes), **_measures(items)
    )


def _items(matrix: Matrix) -> list[Sentence]:
    ids = matrix.ids or [f"d1s{number}" for number in range(1, len(matrix.labels) + 1)]
    places = [[int(part) - 1 for part in item_id[1:].split("s")] for item_id in ids]
    return [
        Sentence(label, document, number, number, count_words(label))
        for label, (document, number) in zip(matrix.labels, places, strict=True)
    ]
