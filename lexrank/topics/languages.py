"""The language in which a topic is named."""

from collections import Counter

from lexrank.arrays import Indices
from lexrank.ranking.corpus import Corpus
from lexrank.text.language import built_in_stop_words, own_language

#: Names are easier to compare in one language, so the main one needs only this share of a topic.
_ENOUGH_OF_THE_MAIN = 0.1


def in_its_language(corpus: Corpus, members: Indices) -> tuple[str, Indices]:
    """A topic's language, and its members in that language.

    It is that of its documents, unless it is a passage in another, such as an English abstract.
    """
    spoken = [corpus.language_of(index) for index in members]
    counts = Counter(spoken)
    language = counts.most_common(1)[0][0]
    if corpus.language and counts[corpus.language] >= _ENOUGH_OF_THE_MAIN * len(members):
        language = corpus.language
    members = members[[each == language for each in spoken]]
    texts = [corpus.sentences[index].text for index in members]
    if (detected := own_language(" ".join(texts), language)) != language:
        foreign = [_stop_words_in(t, detected) > _stop_words_in(t, language) for t in texts]
        if sum(foreign) > len(texts) / 2:
            return detected, members[foreign]
    return language, members


def _stop_words_in(text: str, language: str) -> int:
    return sum(word in built_in_stop_words(language) for word in text.lower().split())
