"""Non-answers: what people write in a survey's box when they have nothing to say."""

import re
from unicodedata import category

#: A text with more characters is taken as an answer without a test. It was set by judgement, to
#: allow for a long non-answer such as "No further comments at this time".
_LONGEST = 40
#: It is matched against the text in lower case, with spaces in place of the punctuation.
_NON_ANSWER = re.compile(
    r"""n ?a|nan|null|nil|none|no|nope|nah|not applicable|does ?n[o ]?t apply|not really|x+|tbd
    |blank|skip|pass|idk|dunno|unsure|(i ?m |i am )?not sure|(i )?(do ?n ?t|do not) know
    |(no|none|nothing|not)( (else|more|really|much|to (add|say|report)|comes to mind|thanks
        |thank you|at (all|this time|the moment)|(right |for )?now|so far|in particular|yet
        |(that )?i can think of))*
    |(i have )?no (further |other |additional |more )?
        (comments?|idea|opinion|answer|response|feedback|suggestions?|remarks?)( at this time)?
    |(i )?(can ?t|cannot) think of any(thing)?|prefer not to (say|answer)|(see|same as|as) above
    |non|rien( à (dire|ajouter|signaler))?|r ?a ?s|aucune?( commentaire| idée)?|néant|sans objet
    |(je ne sais|je sais) pas|nsp|pas de commentaires?|sans avis
    |nein|nichts|keine?( angaben?| ahnung| kommentar)?|k ?a|weiß nicht|entfällt
    |nada|ningun[oa]|sin comentarios?|no (lo )?s[eé]|no aplica|ns nc
    |não( sei)?|nenhuma?|sem comentários?|niente|nulla|nessuno|nessun commento|non (lo )?so
    |nee|niets|geen( idee| opmerkingen)?|n ?v ?t|нет|не знаю
    |无|没有|不知道|(特に)?(なし|ない|ありません)
    |없음|없습니다|لا( يوجد| شيء)?""".replace("\n        ", "").replace("\n    ", "")
)


def is_non_answer(text: str) -> bool:
    """Whether a text is like "N/A", "No comment." or a dash. An emoji or a number is an answer."""
    if len(text) > _LONGEST:
        return False
    words = "".join(" " if category(sign)[0] == "P" else sign for sign in text.lower()).split()
    return not words or bool(_NON_ANSWER.fullmatch(" ".join(words)))
