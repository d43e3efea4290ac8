"""Characters to words, with accents put back on their letters."""

import re
from collections.abc import Iterator

from lexrank.reading.pdf.bidi import RIGHT_TO_LEFT
from lexrank.reading.pdf.characters import Characters
from lexrank.reading.pdf.model import Style, Word
from lexrank.reading.pdf.sizes import correct_sizes

# fmt: off
#: TeX draws an accent as a character of its own, above or below the letter.
_COMBINING = {
    "`": "\u0300", "´": "\u0301", "ˆ": "\u0302", "˜": "\u0303", "¯": "\u0304", "˘": "\u0306",
    "˙": "\u0307", "¨": "\u0308", "˚": "\u030a", "˝": "\u030b", "ˇ": "\u030c", "¸": "\u0327",
    "˛": "\u0328",
}
# fmt: on
_VOWEL_SIGNS = "\u05b0-\u05bd\u05c1\u05c2\u064b-\u0652\u0670"
_ACCENT = re.compile(f"[{''.join(_COMBINING)}{_VOWEL_SIGNS}]")
_SPACE = " \t\r\n\xa0\u2000-\u200a\u202f\u3000"
#: A number is taken alone, since it may be raised; a right-to-left letter, since it may be moved.
_WORD = re.compile(f"[0-9]+|[^{_SPACE}0-9]+")
_WORD_OR_LETTER = re.compile(f"[0-9]+|[A-Za-z]+|[^{_SPACE}]")
#: PDFium may list an accent as far from its letter as the end of the line.
_ACCENT_REACH = 100


def read_words(characters: Characters) -> list[Word]:
    """The page's words, in the order in which they are drawn."""
    text, letters = characters.text, _with_accents(characters)
    pattern = _WORD_OR_LETTER if RIGHT_TO_LEFT.search(text) else _WORD
    words = []
    for found in pattern.finditer(text):
        for start, end, style in _in_one_style(characters, *found.span()):
            while start < end and not letters[start]:
                start += 1
            while start < end and not letters[end - 1]:
                end -= 1
            if start == end:
                continue
            left, baseline = characters.origin(start, style.angle)
            right = characters.end(end - 1, style.angle)
            after_space = text[start - 1 : start] == " " and bool(letters[start - 2])
            spelt = "".join(letters[start:end])
            words.append(
                Word(spelt, left, right, baseline, style, after_space, text[end : end + 1] == " ")
            )
    correct_sizes(words)
    return words


def _in_one_style(characters: Characters, start: int, end: int) -> Iterator[tuple[int, int, Style]]:
    """Cut a word where its style changes, or where a hyphen has taken it to the next line."""
    style = characters.style(start)
    if end - start == 1 or (
        characters.style(end - 1) is style and "-" not in characters.text[start:end]
    ):
        yield start, end, style
        return
    for index in range(start + 1, end):
        following = characters.style(index)
        if following is not style or characters.text[index - 1] == "-":
            yield start, index, style
            start, style = index, following
    yield start, end, style


def _with_accents(characters: Characters) -> list[str]:
    """Each character's text. An accent's is moved to the letter that it is drawn on."""
    letters = list(characters.text)
    for accent in _ACCENT.finditer(characters.text):
        base = _letter_under(characters, accent.start())
        if base is not None:
            letters[base] = letters[base].replace("ı", "i") + _COMBINING.get(accent[0], accent[0])
            letters[accent.start()] = ""
    return letters


def _letter_under(characters: Characters, accent: int) -> int | None:
    text, middle = characters.text, characters.middle(accent)
    baseline, size = characters.origin(accent)[1], characters.style(accent).size
    for distance in range(1, _ACCENT_REACH):
        for index in (accent + distance, accent - distance):
            if 0 <= index < len(text) and text[index].isalpha() and text[index] not in _COMBINING:
                left, y = characters.origin(index)
                if abs(y - baseline) < 0.6 * size and left <= middle <= characters.end(index):
                    return index
    return None
