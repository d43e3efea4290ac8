"""A formula, in TeX or MathML, as one line of plain text: "x_i ≤ 2α"."""

import re
from html.entities import html5

import lxml.etree
from lxml.html import HtmlElement

from lexrank.reading.wording import one_line

# fmt: off
#: HTML's entities have most of TeX's names for symbols. These differ or are missing.
_SYMBOLS = {
    "infty": "∞", "cdot": "·", "cdots": "…", "ldots": "…", "dots": "…", "to": "→", "gets": "←",
    "neq": "≠", "partial": "∂", "exists": "∃", "circ": "∘", "land": "∧", "lor": "∨", "neg": "¬",
    "sqrt": "√", "quad": " ", "qquad": " ", "implies": "⇒", "ast": "*", "star": "*", "lvert": "|",
    "rvert": "|", "lVert": "‖", "rVert": "‖", "|": "‖", "\\": " ", ",": " ", ";": " ", ":": " ",
    "!": "", "lg": "lg", "bmod": "mod",
}
#: Commands that change only how their argument looks.
_STYLE = re.compile(
    r"(?:math|text|wide|over|under)[a-z]*|[a-z]*style|[bB]igg?[lrm]?|left|right|operatorname"
    r"|boldsymbol|bm|rm|bf|it|sf|tt|cal|hat|bar|vec|tilde|d?dot|[mh]box|(?:no)?limits|nonumber"
    r"|notag|ensuremath|xspace|[dt]?frac|nicefrac"
)
# fmt: on
_UNPRINTED = re.compile(
    r"\\(?:begin\{array\}|label|tag|begin|end|color|hspace|phantom)\*?\{[^{}]{0,80}\}"
)
_GROUP = r"\{((?:[^{}]|\{[^{}]{0,40}+\}){0,80}+)\}"
_FRACTION = re.compile(rf"\\(?:[dt]?|nice)frac ?{_GROUP} ?{_GROUP}")
_TOKEN = re.compile(r"\\([a-zA-Z]+|.)|[{}&~$]", re.DOTALL)
_SPACE_BEFORE = re.compile(r" (?=[_^,)\]])|(?<=[(\[]) ")
#: What stands between the children of a MathML element.
_BETWEEN = {"msub": "_", "msup": "^", "msubsup": "_^", "mfrac": "/", "mtr": " ", "mtable": ";"}
_INVISIBLE_OPERATORS = dict.fromkeys(range(0x2061, 0x2065))


def tex_formula(source: str) -> str:
    source = _UNPRINTED.sub("", source)
    source = _FRACTION.sub(lambda parts: "/".join(map(_bracketed, parts.groups())), source)
    return _SPACE_BEFORE.sub("", one_line(_TOKEN.sub(_printed, source)))


def _bracketed(term: str) -> str:
    return f"({term})" if re.search("[-+]", term) else term


def _printed(token: re.Match[str]) -> str:
    name = token[1]
    if name is None:
        return " " if token[0] in "&~" else ""
    if name in _SYMBOLS:
        return _SYMBOLS[name]
    return "" if _STYLE.fullmatch(name) else html5.get(f"{name};", name)


def mathml_formula(math: HtmlElement) -> str:
    pieces = []
    walk = lxml.etree.iterwalk(math, events=("start", "end"))
    for event, element in walk:
        tag = _name(element)
        if event == "start" and tag.startswith(("annotation", "mphantom")):
            walk.skip_subtree()
        elif event == "start":
            text = (element.text or "").strip()
            spaced = tag == "mtext" or (tag == "mo" and text in ("=", "<", ">", "≤", "≥", "∈"))
            pieces.append("√" if tag == "msqrt" else f" {text} " if spaced else text)
        elif element is not math and element.getnext() is not None:
            between = _BETWEEN.get(_name(element.getparent()), "")
            pieces.append(between[:1] if element.getprevious() is None else between[-1:])
    text = one_line("".join(pieces).translate(_INVISIBLE_OPERATORS))
    return text or tex_formula(math.get("alttext", ""))


def _name(element: HtmlElement) -> str:
    return str(element.tag).rpartition(":")[2]
