"""Rejoin printed lines: sum-/mary becomes summary, and well-/known keeps its hyphen."""

import re
from collections.abc import Iterable
from itertools import pairwise

#: Chinese and Japanese, which put no space between words. Korean does.
UNSPACED = "\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\uff00-\uff9f\U00020000-\U0003ffff"

_UNSPACED = re.compile(f"[{UNSPACED}]")
_HANGUL = re.compile("[가-힣]+")
_WORD = re.compile(r"\w+(?:-\w+)*")
_HYPHENS = ("-", "\u2010", "\xad")
_LONGEST_WORD = 40
_CONJUNCTIONS = {"and", "or", "und", "oder"}
_INFLECTION = re.compile("(?:ing|ed|ly|er|es|s|d)$")
_QUALIFIER = re.compile(
    r"\w+(?:ed|ing)|born|free|language|level|like|only|specific|style|term|wide"
)
# fmt: off
#: Parts of words that the English word list also holds as words.
_PREFIXES = {
    "anti", "auto", "bio", "com", "con", "counter", "des", "dis", "fore", "geo", "hyper", "inter",
    "macro", "meta", "micro", "mis", "mono", "out", "over", "para", "per", "poly", "pre", "pro",
    "sub", "super", "trans", "under", "uni",
}
_SUFFIXES = {
    "able", "age", "ally", "ant", "ate", "ern", "ers", "est", "ful", "hood", "ing", "ion", "ions",
    "ish", "ism", "ist", "less", "ment", "ness", "ship", "ted", "ting", "ward", "wise",
}
#: Korean endings, which never start a word.
_PARTICLES = {
    "은", "는", "을", "를", "가", "의", "에", "에서", "에게", "에는", "로", "으로", "와", "과",
    "고", "며", "니다", "습니다", "했다", "었다", "였다", "았다",
}
# fmt: on
#: An English word is common if it makes up this share of running text.
_COMMON = 3e-6


def words_in(text: str) -> set[str]:
    """A document's own spellings, the best evidence on a word that a line's end has broken."""
    return set(_WORD.findall(text.lower()))


def join_lines(lines: Iterable[str], words: set[str]) -> str:
    """The lines of one paragraph as one line. ``words`` is :func:`words_in` the whole document."""
    return "".join(ready_to_join([line for line in map(str.strip, lines) if line], words))


def ready_to_join(lines: list[str], words: set[str]) -> list[str]:
    """Each line, ending in whatever belongs between it and the next. None may be blank."""
    return [_ready_for(line, after, words) for line, after in pairwise(lines)] + lines[-1:]


def _ready_for(line: str, after: str, words: set[str]) -> str:
    if line.endswith(_HYPHENS) and line[-2:-1].strip():
        return line[:-1] + _hyphen_between(line[-_LONGEST_WORD:-1], after[:_LONGEST_WORD], words)
    if _HANGUL.match(line[-1]) and (rest := _HANGUL.match(after)):
        word = line[-_LONGEST_WORD:].split()[-1] + rest[0]  # Korean may break inside a word
        return line if rest[0] in _PARTICLES or word in words else line + " "
    closed_dash = line[-1] in "–—/" and line[-2:-1].isalnum()
    return line if closed_dash or _UNSPACED.match(line[-1]) else line + " "


def _hyphen_between(before: str, after: str, words: set[str]) -> str:
    head, tail = re.split(r"\W", before)[-1], re.split(r"\W", after)[0]
    same_case = tail[:1].islower() or (head + tail).isupper()
    name = head.istitle() and not _QUALIFIER.fullmatch(tail)  # North-/field, but Paris-/based
    head, tail = head.lower(), tail.lower()
    if not (head.isalpha() and tail.isalpha()) or f"{head}-{tail}" in words:
        return "-"
    if head + tail in words:
        return ""
    if tail in _CONJUNCTIONS and not _frequency(head + tail):
        return "- "  # pre- and post-war
    if not same_case or len(head) == 1:
        return "-"
    return "-" if "the" in words and not name and _is_english_compound(head, tail) else ""


def _is_english_compound(head: str, tail: str) -> bool:
    """Two common words that make no known word together."""
    if head in _PREFIXES or tail in _SUFFIXES or min(len(head), len(tail)) < 3:
        return False
    return not _frequency(head + tail) and min(_frequency(head), _frequency(tail)) > _COMMON


def _frequency(word: str) -> float:
    """The share of English text that is this word or, if that is more, its uninflected form."""
    from wordfreq import get_frequency_dict

    shares = get_frequency_dict("en", "small")
    stem = _INFLECTION.sub("", word)
    forms = (word, stem, stem + "e") if len(stem) > 3 else (word,)
    return max(shares.get(form, 0.0) for form in forms)
