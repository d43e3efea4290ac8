"""OpenDocument text, as LibreOffice and Google Docs write it."""

import re
from dataclasses import replace

from lexrank.errors import InputError
from lexrank.reading.blocks import Block, Reading, Role
from lexrank.reading.containers.package import Element, Package, attribute, name_of, resolve
from lexrank.reading.markup.maths import mathml_formula
from lexrank.reading.office.paragraphs import PLAIN, Paragraph, Style, Tally, as_role, table_blocks
from lexrank.reading.office.roles import role_of_style
from lexrank.reading.scans import refuse_if_only_pictures
from lexrank.reading.stated import printed_date, stated_fields

_CHARACTERS = {"s": " ", "tab": "\t", "line-break": "\n"}
_ROLE_OF_ELEMENT: dict[str, Role] = {
    **dict.fromkeys(("table-of-content", "alphabetical-index", "user-index"), "contents"),
    **dict.fromkeys(("illustration-index", "table-index", "object-index"), "contents"),
    "bibliography": "references",
    "note-body": "footnote",
    "annotation": "footnote",
    "deletion": "hidden text",
}
#: A footnote's mark, a list's number, a picture's description and data, and the like.
_NOT_TEXT = {"note-citation", "number", "ruby-text", "desc", "binary-data", "change-info", "script"}
_SHAPES = {"text-box", "custom-shape", "rect", "ellipse", "circle", "polygon", "line", "image"}
_ROW_GROUPS = {"table-header-rows", "table-rows", "table-row-group"}
_LINE_ENDS = re.compile(r"[\t\r\n]")  # in the XML they are only spaces
_LONGEST_ANCESTRY = 20


def read_odt(package: Package) -> Reading:
    manifest = "META-INF/manifest.xml"
    if manifest in package and b"encryption-data" in package.read(manifest):
        raise InputError("it is password-protected. Save a copy without a password.")
    content = package.xml("content.xml")
    shared = [package.xml("styles.xml")] if "styles.xml" in package else []
    tally = Tally()
    reader = _Reader(package, [*shared, content], tally)
    blocks = [block for body in content.iterfind("{*}body") for block in reader.blocks(body)]
    refuse_if_only_pictures(blocks, content.find(".//{*}image") is not None)
    pages = [page for part in shared for page in part.iterfind("{*}master-styles")]
    furniture = as_role(
        [block for page in pages for block in reader.blocks(page)], "page furniture"
    )
    fields = stated_fields(tally.title, printed_date(blocks))
    return Reading([*blocks, *dict.fromkeys(furniture)], fields=fields)


class _Reader:
    def __init__(self, package: Package, parts: list[Element], tally: Tally) -> None:
        self._package, self._tally = package, tally
        self._defined = {
            attribute(style, "name"): style
            for part in parts
            for style in part.iterfind("*/{*}style")
        }
        self._known: dict[tuple[str | None, Style], Style] = {}

    def blocks(self, parent: Element) -> list[Block]:
        blocks: list[Block] = []
        for child in parent:
            name = name_of(child)
            if name in ("p", "h"):
                blocks += self._read_paragraph(child)
            elif name == "table":
                rows = [[self.blocks(cell) for cell in row] for row in _rows(child)]
                blocks += table_blocks(rows, self._tally)
            elif name == "section" and attribute(child, "display") == "none":
                blocks += as_role(self.blocks(child), "hidden text")
            elif name not in _NOT_TEXT and len(child):
                blocks += self.blocks(child)
        role = _ROLE_OF_ELEMENT.get(name_of(parent))
        return as_role(blocks, role) if role else blocks

    def _read_paragraph(self, element: Element) -> list[Block]:
        style = self._styled(attribute(element, "style-name"), PLAIN)
        if name_of(element) == "h" and style.role in ("prose", "heading"):
            level = attribute(element, "outline-level") or ""
            style = replace(
                style, role="heading", level=int(level) if level in {*"123456789"} else 1
            )
        paragraph = Paragraph(self._tally)
        self._inline(element, style, paragraph)
        if _is_only_an_object(element):
            style = Style("equation")
        return paragraph.finish(style)

    def _inline(self, parent: Element, style: Style, paragraph: Paragraph) -> None:
        if parent.text:
            paragraph.add(_LINE_ENDS.sub(" ", parent.text), style)
        for child in parent:
            name = name_of(child)
            if name in _CHARACTERS:
                paragraph.add(_CHARACTERS[name], style)
            elif name == "span":
                self._inline(child, self._styled(attribute(child, "style-name"), style), paragraph)
            elif name in _ROLE_OF_ELEMENT or name in _SHAPES:
                paragraph.asides += self.blocks(child)
            elif name == "object":
                paragraph.add(self._formula(child), style)
            elif name == "hidden-text" and attribute(child, "is-hidden") == "true":
                paragraph.add(child.text or attribute(child, "string-value"), Style(hidden=True))
            elif name and name not in _NOT_TEXT and (name, name_of(parent)) != ("title", "frame"):
                self._inline(child, style, paragraph)
            if child.tail:
                paragraph.add(_LINE_ENDS.sub(" ", child.tail), style)

    def _formula(self, embedded: Element) -> str:
        """A formula is MathML, in place or in a part of its own. Charts give nothing."""
        self._tally.add(paragraphs=1)
        folder = attribute(embedded, "href")
        path = resolve("", f"{folder}/content.xml")
        in_part = folder and path in self._package
        maths = self._package.xml(path) if in_part else embedded.find("{*}math")
        if maths is None or name_of(maths) != "math":
            return ""
        for element in maths.iter("{*}*"):
            element.tag = name_of(element)  # as in a web page
        return mathml_formula(maths)

    def _styled(self, key: str | None, style: Style, depth: int = 0) -> Style:
        """A style, changed by the named one and by those that it inherits from."""
        if key not in self._defined or depth == _LONGEST_ANCESTRY:
            return style
        if (key, style) not in self._known:
            definition = self._defined[key]
            inherited = self._styled(attribute(definition, "parent-style-name"), style, depth + 1)
            self._known[key, style] = _with_definition(inherited, definition)
        return self._known[key, style]


def _with_definition(style: Style, definition: Element) -> Style:
    name = (attribute(definition, "name") or "").replace("_20_", " ")
    if attribute(definition, "family") == "paragraph" and (known := role_of_style(name)):
        style = replace(style, role=known[0], level=known[1])
    properties = definition.find("{*}text-properties")
    if weight := attribute(properties, "font-weight"):
        style = replace(style, bold=weight in ("bold", "600", "700", "800", "900"))
    if font := attribute(properties, "font-name"):
        style = replace(style, symbols=font.lower() == "symbol")
    if display := attribute(properties, "display"):
        style = replace(style, hidden=display == "none")
    if position := attribute(properties, "text-position"):
        style = replace(style, raised=bool(re.match("super|[1-9]", position)))
    return style


def _rows(parent: Element) -> list[Element]:
    rows = []
    for child in parent:
        if name_of(child) == "table-row":
            rows.append(child)
        elif name_of(child) in _ROW_GROUPS:
            rows += _rows(child)
    return rows


def _is_only_an_object(paragraph: Element) -> bool:
    """A formula with no word beside it, at most its number."""
    frames = [child for child in paragraph if name_of(child) == "frame"]
    if not any(name_of(inner) == "object" for frame in frames for inner in frame):
        return False
    texts = [paragraph.text or "", *(child.tail or "" for child in paragraph)]
    texts += [text for c in paragraph if name_of(c) != "frame" for text in c.itertext()]
    return not any(letter.isalpha() for text in texts for letter in text)
