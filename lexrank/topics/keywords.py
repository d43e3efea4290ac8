"""The keywords of each sentence: its words without the stop words, reduced to their stems.

Topics always use stems and leave out stop words, whatever the settings for ranking say.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats
from lexrank.settings import Settings
from lexrank.text.idf import background_idf
from lexrank.text.language import built_in_stop_words, new_stemmer, word_frequencies
from lexrank.text.sentences import Sentence
from lexrank.text.vectors import TermVectors, analyzer_for, count_terms
from lexrank.topics.word_lists import KOREAN_PARTICLE, NOUNS_IN_STOP_LISTS

#: A word whose idf in general language is no higher than this is no keyword. The value is about ln
#: 2, the idf of a word that is in half of all texts. Taking a half was a matter of judgement.
_COMMON_BELOW = 0.7
#: The idf at which a word's rarity reaches its maximum of 1: that of a word in one text of about
#: 150. It was set by judgement, so that misspellings and obscure names do not outweigh the rest.
_RARE_FROM = 5.0
#: A word alone in brackets, such as "[Applause]" or an editor's initials, is about nothing.
_ASIDE = re.compile(r"[(\[]\S+[)\]]")


@dataclass(frozen=True, eq=False)
class Keywords:
    """Which sentences contain which keywords. A keyword is known by its column."""

    #: Sentences × keywords, with 1 where the sentence contains the keyword.
    presence: sparse.csr_array
    #: How rare each keyword is in general language, from 0 to 1.
    rarity: Floats
    #: The keyword of each of the corpus's terms. Common words have none.
    of_term: dict[str, int]

    def presence_in(self, sequences: Sequence[list[str]]) -> sparse.csr_array:
        """An array like ``presence`` for other sentences, each given as its sequence of terms."""
        terms, counts = count_terms(sequences)
        known = [at for at, term in enumerate(terms) if term in self.of_term]
        keyword = [self.of_term[terms[at]] for at in known]
        merge = sparse.csr_array(
            (np.ones(len(known)), (known, keyword)), (len(terms), len(self.rarity))
        )
        return (counts @ merge).sign()


def find_keywords(
    sentences: Sequence[Sentence],
    vectors: TermVectors,
    language: str,
    settings: Settings,
    other_languages: Iterable[str] = (),
) -> Keywords:
    """Drop the common terms of ``vectors``, and make one keyword of the terms that share a stem."""
    terms, stemmed = vectors.terms, settings.stems(language)
    if vectors.idf_source == "background":
        idf = vectors.idf
    elif word_frequencies(language):
        idf = background_idf(terms, language, stemmed)
    else:
        idf = np.full(len(terms), _RARE_FROM)
    # English is quoted in every language, where its commonest words would pass for rare ones.
    stop_terms = set[str]()
    for code in {language, *other_languages}:
        stop_words = (built_in_stop_words(code) | built_in_stop_words("en")) - NOUNS_IN_STOP_LISTS
        stop_terms.update(map(analyzer_for(code, settings).term, stop_words))
    kept = [
        index
        for index, term in enumerate(terms)
        if idf[index] > _COMMON_BELOW and term not in stop_terms
    ]
    words = [terms[index] for index in kept]
    numbers: dict[str, int] = {}
    stems = words if stemmed and language != "ko" else _stems(words, language)
    keyword = np.array([numbers.setdefault(stem, len(numbers)) for stem in stems], dtype=np.intp)

    merge = sparse.csr_array((np.ones(len(kept)), (kept, keyword)), (len(terms), len(numbers)))
    rarity = np.ones(len(numbers))
    np.minimum.at(rarity, keyword, idf[kept] / _RARE_FROM)
    is_not_aside = np.array([not _ASIDE.fullmatch(sentence.text) for sentence in sentences])
    presence = sparse.diags_array(is_not_aside, dtype=float) @ vectors.tf @ merge
    return Keywords(
        sparse.csr_array(presence.sign()), rarity, dict(zip(words, keyword.tolist(), strict=True))
    )


def without_particle(word: str) -> str:
    """A Korean noun without the particle that is attached to it: 우물에서 gives 우물."""
    return word if word in word_frequencies("ko") else KOREAN_PARTICLE.sub("", word)


def _stems(words: list[str], language: str) -> list[str]:
    if language == "ko":
        return list(map(without_particle, words))
    stemmer = new_stemmer(language)
    return stemmer.stemWords(words) if stemmer else words
