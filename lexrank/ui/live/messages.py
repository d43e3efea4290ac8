"""Every message of the channel. Python checks them as it decodes them, and ``make lint`` checks
the browser's code against types that are written from these classes."""

from typing import Annotated, Literal

import msgspec

from lexrank.ui.live.wire import Json

# These are checked field by field after decoding, so that one bad field does not cost the whole
# message. The text in each annotation is the browser's type for it.
SettingsJson = Annotated[Json, "Settings"]
SettingChangesJson = Annotated[Json, "SettingChanges"]
ViewJson = Annotated[Json, "View"]
SavedViewJson = Annotated[Json, "SavedView"]
PartsJson = Annotated[Json, "{ [name in keyof Parts]?: unknown }"]
PartKeys = Annotated[dict[str, str], "{ [name in keyof Parts]?: string }"]


class Checked(msgspec.Struct, rename="camel", forbid_unknown_fields=True, kw_only=True):
    """Its fields go by camelCase names, and no others are accepted."""


class Message(Checked, tag=str.lower, kw_only=True):
    """Its class's name goes in the field ``type``."""


class Item(Checked):
    """A piece of the tab's copy. Its content goes by HTTP, encrypted with the secret."""

    id: str
    secret: str


class Upload(Checked):
    """A file that was sent by HTTP under an id, or the reason why it was not."""

    name: str
    id: str
    size: int
    problem: str = ""


# From the browser.


class Hello(Message):
    """The first message on a connection: what the tab remembers."""

    #: The token that the tab had before, and whether the page that had it is gone.
    earlier: str = ""
    reloaded: bool = False
    #: The tokens whose visitors are to be forgotten, with commas between them.
    forget: str = ""
    #: The address's query, if the user has just followed it.
    followed: str | None = None
    page: str = ""
    link: str = ""
    items: dict[str, Item] = {}
    #: Whether the items have been uploaded, in answer to ``Restore``.
    uploaded: bool = False
    #: The page's origin as the browser has it, which a gateway cannot rewrite here.
    origin: str = ""


class Request(Message):
    """The controls that have moved, what the user is looking at, and the parts that it has."""

    id: int
    page: str
    #: False if nobody waits for the reply.
    urgent: bool = True
    set: SettingChangesJson = {}
    save: SavedViewJson = {}
    view: ViewJson = {}
    have: PartKeys = {}
    #: The slider positions whose results the browser has, and the slider that the user is moving.
    positions: list[str] = []
    active_slider: Literal["threshold", "damping"] = "threshold"


class Act(Message):
    """Run an action. If it is sent again after a dropped connection, it still runs once."""

    id: str
    name: str
    arguments: Json = {}
    files: list[Upload] = []


class Command(Message):
    id: str
    name: Literal["undo", "redo", "dismiss", "download model", "wait"]


class Draft(Message):
    id: str
    name: str
    text: str


class Cancel(Message):
    """Stop the work that is under way."""


FromBrowser = Hello | Request | Act | Command | Draft | Cancel


# To the browser.


class Restore(Message):
    """The server does not know this tab, so it should upload its copy and say hello again."""


class Working(Checked):
    label: str
    share: float


class ClusterChoice(Checked):
    """The clusters of the visitor's set, and the name of the one on show."""

    names: list[str]
    shown: str


class State(Message):
    """What every page shows of the visit, and what the tab should keep. Sent at each change."""

    version: int
    #: If not 0, Streamlit's widgets are stale, and the browser has the page run again.
    redraw: int
    link: str
    items: dict[str, Item]
    holds_text: bool
    #: None if they are as the browser knows them.
    drafts: dict[str, str] | None
    references: tuple[str, ...]
    stop_words: tuple[str, ...]
    #: The value of each setting that decides what the sentences are.
    splitting: dict[str, str | bool | None]
    #: The browser does not send a larger file, whatever its kind.
    most_file_bytes: int
    #: Nor does it send a larger message.
    most_message_bytes: int
    own_documents: int
    #: The labels of the steps that Undo and Redo would take; empty if there is none.
    undo: str
    redo: str
    problems: tuple[str, ...]
    notice: str
    #: The label of a button that downloads the model, if the notice is about that.
    offer: str
    working: Working | None
    #: None unless a cluster is on show.
    clusters: ClusterChoice | None


class Prefetched(Checked):
    """The results at other slider positions, each as the JSON of a ``SliderResult``."""

    results: dict[str, str]
    #: In how many ms to ask for more, and how often to report moves that were looked up.
    wait: int | None = None
    pace: int = 0


class Reply(Message):
    """The key of every part, but only those parts whose key the browser lacks."""

    id: int
    version: int
    settings: SettingsJson
    saved: ViewJson
    #: The key of the corpus on show, and a line that describes it.
    corpus_key: str = ""
    description: str = ""
    keys: PartKeys = {}
    parts: PartsJson = {}
    prefetched: Prefetched | None = None
    #: Why a move was not made, and why there is nothing to show.
    refusal: str = ""
    problem: str = ""


class Outcome(Message):
    id: str
    refusal: str = ""


FromServer = Restore | State | Reply | Outcome


# By HTTP.


class Offered(Checked):
    """A file of Export. Without a name there is none, and the note says why."""

    group: str
    label: str
    name: str
    note: str


class ExportListing(Checked):
    files: list[Offered]
    link_note: str
    python: str
    command: str
