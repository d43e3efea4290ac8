"""Rich Text, from Word, WordPad, TextEdit or LibreOffice.

The library striprtf (0.0.35, with its default settings) is not used, because it gives plain text
without the roles that keep captions and footnotes out of a summary. It also prints hidden and
deleted words, and changes quantities: "5 μg" in the Symbol font becomes "5 mg", and "10³" becomes
"103".
"""

from dataclasses import replace

from lexrank.reading.blocks import Reading
from lexrank.reading.decoding import mend
from lexrank.reading.office.rtf.reader import Reader
from lexrank.reading.office.rtf.tokens import tokens
from lexrank.reading.stated import stated_fields

__all__ = ["read_rtf"]


def read_rtf(data: bytes) -> Reading:
    reader = Reader()
    for word, value in tokens(data):
        reader.take(word, value)
    notes = ["it ends early, so some of its text may be missing."] if reader.depth else []
    blocks = [b if b.text.isascii() else replace(b, text=_whole(b.text)) for b in reader.close()]
    return Reading(blocks, notes, stated_fields(_whole(reader.tally.title)))


def _whole(text: str) -> str:
    """RTF writes a character beyond U+FFFF as two halves, and UTF-8 may have been pasted in."""
    return mend(text.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))
