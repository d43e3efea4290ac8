"""Builds the blocks of a LaTeX document from the text that the reader writes to it."""

import re
import unicodedata
from dataclasses import dataclass, field

from lexrank.reading.blocks import Block, Role
from lexrank.reading.wording import one_line

#: Stands where a citation was, and around the label of a cross-reference.
CITATION, LABEL = "\x03", "\x04"

_LABELLED = re.compile(f"{LABEL}([^{LABEL}]*){LABEL}")
_ONLY_CITATIONS = re.compile(f" ?\\((?:see |e\\.g\\.,? |cf\\. )?{CITATION}[{CITATION},; ]*+\\)")
_CITATION = re.compile(f"[,;] ?{CITATION}(?=[).])| ?{CITATION}")
_STRAY_SPACE = re.compile(r" (?=[.,](?: |\Z))")


@dataclass(slots=True)
class _Part:
    """The body, or a footnote, caption or table that interrupts it."""

    role: Role
    level: int = 0
    pieces: list[str] = field(default_factory=list)
    #: The blocks of the parts that interrupted the open paragraph, which will follow it.
    waiting: list[Block] = field(default_factory=list)
    done: list[Block] = field(default_factory=list)


class BlockBuilder:
    """Holds a stack of open parts: the body, and any footnote, caption or table inside it."""

    def __init__(self) -> None:
        self._parts = [_Part("prose")]
        #: The number that each \label stands for.
        self.numbers: dict[str, str] = {}
        #: The blocks of the last \title and \date.
        self.stated: dict[str, list[Block]] = {}

    @property
    def role(self) -> Role:
        return self._parts[-1].role

    @property
    def depth(self) -> int:
        return len(self._parts)

    def write(self, text: str) -> None:
        self._parts[-1].pieces.append(text)

    def last_words(self) -> str:
        return "".join(piece[-30:] for piece in self._parts[-1].pieces[-4:])

    def end_paragraph(self) -> None:
        part = self._parts[-1]
        if text := one_line("".join(part.pieces)):
            part.done.append(Block(text, part.role, part.level))
        part.done += part.waiting
        part.pieces, part.waiting = [], []

    def add(self, block: Block) -> None:
        self.end_paragraph()
        self._parts[-1].done.append(block)

    def open(self, role: Role, level: int = 0, command: str = "") -> None:
        """Begin a part that will follow the paragraph which it interrupts."""
        self._parts.append(_Part(role, level))
        if command in ("\\title", "\\date"):
            self.stated[command[1:]] = self._parts[-1].done

    def close_to(self, depth: int) -> None:
        while len(self._parts) > depth:
            self.end_paragraph()
            closed = self._parts.pop()
            self._parts[-1].waiting += closed.done
            if closed.role in ("heading", "prose"):
                self.end_paragraph()

    def blocks(self) -> list[Block]:
        self.close_to(1)
        self.end_paragraph()
        done = (Block(self._finished(b.text), b.role, b.level) for b in self._parts[0].done)
        return [block for block in done if any(map(str.isalnum, block.text))]

    def text_of(self, name: str) -> str:
        blocks = self.stated.get(name, [])
        return self._finished(" ".join(b.text for b in blocks if b.role == "front matter"))

    def _finished(self, text: str) -> str:
        text = _LABELLED.sub(lambda label: self.numbers.get(label[1], "?"), text)
        text = _STRAY_SPACE.sub("", _CITATION.sub("", _ONLY_CITATIONS.sub("", text)))
        return unicodedata.normalize("NFC", text.strip())
