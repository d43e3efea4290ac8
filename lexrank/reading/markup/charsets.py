"""The encoding that a file declares for itself, found before the file is decoded."""

import re

#: A declaration is looked for in this many bytes from the start.
_OPENING = 20_000
_CHARSET = re.compile(rb"""(?:charset|encoding)\s*+=\s*+["']?([\w-]+)""", re.IGNORECASE)
_INPUTENC = re.compile(rb"^\\usepackage\[(\w+)\]\{inputenc\}", re.MULTILINE)


def declared_charset(data: bytes) -> str | None:
    """The encoding that HTML, XML or a mail header names."""
    found = _CHARSET.search(data[:_OPENING])
    return found[1].decode() if found else None


def declared_inputenc(data: bytes) -> str | None:
    """The encoding that a LaTeX file gives to the package inputenc."""
    found = _INPUTENC.search(data[:_OPENING])
    return found[1].decode() if found else None
