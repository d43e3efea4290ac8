"""A visit: all of one visitor's work, as one immutable value.

Each method gives a new visit, or raises an ``InputError``. Undo (history.py), the tab's copy
(tab_copy.py) and the workspace are all made from this value.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import count
from secrets import token_hex
from typing import Any

from lexrank.errors import InputError
from lexrank.reading.clusters import Dataset
from lexrank.reading.document import Collection
from lexrank.reading.workspace import NO_CHOICES, SavedSet, choices_in, dump_workspace
from lexrank.settings import Settings
from lexrank.text.language import language_name
from lexrank.ui.app.capacity import bytes_held
from lexrank.ui.app.samples import (
    CLUSTER,
    DEFAULT_SAMPLE,
    EDITED,
    OWN,
    SAMPLE_TITLES,
    host_samples,
    load_sample,
    sample_settings,
    sample_titles,
)


def edited(sample: str, copy: int = 1) -> str:
    """The source that an edited copy of a sample goes by."""
    return f"{EDITED}{sample}-{copy}"


def original(source: str) -> str:
    """The sample of which a source is an edited copy, or else the source itself."""
    return source.removeprefix(EDITED).rpartition("-")[0] if source.startswith(EDITED) else source


@dataclass(frozen=True)
class Visit:
    #: What is on show: a sample's key, one of ``collections``, or one of ``cluster_names``.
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
    #: The visitor's own set of clusters, which Explore and Evaluate share.
    dataset: Dataset | None = None
    #: The files that could not be read. They are listed until they are dismissed.
    problems: tuple[str, ...] = ()

    @cached_property
    def cluster_names(self) -> dict[str, str]:
        """The name of each cluster in the set, by the source that it goes by."""
        names = self.dataset.collections if self.dataset else ()
        return {f"{CLUSTER}{number}": name for number, name in enumerate(names, 1)}

    @property
    def cluster(self) -> str | None:
        """The name of the cluster on show, if one is."""
        return self.cluster_names.get(self.source)

    @property
    def set_bytes(self) -> int:
        """Roughly the memory that the set takes."""
        collections = self.dataset.collections.values() if self.dataset else ()
        return sum(bytes_held(one) for one in collections)

    @property
    def collection(self) -> Collection:
        if self.dataset and self.cluster is not None:
            return self.dataset.collections[self.cluster]
        if hosted := host_samples().get(self.source):
            return hosted.collection
        return self.collections.get(self.source) or _sample(self.source)

    @property
    def titles(self) -> dict[str, str]:
        """The menu of sources, the visitor's own first. One cluster stands for the whole set."""
        own = {OWN: "Your documents"} if OWN in self.collections else {}
        if names := self.cluster_names:
            own[self.source if self.source in names else next(iter(names))] = "Your clusters"
        samples = sample_titles()
        for source in sorted(self.collections.keys() - {OWN}):
            sample, copy = original(source), source.rpartition("-")[2]
            title = samples.get(sample, sample.capitalize())  # The host may have removed it.
            title = title.partition(" (")[0] if sample in SAMPLE_TITLES else title
            own[source] = f"{title} (edited{'' if copy == '1' else f', copy {copy}'})"
        return _told_apart(own | samples)

    @property
    def own_choices(self) -> dict[str, Any]:
        return choices_in(self.settings)

    @property
    def has_material(self) -> bool:
        collection = self.collection
        return bool(collection.matrix) or any(each.included for each in collection.documents)

    def has(self, source: str) -> bool:
        return source in self.titles or source in self.cluster_names

    def workspace(self, settings: Settings) -> str:
        """The documents on show, all that goes with them, and the set, as a file's text."""
        saved: dict[str, Any] = {
            "view": self.view,
            "drafts": self.drafts,
            "thresholds": self.thresholds,
        }
        if dataset := self.dataset:
            choices = {name: self.choices.get(key, {}) for key, name in self.cluster_names.items()}
            saved["set"] = SavedSet(
                dataset.name, dataset.collections, dataset.problems, choices, self.cluster
            )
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
        """Show another source, with the choices that were made on it.

        A workspace of the host's brings its settings, and its choices until others are made.
        """
        if source == self.source or not self.has(source):
            return self
        choices = {**self.choices, self.source: self.own_choices}
        chosen = NO_CHOICES | dict(choices.pop(source, _opening_choices(source)))
        choices = {name: made for name, made in choices.items() if made != _opening_choices(name)}
        left, entered = (sample_settings(original(one)) for one in (self.source, source))
        visit = self
        if left is not entered:
            visit = self.with_settings(_exchanged(self.settings, left, entered))
        settings = visit.settings.replace(**chosen)
        return replace(visit, source=source, settings=settings, choices=choices)

    def show_cluster(self, name: str) -> "Visit":
        """Show a cluster of the set, or of the samples if there is no set. The sliders stay."""
        sources = {title: key for key, title in self.cluster_names.items()}
        if name not in (sources or SAMPLE_TITLES):
            raise InputError(f"The set has no cluster named {name}.")
        return self.choose(sources.get(name, name))

    def with_set(
        self, dataset: Dataset | None, choices: Mapping[str, Mapping[str, Any]] | None = None
    ) -> "Visit":
        """Replace the set, with any choices on its clusters by their names, or remove it.

        If a cluster was on show, the first of the new set takes its place.
        """
        visit = self
        if self.cluster is not None:
            visit = self.choose(OWN if OWN in self.collections else DEFAULT_SAMPLE)
        kept = {key: made for key, made in visit.choices.items() if key not in self.cluster_names}
        if not dataset:
            return replace(visit, dataset=None, choices=kept)
        stored = {name: _stored(one) for name, one in dataset.collections.items()}
        visit = replace(visit, dataset=Dataset.of(dataset.name, stored, dataset.problems))
        given = {key: (choices or {}).get(name) for key, name in visit.cluster_names.items()}
        visit = replace(visit, choices=kept | {key: made for key, made in given.items() if made})
        return visit if self.cluster is None else visit.show_cluster(next(iter(stored)))

    def open(self, collection: Collection) -> "Visit":
        """Make a collection the visitor's own. A workspace brings its settings, view and set."""
        visit, shown = self, None
        if saved_set := collection.saved.get("set"):
            dataset = Dataset.of(saved_set.name, saved_set.collections, saved_set.problems)
            visit, shown = self.with_set(dataset, saved_set.choices), saved_set.shown
        # If other files came with the workspace, its documents are more than the saved cluster.
        if (
            saved_set
            and shown is not None
            and saved_set.collections[shown].material == collection.material
        ):
            visit = visit.show_cluster(shown)
        else:
            visit = replace(visit, collections={**self.collections, OWN: _stored(collection)})
            visit = visit.choose(OWN)
        visit = replace(visit.configure(**NO_CHOICES), problems=collection.problems)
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
        source, problems = self.source, (*self.problems, *collection.problems)
        if (dataset := self.dataset) and self.cluster is not None:
            collections = {**dataset.collections, self.cluster: _stored(collection)}
            dataset = Dataset.of(dataset.name, collections, dataset.problems)
            return replace(self, dataset=dataset, problems=problems)
        if source not in self.collections:
            copies = (edited(self.source, copy) for copy in count(1))
            source = next(name for name in copies if name not in self.collections)
        return replace(
            self,
            source=source,
            collections={**self.collections, source: _stored(collection)},
            problems=problems,
        )


def _told_apart(titles: Mapping[str, str]) -> dict[str, str]:
    """Number the titles that repeat, since Streamlit's menu knows an option by its title."""
    sources: dict[str, str] = {}
    for source, title in titles.items():
        numbered = (title if copy == 1 else f"{title} ({copy})" for copy in count(1))
        sources[next(each for each in numbered if each not in sources)] = source
    return {source: title for title, source in sources.items()}


def _opening_choices(source: str) -> dict[str, Any]:
    settings = sample_settings(source)
    return choices_in(settings) if settings else {}


def _exchanged(settings: Settings, left: Settings | None, entered: Settings | None) -> Settings:
    """The settings on leaving one workspace of the host's, on entering one, or both.

    What a workspace brought leaves with it, unless the visitor has changed it. So its language,
    for one, is not forced on the next text. Stop words that the visitor has added always stay.
    """
    brought = left.changed() if left else {}
    words = [w for w in settings.extra_stop_words if w not in brought.get("extra_stop_words", ())]
    if entered:
        words = list(dict.fromkeys([*entered.extra_stop_words, *words]))
        return entered.replace(extra_stop_words=words)
    unchanged = [name for name, value in brought.items() if getattr(settings, name) == value]
    defaults = {name: getattr(Settings, name) for name in unchanged}
    return settings.replace(**defaults | {"extra_stop_words": words})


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
