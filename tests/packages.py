"""The smallest valid office files around some XML. The benchmarks use these too."""

import io
import zipfile
from collections.abc import Mapping, Sequence

Parts = Mapping[str, str | bytes]

_OOXML = "http://schemas.openxmlformats.org"
_LINKS = f"{_OOXML}/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-officedocument"
#: Every prefix that the XML of a Word, PowerPoint or Excel file may use.
PREFIXES = (
    f'xmlns="{_OOXML}/spreadsheetml/2006/main" xmlns:w="{_OOXML}/wordprocessingml/2006/main" '
    f'xmlns:p="{_OOXML}/presentationml/2006/main" xmlns:a="{_OOXML}/drawingml/2006/main" '
    f'xmlns:m="{_OOXML}/officeDocument/2006/math" xmlns:r="{_LINKS}" '
    f'xmlns:mc="{_OOXML}/markup-compatibility/2006"'
)
_ODF_PREFIXES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "text", "table", "style", "draw", "fo")
)


def zipped(files: Parts) -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def _part(root: str, content: str) -> str:
    return f"<{root} {PREFIXES}>{content}</{root}>"


def _links(kinds: Mapping[str, str]) -> str:
    """A link to each path, of the given kind. Its id is the path."""
    links = (f'<Relationship Id="{p}" Type="{_LINKS}/{k}" Target="{p}"/>' for p, k in kinds.items())
    return (
        f'<Relationships xmlns="{_OOXML}/package/2006/relationships">{"".join(links)}'
        "</Relationships>"
    )


def _ooxml(main: str, media_type: str, content: str, kinds: Mapping[str, str]) -> Parts:
    folder, _, name = main.rpartition("/")
    return {
        "[Content_Types].xml": f'<Types xmlns="{_OOXML}/package/2006/content-types">'
        f'<Override PartName="/{main}" ContentType="{_TYPES}.{media_type}.main+xml"/></Types>',
        "_rels/.rels": _links({main: "officeDocument"}),
        f"{folder}/_rels/{name}.rels": _links(kinds),
        main: content,
    }


def docx(body: str, chunks: Parts | None = None, **linked: str) -> Parts:
    """``linked`` holds other parts by kind, such as styles; ``chunks`` are embedded files."""
    kinds = {f"{kind}.xml": kind for kind in linked} | dict.fromkeys(chunks or (), "aFChunk")
    document = _part("w:document", f"<w:body>{body}</w:body>")
    return {
        **_ooxml("word/document.xml", "wordprocessingml.document", document, kinds),
        **{f"word/{kind}.xml": _part(f"w:{kind}", xml) for kind, xml in linked.items()},
        **{f"word/{name}": data for name, data in (chunks or {}).items()},
    }


def pptx(slides: Sequence[str], notes: str = "") -> Parts:
    """Each slide's shapes. The first slide has the notes."""
    paths = {f"slide{len(slides) - at}.xml": shapes for at, shapes in enumerate(slides)}
    listed = "".join(f'<p:sldId id="256" r:id="{path}"/>' for path in paths)
    deck = _part("p:presentation", f"<p:sldIdLst>{listed}</p:sldIdLst>")
    links = dict.fromkeys(paths, "slide")
    return {
        **_ooxml("ppt/presentation.xml", "presentationml.presentation", deck, links),
        **{f"ppt/{path}": _part("p:sld", shapes) for path, shapes in paths.items()},
        f"ppt/_rels/slide{len(slides)}.xml.rels": _links({"notes.xml": "notesSlide"}),
        "ppt/notes.xml": _part("p:notes", notes),
    }


def xlsx(rows: str, strings: str = "") -> Parts:
    book = _part("workbook", '<sheets><sheet name="One" r:id="sheet.xml"/></sheets>')
    links = {"sheet.xml": "worksheet", "sharedStrings.xml": "sharedStrings"}
    return {
        **_ooxml("xl/workbook.xml", "spreadsheetml.sheet", book, links),
        "xl/sheet.xml": _part("worksheet", f"<sheetData>{rows}</sheetData>"),
        "xl/sharedStrings.xml": _part("sst", strings),
    }


def ods(rows: list[list[str]]) -> Parts:
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = "".join(
        f"<table:table-row>{''.join(map(cell.format, r))}</table:table-row>" for r in rows
    )
    return {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest/>",
        "content.xml": f"<office:document-content {_ODF_PREFIXES}><office:body><office:spreadsheet>"
        f'<table:table table:name="One">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>",
    }


def odt(body: str, styles: str = "") -> Parts:
    return {
        "mimetype": "application/vnd.oasis.opendocument.text",
        "content.xml": f"<office:document-content {_ODF_PREFIXES}>"
        f"<office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:text>{body}</office:text></office:body></office:document-content>",
    }


def epub(chapters: Sequence[str], guide: str = "") -> Parts:
    """The chapters are named 1.xhtml and so on, from the last to the first."""
    paths = {f"{len(chapters) - at}.xhtml": body for at, body in enumerate(chapters)}
    items = "".join(f'<item id="{path}" href="{path}"/>' for path in paths)
    spine = "".join(f'<itemref idref="{path}"/>' for path in paths)
    return {
        "mimetype": "application/epub+zip",
        "META-INF/container.xml": '<container><rootfiles><rootfile full-path="book/book.opf"/>'
        "</rootfiles></container>",
        "book/book.opf": f"<package><manifest>{items}</manifest><spine>{spine}</spine>"
        f"<guide>{guide}</guide></package>",
        **{f"book/{path}": f"<html><body>{body}</body></html>" for path, body in paths.items()},
    }
