"""Half a surrogate pair, such as a cut emoji, cannot be encoded, and so neither sent nor saved.

JSON, mail headers and PDFs can hold one. It is left out where text enters: as JSON is parsed, and
as a reader's entries become documents.
"""

import re

#: In JSON: an escaped backslash or a whole pair, which stay, or else half a pair.
_ESCAPES = re.compile(r"(\\\\|\\ud[89ab]..\\ud[c-f]..)|\\ud[89a-f][\da-f]{2}", re.IGNORECASE)


def encodable(text: str) -> str:
    return text if text.isascii() else text.encode(errors="ignore").decode()


def encodable_json(text: str) -> str:
    """JSON text, without the escapes that would be parsed to half a pair."""
    return _ESCAPES.sub(r"\1", text) if "\\ud" in text or "\\uD" in text else text
