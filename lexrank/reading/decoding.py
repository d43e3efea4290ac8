"""Bytes to text: find the encoding, and say when it is a guess."""

import codecs
import re
from dataclasses import dataclass
from itertools import filterfalse

import chardet
import ftfy
from ftfy.badness import is_bad
from ftfy.fixes import fix_c1_controls

from lexrank import limits
from lexrank.errors import InputError
from lexrank.progress import Progress, reporting, stage, unreported
from lexrank.reading.wording import TERMINAL_CODES

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
LATIN_ENCODINGS = ("cp1252", "cp1250", "iso8859-2", "cp1254", "cp1257", "mac-roman", "cp850")
# fmt: off
OTHER_ENCODINGS = (
    "cp1251", "koi8-r", "cp866", "iso8859-5", "cp1253", "iso8859-7", "cp1255", "cp1256", "cp874",
    "cp932", "euc_jis_2004", "gb18030", "big5hkscs", "cp949",
)
# fmt: on
_SAMPLE_BYTES = 100_000
_MOST_CHECKED = 2_000_000
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_UNLIKELY = re.compile("[\x00-\x08\x0e-\x1f\ue000-\uf8ff\ufffd-\uffff]")
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
#: Signs that Western text does not put against letters, but that other code pages turn into.
_MISPLACED = re.compile(r"[^\W\d_][¡-©«-¬®-³¶¸-¿×÷‚„†‡ˆ‰‹›˜ƒ\x80-\x9f][^\W\d_]|[a-z][À-ÞŽŠŒŸ]")
#: How much likelier than Windows-1252 another Latin code page must be.
_CLEARLY_LIKELIER = 1.4


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    guessed: bool = False


def decode(data: bytes, encoding: str | None = None, declared: str | None = None) -> Decoded:
    """Decode a text file.

    Unicode that marks or proves itself comes first. Then come ``encoding``, which is the user's
    choice, ``declared``, which is the file's own claim, and at last a guess.
    """
    for mark, name in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            if name == "utf-8":
                return _checked(_patched_utf8(data[len(mark) :]), name)
            return _checked(_strictly(data, name), name)
    if encoding and not encoding.lower().startswith("utf") and _is_utf8(data):
        encoding = None
    if encoding:
        return _checked(_strictly(data, encoding), encoding, guessed=True)
    if utf16 := _unmarked_utf16(data[:_SAMPLE_BYTES]):
        return _checked(_strictly(data, utf16), utf16)
    if b"\x1b$B" in data and data.isascii():
        return _checked(_strictly(data, "iso2022_jp"), "iso2022_jp")
    if _is_utf8(data):
        return _checked(data.decode(), "utf-8")
    _checked(data[:_SAMPLE_BYTES].decode("latin-1"), "latin-1")  # refuse binary before guessing
    if declared and (text := _attempt(data, declared)):
        return _checked(text, declared)
    escaped = data.decode(errors="surrogateescape")
    stray = len(_ESCAPED_BYTE.findall(escaped[:_SAMPLE_BYTES]))
    sound = sum(not character.isascii() for character in escaped[:_SAMPLE_BYTES]) - stray
    if sound > 2 * stray:
        return _checked(_patched_utf8(data), "utf-8")
    name = _guess_code_page(data)
    return _checked(data.decode(name, errors="replace"), name, guessed=True)


def mend(text: str, progress: Progress = unreported) -> str:
    """Undo what an earlier program decoded wrongly and then saved, such as "cafÃ©"."""
    if text.isascii() or len(text) > limits.MAX_TOTAL_CHARACTERS:
        return text
    lines = text.split("\n")
    checked = "\n".join(filterfalse(str.isascii, lines))[:_MOST_CHECKED].split("\n")
    if any(is_bad(f"\n{line}\n") for line in reporting(checked, stage(progress, 0, 0.2))):
        text = "\n".join(
            line if line.isascii() else ftfy.fix_encoding(line)
            for line in reporting(lines, stage(progress, 0.2, 1))
        )
    return fix_c1_controls(text)


def _is_utf8(data: bytes) -> bool:
    return _attempt(data, "utf-8") is not None


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        western = codecs.lookup(encoding).name in ("iso8859-1", "ascii")  # as browsers read them
        return data.decode("cp1252" if western else encoding)
    except (ValueError, LookupError):
        return None


def _strictly(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise InputError(f"there is no text encoding called {encoding!r}.") from None
    except ValueError:
        raise InputError(
            f"it is not valid {encoding}. It is damaged, or has another encoding."
        ) from None


def _patched_utf8(data: bytes) -> str:
    """UTF-8 into which a few Windows-1252 bytes have been pasted."""
    return _ESCAPED_BYTE.sub(
        lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", errors="replace"),
        data.decode(errors="surrogateescape"),
    )


def _unmarked_utf16(sample: bytes) -> str | None:
    """UTF-16 without a byte-order mark shows in its ASCII characters, or its CJK full stops."""
    if _is_utf8(sample) and _is_text(sample.decode()):
        return None
    best, best_share = None, 0.015
    for name in ("utf-16-le", "utf-16-be"):
        text = sample.decode(name, errors="replace")
        share = len(re.findall("[\n -~。，、]", text)) / max(1, len(text))
        if share > best_share and len(_UNLIKELY.findall(text)) <= len(text) // 200:
            best, best_share = name, share
    return best


def _guess_code_page(data: bytes) -> str:
    start = max(0, re.search(rb"[\x80-\xff]", data).start() - 1000)  # type: ignore[union-attr]
    sample = data[start : start + _SAMPLE_BYTES]
    high = sum(byte > 127 for byte in sample)
    in_runs = sum(map(len, re.findall(rb"[\x80-\xff]{3,}", sample)))
    # Other scripts use high bytes for whole words; Western text has one here and there.
    latin = 2 * in_runs < high and (3 * high < len(sample) or high < 6)
    candidates = LATIN_ENCODINGS if latin else LATIN_ENCODINGS + OTHER_ENCODINGS
    guesses = chardet.detect_all(sample, ignore_threshold=True, include_encodings=candidates)
    odds = {codecs.lookup(g["encoding"]).name: g["confidence"] for g in guesses if g["encoding"]}
    best = next(iter(odds), "cp1252")
    western = _attempt(sample, "cp1252")
    if latin and western and not _MISPLACED.search(western):
        letters = sum(character.isalpha() and not character.isascii() for character in western)
        if letters < 4 or odds.get(best, 0) < _CLEARLY_LIKELIER * odds.get("cp1252", 0):
            return "cp1252"
    return best


def _checked(text: str, encoding: str, guessed: bool = False) -> Decoded:
    text = text.rstrip("\x00\x1a")  # padding, and the end-of-file mark of DOS
    text = TERMINAL_CODES.sub("", text)
    if not _is_text(text[:_SAMPLE_BYTES]):
        raise InputError("it is not text, nor a format that can be read.")
    return Decoded(text.replace("\0", ""), display_name(encoding), guessed)


def _is_text(sample: str) -> bool:
    return len(_CONTROL.findall(sample)) <= len(sample) // 50


def display_name(encoding: str) -> str:
    """The name that people know an encoding by."""
    name = codecs.lookup(encoding).name
    known = {"cp932": "Shift-JIS", "euc_jis_2004": "EUC-JP", "cp949": "EUC-KR", "big5hkscs": "Big5"}
    return known.get(name) or name.upper().replace("CP125", "Windows-125")
