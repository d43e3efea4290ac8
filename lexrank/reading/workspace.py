"""The saved workspace: documents, settings, references and the app's view, as versioned JSON.

Files of every released version must go on opening. A new field of a document, a part or a source
is saved by itself, and needs a default for older files. With any such change, raise ``VERSION``
and add a file to tests/fixtures.
"""

import json
from base64 import b64encode
from dataclasses import MISSING, asdict, fields, replace
from typing import Any

import msgspec

from lexrank import limits
from lexrank.errors import InputError
from lexrank.notes import Note, NoteKind, texts_of
from lexrank.reading.blocks import Block, body_text
from lexrank.reading.document import Collection, Document, Matrix, Source, similarity_values
from lexrank.reading.tables import SENTENCE_ID, parse_json
from lexrank.settings import SIMILARITIES, Settings

FORMAT = "lexrank-workspace"
VERSION = 3
SUFFIX = ".lexrank.json"
FILE_NAME = "workspace" + SUFFIX

#: Programs rely on the keys of version 2. Later ones are left out where they have their default.
_ALWAYS_WRITTEN = {"name", "format", "encoding", "source", "included", "first_release"}
_ALWAYS_WRITTEN |= {"text", "role", "level", "restored"}
#: What only the app uses, as ``Collection.saved`` holds it.
_SAVED = {"view": dict[str, Any], "drafts": dict[str, str], "thresholds": dict[str, float]}
_INDENTED_UP_TO = 1_000
#: Enough brackets and commas for the longest table, with a few dozen columns.
_MOST_MARKS = 75 * limits.MAX_TABLE_ROWS


def dump_workspace(collection: Collection, settings: Settings, with_files: bool = False) -> str:
    """Every setting is written out, so a later change of defaults cannot alter the result.

    The uploaded files themselves are left out unless asked for, because they hold the text that
    the user has removed.
    """
    unit, size = settings.budget
    matrix = collection.matrix
    written = asdict(settings.replace(**{unit: size}))
    del written["model"]  # a file must not decide what is downloaded or opened
    saved = {
        "format": FORMAT,
        "version": VERSION,
        "settings": written,
        "documents": [_saved_document(document) for document in collection.documents],
        "matrix": matrix and {**vars(matrix), "values": matrix.values.tolist()},
        "references": collection.references,
        "sources": [_saved_source(source, with_files) for source in collection.sources],
        "notes": texts_of(collection.notes),
        **{name: dict(collection.saved.get(name, {})) for name in _SAVED},
    }
    small = not matrix and len(collection.documents) <= _INDENTED_UP_TO
    layout: dict[str, Any] = {"indent": 1} if small else {"separators": (",", ":")}
    return json.dumps(saved, ensure_ascii=False, **layout) + "\n"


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
    try:
        saved = _typed(parse_json(text, most_marks=_MOST_MARKS), dict, "the file")
        version = _typed(saved["version"], int, "version")
        if version <= VERSION:
            return _collection(saved, version)
    except KeyError as error:
        raise InputError(f"it is a damaged workspace: {error} is missing.") from None
    except (InputError, TypeError) as error:
        cause = error if isinstance(error, InputError) else "it has a missing or unknown field."
        raise InputError(f"it is a damaged workspace: {cause}") from None
    raise InputError(
        f"it was saved by a newer LexRank Explorer (workspace version {version}; this release "
        f"reads up to version {VERSION}). Upgrade to open it."
    )


def _collection(saved: dict[str, Any], version: int) -> Collection:
    if saved["format"] != FORMAT or version < 1:
        raise InputError("its format or version is wrong.")
    documents = [_document(item) for item in _typed(saved["documents"], list, "documents")]
    if version == 1:
        documents = [replace(document, first_release=True) for document in documents]
    of_the_app = {name: _typed(saved.get(name, {}), kind, name) for name, kind in _SAVED.items()}
    for similarity, threshold in of_the_app["thresholds"].items():
        if similarity not in SIMILARITIES or not 0 <= threshold <= 1:
            raise InputError("its thresholds are wrong.")
    return Collection(
        documents=tuple(documents),
        matrix=_matrix(saved["matrix"]) if saved["matrix"] else None,
        references=_typed(saved["references"], tuple[str, ...], "references"),
        settings=Settings(**_typed(saved["settings"], dict, "settings") | {"model": None}),
        sources=_typed(saved.get("sources", []), tuple[Source, ...], "sources"),
        notes=tuple(map(_note, _typed(saved.get("notes", []), list[str], "notes"))),
        saved=of_the_app,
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
