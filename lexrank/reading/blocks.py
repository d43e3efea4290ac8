"""What every reader gives: a file's text as blocks, each with a role."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from types import MappingProxyType
from typing import Literal, NamedTuple

Role = Literal[
    "prose",
    "heading",
    "front matter",
    "contents",
    "caption",
    "footnote",
    "table",
    "equation",
    "code",
    "references",
    "page furniture",
    "licence",
    "hidden text",
    "quoted reply",
]


@dataclass(frozen=True, slots=True)
class Block:
    """One paragraph, heading, caption or the like. No sentence runs from one into the next."""

    text: str
    role: Role = "prose"
    #: A heading's depth, from 1. Other blocks have 0, as has a heading whose depth is not known.
    level: int = 0
    #: Ranked although it is not prose: the user asked, or the file has little else.
    restored: bool = False
    #: The page or slide on which it starts, from 1, and where in ``text`` each later page starts.
    page: int | None = None
    breaks: tuple[int, ...] = ()
    #: When it is said in a transcript, such as "12:05".
    time: str = ""

    @property
    def ranked(self) -> bool:
        return self.role == "prose" or self.restored

    @property
    def in_body(self) -> bool:
        return self.ranked or self.role == "heading"

    def as_role(self, role: Role) -> "Block":
        return replace(self, role=role, level=0)

    def page_at(self, position: int) -> int | None:
        """The page on which the character at this position in ``text`` is printed."""
        return self.page and self.page + bisect_right(self.breaks, position)


class Reading(NamedTuple):
    """A reader's result."""

    #: In reading order, with the roles that the format's own evidence gives.
    blocks: list[Block]
    #: For the user, each to follow the file's name.
    notes: Sequence[str] = ()
    #: What the file says about itself: "Title", and "Date" as 2024-05-06.
    fields: Mapping[str, str] = MappingProxyType({})


#: Tables with this many times the letters of the prose are what the file has to say.
_TABLES_OUTWEIGH = 9
#: What is ranked in a file without prose, if it has any of these.
_NEXT_BEST = {"heading", "table", "caption", "footnote", "quoted reply"}


def with_something_to_rank(blocks: Sequence[Block]) -> tuple[Block, ...]:
    """Restore what stands in for prose in a file that is all table, headings or the like."""
    roles: set[str] = {block.role for block in blocks}
    if "prose" not in roles:
        wanted = roles & _NEXT_BEST or roles
    elif "table" in roles and (
        _letters(blocks, "table") > _TABLES_OUTWEIGH * _letters(blocks, "prose")
    ):
        wanted = {"table"}
    else:
        return tuple(blocks)
    return tuple(replace(b, restored=True) if b.role in wanted else b for b in blocks)


def body_text(blocks: Iterable[Block]) -> str:
    """The headings and all that is ranked, with a blank line between blocks."""
    return "\n\n".join(b.text for b in blocks if b.in_body)


def _letters(blocks: Sequence[Block], role: Role) -> int:
    return sum(sum(map(str.isalpha, block.text)) for block in blocks if block.role == role)
