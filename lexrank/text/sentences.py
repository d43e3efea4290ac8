"""Documents to sentences: which parts are ranked, and where each sentence stands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lexrank import limits
from lexrank.errors import InputError, LimitError
from lexrank.reading.blocks import Block
from lexrank.reading.document import Document, SplitDocument, SplittingRules
from lexrank.text.boundaries import split_paragraph
from lexrank.text.lines import line_style, paragraphs
from lexrank.text.passages import in_passages, is_unpunctuated
from lexrank.text.structure import structured
from lexrank.text.words import count_words


@dataclass(frozen=True, slots=True)
class Sentence:
    """A sentence and its place. ``document``, ``number`` and ``paragraph`` count from 0."""

    text: str
    document: int
    number: int
    paragraph: int
    words: int
    #: Its section in its document: how many headings come before it.
    section: int = 0
    #: Which of its document's parts it is in.
    part: int = 0
    #: Its page or slide, from 1, and its time in a transcript.
    page: int | None = None
    time: str = ""
    #: It is a stretch of a text that has no sentence ends.
    is_passage: bool = False

    @property
    def id(self) -> str:
        """As in the paper: d2s3 is the third sentence of the second document."""
        return f"d{self.document + 1}s{self.number + 1}"


@dataclass(frozen=True, slots=True)
class Heading:
    """A heading that is not ranked, and where it stands among the sentences."""

    text: str
    level: int
    document: int
    #: The index of the first sentence after it. After a document's last, that is the next one's.
    before: int


@dataclass(frozen=True)
class Split:
    """The sentences of a cluster, and what stands between them."""

    sentences: list[Sentence]
    headings: list[Heading]
    set_aside: list[Block]


def split_documents(
    documents: Sequence[Document],
    language: str,
    lines: str,
    everything: bool = False,
    start: int = 0,
) -> Split:
    """Split ``structured`` documents, numbered from ``start``. Excluded ones count too."""
    split = Split([], [], [])
    for index, document in enumerate(documents, start):
        if not document.included:
            continue
        if isinstance(document, SplitDocument) and document.parts:
            _add_as_given(split, index, document)
        else:
            _add_document(split, index, document, language, lines, everything)
    return split


def _add_as_given(split: Split, index: int, document: SplitDocument) -> None:
    for number, part in enumerate(document.parts):
        if text := part.text:
            _check_limits(document, text, len(split.sentences))
            split.sentences.append(Sentence(text, index, number, 0, count_words(text), part=number))


def _add_document(
    split: Split, index: int, document: Document, language: str, lines: str, everything: bool
) -> None:
    sentences, first = split.sentences, len(split.sentences)
    style, rules = line_style(document, lines), document._rules
    may_cut = rules is SplittingRules.CURRENT and style.convention != "sentences"
    unpunctuated = may_cut and is_unpunctuated(document.text, language)
    number = section = 0
    for at, part in enumerate(document.parts or [Block(document.text)]):
        section += part.role == "heading"
        if not (part.ranked or everything):
            if part.role == "heading":
                title = " ".join(part.text.split())
                split.headings.append(Heading(title, part.level or 1, index, len(sentences)))
            split.set_aside.append(part)
            continue
        position = 0
        found = paragraphs(part, style)
        passages = in_passages(found, language, lines != "paragraphs") if unpunctuated else None
        # The reader of timed captions has joined them into passages already.
        is_passage = bool(passages or (unpunctuated and part.time))
        for texts in passages or (
            [one] if style.convention == "sentences" else split_paragraph(one, language, rules)
            for one in found
        ):
            for text in texts:
                _check_limits(document, text, len(sentences))
                place = index, len(sentences) - first, number
                if part.breaks:
                    position = max(part.text.find(text[:20], position), position)
                details = part.page_at(position), part.time, is_passage
                position += len(text)
                sentences.append(Sentence(text, *place, count_words(text), section, at, *details))
            number += 1


def _check_limits(document: Document, text: str, earlier: int) -> None:
    if len(text) > limits.MAX_SENTENCE_CHARACTERS:
        raise InputError(
            f"{document.name or 'The text'}: a sentence has {len(text):,} characters; the "
            f"limit is {limits.MAX_SENTENCE_CHARACTERS:,}. Add full stops or line breaks."
        )
    if earlier == limits.MAX_TOTAL_SENTENCES:
        raise LimitError(
            f"{document.name or 'The text'}: this passes the limit of "
            f"{limits.MAX_TOTAL_SENTENCES:,} sentences in all. Use a shorter selection."
        )


def split_document(document: Document, language: str, lines: str) -> Iterator[tuple[int, str]]:
    """Yield (paragraph number, sentence) for the prose of one document."""
    for sentence in split_documents([structured(document)], language, lines).sentences:
        yield sentence.paragraph, sentence.text
