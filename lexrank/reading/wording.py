"""What a piece of text says about itself: a stop, a bullet, a label, the look of a sentence."""

import re

from lexrank.reading.blocks import Role
from lexrank.reading.hyphens import UNSPACED

#: Stands in a sentence for the displayed equation that was set aside.
OMISSION = "[…]"
BULLET = re.compile(r"[•◦▪▫‣⁃●○■□◆◇♦❖▶►▸➢➤✓✔❑·∙\ue000-\uf8ff]\s*|[*∗]\s+")
ITEM = re.compile(r"(?:[-–—o]|\(?(?:\d{1,2}|[a-z]|[ivx]{1,4})[.)]|\[\d{1,3}\]) ")
SECTION_NUMBER = re.compile(
    r"(?:Appendix )?((?:\d{1,2}|[A-Z](?=[.\d ]))(?:\.\d{1,2}){0,4}|[IVX]{1,5})"
    r"(?:[.):]? |(?<=\d)\.)(?=[^\Wa-z\d])"
)
#: Colours, cursor movements and links in a terminal's output.
TERMINAL_CODES = re.compile(
    r"\x1b(?:\[[0-?]{0,40}[ -/]?[@-~]|\][^\x07\x1b]{0,2000}(?:\x07|\x1b\\)|\([A-Z])"
)
INITIALS = re.compile(r"\b[A-Z]\.|\b[A-Z]{1,2}[,:]|\bet al\b")
AFFILIATION = re.compile(r"@|Universit|Institut|Department|Laborator|College|School of")
#: The line that a site puts over an advert.
ADVERT_LABEL = re.compile(
    r"\W{0,3}(?:advert(?:isement)?|sponsored|(?:story|article) continues below[\w ]{0,20})\W{0,3}",
    re.IGNORECASE,
)
#: Articles, prepositions and conjunctions, after which a sentence must go on.
# fmt: off
NEVER_LAST = {
    "a", "an", "the", "of", "to", "and", "or", "by", "at", "from", "with", "for", "in", "on",
    "der", "des", "und", "von", "vom", "de", "du", "la", "le", "les", "et", "el", "del", "di",
}
# fmt: on

_STOP = re.compile(r"""[.!?…。！？؟।]["'”’»)\]」]{0,3} ?(?:\[[\d,;–\- *∗†‡]{1,40}\])?\Z""")
_ABBREVIATION = re.compile(r"\b(?:et al|e\.g|i\.e|cf|vs|Figs?|Eqs?|Sec|Dr|Mrs?|Prof)\.\Z")
#: A line break in Chinese or Japanese stands for no space.
_BREAK_IN_CJK = re.compile(f"(?<=[{UNSPACED}])\n(?=[{UNSPACED}])")
_ASCII_WORD = re.compile("[A-Za-z]{2,}")  # the same as _WORD on ASCII, and faster
_INDIC = "\u0900-\u0eff"  # whose vowel signs are not letters to Unicode
_WORD = re.compile(rf"[{UNSPACED}]{{1,2}}|(?:[^\W\d_]|[{_INDIC}]){{2,}}")

_FLOAT = (
    r"(?i:(?:supplementary |extended data )?(?:fig(?:ure|ura)?|tab(?:le|leau|elle|la|ela)?|abb"
    r"|abbildung|algorithm|listing|scheme|chart|exhibit|plate|box|рис(?:унок)?|таблица)\.?"
    r"|图|圖|図|表|그림|표)"
)
_FLOAT_NUMBER = r"\s?(?:[A-Z]?\.?\d{1,3}(?:[.\-]\d{1,3})?[a-z]?|[IVX]{1,5})"
#: "Figure 2: Wells" and "Fig. 2 Wells", but not "Figure 2 shows" or "Table 2.1 lists".
_CAPTION = re.compile(
    rf"[\[<]?(?![a-z]){_FLOAT}{_FLOAT_NUMBER}(?: ?[:|—–\]>](?!\d)|\.(?!\d)| - |$|\s(?=[A-ZÀ-ÞА-Я])"
    rf"| (?=[{UNSPACED}가-힣][^。.]{{0,40}}$))"
    r"|\[(?i:image|illustration|picture|figure)\b[^]]*\]$"  # in the place of a picture
)
#: A row of dots that leads to a page's number, or a longer one that leads to anything.
_LEADER = re.compile(r"(?:(?:[.·_] ?){4}|… ?…)\s*(?:\d{1,4}|[ivx]{1,5})$|(?:\. ){7}[^.!?]*$")
#: How a line about the publication starts, wherever it stands.
_IMPRINT = re.compile(
    r"(?i:key ?words?(?: and phrases)?|index terms|mots[- ]cl[ée]s|palabras clave|schlüsselwörter"
    r"|关键词|ccs concepts|general terms|(?:jel|msc|pacs|ams)(?: \w+){0,2}|citation|e-?mails?"
    r"(?: address(?:es)?)?|correspondence(?: to)?|copyright"
    r"|acm reference format|trial registration|doi) ?[:：—–]"
    r"|Key ?[Ww]ords\.? (?!are|were|and|in|that|can|such|like)|KEY ?WORDS"
    r"|(?:How to|To|Please) cite(?: this| the \w+ as|:)|Cite (?:as|this)"
    r"|©|Copyright (?:©|c\b|\(c\)|\d{4})|Permission to make digital"
    r"|\(?(?:Manuscript received|Received|Accepted|Published(?: online)?|Submitted|Dated):? "
    r"(?:\d\d? \w+,? \d{4}|\w+ \d\d?, \d{4})(?!,? [a-z]{1,4} )|Corresponding author|arXiv:\d"
    r"|This (?:is an [Oo]pen.[Aa]ccess article|(?:article|work) is (?:licensed|distributed) under)"
    r"|I(?:,[^,]{1,60},)? (?:hereby )?(?:declare|certify|confirm) that .{0,80}"
    r"(?:thesis|dissertation)"
    r"|(?i:(?:submitted )?in partial fulfill?ment of the)"
    r"|(?:A |This )?(?i:thesis|dissertation) (?:is )?(?i:submitted|presented) (?:to|in|for)\b"
)
#: A longer paragraph only happens to start as an imprint does.
_LONGEST_IMPRINT = 900


def role_by_label(text: str) -> Role | None:
    """The role that a paragraph's first or last words give away."""
    end = text[-80:]
    if (end.count(".") > 3 or "…" in end or "·" in end or "__" in end) and _LEADER.search(end):
        return "contents"
    if _CAPTION.match(text):
        return "caption"
    return "front matter" if len(text) < _LONGEST_IMPRINT and _IMPRINT.match(text) else None


def one_line(text: str) -> str:
    return " ".join(_BREAK_IN_CJK.sub("", text).split())


def ends_sentence(text: str) -> bool:
    return bool(_STOP.search(text[-50:])) and not _ABBREVIATION.search(text[-8:])


def is_sentence(text: str, at_least: int = 4) -> bool:
    """Whether it is running text of so many words, with a stop at its end."""
    return ends_sentence(text) and is_wordy(text, at_least)


def says_something(text: str) -> bool:
    """Whether it is prose, unlike the names and addresses on a title page."""
    if BULLET.match(text) or is_wordy(text, 30):
        return len(AFFILIATION.findall(text)) < 2
    return is_sentence(text, 2) and not AFFILIATION.search(text)


def is_wordy(text: str, at_least: int = 6) -> bool:
    """Whether it reads as running text: mostly words, and not mostly names."""
    words = _words(text[:400])
    return (
        len(words) >= at_least
        and sum(map(len, words)) > 0.5 * len(text[:400])
        and sum(not word[0].isupper() for word in words) > 0.45 * len(words)
    )


def word_count(text: str) -> int:
    return len(_words(text))


def _words(text: str) -> list[str]:
    return (_ASCII_WORD if text.isascii() else _WORD).findall(text)
