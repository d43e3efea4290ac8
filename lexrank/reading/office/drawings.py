"""What Word and PowerPoint files share: formulas, diagrams, and content that is stored twice."""

from lexrank.reading.containers.package import Element, Package, attribute, name_of

#: The sign that stands before a part of a formula when it is written on one line.
_SIGN_BEFORE = {"sub": "_", "sup": "^", "den": "/", "lim": "_"}


def formula(element: Element) -> str:
    """Office Math on one line, such as x^2 or (a+b)/2."""
    name = name_of(element)
    if name == "t":
        return element.text or ""
    if name.endswith("Pr") or name == "del":
        return ""
    parts = [text for child in element if (text := formula(child))]
    text = "".join(parts)
    if name == "d":
        between = _sign(element, "sepChr", "|")
        return _sign(element, "begChr", "(") + between.join(parts) + _sign(element, "endChr", ")")
    if name == "nary":
        return _sign(element, "chr", "∫") + "".join(parts[:-1]) + " " + "".join(parts[-1:])
    if name == "rad":
        return "".join(parts[:-1]) + "√" + _bracketed("".join(parts[-1:]))
    if name in ("func", "mr", "m", "eqArr", "oMathPara"):
        return (" " if name in ("func", "mr") else "; ").join(parts)
    if text and (name == "num" or name in _SIGN_BEFORE):
        return _SIGN_BEFORE.get(name, "") + _bracketed(text)
    return text


def _sign(element: Element, name: str, default: str) -> str:
    sign = attribute(element.find(f"*/{{*}}{name}"), "val")
    return default if sign is None else sign[:1]


def _bracketed(term: str) -> str:
    return term if len(term) < 2 or term.isalnum() else f"({term})"


def chosen(alternatives: Element) -> Element:
    """One copy of content that is stored once for new programs and once for old ones."""
    with_text = (copy for copy in alternatives if next(copy.iter("{*}t"), None) is not None)
    return next(with_text, alternatives[0] if len(alternatives) else alternatives)


def diagram_labels(package: Package, part: str) -> list[str]:
    """The text of the SmartArt that a part links to."""
    return [
        "".join(text.text or "" for text in paragraph.iter("{*}t"))
        for path in package.linked(part, "diagramData")
        for paragraph in package.xml(path).iterfind("{*}ptLst/{*}pt/{*}t/{*}p")
    ]
