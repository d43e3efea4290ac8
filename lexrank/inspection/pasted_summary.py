"""A summary from elsewhere, as the sentences to check. Every line with a word in it gives one."""

import re

from lexrank.errors import InputError
from lexrank.reading.surrogates import encodable
from lexrank.text.boundaries import split_paragraph
from lexrank.text.language import built_in_stop_words
from lexrank.text.lines import ends_in_stop, has_stop

LONGEST_SUMMARY = 20_000
MOST_SENTENCES = 200

#: What opens a Markdown heading, an item of a list or a quotation.
_MARKER = re.compile(r"^\s*(?:#{1,6}|[-*+•–>]|\(?\d{1,2}[.)])\s+")
_HEADING = re.compile(r"\s*(?:#{1,6}\s.*|\*\*[^*]*\*\*\s*)")
_EMPHASIS_OR_CITATION = re.compile(r"\*\*|\s*\[(?:d\d+s)?\d{1,3}(?:[,–-] ?(?:d\d+s)?\d{1,3})*\]")
#: A shorter line than this was ended by its writer, and not by the margin.
_SHORTEST_WRAPPED = 55


def split_summary(summary: str, language: str) -> list[str]:
    """The sentences, without the bullets, bold and [1] that a language model adds."""
    if len(summary) > LONGEST_SUMMARY:
        raise InputError(
            f"The summary has {len(summary):,} characters. The limit is {LONGEST_SUMMARY:,}."
        )
    lines = _unwrapped(encodable(summary).splitlines(), language)
    texts = [_without_markup(line) for line in lines if _has_word(line)]
    sentences = [sentence for text in texts for sentence in split_paragraph(text, language)]
    if len(sentences) > MOST_SENTENCES:
        raise InputError(
            f"The summary has {len(sentences):,} sentences. The limit is {MOST_SENTENCES}."
        )
    return sentences


def _unwrapped(lines: list[str], language: str) -> list[str]:
    """Join the lines of each wrapped sentence, working back from the line with its full stop."""
    joined: list[str] = []
    for line in reversed(lines):
        if joined and _runs_on(line, joined[-1], language):
            joined[-1] = f"{line} {joined[-1]}"
        else:
            joined.append(line)
    return joined[::-1]


def _runs_on(line: str, following: str, language: str) -> bool:
    """Whether a line breaks off in a sentence that the following text brings to a full stop."""
    if not _has_word(line) or _HEADING.fullmatch(line) or _MARKER.match(following):
        return False
    line = _without_markup(line)
    if ends_in_stop(line) or line.endswith(":") or not has_stop(following):
        return False
    if line.endswith(",") or following.split()[0].islower():
        return True
    return len(line) >= _SHORTEST_WRAPPED and line.split()[-1] in built_in_stop_words(language)


def _without_markup(line: str) -> str:
    plain = _EMPHASIS_OR_CITATION.sub("", _MARKER.sub("", line))
    return " ".join((plain if _has_word(plain) else line).split())


def _has_word(text: str) -> bool:
    return any(map(str.isalnum, text))
