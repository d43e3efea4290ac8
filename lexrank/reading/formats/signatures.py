"""The tests of content that the table of formats names. None of them needs a parser."""

import re

from lexrank.reading.markup.speakers import TIMING

#: A text's format is judged by this many characters from its start.
_OPENING = 20_000
#: An XML declaration and comments, which may stand before the first tag.
_PROLOGUE = r"(?:<\?xml[^>]*+>\s*+)?(?:<!--(?:[^-]|-(?!->))*+-->\s*+)*+"
#: One header of a mail message, with its continuation lines.
_HEADER = r"(?:[\w-]++:[^\n]*+\n(?:[ \t][^\n]*+\n)*+)"


def is_old_office(data: bytes, suffix: str = "") -> bool:
    """A Compound File: the container of DOC, XLS and PPT, and of any encrypted Office file."""
    return data.startswith(b"\xd0\xcf\x11\xe0")


def is_xls(data: bytes, suffix: str) -> bool:
    """All Compound Files begin alike, so only the suffix tells a workbook from the others."""
    return is_old_office(data) and suffix == ".xls"


def is_image(data: bytes, suffix: str) -> bool:
    """PNG, JPEG or GIF."""
    return data.startswith((b"\x89PNG", b"\xff\xd8\xff", b"GIF8"))


def is_gzip(data: bytes, suffix: str) -> bool:
    return data.startswith(b"\x1f\x8b")


def is_pdf(data: bytes, suffix: str) -> bool:
    """A file that is named as a PDF may have other bytes before its header."""
    return data.lstrip().startswith(b"%PDF-") or (suffix == ".pdf" and b"%PDF-" in data[:1024])


def is_rtf(data: bytes, suffix: str) -> bool:
    """It is also recognised if an editor has saved it as UTF-16, or with a byte-order mark."""
    start = data[:400].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return start.startswith(b"{\\rtf")


def is_sgml(text: str) -> bool:
    """The newswire of DUC and TREC, which has a <TEXT> inside each <DOC>."""
    opens = _opens_with(rf"(?i){_PROLOGUE}<DOC[\s>]", text)
    return opens and bool(re.search("(?i)<TEXT>", text))


def is_html(text: str) -> bool:
    return _opens_with(rf"(?i){_PROLOGUE}<(?:!doctype html|html[\s>])", text)


def is_vtt(text: str) -> bool:
    return _opens_with(r"WEBVTT\s", text)


def is_srt(text: str) -> bool:
    return _opens_with(rf"\d+[ \r]*\n{TIMING.pattern}", text)


def has_subtitles(text: str) -> bool:
    """Whether it has a cue's timing or the header of VTT, and so is not misnamed prose."""
    return bool(TIMING.search(_opening(text))) or _opens_with("WEBVTT", text)


def is_latex(text: str) -> bool:
    return _opens_with(r"(?:%[^\n]*+\s*+)*+\\document(?:class|style)\b", text)


def is_mhtml(text: str) -> bool:
    """A message of related parts that nobody sent. Browsers write "From: Saved by ..."."""
    was_sent = rf"{_HEADER}*?(?:To|Received|Message-ID|From(?!: <?\"?Saved by)):"
    return _opens_with(rf"(?i)(?!{was_sent}){_HEADER}*?Content-Type: multipart/related", text)


def is_mbox(text: str) -> bool:
    return _opens_with(rf"From [^\n]*+\n{_HEADER}*?From:", text)


def is_eml(text: str) -> bool:
    """It has a sender, and a header that only a mail program would write."""
    technical = "(?:MIME-Version|Message-ID|Received|Content-Type):"
    return _opens_with(rf"(?i)(?={_HEADER}*?From:){_HEADER}*?{technical}", text)


def is_notebook(text: str) -> bool:
    return _opens_with(r'(?s)\{\s*"cells"\s*:\s*\[\s*\{.{0,2000}?"cell_type"', text)


def _opens_with(pattern: str, text: str) -> bool:
    return bool(re.match(pattern, _opening(text)))


def _opening(text: str) -> str:
    return text[:_OPENING].lstrip()
