"""A saved page as the text that copying all of it would give. Style sheets are not applied."""

import re
from collections.abc import Iterator

import lxml.html

_UNSEEN = {"script", "style", "noscript", "svg", "head", "template", "iframe", "textarea"}
_BLOCK = re.compile(
    r"div|li|[uod]l|d[dt]|h\d|section|article|header|footer|nav|aside|main|tr|table|form|fieldset"
    r"|option|figure|figcaption|blockquote|pre|address|br"
)


def copied_text(page: bytes) -> str:
    """A block takes a line, and a paragraph has blank lines around it."""
    root = lxml.html.fromstring(page, parser=lxml.html.HTMLParser(encoding="utf-8"))
    text = "".join(_pieces(root))
    return re.sub(r" *[\n\f]\s*", lambda gap: "\n\n" if "\f" in gap[0] else "\n", text).strip()


def _pieces(element: lxml.html.HtmlElement) -> Iterator[str]:
    tag = element.tag
    hidden = "hidden" in element.attrib or re.search("display: ?none", element.get("style") or "")
    if not isinstance(tag, str) or tag in _UNSEEN or hidden:
        return
    gap = "\f" if tag == "p" else "\n" if _BLOCK.fullmatch(tag) else ""
    yield "\t" if tag in ("td", "th") else gap
    yield re.sub(r"\s+", " ", element.text or "")
    for child in element:
        yield from _pieces(child)
        yield re.sub(r"\s+", " ", child.tail or "")
    yield gap
