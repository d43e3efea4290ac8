"""Which sentences cannot be read alone, judged by their form."""

import re
from dataclasses import dataclass
from functools import cache

import numpy as np

from lexrank.arrays import Mask
from lexrank.extensions.standalone.discourse_cues import DISCOURSE_CUES
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.text.citations import without_citations

#: At most this many sentences are brought in before one that depends on them.
_MOST_CONTEXT = 2
#: A missing capital or full stop marks a fragment only if this share of the sentences has one.
_TIDY_SHARE = 0.8

_LIST_MARKER = re.compile(r"\(?(?:\d{1,2}(?:\.\d+)*|[a-z]|[ivx]{2,4})\)\s|\d{1,2}\.\s|[•▪◦*–-]\s")
_UNFINISHED = re.compile(r"(?:[:;,：]|:\s*\(?\w[.)]|\b(?:as follows|the following)\W*)$")
_FULL_STOP = re.compile(r"[.!?…。！？।؟;][\W\d]*$")
_OPENS_ASIDE = re.compile(r"""["“„«‘「(]|``|''""")
_QUOTATION_MARK = re.compile(r"""["“”„«»「」]|``|''""")
#: English that points back from further inside a sentence.
_POINTS_BACK = re.compile(
    r"""
      ^(?:[^\s,]+\ ){0,2}(?:he|she|they|him|them)\b                    # Later he left
    | ^(?:in|on|at|by|after|before|during|for|with|when|while|although|though|as|if|since|asked
        |last|earlier|according)\b[^,]{0,60},\ (?:he|she|they|his|her|their)\b   # In May, she left
    | [,"”']\ (?:he|she|they|it)\ (?:said|says|added|told|wrote|noted|explained)\b
    | ,["”']*\ (?:said|says)\ s?he\b
    | ^(?:\S+\ ){1,3}(?:this|these|those|such)\b(?!\ (?:as|who)\b)     # For these reasons
    | ^\S+\ that\ (?:time|point|case|day|year|reason)\b
    | ^(?:\S+\ ){1,5}(?:also|however|therefore|thus|instead|meanwhile|nevertheless)\b
    | ^(?:\S+\ ){1,3}(?:later|then)\b
    | \bthe\ latter\b
    | ^.(?-i:[^A-Z])*\bhim\b                                          # with no name before it
    """,
    re.IGNORECASE | re.VERBOSE,
)
#: Here "this" points to the text itself or to the time of writing.
_SELF_REFERENCE = re.compile(
    r"\bthis (?=(?:paper|study|article|report|work|thesis|book|year|month|week|morning)\b)", re.I
)


@dataclass(frozen=True, eq=False)
class Dependence:
    #: Whether each sentence is a list's lead-in, a numbered item or a piece of a sentence.
    is_fragment: Mask
    #: Whether each sentence goes on from the sentence before it.
    needs_previous: Mask

    @property
    def stands_alone(self) -> Mask:
        return ~(self.is_fragment | self.needs_previous)

    def readable_with(self, picked: list[int]) -> Mask:
        """The sentences that stand alone, or go on from one of the picked."""
        is_picked = np.zeros(len(self.needs_previous), dtype=bool)
        is_picked[picked] = True
        return ~self.is_fragment & (~self.needs_previous | np.roll(is_picked, 1))

    def context(self, index: int) -> list[int] | None:
        """The sentences to read before this one. None if it would take too many, or a fragment."""
        first = index
        while self.needs_previous[first] and index - first < _MOST_CONTEXT:
            first -= 1
        whole = not self.needs_previous[first] and not self.is_fragment[first : index + 1].any()
        return list(range(first, index)) if whole else None


def dependence_of(corpus: Corpus, in_sequence: bool) -> Dependence:
    """Unless the text is ``in_sequence``, each paragraph is a text of its own, as reviews are."""
    found = _dependence(corpus)
    return (
        found
        if in_sequence
        else Dependence(found.is_fragment, found.needs_previous & _follows(corpus))
    )


def paragraph_neighbours(corpus: Corpus, index: int) -> list[int]:
    """The sentences just before and after this one, if they are in its paragraph."""
    follows = np.append(_follows(corpus), False)
    return [other for other in (index - 1, index + 1) if follows[max(index, other)]]


def pointer_in(text: str, language: str) -> str:
    """What ties a sentence to the one before it, in a few words; empty if nothing does."""
    text = without_citations(text).replace("’", "'")
    if language == "en":
        text = _SELF_REFERENCE.sub("our ", text)
    if language in DISCOURSE_CUES and (cue := _opening_cue(language).match(text)):
        return f"it opens with “{cue[0]}”"
    if _OPENS_ASIDE.match(text) or len(_QUOTATION_MARK.findall(text)) % 2:
        return "it is a quotation or an aside"
    if language == "en" and (words := _POINTS_BACK.search(text)):
        return f"it has “{' '.join(words[0].split()[-2:]).strip(',')}”"
    return ""


@once_per_corpus
def _dependence(corpus: Corpus) -> Dependence:
    texts = [sentence.text for sentence in corpus.sentences]
    fragment = np.array([bool(_LIST_MARKER.match(t) or _UNFINISHED.search(t)) for t in texts])
    has_capital = np.array([not text.split()[0].islower() for text in texts])
    has_full_stop = np.array([bool(_FULL_STOP.search(text[-20:])) for text in texts])
    for tidy in (has_capital, has_full_stop):
        fragment |= ~tidy & (tidy.mean() >= _TIDY_SHARE)
    points_back = np.array(
        [bool(pointer_in(t, corpus.language_of(i))) for i, t in enumerate(texts)]
    )
    needs_previous = points_back & (corpus.number > 0)
    after_gap = np.diff(corpus.number, prepend=-1) != 1  # a sample may lack the one before
    return Dependence(fragment | (needs_previous & after_gap), needs_previous & ~after_gap)


@once_per_corpus
def _follows(corpus: Corpus) -> Mask:
    """Whether each sentence has one before it in its paragraph."""
    paragraphs = [sentence.paragraph for sentence in corpus.sentences]
    return (np.diff(paragraphs, prepend=-1) == 0) & (corpus.number > 0)


@cache
def _opening_cue(language: str) -> re.Pattern[str]:
    phrases = "|".join(sorted(DISCOURSE_CUES[language].split(), key=len, reverse=True)).replace(
        "_", " "
    )
    word_ends = "" if language in ("ja", "zh") else r"(?=[\s,،:']|$)"
    return re.compile(f"(?:{phrases}){word_ends}", re.IGNORECASE)
