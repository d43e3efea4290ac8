"""A visit: all of one visitor's work, as one immutable value.

Each method gives a new visit, or raises an ``InputError``. Undo (history.py), the tab's copy
(tab_copy.py) and the workspace are all made from this value.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import count
from secrets import token_hex
from typing import Any

from lexrank.evaluation.datasets import Dataset
from lexrank.reading.document import Collection
from lexrank.reading.workspace import dump_workspace
from lexrank.settings import RULES, Settings
from lexrank.text.language import language_name
from lexrank.ui.app.samples import DEFAULT_SAMPLE, OWN, SAMPLE_TITLES, load_sample

#: The defaults of the settings that make sense only for the documents on which they were chosen.
NO_CHOICES = {name: getattr(Settings, name) for name, rule in RULES.items() if rule.of_documents}


def edited(sample: str, copy: int = 1) -> str:
    """The source that an edited copy of a sample goes by."""
    return f"edited-{sample}-{copy}"


@dataclass(frozen=True)
class Visit:
    #: What is on show: a sample's key, or one of ``collections``.
    source: str = DEFAULT_SAMPLE
    settings: Settings = field(default_factory=Settings)
    #: The visitor's own documents, and each sample that they have edited.
    collections: Mapping[str, Collection] = field(default_factory=dict)
    #: The choices made on each source that is not on show.
    choices: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    #: The threshold of the similarity that is not in use, if it has been used.
    thresholds: Mapping[str, float] = field(default_factory=dict)
    #: The pictures' switches, the pin and the like, as JSON values.
    view: Mapping[str, Any] = field(default_factory=dict)
    #: Text that has been typed into a box, by the name of the box.
    drafts: Mapping[str, str] = field(default_factory=dict)
    #: The visitor's own set of clusters, for Evaluate.
    dataset: Dataset | None = None
    #: The files that could not be read. They are listed until they are dismissed.
    problems: tuple[str, ...] = ()

    @property
    def collection(self) -> Collection:
        return self.collections.get(self.source) or _sample(self.source)

    @property
    def titles(self) -> dict[str, str]:
        """Every source that can be chosen, the visitor's own first."""
        own = {OWN: "Your documents"} if OWN in self.collections else {}
        for source in sorted(self.collections.keys() - {OWN}):
            _, sample, copy = source.split("-")
            title = SAMPLE_TITLES.get(sample, "Sample").partition(" (")[0]
            own[source] = f"{title} (edited{'' if copy == '1' else f', copy {copy}'})"
        return own | SAMPLE_TITLES

    @property
    def own_choices(self) -> dict[str, Any]:
        changed = self.settings.changed()
        return {name: value for name, value in changed.items() if name in NO_CHOICES}

    @property
    def has_material(self) -> bool:
        collection = self.collection
        return bool(collection.matrix) or any(each.included for each in collection.documents)

    def workspace(self, settings: Settings) -> str:
        """The documents on show and all that goes with them, as a file's text."""
        saved = {"view": self.view, "drafts": self.drafts, "thresholds": self.thresholds}
        return dump_workspace(replace(self.collection, saved=saved), settings)

    def configure(self, **changes: Any) -> "Visit":
        """Change some settings. Each similarity keeps its own threshold."""
        if (threshold := self.thresholds.get(str(changes.get("similarity")))) is not None:
            changes = {"threshold": threshold} | changes
        return self.with_settings(self.settings.replace(**changes))

    def with_settings(self, settings: Settings) -> "Visit":
        """Replace all settings. The sliders move in steps of 0.01, and the settings follow them."""
        language_name(settings.language or "en")
        thresholds = {**self.thresholds, self.settings.similarity: self.settings.threshold}
        thresholds.pop(settings.similarity, None)
        settings = settings.on_sliders().replace(
            model=None, sample=False
        )  # the server decides these
        return replace(self, settings=settings, thresholds=thresholds)

    def with_view(self, **changes: Any) -> "Visit":
        """None takes an entry out."""
        view = {
            name: value for name, value in {**self.view, **changes}.items() if value is not None
        }
        return replace(self, view=view)

    def with_draft(self, name: str, text: str) -> "Visit":
        drafts = {box: typed for box, typed in {**self.drafts, name: text}.items() if typed}
        return replace(self, drafts=drafts)

    def choose(self, source: str) -> "Visit":
        """Show another source, with the choices that were made on it."""
        if source == self.source or source not in self.titles:
            return self
        choices = {**self.choices, self.source: self.own_choices}
        settings = self.settings.replace(**NO_CHOICES | dict(choices.pop(source, {})))
        choices = {name: made for name, made in choices.items() if made}
        return replace(self, source=source, settings=settings, choices=choices)

    def open(self, collection: Collection) -> "Visit":
        """Make a collection the visitor's own. A workspace brings its settings and its view."""
        visit = replace(self, collections={**self.collections, OWN: _stored(collection)})
        visit = replace(visit.choose(OWN).configure(**NO_CHOICES), problems=collection.problems)
        if not collection.settings:
            return visit
        saved = collection.saved
        return replace(
            visit.with_settings(collection.settings),
            thresholds=saved.get("thresholds", {}),
            view=saved.get("view", {}),
            drafts={**self.drafts, **saved.get("drafts", {})},
        )

    def with_collection(self, collection: Collection) -> "Visit":
        """Change the documents or references on show. A sample is copied first."""
        source = self.source
        if source not in self.collections:
            copies = (edited(self.source, copy) for copy in count(1))
            source = next(name for name in copies if name not in self.collections)
        return replace(
            self,
            source=source,
            collections={**self.collections, source: _stored(collection)},
            problems=(*self.problems, *collection.problems),
        )


@cache
def _sample(key: str) -> Collection:
    """Its documents' keys are the same in every process, so a draft finds its document again."""
    sample = load_sample(key)
    return replace(
        sample, documents=tuple(replace(d, key=f"{key}/{d.name}") for d in sample.documents)
    )


def _stored(collection: Collection) -> Collection:
    """The collection with a key for each document, and without what the visit holds itself."""
    documents, taken = list(collection.documents), {""}
    for at, document in enumerate(documents):
        if document.key in taken:
            documents[at] = replace(document, key=token_hex(6))
        taken.add(documents[at].key)
    return replace(collection, documents=tuple(documents), settings=None, saved={}, problems=())
