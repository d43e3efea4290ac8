"""A cluster of documents, ready to rank: its sentences, their vectors and their cosines."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from lexrank.arrays import Floats, Indices
from lexrank.errors import InputError
from lexrank.notes import Note
from lexrank.ranking.cosine import Cosines, Similarities
from lexrank.ranking.pairs import Pairs
from lexrank.reading.document import Document
from lexrank.text.sentences import Heading, Sentence
from lexrank.text.subset import Subset
from lexrank.text.vectors import TermVectors


@dataclass(frozen=True, eq=False)
class Corpus:
    """All that depends on the documents and not on a slider. ``build_corpus`` makes one."""

    names: tuple[str, ...]
    sentences: tuple[Sentence, ...]
    #: The language of most of the text. A matrix has none.
    language: str | None
    #: Read these through ``vectors``. A matrix has none.
    term_vectors: TermVectors | None
    similarities: Similarities
    pairs: Pairs
    #: For each sentence: its document, its place there from 0, its words and its UTF-8 bytes.
    document_of: Indices
    number: Indices
    words: Indices
    utf8_bytes: Indices
    notes: tuple[Note, ...]
    #: In reading order. A heading that is ranked is a sentence instead.
    headings: tuple[Heading, ...] = ()
    #: The whole collection, with what a filter or a seeded sample leaves out. A matrix has none.
    documents: tuple[Document, ...] = ()
    subset: Subset | None = None
    #: The language of each document.
    languages: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.sentences)

    @property
    def is_matrix(self) -> bool:
        """Whether the user gave a matrix of similarities in place of text."""
        return self.term_vectors is None

    @property
    def by_meaning(self) -> bool:
        """Whether the similarities come from a sentence encoder in place of Equation 2."""
        return self.similarities.by_meaning

    @cached_property
    def is_multilingual(self) -> bool:
        return len(set(self.languages)) > 1

    @property
    def vectors(self) -> TermVectors:
        """The sentences' tf×idf vectors, which text has under either similarity."""
        if self.term_vectors is None:
            raise InputError("This needs the words of each sentence, and a matrix has none.")
        return self.term_vectors

    @cached_property
    def word_cosines(self) -> Similarities:
        """The paper's cosines, whichever similarity ranks."""
        return Cosines(self.vectors.weighted()) if self.by_meaning else self.similarities

    def cosines(self, index: int) -> Floats:
        """The cosine of one sentence with every sentence."""
        return self.similarities.row(index)

    def language_of(self, index: int) -> str:
        """The language of one sentence, which is that of its document."""
        return self.languages[self.sentences[index].document]

    def indices_of(self, ids: Iterable[str]) -> list[int]:
        """The sentences with these ids. An id that the corpus lacks is passed over."""
        return [self._index_of_id[name] for name in ids if name in self._index_of_id]

    @cached_property
    def _index_of_id(self) -> dict[str, int]:
        return {sentence.id: index for index, sentence in enumerate(self.sentences)}
