"""Which elements a page's own style sheets hide. Only plain selectors are understood."""

import re
from collections import defaultdict
from collections.abc import Iterator

import lxml.etree
from lxml.html import HtmlElement

HIDING = re.compile(r"display\s*:\s*none|visibility\s*:\s*hidden", re.IGNORECASE)
_SHOWING = re.compile(r"display\s*:\s*+(?!none)|visibility\s*:\s*visible", re.IGNORECASE)
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)", re.DOTALL)
_PIECE = re.compile(r"([^{}]*+)([{}]|\Z)")
_NAME = re.compile(r"[.#][\w-]+")
_PLAIN = re.compile(r"(?:[a-z\d]*([.#][\w-]+)[ >]+)?[a-z\d]*([.#][\w-]+)")
_ON_DEMAND = re.compile(":(?:hover|focus|target|checked|active|before|after)")
#: Rules after this many characters of CSS are not read.
_MOST_READ = 1_000_000


def mark_hidden(root: HtmlElement) -> None:
    """Give the attribute ``hidden`` to what a rule such as ".card" or ".name .card" hides."""
    hidden = _hidden_names("".join(style.text or "" for style in root.iter("style"))[:_MOST_READ])
    if not hidden:
        return
    around: dict[str, int] = defaultdict(int, {"": 1})
    for event, element in lxml.etree.iterwalk(root, events=("start", "end")):
        names = [f".{name}" for name in element.get("class", "").split()]
        names.append(f"#{element.get('id', '')}")
        if event == "start" and any(around[o] for name in names for o in hidden.get(name, ())):
            element.set("hidden", "")
        for name in names:
            around[name] += 1 if event == "start" else -1


def _hidden_names(css: str) -> dict[str, list[str]]:
    """For each hidden class or id, those that it must lie inside; "" stands for anywhere."""
    hidden, shown = defaultdict(list), set()
    for selector, declarations, conditional in _rules(css):
        if HIDING.search(declarations):
            if not conditional and (plain := _PLAIN.fullmatch(selector)):
                hidden[plain[2]].append(plain[1] or "")
        elif _SHOWING.search(declarations) and not _ON_DEMAND.search(selector):
            shown.update(_NAME.findall(selector.rpartition(" ")[2]))
    return {name: outer[:10] for name, outer in hidden.items() if name not in shown}


def _rules(css: str) -> Iterator[tuple[str, str, bool]]:
    """Each selector, what it says about being seen, and whether it is inside @media."""
    heads = []
    for text, brace in _PIECE.findall(_COMMENT.sub("", css)):
        if brace == "{":
            heads.append(text.rpartition(";")[2])
        elif heads:
            selectors = heads.pop()
            if found := HIDING.search(text) or _SHOWING.search(text):
                for selector in selectors.split(","):
                    yield " ".join(selector.split()), found[0][-30:], bool(heads)
