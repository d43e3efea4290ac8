"""Which paragraphs are not prose: by their style, by the field they are in, or by their words."""

import re
from dataclasses import replace

from lexrank.reading import markup
from lexrank.reading.blocks import Block, Role
from lexrank.reading.markup.paragraphs import (
    ends_sentence,
    joined_around_equations,
    with_apparatus_aside,
)
from lexrank.reading.office.paragraphs import UNSTYLED

#: The built-in styles, whose stored names are English in every edition of Word and LibreOffice.
_STYLE_NAMES: dict[Role, str] = {
    "front matter": r"subtitle|authors?|date|affiliations?|key ?words",
    "contents": r"(?:toc|contents|index) ?(?:\d+|heading)|table of (?:figures|authorities)"
    r"|(?:figure|table|illustration) index .*",
    "caption": r"(?:.* )?caption|illustration|drawing",
    "footnote": r"(?:foot|end)note(?: text)?",
    "references": r"(?:endnote ?)?bibliography(?: \d+)?|references?(?: item| list)?",
    "code": r"source ?code|code(?: block)?|html preformatted|macro(?: text)?",
    "equation": r"(?:mt)?(?:display ?)?equation|formula",
    "page furniture": r"header|footer",
}
_FIELDS: dict[Role, re.Pattern[str]] = {
    "contents": re.compile(r"\s*(?:TOC|TOA|INDEX)\b"),
    "references": re.compile(r"\s*(?:BIBLIOGRAPHY|ADDIN .*(?:_BIBL|\.REFLIST|Bibliography))"),
}
#: What gives a paragraph away, whatever its style.
_OPENINGS: dict[Role, re.Pattern[str]] = {
    "caption": re.compile(
        r"(?:Fig(?:ure|ura|\.)|Tab(?:le|elle|leau|la|\.)|Abb(?:ildung|\.)|Рис(?:унок|\.)|Таблица)"
        r"\s?[A-Z]?\d+(?:[.-]\d+)*+(?:\s?[.:|]\s|\s[–—-]\s|$)"
    ),
    "front matter": re.compile(r"(?:Key ?words|Index Terms)\s?[:—–]", re.IGNORECASE),
}
_PAGE_AFTER_LEADER = re.compile(r"(?:\.{4}|…{2}|(?:\. ){4})\s*\d{1,4}\Z")
_BARE_HEADING = re.compile(
    r"(?:[\d.]{1,9}\s)?(?:abstract|introduction|conclusions?|references|bibliography|works cited"
    r"|literaturverzeichnis|(?:table of )?contents|acknowledge?ments?):?",
    re.IGNORECASE,
)
_APPENDIX = re.compile(r"(?:appendix|appendices|annexe?|anhang)\b.{0,80}", re.IGNORECASE)
_TYPED_BULLET = re.compile(r"\A[•◦▪●■\uf0a7\uf0b7]\s*")


def role_of_style(name: str) -> tuple[Role, int] | None:
    """The role and the heading level that a style's name stands for, if it is a known one."""
    name = name[:80].strip().lower()
    if heading := re.fullmatch(r"title|heading ?(\d)?0?", name):
        return "heading", int(heading[1] or 1)
    return next(((r, 0) for r, names in _STYLE_NAMES.items() if re.fullmatch(names, name)), None)


def role_of_field(instruction: str) -> Role | None:
    """The role of what a Word field generates: a table of contents, or a reference list."""
    return next((role for role, start in _FIELDS.items() if start.match(instruction[:200])), None)


def finished(blocks: list[Block]) -> list[Block]:
    """The steps that need the whole document, for Word, ODT and RTF alike."""
    blocks = markup.transcript_blocks([_by_its_words(block) for block in blocks])
    styled = [block.level for block in blocks if block.level < UNSTYLED]
    below_styled = max(styled, default=0) + 1
    blocks = [replace(b, level=below_styled) if b.level == UNSTYLED else b for b in blocks]
    return joined_around_figures(joined_around_equations(with_apparatus_aside(blocks)))


def joined_around_figures(blocks: list[Block]) -> list[Block]:
    """Keep a sentence whole that a figure or a table interrupts."""
    result: list[Block] = []
    pieces: dict[int, list[str]] = {}
    last = None
    for block in blocks:
        unfinished = last is not None and pieces[last][-1].rstrip(",")[-1:].isalnum()
        interrupted = unfinished and result[-1].role in ("caption", "table")
        if last is not None and interrupted and block.role == "prose" and block.text[0].islower():
            pieces[last].append(block.text)
            continue
        if block.role == "prose":
            last, pieces[len(result)] = len(result), [block.text]
        elif block.role == "heading":
            last = None
        result.append(block)
    return [Block(" ".join(pieces[i])) if i in pieces else b for i, b in enumerate(result)]


def _by_its_words(block: Block) -> Block:
    text = _TYPED_BULLET.sub("", block.text).replace("\t", " ") or block.text
    if block.role == "prose" or block.level == UNSTYLED:
        for role, opening in _OPENINGS.items():
            if opening.match(text[:40]):
                return Block(text, role)
        if _PAGE_AFTER_LEADER.search(text[-16:]):
            return Block(text, "contents")
        if _APPENDIX.fullmatch(text) and not ends_sentence(text):
            return Block(text, "heading", 1)  # it ends a reference list of any level
        if _BARE_HEADING.fullmatch(text):
            return Block(text, "heading", UNSTYLED)
    return block if text == block.text else replace(block, text=text)
