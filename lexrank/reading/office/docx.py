"""Word files: transitional or strict, documents or templates, with tracked changes accepted."""

from dataclasses import dataclass, replace

from lexrank.reading.blocks import Block, Reading, Role
from lexrank.reading.containers.package import Element, Package, attribute, name_of
from lexrank.reading.covers import lines_of_cover
from lexrank.reading.office.docx_cover import length_of_first_page, looks_like_a_cover
from lexrank.reading.office.docx_styles import Styles, is_on
from lexrank.reading.office.drawings import chosen, diagram_labels, formula
from lexrank.reading.office.paragraphs import PLAIN, Paragraph, Style, Tally, as_role, table_blocks
from lexrank.reading.office.roles import role_of_field
from lexrank.reading.office.symbols import symbol_text
from lexrank.reading.scans import refuse_if_only_pictures
from lexrank.reading.stated import printed_date, printed_title, stated_fields

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
#: Properties; the old place of a moved text; the reading aid above a Japanese word.
_NOT_TEXT = {"pPr", "rPr", "sdtPr", "sdtEndPr", "sectPr", "moveFrom", "rt"}
_GALLERIES: dict[str | None, Role] = {
    "Table of Contents": "contents",
    "Bibliographies": "references",
    "Cover Pages": "front matter",
}
_OTHER_PARTS: dict[Role, tuple[str, ...]] = {
    "footnote": ("footnotes", "endnotes", "comments"),
    "page furniture": ("header", "footer"),
}
_HIDDEN = Style(hidden=True)


def read_docx(package: Package) -> Reading:
    main, tally = package.main_part(), Tally()
    styles = Styles([package.xml(path) for path in package.linked(main, "styles")])
    blocks = _body_blocks(package.xml(main), _Story(styles, tally))
    labels = diagram_labels(package, main)
    tally.add(len(labels), sum(map(len, labels)))
    blocks += [Block(label, "caption") for label in labels]
    for role, kinds in _OTHER_PARTS.items():
        stories = (package.xml(path) for path in package.linked(main, *kinds))
        found = [block for story in stories for block in _Story(styles, tally).blocks(story)]
        blocks += dict.fromkeys(as_role(found, role))
    embeds = package.linked(main, "aFChunk")
    refuse_if_only_pictures(blocks, bool(package.linked(main, "image")) and not embeds)
    note = "it embeds another file, which is not read. To include that text, save it again in Word."
    notes = [note] if embeds else []
    properties = [package.xml(path) for path in package.linked("", "core-properties")]
    claimed = "".join(part.findtext("{*}title", "") for part in properties)
    title = tally.title or printed_title(claimed, blocks)
    return Reading(blocks, notes, stated_fields(title, printed_date(blocks)))


def _body_blocks(document: Element, story: "_Story") -> list[Block]:
    """The body, with the lines of any cover as front matter."""
    body = document.find("{*}body")
    length = 0 if body is None else length_of_first_page(body)
    if body is None or not length or not looks_like_a_cover(body[:length]):
        return story.blocks(document)
    first, later = story.blocks(body[:length]), story.blocks(body[length:])
    for at in lines_of_cover([block.text for block in first], [block.text for block in later]):
        if first[at].role == "prose":
            first[at] = first[at].as_role("front matter")
    return first + later


@dataclass
class _Field:
    """A field is an instruction, which Word does not show, and then its result."""

    role: Role | None
    instruction: str = ""
    in_result: bool = False


class _Story:
    """One flow of paragraphs: the body, a text box, the footnotes or a page header."""

    def __init__(self, styles: Styles, tally: Tally) -> None:
        self._styles, self._tally = styles, tally
        self._paragraph = Paragraph(tally)
        self._fields = [_Field(None, in_result=True)]
        #: The role of the field whose result the present paragraph shows.
        self._field_role: Role | None = None

    def blocks(self, parent: Element | list[Element]) -> list[Block]:
        return self._blocks(parent) + self._paragraph.finish()

    def _blocks(self, parent: Element | list[Element]) -> list[Block]:
        blocks: list[Block] = []
        for child in parent:
            name = name_of(child)
            if name == "p":
                blocks += self._read_paragraph(child)
            elif name == "tbl":
                rows = [[self.blocks(c) for c in _within(r, "tc")] for r in _within(child, "tr")]
                blocks += table_blocks(rows, self._tally)
            elif name == "sdt" and (role := _role_of_control(child)):
                blocks += as_role(self._blocks(child), role)
            elif name == "oMathPara":
                self._inline([child], PLAIN)
            elif name not in _NOT_TEXT and len(child):
                blocks += self._blocks(chosen(child) if name == "AlternateContent" else child)
        return blocks

    def _read_paragraph(self, element: Element) -> list[Block]:
        properties = _properties(element, "pPr")
        style = self._styles.applied(properties)
        self._inline(element, style)
        if properties is not None and _runs_on(properties):
            self._tally.add(paragraphs=1)
            return []
        role, self._field_role = self._field_role, None
        self._fields[-1].in_result = True  # an instruction that is never closed hides no more
        if not role and _is_only_maths(element):
            role = "equation"
        return self._paragraph.finish(Style(role) if role else style)

    def _inline(self, children: Element | list[Element], style: Style) -> None:
        for child in children:
            name = name_of(child)
            if name == "r":
                self._inline(child, self._styles.applied(_properties(child, "rPr"), style))
            elif name in ("t", "delText"):
                self._add(child.text, _HIDDEN if name == "delText" else style)
            elif name in _CHARACTERS:
                turns_page = attribute(child, "type") in ("page", "column")
                self._add(" " if turns_page else _CHARACTERS[name], style)
            elif name == "sym":
                self._add(_symbol(child), style)
            elif name == "oMath":
                self._add(formula(child), style)
            elif name == "oMathPara":
                self._tally.add(1, len(text := formula(child)))
                self._paragraph.asides += [Block(text, "equation")] if text.strip() else []
            elif name == "fldChar":
                self._mark_field(attribute(child, "fldCharType"))
            elif name == "instrText":
                field = self._fields[-1]
                field.instruction = (field.instruction + (child.text or ""))[:200]
            elif name == "txbxContent":
                self._paragraph.asides += _Story(self._styles, self._tally).blocks(child)
            elif name == "del" or (name == "sdt" and _role_of_control(child) == "hidden text"):
                self._inline(child, replace(style, hidden=True))
            elif name not in _NOT_TEXT and len(child):
                self._inline(chosen(child) if name == "AlternateContent" else child, style)

    def _add(self, text: str | None, style: Style) -> None:
        if self._fields[-1].in_result:
            self._paragraph.add(text, style)
            self._field_role = self._field_role or self._fields[-1].role

    def _mark_field(self, mark: str | None) -> None:
        field = self._fields[-1]
        if mark == "begin":
            self._fields.append(_Field(field.role))
        elif len(self._fields) == 1:
            return
        elif mark == "separate":
            field.in_result = self._fields[-2].in_result
            field.role = field.role or role_of_field(field.instruction)
        elif mark == "end":
            self._fields.pop()


def _properties(element: Element, name: str) -> Element | None:
    first = next(iter(element), None)
    return first if first is not None and name_of(first) == name else None


def _within(parent: Element, name: str) -> list[Element]:
    """A table's rows or a row's cells, which content controls may wrap."""
    found = []
    for child in parent:
        if name_of(child) == name:
            found.append(child)
        elif name_of(child) in ("sdt", "sdtContent", "customXml"):
            found += _within(child, name)
    return found


def _runs_on(properties: Element) -> bool:
    """Whether the next paragraph continues this one: a drop cap, or a deleted paragraph mark."""
    for item in properties:
        if name_of(item) == "framePr" and attribute(item, "dropCap") in ("drop", "margin"):
            return True
        if name_of(item) == "rPr" and any(name_of(mark) in ("del", "moveFrom") for mark in item):
            return True
    return False


def _is_only_maths(paragraph: Element) -> bool:
    """A formula with no word beside it, at most its number."""
    if not any(name_of(child) == "oMath" for child in paragraph):
        return False
    texts = (text for run in paragraph if name_of(run) != "oMath" for text in run.itertext())
    return not any(letter.isalpha() for text in texts for letter in text)


def _role_of_control(control: Element) -> Role | None:
    """A content control may hold a generated list, or still its "Click here to enter text"."""
    if (properties := _properties(control, "sdtPr")) is None:
        return None
    if is_on(properties.find("{*}showingPlcHdr")):
        return "hidden text"
    if properties.find("{*}bibliography") is not None:
        return "references"
    return _GALLERIES.get(attribute(properties.find("*/{*}docPartGallery"), "val"))


def _symbol(element: Element) -> str:
    try:
        code = int(attribute(element, "char") or "", 16)
    except ValueError:
        return ""
    return symbol_text(bytes([code & 0xFF]), attribute(element, "font") or "")
