"""Which words of a question are its subject, which only frame it, and which are stop words."""

from typing import NamedTuple

from lexrank.text.idf import background_idf
from lexrank.text.language import built_in_stop_words, word_frequencies
from lexrank.text.terms import Analyzer

#: Beside the stop lists: verbs of asking and saying, and nouns and pronouns that name nobody.
_QUERY_STOP_WORDS = {
    "en": """summarize summarise summary discuss discussed discussing discussion say says said tell
        think thought talk talked talking mention mentioned explain describe did does doing
        anybody somebody everybody people person thing things stuff happen happens happened
        happening got gets getting having just really actually exactly lot lots kind sort know
        don't doesn't didn't isn't wasn't aren't weren't can't couldn't won't""",
    "de": "jemand irgendjemand etwas wieviele wieviel leute menschen personen passiert geschah",
    "es": "alguien algo cuántos cuántas cuánto cuánta gente personas pasó ocurrió",
    "fr": "quelqu quelque chose combien gens personnes passé",
    "it": "qualcuno qualcosa quanti quante gente persone",
    "nl": "iemand iets hoeveel mensen personen gebeurd gebeurde",
    "pt": "alguém algo quantos quantas gente pessoas aconteceu",
    "ru": "кто нибудь сколько люди людей человек случилось произошло",
}
#: The words of the English stop list that can be a subject.
_ENGLISH_SUBJECTS = """amount back bill bottom call cry detail empty fill fire first front full
    interest last mill mine move name serious show side sincere system thick thin third top two
    three four five six eight nine ten eleven twelve fifteen twenty forty fifty sixty hundred"""
#: The stop lists of other languages have too many such words to name. There, a listed word is
#: taken as a subject if its frequency in running text is under this.
_RAREST_STOP_WORD = 2e-4
#: A word is common if its idf in the language at large is under this. That is a frequency of about
#: one word in 2,000, for all of its forms together.
_COMMON_UNDER = 1.7


class Wording(NamedTuple):
    subject: list[str]
    frame: list[str]
    #: The word that is the rarest in the language, often a name. Empty if there are no words.
    rarest: str


def wording_of(words: list[str], language: str) -> Wording:
    """Leave out the stop words, and divide the rest by how common they are in the language.

    In "How long did the strike last?", "long" and "last" only frame the subject. The documents' own
    idf cannot tell that: they name their subject often, and may use "long" only once. A question
    that has only common words has those as its subject.
    """
    words = _without_stop_words(words, language)
    idf = background_idf(list(map(Analyzer(language).term, words)), language, stem=True)
    idf_of = dict(zip(words, idf, strict=True))
    subject = [word for word in words if idf_of[word] >= _COMMON_UNDER] or words
    frame = [word for word in words if word not in subject]
    return Wording(subject, frame, max(words, key=idf_of.__getitem__, default=""))


def _without_stop_words(words: list[str], language: str) -> list[str]:
    listed = built_in_stop_words(language)
    if language == "en":
        stop_words = set(listed) - set(_ENGLISH_SUBJECTS.split())
    else:
        frequencies = word_frequencies(language)
        stop_words = {
            w for w in words if w in listed and frequencies.get(w, 1) >= _RAREST_STOP_WORD
        }
    stop_words.update(_QUERY_STOP_WORDS.get(language, "").split())
    return [word for word in words if word not in stop_words]
