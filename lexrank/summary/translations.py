"""Beyond the paper: a translation repeats its original, even where they share no word.

Sentences are aligned by their lengths, as in Gale and Church (1993), but without a search: two
are counterparts if they take up the same stretch of their documents.
"""

import re

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats, Indices
from lexrank.ranking.once import once_per_corpus

#: Every pair of documents is compared, and a few sentences are too little to go by.
_MOST_DOCUMENTS, _FEWEST_SENTENCES = 200, 3
#: A translation has nearly as many sentences, and mostly the same figures, ...
_LEAST_LENGTH_RATIO, _FEWEST_FIGURES, _SHARED_FIGURES = 0.7, 2, 0.6
#: ... or else just as many sentences, whose lengths rise and fall with the original's.
_FEWEST_LENGTHS, _LEAST_CORRELATION = 5, 0.8
_FIGURE = re.compile(r"\d+")


def overlaps(corpus: Corpus, index: int) -> Floats:
    """How far each sentence repeats this one: its cosine, or 1 if it is a translation."""
    cosines = corpus.cosines(index)
    translations, starts, ends = _alignment(corpus)
    for members in translations.get(corpus.document_of[index], ()):
        shared = np.minimum(ends[members], ends[index]) - np.maximum(starts[members], starts[index])
        shorter = np.minimum(ends[members] - starts[members], ends[index] - starts[index])
        cosines[members[3 * shared > shorter]] = 1
    return cosines


@once_per_corpus
def _alignment(corpus: Corpus) -> tuple[dict[int, list[Indices]], Floats, Floats]:
    """Each document's translations, and where from 0 to 1 each sentence starts and ends."""
    translations: dict[int, list[Indices]] = {}
    starts, ends = np.zeros((2, len(corpus)))
    documents = np.flatnonzero(np.bincount(corpus.document_of) >= _FEWEST_SENTENCES).tolist()
    if len(set(corpus.languages)) < 2 or len(documents) > _MOST_DOCUMENTS:
        return translations, starts, ends
    members = {document: np.flatnonzero(corpus.document_of == document) for document in documents}
    lengths = {document: corpus.utf8_bytes[at] for document, at in members.items()}
    figures = {document: _figures(corpus, at) for document, at in members.items()}
    for one, at in members.items():
        ends[at] = lengths[one].cumsum() / lengths[one].sum()
        starts[at] = ends[at] - lengths[one] / lengths[one].sum()
        translations[one] = [
            members[other]
            for other in documents
            if corpus.languages[one] != corpus.languages[other]
            and _are_parallel(lengths[one], lengths[other], figures[one], figures[other])
        ]
    return translations, starts, ends


def _figures(corpus: Corpus, sentences: Indices) -> set[int]:
    texts = (corpus.sentences[index].text for index in sentences)
    return {int(figure[:9]) for text in texts for figure in _FIGURE.findall(text)}


def _are_parallel(first: Indices, second: Indices, its: set[int], theirs: set[int]) -> bool:
    fewer, more = sorted((len(first), len(second)))
    if fewer < _LEAST_LENGTH_RATIO * more:
        return False
    if len(its & theirs) >= max(_FEWEST_FIGURES, _SHARED_FIGURES * len(its | theirs)):
        return True
    comparable = fewer == more >= _FEWEST_LENGTHS and np.ptp(first) and np.ptp(second)
    return bool(comparable and np.corrcoef(first, second)[0, 1] >= _LEAST_CORRELATION)
