"""Word-processor files, DOCX and RTF, as prose."""

import io
import re
import zipfile

import docx
from docx.oxml.ns import qn
from striprtf.striprtf import rtf_to_text

_CHARACTERS = {qn("w:tab"): " ", qn("w:br"): "\n", qn("w:cr"): "\n", qn("w:noBreakHyphen"): "-"}
#: Copies of text that stands elsewhere: a text box for old readers, and the old place of a move.
_COPIES = "ancestor::*[local-name()='Fallback' or local-name()='moveFrom']"


def docx_prose(data: bytes) -> tuple[str, list[str]]:
    """The body, tables and text boxes, with tracked changes accepted; and a note on footnotes."""
    body = docx.Document(io.BytesIO(data)).element.body
    paragraphs = []
    for paragraph in body.xpath(f".//w:p[not({_COPIES})]"):
        pieces = [
            element.text or "" if element.tag == qn("w:t") else _CHARACTERS.get(element.tag, "")
            for run in paragraph.xpath(f".//w:r[not({_COPIES})]")
            if next(run.iterancestors(qn("w:p"))) is paragraph
            for element in run
        ]
        paragraphs.append("".join(pieces).strip())
    has_notes = body.xpath(".//w:footnoteReference | .//w:endnoteReference")
    notes = ["its footnotes and endnotes are left out."] if has_notes else []
    return "\n\n".join(filter(None, paragraphs)), notes


def office_kind(archive: zipfile.ZipFile) -> str | None:
    """The office format that a ZIP container holds, if any."""
    names = set(archive.namelist())
    if "[Content_Types].xml" in names:
        folders = {name.split("/")[0] for name in names}
        return "DOCX" if "word" in folders else "XLSX" if "xl" in folders else "PowerPoint"
    if "mimetype" in names and any(name.startswith("META-INF/") for name in names):
        return "OpenDocument or EPUB"
    return None


def rtf_prose(data: bytes) -> str:
    code_page = re.search(rb"\\ansicpg(\d+)", data[:1024])
    encoding = f"cp{int(code_page[1])}" if code_page and int(code_page[1]) else "cp1252"
    text = rtf_to_text(data.decode(encoding, errors="replace"), encoding, errors="replace")
    # RTF writes characters beyond U+FFFF as two halves.
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", errors="replace")
    lines = (line.replace("|", " ") if line.endswith("|") else line for line in text.splitlines())
    return "\n\n".join(filter(None, map(str.strip, lines)))  # the bars separate table cells
