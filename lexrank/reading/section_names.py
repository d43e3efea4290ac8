"""The names that sections commonly have."""

import re
from typing import Literal, cast

Kind = Literal[
    "abstract", "section", "appendix", "contents", "references", "notes", "statement", "details"
]

_NAMES: dict[Kind, str] = {
    "abstract": "a ?b ?s ?t ?r ?a ?c ?t|résumé|resumen|resumo|zusammenfassung|аннотация"
    "|摘 ?要|초록",
    "section": "(?:executive )?summary|preface|foreword|prologue|introduction|background"
    "|(?:related|previous|future) work|literature review|method(?:s|ology)?|materials and methods"
    "|experiments|experimental setup|evaluation|results(?: and discussion)?|findings|discussion"
    "|limitations|conclusions?(?: and future work)?|recommendations|epilogue|supplementary material"
    "|einleitung|methoden|ergebnisse|diskussion|fazit|méthodes|résultats|introducción|métodos"
    "|resultados|discusión|conclusiones|introdução|conclusão|introduzione|risultati|conclusioni"
    "|введение|методы|результаты|заключение|引言|方法|结果|结论|はじめに|結果|考察|結論|서론|결론",
    "appendix": r"(?:appendix|appendices|annexe?|anhang)(?: \w{1,3})?(?:(?:[.:]| [–—-]) .*)?",
    "contents": "(?:table of )?contents|list of (?:figures|tables|illustrations)|sommaire"
    "|table des (?:matières|figures)|inhalt|(?:inhalts|abbildungs|tabellen)verzeichnis|[ií]ndice"
    "|sumário|inhoud|spis treści|содержание|оглавление|зміст|目 ?录|目次|목차",
    "references": "(?:normative |informative |list of )?references(?: and notes| cited)?"
    "|reference(?: list)?|(?:select(?:ed)? )?bibliograph(?:y|ie)|(?:works|literature) cited"
    "|further reading|external links|see also|literatur(?:verzeichnis)?|quellenverzeichnis"
    "|einzelnachweise|weblinks|références(?: bibliographiques)?|refer[eê]ncias(?: bibliográficas)?"
    "|bibliograf[ií]a|kaynakça|(?:список )?л[иі]тератур[аыи]|参考文献|참고 ?문헌|المراجع",
    "notes": "footnotes|endnotes",
    # What the authors say about themselves, in sentences.
    "statement": "acknowledge?ments?|dedication|(?:author's |statutory )?declarations?"
    "|(?:declaration|statement|certificate) of (?:original(?:ity| authorship)|authorship)|funding"
    "|(?:declaration of )?(?:competing|conflicts? of) interests?(?: statement)?|publisher's note"
    "|(?:credit )?author(?:ship|s'|'s|s)? (?:contributions?|details|information)(?: statement)?"
    "|danksagung|widmung|(?:eidesstattliche |selbst(?:st)?ändigkeits|eigenständigkeits)?erklärung"
    "|remerciements|dédicace|agradecim(?:ie|e)ntos|dedicat[oó]ria|ringraziamenti|dankwoord"
    "|podziękowania|благодарности|致 ?谢|謝辞|감사의 글",
    # Lists about the publication, after which the text may go on without a heading.
    "details": "(?:list of )?(?:abbreviations|acronyms)(?: and (?:abbreviations|acronyms|symbols))?"
    "|list of symbols(?: and abbreviations)?|nomenclature|abkürzungsverzeichnis|(?:lista de )?"
    "abreviaturas|(?:liste des )?abréviations|список сокращений|additional files?|affiliations?"
    "|key ?words|ccs concepts|index terms|acm reference format|article (?:info|history)"
    "|a r t i c l e i n f o|orcid(?: ids?)?",
}
_NAME = re.compile("|".join(f"(?P<{kind}>{names})" for kind, names in _NAMES.items()))
_NUMBER = re.compile(r"(?:[\d.]{1,9}|[IVX]+\.?|[A-H]\.?)\s+|\d{1,2}\.")
_LONGEST_NAME, _MOST_WORDS = 80, 11

_ORDINAL = r"\d{1,3}|[IVXLC]+|[A-H]|(?i:one|two|three|four|five|six|seven|eight|nine|ten)"
#: "Chapter 3", "PART TWO", "Appendix A".
DIVISION = re.compile(
    r"\s*(?:(?i:chapter|part|book|section|appendix|kapitel|chapitre|capítulo|capitolo|глава)"
    rf" (?:{_ORDINAL})\b\.?|第[\d一二三四五六七八九十百]+[章节節])"
)
#: How an abstract opens when its heading is on the same line.
ABSTRACT = re.compile(_NAMES["abstract"], re.IGNORECASE)


def kind_of(title: str) -> Kind | None:
    """What kind of section has this title, whatever its number, case and punctuation."""
    if len(title) > _LONGEST_NAME or title.count(" ") > _MOST_WORDS:
        return None
    title = title.strip(" \t\n#*=_:：.—–-")
    number = _NUMBER.match(title)
    name = title[number.end() if number else 0 :].lower().replace("’", "'")
    found = _NAME.fullmatch(name) or _NAME.fullmatch(title.lower())
    return cast(Kind, found.lastgroup) if found else None
