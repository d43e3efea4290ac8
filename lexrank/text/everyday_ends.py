"""Sentence ends in news, reviews and recipes: abbreviations, quoted questions and emoji.

Documents with ``earlier_splitting`` are split without these rules.
"""

import re
from functools import cache

import regex

from lexrank.reading.wording import NEVER_LAST
from lexrank.text.language import built_in_stop_words, word_frequencies

#: The rules look at this many characters after a stop.
LOOKAHEAD = 120

_WEEKDAY = r"(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)days?"
_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\.?"
_TIME_OF_DAY = re.compile(r"[\d:.–-]*[ap]\.m\.", re.IGNORECASE)
#: The day of a time, as in "4 a.m. Sunday". A possessive, as in "Sunday's vote", starts a sentence.
_DAY = re.compile(
    rf"{_WEEKDAY}\b(?!['’])|(?:Mon|Tues?|Wed|Thu(?:rs?)?|Fri|Sat|Sun)[.,–-]|{_MONTH} \d"
    rf"|\d\d? {_MONTH}\b|Christmas (?:Eve|Day)|New Year['’]s (?:Eve|Day)|Election Day"
)

#: English abbreviations that may end a sentence, but seldom before a lower-case word or a number.
#: Any word of three letters or more without a vowel counts too, such as lbs, tbsp and mgmt.
_ENGLISH = re.compile(
    r"(?:[b-df-hj-np-tv-xz]{3,5}|lb|oz|qt|pt|gal|doz|yd|mi|sq|cu|hr|yr|wk|mos?|mins|secs?|deg|cal"
    r"|govts?|depts?|info|appts?|apts?|accts?|amt|asst|assn|assoc|attn|admin|ave|bldgs|corp|inc"
    r"|est|ext|intl|natl|misc|orig|prev|qty|temp|vol|ea|ed|elem|equip|exec|univ|veg|choc|incl)\."
)
#: A short word that is rarer than this, such as "recd" or "lg", is more likely an abbreviation.
_SHORT_WORD, _RARE = re.compile(r"[a-z]{2,4}\."), 7e-6
#: These stand between an amount and an ingredient, which may be a name: "2 tbsp. Dijon mustard".
_SPOON = re.compile(r"(?:tbsps?|tbs|tsps?)\.", re.IGNORECASE)
#: Those who write without capitals start a sentence with one of these more often than not.
_PRONOUN = re.compile(r"(?:i|it|we|he|she|they|you|this|these|those|there|my|how|what|why)\b")

#: By language: abbreviations that stand before a noun or a name, and so before a capital. A German
#: word that ends in a consonant and l is short for one in -lich, as inkl., zzgl. and tägl. are.
_BEFORE_NOUN = {
    "de": re.compile(
        r"(?:\w*[bdfgkmnpstz]l|\w*chl|gem|max|min|mind|bspw|insb|insbes|allg|ehem|elektr|autom"
        r"|kath|ev|dt|engl|franz|ital|geb|verh|gegr|Kl|Abt|Zi|Fa|Fam|Hr|Fr|Tel|Pers|Erw|Stk|Pkt"
        r"|versch|div|gr|kl|sep|zus|vorh|orig|prakt|EL|TL|Pck|Msp)\."
    ),
    "es": re.compile(r"(?:aprox|máx|mín|núm|pág|tel|dpto|avda|hab)\."),
    "fr": re.compile(r"(?:env|max|min|tél|réf|bd|av|apt)\."),
    "it": re.compile(r"(?:ca|max|min|tel|pag|sig|dott)\."),
    "nl": re.compile(r"(?:o\.a|bijv|bv|ca|max|min|evt|ong|t\.o\.v|i\.p\.v|m\.b\.t)\."),
    "pt": re.compile(r"(?:aprox|máx|mín|pág|tel|av|apto)\."),
}
#: German nouns that the list of stop words holds, and whose capital starts no sentence.
_GERMAN_NOUN = re.compile(r"(?:Jahr|Tag|Zeit|Uhr|Mensch|Teil|Beispiel|Ende|Morgen|Recht|Weg)")
_FIRST_WORD = re.compile(r"""["“„«(]?([^\W\d_]+)""")

_QUOTED_QUESTION = re.compile(r"""[?!]["”’']{1,3}\Z""")
#: A quotation that its sentence introduces has its speaker already.
_INTRODUCED = re.compile(r"""(?:[,:]|\b(?:ask|shout|yell|repli|cri)ed|\bsaid) ["“‘`']""")
_SPEAKER = (
    r"(?!(?:He|She|They|We|It|You|The|Then|But|And|When|No(?:body|ne)?|(?:Some|Every)\w*)\b)"
    r"[A-ZÀ-Þ][\w.'’-]*(?: (?:[A-ZÀ-Þ][\w.'’-]*|van|von|de|al|and)){0,4}(?:, [^,.]{1,60},)?"
)
#: "Okafor asked" and "Okafor said on Monday", but not "Okafor said the plan would fail".
_ATTRIBUTION = re.compile(
    rf"{_SPEAKER} (?:(?:later|then|once|\w+ly) )?"
    r"(?:(?:ask|shout|yell|exclaim|scream|whisper|mutter|tweet)(?:ed|s)\b|told\b|tells\b"
    r"|want(?:ed|s) to know"
    r"|(?:said|says|wrote|writes|replie[ds]|crie[ds]|joke[ds]|quip(?:ped|s)|snap(?:ped|s)"
    r"|(?:add|answer|demand|wonder|call|recall|laugh|respond|retort|post|counter|warn|remark"
    r"|insist|protest|explain|complain|plead|gasp|sigh|interrupt|chant|suggest|roar)(?:ed|s)"
    r"|(?:[ie]nquire|argue|continue|declare|urge|muse|fume|note)[ds])"
    r"(?:[.,;:]|\Z| (?:at|in|on|to|of|as|with|from|during|after|before|when|while|out|back|aloud"
    rf"|again|last|yesterday|\w+ly|{_WEEKDAY})\b))"
)

#: sentencex takes the I in "owned!! I make" for a Roman numeral, and goes on before a number.
_REPEATED_STOPS = re.compile(r"""[!?.](?:(?<=[!?][!?.])|(?<=\.[!?]))(?=["”)]? (?:I\b|\d))""")
#: A quick test that rules emoji out.
_MAYBE_EMOJI = re.compile("[\u2300-\u2bff\U0001f000-\U0001faff:;<](?:(?<![:;<])|-?[()DP3])")
_HEARTS = re.compile("[ ❤♥\U0001f493-\U0001f49f\U0001f9e1\ufe0f]+|(?: ?<3)+")


@cache
def _emoji_run() -> regex.Pattern[str]:
    """Emoji and emoticons in a row, with the space before them."""
    picture = r"(?:\p{Emoji_Presentation}|\p{Extended_Pictographic}\ufe0f|[❤♥☺☹✌])[\ufe0f\u200d♀♂]*"
    emoticon = r"(?<=[ .!?])(?:[:;]-?(?:[()]+|[DP])|<3)(?= |\Z)"
    return regex.compile(rf"(?: ?(?:{picture}|{emoticon}))+")


def repeated_stops(paragraph: str) -> list[int]:
    """The places after "!!" or "?!" at which sentencex overlooks the end of a sentence."""
    return [stop.end() for stop in _REPEATED_STOPS.finditer(paragraph)]


def closing_emoji(paragraph: str, language: str) -> dict[int, int]:
    """The start and end of each run of emoji that closes a sentence, after a stop or for one."""
    if not _MAYBE_EMOJI.search(paragraph):
        return {}
    spans = {}
    for run in _emoji_run().finditer(paragraph):
        before = paragraph[max(0, run.start() - 20) : run.start()]
        following = paragraph[run.end() : run.end() + 20].lstrip()
        after_stop = before.rstrip("\"'”’)").endswith(tuple(".!?…。！？"))
        if after_stop or _stands_for_stop(before, run[0], following, language):
            spans[run.start()] = run.end()
    return spans


def _stands_for_stop(before: str, emoji: str, following: str, language: str) -> bool:
    """As in "a warm pool 👍 We", but not for a word, as in "the 🍕 Roma" or "I ❤️ Lisbon"."""
    if not (following[:1].isupper() and before[-1:].isalnum()):
        return False
    if before.split()[-1].lower() in (*NEVER_LAST, "i", "we", "my", "our"):
        return False
    may_be_a_word = _HEARTS.fullmatch(emoji) or " " not in before or language == "de"
    return not may_be_a_word or _opens_sentence(following, language)


def goes_on(text: str, following: str, language: str) -> bool:
    """Whether the sentence goes on after the stop that ends ``text``."""
    word = text[text.rfind(" ") + 1 :].lstrip("\"'`“„‘([")
    if language in _BEFORE_NOUN:
        is_listed = bool(_BEFORE_NOUN[language].fullmatch(word[-20:]))
        return is_listed and not _opens_sentence(following, language)
    if language != "en":
        return False
    if _QUOTED_QUESTION.search(word):
        return bool(_ATTRIBUTION.match(following)) and not _INTRODUCED.search(text)
    if _TIME_OF_DAY.fullmatch(word):
        return bool(_DAY.match(following))
    if _SPOON.fullmatch(word) and following[0].isupper():
        return not _opens_sentence(following, language)
    unit = word.lstrip("0123456789½¼¾/.-")
    if following[0].islower():
        writes_capitals = not text[0].islower()
        is_abbreviation = _ENGLISH.fullmatch(unit) or (writes_capitals and _is_rare(unit))
        return bool(is_abbreviation) and not _PRONOUN.match(following)
    is_short = unit.istitle() or unit.islower()  # A word in capitals, such as DVD, needs no stop.
    return following[0] in "0123456789$£€#" and is_short and bool(_ENGLISH.fullmatch(unit.lower()))


def _is_rare(word: str) -> bool:
    return bool(_SHORT_WORD.fullmatch(word)) and word_frequencies("en").get(word[:-1], 0) < _RARE


def _opens_sentence(following: str, language: str) -> bool:
    """Whether it starts with a function word that has a capital, as no name or noun does."""
    found = _FIRST_WORD.match(following)
    if not found or not found[1][0].isupper() or _GERMAN_NOUN.match(found[1]):
        return False
    is_label = len(found[1]) == 1 and language == "de"
    return not is_label and found[1].lower() in built_in_stop_words(language)
