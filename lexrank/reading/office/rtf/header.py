"""What an RTF file declares before its text: a code page, fonts and styles."""

from dataclasses import dataclass

from lexrank.reading.office.paragraphs import PLAIN, Style
from lexrank.reading.office.roles import role_of_style
from lexrank.reading.office.rtf.tokens import CODE_PAGE_OF_CHARSET, codec_of
from lexrank.reading.office.symbols import symbol_text

_CODE_PAGE_OF_WORD = {"ansi": 1252, "mac": 10000, "pc": 437, "pca": 850}
_SYMBOL_CHARSET = 2
_SYMBOL_FONTS = ("symbol", "wingdings", "webdings")


@dataclass
class _Entry:
    """A font or a style."""

    name: str = ""
    codec: str | None = None
    draws_symbols: bool = False


class Header:
    #: The control words that ``declare`` takes outside the two tables.
    WORDS = frozenset({*_CODE_PAGE_OF_WORD, "ansicpg", "deff"})

    def __init__(self) -> None:
        self._codec = "cp1252"
        self._default_font: int | None = None
        self._fonts: dict[int | None, _Entry] = {}
        self._styles: dict[int | None, _Entry] = {}
        self._roles: dict[int | None, Style] = {}
        self._entry = _Entry()

    def declare(self, word: str, number: int | None, table: str = "") -> None:
        """Take in a control word of the header, of the "fonttbl" or of the "stylesheet"."""
        if not table and word == "deff":
            self._default_font = number
        elif not table:
            self._codec = codec_of(_CODE_PAGE_OF_WORD.get(word, number)) or self._codec
        elif (table, word) == ("fonttbl", "f"):
            self._entry = self._fonts[number] = _Entry()
        elif (table, word) == ("stylesheet", "s"):
            self._entry = self._styles[number] = _Entry()
        elif word == "fcharset":
            self._entry.codec = codec_of(CODE_PAGE_OF_CHARSET.get(-1 if number is None else number))
            self._entry.draws_symbols = number == _SYMBOL_CHARSET
        elif word == "cpg":
            self._entry.codec = codec_of(number) or self._entry.codec

    def name_entry(self, text: str) -> None:
        """Take in the name of the font or the style at hand, which a semicolon ends."""
        name, ended, _ = text.partition(";")
        self._entry.name = (self._entry.name + name)[:80]
        if ended:
            self._entry = _Entry()

    def style(self, number: int | None) -> Style:
        if number not in self._roles and number in self._styles:
            known = role_of_style(self._styles[number].name.partition(",")[0])
            self._roles[number] = Style(*known) if known else PLAIN
        return self._roles.get(number, PLAIN)

    def decoded(self, codes: bytes, font_number: int | None) -> str:
        """Bytes are in the code page of their font, or else in that of the document."""
        font = self._fonts.get(self._default_font if font_number is None else font_number)
        name = font.name.strip().lower() if font else ""
        if font and (name == "symbol" or (font.draws_symbols and name.startswith(_SYMBOL_FONTS))):
            return symbol_text(codes, font.name)
        return codes.decode((font and font.codec) or self._codec, errors="replace")
