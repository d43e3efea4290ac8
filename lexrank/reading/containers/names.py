"""The names of a ZIP file's entries, which older programs write in the code page of the day."""

import re
import zipfile

import chardet

_UTF8_FLAG = 0x800
# fmt: off
_CODE_PAGES = (
    "cp850", "cp852", "cp866", "cp932", "gb18030", "big5hkscs", "cp949", "cp1252", "cp1251",
)
# fmt: on
_SAMPLE_BYTES = 20_000
#: Even under a wrong guess, half a character must not turn "name.txt" into a hidden "/.txt".
_SEPARATOR = re.compile(r"(?<![^\x00-\x7f])\\|\\(?!\.)")


def entry_paths(archive: zipfile.ZipFile) -> list[str]:
    """Each entry's path, with forward slashes. One code page is guessed for all the names."""
    names = [_name(entry) for entry in archive.infolist()]
    legacy = [name for name in names if isinstance(name, bytes)]
    encoding = _code_page(legacy) if legacy else "ascii"
    # Decode first: in Shift-JIS and Big5, half of a character can be the byte of a backslash.
    paths = (
        name.decode(encoding, "replace") if isinstance(name, bytes) else name for name in names
    )
    return [_SEPARATOR.sub("/", path) for path in paths]


def _name(entry: zipfile.ZipInfo) -> str | bytes:
    """The name; or its bytes, if they are not UTF-8, which is not always flagged."""
    if entry.flag_bits & _UTF8_FLAG:
        return entry.filename
    written = entry.orig_filename.encode("cp437")  # undo what zipfile assumed
    try:
        return written.decode()
    except UnicodeError:
        return written


def _code_page(names: list[bytes]) -> str:
    stems = dict.fromkeys(part.rsplit(b".", 1)[0] for name in names for part in name.split(b"/"))
    sample = b" ".join(stem for stem in stems if not stem.isascii())[:_SAMPLE_BYTES]
    if sum(byte > 127 for byte in sample) < 2:
        return "cp850"  # one accent: what ZIP's own code page, cp437, would mostly give
    guesses = chardet.detect_all(sample, ignore_threshold=True, include_encodings=_CODE_PAGES)
    return guesses[0]["encoding"] or "cp850"
