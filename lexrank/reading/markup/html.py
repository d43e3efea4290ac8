"""HTML, Markdown and DUC/TREC SGML as prose: one paragraph a block, blank lines between."""

import re

import lxml.etree
import lxml.html

from lexrank.errors import InputError

# fmt: off
_NOT_PROSE = frozenset({
    "head", "script", "style", "noscript", "template", "nav", "aside", "footer", "pre", "svg",
    "math", "iframe", "object", "button", "select", "textarea", "dialog", "rt", "rp",
})
_BLOCKS = frozenset({
    "p", "div", "section", "article", "main", "header", "blockquote", "li", "ul", "ol", "dl",
    "dt", "dd", "h1", "h2", "h3", "h4", "h5", "h6", "table", "tr", "caption", "figure",
    "figcaption", "address", "details", "summary", "hr", "form", "center",
})
# fmt: on
_NOT_PROSE_ROLES = frozenset({"navigation", "banner", "contentinfo", "search", "complementary"})
_NOT_PROSE_NAMES = re.compile(
    r"(?:site-|main-|top-)?(?:nav|navbar|navigation|menu|sidebar|footer|breadcrumbs?|toc)"
    r"|cookie-(?:banner|notice|consent)|mw-editsection|reference"
)
_HIDDEN_STYLE = re.compile(r"display\s*:\s*none")
_CHARSET = re.compile(rb"""(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_PARAGRAPH, _LINE = "\u2029", "\u2028"


def declared_encoding(data: bytes) -> str | None:
    found = _CHARSET.search(data[:2048])
    return found[1].decode() if found else None


def html_prose(markup: str) -> str:
    """The running text of a page, without its navigation, scripts and code blocks."""
    parser = lxml.html.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    try:
        root = lxml.html.document_fromstring(markup.encode(errors="ignore"), parser)
    except lxml.etree.ParserError:
        return ""
    if any(error.level_name == "FATAL" for error in parser.error_log):
        raise InputError("its markup is nested too deeply, or too large, to be read whole.")
    main = root.xpath("//main | //*[@role='main']")
    return (_prose(main[0]) if len(main) == 1 else "") or _prose(root)


def _prose(root: lxml.html.HtmlElement) -> str:
    pieces = []
    walk = lxml.etree.iterwalk(root, events=("start", "end"))
    for event, element in walk:
        edge = _PARAGRAPH if element.tag in _BLOCKS else " " if element.tag in ("td", "th") else ""
        if event == "end":
            tail = element.tail if element is not root else None
            pieces += [_LINE if element.tag == "br" else edge, tail or ""]
        elif element is not root and _is_furniture(element):
            walk.skip_subtree()
        else:
            pieces += [edge, element.text or ""]
    paragraphs = (
        "\n".join(" ".join(line.split()) for line in block.split(_LINE)).strip()
        for block in "".join(pieces).split(_PARAGRAPH)
    )
    return "\n\n".join(filter(None, paragraphs))


def _is_furniture(element: lxml.html.HtmlElement) -> bool:
    if element.tag == "body":
        return False
    if element.tag == "header":  # a site's masthead, unless it heads an article
        return element.getparent().tag == "body" and bool(element.xpath(".//nav | .//a"))
    names = f"{element.get('id', '')} {element.get('class', '')}".lower().split()
    return (
        element.tag in _NOT_PROSE
        or element.get("role") in _NOT_PROSE_ROLES
        or element.get("hidden") is not None
        or bool(_HIDDEN_STYLE.search(element.get("style", "")))
        or (not element.tag.startswith("h") and any(map(_NOT_PROSE_NAMES.fullmatch, names)))
    )
