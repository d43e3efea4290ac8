"""Guess which words are nouns and which are proper names, without a part-of-speech tagger.

The evidence is how the text uses a word: a noun often follows an article, and a proper name has a
capital in the middle of a sentence.
"""

from collections import Counter
from collections.abc import Collection, Iterable
from functools import cache
from itertools import pairwise

from lexrank.text.language import word_frequencies
from lexrank.text.words import fold
from lexrank.topics import word_lists
from lexrank.topics.phrases import Word

# These values were set by judgement, with no measurement on record. Each comment says what the
# value is meant to achieve.

#: The suitability of a word of unknown kind, beside the 1 of a clear noun. It may well be a noun.
_UNKNOWN = 0.65
#: That of a proper name is a little lower, since it says who is involved but not what happens.
_NAME = 0.6
#: That of a likely verb, adverb or fragment is about half as much, so it is a last resort.
_DOUBTFUL = 0.3
#: Suitability rises by this times the share of a word's occurrences that follow an article. Even a
#: noun often has none, so a quarter is enough to take a word of unknown kind to 1.
_ARTICLE_BONUS = 1.5
#: A word is taken for a verb if its forms in -ed and -ing are more than this times as frequent as
#: its plain and -s forms. It is high because many good nouns, such as "price", are verbs too.
_INFLECTED_RATIO = 0.7

_CONTRACTIONS = ("'t", "'m", "'d", "'ll", "'re", "'ve")
#: Chinese characters begin here in Unicode. Unlike a single letter, one of them can be a word.
_FIRST_IDEOGRAPH = "\u3400"


class WordKinds:
    """Judges words by how the given sentences use them."""

    def __init__(self, sentences: Iterable[list[Word]], language: str) -> None:
        self._language, self._listed = language, word_frequencies(language)
        self._seen: Counter[str] = Counter()
        self._marked_as_noun: Counter[str] = Counter()
        articles = word_lists.ARTICLES.get(language, ())
        for words in sentences:
            for before, word in pairwise(words):  # skips the first, which always has a capital
                if word.keyword is not None:
                    self._seen[word.written] += 1
                    if before.written.lower() in articles:
                        self._marked_as_noun[word.written] += 1
                elif language == "ko" and word.separator == "":  # a particle marks a noun
                    proves_a_noun = word.written not in word_lists.KOREAN_VERB_ENDINGS
                    self._marked_as_noun[before.written] += proves_a_noun
        self._named, self.suitability = cache(self._is_name), cache(self._suitability)

    def are_names(self, words: Collection[str]) -> bool:
        """Whether all the words are proper names.

        Several single characters count as one too. A Chinese or Japanese name is not in the word
        list, so the tokenizer splits it into its characters.
        """
        spelled_out = len(words) > 1 and all(len(word) == 1 for word in words)
        return spelled_out or all(map(self._named, words))

    def _is_name(self, word: str) -> bool:
        """Whether a word is a proper name: one that usually has a capital inside a sentence.

        Capitals say nothing in German, or in a script that has none. There, a proper name is a word
        that is not in the language's word list and is never marked as a noun.
        """
        unlisted = bool(self._listed) and fold(word, self._language) not in self._listed
        if self._language == "de" or word.upper() == word.lower():
            return unlisted and not self._marked_as_noun[word]
        if word.islower() or word.isupper():
            return word in word_lists.NAME_PARTICLES
        return self._seen[word] > self._seen[word.lower()] or (unlisted and word.istitle())

    def _suitability(self, word: str) -> float:
        """How suitable a word is for a topic's name, from 0 to 1. Common nouns are the best."""
        folded, english = fold(word, self._language), self._language == "en"
        if folded in word_lists.NAME_STOP_WORDS.get(self._language, ()):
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
        return min(1, (_DOUBTFUL if doubtful else _UNKNOWN) + _ARTICLE_BONUS * as_noun)


def _like_a_verb(word: str, frequency: dict[str, float]) -> bool:
    """Whether an English word looks like a verb or an adverb, by its ending or its inflections."""
    if word.endswith(("ed", "ing", "ly")) or word in word_lists.IRREGULAR_VERBS:
        return True
    base = word.removesuffix("s")
    inflected = sum(frequency.get(base.removesuffix("e") + end, 0) for end in ("ed", "ing"))
    return inflected > _INFLECTED_RATIO * (frequency.get(base, 0) + frequency.get(base + "s", 0))
