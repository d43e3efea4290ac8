"""What to tell the user about a file whose words are in pictures."""

from collections.abc import Sequence

from lexrank.errors import InputError
from lexrank.reading.blocks import Block

RUN_OCR = (
    "To get the text, run OCR on the file with a text recognition program, "
    "such as ocrmypdf --force-ocr."
)


def refuse_if_only_pictures(blocks: Sequence[Block], has_pictures: bool) -> None:
    """For an office file. A page number or a header beside the pictures is no text to rank."""
    if has_pictures and all(b.role == "page furniture" or not b.text.strip() for b in blocks):
        raise InputError(f"it has pictures but no text. Save it as PDF. {RUN_OCR}")
