"""Which sentences say the same as a given one, in another language."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus

#: By meaning, a translation has at least this cosine, and is the closest in its document.
_TRANSLATED_FROM = 0.55
_FEWEST_PASSAGES = 5
#: Parallel documents have passage lengths that correlate this well, and half their figures alike.
_LEAST_CORRELATION = 0.8
_FIGURE = re.compile(r"\d{1,9}")


@dataclass(frozen=True, eq=False)
class _Passages:
    """One document, cut into its paragraphs or into its sentences."""

    language: str
    sentences: Indices
    passage_of: Indices
    #: The passages' lengths, centred and scaled so that a dot product is a correlation.
    lengths: Floats
    figures: frozenset[int]

    def is_parallel_to(self, other: "_Passages") -> bool:
        return (
            self.language != other.language
            and float(self.lengths @ other.lengths) >= _LEAST_CORRELATION
            and 2 * len(self.figures & other.figures) >= len(self.figures | other.figures)
        )


def translations_of(corpus: Corpus, index: int) -> Mask:
    """For each sentence, whether it seems to be a translation of this one."""
    found = np.zeros(len(corpus), dtype=bool)
    if corpus.is_multilingual:
        found[[*_close_in_meaning(corpus, index), *_at_the_same_place(corpus, index)]] = True
    return found


def _close_in_meaning(corpus: Corpus, index: int) -> list[int]:
    if not corpus.by_meaning:
        return []
    cosines, language = corpus.cosines(index), corpus.language_of(index)
    close = sorted(np.flatnonzero(cosines >= _TRANSLATED_FROM).tolist(), key=cosines.__getitem__)
    closest = {corpus.document_of[at]: at for at in close if corpus.language_of(at) != language}
    return list(closest.values())


def _at_the_same_place(corpus: Corpus, index: int) -> Iterator[int]:
    """A translation keeps long passages long and short ones short (Gale and Church, 1993)."""
    of_document, by_count = _passages(corpus)
    for ours in of_document.get(corpus.sentences[index].document, ()):
        place = ours.passage_of[index - ours.sentences[0]]
        for theirs in filter(ours.is_parallel_to, by_count[len(ours.lengths)]):
            own, other = (each.sentences[each.passage_of == place] for each in (ours, theirs))
            yield from _overlapping(corpus, index, own, other)


def _overlapping(corpus: Corpus, index: int, own: Indices, other: Indices) -> list[int]:
    """Those of ``other`` that overlap the sentence by half, with both passages at one length."""
    own_ends, ends = (np.append(0, corpus.utf8_bytes[each].cumsum()) for each in (own, other))
    start, end = own_ends[index - own[0] :][:2] * ends[-1] / own_ends[-1]
    overlap = np.minimum(ends[1:], end) - np.maximum(ends[:-1], start)
    return other[overlap > np.minimum(np.diff(ends), end - start) / 2].tolist()


@once_per_corpus
def _passages(corpus: Corpus) -> tuple[dict[int, list[_Passages]], dict[int, list[_Passages]]]:
    """Each document cut both ways, listed by document and by the number of passages."""
    of_document, by_count = defaultdict(list), defaultdict(list)
    starts = np.flatnonzero(np.diff(corpus.document_of)) + 1
    for indices in np.split(np.arange(len(corpus)), starts):
        for cut in _cuts(corpus, indices) if len(indices) >= _FEWEST_PASSAGES else ():
            of_document[corpus.sentences[indices[0]].document].append(cut)
            by_count[len(cut.lengths)].append(cut)
    return of_document, by_count


def _cuts(corpus: Corpus, indices: Indices) -> Iterator[_Passages]:
    sentences, language = [corpus.sentences[at] for at in indices], corpus.language_of(indices[0])
    figures = frozenset(int(digits) for s in sentences for digits in _FIGURE.findall(s.text))
    for numbers in {tuple(s.paragraph for s in sentences), tuple(s.number for s in sentences)}:
        passage_of = np.unique(numbers, return_inverse=True)[1]
        lengths = np.bincount(passage_of, corpus.utf8_bytes[indices])
        centred = lengths - lengths.mean()
        if len(lengths) >= _FEWEST_PASSAGES and (size := np.linalg.norm(centred)):
            yield _Passages(language, indices, passage_of, centred / size, figures)
