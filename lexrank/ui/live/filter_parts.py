"""The parts behind Filter and the choice of a text column (typed in assets/web/filter/types.js)."""

from collections import Counter
from collections.abc import Sequence
from itertools import compress

import numpy as np

from lexrank.reading.document import Collection, Document, Source
from lexrank.reading.fields import field_names, field_of
from lexrank.setting_rules import Affects
from lexrank.settings import Settings
from lexrank.text.subset import Subset, matching, sample_note
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.wire import Json, Parts
from lexrank.where import Where

#: The most values that are listed. The others are found by typing.
_MOST_LISTED = 100
#: A field of numbers with more values than a scale of 0 to 10 is filtered by a range.
_LONGEST_SCALE = 12


def filter_parts(answers: Answers, view: Json) -> Parts:
    return bar_parts(answers.collection, answers.settings, answers.prepared.corpus.subset, view)


def bar_parts(
    collection: Collection, settings: Settings, subset: Subset | None, view: Json
) -> Parts:
    """There is no ``subset`` if nothing can be ranked. The filter can then still be cleared."""
    tables = {source.name: source for source in collection.sources if source.column}
    at_hand = [(name, bool(source.data)) for name, source in tables.items()]
    key = fingerprint(collection.digest, settings.key(Affects.CORPUS), at_hand, bool(subset))
    parts: Parts = {"filter": (key, lambda: _filter(collection, settings, subset, tables))}
    match view.get("filtering"):
        case {"field": str(name), "typed": str(typed)}:
            parts["field"] = (
                fingerprint(key, name, typed),
                lambda: _field_choices(collection.documents, settings.where, name, typed),
            )
        case {"table": str(name)} if name in tables:
            parts["columns"] = fingerprint(key, name), lambda: _columns(tables[name])
    return parts


def _filter(
    collection: Collection, settings: Settings, subset: Subset | None, tables: dict[str, Source]
) -> Json:
    documents = collection.documents
    sampled = subset and subset.left_out and sample_note(subset.split.sentences, subset.left_out)
    names = [name for name in field_names(documents) if _varies(documents, name)]
    scales = (n for n in names if len({d.fields.get(n) for d in documents}) <= _LONGEST_SCALE)
    return {
        "fields": names,
        "firstField": next(scales, names[0] if names else ""),
        "where": settings.where,
        "conditions": [str(condition) for condition in settings.where],
        "noun": "row" if any(document.row for document in documents) else "document",
        "total": sum(document.included for document in documents),
        "matching": subset.matching if subset else 0,
        "repeats": subset.repeats if subset else 0,
        "blank": sum(source.blank for source in tables.values()),
        "distinct": settings.distinct,
        "sample": sampled or "",
        "tables": [{"name": name, "chosen": source.column} for name, source in tables.items()],
    }


def _columns(source: Source) -> Json:
    return {
        "name": source.name,
        "chosen": source.column,
        "columns": list(zip(source.columns, source.previews, strict=False)),
        "changeable": bool(source.data),
    }


def _varies(documents: Sequence[Document], name: str) -> bool:
    first = documents[0].fields.get(name, "")
    return any(document.fields.get(name, "") != first for document in documents)


def _field_choices(
    documents: Sequence[Document], where: Where, name: str, typed: str
) -> Json | None:
    """What can be chosen of one field, counted among the documents that pass the other fields."""
    if name not in field_names(documents):
        return None
    field = field_of(documents, name)
    own = next((c for c in where if field_of(documents, c.field).name == name), None)
    others = tuple(condition for condition in where if condition is not own)
    counts = Counter(compress(field.values, matching(documents, others)))
    is_scale = field.kind == "number" and len(field.distinct) <= _LONGEST_SCALE
    by_values = field.kind == "category" or is_scale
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
        "values": [[value, counts[value]] for value in found[:_MOST_LISTED]],
        "distinct": len(listed),
        "found": len(found),
        "ends": ends,
        "where": where,
        "own": own,
        "others": others,
    }
