"""The saved workspace: documents, settings and references as versioned JSON.

Files of every released version must go on opening. To change the format, raise ``VERSION``,
upgrade the older layout in ``load_workspace``, and add a file to tests/fixtures.
"""

import json
from dataclasses import asdict
from typing import Any, get_args

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.blocks import Block, Role, body_text
from lexrank.reading.document import Collection, Document, Matrix, similarity_values
from lexrank.reading.tables import SENTENCE_ID, parse_json
from lexrank.settings import Settings

FORMAT = "lexrank-workspace"
VERSION = 3
SUFFIX = ".lexrank.json"
FILE_NAME = "workspace" + SUFFIX


def dump_workspace(collection: Collection, settings: Settings) -> str:
    """Every setting is written out, so a later change of defaults cannot alter the result."""
    unit, size = settings.budget
    matrix = collection.matrix
    saved = {
        "format": FORMAT,
        "version": VERSION,
        "settings": asdict(settings.but(**{unit: size})),
        "documents": [_saved_document(document) for document in collection.documents],
        "matrix": matrix and {**asdict(matrix), "values": matrix.values.tolist()},
        "references": collection.references,
    }
    return json.dumps(saved, ensure_ascii=False, indent=None if matrix else 1) + "\n"


def _saved_document(document: Document) -> dict[str, Any]:
    """A document with parts needs no text, which follows from them."""
    saved = asdict(document)
    del saved["text" if document.parts else "parts"]
    return saved


def is_workspace(name: str, text: str) -> bool:
    """Known by its name or its marker, so that a truncated one is still reported as one."""
    marked = text.lstrip().startswith("{") and f'"{FORMAT}"' in text
    return marked or name.lower().endswith(SUFFIX)


def load_workspace(text: str) -> Collection:
    try:
        saved = _typed(parse_json(text), dict, "the file")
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
    documents = [_document(item, version) for item in _typed(saved["documents"], list, "documents")]
    return Collection(
        documents=tuple(documents),
        matrix=_matrix(saved["matrix"]) if saved["matrix"] else None,
        references=_texts(saved["references"], "references"),
        settings=Settings(**saved["settings"]),
    )


def _document(saved: Any, version: int) -> Document:
    details = dict(_typed(saved, dict, "a document"))
    parts = tuple(map(_part, _typed(details.pop("parts", []), list, "parts")))
    for name, value in details.items():
        kind = {"included": bool, "first_release": bool, "fields": dict}.get(name, str)
        _typed(value, kind, name)
    if version == 1:
        details["first_release"] = True
    if parts:
        details["text"] = body_text(parts)
    return Document(**details, parts=parts)


def _part(saved: Any) -> Block:
    part = Block(**saved | {"breaks": tuple(saved.get("breaks", ()))})
    _typed(part.text, str, "a part's text")
    _typed(part.restored, bool, "restored")
    if part.role not in get_args(Role) or _typed(part.level, int, "level") < 0:
        raise InputError("a part's role or level is wrong.")
    return part


def _matrix(saved: dict[str, Any]) -> Matrix:
    labels, ids = _texts(saved["labels"], "labels"), _texts(saved["ids"], "ids")
    values = similarity_values(saved["values"])
    if not 0 < len(values) == len(labels) <= limits.MAX_MATRIX_ROWS:
        raise InputError("the matrix and its labels differ in size.")
    if ids and (len(set(ids)) != len(labels) or not all(map(SENTENCE_ID.fullmatch, ids))):
        raise InputError("the matrix's ids are wrong.")
    return Matrix(values, labels, _typed(saved["name"], str, "name"), ids)


def _texts(value: Any, name: str) -> tuple[str, ...]:
    return tuple(_typed(text, str, name) for text in _typed(value, list, name))


def _typed(value: Any, kind: type, name: str) -> Any:
    if not isinstance(value, kind):
        raise InputError(f"{name} has the wrong type.")
    return value
