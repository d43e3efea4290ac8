"""Undo and Redo. A step records only the entries of the visit that its action changed."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from lexrank.limits import MEGABYTE
from lexrank.reading.clusters import Dataset
from lexrank.reading.document import Collection
from lexrank.settings import BUDGET_UNITS, RULES, SIMILARITIES, Settings
from lexrank.ui.app.capacity import bytes_held
from lexrank.ui.app.visit import Visit

MOST_STEPS = 100
#: Older steps are dropped once the text that only they hold passes this. The last always stays.
_MOST_BYTES = 200 * MEGABYTE
_MAPPINGS = ("collections", "choices", "thresholds", "view", "drafts")
_PLAIN_SETTINGS = [name for name in RULES if name not in ("threshold", *BUDGET_UNITS)]

#: A field of the visit, and a key within it: ("settings", "damping"), or ("source", "").
Entries = Mapping[tuple[str, str], Any]


@dataclass(frozen=True)
class Step:
    label: str
    #: The source on show before and after, and the old and new value of each changed entry.
    sources: tuple[str, str]
    changes: Mapping[tuple[str, str], tuple[Any, Any]]
    size: int


@dataclass(frozen=True)
class History:
    visit: Visit = field(default_factory=Visit)
    done: tuple[Step, ...] = ()
    undone: tuple[Step, ...] = ()

    def after(self, visit: Visit, label: str) -> "History":
        """Go on to a visit. Without a label, as for a slider's move, that is no step."""
        if not label:
            return replace(self, visit=visit)
        old, new = _entries(self.visit), _entries(visit)
        pairs = {key: (old.get(key), new.get(key)) for key in {**old, **new}}
        changes = {key: pair for key, pair in pairs.items() if pair[0] != pair[1]}
        if not changes:
            return self
        size = sum(_bytes_replaced(*pair) for pair in changes.values())
        done = (*self.done, Step(label, (self.visit.source, visit.source), changes, size))
        while len(done) > MOST_STEPS or sum(step.size for step in done[:-1]) > _MOST_BYTES:
            done = done[1:]
        return History(visit, done)

    def undo(self) -> "History":
        if not self.done:
            return self
        step = self.done[-1]
        return History(_moved(self.visit, step, 1, 0), self.done[:-1], (*self.undone, step))

    def redo(self) -> "History":
        if not self.undone:
            return self
        step = self.undone[-1]
        return History(_moved(self.visit, step, 0, 1), (*self.done, step), self.undone[:-1])


def _moved(visit: Visit, step: Step, start: int, end: int) -> Visit:
    """Undo a step (from side 1 to side 0) or redo it. An entry that has changed since is kept."""
    entries = dict(_entries(visit.choose(step.sources[start])))
    for key, values in step.changes.items():
        if entries.get(key) == values[start]:
            entries[key] = values[end]
    return _visit({key: value for key, value in entries.items() if value is not None})


def _entries(visit: Visit) -> Entries:
    """A visit as entries that can change independently of one another."""
    settings = visit.settings
    entries = {(name, ""): getattr(visit, name) for name in ("source", "dataset", "problems")}
    for name in _MAPPINGS:
        entries |= {(name, key): value for key, value in getattr(visit, name).items()}
    entries |= {("settings", name): getattr(settings, name) for name in _PLAIN_SETTINGS}
    entries["budget", ""] = {unit: getattr(settings, unit) for unit in BUDGET_UNITS}
    entries["thresholds", settings.similarity] = settings.threshold
    return entries


def _visit(entries: Entries) -> Visit:
    def within(name: str) -> dict[str, Any]:
        return {key: value for (owner, key), value in entries.items() if owner == name}

    mappings = {name: within(name) for name in _MAPPINGS}
    similarity = entries["settings", "similarity"]
    threshold = mappings["thresholds"].pop(similarity, SIMILARITIES[similarity])
    return Visit(
        source=entries["source", ""],
        settings=Settings(**within("settings"), **entries["budget", ""], threshold=threshold),
        dataset=entries.get(("dataset", "")),
        problems=entries["problems", ""],
        **mappings,
    )


def _bytes_replaced(old: Any, new: Any) -> int:
    """Roughly how much memory only the step keeps alive."""
    if isinstance(old, str):  # Edited topics list every sentence.
        return len(old)
    if isinstance(old, Dataset):
        later = new.collections if new else {}
        return sum(bytes_held(one, later.get(name)) for name, one in old.collections.items())
    return bytes_held(old, new) if isinstance(old, Collection) else 0
