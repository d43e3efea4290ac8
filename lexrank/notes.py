"""What the user should know about a result, beside the result itself."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto


class NoteKind(Enum):
    """What a note is about. Code decides by this where to show a note, and never by its words."""

    #: How one file was read.
    FILE = auto()
    #: Which documents a filter, "distinct" or a seeded sample leaves to be ranked.
    SUBSET = auto()
    #: The languages, the terms and their idf, and what is set aside as not prose.
    TEXT = auto()
    #: The cosines, and the model that gave them.
    SIMILARITY = auto()
    #: The lowest threshold that a large text allows.
    MIN_THRESHOLD = auto()
    #: What fitting the summary to a genre does.
    FIT = auto()
    #: What the words or the question of a focus did and did not find.
    QUESTION = auto()
    #: Why the scores tie, or why the graph that they come from has fallen apart.
    WEAK_SCORES = auto()
    #: The jump, the graph and the scores.
    SCORES = auto()
    #: The picking of the summary's sentences.
    SELECTION = auto()
    #: Documents that are dated well after the summary's latest sentence.
    DATES = auto()


@dataclass(frozen=True)
class Note:
    kind: NoteKind
    #: One or more whole sentences.
    text: str
    #: The name of the file that a note of the kind ``FILE`` is about, if it is about one.
    file: str = ""


def file_note(file: str, clause: str) -> Note:
    """A note on how one file was read. The clause follows the file's name."""
    return Note(NoteKind.FILE, f"{file}: {clause}", file)


def notes_of(kind: NoteKind, texts: Iterable[str]) -> tuple[Note, ...]:
    """A note of this kind for each text that is not empty."""
    return tuple(Note(kind, text) for text in texts if text)


def texts_of(notes: Iterable[Note], *, without: Iterable[NoteKind] = ()) -> list[str]:
    """The words of the notes, leaving out the kinds that are shown in another place."""
    left_out = set(without)
    return [note.text for note in notes if note.kind not in left_out]
