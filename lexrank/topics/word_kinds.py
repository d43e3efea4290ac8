"""Guesses at which words are nouns and which are names, from the way that they are written."""

from collections import Counter
from collections.abc import Collection, Iterable
from functools import cache
from itertools import pairwise

from lexrank.text.language import word_frequencies
from lexrank.text.words import fold
from lexrank.topics import word_lists
from lexrank.topics.phrases import Word

#: What a word is worth in a topic's name, beside the 1 of a word that often follows an article.
_UNKNOWN, _NAME, _DOUBTFUL = 0.65, 0.6, 0.3
_CONTRACTIONS = ("'t", "'m", "'d", "'ll", "'re", "'ve")
_FIRST_IDEOGRAPH = "\u3400"


class WordKinds:
    """Judges words by how the given sentences use them."""

    def __init__(self, sentences: Iterable[list[Word]], language: str) -> None:
        self._language, self._listed = language, word_frequencies(language)
        self._seen: Counter[str] = Counter()
        self._marked_as_noun: Counter[str] = Counter()
        articles = word_lists.ARTICLES.get(language, ())
        for words in sentences:
            for before, word in pairwise(words):  # a first word has its capital anyway
                if word.keyword is not None:
                    self._seen[word.written] += 1
                    if before.written.lower() in articles:
                        self._marked_as_noun[word.written] += 1
                elif language == "ko" and word.joint == "":  # a particle does for an article
                    proves_a_noun = word.written not in word_lists.KOREAN_VERB_ENDINGS
                    self._marked_as_noun[before.written] += proves_a_noun
        self._named, self.worth = cache(self._is_name), cache(self._worth)

    def are_names(self, words: Collection[str]) -> bool:
        """A Chinese or Japanese name is in no list, and so falls apart into single characters."""
        spelled_out = len(words) > 1 and all(len(word) == 1 for word in words)
        return spelled_out or all(map(self._named, words))

    def _is_name(self, word: str) -> bool:
        """Capitalised inside sentences. Where capitals say nothing: not a word of the language."""
        unlisted = bool(self._listed) and fold(word, self._language) not in self._listed
        if self._language == "de" or word.upper() == word.lower():
            return unlisted and not self._marked_as_noun[word]
        if word.islower() or word.isupper():
            return word in word_lists.NAME_PARTICLES
        return self._seen[word] > self._seen[word.lower()] or (unlisted and word.istitle())

    def _worth(self, word: str) -> float:
        """From 0 to 1: how well such a word names a topic. Ordinary nouns do it best."""
        folded, english = fold(word, self._language), self._language == "en"
        if folded in word_lists.FILLERS.get(self._language, ()):
            return 0
        if english and folded.endswith(_CONTRACTIONS):
            return 0
        if len(folded) == 1:
            return _DOUBTFUL if folded >= _FIRST_IDEOGRAPH else 0
        if self._is_name(word):
            return _NAME
        if word.startswith(word_lists.JOINED_ARTICLES.get(self._language, ())):
            return 1
        doubtful = english and (_like_a_verb(folded, self._listed) or folded not in self._listed)
        doubtful |= self._language == "ko"
        as_noun = self._marked_as_noun[word] / (self._seen[word] + 1)
        return min(1, (_DOUBTFUL if doubtful else _UNKNOWN) + 1.5 * as_noun)


def _like_a_verb(word: str, frequency: dict[str, float]) -> bool:
    """An English verb or adverb: by its ending, or since its -ed and -ing forms are as common."""
    if word.endswith(("ed", "ing", "ly")) or word in word_lists.IRREGULAR_VERBS:
        return True
    base = word.removesuffix("s")
    inflected = sum(frequency.get(base.removesuffix("e") + end, 0) for end in ("ed", "ing"))
    return inflected > 0.7 * (frequency.get(base, 0) + frequency.get(base + "s", 0))
