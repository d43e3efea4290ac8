"""PowerPoint files: each slide's title, its text and tables, and then the speaker's notes."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from lexrank.reading.blocks import Block, Reading
from lexrank.reading.containers.package import Element, Package, attribute, name_of
from lexrank.reading.office.drawings import chosen, diagram_labels, formula
from lexrank.reading.office.paragraphs import PLAIN, Paragraph, Style, Tally, as_role, table_blocks
from lexrank.reading.office.roles import TITLE
from lexrank.reading.scans import refuse_if_only_pictures
from lexrank.reading.stated import stated_fields
from lexrank.reading.wording import ends_sentence

_STYLE_OF_PLACEHOLDER = {
    "title": Style("heading", 1),
    "ctrTitle": Style("heading", TITLE),
    **dict.fromkeys(("sldNum", "ftr", "hdr", "dt"), Style("page furniture")),
}
#: A line that is on half of the slides, and on this many, is a footer that was typed by hand.
_OFTEN = 4


def read_pptx(package: Package) -> Reading:
    main, tally = package.main_part(), Tally()
    links = package.links(main)
    slides, has_pictures = [], False
    for listed in package.xml(main).iterfind("{*}sldIdLst/{*}sldId"):
        # The slide's own "id" has no namespace; that of the link to it has.
        key = next((value for name, value in listed.items() if name.endswith("}id")), "")
        if link := links.pop(key, None):
            slides.append(_slide(package, link.path, tally))
            has_pictures = has_pictures or bool(package.linked(link.path, "image"))
    seen = Counter(text for slide in slides for text in {block.text for block in slide})
    often = max(_OFTEN, len(slides) / 2)
    blocks = [
        Block(b.text, "page furniture", page=number)
        if b.role == "prose" and seen[b.text] >= often
        else replace(b, page=number)
        for number, slide in enumerate(slides, 1)
        for b in slide
    ]
    refuse_if_only_pictures(blocks, has_pictures)
    return Reading(blocks, fields=stated_fields(tally.title))


def _slide(package: Package, path: str, tally: Tally) -> list[Block]:
    slide = package.xml(path)
    blocks = sorted(_shapes(slide, tally), key=lambda block: block.role != "heading")
    labels = diagram_labels(package, path)
    tally.add(len(labels), sum(map(len, labels)))
    blocks += [Block(label.strip()) for label in labels if label.strip()]
    for notes in package.linked(path, "notesSlide"):
        blocks += _shapes(package.xml(notes), tally)
    return as_role(blocks, "hidden text") if slide.get("show") in ("0", "false") else blocks


def _shapes(parent: Element, tally: Tally) -> Iterator[Block]:
    for child in parent:
        name = name_of(child)
        if name == "sp":
            yield from _shape(child, tally)
        elif name == "tbl":
            rows = [[_text(cell, PLAIN, tally) for cell in row] for row in child.iterfind("{*}tr")]
            yield from table_blocks(rows, tally)
        elif len(child):
            yield from _shapes(chosen(child) if name == "AlternateContent" else child, tally)


def _shape(shape: Element, tally: Tally) -> list[Block]:
    tally.add(paragraphs=1)
    placeholder = shape.find("{*}nvSpPr/{*}nvPr/{*}ph")
    kind = "" if placeholder is None else placeholder.get("type", "")
    blocks = _text(shape, _STYLE_OF_PLACEHOLDER.get(kind, PLAIN), tally)
    if kind == "subTitle":  # the speaker and the date, unless it is a sentence
        return [b if ends_sentence(b.text) else Block(b.text, "front matter") for b in blocks]
    return blocks


def _text(shape: Element, style: Style, tally: Tally) -> list[Block]:
    blocks, paragraph = [], Paragraph(tally)
    for element in (p for body in shape if name_of(body) == "txBody" for p in body):
        for run in element if name_of(element) == "p" else ():
            if name_of(run) == "br":
                paragraph.add("\n")
            elif name_of(run) == "m":
                paragraph.add("".join(map(formula, run)))
            elif name_of(run) in ("r", "fld"):
                _add_run(run, paragraph)
        blocks += paragraph.finish(style) if name_of(element) == "p" else []
    return blocks


def _add_run(run: Element, paragraph: Paragraph) -> None:
    style = PLAIN
    if (properties := run.find("{*}rPr")) is not None:
        font = attribute(properties.find("{*}latin"), "typeface")
        raised = properties.get("baseline", "0")[:1] not in "0-"
        style = Style(raised=raised, symbols=font == "Symbol")
    paragraph.add(run.findtext("{*}t"), style)
