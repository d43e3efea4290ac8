"""The parts behind Filter and the choice of a text column."""

from collections import Counter
from collections.abc import Sequence
from itertools import compress
from typing import Literal, NotRequired, TypedDict

import numpy as np

from lexrank.arrays import Mask
from lexrank.errors import InputError
from lexrank.phrases import counted
from lexrank.reading.document import Collection, Document, Source
from lexrank.reading.fields import Kind, field_names, field_of
from lexrank.setting_rules import Affects
from lexrank.settings import Settings
from lexrank.text.subset import Subset, matching, meeting, sample_note
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import FilterForm, View
from lexrank.ui.live.wire import Part
from lexrank.where import Condition, Where

#: The most values that are listed. The others are found by typing.
_MOST_LISTED = 100
#: A field of numbers with more values than a scale of 0 to 10 is filtered by a range.
_LONGEST_SCALE = 12
#: The most hidden files that are named. The others are counted.
_MOST_NAMED = 2


class TextColumns(TypedDict):
    """A table's name, and the columns that its text is read from."""

    name: str
    chosen: Sequence[str]


Noun = Literal["row", "document"]


class Tally(TypedDict):
    noun: Noun
    matching: int
    total: int


class Filter(TypedDict):
    #: The fields that tell some documents from others, and the one that the form opens on.
    fields: list[str]
    firstField: str
    #: The filter in force, and each of its conditions in words.
    where: Where
    conditions: list[str]
    #: How many pass the filter. A table's rows and other documents are counted apart.
    tallies: list[Tally]
    #: A sentence on the files of which the filter lets nothing through, if there are any.
    hidden: str
    #: How many documents repeat an earlier one, and what to call them.
    repeats: int
    noun: Noun
    #: The number of rows without text, which the other counts leave out.
    blank: int
    distinct: bool
    #: If a sample is ranked, a sentence that gives its size and that of the whole.
    sample: str
    #: The tables that have several columns.
    tables: list[TextColumns]


class Columns(TextColumns):
    #: The name of each column, and its first cells.
    columns: list[tuple[str, Sequence[str]]]
    #: Whether the server still has the file, and so can read it again.
    changeable: bool


class FieldChoices(TypedDict):
    name: str
    kind: Kind
    #: The first of the values that were found, each with its number of documents.
    values: list[tuple[str, int]]
    #: How many values there are to tick, and how many of them contain what was typed.
    distinct: int
    found: int
    #: The lowest and the highest value, if a range is offered.
    ends: tuple[str, str] | None
    #: The filter in force; its condition on this field; and its other conditions.
    where: Where
    own: Condition | None
    others: Where


class FilterParts(TypedDict):
    filter: Part[Filter]
    field: NotRequired[Part[FieldChoices | None]]
    columns: NotRequired[Part[Columns]]


def filter_parts(results: Results, view: View) -> FilterParts:
    return bar_parts(results.collection, results.settings, results.prepared.corpus.subset, view)


def bar_parts(
    collection: Collection, settings: Settings, subset: Subset | None, view: View
) -> FilterParts:
    """There is no ``subset`` if nothing can be ranked. The filter can then still be cleared."""
    tables = {source.name: source for source in collection.sources if source.column}
    at_hand = [(name, bool(source.data)) for name, source in tables.items()]
    key = fingerprint(collection.cache_key, settings.key(Affects.CORPUS), at_hand, bool(subset))
    parts: FilterParts = {"filter": (key, lambda: _filter(collection, settings, subset, tables))}
    match view.filtering:
        case FilterForm(field=str(name), typed=typed):
            parts["field"] = (
                fingerprint(key, name, typed),
                lambda: _field_choices(collection.documents, settings.where, name, typed),
            )
        case FilterForm(table=str(name)) if name in tables:
            parts["columns"] = fingerprint(key, name), lambda: _columns(tables[name])
    return parts


def _filter(
    collection: Collection, settings: Settings, subset: Subset | None, tables: dict[str, Source]
) -> Filter:
    documents = collection.documents
    sampled = subset and subset.left_out and sample_note(subset.split.sentences, subset.left_out)
    names = [name for name in field_names(documents) if _varies(documents, name)]
    scales = (n for n in names if len({d.fields.get(n) for d in documents}) <= _LONGEST_SCALE)
    try:
        passing = meeting(documents, settings.where)
    except InputError:  # the page says why
        passing = np.zeros(len(documents), dtype=bool)
    included = np.array([document.included for document in documents], dtype=bool)
    is_row = np.array([bool(document.row) for document in documents], dtype=bool)
    kinds: dict[Noun, Mask] = {"row": included & is_row, "document": included & ~is_row}
    return {
        "fields": names,
        "firstField": next(scales, names[0] if names else ""),
        "where": settings.where,
        "conditions": [str(condition) for condition in settings.where],
        "tallies": [
            {"noun": noun, "matching": int(passing[among].sum()), "total": int(among.sum())}
            for noun, among in kinds.items()
            if among.any()
        ],
        "hidden": _hidden_files(documents, passing, settings.where),
        "repeats": subset.repeats if subset else 0,
        "noun": "document" if passing[kinds["document"]].any() else "row",
        "blank": sum(source.blank for source in tables.values()),
        "distinct": settings.distinct,
        "sample": sampled or "",
        "tables": [
            {"name": name, "chosen": source.column or ()} for name, source in tables.items()
        ],
    }


def _hidden_files(documents: Sequence[Document], passing: Mask, where: Where) -> str:
    """The files that were added last are named first, as those are what the user looks for."""
    if not passing.any():  # the page says that nothing passes
        return ""
    shown = {_file_of(document) for document in compress(documents, passing)}
    hidden = [document for document in reversed(documents) if _file_of(document) not in shown]
    if not (files := list(dict.fromkeys(map(_file_of, hidden)))):
        return ""
    named = files[:_MOST_NAMED]
    if more := len(files) - len(named):
        named = [", ".join(named), counted(more, "more file")]
    told = f"The filter hides {' and '.join(named)}"
    fields = {name.casefold() for name in field_names(hidden)}
    if lacking := [each.field for each in where if each.field.casefold() not in fields]:
        told += f", which {'has' if len(files) == 1 else 'have'} no field “{lacking[0]}”"
    return f"{told}."


def _file_of(document: Document) -> str:
    """Pasted text has no file, and goes by its name."""
    return document.source or document.name


def _columns(source: Source) -> Columns:
    return {
        "name": source.name,
        "chosen": source.column or (),
        "columns": list(zip(source.columns, source.previews, strict=False)),
        "changeable": bool(source.data),
    }


def _varies(documents: Sequence[Document], name: str) -> bool:
    first = documents[0].fields.get(name, "")
    return any(document.fields.get(name, "") != first for document in documents)


def _field_choices(
    documents: Sequence[Document], where: Where, name: str, typed: str
) -> FieldChoices | None:
    """What can be chosen of one field, counted among the documents that pass the other fields."""
    if name not in field_names(documents):
        return None
    field = field_of(documents, name)
    own = next((c for c in where if field_of(documents, c.field).name == name), None)
    others = tuple(condition for condition in where if condition is not own)
    counts = Counter(compress(field.values, matching(documents, others)))
    is_scale = field.kind == "number" and len(field.distinct) <= _LONGEST_SCALE
    by_values = field.kind == "category" or field.is_code or is_scale
    listed = field.distinct if by_values or (own and own.values) else ()
    if field.kind == "category":
        listed = tuple(sorted(listed, key=lambda value: (not value, -counts[value])))
    found = [value for value in listed if typed.strip().casefold() in value.casefold()]
    ends = None
    if not by_values or (own and (own.low or own.high)):
        ends = field.spelt(np.nanmin(field.numbers)), field.spelt(np.nanmax(field.numbers))
    return {
        "name": name,
        "kind": field.kind,
        "values": [(value, counts[value]) for value in found[:_MOST_LISTED]],
        "distinct": len(listed),
        "found": len(found),
        "ends": ends,
        "where": where,
        "own": own,
        "others": others,
    }
