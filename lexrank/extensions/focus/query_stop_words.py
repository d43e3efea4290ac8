"""Query stop words: those that frame a question and are no part of its subject."""

from lexrank.text.language import built_in_stop_words, word_frequencies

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


def subject_of(words: list[str], language: str) -> list[str]:
    """The words of a question without its stop words."""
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
