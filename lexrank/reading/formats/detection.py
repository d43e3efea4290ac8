"""Which row of the table a file belongs to: by its content first, and then by its name."""

import re
from pathlib import PurePosixPath

from lexrank.errors import InputError
from lexrank.reading.decoding import Decoded, decode
from lexrank.reading.document import Source
from lexrank.reading.formats.table import (
    BINARY_SUFFIXES,
    FORMAT_OF_NAME,
    FORMATS,
    TEXT_FORMAT_OF_SUFFIX,
    Format,
)
from lexrank.reading.tables import has_delimiter

_TEXT, _JSON, _NOTEBOOK = (FORMAT_OF_NAME[name] for name in ("Text", "JSON", "Notebook"))
_EML, _MHTML = FORMAT_OF_NAME["EML"], FORMAT_OF_NAME["MHTML"]
_HTML_TABLE = FORMAT_OF_NAME["HTML table"]
_FENCE = re.compile(r"^(?:`{3,}|~{3,}) ?(\w*)[ \t\r]*$", re.MULTILINE)


def binary_format(source: Source) -> Format | None:
    """The format of a file that is not a ZIP, or None if it is to be decoded as text."""
    suffix = _suffix(source)
    for format in FORMATS:
        if format.magic and format.magic(source.data, suffix):
            return format
    if suffix in BINARY_SUFFIXES:
        raise InputError(f"it is damaged, or not a {suffix[1:].upper()} file despite its name.")
    return None


def package_format(media_type: str) -> Format:
    for format in FORMATS:
        if any(part in media_type.lower() for part in format.media_types):
            return format
    raise InputError("it is damaged, or an office file of another kind. Save it as DOCX or PDF.")


def decoded_text(source: Source) -> tuple[str, Format, Decoded]:
    """A file's text, the format that its name suggests, and how it was decoded.

    Data that was saved inside a Markdown code fence is taken out of it. It then counts as JSON,
    unless the file is named as a table.
    """
    as_workbook = _suffix(source) in FORMAT_OF_NAME["XLS"].suffixes
    by_name = _HTML_TABLE if as_workbook else TEXT_FORMAT_OF_SUFFIX.get(_suffix(source), _TEXT)
    decoded = decode(source.data, source.encoding, by_name.declared_encoding(source.data))
    if as_workbook:
        return decoded.text, _format_of_false_workbook(decoded.text), decoded
    if fenced := _in_a_fence(decoded.text, by_name):
        return fenced, by_name if by_name.whole_table else _JSON, decoded
    return decoded.text, by_name, decoded


def text_format(text: str, by_name: Format = _TEXT) -> Format:
    """The format of a text: by a signature, else by its suffix, else by a heuristic."""
    by_content = next((one for one in FORMATS if one.signature and one.signature(text)), None)
    # A table has no signature, so its name decides. Only a notebook, which is JSON, overrules it.
    if by_name.whole_table and by_content is not _NOTEBOOK:
        return by_name
    # A saved web page is stored as a mail message, and can have all the headers of one.
    if by_name is _MHTML and by_content is _EML:
        return by_name
    if by_content:
        return by_content
    if by_name is not _TEXT and by_name.confirms_suffix(text):
        return by_name
    return next((one for one in FORMATS if one.heuristic and one.heuristic(text)), _TEXT)


def _format_of_false_workbook(text: str) -> Format:
    """Excel also opens HTML and delimited text, so many sites export those under the name .xls."""
    opening = text[:2000].lstrip()
    if opening.startswith("<"):
        if re.search(r"<(?:\w+:)?Workbook\s", opening):
            raise InputError("it is a spreadsheet in Excel 2003's XML. Save it as XLSX or CSV.")
        return _HTML_TABLE if re.search(r"(?i)<table[\s>]", text) else FORMAT_OF_NAME["HTML"]
    if text_format(text).signature or not has_delimiter(text):
        return _TEXT
    return FORMAT_OF_NAME["TSV" if "\t" in opening else "CSV"]


def _suffix(source: Source) -> str:
    return PurePosixPath(source.name).suffix.lower()


def _in_a_fence(text: str, by_name: Format) -> str:
    """The data inside a Markdown code fence, as a chat program shows it, or "" if there is none.

    A JSON file may have prose around the fence. Any other file must be nothing but the fence,
    which must also be marked "json" unless the file is named as a table.
    """
    text = text.strip()
    if not (fence := _FENCE.search(text[:2000])) or text.startswith(("[", "{")):
        return ""
    data, *after = _FENCE.split(text[fence.end() :], maxsplit=1)
    alone = fence.start() == 0 and not "".join(after).strip()
    if by_name.is_json or (alone and (by_name.whole_table or fence[1].lower() == "json")):
        return data.strip()
    return ""
