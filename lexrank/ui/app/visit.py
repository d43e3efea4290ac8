"""One visitor's state. It lives in their session's memory, and nowhere else."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from lexrank.evaluation.datasets import Dataset
from lexrank.reading.document import Collection
from lexrank.reading.files import require_material
from lexrank.settings import Settings
from lexrank.text.language import language_name
from lexrank.text.screening import screen
from lexrank.ui.app.cache import prepare
from lexrank.ui.app.links import from_query, to_query
from lexrank.ui.app.samples import SAMPLE_TITLES, load_sample

OWN, EDITED = "own", "edited"
OWN_TITLES = {OWN: "Your documents", EDITED: "Edited sample"}


@dataclass
class Visit:
    #: A sample's key, OWN or EDITED.
    source: str
    settings: Settings
    collections: dict[str, Collection] = field(default_factory=dict)
    #: What the last change of documents replaced: its source, and the collection there.
    previous: tuple[str, Collection] | None = None
    pasted: str = ""
    dataset: Dataset | None = None
    #: What Evaluate last worked out for that set, or for the sample set.
    evaluations: dict[str, Any] = field(default_factory=dict)
    #: Whether the browser has been sent the live component's code.
    has_code: bool = False
    #: Counts the changes that no widget made. See ``widget_key``.
    revision: int = 0

    @property
    def collection(self) -> Collection:
        return self.collections.get(self.source) or load_sample(self.source)

    def titles(self) -> dict[str, str]:
        own = {key: title for key, title in OWN_TITLES.items() if key in self.collections}
        return own | SAMPLE_TITLES

    def query(self) -> str:
        return to_query(self.source, self.settings)

    def widget_key(self, name: str) -> str:
        """A widget is replaced when its value changes behind its back.

        The browser sends every widget's value with each slider request. One that had yet to hear
        of the change would look like the user changing it back.
        """
        return f"{name}-{self.revision}"

    def configure(self, **changes: Any) -> None:
        """Apply a control's new value."""
        self._settle(self.settings.but(**changes))

    def use_settings(self, settings: Settings) -> None:
        """Replace the settings, as a link, a workspace or a policy does."""
        self._settle(settings)
        self.revision += 1

    def _settle(self, settings: Settings) -> None:
        """The sliders move in steps of 0.01, and the settings follow them."""
        language_name(settings.language or "en")
        self.settings = settings.on_sliders()

    def open(self, collection: Collection, progress: Callable[[float], None]) -> None:
        """Switch to the user's own material. If it is refused, the current work stays."""
        self._commit(OWN, require_material(collection), progress)

    def edit(self, collection: Collection, progress: Callable[[float], None]) -> None:
        """Change the current material. A sample is copied first."""
        self._commit(self.source if self.source == OWN else EDITED, collection, progress)

    def _commit(
        self, source: str, collection: Collection, progress: Callable[[float], None]
    ) -> None:
        settings = collection.settings or self.settings
        screened = screen(replace(collection, settings=None), settings)
        if collection.material:
            require_material(screened)
        if screened.matrix or any(document.included for document in screened.documents):
            prepare(screened, settings, progress)
        self.use_settings(settings)
        replaced = source if source in self.collections else self.source
        self.previous = replaced, self.collections.get(replaced) or self.collection
        self.collections[source], self.source = screened, source

    def annotate(self, **changes: Any) -> None:
        """Change what goes with the material, such as its references."""
        self.collections[self.source] = replace(self.collection, **changes)

    def undo(self) -> None:
        if self.previous:
            source, collection = self.previous
            self.source, self.collections[source] = source, collection
            self.previous = None
            self.revision += 1


def current_visit() -> Visit:
    """The session's visit. A new one starts from the link that it came by."""
    if "visit" not in st.session_state:
        source, settings = from_query(st.query_params.to_dict())
        st.session_state.visit = Visit(source, settings)
        st.session_state.visit.use_settings(settings)
    return st.session_state.visit
