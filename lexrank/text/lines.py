"""What a line break means: nothing (wrapped), a new paragraph, or a new sentence."""

import re
import unicodedata
from dataclasses import dataclass
from itertools import pairwise
from statistics import median_high

from lexrank.reading.blocks import Block
from lexrank.reading.document import Document
from lexrank.reading.hyphens import join_lines, words_in
from lexrank.reading.wording import BULLET, TERMINAL_CODES

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\xad\u200b\u2060\ufeff\ud800-\udfff]")
_BULLET = re.compile(r"\s*(?:[-*+–]\s+|[•◦▪▫‣●○■·\uf0b7]\s*)(?=\S)")
_ITEM = re.compile(rf"{_BULLET.pattern}|\s*\(?(?:\d{{1,2}}|[a-z])[.)]\s+\S")
_STOPS = ".!?…。！？।؟"
_STOP = re.compile(rf"[{_STOPS}](?:\W|$)|[。！？]")
_CLOSERS = "\"'”’»)]」』"
_EACH_STOP = tuple(_STOPS)
_NEW_SENTENCE = re.compile(r"[a-z)\]][.!?] +[A-Z]")
#: Ligatures, and a soft hyphen that ends a line.
_PLAIN = {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "\xad\n": "-\n", "\xad\r": "-\r"}
_TYPESET = re.compile("|".join(_PLAIN))
_CJK = re.compile("[\u2e80-\u9fff\uff00-\uffef]")
#: Editors wrap at between these many characters.
_NARROWEST, _WIDEST = 30, 200
#: The lines that are looked at to detect the convention.
_SAMPLE = 400


@dataclass(frozen=True)
class LineStyle:
    """How one document uses line breaks."""

    convention: str
    #: The length of a full line, if they are wrapped.
    width: int = 0
    #: The document's words, if its lines end in words that a typesetter broke.
    spellings: set[str] | None = None
    first_release: bool = False


def clean_lines(text: str, first_release: bool = False) -> list[str]:
    """The text's lines, with composed accents and without ligatures or invisible characters."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
        if not first_release:
            text = _TYPESET.sub(lambda found: _PLAIN[found[0]], text)
    if "\x1b" in text and not first_release:
        text = TERMINAL_CODES.sub("", text)
    lines = text.splitlines()
    if not all(map(str.isprintable, lines)):
        lines = _INVISIBLE.sub("", text).splitlines()
    return list(map(str.rstrip, lines))


def ends_in_stop(line: str) -> bool:
    return line.rstrip(_CLOSERS).endswith(_EACH_STOP)


def has_stop(line: str) -> bool:
    return bool(_STOP.search(line))


def line_style(document: Document, setting: str) -> LineStyle:
    """The style of a document's prose. ``setting`` is a convention, or "auto"."""
    prose = [part.text for part in document.parts if part.role == "prose"]
    text = "\n\n".join(prose) or document.text
    if setting in ("paragraphs", "sentences") or (setting == "auto" and _are_unbroken(prose)):
        return LineStyle(
            setting.replace("auto", "paragraphs"), first_release=document.first_release
        )
    lines = clean_lines(text, document.first_release)
    convention = detect_convention(lines) if setting == "auto" else setting
    filled = [line for line in lines if line]
    if document.first_release:
        return LineStyle(convention, _wrap_width(filled), first_release=True)
    printed = _printed_width(filled) if convention != "sentences" else 0
    if convention != "wrapped" and not printed:
        return LineStyle(convention)
    return LineStyle("wrapped", max(_wrap_width(filled), printed), _spellings(filled))


def _are_unbroken(texts: list[str]) -> bool:
    return bool(texts) and not any("\n" in text for text in texts)


def _printed_width(lines: list[str]) -> int:
    """The width of text pasted from a PDF, where tables and labels may outnumber the prose.

    Its lines that stop in mid-sentence are all about as long, and sentences begin within them.
    A list of reviews in lower case has neither sign. Gives 0 for any other text.
    """
    lines = lines[: 10 * _SAMPLE]
    cut = [
        line
        for line, after in pairwise(lines)
        if after[0].islower() and _NARROWEST <= len(line) <= _WIDEST and not ends_in_stop(line)
    ]
    if len(cut) < 3:
        return 0
    width = median_high(map(len, cut))
    even = [line for line in cut if abs(len(line) - width) <= 0.15 * width]
    running = 8 * sum(bool(_NEW_SENTENCE.search(line)) for line in even) >= len(even)
    common = 2 * len(even) >= sum(map(ends_in_stop, lines))
    return width if len(even) > max(2, 0.5 * len(cut)) and running and common else 0


def _spellings(lines: list[str]) -> set[str] | None:
    """An editor wraps at real hyphens only. A typesetter adds most of those that end a line."""
    broken = [pair for pair in pairwise(lines) if _is_broken(pair[0])][:_SAMPLE]
    if not broken:
        return None
    words = words_in("\n".join(lines))
    added = sum(not join_lines(pair, words).startswith(pair[0].strip()) for pair in broken)
    return words if 2 * added >= len(broken) else None


def _is_broken(line: str) -> bool:
    return line[-1] == "-" and line[-2:-1].isalpha()


def detect_convention(lines: list[str]) -> str:
    """Tell "wrapped", "paragraphs" and "sentences" apart by how the lines end."""
    lines = lines[:_SAMPLE]
    breaks = [(line, after) for line, after in pairwise(lines) if line and after]
    if not breaks:
        return "paragraphs"
    filled = [line for line in lines if line]
    if 2 * sum(line.endswith((" .", " !", " ?")) for line in filled) > len(filled) > 4:
        return "sentences"  # tokenised by a tool, which has split the sentences already

    # Wrapping breaks lines in mid-sentence, and only where the next word would not fit.
    width = _wrap_width(filled)
    headlines = {  # they end without a stop under any convention, so they say nothing
        line
        for before, line, after in zip(["", *lines], lines, lines[1:], strict=False)
        if not before and after.lstrip()[:1].isupper() and not _is_full(line, after, width)
    }
    open_breaks = [
        (line, after)
        for line, after in breaks
        if not ends_in_stop(line) and not _starts_item(after) and line not in headlines
    ]
    mostly_lower = 2 * sum(line.lstrip()[0].islower() for line in filled) > len(filled)
    stopped = sum(bool(_STOP.search(line)) for line in filled)
    if width > _WIDEST or not open_breaks or 8 * stopped < len(filled):
        return "paragraphs"
    if mostly_lower and not any(ends_in_stop(line) for line in filled):
        return "paragraphs"
    capitalised = filled[0].lstrip()[:1].isupper()
    continued = sum(
        (capitalised and after.lstrip()[0].islower())
        or (width >= _NARROWEST and _is_full(line, after, width))
        for line, after in open_breaks
    )
    return "wrapped" if 2 * continued > len(open_breaks) else "paragraphs"


def paragraphs(part: Block, style: LineStyle) -> list[str]:
    """The stretches of a part that no sentence crosses: paragraphs, headlines, list items."""
    wrapped = style.convention == "wrapped"
    groups: list[list[str]] = []
    before, gap = "", False
    for line in clean_lines(part.text, style.first_release):
        if not line:
            gap = True
            continue
        if before and wrapped and (_bridges if gap else continues)(before, line, style):
            groups[-1].append(line)
        else:
            bullet = _BULLET.match(line) or (not style.first_release and BULLET.match(line))
            groups.append([(bullet and line[bullet.end() :]) or line])
        before, gap = line, False
    return [" ".join(_joined(group, style).split()) for group in groups]


def _joined(lines: list[str], style: LineStyle) -> str:
    if style.spellings:
        return join_lines(lines, style.spellings)
    pieces = [lines[0]]
    for before, line in pairwise(lines):
        unspaced = _CJK.match(before[-1]) and _CJK.match(line.lstrip())
        pieces += [line.lstrip()] if unspaced or _is_broken(before) else [" ", line]
    return "".join(pieces)


def _bridges(before: str, line: str, style: LineStyle) -> bool:
    """Whether a sentence goes on over blank lines, as it does at the end of a printed column."""
    is_open = before[-1].isalpha() or before[-1] in ",-"
    goes_on = is_open and line[0].islower() and not _starts_item(line)
    return goes_on and not style.first_release and _is_full(before, line, style.width)


def continues(before: str, line: str, style: LineStyle) -> bool:
    """Whether a wrapped line goes on with the paragraph of the line before."""
    width = style.width
    stopped = ends_in_stop(before)
    runs_on = not stopped and not before.endswith(":") and _is_full(before, line, width)
    if _starts_item(line):  # unless wrapping happened to put a dash or a number first
        return runs_on and not _starts_item(before) and not before[0].isspace()
    if line.lstrip()[0].islower():
        return True
    if stopped and _indent(line) > _indent(before):
        return False
    return stopped or runs_on or before[-1] in ",;" or columns(before) > 0.7 * width


def _starts_item(line: str) -> bool:
    return bool(_ITEM.match(line))


def _is_full(line: str, after: str, width: int) -> bool:
    next_word = 2 if _CJK.match(after.lstrip()) else len(after.split(maxsplit=1)[0])
    return columns(line) + 1 + next_word > 0.9 * width


def _wrap_width(lines: list[str]) -> int:
    """The length of a full line, ignoring the odd overlong one such as a URL."""
    lengths = sorted(map(columns, lines[:_SAMPLE]))
    return lengths[len(lengths) * 9 // 10] if lengths else 0


def columns(line: str) -> int:
    """A line's width, in which Chinese and Japanese letters count twice."""
    return len(line) if line.isascii() else len(line) + len(_CJK.findall(line))


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
