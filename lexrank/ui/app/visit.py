"""One visitor's state. It lives in their session, and their tab keeps a copy (keeping.py)."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from secrets import token_urlsafe
from typing import Any

import streamlit as st

from lexrank.evaluation.datasets import Dataset
from lexrank.reading.document import Collection
from lexrank.reading.files import require_material
from lexrank.settings import Settings
from lexrank.text.language import language_name
from lexrank.text.screening import screen
from lexrank.ui.app.cache import prepare
from lexrank.ui.app.links import to_query
from lexrank.ui.app.samples import EDITED, OWN, OWN_TITLES, SAMPLE_TITLES, load_sample

_SPLITTING = ("language", "lines", "rank_everything")


@dataclass
class Visit:
    #: A sample's key, OWN or EDITED.
    source: str
    settings: Settings
    collections: dict[str, Collection] = field(default_factory=dict)
    #: What the last change of documents replaced: its source, the collection there, the settings.
    previous: tuple[str, Collection, Settings] | None = None
    pasted: str = ""
    dataset: Dataset | None = None
    #: What Evaluate last worked out for that set, or for the sample set.
    evaluations: dict[str, Any] = field(default_factory=dict)
    #: Whether the browser has been sent the live component's code.
    has_code: bool = False
    #: Counts the changes that no widget made. See ``bind``.
    revision: int = 0
    #: Said at the top of every page, until the documents change.
    notice: str = ""
    #: Known only to the visitor's page, which gives it when it asks to be forgotten.
    name: str = field(default_factory=token_urlsafe)
    #: Each item that the browser has been sent to keep, and the secret that it was sealed with.
    kept: dict[str, tuple[Any, str]] = field(default_factory=dict)
    notes_sent: int = 0

    @property
    def collection(self) -> Collection:
        return self.collections.get(self.source) or load_sample(self.source)

    def titles(self) -> dict[str, str]:
        own = {key: title for key, title in OWN_TITLES.items() if key in self.collections}
        return own | SAMPLE_TITLES

    def query(self) -> str:
        return to_query(self.source, self.settings)

    def bind(self, name: str, value: Any, take: Callable[[Any], None]) -> dict[str, Any]:
        """The arguments for a widget that shows ``value``, and hands the user's choice to ``take``.

        The browser sends every widget's value with each slider request. One that had yet to hear
        of a change made behind its back would look like the user changing it back. So such a
        change replaces the widget, and the old one, whose callback Streamlit keeps, is ignored.
        """
        revision = self.revision
        key = f"{name}-{revision}"
        st.session_state[key] = value

        def on_change() -> None:
            if revision == self.revision:
                take(st.session_state[key])

        return {"key": key, "on_change": on_change}

    def configure(self, **changes: Any) -> None:
        """Apply a control's new value."""
        self._settle(self._without_shifted_ids(self.settings.but(**changes)))

    def _without_shifted_ids(self, settings: Settings) -> Settings:
        """Split in another way, the same ids would stand for other sentences."""
        same = all(getattr(settings, name) == getattr(self.settings, name) for name in _SPLITTING)
        return settings if same else settings.but(about=())

    def use_settings(self, settings: Settings) -> None:
        """Replace the settings, as a link, a workspace or a policy does."""
        self._settle(settings)
        self.revision += 1

    def _settle(self, settings: Settings) -> None:
        """The sliders move in steps of 0.01, and the settings follow them."""
        language_name(settings.language or "en")
        self.settings = settings.on_sliders()

    def choose(self, source: str) -> None:
        """Switch to a sample, or back to the visitor's own documents."""
        if source != self.source:
            self.source, self.notice = source, ""
            self.drop_focus()

    def drop_focus(self) -> None:
        """A question, or a choice of sentences, belongs to the documents that it was made on."""
        self.configure(query=None, about=())

    def open(self, collection: Collection, progress: Callable[[float], None]) -> None:
        """Switch to the user's own material. If it is refused, the current work stays."""
        settings = collection.settings or self.settings.but(query=None, about=())
        self._commit(OWN, require_material(collection), settings, progress)

    def edit(self, collection: Collection, progress: Callable[[float], None]) -> None:
        """Change the current material. A sample is copied first."""
        settings = collection.settings or self.settings.but(about=())  # sentence ids may shift
        self._commit(OWN if self.source == OWN else EDITED, collection, settings, progress)

    def _commit(
        self,
        source: str,
        collection: Collection,
        settings: Settings,
        progress: Callable[[float], None],
    ) -> None:
        screened = screen(replace(collection, settings=None), settings)
        if collection.material:
            require_material(screened)
        if screened.matrix or any(document.included for document in screened.documents):
            prepare(screened, settings, progress)
        replaced = source if source in self.collections else self.source
        before = self.settings if replaced == self.source else Settings()
        self.use_settings(settings)
        self.previous = replaced, self.collections.get(replaced) or self.collection, before
        self.collections[source], self.source, self.notice = screened, source, ""

    def annotate(self, **changes: Any) -> None:
        """Change what goes with the material, such as its references."""
        self.collections[self.source] = replace(self.collection, **changes)

    def undo(self) -> None:
        if self.previous:
            source, collection, before = self.previous
            self.source, self.collections[source] = source, collection
            self.previous = None
            self.use_settings(self.settings.but(query=before.query, about=before.about))


def current_visit() -> Visit:
    """The session's visit. The shell draws no page until there is one."""
    return st.session_state.visit
