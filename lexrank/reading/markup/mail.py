"""MIME: a message (EML), a mailbox (mbox) or a saved web page (MHTML).

A message gives its new text, with its headers, quotations and signature aside.
"""

import email.errors
import email.header
import email.parser
import email.utils
import re
from collections.abc import Iterator
from contextlib import suppress
from email.message import Message

from lexrank import limits
from lexrank.errors import InputError
from lexrank.progress import Progress, reporting, unreported
from lexrank.reading.blocks import Block
from lexrank.reading.decoding import decode
from lexrank.reading.entries import Entry
from lexrank.reading.markup import bounds
from lexrank.reading.markup.charsets import declared_charset
from lexrank.reading.markup.html import html_blocks
from lexrank.reading.markup.replies import body_blocks, unflowed, with_history_aside

_SHOWN_HEADERS = ("From", "To", "Cc", "Date", "Subject")
_FORWARD = re.compile(r"\s*(?:fwd?|wg|tr|rv):", re.IGNORECASE)
#: The line that opens each message of a mailbox.
_ENVELOPE = re.compile(rb"^From (?:[^\n]{0,200}\d:\d\d[^\n]{0,30}|\r?)\n(?=[\w-]++:)", re.MULTILINE)
_ESCAPED_FROM = re.compile(rb"^>(?=>*From )", re.MULTILINE)
_LONGEST_HEADER = 4_000
_MOST_NAMED = 10
_FIRST_PARTS = 10


class _Part(Message):
    """A part that keeps the limits while the message is parsed."""

    depth = 0

    def __init__(self) -> None:
        super().__init__()
        self.family = [self]

    def attach(self, payload: "_Part") -> None:  # type: ignore[override]
        payload.depth, payload.family = self.depth + 1, self.family
        self.family.append(payload)
        bounds.check(payload.depth, bounds.MAX_MAIL_DEPTH, "levels of nested parts")
        bounds.check(len(self.family), bounds.MAX_MAIL_PARTS, "parts")
        super().attach(payload)

    def set_raw(self, name: str, value: str) -> None:
        bounds.check(len(self) + 1, bounds.MAX_MAIL_HEADERS, "headers")
        super().set_raw(name, value[:_LONGEST_HEADER])


def read_mail(data: bytes, progress: Progress = unreported) -> tuple[list[Entry], list[str]]:
    """Each message of a mailbox, or the one message, and notes."""
    data = data.removeprefix(b"\xef\xbb\xbf").lstrip()
    bounds.check(max(data.count(b"\n"), data.count(b"\r")), bounds.MAX_MAIL_LINES, "lines")
    messages = list(filter(None, _ENVELOPE.split(data)))
    bounds.check(len(messages), limits.MAX_SENTENCES, "messages")
    attached: list[str] = []
    entries, unread = [], []
    for number, message in enumerate(reporting(messages, progress), start=1):
        try:
            unescaped = _ESCAPED_FROM.sub(b"", message) if data.startswith(b"From ") else message
            entries.append(_entry(_parsed(unescaped), number, attached))
        except InputError as error:
            if len(messages) == 1:
                raise
            unread.append(f"message {number} is left out, since {error}")
    notes = [_about(attached)] if attached else []
    more = [f"{len(unread) - 3:,} more messages are left out."] if len(unread) > 3 else []
    return entries, notes + unread[:3] + more


def saved_page(data: bytes) -> str:
    """The HTML of a page that was saved as one file. Its frames and pictures follow it."""
    data = data.removeprefix(b"\xef\xbb\xbf").lstrip()
    boundary = email.parser.BytesHeaderParser().parsebytes(data[:_LONGEST_HEADER]).get_boundary()
    mark = f"--{boundary}".encode(errors="ignore")
    for part in _parsed(mark.join(data.split(mark, _FIRST_PARTS)[:_FIRST_PARTS])).walk():
        page = part.get_payload(decode=True)
        if part.get_content_type() == "text/html" and isinstance(page, bytes):
            return _decoded(page, _parameter(part, "charset").lower() or declared_charset(page))
    raise InputError("it holds no web page.")


def _parsed(data: bytes) -> Message:
    parser = email.parser.BytesFeedParser(_Part)
    for start in range(0, len(data), limits.MEGABYTE):
        parser.feed(data[start : start + limits.MEGABYTE])
    return parser.close()


def _entry(message: Message, number: int, all_attached: list[str]) -> Entry:
    if message.get_content_type() in ("multipart/encrypted", "application/pkcs7-mime"):
        raise InputError(
            "it is encrypted, or wrapped in a digital signature. "
            "Open it in a mail program and save its text."
        )
    attached: list[str] = []
    pieces = list(_pieces(message, attached))
    bounds.check_text("".join(text for _, text in pieces))
    bounds.check(sum(t.count("<") for kind, t in pieces if kind == "html"), bounds.MAX_TAGS, "tags")
    forwarded = bool(_FORWARD.match(_header(message, "Subject")))
    blocks = []
    for kind, text in pieces:
        if kind == "headers":
            blocks += [Block(text, "front matter")] if text else []
        else:
            body = html_blocks(text) if kind == "html" else body_blocks(text)
            blocks += with_history_aside(body, forwarded)
    if all(block.role in ("front matter", "page furniture") for block in blocks):
        raise InputError(f"it has no text; {_about(attached)}" if attached else "it has no text.")
    all_attached += attached
    return Entry(f"message {number}", blocks, _fields(message))


def _fields(message: Message) -> dict[str, str]:
    sender, date = _header(message, "From"), _header(message, "Date")
    with suppress(ValueError, OverflowError):
        date = f"{email.utils.parsedate_to_datetime(date):%Y-%m-%d}"
    # A list's archive writes "ada at example.org (Ada Reed)".
    name = re.fullmatch(r'"?([^<>]+?)"? ?<.*>|.* \((.+)\)', sender[:200])
    sender = name[1] or name[2] if name else sender
    fields = {"Title": _header(message, "Subject"), "Sender": sender, "Date": date}
    return {name: value for name, value in fields.items() if value}


def _about(attached: list[str]) -> str:
    more = f" and {len(attached) - _MOST_NAMED} more" if len(attached) > _MOST_NAMED else ""
    names = ", ".join(attached[:_MOST_NAMED]) + more
    return f"its attachments are not read ({names}). Save them and add them as files."


def _pieces(message: Message, attached: list[str]) -> Iterator[tuple[str, str]]:
    """The "headers" of a message, then each "plain" or "html" text in it."""
    headers = ((name, _header(message, name)) for name in _SHOWN_HEADERS)
    yield "headers", "\n".join(f"{name}: {value}" for name, value in headers if value)
    yield from _texts(message, attached)


def _texts(part: Message, attached: list[str]) -> Iterator[tuple[str, str]]:
    kind = part.get_content_type()
    inner = [p for p in part.get_payload() if isinstance(p, Message)] if part.is_multipart() else []
    if kind == "message/rfc822" and inner:
        yield from _pieces(inner[0], attached)
    elif kind == "multipart/alternative" and inner:
        forms = [list(_texts(form, attached)) for form in inner]
        yield from _best_form(forms)
    elif inner:
        for child in inner:
            yield from _texts(child, attached)
    elif part.get_content_disposition() != "attachment" and (
        kind in ("text/plain", "text/html") or kind.startswith("multipart/")  # its boundary is lost
    ):
        yield "html" if kind == "text/html" else "plain", _text(part)
    elif not (kind.startswith("image/") and part["Content-ID"]) and "signature" not in kind:
        attached.append(_file_name(part) or kind)


def _best_form(forms: list[list[tuple[str, str]]]) -> list[tuple[str, str]]:
    """HTML, whose paragraphs and links are marked; else the last form that has any text."""
    filled = [form for form in forms if any(text.strip() for _, text in form)] or forms
    return next((form for form in filled if form and form[0][0] == "html"), filled[-1])


def _text(part: Message) -> str:
    data = part.get_payload(decode=True)
    if not isinstance(data, bytes) or not data.strip():
        return ""
    charset = _parameter(part, "charset").lower()
    text = _decoded(data, charset).replace("\r\n", "\n").replace("\r", "\n")
    if _parameter(part, "format").lower() == "flowed":
        bounds.check_text(text)
        return unflowed(text, _parameter(part, "delsp").lower() == "yes")
    return text


def _parameter(part: Message, name: str) -> str:
    try:
        value = part.get_param(name, "")
    except (ValueError, TypeError):
        return ""
    return value if isinstance(value, str) else value[2]


def _decoded(data: bytes, charset: str | None) -> str:
    """Mail programs often name the wrong charset, so a claim is only one of the clues."""
    if charset and charset.startswith(("utf-7", "utf-16", "iso-2022", "hz")):
        try:
            return data.decode(charset)
        except (ValueError, LookupError):
            pass
    return decode(data, None, charset).text


def _file_name(part: Message) -> str:
    try:
        return _words(part.get_filename() or "")[:100]
    except (ValueError, TypeError):
        return ""


def _header(message: Message, name: str) -> str:
    return _words(next((v for k, v in message.raw_items() if k.lower() == name.lower()), ""))


def _words(value: str) -> str:
    """A header's text, whether it is in raw bytes or in words such as =?utf-8?q?caf=C3=A9?=."""
    try:
        if value.isascii():
            value = str(email.header.make_header(email.header.decode_header(value)))
        else:
            value = _decoded(value.encode(errors="surrogateescape"), None)
    except (ValueError, LookupError, InputError, email.errors.MessageError):
        value = value.encode(errors="replace").decode()
    return " ".join(value.split())
