"""What every reader gives: a file's text as blocks, each with a role."""

from dataclasses import dataclass
from typing import Literal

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
    #: A heading's depth, from 1. Other blocks have 0.
    level: int = 0


#: A reader's result: the blocks in reading order, and notes for the user.
Reading = tuple[list[Block], list[str]]
