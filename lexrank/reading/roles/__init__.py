"""The one stage that decides roles from wording, whatever the format.

A reader gives its blocks with the roles that its format's evidence shows: a style, a tag, a size
of type. The steps here look only at words, so one document reads the same in every format.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace

from lexrank.reading import wording
from lexrank.reading.blocks import Block, Role
from lexrank.reading.roles import citation_lists, joining, references, sections
from lexrank.reading.section_names import kind_of

__all__ = ["assign_roles", "labelled"]

_Step = tuple[Role, Callable[[list[Block]], Iterable[int]]]
#: Each finds the blocks that have its role. A later step sees what the earlier ones have decided.
_STEPS: tuple[_Step, ...] = (
    ("licence", sections.licence),
    ("contents", sections.contents),
    ("references", references.reference_lists),
    ("footnote", sections.notes),
    ("front matter", sections.declarations),
    ("front matter", sections.title_page),
)
#: Plain text that an earlier release saved is labelled without these, so that its ids hold.
_LATER_STEPS: tuple[_Step, ...] = (("references", citation_lists.citation_lists),)


def assign_roles(blocks: list[Block]) -> list[Block]:
    """Take a reader's blocks to those of the document. Nothing is dropped but bullets."""
    # Plain strings need only ``labelled``, and should not load the readers of speech.
    from lexrank.reading.markup.transcripts import transcript_blocks

    blocks = joining.with_sentences_rejoined(labelled([b for b in blocks if b.text.strip()]))
    blocks = joining.without_line_breaks(transcript_blocks(blocks))
    return [_without_bullet(block) for block in blocks]


def labelled(blocks: list[Block], earlier_splitting: bool = False) -> list[Block]:
    """The same texts in the same order, with the roles that their words show."""
    blocks = [_by_own_words(block) for block in blocks]
    for role, find in _STEPS if earlier_splitting else _STEPS + _LATER_STEPS:
        for at in list(find(blocks)):
            if blocks[at].role in ("prose", "heading"):
                blocks[at] = blocks[at].as_role(role)
    lowest = max((block.level for block in blocks), default=0) + 1
    return [replace(b, level=lowest) if b.role == "heading" and not b.level else b for b in blocks]


def _by_own_words(block: Block) -> Block:
    if block.role not in ("prose", "heading"):
        return block
    role = wording.role_by_label(block.text)
    if role == "contents" or (role and not block.level):
        return block.as_role(role)
    if not block.level and not block.text[0].islower() and (kind := kind_of(block.text)):
        return replace(block, role="heading", level=int(kind == "appendix"))
    return block


def _without_bullet(block: Block) -> Block:
    bullet = wording.BULLET.match(block.text) if block.role == "prose" else None
    if not bullet or bullet.end() == len(block.text):
        return block
    breaks = tuple(position - bullet.end() for position in block.breaks)
    return replace(block, text=block.text[bullet.end() :], breaks=breaks)
