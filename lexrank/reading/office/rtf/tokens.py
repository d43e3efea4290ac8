"""RTF's bytes to a stream of groups, control words and text; and its code pages."""

import codecs
import re
from collections.abc import Iterator

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.decoding import decode

#: A control word and its number; or "{" or "}"; or "#text" or "#bytes" and the content.
Token = tuple[str, int | str | bytes | None]

_TOKEN = re.compile(
    r"\\([a-zA-Z]{1,32})(-?[0-9]{1,10})? ?"
    r"|((?:[^\\{}\x80-\U0010ffff]++|\\'[0-9a-fA-F]{2})++)"
    r"|([{}])"
    r"|([^\x00-\x7f]++)"
    r"|\\(.?)",
    re.DOTALL,
)
_SYMBOLS = {"\n": "par", "\r": "par", "~": "nbsp", "_": "hyphen", "*": "*"}
# fmt: off
#: The code page of each of Windows' numbers for a font's character set.
CODE_PAGE_OF_CHARSET = {
    0: 1252, 77: 10000, 78: 10001, 79: 10003, 80: 10008, 81: 10002, 85: 10006, 86: 10081,
    88: 10029, 89: 10007, 128: 932, 129: 949, 130: 1361, 134: 936, 136: 950, 161: 1253, 162: 1254,
    163: 1258, 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250, 254: 437, 255: 850,
}
_MAC_CODECS = {
    10000: "mac-roman", 10001: "cp932", 10002: "big5", 10003: "cp949", 10004: "mac-arabic",
    10006: "mac-greek", 10007: "mac-cyrillic", 10008: "gbk", 10010: "mac-romanian",
    10029: "mac-latin2", 10079: "mac-iceland", 10081: "mac-turkish", 10082: "mac-croatian",
}
# fmt: on


def codec_of(code_page: int | None) -> str | None:
    try:
        return codecs.lookup(_MAC_CODECS.get(code_page or 0, f"cp{code_page}")).name
    except LookupError:
        return None


def tokens(data: bytes) -> Iterator[Token]:
    source, is_unicode = _source(data)
    # A run of escaped bytes is one token, so those are not counted.
    marks = sum(map(source.count, "\\{}")) - source.count("\\'")
    if marks > limits.MAX_RTF_MARKS:
        raise _too_many()
    at, left = source.find("{"), 2 * limits.MAX_RTF_MARKS
    while found := _TOKEN.match(source, at):
        word, number, ascii_run, brace, other_run, symbol = found.groups()
        at, left = found.end(), left - 1
        if not left:
            raise _too_many()
        if word == "bin":  # raw bytes, such as a picture's, follow
            at += max(0, int(number or 0))
        elif word or brace:
            yield word or brace, int(number) if number else None
        elif ascii_run:
            if codes := _unescaped(ascii_run):
                yield "#bytes", codes
        elif other_run:
            yield ("#text", other_run) if is_unicode else ("#bytes", other_run.encode("latin-1"))
        elif symbol in ("\\", "{", "}"):
            yield "#bytes", symbol.encode()
        elif symbol in _SYMBOLS:
            yield _SYMBOLS[symbol], None


def _too_many() -> InputError:
    most = limits.MAX_RTF_MARKS
    return InputError(f"it has more than the limit of {most:,} RTF control words and braces.")


def _source(data: bytes) -> tuple[str, bool]:
    """The file as a string, and whether its unescaped characters are Unicode, not a code page's.

    Bytes that are valid UTF-8 throughout are that, whatever code page the file declares.
    """
    if b"\0" in data[:8]:
        return decode(data).text, True
    try:
        return data.decode(), True
    except UnicodeError:
        return data.decode("latin-1"), False


def _unescaped(run: str) -> bytes:
    """Line ends in the file mean nothing, and \\'e9 is one byte."""
    codes = run.encode().translate(None, b"\r\n")
    if b"\\" not in codes:
        return codes
    return codes.replace(b"\\'", b"\\x").decode("unicode_escape").encode("latin-1")
