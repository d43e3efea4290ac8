"""The text of <pre>, which may be a program or a whole memo typed in lines."""

import re

from lexrank.reading.blocks import Block
from lexrank.reading.markup import bounds
from lexrank.reading.wording import ends_sentence, one_line

_BLANK_LINES = re.compile(r"\n(?:[^\S\n]*+\n)+")
_BULLET = re.compile(r"^ *(?:[-*•]|o(?=  )) +", re.MULTILINE)
_WORD = re.compile(r"""[("'“‘\[]{0,2}[^\W_]+(?:[-'’][^\W_]+)*[)"'”’\].,;:!?]{0,3}""")
_PROGRAM_SIGNS = re.compile(r"[{}=<>|\\$#_]|\w\(|;$", re.MULTILINE)
_STOP = re.compile(r"\w\w[.!?][\"”)]?(?:\s|\Z)|。")
_COLUMNS = re.compile(r"\S {4,}\S")
_NUMBERED = re.compile(r"((?:\d{1,3}\.){0,5}\d{1,3})\.? +\w")
_LONGEST_HEADING = 70
#: With less than this share of sentences, the whole is a listing.
_LEAST_PROSE = 0.25


def preformatted_blocks(text: str) -> list[Block]:
    bounds.check_text(text)
    paragraphs = [part.strip("\n") for part in _BLANK_LINES.split(f"\n{text}") if part.strip()]
    sentences = sum(len(paragraph) for paragraph in paragraphs if _is_sentences(paragraph))
    if sentences < _LEAST_PROSE * sum(map(len, paragraphs)):
        return [Block(text.strip("\n").rstrip(), "code")]
    return [block for paragraph in paragraphs for block in _blocks(paragraph)]


def _is_sentences(paragraph: str) -> bool:
    few_signs = 60 * len(_PROGRAM_SIGNS.findall(paragraph)) <= len(paragraph)
    return few_signs and bool(_STOP.search(paragraph)) and _is_words(paragraph)


def _is_words(paragraph: str) -> bool:
    words = paragraph[:2000].split()
    plain = sum(bool(_WORD.fullmatch(word)) for word in words)
    return 3 * plain >= 2 * len(words) or "。" in paragraph


def _blocks(paragraph: str) -> list[Block]:
    """One paragraph of a memo, by its shape."""
    line, lines = one_line(paragraph), paragraph.count("\n") + 1
    if 2 * len(_COLUMNS.findall(paragraph)) > lines:
        return [Block(line, "page furniture" if lines == 1 else "table")]
    numbered = _NUMBERED.match(line)
    at_margin = not paragraph[0].isspace() and (numbered or line[0].isupper())
    short = lines == 1 and len(line) < _LONGEST_HEADING
    if short and at_margin and not ends_sentence(line) and line[-1] not in ":,;":
        return [Block(line, "heading", 2 + (numbered[1].count(".") if numbered else 0))]
    if not _is_words(_BULLET.sub("", paragraph)):
        return [Block(paragraph, "code")]
    return [Block(one_line(item)) for item in _BULLET.split(paragraph) if item.strip()]
