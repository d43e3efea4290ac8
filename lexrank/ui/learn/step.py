"""What a step of the lesson is made of."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.shapes import (
    LessonSentence,
    Lines,
    Panel,
)


@dataclass(frozen=True)
class Picture:
    """All that a step shows of the data on screen. ``blocks`` makes the pieces."""

    #: The sentences, to which every block refers by index.
    sentences: list[LessonSentence]
    panels: list[Panel]
    observation: str
    #: The answer to "Try it". It is worked out only once it is asked for.
    answer: Callable[[], str]
    #: A block under the panels, such as a worked sum.
    below: Lines | None = None
    #: The key of the link that takes a pressed sentence or pair, and what is pressed now.
    presses: str = ""
    pressed: Sequence[int] = ()
    #: Each challenge, and the reason that it is met; empty while it is not.
    challenges: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Step:
    """A step's words state only what holds for any text. The rest is in its picture."""

    #: Its tab, and in small letters its name in a link.
    tab: str
    title: str
    #: Paragraphs, with **bold** and *italic* words.
    idea: tuple[str, ...]
    task: str
    picture: Callable[[Inputs], Picture]
    #: In LaTeX, and the function in ``ranking.textbook`` that computes it.
    formula: str = ""
    code: Callable[..., object] | None = None
    #: The question that the step settles, and its answer, for the recap.
    settles: tuple[str, str] | None = None
    #: A number that also names it in a link.
    number: str | None = None
    #: It goes beyond the paper, and is no part of the 30 minutes.
    optional: bool = False

    @property
    def key(self) -> str:
        return self.tab.lower()
