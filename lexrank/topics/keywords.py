"""What each sentence is about: its words without the common ones, and with their forms merged."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from lexrank.ranking.cosine import Floats, Indices, unit_rows
from lexrank.settings import Settings
from lexrank.text.idf import background_idf
from lexrank.text.language import built_in_stop_words, new_stemmer, word_frequencies
from lexrank.text.vectors import TermVectors, analyzer_for

#: A word with a lower background idf is in over half of all texts, and says nothing of a topic.
_COMMON_BELOW = 0.7
#: Above this idf, a rarer word is no more telling.
_RARE_FROM = 5.0


@dataclass(frozen=True, eq=False)
class Keywords:
    """``held[s, k]`` is 1 where sentence ``s`` holds keyword ``k``."""

    held: sparse.csr_array
    #: How rare each keyword is in general language, from 0 to 1.
    rarity: Floats
    #: The keyword of each of the corpus's terms. Common words have none.
    of_term: dict[str, int]

    def vectors(self, sentences: Indices) -> sparse.csr_array:
        """Unit vectors for telling these sentences apart.

        Keywords are weighed again by their idf among the sentences, or the story's main names
        would tie everything together. One that occurs once ties nothing, and is left out.
        """
        held = self.held[sentences]
        count = held.sum(axis=0)
        weight = self.rarity * np.log((1 + len(sentences)) / (count + 0.5))
        return unit_rows(held[:, count > 1] * weight[count > 1])


def find_keywords(vectors: TermVectors, language: str, settings: Settings) -> Keywords:
    terms, stemmed = vectors.terms, settings.stems(language)
    if vectors.idf_source == "background":
        idf = vectors.idf
    elif word_frequencies(language):
        idf = background_idf(terms, language, stemmed)
    else:
        idf = np.full(len(terms), _RARE_FROM)
    stop_terms = set(map(analyzer_for(language, settings).term, built_in_stop_words(language)))
    kept = [
        index
        for index, term in enumerate(terms)
        if idf[index] > _COMMON_BELOW and term not in stop_terms
    ]
    words = [terms[index] for index in kept]
    stemmer = None if stemmed else new_stemmer(language)
    numbers: dict[str, int] = {}
    stems = stemmer.stemWords(words) if stemmer else words
    keyword = np.array([numbers.setdefault(stem, len(numbers)) for stem in stems], dtype=np.intp)

    merge = sparse.csr_array((np.ones(len(kept)), (kept, keyword)), (len(terms), len(numbers)))
    rarity = np.ones(len(numbers))
    np.minimum.at(rarity, keyword, idf[kept] / _RARE_FROM)
    held = sparse.csr_array((vectors.tf @ merge).sign())
    return Keywords(held, rarity, dict(zip(words, keyword.tolist(), strict=True)))
