"""What every selector gives: the summary's sentences, and the reason that each is in or out."""

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from lexrank.arrays import Floats, Indices
from lexrank.notes import Note


class Reason(IntEnum):
    CHOSEN = 0
    TOO_SHORT = 1
    REPEATS = 2
    OVER_BUDGET = 3
    # Only the selector of the extensions gives the reasons below.
    ADDS_LESS = 4
    DROPPED = 5
    OFF_THE_FOCUS = 6
    NEEDS_CONTEXT = 7

    @property
    def label(self) -> str:
        return self.name.lower().replace("_", " ")


@dataclass(frozen=True, eq=False)
class Selection:
    #: The chosen sentences in the order of choosing, and in the order of the summary's text.
    picked: tuple[int, ...]
    shown: tuple[int, ...]
    #: A ``Reason`` for each sentence.
    reasons: NDArray[np.uint8]
    #: For each sentence, the most similar chosen sentence (not itself) and their cosine.
    nearest: Indices
    overlap: Floats
    notes: tuple[Note, ...]

    # Only the selector of the extensions fills in the fields below.
    #: Under coverage, the share of all weight that each sentence adds, or would add.
    gains: Floats | None = None
    #: The chosen sentences that coverage picked.
    covering: frozenset[int] = frozenset()
    #: The chosen sentences that the user asked for.
    kept: tuple[int, ...] = ()
    #: Those that were brought in for a later sentence that depends on them, and that sentence.
    context: dict[int, int] = field(default_factory=dict)
    #: Those that do not match the focus, and the match that each belongs with.
    related: dict[int, int] = field(default_factory=dict)

    @property
    def roles(self) -> dict[int, str]:
        """A word for each chosen sentence that is not there for its own score alone."""
        roles = dict.fromkeys(self.related, "related") | dict.fromkeys(self.context, "context")
        return roles | dict.fromkeys(self.kept, "kept")
