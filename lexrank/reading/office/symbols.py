"""Fonts that draw other signs in the place of letters."""

#: Adobe's Symbol font: the Greek alphabet, and the signs that turn up in sentences.
_SYMBOL_FONT = str.maketrans(
    "ABCDEFGHIKLMNOPQRSTUWXYZabcdefghijklmnopqrstuwxyz"
    "\xa2\xa3\xa5\xac\xae\xb2\xb3\xb4\xb7\xb8\xb9\xbb\xbe\xd2\xd3\xd4\xd6\xd7\xe5",
    "ΑΒΧΔΕΦΓΗΙΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖαβχδεφγηιϕκλμνοπθρστυωξψζ′≤∞←→″≥×•÷≠≈—®©™√⋅∑",
)
#: Word may store a sign of such a font at its code plus F000.
_PRIVATE_USE = {0xF000 + code: code for code in range(0x20, 0x100)}


def symbol_text(codes: bytes, font: str) -> str:
    """The signs of the Symbol font. Those of other such fonts are pictures, and give a space."""
    return symbol_letters(codes.decode("latin-1")) if "symbol" in font.lower() else " "


def symbol_letters(text: str) -> str:
    """Text that is set in the Symbol font, as it shows."""
    return text.translate(_PRIVATE_USE).translate(_SYMBOL_FONT)
