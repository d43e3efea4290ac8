"""The table of formats: each one's name, suffixes, detection and reader.

To add a format, write its reader in readers.py and give it a row here. Then name it in
docs/input.md and in the upload dialog, as tests check. Where two rows would recognise the same
file, the earlier one wins. detection.py says which test is tried when.
"""

from collections.abc import Callable
from dataclasses import dataclass

from lexrank.reading.formats import readers, signatures
from lexrank.reading.formats.readers import Contents, OpenedFile
from lexrank.reading.markup.charsets import declared_charset, declared_inputenc
from lexrank.reading.markup.chats import is_chat
from lexrank.reading.markup.transcripts import is_transcript
from lexrank.reading.tables import Table


@dataclass(frozen=True)
class Format:
    #: What the user sees, and what ``Document.format`` and a saved workspace hold.
    name: str
    suffixes: tuple[str, ...]
    read: Callable[[OpenedFile], Contents]

    #: A binary file is recognised by this test of its bytes and its suffix.
    magic: Callable[[bytes, str], bool] | None = None
    #: A ZIP package is recognised if the media type that it declares contains one of these.
    media_types: tuple[str, ...] = ()
    #: A text file is recognised by this test of its text, whatever its name is.
    signature: Callable[[str], bool] | None = None
    #: A weaker test of the text, tried only if no signature and no suffix has named a format.
    heuristic: Callable[[str], bool] | None = None
    #: The suffix of a text file is believed only if the text passes this test.
    confirms_suffix: Callable[[str], bool] = lambda text: True
    #: A file that has a binary format's suffix but not its content is refused as damaged. With
    #: this, it is read as text.
    falls_back_to_text: bool = False

    #: Finds the encoding that a file declares for itself, if the format has a way to do so.
    declared_encoding: Callable[[bytes], str | None] = lambda data: None
    #: Whether ``roles/`` looks for reference lists, front matter and so on. Rows, messages,
    #: turns of speech and newswire have none.
    roles_from_wording: bool = True
    #: For a table that is stored as text: parses all of it, with the rows that have no text.
    whole_table: Callable[[str], Table] | None = None
    #: A JSON file may be a saved workspace.
    is_json: bool = False

    @property
    def is_binary(self) -> bool:
        return bool(self.magic or self.media_types)


# fmt: off
FORMATS = (
    # Binary files.
    Format("XLS", (".xls",), readers.read_spreadsheet,
           magic=signatures.is_xls, falls_back_to_text=True, roles_from_wording=False),
    Format("Old Office", (),
           readers.refusal("it is an old or password-protected Office file. "
                           "Save it as DOCX, XLSX or PPTX, without a password."),
           magic=signatures.is_old_office),
    Format("Image", (),
           readers.refusal("it is an image. Get its text with a text recognition (OCR) program."),
           magic=signatures.is_image),
    Format("gzip", (), readers.refusal("it is a gzip archive. Unpack it, or use ZIP."),
           magic=signatures.is_gzip),
    Format("PDF", (".pdf",), readers.read_pdf, magic=signatures.is_pdf),
    Format("RTF", (".rtf",), readers.read_rtf, magic=signatures.is_rtf, falls_back_to_text=True),

    # ZIP packages. XLSB comes before XLSX, whose "ms-excel." would match it too.
    Format("DOCX", (".docx",), readers.read_docx,
           media_types=("wordprocessingml.document.main", "wordprocessingml.template.main",
                        "ms-word.document.macroenabled", "ms-word.template.macroenabled")),
    Format("PPTX", (".pptx",), readers.read_pptx,
           media_types=("presentationml.presentation.main", "presentationml.slideshow.main",
                        "presentationml.template.main", "ms-powerpoint.")),
    Format("XLSB", (".xlsb",), readers.read_spreadsheet,
           media_types=("ms-excel.sheet.binary.macroenabled",),
           falls_back_to_text=True, roles_from_wording=False),
    Format("XLSX", (".xlsx",), readers.read_spreadsheet,
           media_types=("spreadsheetml.sheet.main", "spreadsheetml.template.main", "ms-excel."),
           roles_from_wording=False),
    Format("ODT", (".odt",), readers.read_odt, media_types=("opendocument.text",)),
    Format("ODS", (".ods",), readers.read_spreadsheet,
           media_types=("opendocument.spreadsheet",), roles_from_wording=False),
    Format("ODP", (".odp",),
           readers.refusal("it is an ODP file, which cannot be read. Save it as PPTX or PDF."),
           media_types=("opendocument.presentation",), falls_back_to_text=True),
    Format("EPUB", (".epub",), readers.read_epub, media_types=("epub+zip",)),

    # Text with markup. MHTML and mbox come before EML, whose headers they have too.
    Format("SGML", (), readers.read_sgml, signature=signatures.is_sgml, roles_from_wording=False),
    Format("HTML", (".html", ".htm", ".xhtml", ".xml"), readers.read_html,
           signature=signatures.is_html, declared_encoding=declared_charset),
    Format("VTT", (".vtt",), readers.read_subtitles,
           signature=signatures.is_vtt, confirms_suffix=signatures.has_subtitles,
           roles_from_wording=False),
    Format("SRT", (".srt",), readers.read_subtitles,
           signature=signatures.is_srt, confirms_suffix=signatures.has_subtitles,
           roles_from_wording=False),
    Format("LaTeX", (".tex", ".ltx", ".latex"), readers.read_latex,
           signature=signatures.is_latex, declared_encoding=declared_inputenc),
    Format("MHTML", (".mht", ".mhtml"), readers.read_mhtml,
           signature=signatures.is_mhtml, declared_encoding=declared_charset),
    Format("mbox", (".mbox",), readers.read_mail,
           signature=signatures.is_mbox, declared_encoding=declared_charset),
    Format("EML", (".eml",), readers.read_mail,
           signature=signatures.is_eml, declared_encoding=declared_charset),
    Format("Notebook", (".ipynb",), readers.read_notebook, signature=signatures.is_notebook),
    Format("Markdown", (".md", ".markdown", ".mdown", ".mdx", ".rmd", ".qmd"),
           readers.read_markdown),

    # Tables that are stored as text.
    Format("CSV", (".csv",), readers.read_delimited,
           whole_table=readers.delimited_table, roles_from_wording=False),
    Format("TSV", (".tsv", ".tab"), readers.read_delimited,
           whole_table=readers.delimited_table, roles_from_wording=False),
    # HTML is read as a table only in a file that is named as a workbook; see detection.py.
    Format("HTML table", (), readers.read_html_table, declared_encoding=declared_charset,
           whole_table=readers.html_table, roles_from_wording=False),
    Format("JSON", (".json",), readers.read_json,
           whole_table=readers.json_table, is_json=True, roles_from_wording=False),
    Format("JSON Lines", (".jsonl", ".ndjson"), readers.read_json_lines,
           whole_table=readers.json_lines_table, is_json=True, roles_from_wording=False),
    # The JSON readers recognise Slack's messages, since that takes the parsed value.
    Format("Slack", (), readers.read_json, roles_from_wording=False),

    # Text without markup. "Text" is also the format of any file that no other row recognises.
    Format("Chat", (), readers.read_chat, heuristic=is_chat, roles_from_wording=False),
    Format("Transcript", (), readers.read_transcript,
           heuristic=is_transcript, roles_from_wording=False),
    Format("Text", (), readers.read_plain_text),
)
# fmt: on

FORMAT_OF_NAME = {format.name: format for format in FORMATS}
TEXT_FORMAT_OF_SUFFIX = {
    suffix: format for format in FORMATS if not format.is_binary for suffix in format.suffixes
}
#: The suffixes that promise binary content. A plain ZIP has no row, since it is no document:
#: files.py unpacks it, and reads each file in it.
BINARY_SUFFIXES = {".zip"} | {
    suffix
    for format in FORMATS
    if format.is_binary and not format.falls_back_to_text
    for suffix in format.suffixes
}
