"""The language in which a topic is named."""

from collections import Counter

from lexrank.arrays import Indices
from lexrank.ranking.corpus import Corpus
from lexrank.text.language import built_in_stop_words, own_language

#: A topic is named in the main language if this share of its sentences is in that language. It was
#: set low by judgement, because names in one language are easier to compare.
_ENOUGH_OF_THE_MAIN = 0.1
#: A detected language is believed if the stop words confirm it in more than this share of the
#: sentences: a simple majority.
_MAJORITY = 0.5


def in_its_language(corpus: Corpus, members: Indices) -> tuple[str, Indices]:
    """The language in which to name a topic, and those of its sentences that are in it.

    That is the corpus's main language if enough of the topic is in it, and otherwise the commonest
    language of the topic's documents. But a topic may be a passage in yet another language, such as
    the English abstract of a French paper. That is found by language detection, and confirmed by
    counting stop words.
    """
    languages = [corpus.language_of(index) for index in members]
    counts = Counter(languages)
    language = counts.most_common(1)[0][0]
    if corpus.language and counts[corpus.language] >= _ENOUGH_OF_THE_MAIN * len(members):
        language = corpus.language
    members = members[[each == language for each in languages]]
    texts = [corpus.sentences[index].text for index in members]
    if (detected := own_language(" ".join(texts), language)) != language:
        foreign = [_stop_words_in(t, detected) > _stop_words_in(t, language) for t in texts]
        if sum(foreign) > _MAJORITY * len(texts):
            return detected, members[foreign]
    return language, members


def _stop_words_in(text: str, language: str) -> int:
    return sum(word in built_in_stop_words(language) for word in text.lower().split())
