"""What a piece of text says about itself: a stop, a bullet, a label, the look of a sentence."""

import re

from lexrank.reading.hyphens import UNSPACED

_STOP = re.compile(r"""[.!?。！？؟।]["'”’»)\]」]{0,3} ?(?:\[[\d,;–\- *∗†‡]{1,40}\])?$""")
_ABBREVIATION = re.compile(r"\b(?:et al|e\.g|i\.e|cf|vs|Figs?|Eqs?|Sec|Dr|Mrs?|Prof)\.$")
BULLET = re.compile(r"[•◦▪▫‣⁃●○■□◆◇♦❖▶►▸➢➤✓✔❑·∙\ue000-\uf8ff] ?|[*∗] ")
ITEM = re.compile(r"(?:[-–—o]|\(?(?:\d{1,2}|[a-z]|[ivx]{1,4})[.)]|\[\d{1,3}\]) ")
SECTION_NUMBER = re.compile(
    r"(?:Appendix )?((?:\d{1,2}|[A-Z](?=[.\d ]))(?:\.\d{1,2}){0,4}|[IVX]{1,5})"
    r"(?:[.):]? |(?<=\d)\.)(?=[^\Wa-z\d])"
)
_FLOAT = (
    r"(?i:(?:supplementary |extended data )?(?:fig(?:ure|ura)?|tab(?:le|leau|elle|la|ela)?|abb"
    r"|abbildung|algorithm|listing|scheme|chart|exhibit|plate|box|рис(?:унок)?|таблица)\.?"
    r"|图|圖|図|表|그림|표)"
)
_FLOAT_NUMBER = r" ?(?:[A-Z]?\.?\d{1,3}(?:[.\-]\d{1,3})?[a-z]?|[IVX]{1,5})"
#: "Figure 2: Wells" and "Fig. 2 Wells", but not "Figure 2 shows" or "Table 2.1 lists".
CAPTION = re.compile(
    rf"[\[<]?(?![a-z]){_FLOAT}{_FLOAT_NUMBER}(?: ?[:|—–\]>]|\.(?!\d)| - |$| (?=[A-ZÀ-ÞА-Я])"
    rf"| (?=[{UNSPACED}가-힣][^。.]{{0,40}}$))"
)
LEADER = re.compile(r"(?:[.·…_] ?){4}\s?(?:\d{1,4}|[ivx]{1,5})$")
EQUATION_NUMBER = re.compile(r"\((?:[A-Z]\.?)?\d{1,3}(?:\.\d{1,3})?[a-z]?\)$")
FOOTNOTE_MARK = re.compile(r"\[?(\d{1,3}(?!\d)|[*∗†‡§¶⋆]{1,3})[\]).]?")
YEAR_OR_LINK = re.compile(r"\b(?:1[6-9]|20)\d\d[a-z]?\b|https?:|doi|www\.")
INITIALS = re.compile(r"\b[A-Z]\.|\b[A-Z]{1,2}[,:]|\bet al\b")
_ASCII_WORD = re.compile("[A-Za-z]{2,}")  # the same as _WORD on ASCII, and faster
_INDIC = "\u0900-\u0eff"  # whose vowel signs are not letters to Unicode
_WORD = re.compile(rf"[{UNSPACED}]{{1,2}}|(?:[^\W\d_]|[{_INDIC}]){{2,}}")


def is_stopped(text: str) -> bool:
    """Whether it ends as a sentence does."""
    return bool(_STOP.search(text[-50:])) and not _ABBREVIATION.search(text[-8:])


def word_count(text: str) -> int:
    return len(_words(text))


def _words(text: str) -> list[str]:
    return (_ASCII_WORD if text.isascii() else _WORD).findall(text)


def is_wordy(text: str, at_least: int = 6) -> bool:
    """Whether it reads as running text: mostly words, and not mostly names."""
    words = _words(text[:400])
    return (
        len(words) >= at_least
        and sum(map(len, words)) > 0.5 * len(text[:400])
        and sum(not word[0].isupper() for word in words) > 0.45 * len(words)
    )


def bare_title(text: str) -> str:
    """A heading without its number, case or closing punctuation."""
    number = SECTION_NUMBER.match(text)
    return text[number.end() if number else 0 :].strip(" .:—–-").lower().replace("’", "'")


def _any_of(names: str) -> re.Pattern[str]:
    return re.compile(f"(?:{names})", re.IGNORECASE)


ABSTRACT = _any_of(
    "a ?b ?s ?t ?r ?a ?c ?t|résumé|resumen|resumo|zusammenfassung|аннотация|摘 ?要|초록"
)
REFERENCES = _any_of(
    "references?(?: and notes| cited| list)?|bibliograph(?:y|ie)|(?:works|literature) cited"
    "|références(?: bibliographiques)?|literatur(?:verzeichnis)?|refer[eê]ncias|bibliograf[ií]a"
    "|(?:список )?литератур[аы]|参考文献|참고 ?문헌|المراجع"
)
CONTENTS = _any_of(
    "(?:table of )?contents|list of (?:figures|tables)|table des matières|sommaire"
    "|inhalt(?:sverzeichnis)?|[ií]ndice|содержание|目 ?录|目次|목차"
)
#: Sections that are about a paper's authors and publication, not about its subject.
DECLARATION = _any_of(
    "(?:declaration of )?(?:competing|conflicts? of) interests?(?: statement)?|abbreviations"
    "|(?:credit )?author(?:ship|s'|'s|s)? (?:contributions?|details|information)(?: statement)?"
    "|additional files?|publisher's note|affiliations?|key ?words|ccs concepts|index terms"
    "|acm reference format|article (?:info|history)|a r t i c l e i n f o|orcid(?: ids?)?"
)
#: How a line about the publication starts, wherever it stands.
IMPRINT = re.compile(
    r"(?i:key ?words?(?: and phrases)?|index terms|mots[- ]cl[ée]s|palabras clave|schlüsselwörter"
    r"|关键词|ccs concepts|general terms|(?:jel|msc|pacs|ams)(?: \w+){0,2}|citation|e-?mails?"
    r"(?: address(?:es)?)?|correspondence(?: to)?|copyright"
    r"|acm reference format|trial registration|doi) ?[:：—–]"
    r"|Key ?[Ww]ords\.? (?!are|were|and|in|that)|KEY ?WORDS|(?:How t|T)o cite\b|Cite as"
    r"|(?:Please c|C)ite th(?:is|e) \w+ as|Cite this|©|Copyright (?:©|c|\(c\)|\d{4})"
    r"|Permission to make digital"
    r"|\(?(?:Manuscript received|Received|Accepted|Published(?: online)?|Submitted|Dated):? "
    r"(?:\d\d? \w+,? \d{4}|\w+ \d\d?, \d{4})|Corresponding author|arXiv:\d"
    r"|This (?:is an [Oo]pen.[Aa]ccess article|(?:article|work) is (?:licensed|distributed) under)"
)
#: Labels that mean the same only in small type.
SMALL_PRINT = _any_of(
    "(?:(?:academic |handling )?editor|edited by|reviewed by|funding|competing interests"
    "|data availability(?: statement)?|abbreviations|specialty section"
    "|authors?'?’?s? address(?:es)?):"
)
