"""Finding and counting words in any script."""

import gzip
import math
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from importlib.resources import files

import msgpack
import regex

from lexrank.text.language import word_frequencies

#: Scripts that are written without spaces between words.
_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}ー\p{Thai}\p{Khmer}\p{Myanmar}\p{Lao}"
_UNSPACED_RUN = regex.compile(rf"[[{_UNSPACED}]&&[\p{{L}}\p{{M}}]]+", regex.V1)
#: A quick test that rules those scripts out.
_MAYBE_UNSPACED = re.compile("[\u0e00-\u109f\u1780-\u17ff\u2e80-\u9fff\uf900-\U0003ffff]")
_LETTER = regex.compile(r"\X")
_KATAKANA_RUN = regex.compile(r"[\p{Katakana}ー]+")
_RIGHT_TO_LEFT = regex.compile(r"[\p{Arabic}\p{Hebrew}]")
_LONGEST_WORD = 6
_LETTERS_PER_WORD = 2

_PART = r"[\p{L}\p{N}][\p{L}\p{N}\p{M}\u200c\u200d]*"
_JOINER = r"""(?<=\d)[.,](?=\d)|(?<=\p{Hebrew})["״](?=\p{Hebrew})"""
_ACRONYM = r"(?:\p{L}\.)+\p{L}(?![\p{L}\p{M}])"
_WORD = regex.compile(rf"{_ACRONYM}|{_PART}(?:(?:['’]|{_JOINER}){_PART})*")
#: French, Italian and Catalan elide with an apostrophe: l'eau is two words.
_ELIDED_WORD = regex.compile(rf"{_ACRONYM}|{_PART}(?:(?:{_JOINER}){_PART})*")
#: Marks that writers may leave out: Hebrew and Arabic vowel points, tatweel, joiners, İ's dot.
_OPTIONAL_MARKS = re.compile("[\u0591-\u05c7\u064b-\u065f\u0670\u0640\u200c\u200d\u0307]")


def count_words(text: str) -> int:
    """Count what spaces separate. In scripts without spaces, two letters count as one word."""
    if text.isascii() or not _MAYBE_UNSPACED.search(text):
        return len(text.split())
    letters = sum(len(_LETTER.findall(run)) for run in _UNSPACED_RUN.findall(text))
    others = len(_WORD.findall(_UNSPACED_RUN.sub(" ", text)))
    return max(others + math.ceil(letters / _LETTERS_PER_WORD), 1)


def is_right_to_left(text: str) -> bool:
    """By the majority of letters, since an Arabic sentence may well begin with a Latin name."""
    return 2 * len(_RIGHT_TO_LEFT.findall(text)) > sum(map(str.isalpha, text))


def find_words(text: str, language: str) -> list[str]:
    """The words of a text, as they are written."""
    if text.isascii() or not _MAYBE_UNSPACED.search(text):
        return (_ELIDED_WORD if language in ("fr", "it", "ca") else _WORD).findall(text)
    words, start = [], 0
    for run in _UNSPACED_RUN.finditer(text):
        words += _WORD.findall(text[start : run.start()])
        words += _segment(run[0], language)
        start = run.end()
    return words + _WORD.findall(text[start:])


def fold(word: str, language: str) -> str:
    """One spelling for all the ways of writing a word: case, composition, optional marks."""
    if language == "tr":
        word = unicodedata.normalize("NFC", word).replace("I", "ı")  # İ is the capital of i
    if word.isascii():
        return word.lower().removesuffix("'s")
    word = unicodedata.normalize("NFKC", word).casefold().replace("’", "'").replace("״", '"')
    if language == "zh":
        word = word.translate(_simplified_characters())
    return unicodedata.normalize("NFC", _OPTIONAL_MARKS.sub("", word)).removesuffix("'s")


def _segment(run: str, language: str) -> Iterator[str]:
    """Cut unspaced text at the longest listed word, or into letter pairs if there is no list."""
    if language not in ("zh", "ja"):
        letters = _LETTER.findall(run)
        yield from ("".join(letters[i : i + 2]) for i in range(max(1, len(letters) - 1)))
        return
    known = word_frequencies(language)
    listed = run.translate(_simplified_characters()) if language == "zh" else run
    start = 0
    while start < len(run):
        if loanword := _KATAKANA_RUN.match(run, start):
            end = loanword.end()
        else:
            ends = range(min(len(run), start + _LONGEST_WORD), start, -1)
            end = next((end for end in ends if listed[start:end] in known), start + 1)
        yield run[start:end]
        start = end


@cache
def _simplified_characters() -> dict[int, str]:
    """Traditional to Simplified Chinese, the spelling of wordfreq's list.

    The table is read from its file because wordfreq's own accessor imports jieba.
    """
    packed = (files("wordfreq") / "data" / "_chinese_mapping.msgpack.gz").read_bytes()
    return msgpack.unpackb(gzip.decompress(packed), strict_map_key=False)
