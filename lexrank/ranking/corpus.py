"""The work that depends on the documents and so happens once: sentences, vectors, cosines."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lexrank.errors import InputError
from lexrank.ranking.cosine import Cosines, Floats, GivenSimilarities, Similarities
from lexrank.ranking.pairs import Pairs, find_pairs
from lexrank.reading.document import Document, Matrix
from lexrank.settings import Settings
from lexrank.text.first_release import vectorize_as_first_released
from lexrank.text.language import SPLITTER_LANGUAGES, detect_language, language_name
from lexrank.text.sentences import Heading, Sentence, split_documents, with_their_parts
from lexrank.text.set_aside import set_aside_note
from lexrank.text.subset import filtered
from lexrank.text.vectors import TermVectors, vectorize
from lexrank.text.words import count_words


@dataclass(frozen=True, eq=False)
class Corpus:
    """A cluster, ready to rank. A given matrix has neither ``language`` nor ``vectors``."""

    names: tuple[str, ...]
    sentences: tuple[Sentence, ...]
    language: str | None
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

    def __len__(self) -> int:
        return len(self.sentences)

    def cosines(self, index: int) -> Floats:
        """The cosine of one sentence with every sentence."""
        return self.similarities.row(index)


def build_corpus(
    material: Sequence[Document] | Matrix,
    settings: Settings,
    lowest_threshold: float = 0.0,
    progress: Callable[[float], None] = lambda share: None,
) -> Corpus:
    """Prepare for ranking at any threshold from ``lowest_threshold`` up."""
    similarities: Similarities
    headings: list[Heading] = []
    documents = () if isinstance(material, Matrix) else tuple(material)
    if isinstance(material, Matrix):
        sentences, language, vectors = _items(material), None, None
        names = (material.name,) * (max(item.document for item in sentences) + 1)
        similarities = GivenSimilarities(material.values)
        notes = ["A matrix has no text, so Centroid, Position and length are not computed."]
    else:
        material = with_their_parts(filtered(material, settings), settings.rank_everything)
        texts = [document.text for document in material if document.included]
        language = settings.language or detect_language(texts)
        name = language_name(language)
        split = split_documents(material, language, settings.lines, settings.rank_everything)
        sentences, headings = split.sentences, split.headings
        if not sentences:
            raise InputError("There is no text to summarize.")
        names = tuple(doc.name or f"Document {i}" for i, doc in enumerate(material, start=1))
        as_saved = all(document.first_release for document in material)
        weigh = vectorize_as_first_released if as_saved else vectorize
        vectors = weigh(sentences, language, settings)
        similarities = Cosines(vectors.weighted())
        notes = [*set_aside_note(split), *vectors.notes]
        if language not in SPLITTER_LANGUAGES:
            notes.append(f"{name} has no splitter rules of its own, so general ones are used.")

    pairs = find_pairs(similarities, lowest_threshold, progress=progress)
    if len(sentences) == 1:
        notes.append("There is only one sentence, so it is its own summary.")
    elif len(pairs.group_sizes) == 1:
        notes.append("All sentences have the same words, so their centrality scores tie.")
    if pairs.floor > lowest_threshold:
        notes.append(
            f"The lowest threshold for these {len(sentences):,} sentences is {pairs.floor:.2f}: "
            "under it the graph has too many edges to hold in memory. Scores are still exact."
        )
    return Corpus(
        names,
        tuple(sentences),
        language,
        vectors,
        similarities,
        pairs,
        document_of=np.array([sentence.document for sentence in sentences]),
        number=np.array([sentence.number for sentence in sentences]),
        words=np.array([sentence.words for sentence in sentences]),
        utf8_bytes=np.array([len(sentence.text.encode()) for sentence in sentences]),
        notes=tuple(notes),
        headings=tuple(headings),
        documents=documents,
    )


def _items(matrix: Matrix) -> list[Sentence]:
    ids = matrix.ids or [f"d1s{number}" for number in range(1, len(matrix.labels) + 1)]
    places = [[int(part) - 1 for part in item_id[1:].split("s")] for item_id in ids]
    return [
        Sentence(label, document, number, number, count_words(label))
        for label, (document, number) in zip(matrix.labels, places, strict=True)
    ]
