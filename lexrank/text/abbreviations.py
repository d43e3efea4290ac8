"""Abbreviations that sentencex does not know: those of scholars, lawyers and two languages."""

import re

#: Those that stand before a number or a label: Figs. 4, Eq. (2), Sect. IV, et al. [7], Dkt. 30.
_BEFORE_LABEL = re.compile(
    r"(?:figs?|eqs?|eqns?|refs?|secs?|sects?|tabs?|tbls?|chs?|chaps?|vols?|nos?|pp?|paras?|arts?"
    r"|apps?|algs?|thms?|lem|props?|defs?|cor|exs?|exps?|suppl?|ver|al|ca|abb|ibid"
    r"|cls?|pts?|subds?|subsecs?|sched|amend|dkt|doc|tr|op)\.",
    re.IGNORECASE,
)
_LABEL = re.compile(r"[(\[]|\d|[A-Z]\.?\d|[IVX]{2,}\b|[A-HSV]\b(?! [a-z]{3})")
#: Those that never end a sentence, and those that do only before a capital.
_LEADING = re.compile(r"(?:cf|viz|e\.g|i\.e|suppl|incl|excl|esp)\.", re.IGNORECASE)
_TRAILING = re.compile(r"(?:al|resp|spp?|subsp|var|etc|eds?|wt|conc|min|max|avg|ibid|[a-z])\.")

_TIME_OF_DAY = re.compile(r"[ap]\.m\.", re.IGNORECASE)
_TIME_ZONE = re.compile(
    r"\(|(?:[A-Z]{1,3}T|UTC|Eastern|Central|Mountain|Pacific|Greenwich)\b|\w+ time\b"
)

#: In the names of parties, courts, reports, codes and filings.
_LEGAL = re.compile(
    r"(?:Aff|Assn|Assocs?|Bankr|Bd|Br|Cir|Civ|Cmty|Cnty|Compl|Consol|Const|Constr|Crim|Ctr|Decl"
    r"|Defs|Dist|Educ|Elec|Envtl|Evid|Grp|Hosp|Ins|Mfg|Mgmt|Mkts?|Mot|Mun|Mut|Pharms?|Proc|Servs?"
    r"|Sess|Summ|Supp|Transp|Twp|Univ|v|[A-Z][a-z]*['’](?:n|r|l|rs))\."
)
_SHORT_NAME = re.compile(r"(?:[A-Z][A-Za-z]{0,5}\.)+")
#: These are also words or names, so they count only before a number or beside an abbreviation.
_LEGAL_OR_WORD = re.compile(
    r"(?:Admin|Am|Ann|App|Auth|Bros|Bus|Cas|Com|Cong|Ct|Def|Dep|Dev|Div|Ed|Exec|Fed|Fin|Indus|Lab"
    r"|Ltd|Med|Mem|Opp|Pac|Pet|Pls?|Prods?|Pub|Regs?|Resp|Rev|Sch|Stat|Sup|Super|Sys|Techs?|Tel)\."
)
_SENTENCE_OPENER = re.compile(
    r"[\"“]?(?:The|This|That|These|Those|There|It|Its|He|She|They|We|I|You|His|Her|Their|Our|An?|In"
    r"|On|At|As|If|But|And|For|When|After|Because|However|Here|Thus|See|No|Under|Although)\b(?!\.)"
    r"|(?:Mrs?|Ms|Dr)\."
)
#: What no sentence starts with: a section sign, a pin cite, or the rest of a citation.
_REST_OF_CITATION = re.compile(r"[§¶&]|v\. |\d(?:d|th)\b|\d{1,4}\)")

#: By language: those that never end a sentence, and those that do only before a capital.
_OF_LANGUAGE = {
    "pl": (
        "np|m\\.in|tzw|tzn|tj|ul|al|pl|im|św|ks|prof|dr|hab|inż|mgr|doc|gen|płk|por|zob|woj|pow|gm"
        "|ds|pt|art|ust|pkt|poz|nr|str|rys|tab|godz|ang|łac|niem|dz|urz|u|sygn|zm|późn|tel|ur",
        "[a-ząćęłńóśźż]|ww|tys|mln|mld|proc|itd|itp|ok|lit|wyd|red|zł|br|min|sp|o\\.o|p\\.n\\.e|n\\.e",
    ),
    "uk": (
        "вул|просп|пров|пл|ім|проф|акад|доц|див|напр|табл|рис|буд|кв|смт|св|англ|лат|тел|зв|пп",
        "[а-яіїєґ]|рр|ст|тис|млн|млрд|грн|коп|обл|ін|год|хв|стор|дол|км|кг|н\\.е|т\\.д|т\\.п",
    ),
}
#: A town or a village in Ukrainian, as in "у м. Київ", unless it is a unit, as in "5 м. Далі".
_UKRAINIAN_PLACE = re.compile(r"(?:^|[^\d\s]\s?)\b[мс]\.$")
_LONGEST = len("Consol.")


def is_abbreviated(text: str, after: str, cited: bool, language: str) -> bool:
    """Whether the stop that ends ``text`` belongs to an abbreviation inside a sentence.

    ``after`` is the next few characters, and ``cited`` says that they are a citation mark.
    """
    word, following = text[text.rfind(" ") + 1 :].lstrip("\"'`“‘(["), after.lstrip()
    if len(word) > _LONGEST or word[-1:] != ".":
        return False
    if _BEFORE_LABEL.fullmatch(word) and _LABEL.match(following):
        return not (cited and (word == "al." or not after[0].isspace()))
    if _LEADING.fullmatch(word) or (_TRAILING.fullmatch(word) and following[0].islower()):
        return True
    if _TIME_OF_DAY.fullmatch(word):
        return bool(_TIME_ZONE.match(following))
    if _SHORT_NAME.fullmatch(word) and _REST_OF_CITATION.match(following):
        return True
    if language in _OF_LANGUAGE:
        leading, trailing = _OF_LANGUAGE[language]
        if re.fullmatch(leading, word[:-1], re.IGNORECASE) or _UKRAINIAN_PLACE.search(text[-6:]):
            return True
        return bool(re.fullmatch(trailing, word[:-1])) and not following[0].isupper()
    return language == "en" and not cited and _is_legal(text, word, following)


def _is_legal(text: str, word: str, following: str) -> bool:
    if _SENTENCE_OPENER.match(following):
        return False
    if _LEGAL_OR_WORD.fullmatch(word):
        before = text[-20 : -len(word)].split()[-1:]
        return following[0].isdigit() or any(map(_SHORT_NAME.match, [following, *before]))
    before_legal = _LEGAL.match(following) or _LEGAL_OR_WORD.match(following)
    return bool(_LEGAL.fullmatch(word) or (_SHORT_NAME.fullmatch(word) and before_legal))
