"""The names that sections commonly have, in lower case."""

import re

# fmt: off
CONTENTS = {
    "contents", "table of contents", "inhalt", "inhaltsverzeichnis", "sommaire",
    "table des matières", "índice", "indice", "sumário", "inhoud", "содержание", "оглавление",
    "目录", "目次", "목차",
}
REFERENCES = {
    "references", "reference list", "bibliography", "works cited", "literature cited",
    "references and notes", "literatur", "literaturverzeichnis", "références", "bibliographie",
    "referencias", "bibliografía", "referências", "bibliografia", "kaynakça", "литература",
    "список литературы", "参考文献", "참고문헌", "المراجع",
}
SECTIONS = {
    "abstract", "summary", "executive summary", "preface", "foreword", "prologue", "introduction",
    "background", "related work", "previous work", "literature review", "method", "methods",
    "methodology", "materials and methods", "experiments", "experimental setup", "evaluation",
    "results", "findings", "results and discussion", "discussion", "limitations", "conclusion",
    "conclusions", "conclusions and future work", "future work", "recommendations", "epilogue",
    "acknowledgements", "acknowledgments", "appendix", "appendices", "supplementary material",
    "einleitung", "methoden", "ergebnisse", "diskussion", "fazit", "zusammenfassung", "résumé",
    "méthodes", "résultats", "resumen", "introducción", "métodos", "resultados", "discusión",
    "conclusiones", "introdução", "conclusão", "introduzione", "risultati", "conclusioni",
    "введение", "методы", "результаты", "заключение", "摘要", "引言", "方法", "结果", "结论",
    "はじめに", "結果", "考察", "結論", "서론", "결론",
}
# fmt: on
_ORDINAL = r"\d{1,3}|[IVXLC]+|[A-H]|(?i:one|two|three|four|five|six|seven|eight|nine|ten)"
#: "Chapter 3", "PART TWO", "Appendix A".
DIVISION = re.compile(
    r"\s*(?:(?i:chapter|part|book|section|appendix|kapitel|chapitre|capítulo|capitolo|глава)"
    rf" (?:{_ORDINAL})\b\.?|第[\d一二三四五六七八九十百]+[章节節])"
)
_NUMBER = re.compile(r"[\d.]+ |[IVX]+\. ")
LONGEST_NAME = 40


def name_of(line: str) -> str:
    """A short line as it would be listed above: without its number, marks and capitals."""
    if not line or len(line) > LONGEST_NAME:
        return ""
    line = line.strip(" \t#*=_:.")
    return line[number.end() if (number := _NUMBER.match(line)) else 0 :].strip().lower()


def lines_named(lines: list[str], names: set[str]) -> list[int]:
    short = [at for at, line in enumerate(lines) if line and len(line) <= LONGEST_NAME]
    return [at for at in short if name_of(lines[at]) in names]
