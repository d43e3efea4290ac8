"""Old names, until the last readers have moved."""

from lexrank.reading.blocks import Block
from lexrank.reading.wording import ends_sentence, one_line

__all__ = ["ends_sentence", "joined_around_equations", "one_line", "with_apparatus_aside"]


def with_apparatus_aside(blocks: list[Block]) -> list[Block]:
    return blocks


joined_around_equations = with_apparatus_aside
