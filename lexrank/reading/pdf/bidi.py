"""Arabic and Hebrew lines in reading order, found from where their letters stand."""

import re
from dataclasses import replace
from itertools import groupby, pairwise

from lexrank.reading.pdf.model import Word

RIGHT_TO_LEFT = re.compile("[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
_LATIN = re.compile("[A-Za-zÀ-ɏ]")
_OPENING = re.compile(r"(?<!\S)[)\]](?=\w)")
_CLOSING = re.compile(r"(?<=\w)[(\[](?!\w)")
_MIRROR = str.maketrans("()[]", ")(][")


def right_to_left_share(words: list[Word]) -> float:
    text = "".join(word.text for word in words)
    count = len(RIGHT_TO_LEFT.findall(text))
    return count and count / (count + len(_LATIN.findall(text)))


def in_reading_order(row: list[Word]) -> list[Word]:
    """A right-to-left row, mirrored: it runs towards greater x, as any other row does."""
    glyphs = sorted(_with_ligatures(row), key=lambda word: -(word.left + word.right))
    glyphs = [replace(word, left=-word.right, right=-word.left) for word in glyphs]
    glyphs[0].after_space = False
    for before, glyph in pairwise(glyphs):
        glyph.after_space = glyph.left - before.right > 0.13 * glyph.style.size
    ordered = []
    for embedded, run in groupby(
        zip(glyphs, _runs_from_left(glyphs), strict=True), key=lambda pair: pair[1]
    ):
        words = [word for word, _ in run]
        ordered += [_read_backwards(words)] if embedded else words
    return ordered


def with_phrases_turned(row: list[Word]) -> list[Word]:
    """A left-to-right row, with each right-to-left phrase in it made one word."""
    if not any(RIGHT_TO_LEFT.match(word.text) for word in row):
        return row
    turned = []
    placed = sorted(row, key=lambda word: word.left)
    for from_right, run in groupby(placed, key=lambda word: bool(RIGHT_TO_LEFT.match(word.text))):
        words = list(run)
        if from_right:
            text = "".join(" " * word.after_space + word.text for word in in_reading_order(words))
            words = [replace(words[0], text=text, right=words[-1].right)]
        turned += words
    return turned


def with_brackets_facing_in(text: str) -> str:
    """Writers differ on whether a mirrored bracket is stored as it looks or as it is meant."""
    for misplaced in (_OPENING, _CLOSING):
        text = misplaced.sub(lambda bracket: bracket[0].translate(_MIRROR), text)
    return text


def _with_ligatures(row: list[Word]) -> list[Word]:
    """PDFium reverses the letters of one glyph, such as lam-alef, along with the whole line."""
    glyphs = []
    for _, shared in groupby(row, key=lambda word: (word.left, word.right)):
        letters = list(shared)
        glyphs.append(replace(letters[0], text="".join(word.text for word in letters[::-1])))
    return glyphs


def _runs_from_left(glyphs: list[Word]) -> list[int]:
    """Number each run of Latin words or of digits, from 1. Other glyphs get 0."""
    runs, last = [0] * len(glyphs), None
    for index, glyph in enumerate(glyphs):
        if RIGHT_TO_LEFT.match(glyph.text):
            last = None
        elif glyph.text[0].isalnum():
            goes_on = last is not None and (
                _LATIN.match(glyph.text)
                or not any(word.after_space for word in glyphs[last + 1 : index + 1])
            )
            if last is not None and goes_on:
                runs[last : index + 1] = [runs[last]] * (index + 1 - last)
            else:
                runs[index] = index + 1
            last = index
    return runs


def _read_backwards(run: list[Word]) -> Word:
    text = "".join(word.text + " " * word.after_space for word in run[::-1]).rstrip()
    return replace(run[0], text=text, right=run[-1].right)
