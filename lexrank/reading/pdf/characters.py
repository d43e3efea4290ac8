"""A page's characters, with their places and styles, as PDFium gives them."""

import ctypes
import math
import re

import pypdfium2
import pypdfium2.raw as pdfium

from lexrank.reading.pdf.model import Style
from lexrank.reading.pdf.sizes import OCR_FONT

_BOLD = re.compile(r"(?i:bold|black|heavy|demi|-medi(?!um))|^(?:CM|SF|EC)\w*BX|^CMB\d|[.\-T]BI?$")
_ITALIC = re.compile(r"(?i:ital|obli|slant)|^(?:CM|SF|EC)\w*(?:TI|SL)\d|[.\-T]B?(?:I|It)$")
_MONOSPACED = re.compile(r"(?i:mono(?!type)|courier|consol|menlo|NimbusMon|txtt)|^(?:CM|SF)\w*TT")
_MATHS = re.compile(
    r"(?i:math|symbol)|^(?:CM(?:B?SY|MI|EX)|MS[AB]M|EU[FS]|R?MT(?:MI|SY))|[tp]x.*mi"
)
_SUBSET = re.compile(r"^[A-Z]{6}\+|\+\w\w$")
#: PDFium's marks for a hyphen at the end of a line.
_HYPHEN_MARKS = re.compile("(?<=\\w)[\x02\ufffe]")
_ITALIC_FLAG = 64


class Characters:
    """``text[i]`` is PDFium's character ``i``, so an emoji is two: its halves in UTF-16."""

    def __init__(self, page: pypdfium2.PdfTextPage) -> None:
        self._page = page.raw
        self._box, self._matrix = pdfium.FS_RECTF(), pdfium.FS_MATRIX()
        self._x, self._y = ctypes.c_double(), ctypes.c_double()
        self._styles: dict[bytes, Style] = {}
        self._fonts: dict[tuple[bytes, float, int, bool], Style] = {}
        self.text = _HYPHEN_MARKS.sub("-", self._read_text(page.count_chars()))

    def _read_text(self, count: int) -> str:
        units = (ctypes.c_ushort * (2 * count + 1))()
        if pdfium.FPDFText_GetText(self._page, 0, count, units) == count + 1:
            return "".join(map(chr, units[:count]))
        # PDFium has left some out, which would put every later one in the wrong place.
        codes = (pdfium.FPDFText_GetUnicode(self._page, index) for index in range(count))
        return "".join(chr(code) if code <= 0x10FFFF else "\ufffd" for code in codes)

    def origin(self, index: int, angle: int = 0) -> tuple[float, float]:
        """Where a character starts on its baseline, with the page turned to make it upright."""
        pdfium.FPDFText_GetCharOrigin(self._page, index, self._x, self._y)
        x, y = self._x.value, self._y.value
        if not angle:
            return x, -y
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        return x * cos + y * sin, x * sin - y * cos

    def end(self, index: int, angle: int = 0) -> float:
        """Where a character ends, with the page turned likewise."""
        box = self._box
        pdfium.FPDFText_GetLooseCharBox(self._page, index, box)
        if not angle:
            return box.right
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        return max(box.left * cos, box.right * cos) + max(box.top * sin, box.bottom * sin)

    def middle(self, index: int) -> float:
        """The middle of a character's ink, from left to right."""
        sides = [ctypes.c_double() for _ in range(4)]
        pdfium.FPDFText_GetCharBox(self._page, index, *sides)
        return (sides[0].value + sides[1].value) / 2

    def style(self, index: int) -> Style:
        """Looked up once for each text object, since all of its characters are alike."""
        text_object = pdfium.FPDFText_GetTextObject(self._page, index)
        address = bytes(text_object)
        if address not in self._styles:
            self._styles[address] = self._read_style(index, text_object)
        return self._styles[address]

    def _read_style(self, index: int, text_object: pdfium.FPDF_PAGEOBJECT) -> Style:
        matrix = self._matrix
        pdfium.FPDFText_GetMatrix(self._page, index, matrix)
        a, b = matrix.a, matrix.b
        scale = abs(a * matrix.d - b * matrix.c) / (math.hypot(a, b) or 1)
        size = abs(pdfium.FPDFText_GetFontSize(self._page, index)) * scale
        if not math.isfinite(size):
            return Style("", 1.0)
        size, angle = max(round(size, 1), 0.1), 5 * round(math.degrees(math.atan2(b, a)) / 5) % 360
        mode = pdfium.FPDFTextObj_GetTextRenderMode(text_object)
        if mode == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE:
            return Style(OCR_FONT, size, angle=angle)
        outlined = mode == pdfium.FPDF_TEXTRENDERMODE_FILL_STROKE  # a word processor's bold
        key = (bytes(pdfium.FPDFTextObj_GetFont(text_object)), size, angle, outlined)
        if key not in self._fonts:
            self._fonts[key] = self._read_font(index, size, angle, outlined)
        return self._fonts[key]

    def _read_font(self, index: int, size: float, angle: int, outlined: bool) -> Style:
        buffer, flags = ctypes.create_string_buffer(128), ctypes.c_int()
        pdfium.FPDFText_GetFontInfo(self._page, index, buffer, len(buffer), flags)
        name = _SUBSET.sub("", buffer.value.decode("latin-1"))
        return Style(
            font=name,
            size=size,
            bold=outlined or bool(_BOLD.search(name)),
            italic=bool(flags.value & _ITALIC_FLAG or _ITALIC.search(name)),
            monospaced=bool(_MONOSPACED.search(name)),
            maths=bool(_MATHS.search(name)),
            angle=angle,
        )
