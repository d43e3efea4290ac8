"""The roles that a word processor's styles and fields stand for."""

import re

from lexrank.reading.blocks import Role

#: The level in the style of a document's title, which stands above Heading 1.
TITLE = 0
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


def role_of_style(name: str) -> tuple[Role, int] | None:
    """The role and the heading level that a style's name stands for, if it is a known one."""
    name = name[:80].strip().lower()
    if name == "title":
        return "heading", TITLE
    if heading := re.fullmatch(r"heading ?(\d)?0?", name):
        return "heading", int(heading[1] or 1)
    return next(((r, 0) for r, names in _STYLE_NAMES.items() if re.fullmatch(names, name)), None)


def role_of_field(instruction: str) -> Role | None:
    """The role of what a Word field generates: a table of contents, or a reference list."""
    return next((role for role, start in _FIELDS.items() if start.match(instruction[:200])), None)
