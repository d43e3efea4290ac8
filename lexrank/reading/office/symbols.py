"""Fonts that draw other signs in the place of letters."""

#: Adobe's Symbol font: the Greek alphabet, and the signs that turn up in sentences.
_SYMBOL_FONT = str.maketrans(
    "ABCDEFGHIKLMNOPQRSTUWXYZabcdefghijklmnopqrstuwxyz"
    "\xa2\xa3\xa5\xac\xae\xb2\xb3\xb4\xb7\xb8\xb9\xbb\xbe\xd2\xd3\xd4\xd6\xd7\xe5",
    "ΑΒΧΔΕΦΓΗΙΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖαβχδεφγηιϕκλμνοπθρστυωξψζ′≤∞←→″≥×•÷≠≈—®©™√⋅∑",
)


def symbol_text(codes: bytes, font: str) -> str:
    """The signs of the Symbol font. Those of other such fonts are pictures, and give a space."""
    return codes.decode("latin-1").translate(_SYMBOL_FONT) if "symbol" in font.lower() else " "
