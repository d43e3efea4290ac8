"""Markup to a tree that holds only what a reader could see, with its formulas as text."""

import re

import lxml.etree
import lxml.html
from lxml.html import HtmlElement

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.markup import bounds
from lexrank.reading.markup.html.styles import mark_hidden
from lexrank.reading.markup.maths import mathml_formula, tex_formula

#: The attribute in which this package writes an element's role.
ROLE = "data-lexrank-role"
#: The tag that an inline formula is given.
FORMULA = "var"

_NOT_TEXT = (
    "script",
    "style",
    "svg",
    "iframe",
    "noembed",
    "noframes",
    "canvas",
    "rt",
    "rp",
    "link",
)
_LONGEST_ATTRIBUTE = 2_000
_PLAIN_NAME = re.compile("[a-z][a-z-]*")
#: The parser would gather all of a tag's attributes before we could count them.
_CROWDED_TAG = re.compile(
    rb"""<[a-zA-Z][^\s<>]*+(?:\s++[^\s<>=]++(?:=(?:"[^"<]*+"|'[^'<]*+'|[^\s<>]*+))?+){%d}"""
    % (bounds.MAX_ATTRIBUTES_OF_A_TAG + 1)
)
_FORMULA_CLASSES = {"mwe-math-element", "katex", "katex-display", "math", "arithmatex"}
#: MathJax 2 draws each formula beside a script that holds its source.
_DRAWN_FORMULA = re.compile(r"MathJax(?:_\w+)?")
_TEX_DELIMITERS = re.compile(r"\A\s*\\[(\[]|\\[)\]]\Z")
_TEX_IN_TEXT = re.compile(r"\\\(((?:[^\\]|\\[^()]){1,300}+)\\\)")
#: XHTML may write <title/>, which in HTML would swallow the rest of the file.
_SELF_CLOSED = re.compile(r"<(?:title|script|style|textarea|iframe)\b[^<>]{0,500}/>")
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def parse(markup: str) -> HtmlElement:
    data = _CONTROLS.sub(" ", _SELF_CLOSED.sub("", markup)).encode(errors="ignore")
    if _CROWDED_TAG.search(data):
        raise InputError(
            f"a tag passes the limit of {bounds.MAX_ATTRIBUTES_OF_A_TAG:,} attributes."
        )
    if data.count(b"<") > bounds.MAX_TAGS or data.count(b" ") > bounds.MAX_ATTRIBUTES:
        lxml.etree.fromstring(data, _parser(target=_Counter()))  # most may be in scripts or text
    parser = _parser()
    try:
        root = lxml.html.document_fromstring(data, parser)
    except lxml.etree.ParserError:
        return lxml.html.Element("html")
    cut_short = any(error.level_name == "FATAL" for error in parser.error_log)
    if cut_short or root.xpath(f"boolean({'/*' * (bounds.MAX_HTML_DEPTH + 1)})"):
        raise InputError(
            f"its markup is nested too deeply: the limit is {bounds.MAX_HTML_DEPTH} levels."
        )
    _shorten_attributes(root)
    _keep_tex_scripts(root)
    mark_hidden(root)
    lxml.etree.strip_elements(root, *_NOT_TEXT, with_tail=False)
    bounds.check(int(root.xpath("string-length()")), limits.MAX_CHARACTERS, "characters of text")
    _write_formulas(root)
    return root


def _parser(target: object = None) -> lxml.html.HTMLParser:
    # huge_tree lets an inline image pass 10 MB; the limits above take the place of libxml2's.
    return lxml.html.HTMLParser(
        encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True, target=target
    )


class _Counter:
    """Counts a page's tags without building them, and stops at the limit."""

    tags = attributes = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.tags += 1
        self.attributes += len(attributes)
        bounds.check(self.tags, bounds.MAX_TAGS, "tags")
        bounds.check(self.attributes, bounds.MAX_ATTRIBUTES, "attributes")

    def close(self) -> None:
        pass


def _shorten_attributes(root: HtmlElement) -> None:
    """Nothing that we read in an attribute is long, and an inline image may be most of a file."""
    for value in root.xpath(f"//@*[string-length() > {_LONGEST_ATTRIBUTE}]"):
        if _PLAIN_NAME.fullmatch(value.attrname):
            value.getparent().set(value.attrname, _CONTROLS.sub("", value[:_LONGEST_ATTRIBUTE]))


def _keep_tex_scripts(root: HtmlElement) -> None:
    for script in root.xpath("//script[starts-with(@type, 'math/tex')]"):
        script.tag = "span"
        script.set("class", "math display" if "display" in script.get("type") else "math")


def _write_formulas(root: HtmlElement) -> None:
    """Replace each formula by its text."""
    walk = lxml.etree.iterwalk(root, events=("start",))
    formulas = []
    for _, element in walk:
        if (formula := _formula(element)) is not None:
            formulas.append((element, formula, _is_displayed(element)))
            walk.skip_subtree()
            continue
        if element.text and "\\(" in element.text and element.tag not in ("pre", "code"):
            element.text = _with_formulas(element.text)
        if element.tail and "\\(" in element.tail:
            element.tail = _with_formulas(element.tail)
    for element, formula, displayed in formulas:
        element.clear(keep_tail=True)
        element.tag, element.text = "div" if displayed else FORMULA, _CONTROLS.sub(" ", formula)
        if displayed:
            element.set(ROLE, "equation")


def _with_formulas(text: str) -> str:
    return _CONTROLS.sub(" ", _TEX_IN_TEXT.sub(lambda found: tex_formula(found[1]), text))


def _formula(element: HtmlElement) -> str | None:
    """The text of an element that is a formula. Pages often hold one in two or three forms."""
    if element.tag == "math" or element.tag.endswith(":math"):
        return mathml_formula(element)
    classes = element.get("class", "").split()
    if any(map(_DRAWN_FORMULA.fullmatch, classes)) and element.tag != "mjx-container":
        return ""
    if element.tag == "mjx-container" or not _FORMULA_CLASSES.isdisjoint(classes):
        if (math := next(element.iter("math"), None)) is not None and element.tag != "body":
            return None if next(element.iter("p"), None) is not None else mathml_formula(math)
        source = element.get("alt", "") if element.tag == "img" else element.text or ""
        if element.tag in ("span", "div", "img") and not len(element):
            return tex_formula(_TEX_DELIMITERS.sub("", source.strip()))
    return None


def _is_displayed(formula: HtmlElement) -> bool:
    math = next(formula.iter("math"), formula)
    parent = formula.getparent()
    alone_in_indent = parent.tag == "dd" and len(parent) == 1 and not (parent.text or "").strip()
    return (
        formula.tag == "div"
        or math.get("display") == "block"
        or "display" in formula.get("class", "")
        or (alone_in_indent and len((formula.tail or "").strip()) < 2)  # Wikipedia's way
    )
