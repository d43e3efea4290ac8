"""The app's limit on reference summaries, against which every move scores its summary."""

from collections.abc import Sequence
from dataclasses import replace

from lexrank.limits import MAX_REFERENCE_CHARACTERS, MAX_REFERENCES
from lexrank.reading.document import Collection


def too_many(references: Sequence[str]) -> str:
    """A sentence on the limit that these pass; empty if they pass none."""
    if len(references) > MAX_REFERENCES:
        return f"There are {len(references):,} reference summaries; the limit is {MAX_REFERENCES}."
    if (characters := sum(map(len, references))) > MAX_REFERENCE_CHARACTERS:
        return (
            f"The reference summaries have {characters:,} characters; the limit is "
            f"{MAX_REFERENCE_CHARACTERS:,} in all."
        )
    return ""


def with_references_in_limit(read: Collection) -> Collection:
    """An upload opens without references that pass the limit. A saved workspace keeps all."""
    if read.settings or not (problem := too_many(read.references)):
        return read
    return replace(read, references=(), problems=(*read.problems, f"{problem} They are left out."))
