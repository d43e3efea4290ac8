"""The readers that the table of formats names. Each takes an opened file and gives its contents.

The parsers are in pdf/, office/, markup/ and tables/. Those that are large or need a library are
imported by their reader, so that a file pays only for its own format.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from lexrank.errors import InputError
from lexrank.progress import Progress, stage, unreported
from lexrank.reading import tables
from lexrank.reading.blocks import Reading
from lexrank.reading.containers import news
from lexrank.reading.containers.package import Package
from lexrank.reading.document import Matrix, Source
from lexrank.reading.entries import Entry
from lexrank.reading.markup import chats, slack, subtitles, transcripts

DAMAGED_CHARACTERS = "some of its characters are damaged and show as �."


@dataclass(frozen=True)
class OpenedFile:
    """What a reader is given."""

    source: Source
    #: The decoded text, if the format is one of text.
    text: str = ""
    #: The parts, if the format is a ZIP package.
    package: Package | None = None
    progress: Progress = unreported


@dataclass(frozen=True)
class Contents:
    """What a reader gives: an entry for each document, or else a similarity matrix."""

    entries: Sequence[Entry] = ()
    #: For the user, each to follow the file's name.
    notes: Sequence[str] = ()
    matrix: Matrix | None = None
    #: A table's source, with its columns and the ones that were taken as the text.
    source: Source | None = None
    #: The name of another format, if reading has shown that the file is one of those.
    format: str = ""


def refusal(message: str) -> Callable[[OpenedFile], Contents]:
    """The reader of a format that is recognised only in order to tell the user what to do."""

    def refuse(file: OpenedFile) -> Contents:
        raise InputError(message)

    return refuse


# PDF and office files


def read_pdf(file: OpenedFile) -> Contents:
    from lexrank.reading import pdf

    return _articles_or_one_document(pdf.read_pdf(file.source.data, file.progress))


def read_rtf(file: OpenedFile) -> Contents:
    from lexrank.reading.office import rtf

    reading = rtf.read_rtf(file.source.data)
    if any("\ufffd" in block.text for block in reading.blocks):
        reading = reading._replace(notes=[*reading.notes, DAMAGED_CHARACTERS])
    return _articles_or_one_document(reading)


def read_docx(file: OpenedFile) -> Contents:
    from lexrank.reading.office import docx

    return _parsed_package(file, docx.read_docx)


def read_pptx(file: OpenedFile) -> Contents:
    from lexrank.reading.office import pptx

    return _parsed_package(file, pptx.read_pptx)


def read_odt(file: OpenedFile) -> Contents:
    from lexrank.reading.office import odt

    return _parsed_package(file, odt.read_odt)


def read_epub(file: OpenedFile) -> Contents:
    from lexrank.reading.office import epub

    return _parsed_package(file, epub.read_epub)


def _parsed_package(file: OpenedFile, parse: Callable[[Package], Reading]) -> Contents:
    assert file.package, "a format with media types is only ever given a package"
    return _articles_or_one_document(parse(file.package))


def _articles_or_one_document(reading: Reading) -> Contents:
    """A news database exports many articles as one PDF, RTF or Word file."""
    if articles := news.articles_in(reading.blocks):
        return Contents(articles, reading.notes)
    notes = [*reading.notes, *news.notes_on_unsplit_export(reading.blocks)]
    return _one_document(reading._replace(notes=notes))


def _one_document(reading: Reading) -> Contents:
    return Contents([Entry("", reading.blocks, reading.fields)], reading.notes)


# Text with markup


def read_sgml(file: OpenedFile) -> Contents:
    from lexrank.reading.markup import sgml

    stories = sgml.read_sgml(_with_line_feeds(file.text))
    return Contents([Entry(name, story.blocks, story.fields) for name, story in stories])


def read_html(file: OpenedFile) -> Contents:
    from lexrank.reading.markup import html

    return _one_document(html.read_page(_with_line_feeds(file.text)))


def read_mhtml(file: OpenedFile) -> Contents:
    from lexrank.reading.markup import mail

    return read_html(replace(file, text=mail.saved_page(_mail_bytes(file))))


def read_mail(file: OpenedFile) -> Contents:
    from lexrank.reading.markup import mail

    entries, notes = mail.read_mail(_mail_bytes(file), file.progress)
    return Contents(entries, notes)


def _mail_bytes(file: OpenedFile) -> bytes:
    """Each part of a message has an encoding of its own, so the parser needs the original bytes.

    The exception is a file that an editor has saved as UTF-16, which has zeros in its first bytes.
    """
    is_utf16 = b"\0" in file.source.data[:4]
    return file.text.encode(errors="ignore") if is_utf16 else file.source.data


def read_latex(file: OpenedFile) -> Contents:
    from lexrank.reading.markup import latex

    return _one_document(latex.read_latex(_with_line_feeds(file.text)))


def read_markdown(file: OpenedFile) -> Contents:
    from lexrank.reading.markup import markdown

    return _one_document(markdown.read_markdown(_with_line_feeds(file.text)))


def read_notebook(file: OpenedFile) -> Contents:
    from lexrank.reading.markup import notebook

    return _one_document(Reading(notebook.notebook_blocks(_with_line_feeds(file.text))))


def read_subtitles(file: OpenedFile) -> Contents:
    return _one_document(Reading(subtitles.subtitle_blocks(_with_line_feeds(file.text))))


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


# Text without markup


def read_chat(file: OpenedFile) -> Contents:
    entries, notes = chats.read_chat(_with_line_feeds(file.text))
    return Contents(entries, notes)


def read_transcript(file: OpenedFile) -> Contents:
    """A news export can pass for a transcript, since labels such as "BYLINE:" look like names."""
    if articles := news.articles_in_text(file.text):
        return Contents(articles, format="Text")
    return _one_document(Reading(transcripts.transcript_text_blocks(_with_line_feeds(file.text))))


def read_plain_text(file: OpenedFile) -> Contents:
    return Contents(news.articles_in_text(file.text) or [Entry("", file.text)])


# Tables

#: The shares of a table's progress at which it has been parsed, and its columns have been named.
_PARSED, _NAMED = 0.4, 0.55


def read_spreadsheet(file: OpenedFile) -> Contents:
    sheet = tables.fullest_sheet(file.source.data, stage(file.progress, 0, _PARSED))
    return _matrix_or_rows(sheet, file)


def read_delimited(file: OpenedFile) -> Contents:
    sheet = tables.delimited_sheet(file.text, stage(file.progress, 0, _PARSED))
    return _matrix_or_rows(sheet, file, may_spill=True)


def read_html_table(file: OpenedFile) -> Contents:
    from lexrank.reading.tables.html_table import html_sheet

    return _matrix_or_rows(html_sheet(file.text, stage(file.progress, 0, _PARSED)), file)


def read_json(file: OpenedFile) -> Contents:
    value = tables.parse_json(file.text, progress=stage(file.progress, 0, _PARSED))
    return _slack_messages_in(value, file) or _records_of(value, file)


def read_json_lines(file: OpenedFile) -> Contents:
    value = tables.parse_json(file.text, progress=stage(file.progress, 0, _PARSED))
    return _slack_messages_in(value, file) or _records_of(_as_lines(value), file)


def delimited_table(text: str) -> tables.Table:
    return tables.table_of(tables.delimited_sheet(text))


def html_table(text: str) -> tables.Table:
    from lexrank.reading.tables.html_table import html_sheet

    return tables.table_of(html_sheet(text))


def json_table(text: str) -> tables.Table:
    return tables.json_table(tables.parse_json(text))


def json_lines_table(text: str) -> tables.Table:
    return tables.json_table(_as_lines(tables.parse_json(text)))


def _as_lines(value: object) -> list[object]:
    """JSON Lines parse to a list of records, but a file of one line parses to that one record."""
    return value if isinstance(value, list) else [value]


def _matrix_or_rows(sheet: tables.Sheet, file: OpenedFile, may_spill: bool = False) -> Contents:
    """A user who has named a text column wants a table, whatever the rows look like."""
    halfway = (_PARSED + _NAMED) / 2
    as_matrix = stage(file.progress, _PARSED, halfway)
    source = file.source
    if not source.column and (matrix := tables.matrix_of(sheet.rows, source.name, as_matrix)):
        return Contents(matrix=matrix)
    return _rows_of(tables.table_of(sheet, may_spill, stage(file.progress, halfway, _NAMED)), file)


def _records_of(value: object, file: OpenedFile) -> Contents:
    return _rows_of(tables.json_table(value, stage(file.progress, _PARSED, _NAMED)), file)


def _slack_messages_in(value: object, file: OpenedFile) -> Contents | None:
    if file.source.column or not slack.is_slack(value):
        return None
    entries, notes = slack.read_slack([("", value)])
    return Contents(entries, notes, format="Slack")


def _rows_of(table: tables.Table, file: OpenedFile) -> Contents:
    entries, source, notes = tables.entries_of(table, file.source, stage(file.progress, _NAMED, 1))
    return Contents(entries, notes, source=source)
