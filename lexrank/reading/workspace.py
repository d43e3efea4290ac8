"""The saved workspace: documents, settings and references as versioned JSON.

Files of every released version must go on opening. To change the format, raise ``VERSION``,
upgrade the older layout in ``load_workspace``, and add a file to tests/fixtures.
"""

import json
from dataclasses import asdict, fields
from typing import Any

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.document import Collection, Document, Matrix, similarity_values
from lexrank.reading.matrices import SENTENCE_ID
from lexrank.reading.tables import parse_json
from lexrank.settings import Settings

FORMAT = "lexrank-workspace"
VERSION = 1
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
        "documents": [
            {name: value for name, value in vars(document).items() if name != "parts"}
            for document in collection.documents
        ],
        "matrix": matrix and {**asdict(matrix), "values": matrix.values.tolist()},
        "references": collection.references,
    }
    return json.dumps(saved, ensure_ascii=False, indent=None if matrix else 1) + "\n"


def is_workspace(name: str, text: str) -> bool:
    """Known by its name or its marker, so that a truncated one is still reported as one."""
    marked = text.lstrip().startswith("{") and f'"{FORMAT}"' in text
    return marked or name.lower().endswith(SUFFIX)


def load_workspace(text: str) -> Collection:
    try:
        saved = _typed(parse_json(text), dict, "the file")
        version = _typed(saved["version"], int, "version")
        if version <= VERSION:
            return _version_1(saved)
    except KeyError as error:
        raise InputError(f"it is a damaged workspace: {error} is missing.") from None
    except (InputError, TypeError) as error:
        cause = error if isinstance(error, InputError) else "it has a missing or unknown field."
        raise InputError(f"it is a damaged workspace: {cause}") from None
    raise InputError(
        f"it was saved by a newer LexRank Explorer (workspace version {version}; this release "
        f"reads version {VERSION}). Upgrade to open it."
    )


def _version_1(saved: dict[str, Any]) -> Collection:
    if saved["format"] != FORMAT or saved["version"] < 1:
        raise InputError("its format or version is wrong.")
    documents = [Document(**item) for item in _typed(saved["documents"], list, "documents")]
    for document in documents:
        for part in fields(Document)[:-1]:
            _typed(
                getattr(document, part.name), bool if part.name == "included" else str, part.name
            )
    return Collection(
        documents=tuple(documents),
        matrix=_matrix(saved["matrix"]) if saved["matrix"] else None,
        references=_texts(saved["references"], "references"),
        settings=Settings(**saved["settings"]),
    )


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
