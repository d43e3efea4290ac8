"""Words that put a question and are no part of its subject."""

from lexrank.text.language import built_in_stop_words, word_frequencies

#: Beside the stop lists: verbs of asking and saying, and nouns and pronouns that name nobody.
_FILLERS = {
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
#: Other stop lists have too many such words to name. One this rare is taken as a subject.
_RAREST_FILLER = 2e-4


def subject_of(words: list[str], language: str) -> list[str]:
    """The words of a question without its fillers."""
    listed = built_in_stop_words(language)
    if language == "en":
        fillers = set(listed) - set(_ENGLISH_SUBJECTS.split())
    else:
        frequencies = word_frequencies(language)
        fillers = {w for w in words if w in listed and frequencies.get(w, 1) >= _RAREST_FILLER}
    fillers.update(_FILLERS.get(language, "").split())
    return [word for word in words if word not in fillers]
