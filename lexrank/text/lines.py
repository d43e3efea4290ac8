"""What a line break means: nothing (wrapped), a new paragraph, or a new sentence."""

import re
import unicodedata
from itertools import pairwise

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\xad\u200b\u2060\ufeff\ud800-\udfff]")
_BULLET = re.compile(r"\s*(?:[-*+–]\s+|[•◦▪▫‣●○■·\uf0b7]\s*)(?=\S)")
_NUMBERED = re.compile(r"\s*\(?(?:\d{1,2}|[a-z])[.)]\s+\S")
_STOPS = ".!?…。！？।؟"
_STOP = re.compile(rf"[{_STOPS}](?:\W|$)|[。！？]")
_ENDS_IN_STOP = re.compile(rf"""[{_STOPS}]["'”’»)\]」』]*$""")
_CJK = re.compile("[\u2e80-\u9fff\uff00-\uffef]")
#: Editors wrap at between these many characters.
_NARROWEST, _WIDEST = 30, 200
#: The lines that are looked at to detect the convention.
_SAMPLE = 400


def clean_lines(text: str) -> list[str]:
    """The text's lines, with composed accents and without invisible characters."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
    return [line.rstrip() for line in _INVISIBLE.sub("", text).splitlines()]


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
        if not _ENDS_IN_STOP.search(line) and not _starts_item(after) and line not in headlines
    ]
    mostly_lower = 2 * sum(line.lstrip()[0].islower() for line in filled) > len(filled)
    stopped = sum(bool(_STOP.search(line)) for line in filled)
    if width > _WIDEST or not open_breaks or 8 * stopped < len(filled):
        return "paragraphs"
    if mostly_lower and not any(_ENDS_IN_STOP.search(line) for line in filled):
        return "paragraphs"
    capitalised = filled[0].lstrip()[:1].isupper()
    continued = sum(
        (capitalised and after.lstrip()[0].islower())
        or (width >= _NARROWEST and _is_full(line, after, width))
        for line, after in open_breaks
    )
    return "wrapped" if 2 * continued > len(open_breaks) else "paragraphs"


def blocks(lines: list[str], convention: str) -> list[str]:
    """The stretches of text that no sentence crosses: paragraphs, headlines, list items."""
    width = _wrap_width([line for line in lines if line])
    groups: list[list[str]] = []
    before = ""
    for line in lines:
        if line and before and convention == "wrapped" and _continues(before, line, width):
            unspaced = _CJK.match(before[-1]) and _CJK.match(line.lstrip())
            broken_word = before[-1] == "-" and before[-2:-1].isalpha()
            groups[-1] += [line.lstrip()] if unspaced or broken_word else [" ", line]
        elif line:
            bullet = _BULLET.match(line)
            groups.append([line[bullet.end() :] if bullet else line])
        before = line
    return [" ".join("".join(group).split()) for group in groups]


def _continues(before: str, line: str, width: int) -> bool:
    stopped = bool(_ENDS_IN_STOP.search(before))
    runs_on = not stopped and not before.endswith(":") and _is_full(before, line, width)
    if _starts_item(line):  # unless wrapping happened to put a dash or a number first
        return runs_on and not _starts_item(before) and not before[0].isspace()
    if line.lstrip()[0].islower():
        return True
    if stopped and _indent(line) > _indent(before):
        return False
    return stopped or runs_on or before[-1] in ",;" or _columns(before) > 0.7 * width


def _starts_item(line: str) -> bool:
    return bool(_BULLET.match(line) or _NUMBERED.match(line))


def _is_full(line: str, after: str, width: int) -> bool:
    next_word = 2 if _CJK.match(after.lstrip()) else len(after.split(maxsplit=1)[0])
    return _columns(line) + 1 + next_word > 0.9 * width


def _wrap_width(lines: list[str]) -> int:
    """The length of a full line, ignoring the odd overlong one such as a URL."""
    lengths = sorted(map(_columns, lines[:_SAMPLE]))
    return lengths[len(lengths) * 9 // 10] if lengths else 0


def _columns(line: str) -> int:
    return len(line) if line.isascii() else len(line) + len(_CJK.findall(line))


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
