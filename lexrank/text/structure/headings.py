"""Headings in plain text.

A short line may as well be a headline, a list item or a terse review, and those are ranked.
So a line counts only if prose follows it, and only if the text has two such lines or more.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, starmap
from statistics import median
from typing import Literal

from lexrank.reading.section_names import DIVISION, kind_of
from lexrank.text.lines import columns, ends_in_stop, has_stop

_MARKED = re.compile(r"(#{1,6}) +(\w.*?)[ #]*|=(={1,5}) *(\w.*?) *==+")
_UNDERLINE = re.compile(r"={3,}|-{3,}|~{3,}")
_NUMBERED = re.compile(r"([1-9]\d?(?:\.\d{1,2})*|[A-H](?:\.\d)+|[IVX]+(?=\.))[.)]?\s+(.+)")
_NUMBER = re.compile(r"[1-9]\d?(?:\.\d{1,2})*\.?|[IVX]+\.?")
#: Formulas, addresses, quotations and bylines.
_NO_TITLE = re.compile(r"""[=<>|@{}\t]|://|^["“'‘`]|^By |\w{3}\. \w.*\.|[,;!\-–—]$""")
_LONGEST, _LONGEST_NAME, _MOST_WORDS = 120, 40, 16
#: The least prose, in columns, under a heading that is numbered or named, and under a bare one.
_SECTION, _BARE_SECTION = 30, 150
#: The usual paragraph of a text with bare headings, with and without blank lines between.
_PARAGRAPH, _UNSPACED_PARAGRAPH = 150, 300


@dataclass(frozen=True)
class Title:
    """Lines that look like a heading. "bare" has nothing to show for it but being short."""

    lines: range
    text: str
    kind: Literal["marked", "numbered", "named", "bare"]
    level: int = 1


def find_headings(lines: list[str]) -> list[Title]:
    candidates = list(_candidates(lines))
    if len(candidates) < 2:
        return []
    sure = _over_prose([title for title in candidates if title.kind != "bare"], lines)
    if not any(starmap(_counts_on, pairwise(t.text for t in sure if t.kind == "numbered"))):
        # Nothing counts on from "5 Stars" or "3 Things I like", so these are no section numbers.
        candidates = [t for t in candidates if t.kind != "numbered" or _is_known(t.text)]
        sure = [title for title in sure if title.kind != "numbered" or _is_known(title.text)]
    if sum(title.kind in ("marked", "numbered") for title in sure) > 1:
        return sure  # this writer marks or numbers headings, so a bare line is something else
    titles = _over_prose(candidates, lines)
    if len(sure) > 1:
        return titles
    # Without such signs, a stop or a question mark ends a sentence, and a first line is a headline.
    titles = [title for title in titles if not ends_in_stop(title.text)]
    below_the_top = [title for title in titles if any(lines[: title.lines.start][-4:])]
    return titles if len(below_the_top) > 1 and _has_long_paragraphs(lines, titles) else []


def _candidates(lines: list[str]) -> Iterator[Title]:
    """Short lines that neither go on from the line before nor run into the next."""
    padded, taken = ["", *lines, "", ""], 0
    for at, line in enumerate(lines):
        if not 0 < len(line) <= _LONGEST or at < taken:
            continue
        before, after = padded[at], padded[at + 2]
        goes_on = before and at > taken and not ends_in_stop(before)
        if goes_on and (line[0].islower() or (line[0] != "#" and not kind_of(line))):
            continue
        if len(line) > _LONGEST_NAME and after[:1].islower() and line[0] != "#":
            continue
        if line[-1] in ".!,;" and line.count(" ") >= _MOST_WORDS / 2 and line[0] not in "#=":
            continue  # a sentence
        line = line.strip()
        if (
            title := _marked(at, line, after)
            or _in_two(at, line, padded)
            or _plain(at, line, after)
        ):
            taken = title.lines.stop
            yield title


def _marked(at: int, line: str, after: str) -> Title | None:
    """As in Markdown or a wiki, or underlined."""
    if mark := _MARKED.fullmatch(line):
        return Title(range(at, at + 1), mark[2] or mark[4], "marked", len(mark[1] or mark[3]))
    if _UNDERLINE.fullmatch(after) and line[0].isalnum() and not line.endswith("."):
        return Title(range(at, at + 2), line, "marked", 1 if after[0] == "=" else 2)
    return None


def _in_two(at: int, line: str, padded: list[str]) -> Title | None:
    """A number or "Chapter 3" alone on its line, and perhaps a title on the next."""
    if not (_NUMBER.fullmatch(line) or DIVISION.fullmatch(line)):
        return None
    below = at + 1 if padded[at + 2] else at + 2
    words, after = [*padded[below + 1 : below + 3], ""][:2]
    if words and not ends_in_stop(words) and _plain(below, words.strip(), after):
        return Title(range(at, below + 1), f"{line} {words.strip()}", "numbered", _depth(line))
    could_be_data = line[-1].isdigit() and line[0].isdigit()
    return None if could_be_data else Title(range(at, at + 1), line, "numbered", _depth(line))


def _plain(at: int, line: str, after: str) -> Title | None:
    """A line by itself: with a number, with a usual name, or bare."""
    here, numbered = range(at, at + 1), _NUMBERED.fullmatch(line)
    if kind_of(line):
        if numbered:
            return Title(here, line, "numbered", _depth(numbered[1]))
        begins_sentence = after[:1].islower() and line.istitle()
        ends_sentence = line.islower() and line[-1] == "."
        return None if begins_sentence or ends_sentence else Title(here, line, "named")
    if after and (after.lstrip()[0].islower() or len(line) > 0.8 * len(after)):
        return None  # a wrapped line, or one of a list
    if line.count(" ") >= _MOST_WORDS or len(line) > _LONGEST:
        return None
    if not _reads_as_title(numbered[2] if numbered else line):
        return None
    if numbered or DIVISION.match(line):
        return Title(here, line, "numbered", _depth(numbered[1]) if numbered else 1)
    return None if after and line.count(" ") >= _MOST_WORDS / 2 else Title(here, line, "bare")


def _reads_as_title(line: str) -> bool:
    if not line[0].isalpha() or line[0].islower() or _NO_TITLE.search(line):
        return False
    if ": " in line and ends_in_stop(line):
        return False  # a speaker's turn
    if 3 * sum(map(str.isalpha, line)) < 2 * len(line):
        return False
    if line[-1] == "?" or not (ends_in_stop(line) or line[-1] == ":"):
        return True
    long_words = [word for word in line.split() if len(word) > 4]
    return line[-1] == "." and len(long_words) > 1 and all(w[0].isupper() for w in long_words)


def _is_known(line: str) -> bool:
    return bool(kind_of(line) or DIVISION.match(line))


def _counts_on(title: str, later: str) -> bool:
    """Whether two titles are numbered as neighbours are: 2 and 3, 2 and 2.1, or II and III."""
    (number, _, words), (following, _, other) = title.partition(" "), later.partition(" ")
    first, second = (re.match(r"\d*", text)[0] for text in (number, following))  # type: ignore[index]
    if number == following or (words and words == other):
        return False
    if not (first and second):
        return first == second
    return int(second) - int(first) == 1 or (first == second and _depth(following) > 1)


def _depth(number: str) -> int:
    return number.rstrip(".").count(".") + 1


def _over_prose(titles: list[Title], lines: list[str]) -> list[Title]:
    """The titles that have prose under them, or a heading of a lower rank."""
    kept: list[Title] = []
    end, next_is_kept = len(lines), False
    for title in reversed(titles):
        section = [line for line in lines[title.lines.stop : end] if line]
        if section:
            is_item = title.kind == "numbered" and _is_next_item(title.text, section[0])
            keep = _is_prose(section, title) and not is_item
        else:
            outranks = next_is_kept and (title.level < kept[-1].level or title.kind == "named")
            keep = outranks or title.kind == "marked"
        kept += [title] * keep
        end, next_is_kept = title.lines.start, keep
    return kept[::-1]


def _is_prose(section: list[str], title: Title) -> bool:
    opening = section[:8]
    if title.kind in ("bare", "numbered") and columns(opening[0]) < 20:
        return False  # a cell of a table, or a label in a figure
    least = _BARE_SECTION if title.kind == "bare" else _SECTION
    return sum(map(columns, opening)) >= least and any(map(has_stop, opening))


def _is_next_item(line: str, after: str) -> bool:
    """Whether "3. Fine" is followed by "4. …", as in a numbered list."""
    number, following = (re.match(r"\s*(\d{1,4})[.)]\s", text) for text in (line, after))
    return bool(number and following and int(following[1]) == int(number[1]) + 1)


def _has_long_paragraphs(lines: list[str], titles: list[Title]) -> bool:
    """Whether the rest is paragraphs of prose, rather than a list with some short entries."""
    taken = {at for title in titles for at in title.lines}
    rest = "\n".join(line for at, line in enumerate(lines) if at not in taken)
    spaced = all(not lines[title.lines.start - 1] for title in titles[1:])
    paragraphs = [text.strip() for text in rest.split("\n\n" if spaced else "\n") if text.strip()]
    unfinished = sum(not ends_in_stop(text) and text[-1] != ":" for text in paragraphs)
    least = _PARAGRAPH if spaced else _UNSPACED_PARAGRAPH
    return 4 * unfinished <= len(paragraphs) and median(map(columns, paragraphs)) >= least
