"""The visit as its tab keeps it (the other end is assets/web/keep), to outlast the server.

The copy is the visit's link and some *items*: each collection, the set of clusters, the drafts, and
the other private values. An item is encrypted, and travels only when it has changed.
"""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import msgspec

from lexrank.progress import Progress, reporting, unreported
from lexrank.reading.clusters import Dataset
from lexrank.reading.document import Collection
from lexrank.reading.workspace import dump_workspace, load_workspace
from lexrank.settings import RULES, Settings
from lexrank.ui.app.links import from_query, sample_in, settings_on_following
from lexrank.ui.app.samples import DEFAULT_SAMPLE, EDITED, OWN, SAMPLE_TITLES, sample_titles
from lexrank.ui.app.visit import Visit, edited, original

#: The other items are collections, and go by the name of their source.
_PRIVATE, _DATASET, _DRAFTS, _VIEW = "private settings", "evaluation set", "drafts", "view"
_VIEW_FIELDS = {
    "view": dict[str, Any],
    "choices": dict[str, dict[str, Any]],
    "thresholds": dict[str, float],
    "problems": tuple[str, ...],
}

NOT_RESTORED = "Some of what this tab had kept could not be read back. Please load it again."
NO_SUCH_SAMPLE = (
    "This server does not have the sample that the link names, so another is on show. The host may "
    "have renamed or removed it."
)
_CARRY = "To bring them here, save a workspace in that tab (Export), and upload it in this one."


def items_of(visit: Visit) -> dict[str, Any]:
    changed = visit.settings.changed()
    items = {
        **visit.collections,
        _DATASET: visit.dataset,
        _DRAFTS: visit.drafts,
        _PRIVATE: {name: value for name, value in changed.items() if RULES[name].private},
        _VIEW: {name: value for name in _VIEW_FIELDS if (value := getattr(visit, name))},
    }
    return {name: value for name, value in items.items() if value}


def holds_text(visit: Visit) -> bool:
    """Whether the visit has any words of the visitor's."""
    return bool(items_of(visit).keys() - {_VIEW} or visit.choices or visit.problems)


def dump_item(value: Any) -> str:
    """Documents are kept as workspaces, so a later release can read them."""
    if isinstance(value, Collection):
        return dump_workspace(value, Settings(), with_files=True)
    if isinstance(value, Dataset):
        clusters = [(name, dump_item(one)) for name, one in value.collections.items()]
        value = {"name": value.name, "clusters": clusters, "problems": value.problems}
    return json.dumps(value, ensure_ascii=False)


def restored(
    link: Mapping[str, str], items: Mapping[str, str], progress: Progress = unreported
) -> tuple[Visit, str]:
    """The visit that a tab had kept, and a message if any of it is damaged or gone."""
    source, settings = from_query(link) if link else (DEFAULT_SAMPLE, Settings())
    visit, problem = Visit(settings=settings.on_sliders()), ""
    for name, text in reporting(list(items.items()), progress):
        try:
            visit = _with_item(visit, name, text)
        except (AttributeError, KeyError, TypeError, ValueError):
            problem = NOT_RESTORED
    if _lacks_sample(link):  # What was chosen on it is put by, in case that it comes back.
        visit = replace(visit, source=link["sample"]).choose(DEFAULT_SAMPLE)
        return visit, f"{NO_SUCH_SAMPLE} {problem}".strip()
    source = _source_of(source) if source in items and source in SAMPLE_TITLES else source
    return replace(visit, source=source if visit.has(source) else DEFAULT_SAMPLE), problem


def following(link: Mapping[str, str], visit: Visit) -> tuple[Visit, str]:
    """A link sets the source and the settings that it holds. It costs none of the documents."""
    source, notice = from_query(link)[0], NO_SUCH_SAMPLE if _lacks_sample(link) else ""
    if not visit.has(source):
        sample = original(source) if original(source) in sample_titles() else None
        lacking = "edits or reference summaries" if sample else "documents"
        shown = "the original sample" if sample else "a sample"
        notice = (
            f"A link carries settings only, and the {lacking} stay in the tab where it was made. "
            f"This is {shown}. {_CARRY}"
        )
        source = sample or DEFAULT_SAMPLE
    visit = visit.choose(source)
    settings, on_settings = settings_on_following(link, visit.settings)
    return visit.with_settings(settings), f"{notice} {on_settings}".strip()


def _lacks_sample(link: Mapping[str, str]) -> bool:
    return "sample" in link and "documents" not in link and not sample_in(link)


def _with_item(visit: Visit, name: str, text: str) -> Visit:
    if name not in (_PRIVATE, _DATASET, _DRAFTS, _VIEW):
        collection = replace(load_workspace(text), settings=None, saved={})
        stored = Visit().open(collection).collection  # this gives old documents their keys
        return replace(visit, collections={**visit.collections, _source_of(name): stored})
    saved = json.loads(text)
    if name == _PRIVATE:
        return visit.configure(**{key: saved[key] for key in saved if RULES[key].private})
    if name == _DRAFTS:
        return replace(visit, drafts=msgspec.convert(saved, dict[str, str]))
    if name == _VIEW:
        fields = {key: msgspec.convert(value, _VIEW_FIELDS[key]) for key, value in saved.items()}
        choices = fields.get("choices", {})
        fields["choices"] = {key: Settings(**made).changed() for key, made in choices.items()}
        return replace(visit, **fields)
    opened = {title: load_workspace(workspace) for title, workspace in saved["clusters"]}
    with_set = Visit().with_set(Dataset.of(saved["name"], opened, saved["problems"]))
    return replace(visit, dataset=with_set.dataset)


def _source_of(name: str) -> str:
    """Earlier releases kept a sample with its references by its key, and one copy as "edited"."""
    if name == OWN or name.startswith(EDITED):
        return name
    return edited(name if name in SAMPLE_TITLES else "sample")
