"""A seeded sample of a text that is too long to rank whole.

It is a bottom-k sample: each row or passage gets a pseudo-random key from its place, and those
with the lowest keys are taken until the next would not fit. So leaving one row out, or filtering,
changes no other key, and most of the sample stays.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from hashlib import blake2b
from itertools import compress, groupby

import numpy as np

from lexrank import limits
from lexrank.text.sentences import Sentence, Split

#: A document of up to this many sentences is taken whole or not at all.
_LONGEST_WHOLE = 200
#: A passage of a longer one ends with a paragraph from this many sentences on, or at twice as many.
_PASSAGE = 20


def fits(sentences: Sequence[Sentence]) -> bool:
    """Whether all of them can be ranked at once."""
    return len(sentences) <= limits.MAX_SENTENCES and _length(sentences) <= limits.MAX_CHARACTERS


def seeded_sample_of(whole: Split) -> tuple[Split, tuple[Sentence, ...]]:
    """The sample, with the headings that stand right before its sentences, and the rest."""
    sentences = whole.sentences
    taken = np.zeros(len(sentences), dtype=bool)
    count = characters = 0
    for unit in sorted(_units(sentences), key=lambda unit: _key(sentences[unit.start])):
        count += unit.stop - unit.start
        characters += _length(sentences[unit])
        if count > limits.MAX_SENTENCES or characters > limits.MAX_CHARACTERS:
            break
        taken[unit] = True
    new_index = taken.cumsum() - 1
    headings = [
        replace(heading, before=int(new_index[at]))
        for heading in whole.headings
        if (at := heading.before) < len(taken) and taken[at]
        if sentences[at].document == heading.document
    ]
    sample = Split(list(compress(sentences, taken)), headings, whole.set_aside)
    return sample, tuple(compress(sentences, ~taken))


def _units(sentences: list[Sentence]) -> Iterator[slice]:
    """Whole short documents, and passages of long ones."""
    for _, group in groupby(range(len(sentences)), lambda at: sentences[at].document):
        own = list(group)
        start = own[0]
        for at in own[1:] if len(own) > _LONGEST_WHOLE else ():
            opens_paragraph = sentences[at].paragraph != sentences[at - 1].paragraph
            if at - start >= (_PASSAGE if opens_paragraph else 2 * _PASSAGE):
                yield slice(start, at)
                start = at
        yield slice(start, own[-1] + 1)


def _key(first: Sentence) -> bytes:
    return blake2b(first.id.encode(), digest_size=8).digest()


def _length(sentences: Sequence[Sentence]) -> int:
    return sum(len(sentence.text) for sentence in sentences)
