"""What a scraper or an export has put around the text of a column's cells.

Before the text it may be a label, such as "Verified purchase |", or a stamp of a time, an id and a
name. After the text it may be the words of a button, such as "READ MORE". One cell cannot show
that these are not prose, so they are learnt from a sample of the whole column.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lexrank.reading.hyphens import UNSPACED
from lexrank.reading.section_names import kind_of
from lexrank.reading.wording import ends_sentence

#: Patterns are learnt from at most this many different cells.
_MOST_CELLS = 500
#: A column with fewer different cells than this is too small to show a pattern.
_FEWEST_CELLS = 4
#: A stamp, a label or an ending counts if this share of the cells has it.
_MOST = 0.5
#: This smaller share is enough for what only a program would write: a label that a bar or square
#: brackets set off, or an ending that is glued to the text, follows an ellipsis or is a known
#: button such as "Show more".
_SOME = 0.1
#: Of the cells that could have a label or a name in some place, this share must have one.
_NEARLY_ALL = 0.8
#: At most this many stamps, names and labels are taken from the start of one cell.
_MOST_PIECES = 5
#: A label or a name has at most the first number of words, and an ending at most the second.
_LABEL_WORDS, _ENDING_WORDS = 5, 4
_LONGEST_ENDING = 40

_DAY = r"\d{1,4}[-/.](?:\d\d?|[A-Za-z]{3})[-/.]\d{1,4}"
_TIME = r"\d\d?:\d\d(?::\d\d)?"
#: A short piece of text and what sets it off. A stamp that programs write needs only a space.
#: No piece reaches into an HTML tag or ends at an entity's semicolon.
_PIECE = re.compile(
    r"(?:\[(?P<brackets>[^]\n]{1,80})\](?!\()|\((?P<parentheses>[^)\n]{1,80})\))\s*+(?:[-–:|]\s+)?"
    rf"|(?P<bare>{_DAY}[ T]{_TIME}(?: ?[AP]M|Z| UTC)?+|{_DAY}(?= [A-ZÀ-Þ])"
    r"|\d(?:\.\d)? out of \d+ stars)"
    r"(?:\s*+[|;]\s*+|:?\s++(?:[-–—]\s+)?)"
    r"|(?P<text>(?>&#?\w{1,8};|[^\n<]){1,80}?)(?P<separator> *+[|;\t\r\n]|:\s| [-–—]\s)\s*+"
)
#: A date, a time, or an id that is not a mere year or amount.
_STAMP = re.compile(
    rf"{_DAY}|{_TIME}|\w{{3}}\.? \d\d?, \d{{4}}|\b\d\d?\.? \w{{3,9}} \d{{4}}"
    r"|#\d{3}|\b[A-Z]{2,}-?\d{3}|\d{6}|\b[\da-f]{8}-"
)
#: What a stamp may hold besides names: a role in parentheses, a login, and words that link them.
_IN_STAMP = re.compile(
    r"\([^)]*\)|\S*[.@_]\S*|\b(?:[a-zà-ÿ]{1,3}|from|wrote|said|commented|added|posted)\b"
)
#: The place after a blank line.
_NEW_PARAGRAPH = re.compile(r"(?<=\n\n)|(?<=\n\r\n)")
_UNSPACED_CLAUSE = re.compile(f"[{UNSPACED}]{{6}}")
#: These need less evidence than other endings.
_KNOWN_BUTTON = re.compile(r"(?i)\W*(?:read|show|see|view) (?:more|less|all|full \w+)\W*")
#: Where an ending may begin: after a stop, a line break or a bar, or at a capital inside a word.
_BEFORE_ENDING = re.compile(
    r"(?P<by_a_program>(?:\.\.\.|…) ?|[.!?](?=[A-ZÀ-Þ]\w{3})|[a-zß-ÿ](?=[A-ZÀ-Þ]\w{3}))"
    r"|[.!?。！？|\n](?![a-z])\s*+|[a-zß-ÿ] (?=[A-Z]{2,} [A-Z]{2})"
)


class Cut(NamedTuple):
    before: str
    text: str
    after: str


class _Piece(NamedTuple):
    text: str
    #: The sign that ends it, which is empty for a line break or a tab; or else the name of the
    #: group in ``_PIECE`` that matched it.
    separator: str
    end: int


#: Says whether a piece at one place in the opening of a cell is a stamp, a name or a label.
_Test = Callable[[_Piece], bool]


@dataclass(frozen=True)
class Boilerplate:
    #: One test for each piece that may stand before the text, in their order.
    opening: Sequence[_Test]
    #: The longest first.
    endings: Sequence[str]

    def __bool__(self) -> bool:
        return bool(self.opening or self.endings)

    def cut(self, cell: str) -> Cut:
        """A cell may hold a ticket's whole history, with a stamp before each of its comments."""
        stamped = _is_stamp in self.opening
        openings: list[str] = []
        texts: list[str] = []
        for paragraph in _NEW_PARAGRAPH.split(cell) if stamped else [cell]:
            start = self._end_of_opening(paragraph, must_have_stamp=bool(texts))
            openings.append(paragraph[:start].rstrip(" |;:-–—\t\r\n"))
            texts.append(paragraph[start:])
        text = "".join(texts).lstrip()
        after = next((ending for ending in self.endings if _ends_with(text, ending)), "")
        text = text[: -len(after)].rstrip(" |\t\r\n") if after else text
        return Cut("\n".join(filter(None, openings)), text, after)

    def _end_of_opening(self, text: str, must_have_stamp: bool) -> int:
        end, has_stamp = 0, False
        for test in self.opening:
            if (piece := _piece_at(text, end)) and test(piece):
                end, has_stamp = piece.end, has_stamp or test is _is_stamp
        return end if has_stamp or not must_have_stamp else 0


def boilerplate_of(cells: Sequence[str]) -> Boilerplate:
    """Copies of one cell count once, since they share their prose too."""
    different = list(dict.fromkeys(filter(None, cells)))
    sample = different[:: len(different) // _MOST_CELLS + 1]
    if len(sample) < _FEWEST_CELLS:
        return Boilerplate((), ())
    return Boilerplate(_opening(sample), _endings(sample))


# Before the text


def _opening(cells: list[str]) -> list[_Test]:
    """Take one piece after another off the cells, for as long as the pieces are of one kind."""
    tests: list[_Test] = []
    for _ in range(_MOST_PIECES):
        pieces = [_piece_at(cell, 0) for cell in cells]
        found = [
            (piece, cell[piece.end :]) for piece, cell in zip(pieces, cells, strict=True) if piece
        ]
        if not (test := _test_for(found, len(cells), after_stamp=_is_stamp in tests)):
            break
        tests.append(test)
        cells = [
            cell[piece.end :] if piece and test(piece) else cell
            for piece, cell in zip(pieces, cells, strict=True)
        ]
    return tests


def _piece_at(cell: str, start: int) -> _Piece | None:
    if not (found := _PIECE.match(cell, start)):
        return None
    if found["text"]:
        return _Piece(found["text"].strip(), found["separator"].strip(), found.end())
    return _Piece(found[found.lastgroup or 0], found.lastgroup or "", found.end())


def _test_for(found: list[tuple[_Piece, str]], cells: int, after_stamp: bool) -> _Test | None:
    """``found`` has the first piece of each cell that has one, and the rest of that cell."""
    if sum(_is_stamp(piece) for piece, _ in found) >= _MOST * cells:
        return _is_stamp
    names = [rest for piece, rest in found if _is_name(piece)]
    before_stamp = sum(_is_stamp(piece) for rest in names if (piece := _piece_at(rest, 0)))
    if (len(names) if after_stamp else before_stamp) >= _NEARLY_ALL * cells:
        return _is_name
    return _test_for_labels(found, cells)


def _is_stamp(piece: _Piece) -> bool:
    """It may have a word such as "at" or "wrote", but is no clause."""
    if piece.separator == "bare":
        return True
    if not _STAMP.search(piece.text) or ends_sentence(piece.text):
        return False
    words = _IN_STAMP.sub("", piece.text).split()
    has_plain_word = any(word.isalpha() and not word[0].isupper() for word in words)
    return not has_plain_word and not _UNSPACED_CLAUSE.search(piece.text)


def _is_name(piece: _Piece) -> bool:
    """A login, or capitalised words, perhaps with a role in parentheses."""
    words = piece.text.partition(" (")[0].split()
    capitalised = len(words) <= _LABEL_WORDS and all(word[0].isupper() for word in words)
    return (capitalised or (len(words) == 1 and words[0].isascii())) and _is_label(piece)


def _is_label(piece: _Piece) -> bool:
    """A heading such as "Background" belongs to the text, which has other headings too."""
    words = piece.text.split()
    if not piece.separator and kind_of(piece.text):
        return False
    return 0 < len(words) <= _LABEL_WORDS and not any(map(ends_sentence, words))


def _test_for_labels(found: list[tuple[_Piece, str]], cells: int) -> _Test | None:
    """Labels have one separator, and the same few stand before many texts."""
    short = [(piece, rest) for piece, rest in found if _is_label(piece)]
    if not short:
        return None
    separator = Counter(piece.separator for piece, _ in short).most_common(1)[0][0]
    short = [(piece, rest) for piece, rest in short if piece.separator == separator]
    counts = Counter(piece.text for piece, _ in short)
    common = {label for label, count in counts.items() if count >= max(2, len(short) / 50)}
    words = {word for label in common for word in label.split()}
    by_a_program = separator in ("|", "brackets")

    def is_known(piece: _Piece) -> bool:
        """A rare label, such as "Not verified", is known by a word of a common one."""
        akin = by_a_program and _is_label(piece) and not words.isdisjoint(piece.text.split())
        return piece.separator == separator and (piece.text in common or akin)

    labelled = sum(is_known(piece) for piece, _ in short)
    if labelled < max(3, _NEARLY_ALL * len(short), (_SOME if by_a_program else _MOST) * cells):
        return None
    # In "Battery: lasts two days" the label is the subject. In "Pros: ... Cons: ..." and in a
    # dialogue, the first label is one of several that the text needs.
    goes_on = sum(rest[:1].islower() for _, rest in short) if len(common) > 1 else 0
    has_more = sum(": " in rest for _, rest in short) if separator == ":" else 0
    return is_known if by_a_program or max(goes_on, has_more) < _MOST * len(short) else None


# After the text


def _endings(cells: list[str]) -> list[str]:
    """Short phrases that are no sentence, and that follow many different words."""
    words_before = defaultdict[str, set[str]](set)
    by_a_program = Counter[str]()
    for cell in cells:
        end = cell[-_LONGEST_ENDING:]
        for boundary in _BEFORE_ENDING.finditer(end):
            text, ending = end[: boundary.end()], end[boundary.end() :]
            words_before[ending].update(text.split()[-1:])
            by_a_program[ending] += bool(
                boundary["by_a_program"] or _KNOWN_BUTTON.fullmatch(ending)
            )
    endings = [
        ending
        for ending, words in words_before.items()
        if len(words) >= 3
        and _could_be_a_button(ending)
        and (
            by_a_program[ending] >= max(3, _SOME * len(cells))
            or sum(_ends_with(cell, ending) for cell in cells) >= _MOST * len(cells)
        )
    ]
    return sorted(endings, key=len, reverse=True)


def _could_be_a_button(ending: str) -> bool:
    if "<" in ending or "&" in ending:  # markup, which is undone later
        return False
    words = ending.removesuffix("...").removesuffix("…")
    has_stop = any(map(ends_sentence, words.split()))
    return any(map(str.isalpha, words)) and len(words.split()) <= _ENDING_WORDS and not has_stop


def _ends_with(text: str, ending: str) -> bool:
    """In lower case the words may end a sentence, as in "I want to read more"."""
    before, end = text[: -len(ending)], text[-len(ending) :]
    if end.split() != ending.split():  # A web page may use no-break spaces.
        return False
    return not ending[0].islower() or not before.rstrip(" ")[-1:].isalnum()
