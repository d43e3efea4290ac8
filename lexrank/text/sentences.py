"""Sentence splitting: sentencex, with guards against the mistakes that it is known to make."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import regex
import sentencex

from lexrank import limits
from lexrank.errors import InputError, LimitError
from lexrank.reading.blocks import Block
from lexrank.reading.document import Document
from lexrank.text.lines import blocks, clean_lines, detect_convention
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

    @property
    def id(self) -> str:
        """As in the paper: d2s3 is the third sentence of the second document."""
        return f"d{self.document + 1}s{self.number + 1}"


# sentencex never splits between quotation marks or brackets, so one that is left open can
# swallow the sentences after it. It is shown a copy of the same length with these hidden.
_HIDDEN = str.maketrans(dict.fromkeys("\"'`“”„‘’‚«»‹›()[]{}「」『』（）《》", " "))
_ADDRESS = re.compile(r"(?:://|\bwww\.|@)\S*[\w/]")
_DANDA = re.compile(r"(?<=[\u0900-\u097f])( ?)\|")  # Hindi is often typed with | for ।
_CLOSERS = re.compile(r"""(?:["'”’“»«)\]}」』）》]+(?=[\s.,;]|$)|[”»)」』）]+| »(?!\w)|[.!?])*""")
_TITLE = re.compile(
    r"(?:Mr|Mrs|Ms|Dr|Prof|Gen|Gov|Sen|Rep|Rev|Lt|Col|Sgt|Capt|Adm|Maj|Mme|Mlle|Approx|vs)\.",
    re.IGNORECASE,
)
_LIST_NUMBER = re.compile(r"(?:\d{1,2}|[a-zA-Z]|[IVX]+)(?:\.\d+)*\.")
_WORDY = re.compile(r"[^\W_]")
#: "M. Blair" and "12. července", which sentencex knows of in some languages only.
_INITIAL_OR_ORDINAL = regex.compile(r"[\p{Lu}\p{Hebrew}\p{Arabic}]\. \p{L}|\d{1,2}\. \p{Ll}")
#: Stops that sentencex overlooks: "in 2004.Then", and those after everyday words that it takes
#: for abbreviations, as in "told me. Then" and "SAID NO. THE".
_OVERLOOKED = regex.compile(
    r"""\.(?: (?<=\d\d\.) (?=[A-Z][a-z])
            | (?<=\b(?:[Mm]ay|[Nn]o|me|ok|OK|art|ore|con|fed|Fed|miss|ill)\.)
              (?=[ ]+(?:[A-Z][a-z]|[AI][ ]))
            | (?<=\b(?:MAY|NO|ME)\.) (?=[ ]+[A-Z]) )""",
    regex.VERBOSE,
)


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
    documents: Sequence[Document], language: str, lines: str, everything: bool = False
) -> Split:
    """Split every included document. Excluded ones keep their numbers, so ids stay put."""
    characters = sum(len(document.text) for document in documents if document.included)
    if characters > limits.MAX_CHARACTERS:
        raise LimitError(
            f"The text has {characters:,} characters. The limit is {limits.MAX_CHARACTERS:,} "
            f"characters and {limits.MAX_SENTENCES:,} sentences."
        )
    split = Split([], [], [])
    for index, document in enumerate(documents):
        if document.included:
            _add_document(split, index, document, language, lines, everything)
    return split


def _add_document(
    split: Split, index: int, document: Document, language: str, lines: str, everything: bool
) -> None:
    sentences, first = split.sentences, len(split.sentences)
    parts = document.parts or (Block(document.text),)
    convention = detect_convention(clean_lines(document.text)) if lines == "auto" else lines
    paragraph = section = 0
    for at, part in enumerate(parts):
        section += part.role == "heading"
        if not (part.ranked or everything):
            split.set_aside.append(part)
            if part.role == "heading":
                title = " ".join(part.text.split())
                split.headings.append(Heading(title, part.level or 1, index, len(sentences)))
            continue
        for block in blocks(clean_lines(part.text), convention):
            for text in [block] if convention == "sentences" else _split_block(block, language):
                _check_limits(document, text, len(sentences))
                place = index, len(sentences) - first, paragraph
                sentences.append(Sentence(text, *place, count_words(text), section, at))
            paragraph += 1


def _check_limits(document: Document, text: str, earlier: int) -> None:
    if len(text) > limits.MAX_SENTENCE_CHARACTERS:
        raise InputError(
            f"{document.name or 'The text'}: a sentence has {len(text):,} characters; the "
            f"limit is {limits.MAX_SENTENCE_CHARACTERS:,}. Add full stops or line breaks."
        )
    if earlier == limits.MAX_SENTENCES:
        raise LimitError(
            f"{document.name or 'The text'}: this passes the limit of "
            f"{limits.MAX_SENTENCES:,} sentences in all. Use a shorter selection."
        )


def split_document(document: Document, language: str, lines: str) -> Iterator[tuple[int, str]]:
    """Yield (paragraph number, sentence) for the prose of one document."""
    for sentence in split_documents([document], language, lines).sentences:
        yield sentence.paragraph, sentence.text


def _split_block(block: str, language: str) -> Iterator[str]:
    start = 0
    for end in _candidate_ends(block, language):
        end = _CLOSERS.match(block, end).end()  # type: ignore[union-attr]
        text = block[start:end].strip()
        if text and end < len(block) and _is_boundary(text, block[end : end + 24], language):
            yield text
            start = end
    if rest := block[start:].strip():
        yield rest


def _candidate_ends(block: str, language: str) -> list[int]:
    shown = block.translate(_HIDDEN)
    if "@" in shown or "://" in shown or "www." in shown:
        shown = _ADDRESS.sub(lambda address: "x" * len(address[0]), shown)
    if "|" in shown:
        shown = _DANDA.sub(r"\1।", shown)
    ends = [stop.end() for stop in _OVERLOOKED.finditer(shown)]
    at = 0
    for piece in sentencex.segment(language, shown):
        piece = piece.strip()
        if piece and (found := shown.find(piece, at)) >= 0:
            at = found + len(piece)
            ends.append(at)
    return sorted(ends)


def _is_boundary(text: str, after: str, language: str) -> bool:
    """Whether a sentence ends after ``text``, given the few characters that follow it."""
    last_word = text[text.rfind(" ") + 1 :].lstrip("\"'`“‘(")
    following = after.lstrip()
    if not _WORDY.search(text) or not _WORDY.search(after):
        return False  # stray punctuation stays with its sentence
    if language != "en" and _INITIAL_OR_ORDINAL.fullmatch(f"{last_word} {following[0]}"):
        return False
    if language == "de" and re.fullmatch(r"\d{1,2}\.", last_word):
        return False  # an ordinal, before a noun with its capital
    if _TITLE.fullmatch(last_word) and last_word != "ms.":
        return False
    if _LIST_NUMBER.fullmatch(text) or following[0] in ",;:":
        return False
    if not after[0].isspace() and text[-1] == "." and after[0].isascii():
        # A missing space (done.Next) rather than a name (ASP.NET, report.PDF, a.B@example.org).
        return bool(re.match(r"""["“(]?(?:[A-Z][a-z]|[AI] )[^@]*$""", after))
    if following[0].islower():  # "R-Miss. on Friday" and '"Why?" he asked' go on
        return last_word == last_word.lower() and text[-1] in ".!?" and "." not in last_word[:-1]
    return True
