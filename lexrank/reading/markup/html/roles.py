"""What an element's tag and names say about the text inside it."""

import re
from functools import lru_cache

from lxml.html import HtmlElement

from lexrank.reading.blocks import Role
from lexrank.reading.markup.html.styles import HIDING
from lexrank.reading.markup.html.tree import ROLE

_OF_TAG: dict[str, Role] = {
    "title": "front matter",
    "figcaption": "caption",
    "caption": "caption",
    **dict.fromkeys(("template", "dialog", "noscript", "del"), "hidden text"),
    **dict.fromkeys(("nav", "footer", "button", "select", "textarea", "label"), "page furniture"),
    **dict.fromkeys(("object", "video", "audio"), "page furniture"),
}
#: ARIA roles, with or without "doc-", and the values of epub:type.
_OF_PURPOSE: dict[str, Role] = {
    **dict.fromkeys(("footnote", "footnotes", "endnote", "endnotes", "rearnote"), "footnote"),
    **dict.fromkeys(("bibliography", "biblioentry"), "references"),
    **dict.fromkeys(("toc", "landmarks", "page-list", "index"), "contents"),
    **dict.fromkeys(("titlepage", "halftitlepage", "colophon", "imprint"), "front matter"),
    **dict.fromkeys(("tooltip", "dialog", "alertdialog"), "hidden text"),
    **dict.fromkeys(("navigation", "banner", "contentinfo", "search"), "page furniture"),
    **dict.fromkeys(("complementary", "pagebreak"), "page furniture"),
    "copyright-page": "licence",
    "equation": "equation",
    "code": "code",
    "caption": "caption",
}


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(f"(?<![a-z])(?:{pattern})(?![a-z])")


#: Words in a class or id that mean the same in any document.
_OF_NAME: dict[Role, re.Pattern[str]] = {
    "hidden text": _words(
        "sr-only|screen-reader-text|visually-?hidden|hover-?card|popover-(?:body|content)"
        "|tooltip-?(?:text|content|body)|rollover-[a-z]+-block"
    ),
    "references": _words("references|reflist|refbegin|bibliography|ref-list|csl-entry"),
    "footnote": _words("footnotes?|endnotes?|sidenote|marginnote|ltx-note"),
    "contents": re.compile("(?:^| )(?:toc|table-of-contents)(?: |$)"),
    "caption": _words("captions?|thumbcaption|gallerytext|(?:photo|image|img)-?credits?"),
    "table": _words("infobox"),
    "licence": _words("pg-(?:header|footer|boilerplate)"),
    "quoted reply": _words("gmail-quote|yahoo-quoted|moz-cite-prefix"),
    "page furniture": _words(
        "mw-editsection|mw-jump-link|headerlink|pagenum|hatnote|navbox|(?:gmail|moz)-signature"
    ),
}
#: Words that mean something only on a web page. In a book, "comment" may be the text itself.
_OF_NAME_ON_A_PAGE: dict[Role, re.Pattern[str]] = {
    "front matter": _words(
        "by-?line|dateline|timestamp|authors?|(?:post|entry|article)-(?:meta|date|info)|published"
    ),
    "page furniture": _words(
        "nav|navbar|navigation|menu|sidebar|footer|breadcrumbs?|cookies?|consent|gdpr|comments?"
        "|share|sharing|sharedaddy|related|relatedposts|newsletter|subscribe|signup|promo|advert"
        "|advertisement|ads?|sponsored|pagination|tags|noprint|ambox|catlinks|printfooter"
        "|dablink|sistersitebox|modal|popup"
    ),
}
#: A class such as "tag-cookies" or "has-sidebar" describes the element; it does not name it.
_DESCRIPTION = re.compile(r"(?<!\S)(?:tag|category|topic|has|with|no|is|not)-\S*")
_WORD_BOUNDARY = re.compile(r"(?<=[a-z])(?=[A-Z])|_+")
_CITATION_MARK = re.compile(r"[\[(]?(?:[\d,– -]{1,12}|[a-z*†‡]|note \d+)[\])]?")
_LONGEST_CELL, _LONGEST_HEADED_CELL = 300, 2_000
# fmt: off
#: Their id is often made from their words, as in <section id="related-work">.
_TITLED = {"h1", "h2", "h3", "h4", "h5", "h6", "section", "span", "a"}
# fmt: on


def role_of(element: HtmlElement, on_a_page: bool) -> Role | None:
    tag = element.tag
    if tag in ("html", "body"):
        return None
    if element.attrib and (role := _of_attributes(element, on_a_page)):
        return role
    if tag == "table":
        return "table" if _holds_data(element) else None
    if tag == "figure" and next(element.iter("blockquote", "table", "pre"), None) is None:
        return "caption"
    if on_a_page and tag in ("aside", "form"):
        return "page furniture"
    return _OF_TAG.get(tag)


def _of_attributes(element: HtmlElement, on_a_page: bool) -> Role | None:
    get = element.get
    if get("hidden") not in (None, "until-found") or HIDING.search(get("style", "")):
        return "hidden text"
    if element.tag == "blockquote" and get("type") == "cite":
        return "quoted reply"
    for purpose in f"{get(ROLE, '')} {get('role', '')} {get('epub:type', '')}".split():
        if role := _OF_PURPOSE.get(purpose.removeprefix("doc-")):
            return role
    names = get("class", "")
    if element.tag not in _TITLED and "section" not in names:
        names += f" {get('id', '')}"
    return _of_names(names[:300], on_a_page)


@lru_cache(maxsize=4096)
def _of_names(names: str, on_a_page: bool) -> Role | None:
    names = _DESCRIPTION.sub("", _WORD_BOUNDARY.sub("-", names).lower())
    patterns = [*_OF_NAME.items(), *(_OF_NAME_ON_A_PAGE.items() if on_a_page else ())]
    return next((role for role, pattern in patterns if pattern.search(names)), None)


def _holds_data(table: HtmlElement) -> bool:
    """A table of data, as against one that lays out a page or an e-mail."""
    if (
        table.get("role") == "presentation"
        or next(table.iterdescendants("table"), None) is not None
    ):
        return False
    longest = max((len(cell.text_content().strip()) for cell in table.iter("td")), default=0)
    if next(table.iter("th", "caption"), None) is not None:
        return longest < _LONGEST_HEADED_CELL
    return longest < _LONGEST_CELL and sum(len(row) > 1 for row in table.iter("tr")) > 1


def is_comment(element: HtmlElement) -> bool:
    return "comment" in f"{element.get('class')} {element.get('id')}".lower()


def is_citation_mark(element: HtmlElement) -> bool:
    """A raised link to a note, as in "dry.[3]". It is markup, like the note's own number."""
    if element.tag not in ("sup", "a"):
        return False
    names = " ".join(element.get(name, "") for name in ("class", "role", "epub:type"))
    if re.search("noteref|footnote-(?:ref|back)|backlink", names):
        return True
    if element.tag == "sup" and re.search("reference|Inline-Template", names):
        return True
    link, raised = next(element.iter("a"), None), next(element.iter("sup"), None)
    if link is None or raised is None or "#" not in link.get("href", "") or len(element) > 9:
        return False
    return bool(_CITATION_MARK.fullmatch(element.text_content().strip()))
