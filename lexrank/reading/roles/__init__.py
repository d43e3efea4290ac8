"""The one stage that decides roles from wording, whatever the format."""

from lexrank.reading.blocks import Block

__all__ = ["assign_roles"]


def assign_roles(blocks: list[Block]) -> list[Block]:
    """Take a reader's blocks, with the roles that its format's evidence gives."""
    from lexrank.reading.office.roles import finished

    return finished(blocks)
