"""Small steps on paragraphs that several formats share."""

import re
from dataclasses import replace

from lexrank.reading.blocks import Block, Role

_SENTENCE_END = re.compile(r"[.!?…。！？؟।][\"'”’»」)\]]{0,3}\Z")
#: A line break in Chinese or Japanese stands for no space.
_BREAK_IN_CJK = re.compile(
    "(?<=[\u3001-\u30ff\u4e00-\u9fff，！？])\n(?=[\u3001-\u30ff\u4e00-\u9fff])"
)
_APPARATUS: dict[Role, str] = {
    "references": "(?:normative |informative )?references|bibliography|works cited|further reading"
    "|external links|see also|literatur(?:verzeichnis)?|einzelnachweise|weblinks|références"
    "|bibliographie|referencias|bibliografía|referências|литература|参考文献",
    "contents": "(?:table of )?contents|inhaltsverzeichnis|sommaire|table des matières",
    "footnote": "footnotes|endnotes",
}
_SECTION_NUMBER = r"(?:[\d.]{1,9} )?"


def one_line(text: str) -> str:
    return " ".join(_BREAK_IN_CJK.sub("", text).split())


def ends_sentence(text: str) -> bool:
    return bool(_SENTENCE_END.search(text[-4:]))


def with_apparatus_aside(blocks: list[Block]) -> list[Block]:
    """Set aside what stands under a heading such as "References" or "Contents"."""
    result = []
    role: Role | None = None
    level = 0
    for block in blocks:
        if block.role == "heading" and (not role or role == "contents" or block.level <= level):
            role, level = _apparatus_named(block.text), block.level
        elif role == "contents" and ends_sentence(block.text) and len(block.text) > 80:
            role = None  # the text has begun, without a heading of its own
        inside = role and block.role in ("prose", "heading")
        result.append(Block(block.text, role) if role and inside else block)
    return result


def _apparatus_named(heading: str) -> Role | None:
    for role, names in _APPARATUS.items():
        if re.fullmatch(f"{_SECTION_NUMBER}(?:{names}):?", heading, re.IGNORECASE):
            return role
    return None


def joined_around_equations(blocks: list[Block]) -> list[Block]:
    """Keep a sentence whole that runs on after a displayed equation; "…" marks the place."""
    result: list[Block] = []
    pieces: dict[int, list[str]] = {}
    unfinished = None
    for block in blocks:
        if block.role != "prose":
            result.append(block)
            unfinished = unfinished if block.role in ("equation", "footnote") else None
            continue
        if unfinished is not None and result[-1].role == "equation" and block.text[0].islower():
            pieces[unfinished].append(block.text)
        else:
            unfinished = len(result)
            pieces[unfinished] = [block.text]
            result.append(block)
        if ends_sentence(block.text):
            unfinished = None
    for index, texts in pieces.items():
        if len(texts) > 1:
            result[index] = replace(result[index], text=" … ".join(texts))
    return result
