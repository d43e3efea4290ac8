"""Runs of text to blocks, and cells to a table, in the same way for every office format."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.blocks import Block, Role
from lexrank.reading.office.roles import TITLE
from lexrank.reading.office.symbols import symbol_letters
from lexrank.reading.wording import ends_sentence, is_sentence, is_wordy, one_line

#: A paragraph with more words than this is no heading if it ends in a stop.
_HEADING_WORDS = 12
_LONGEST_HEADING = 250
#: A cell with this many characters, and a stop at its end, holds running text.
_PROSE_CELL = 200
#: So does one with a sentence of the first number of words, or the second number without a stop.
_SENTENCE_WORDS, _UNSTOPPED_WORDS = 5, 10
#: A table is read as prose if this share of its text is running text. Minutes have a number, a
#: name and a date beside each sentence, so it is less than half.
_PROSE_SHARE = 1 / 3
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_RAISED_NUMBERS = re.compile(r" ?[-−+]?\d[\d,–\- ]{0,40}")
_AFTER_CLAUSE = re.compile(r"[.,;:!?][\"”’]?\Z")
_INVISIBLE = dict.fromkeys(map(ord, "\x00\xad\u200b\ufeff"))

#: The blocks of each cell of each row.
Cells = list[list[list[Block]]]


@dataclass(frozen=True)
class Style:
    """What a style, or formatting by hand, says of the text that has it."""

    role: Role = "prose"
    level: int = 0
    hidden: bool = False
    bold: bool = False
    raised: bool = False
    #: In the Symbol font, whose letters show as Greek.
    symbols: bool = False


PLAIN = Style()
#: ``replace`` for styles, remembered: a document has few different looks and very many runs.
changed = lru_cache(maxsize=1024)(replace)


@dataclass
class Tally:
    """Counts a file's paragraphs and characters as they are met, and stops at the limits."""

    paragraphs: int = 0
    characters: int = 0
    #: The first paragraph in the style of a title.
    title: str = ""

    def add(self, paragraphs: int = 0, characters: int = 0) -> None:
        self.paragraphs += paragraphs
        self.characters += characters
        if self.paragraphs > limits.MAX_PARAGRAPHS:
            raise InputError(f"it has more than the limit of {limits.MAX_PARAGRAPHS:,} paragraphs.")
        if self.characters > limits.MAX_CHARACTERS:
            raise InputError(f"it passes the limit of {limits.MAX_CHARACTERS:,} characters.")


@dataclass
class Paragraph:
    """Collects the runs of one paragraph after another."""

    tally: Tally
    #: What is anchored in the paragraph but is no part of its sentences, such as a text box.
    asides: list[Block] = field(default_factory=list)
    _shown: list[str] = field(default_factory=list)
    _hidden: list[str] = field(default_factory=list)
    #: Raised runs, which are judged together: Word splits "1,2" wherever it was edited.
    _raised: list[str] = field(default_factory=list)
    _all_bold: bool = True

    def add(self, text: str | None, style: Style = PLAIN) -> None:
        if not text:
            return
        self.tally.add(characters=len(text))
        if style.hidden:
            self._hidden.append(text)
            return
        if style.symbols:
            text = symbol_letters(text)
        if self._hidden and self._hidden[-1] != " ":
            self._hidden.append(" ")
        if style.raised:
            self._raised.append(text)
            return
        self._end_raised()
        self._shown.append(text)
        self._all_bold &= style.bold or text.isspace()

    def _end_raised(self) -> None:
        """After a stop, raised numbers are a citation mark. Elsewhere, 10³ must not become 103."""
        text, self._raised = "".join(self._raised), []
        if _RAISED_NUMBERS.fullmatch(text):
            cites = self._shown and _AFTER_CLAUSE.search(self._shown[-1][-2:])
            text = " " * text.endswith(" ") if cites else text.translate(_RAISED)
        self._shown += filter(None, [text])

    def finish(self, style: Style = PLAIN) -> list[Block]:
        """The paragraph, its hidden text and its asides. The next paragraph may then begin."""
        self.tally.add(paragraphs=1)
        self._end_raised()
        blocks = []
        if text := _tidy(self._shown):
            blocks.append(_block(text, style, self._all_bold))
            if (style.role, style.level) == ("heading", TITLE):
                self.tally.title = self.tally.title or text
        if hidden := _tidy(self._hidden):
            blocks.append(Block(hidden, "hidden text"))
        blocks += self.asides
        self.asides, self._shown, self._hidden, self._all_bold = [], [], [], True
        return blocks


def _tidy(pieces: list[str]) -> str:
    """Single spaces. A line break that the writer typed is kept."""
    text = "".join(pieces).replace("\t", " ")
    if not text.isascii() or "\x00" in text:
        text = text.translate(_INVISIBLE)
    return re.sub(r"  +", " ", text).strip()


def _block(text: str, style: Style, bold: bool) -> Block:
    short = len(text) <= _LONGEST_HEADING
    few_words = short and len(text.split()) <= _HEADING_WORDS
    if style.role == "heading":
        # Contracts, for one, put whole clauses in a heading's style to have them numbered.
        if few_words or (short and not ends_sentence(text)):
            return Block(one_line(text), "heading", style.level or 1)
        return Block(text)
    titled = few_words and "\n" not in text and not ends_sentence(text) and text[-1] not in ",;"
    if style.role == "prose" and bold and titled and not text[0].islower():
        return Block(one_line(text), "heading")
    return Block(text, style.role)


def table_blocks(rows: Cells, tally: Tally) -> list[Block]:
    """A block for each row of a table of data.

    A table of one column only lays out prose. In one that holds much running text, as minutes do,
    that is prose too, and only the short cells beside it are set aside.
    """
    cells = [cell for row in rows for cell in row if cell]
    tally.add(paragraphs=len(rows) + sum(map(len, cells)) // 4)  # nested tables are read again
    if len(cells) == len([row for row in rows if any(row)]):
        return [block for cell in cells for block in cell]
    texts = list(map(_text_of, cells))
    running = sum(len(text) for text in texts if _is_running_text(text))
    if running <= _PROSE_SHARE * sum(map(len, texts)):
        return [block for row in rows for block in _row_blocks([b for cell in row for b in cell])]
    blocks: list[Block] = []
    for row in rows:
        for is_prose, neighbours in groupby(row, _is_prose_cell):
            together = [block for cell in neighbours for block in cell]
            blocks += together if is_prose else _row_blocks(together)
    return blocks


def _text_of(cell: list[Block]) -> str:
    return " ".join(block.text for block in cell if block.role in ("prose", "heading"))


def _is_running_text(text: str) -> bool:
    is_long = len(text) >= _PROSE_CELL and ends_sentence(text)
    return is_long or is_sentence(text, _SENTENCE_WORDS) or is_wordy(text, _UNSTOPPED_WORDS)


def _is_prose_cell(cell: list[Block]) -> bool:
    """Among running text, less evidence will do. A styled heading stays a heading."""
    text = _text_of(cell)
    return (
        _is_running_text(text)
        or is_wordy(text, _SENTENCE_WORDS)
        or any(block.level or is_sentence(block.text, 2) for block in cell)
    )


def _row_blocks(blocks: list[Block]) -> list[Block]:
    """Short cells share a line. A sentence stands alone, to be whole if the table is ranked."""
    lines: list[list[str]] = [[]]
    others = []
    for block in blocks:
        if block.role not in ("prose", "heading"):
            others.append(block)
        elif " " in block.text and ends_sentence(block.text):
            lines += [[block.text], []]
        else:
            lines[-1].append(one_line(block.text))
    return [Block(" | ".join(line), "table") for line in lines if line] + others


def as_role(blocks: list[Block], role: Role) -> list[Block]:
    """The blocks of a footnote, a page header or the like. Hidden text stays hidden."""
    return [block if block.role == "hidden text" else block.as_role(role) for block in blocks]
