"""A visit as the browser keeps it (the other end is assets/web/keep).

The browser is sent *notes*. A note holds the view as a link, and lists the visit's *items*: each
collection of documents, the evaluation set, and the private settings such as the question. An item
is sealed, and travels only when it has changed, so a slider's move sends little but the link.
"""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import parse_qsl

from lexrank.errors import InputError
from lexrank.evaluation.datasets import Cluster, Dataset
from lexrank.reading.document import Collection
from lexrank.reading.workspace import dump_workspace, load_workspace
from lexrank.settings import RULES, Settings
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.app.links import from_query
from lexrank.ui.app.samples import DEFAULT_SAMPLE, OWN_TITLES, SAMPLE_TITLES
from lexrank.ui.app.sealing import new_secret, seal, unseal
from lexrank.ui.app.visit import Visit

#: The other items are collections, and go by the name of their source.
_PRIVATE, _DATASET = "private settings", "evaluation set"

ON_A_SAMPLE = (
    "This link was made on someone else's documents, which it cannot carry. It is showing a sample."
)
NOT_RESTORED = "Some of what this tab had kept could not be read back. Please load it again."


def note(visit: Visit) -> dict[str, Any]:
    """What the browser should keep now, with the items that it has not been sent."""
    kept, sealed = {}, {}
    for name, value in _items(visit).items():
        if name in visit.kept and visit.kept[name][0] == value:
            kept[name] = visit.kept[name]
        else:
            kept[name] = value, (secret := new_secret())
            sealed[fingerprint(secret)] = seal(_dump(value), secret)
    visit.kept = kept
    visit.notes_sent += 1
    return {
        "visit": visit.name,
        "number": visit.notes_sent,
        "link": visit.query(),
        "items": {name: {"id": fingerprint(key), "secret": key} for name, (_, key) in kept.items()},
        "sealed": sealed,
        "drafting": bool(visit.pasted),
        "notice": visit.notice,
    }


def send_again(visit: Visit, ids: list[str]) -> None:
    """Put into the next note the items that did not reach the browser."""
    visit.kept = {
        name: item for name, item in visit.kept.items() if fingerprint(item[1]) not in ids
    }


def resume(link: Mapping[str, str], hello: Mapping[str, Any]) -> Visit:
    """A visit made of the address that it came by, and of what its tab had kept.

    The address may lag behind the view, so it counts only if the visitor has just followed it.
    """
    values, problem = _unsealed(hello.get("items"))
    kept_link = dict(parse_qsl(str(hello.get("link") or "")))
    if kept_link and not (link and hello.get("followed")):
        link = kept_link
    source, settings = from_query(link)
    private = values[_PRIVATE][0] if _PRIVATE in values else {}

    visit = Visit(source, settings.but(**private), kept=values)
    for name, (value, _) in values.items():
        if isinstance(value, Collection):
            visit.collections[name] = value
        elif isinstance(value, Dataset):
            visit.dataset = value
    visit.use_settings(visit.settings)
    if source != from_query(kept_link)[0]:
        visit.drop_focus()
    if source not in visit.titles():
        visit.choose(DEFAULT_SAMPLE)
        visit.notice = ON_A_SAMPLE
    visit.notice = problem or visit.notice
    return visit


def _items(visit: Visit) -> dict[str, Any]:
    changed = visit.settings.changed()
    private = {name: value for name, value in changed.items() if RULES[name].private}
    items = {**visit.collections, _DATASET: visit.dataset, _PRIVATE: private}
    return {name: value for name, value in items.items() if value}


def _unsealed(items: Any) -> tuple[dict[str, tuple[Any, str]], str]:
    """Each item that can be read, with its secret; and a message if any cannot."""
    values, problem = {}, ""
    for name, item in items.items() if isinstance(items, dict) else ():
        try:
            values[name] = _load(name, unseal(item["sealed"], item["secret"])), item["secret"]
        except (InputError, AttributeError, KeyError, TypeError, ValueError):
            problem = NOT_RESTORED
    return values, problem


def _dump(value: Collection | Dataset | dict[str, Any]) -> str:
    """Documents are kept as workspaces, so a later release can read them."""
    if isinstance(value, Collection):
        return dump_workspace(value, Settings())
    if isinstance(value, Dataset):
        clusters = [
            (cluster.name, _dump(Collection(cluster.documents, references=cluster.references)))
            for cluster in value.clusters
        ]
        value = {"name": value.name, "clusters": clusters, "problems": value.problems}
    return json.dumps(value, ensure_ascii=False)


def _load(name: str, text: str) -> Collection | Dataset | dict[str, Any]:
    if name in OWN_TITLES | SAMPLE_TITLES:
        return replace(load_workspace(text), settings=None)
    saved = json.loads(text)
    if name == _DATASET:
        opened = [(title, load_workspace(workspace)) for title, workspace in saved["clusters"]]
        clusters = tuple(Cluster(title, one.documents, one.references) for title, one in opened)
        return Dataset(saved["name"], clusters, tuple(saved["problems"]))
    return Settings(**{key: saved[key] for key in saved if RULES[key].private}).changed()
