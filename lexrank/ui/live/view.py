"""The view: what the browser says that it is looking at.

The browser's types are written from these classes. A field that is unknown or has the wrong type is
ignored, because a view may come from an old workspace.
"""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

import msgspec

from lexrank.progress import Progress
from lexrank.settings import SIMILARITIES

Grouping = Literal["document", "topic", "group"]
Order = Literal["document", "topic", "score"]
Slider = Literal["threshold", "damping"]
#: A slider's value, and the same in hundredths. The text in each is the browser's type for it.
Share = Annotated[float, "number", msgspec.Meta(ge=0, le=1)]
Hundredths = Annotated[int, "number", msgspec.Meta(ge=0, le=100)]


class ViewFields(msgspec.Struct, rename="camel"):
    """The browser uses camelCase names, and may leave out a field that has a default."""


class PinnedSummary(ViewFields):
    """A summary that the user has pinned, to compare other settings with it."""

    #: The digest of the documents on which it was made.
    material: str
    label: str
    #: The id and the text of each sentence.
    sentences: list[tuple[str, str]]
    #: Without it, the pin is shown without its ROUGE.
    budget: tuple[str, int] | None = None


class Preview(ViewFields):
    """A slider position that Tune shows without applying it."""

    threshold: float | None = None
    damping: float | None = None


class ReportedDrawing(ViewFields):
    """How the browser has drawn the graph. ``export.picture.Drawing`` explains the fields."""

    colour: Grouping
    size: list[float]
    window: list[float]
    radius: list[float]
    line: list[float]
    #: For each label: its number, its x and y, its font size, and 1 if it is bold.
    names: list[list[float]]
    ids: list[list[float]]
    places: list[float] | None


class FilterForm(ViewFields):
    """The open form of the filter's bar: either a field's values, or a table's columns."""

    field: str | None = None
    #: What is typed in "Find a value".
    typed: str = ""
    table: str | None = None


class TopicPage(ViewFields):
    """A page of one topic's documents, in one group or in all."""

    topic: int
    group: int | None
    page: int


class TopicOrder(ViewFields):
    """The topics are sorted by their mean of a numeric field."""

    field: str
    highest_first: bool


class FindScope(ViewFields):
    """The topic, document or other sentences that were highlighted when the user began to type."""

    #: One bit for each sentence, in base 64.
    sentences: str
    #: What they are called on the screen.
    name: str


class FocusName(ViewFields):
    """The name of the topic or group that a focus was made from. It outlasts that topic."""

    name: str
    #: The digest of the sentences that go by this name.
    sentences: str


class DocumentsView(ViewFields):
    """Where the user is on the Documents page."""

    #: If it is not given, the page is the one with the target or the selection.
    page: int | None = None
    #: The page within a card, by the card's key.
    within: dict[str, int] = {}
    #: The key of the document to go to.
    target: str | None = None
    only_aside: bool = False
    #: What is typed in "Go to a document".
    typed: str | None = None
    #: The key of the document to edit.
    editing: str | None = None


class LessonMove(ViewFields):
    """The link that the student has moved to. The reply repeats the id."""

    id: str
    link: str


class SavedView(ViewFields):
    """The fields that the visit keeps. Workspaces hold them, so their names must not change."""

    weighted: bool | None = None
    colour: Grouping | None = None
    #: The order of the matrix.
    order: Order | None = None
    pin: PinnedSummary | None = None
    #: The query of the lesson's link, to go on from after a visit to another page.
    bookmark: str | None = None
    #: The three thresholds of the Figures page, for each similarity that they were moved under.
    figure_thresholds: dict[str, tuple[Share, Share, Share]] | None = None
    #: The title of the panel under the summary.
    pane: str | None = None
    #: Without it, the topics with the most documents come first.
    topic_order: TopicOrder | None = None
    focus_name: FocusName | None = None


class View(SavedView):
    #: The key of the corpus in which the other fields were chosen, and the query of the page's URL.
    corpus_key: str = ""
    address: str = ""
    #: False while a slider is being dragged.
    resting: bool = True
    preview: Preview | None = None

    #: The selected sentence, and a second one if the selection is a pair.
    selected: int | None = None
    other: int | None = None
    #: What is typed in Find, and the sentences within which it looks.
    find: str = ""
    find_within: FindScope | None = None
    #: One bit for each sentence, in base 64.
    highlighted: str | None = None

    #: The tab under the pictures, the name of the enlarged panel, and whether More is open.
    tab: Literal["scores", "methods", "tune"] = "scores"
    enlarged: str | None = None
    more: bool | None = None

    #: The top, left and span of the square that the matrix is zoomed to.
    zoom: tuple[int, int, int] | None = None
    #: A checksum of the scores by which the matrix was last sorted.
    sorted_at: int | None = None

    #: The left, top, right and bottom of the part of the map that the graph is zoomed to.
    window: list[float] | None = None
    drawing: ReportedDrawing | None = None
    #: Whether the edges that only the graph by words has are drawn too.
    only_words: bool = False
    #: Whether "Pull nodes about" is on.
    pulling: bool = False

    #: The sentence for which Next best was pressed, and how often that button has been pressed.
    replacing: int | None = None
    replacements: int = 0
    #: "Count every row" sets this to ``TopicCounts.estimated``.
    count_all: str | None = None
    topic_rows: TopicPage | None = None
    #: Whether the user has cancelled the wait for the topics and the layout.
    topics_cancelled: bool = False
    filtering: FilterForm | None = None

    #: The thresholds and dampings at which the Figures page wants its tables ahead of a move.
    wanted_columns: list[tuple[Hundredths, Hundredths]] = []

    documents: DocumentsView | None = None
    lesson: LessonMove | None = None


class VisitView(View):
    """The view, and what the builders of parts need besides it. The browser sends none of these."""

    drafts: Mapping[str, str] = {}
    #: The threshold of the similarity that is not in use, if it has been used.
    thresholds: Mapping[str, float] = {}
    progress: Progress = lambda share: None

    @property
    def words_threshold(self) -> float:
        """Where the threshold stood when the similarity was last Words."""
        threshold = self.thresholds.get("words", SIMILARITIES["words"])
        return threshold if 0 <= threshold <= 1 else SIMILARITIES["words"]


_NAMES = {field.encode_name for field in msgspec.structs.fields(View)}


def read_view(fields: Mapping[str, Any], **of_the_visit: Any) -> VisitView:
    """The keyword arguments are the fields that ``VisitView`` adds."""
    try:
        view = msgspec.convert(fields, View)
    except msgspec.ValidationError:
        view = msgspec.convert(valid_fields(fields), View)
    return VisitView(**msgspec.structs.asdict(view), **of_the_visit)


def valid_fields(fields: Mapping[str, Any]) -> dict[str, Any]:
    """Those that ``View`` declares, and that have the declared type."""
    return {name: value for name, value in fields.items() if _is_valid(name, value)}


def _is_valid(name: str, value: Any) -> bool:
    try:
        msgspec.convert({name: value}, View)
    except msgspec.ValidationError:
        return False
    return name in _NAMES


def index_in(index: int | None, size: int) -> int | None:
    """The index, or None if it is out of range."""
    return index if index is not None and 0 <= index < size else None
