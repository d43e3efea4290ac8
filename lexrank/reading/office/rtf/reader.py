"""Follow RTF's tokens. A control word holds until the end of the group that it stands in."""

from typing import Any, NamedTuple

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.blocks import Block, Role
from lexrank.reading.office.paragraphs import PLAIN, Style, Tally, changed
from lexrank.reading.office.roles import role_of_field
from lexrank.reading.office.rtf import words
from lexrank.reading.office.rtf.flow import Flow
from lexrank.reading.office.rtf.header import Header


class _Group(NamedTuple):
    flow: Flow
    destination: str = "text"
    style: Style = PLAIN
    font: int | None = None
    #: How many characters follow a \u, to stand in for it in old programs.
    fallback_characters: int = 1
    in_table: bool = False
    drop_cap: bool = False
    field_role: Role | None = None


class Reader:
    def __init__(self) -> None:
        self.tally, self._header = Tally(), Header()
        self._group = _Group(Flow(self.tally))
        self._outer: list[_Group] = []
        self._furniture: list[Block] = []
        #: Bytes wait here until a control word comes, because a character may take two.
        self._bytes = bytearray()
        self._to_skip = 0
        self._instruction = ""
        self._starred = False

    @property
    def depth(self) -> int:
        return len(self._outer)

    def take(self, word: str, value: Any) -> None:
        if word in ("#bytes", "#text"):
            self._take_text(value)
            return
        if self._bytes:
            self._decode_bytes()
        self._to_skip = 0
        if word == "{":
            self._open_group()
        elif word == "}":
            self._close_group()
        elif self._group.destination != "nowhere":
            self._obey(word, value)
        self._starred = word == "*"

    def close(self) -> list[Block]:
        self._decode_bytes()
        while self._outer:
            self._close_group()
        return [*self._group.flow.close(), *dict.fromkeys(self._furniture)]

    def _take_text(self, text: str | bytes) -> None:
        text, self._to_skip = text[self._to_skip :], max(0, self._to_skip - len(text))
        if self._group.destination in ("nowhere", "wrapper") or not self._outer:
            return
        if isinstance(text, bytes):
            self._bytes += text
        else:
            self._decode_bytes()
            self._write(text)

    def _decode_bytes(self) -> None:
        self._write(self._header.decoded(bytes(self._bytes), self._group.font))
        self._bytes.clear()

    def _write(self, text: str) -> None:
        group = self._group
        if group.destination == "text" and text:
            group.flow.paragraph.add(text, group.style)
            if not text.isspace():
                group.flow.style = Style(group.field_role) if group.field_role else group.style
        elif group.destination == "instruction":
            self._instruction = (self._instruction + text)[:200]
        elif group.destination in ("fonttbl", "stylesheet"):
            self._header.name_entry(text)

    def _open_group(self) -> None:
        if self.depth == limits.MAX_MARKUP_DEPTH:
            raise InputError(f"it is nested more than {limits.MAX_MARKUP_DEPTH} levels deep.")
        self._outer.append(self._group)

    def _close_group(self) -> None:
        if not self._outer:
            return
        flow, self._group = self._group.flow, self._outer.pop()
        if flow is not self._group.flow:
            blocks = flow.close()
            self.tally.add(paragraphs=len(blocks) // 4)  # nested stories are handed on again
            furniture = flow.role == "page furniture"
            (self._furniture if furniture else self._group.flow.paragraph.asides).extend(blocks)

    def _obey(self, word: str, number: int | None) -> None:
        group = self._group
        if word in words.STORIES:
            if self._outer and group.flow is self._outer[-1].flow:
                self._group = _Group(Flow(self.tally, words.STORIES[word]), font=group.font)
        elif word in words.DESTINATIONS:
            self._enter(word)
        elif self._starred:  # a kind of group that a reader may pass over
            self._set(destination="nowhere")
        elif word == "u" and number is not None:
            self._write(chr(number % 0x10000).replace("\u2028", "\n"))
            self._to_skip = group.fallback_characters
        elif word == "uc":
            self._set(fallback_characters=max(0, number or 0))
        elif group.destination in ("fonttbl", "stylesheet"):
            self._header.declare(word, number, group.destination)
        elif word in words.CHARACTERS:
            self._write(words.CHARACTERS[word])
        elif word in words.PARAGRAPH_ENDS:
            if group.destination == "text" and not group.drop_cap:
                group.flow.end(word, group.in_table)
        elif word in Header.WORDS:
            self._header.declare(word, number)
        else:
            self._format(word, number)

    def _enter(self, word: str) -> None:
        group = self._group
        if word == "fldinst":
            self._instruction = ""
        if word == "fldrslt":
            self._set(field_role=group.field_role or role_of_field(self._instruction))
        else:
            self._set(destination=words.DESTINATIONS[word])

    def _format(self, word: str, number: int | None) -> None:
        style = self._group.style
        if word == "f":
            self._set(font=number)
        elif word in words.SWITCHES:
            self._set(style=changed(style, **{words.SWITCHES[word]: number != 0}))
        elif word in ("nosupersub", "sub"):
            self._set(style=changed(style, raised=False))
        elif word == "plain":
            self._set(style=changed(style, bold=False, hidden=False, raised=False), font=None)
        elif word == "pard":
            self._set(style=changed(style, role="prose", level=0), in_table=False, drop_cap=False)
        elif word == "s":
            named = self._header.style(number)
            self._set(style=changed(style, role=named.role, level=named.level))
        elif word == "outlinelevel" and number in range(9) and style.role == "prose":
            self._set(style=changed(style, role="heading", level=(number or 0) + 1))
        elif word == "intbl":
            self._set(in_table=True)
        elif word == "dropcapli":
            self._set(drop_cap=bool(number))

    def _set(self, **changes: Any) -> None:
        self._group = self._group._replace(**changes)
