"""Where the documents state each figure and each name."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lexrank.inspection.figures import Figure, Value, find_figures
from lexrank.inspection.names import KnownNames
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.reading.fields import field_names, field_of
from lexrank.text.sentences import Sentence
from lexrank.text.subset import in_parts

#: The parts that say something. The others, such as a wire story's slug, a page's number and a
#: list of references, are full of numbers that state nothing.
_CONTENT = {"prose", "heading", "caption", "footnote", "table", "equation", "quoted reply"}


@dataclass(frozen=True)
class Passage:
    """A sentence of a document, a part that is set aside, or the value of a field."""

    text: str
    document: int
    #: The sentence's index, if it is a ranked one.
    index: int | None = None
    #: Otherwise what it is, such as "table", or the name of the field.
    kind: str = ""


class Mention(NamedTuple):
    """Where a figure starts and ends in a passage."""

    passage: Passage
    start: int
    end: int


class Evidence:
    """The figures and the names of the documents that are ranked."""

    def __init__(self, corpus: Corpus) -> None:
        assert corpus.language
        ranked = np.unique(corpus.document_of).tolist()
        documents = [corpus.documents[index] for index in ranked]
        texts = [item.text for document in documents for item in document.parts or [document]]
        cells = [cell for document in documents for cell in document.fields.values()]
        self.names = KnownNames([*texts, *cells], corpus.language)
        self._mentions: dict[Value, list[Mention]] = defaultdict(list)
        for passage in _passages(corpus, ranked):
            for figure in find_figures(passage.text):
                for value in figure.values:
                    self._mentions[value].append(Mention(passage, figure.start, figure.end))

    def mentions(self, figure: Figure) -> list[Mention]:
        """Every place that has this figure, however it is spelt there."""
        return [each for value in sorted(figure.values) for each in self._mentions.get(value, ())]


evidence_of = once_per_corpus(Evidence)


def _passages(corpus: Corpus, ranked: list[int]) -> Iterator[Passage]:
    """The ranked sentences come first, so that they are preferred."""

    def is_content(sentence: Sentence) -> bool:
        parts = in_parts(corpus.documents[sentence.document]).parts
        return not parts or parts[sentence.part].role in _CONTENT or parts[sentence.part].restored

    for index, sentence in enumerate(corpus.sentences):
        if is_content(sentence):
            yield Passage(sentence.text, sentence.document, index)
    in_the_sample = set(ranked)
    for sentence in corpus.subset.left_out if corpus.subset else ():
        if sentence.document in in_the_sample and is_content(sentence):
            yield Passage(sentence.text, sentence.document, kind="not in the sample")
    for at in ranked:
        for part in in_parts(corpus.documents[at]).parts:
            if part.role in _CONTENT and not part.ranked:
                yield Passage(part.text, at, kind=part.role)
    for name in field_names(corpus.documents):
        if (field := field_of(corpus.documents, name)).kind != "date":
            yield from (Passage(field.values[at], at, kind=name) for at in ranked)
