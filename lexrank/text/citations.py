"""Citation marks, which are not words: they stay in the text and are left out of the vectors."""

import re
from collections.abc import Iterator
from functools import cache

import regex

_NOT_AUTHORS = """January February March April May June July August September October November
    December Jan Feb Mar Apr Jun Jul Aug Sep Sept Oct Nov Dec Spring Summer Autumn Fall Winter
    In Since From Until Before After Born Died Founded"""
_PARTICLE = r"(?:(?:van|von|de[nrl]?|da|di|du|la|le) ){0,2}"
_NAME = (
    rf"\b(?!(?:{'|'.join(_NOT_AUTHORS.split())})\b){_PARTICLE}\p{{Lu}}[\p{{L}}\p{{M}}'’-]{{1,30}}"
)
_AND = r",? (?:and|&|und|et|y|e|en) "
_ET_AL = rf"(?:{_NAME},? |\b\p{{L}}{{2,30}} )?\bet\.? al\b ?\.?"
_COAUTHORS = rf"{_NAME}(?:, {_NAME}){{0,5}}{_AND}{_NAME}"
_YEAR = r"(?:1[6-9]|20)\d\d[a-z]?\b"
_YEARS = rf"{_YEAR}(?: ?[,;] ?{_YEAR}){{0,9}}(?:(?:, pp?\.|:) ?\d+(?:[-–]\d+)?)?"
_BRACKETED_YEARS = rf" ?[(\[] ?{_YEARS} ?[)\]]"
_LEAD_IN = r"(?:(?:e\.g\.|i\.e\.|cf\.|see(?: also)?|vgl\.|voir),? ){0,2}"
_SOURCE = rf"{_LEAD_IN}(?:{_ET_AL}|{_COAUTHORS}|{_NAME}) ?,? {_YEARS}"
_SOURCES = rf"{_SOURCE}(?: ?[;,] ?{_SOURCE}){{0,30}}"
_NUMBER = r"(?:[1-9]\d{0,2}|\p{Lu}\p{L}{1,4}\+?\d\d[a-z]?)"

_MARK = "|".join(
    (
        rf"[(\[] ?{_SOURCES} ?[)\]]",  # (Lee, 2004; see Kim and Park, 2010a)
        rf"(?<=[(\[;] ?){_SOURCES}(?= ?[;)\]])",  # the same, in brackets with other words
        rf"{_ET_AL}(?:{_BRACKETED_YEARS}| ?,? {_YEARS})?",  # Lee et al. (2004)
        rf"{_COAUTHORS}{_BRACKETED_YEARS}",  # Kim and Park (2010)
        rf"(?<={_NAME}){_BRACKETED_YEARS}",  # Lee (2004): the name stays, as it may be a title
        rf"\[ ?{_NUMBER}(?: ?[-–,;] ?{_NUMBER}){{0,30}}(?:, pp?\. ?[\d–-]+)? ?\]",  # [3, 7–9]
    )
)
#: A quick test that rules most sentences out.
_MAYBE_MARKED = re.compile(r"\[|\bet\.? al\b|\d{4}[^()]{0,40}[);]")


@cache
def _mark() -> regex.Pattern[str]:
    return regex.compile(_MARK)  # slow enough to be felt in a cold start


def citation_pieces(text: str) -> Iterator[tuple[str, bool]]:
    """The whole text as (piece, whether it is a citation mark)."""
    start = 0
    for mark in _mark().finditer(text) if _MAYBE_MARKED.search(text) else ():
        yield text[start : mark.start()], False
        yield mark[0], True
        start = mark.end()
    yield text[start:], False


def without_citations(text: str) -> str:
    """The text without author-year and numbered citations."""
    if not _MAYBE_MARKED.search(text):
        return text
    return " ".join(piece.strip() for piece, is_mark in citation_pieces(text) if not is_mark)
