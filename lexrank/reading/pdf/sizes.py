"""Correct the sizes of type where a file's own figures mean little."""

from collections import defaultdict
from statistics import median

from lexrank.reading.pdf.model import Word

#: The font name that is given to invisible text, which OCR lays over a scan.
OCR_FONT = "OCR"
#: A letter is about half as wide as its type is high, and hardly ever this many times as wide.
_WIDEST_LETTER = 1.8


def correct_sizes(words: list[Word]) -> None:
    _measure_bitmap_fonts(words)
    _even_out_ocr([word for word in words if word.style.font == OCR_FONT])


def _measure_bitmap_fonts(words: list[Word]) -> None:
    """Old TeX files give their fonts a size of 1 or less, and draw the letters larger."""
    fonts = defaultdict(list)
    for word in words:
        if word.style.size < 3:
            fonts[id(word.style)].append(word)  # such fonts have no names to tell them apart
    for alike in fonts.values():
        letter = sum(one.right - one.left for one in alike) / sum(len(one.text) for one in alike)
        if letter > _WIDEST_LETTER * alike[0].style.size:
            _resize(alike, max(round(2.1 * letter), 1))


def _even_out_ocr(words: list[Word]) -> None:
    """OCR guesses each line's size anew, and is often a point or two out."""
    if words:
        usual = round(median(word.style.size for word in words)) or 1
        _resize([word for word in words if 0.75 < word.style.size / usual < 1.3], usual)


def _resize(words: list[Word], size: float) -> None:
    for word in words:
        word.style = word.style._replace(size=size)
