"""The saved workspace: documents, settings, references and the app's view, as versioned JSON.

Files of every released version must go on opening. A new field of a document, a part or a source
is saved by itself, and needs a default for older files. With any such change, raise ``VERSION``
and add a file to tests/fixtures. Raise ``lexrank.__version__`` too, because a file that cannot be
opened tells its user which release to upgrade to.

The top level holds the documents on show. A set of clusters lies under ``set``, where each cluster
has the same keys for its own documents, except the one on show, which is not written twice.
"""

import json
import re
from base64 import b64encode
from collections.abc import Mapping
from dataclasses import MISSING, asdict, dataclass, fields, replace
from typing import Any

import msgspec

from lexrank import __version__, limits
from lexrank.errors import InputError
from lexrank.notes import Note, NoteKind, texts_of
from lexrank.reading.blocks import Block, body_text
from lexrank.reading.document import Collection, Document, Matrix, Source, similarity_values
from lexrank.reading.tables import SENTENCE_ID, parse_json
from lexrank.settings import RULES, SIMILARITIES, Settings

FORMAT = "lexrank-workspace"
VERSION = 4
SUFFIX = ".lexrank.json"
FILE_NAME = "workspace" + SUFFIX

#: Programs rely on the keys of version 2. Later ones are left out where they have their default.
_ALWAYS_WRITTEN = {"name", "format", "encoding", "source", "included", "first_release"}
_ALWAYS_WRITTEN |= {"text", "role", "level", "restored"}
#: What only the app uses, as ``Collection.saved`` holds it.
_SAVED = {"view": dict[str, Any], "drafts": dict[str, str], "thresholds": dict[str, float]}
_INDENTED_UP_TO = 1_000
_RELEASE = re.compile(r"(?P<numbers>\d{1,9}(\.\d{1,9}){1,3})[\w.+-]{0,30}", re.ASCII)
#: Enough brackets and commas for the longest table, with a few dozen columns.
_MOST_MARKS = 75 * limits.MAX_TABLE_ROWS
#: The defaults of the settings that make sense only for the documents on which they were chosen.
NO_CHOICES = {name: getattr(Settings, name) for name, rule in RULES.items() if rule.of_documents}


@dataclass(frozen=True)
class SavedSet:
    """A workspace's set of clusters, which ``Collection.saved`` holds under "set"."""

    name: str
    #: Each cluster by its name, with the one on show.
    collections: Mapping[str, Collection]
    problems: tuple[str, ...]
    #: The choices made on each cluster that has any, by its name.
    choices: Mapping[str, Mapping[str, Any]]
    #: The name of the cluster on show, if the documents on show are one.
    shown: str | None


def choices_in(settings: Settings) -> dict[str, Any]:
    """What was chosen on particular documents: a question, kept sentences, a filter and so on."""
    return {name: value for name, value in settings.changed().items() if name in NO_CHOICES}


def dump_workspace(collection: Collection, settings: Settings, with_files: bool = False) -> str:
    """Every setting is written out, so a later change of defaults cannot alter the result.

    The uploaded files themselves are left out unless asked for, because they hold the text that
    the user has removed.
    """
    unit, size = settings.budget
    saved_set: SavedSet | None = collection.saved.get("set")
    written = asdict(settings.replace(**{unit: size}))
    del written["model"]  # a file must not decide what is downloaded or opened
    saved = {
        "format": FORMAT,
        "version": VERSION,
        "release": __version__,
        "settings": written,
        **_saved_contents(collection, with_files),
        **{name: dict(collection.saved.get(name, {})) for name in _SAVED},
        "set": saved_set and _saved_set(saved_set, with_files),
    }
    held = [collection, *(saved_set.collections.values() if saved_set else ())]
    documents = sum(len(one.documents) for one in held)
    small = documents <= _INDENTED_UP_TO and not any(one.matrix for one in held)
    layout: dict[str, Any] = {"indent": 1} if small else {"separators": (",", ":")}
    return json.dumps(saved, ensure_ascii=False, **layout) + "\n"


def _saved_contents(collection: Collection, with_files: bool) -> dict[str, Any]:
    matrix = collection.matrix
    return {
        "documents": [_saved_document(document) for document in collection.documents],
        "matrix": matrix and {**vars(matrix), "values": matrix.values.tolist()},
        "references": collection.references,
        "sources": [_saved_source(source, with_files) for source in collection.sources],
        "notes": texts_of(collection.notes),
    }


def _saved_set(saved: SavedSet, with_files: bool) -> dict[str, Any]:
    clusters: list[dict[str, Any]] = [{"name": name} for name in saved.collections]
    for cluster, (name, collection) in zip(clusters, saved.collections.items(), strict=True):
        if name != saved.shown:
            cluster["choices"] = dict(saved.choices.get(name, {}))
            cluster |= _saved_contents(collection, with_files)
    return {
        "name": saved.name,
        "shown": saved.shown,
        "problems": saved.problems,
        "clusters": clusters,
    }


def _saved_document(document: Document) -> dict[str, Any]:
    """A document with parts needs no text, which follows from them."""
    saved = _without_defaults(document)
    if document.parts:
        saved["parts"] = [_without_defaults(part) for part in document.parts]
        del saved["text"]
    return saved


def _saved_source(source: Source, with_file: bool) -> dict[str, Any]:
    if not with_file:
        source = Source(source.name, b"", source.columns, source.column, source.encoding)
    return asdict(source) | {"data": b64encode(source.data).decode()}


def _without_defaults(item: Document | Block) -> dict[str, Any]:
    defaults = _DEFAULTS[type(item)]
    return {name: value for name in defaults if (value := getattr(item, name)) != defaults[name]}


def _defaults(kind: type) -> dict[str, Any]:
    found: dict[str, Any] = {
        each.name: each.default if each.default_factory is MISSING else each.default_factory()
        for each in fields(kind)
    }
    return {name: MISSING if name in _ALWAYS_WRITTEN else value for name, value in found.items()}


_DEFAULTS = {kind: _defaults(kind) for kind in (Document, Block)}


def is_workspace(name: str, text: str) -> bool:
    """Known by its name or its marker, so that a truncated one is still reported as one."""
    marked = text.lstrip().startswith("{") and f'"{FORMAT}"' in text
    return marked or name.lower().endswith(SUFFIX)


def load_workspace(text: str) -> Collection:
    """A later release may have values that this one lacks, so its files are not called damaged."""
    version = release = None
    try:
        saved = _typed(parse_json(text, most_marks=_MOST_MARKS), dict, "the file")
        version, release = _typed(saved["version"], int, "version"), saved.get("release")
        if version <= VERSION:
            return _collection(saved, version)
    except (InputError, KeyError, TypeError) as error:
        if _numbers_of(release) <= _numbers_of(__version__):
            raise InputError(f"it is a damaged workspace: {_damage(error)}") from None
    named = needed = ""
    if _numbers_of(release):
        named, needed = f"release {release}, ", f" to {release} or later"
    raise InputError(
        f"it was saved by a newer LexRank Explorer ({named}workspace version {version}), and this "
        f"is release {__version__}. Upgrade{needed} to open it."
    )


def _numbers_of(release: object) -> tuple[int, ...]:
    """(1, 10, 2) for "1.10.2" or "1.10.2rc1". It is empty for anything that names no release."""
    found = _RELEASE.fullmatch(release) if isinstance(release, str) else None
    return tuple(map(int, found["numbers"].split("."))) if found else ()


def _damage(error: Exception) -> str:
    if isinstance(error, KeyError):
        return f"{error} is missing."
    return str(error) if isinstance(error, InputError) else "it has a missing or unknown field."


def _collection(saved: dict[str, Any], version: int) -> Collection:
    if saved["format"] != FORMAT or version < 1:
        raise InputError("its format or version is wrong.")
    shown = _contents(saved)
    if version <= 3:
        earlier: dict[str, Any] = {"first_release" if version == 1 else "earlier_splitting": True}
        documents = tuple(replace(document, **earlier) for document in shown.documents)
        shown = replace(shown, documents=documents)
    of_the_app = {name: _typed(saved.get(name, {}), kind, name) for name, kind in _SAVED.items()}
    for similarity, threshold in of_the_app["thresholds"].items():
        if similarity not in SIMILARITIES or not 0 <= threshold <= 1:
            raise InputError("its thresholds are wrong.")
    settings = Settings(**_typed(saved["settings"], dict, "settings") | {"model": None})
    if saved.get("set") is not None:
        of_the_app["set"] = _set(_typed(saved["set"], dict, "set"), shown, settings)
    return replace(shown, settings=settings, saved=of_the_app)


def _contents(saved: dict[str, Any]) -> Collection:
    return Collection(
        documents=tuple(map(_document, _typed(saved["documents"], list, "documents"))),
        matrix=_matrix(saved["matrix"]) if saved["matrix"] else None,
        references=_typed(saved["references"], tuple[str, ...], "references"),
        sources=_typed(saved.get("sources", []), tuple[Source, ...], "sources"),
        notes=tuple(map(_note, _typed(saved.get("notes", []), list[str], "notes"))),
    )


def _set(saved: dict[str, Any], on_show: Collection, settings: Settings) -> SavedSet:
    shown = _typed(saved["shown"], str | None, "shown")
    clusters = _typed(saved["clusters"], list[dict[str, Any]], "clusters")
    collections, choices = {}, {}
    for cluster in clusters:
        name = _typed(cluster["name"], str, "a cluster's name")
        if name == shown:
            collections[name], choices[name] = on_show, choices_in(settings)
        else:
            made = Settings(**_typed(cluster["choices"], dict, "choices"))
            collections[name], choices[name] = _contents(cluster), choices_in(made)
    if not 0 < len(collections) == len(clusters) or shown not in (None, *collections):
        raise InputError("the names of its clusters are wrong.")
    problems = _typed(saved["problems"], tuple[str, ...], "problems")
    return SavedSet(
        _typed(saved["name"], str, "the set's name"), collections, problems, choices, shown
    )


def _note(saved: str) -> Note:
    """A workspace stores a note as text, which opens with its file's name if it is about one."""
    file, separator, _ = saved.partition(": ")
    return Note(NoteKind.FILE, saved, file if separator else "")


def _document(saved: Any) -> Document:
    details = _typed(saved, dict, "a document")
    if parts := _typed(details.get("parts", []), tuple[Block, ...], "a part"):
        details = details | {"text": body_text(parts)}
    if any(part.level < 0 for part in parts):
        raise InputError("a part's level is wrong.")
    _typed(details["text"], str, "text")
    return _typed(details, Document, "a document")


def _matrix(saved: dict[str, Any]) -> Matrix:
    labels, ids = (_typed(saved[name], tuple[str, ...], name) for name in ("labels", "ids"))
    values = similarity_values(saved["values"])
    if not 0 < len(values) == len(labels) <= limits.MAX_MATRIX_ROWS:
        raise InputError("the matrix and its labels differ in size.")
    if ids and (len(set(ids)) != len(labels) or not all(map(SENTENCE_ID.fullmatch, ids))):
        raise InputError("the matrix's ids are wrong.")
    return Matrix(values, labels, _typed(saved["name"], str, "name"), ids)


def _typed(value: Any, kind: Any, name: str) -> Any:
    try:
        return msgspec.convert(value, kind)
    except msgspec.ValidationError:
        raise InputError(f"{name} has the wrong type.") from None
