"""What the browser is sent of a step of the lesson. blocks.py and inputs.py build the pieces.

Sentences are referred to by their index in ``Lesson.sentences``.
"""

from collections.abc import Sequence
from typing import Literal, NotRequired, TypedDict

# The blocks of a picture.


class Walker(TypedDict):
    """The walker's last move."""

    start: int
    end: int
    jumped: bool


class GraphOptions(TypedDict, total=False):
    #: Whether an edge's width goes by its weight.
    weighted: bool
    #: Text inside each node, and text under it in the place of its id.
    values: Sequence[str]
    labels: Sequence[str] | None
    #: The nodes that have a ring, and the edges that are dashed.
    chosen: Sequence[int]
    dashed: Sequence[Sequence[int]]
    #: When this goes up by one, the browser animates ``sent`` and ``walker``.
    time: int
    #: The score that each node has just sent along each of its edges.
    sent: Sequence[float]
    walker: Walker


class Graph(GraphOptions):
    kind: Literal["graph"]
    #: Each node's x and y, and its area. All are from 0 to 1.
    places: list[list[float]]
    sizes: list[float]
    #: Each edge's two ends, and its weight.
    edges: list[tuple[int, int, float]]


class Column(TypedDict):
    name: str
    #: The scale of its scores, which is printed under the name.
    scale: str
    #: For each row: its text, the lengths of its stacked bars, and the place of its mark.
    texts: list[str]
    bars: list[list[float]] | None
    marks: list[float] | None


class Rows(TypedDict):
    kind: Literal["rows"]
    #: Each row is headed by a sentence or by a label.
    heads: list[int | str]
    columns: Sequence[Column]
    strong: list[int]


class Matrix(TypedDict):
    kind: Literal["matrix"]
    texts: list[list[str]]
    shades: list[list[float]]
    columns: Sequence[Column]


class Comparison(TypedDict):
    kind: Literal["comparison"]
    names: list[str]
    #: For each cell: the paper's value, ours, and whether they agree.
    cells: list[list[tuple[str, str, bool]]]
    #: Whether each row quotes its sentence.
    worded: NotRequired[bool]


class Editor(TypedDict):
    kind: Literal["editor"]
    columns: Sequence[Column]
    #: Whether the sandbox has as many sentences as it can hold.
    full: bool


class Report(TypedDict):
    name: str
    sentences: list[int]


class Reports(TypedDict):
    kind: Literal["reports"]
    reports: list[Report]


class Questions(TypedDict):
    kind: Literal["questions"]
    #: For each: the key of the step that settles it, the question, and its answer.
    questions: list[tuple[str, str, str]]


class Line(TypedDict):
    #: The sentence whose id opens the line, if any.
    of: int | None
    #: Each piece of text, with the HTML tag that marks it or "".
    pieces: list[tuple[str, str]]


class Lines(TypedDict):
    kind: Literal["lines"]
    lines: Sequence[Line]
    #: Room is kept for this many lines.
    reserve: int
    wraps: NotRequired[bool]
    title: NotRequired[str]
    #: Whether the lines are all a user's words, and so may run from right to left.
    quoted: NotRequired[bool]


Block = Graph | Rows | Matrix | Comparison | Editor | Reports | Questions | Lines


class Panel(TypedDict):
    title: str
    hint: str
    #: Its width, relative to the other panels.
    width: float
    blocks: Sequence[Block]
    #: The names of the colours of its stacked bars.
    key: NotRequired[list[str]]


# The controls.


class NamedControl(TypedDict):
    #: The key of the link that it sets.
    name: str
    label: str


class SliderControl(NamedControl):
    kind: Literal["slider"]
    value: float
    min: float
    max: float
    step: float
    #: A remark beside it.
    aside: str
    #: The range that gets most of its length. Without one, its scale is linear.
    active: tuple[float, float] | None


class PlayerControl(NamedControl):
    kind: Literal["player"]
    value: int
    #: Where the count ends, and how far the button that skips moves it.
    last: int
    skip: int
    #: Its value when the link gives none.
    start: int
    #: Whether its steps are so small and so many that Play should hurry.
    quick: bool


class MenuControl(NamedControl):
    kind: Literal["menu"]
    value: str
    #: Each value, and its title.
    options: list[tuple[str, str]]


class SwitchControl(NamedControl):
    kind: Literal["switch"]
    value: bool


class FieldControl(NamedControl):
    kind: Literal["field"]
    value: str


Control = SliderControl | PlayerControl | MenuControl | SwitchControl | FieldControl


# The whole step.


class LessonSentence(TypedDict):
    id: str
    text: str
    colour: str
    #: Whether it is off the topic.
    stray: bool


class Code(TypedDict):
    call: str
    lines: str


class StepText(TypedDict):
    key: str
    title: str
    idea: Sequence[str]
    task: str
    #: In MathML.
    formula: str
    code: Code | None


class ShownStep(TypedDict):
    """The fields from ``sentences`` to ``challenges`` are explained in ``step.Picture``."""

    #: The link that was asked for, without what is invalid or default.
    link: str
    #: The link that every step starts from.
    base: str
    #: The settings that this step's link has changed, and that it has no control for.
    unusual: str
    #: The keys that stay in the link when the student turns to another step.
    carried: Sequence[str]
    #: For each step: its key, its tab, and whether it is optional.
    steps: list[tuple[str, str, bool]]
    step: StepText
    #: The formula's d in terms of the damping, with its present value. Empty if it has no d.
    legend: str
    controls: list[Control]
    sentences: list[LessonSentence]
    panels: list[Panel]
    observation: str
    answer: str | None
    below: Lines | None
    presses: str
    pressed: Sequence[int]
    challenges: dict[str, str]
    notes: list[str]


class Lesson(ShownStep):
    #: The id of the move that this replies to.
    move: str | None
    #: The documents in use, and the key and title of each choice in the menu.
    source: str
    sources: list[tuple[str, str]]
