"""Which sentences are ranked: after the filter, then without repeated rows, then a sample.

What is left out keeps its number, so an id means the same sentence under every filter.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from lexrank import limits
from lexrank.arrays import Mask
from lexrank.errors import InputError, LimitError
from lexrank.notes import Note, NoteKind, notes_of
from lexrank.progress import stage
from lexrank.reading.document import Document
from lexrank.reading.fields import Field, field_of
from lexrank.settings import Settings
from lexrank.text.document_languages import languages_of
from lexrank.text.sampling import fits, seeded_sample_of
from lexrank.text.sentences import Sentence, Split, split_documents
from lexrank.text.size_estimate import check_estimate
from lexrank.text.structure import structured
from lexrank.where import Condition, Where


@dataclass(frozen=True, eq=False)
class Subset:
    """What is ranked, and how it stands to the whole collection."""

    #: The main language, and that of each document of the collection.
    language: str
    languages: tuple[str, ...]
    split: Split
    #: The documents that are counted, by their place in the collection, in the sample or not.
    documents: tuple[int, ...]
    #: Their sentences that are not in the sample, in reading order.
    left_out: tuple[Sentence, ...]
    #: How many of the documents that pass the filter repeat an earlier one.
    repeats: int
    notes: tuple[Note, ...]


def subset_of(
    documents: Sequence[Document],
    settings: Settings,
    progress: Callable[[float], None] = lambda share: None,
) -> Subset:
    passing = matching(documents, settings.where)
    repeated = _repeats(documents, passing)
    counted = np.flatnonzero(passing & ~repeated if settings.distinct else passing).tolist()
    if settings.where and not counted:
        raise InputError(_nothing_left(documents, settings.where))
    _check_limits([documents[index] for index in counted], settings)
    language, languages = languages_of(
        documents, counted, settings.language, stage(progress, 0, 0.3)
    )
    whole = _split_all(documents, counted, languages, settings, stage(progress, 0.3, 1))
    split, left_out = whole, tuple[Sentence, ...]()
    notes = [
        *_filter_notes(documents, settings.where, passing),
        _repeats_note(int(repeated.sum()), settings.distinct, any(d.row for d in documents)),
    ]
    if not fits(whole.sentences):
        if not settings.sample:
            raise LimitError(_too_long(whole.sentences))
        split, left_out = seeded_sample_of(whole)
        notes.append(sample_note(split.sentences, left_out))
    return Subset(
        language,
        languages,
        split,
        tuple(counted),
        left_out,
        int(repeated.sum()),
        notes_of(NoteKind.SUBSET, notes),
    )


def check_size(documents: Sequence[Document], settings: Settings) -> None:
    """Raise the ``LimitError`` that ``subset_of`` would raise before it splits any document."""
    counted = matching(documents, settings.where)
    if settings.distinct:
        counted &= ~_repeats(documents, counted)
    _check_limits(list(compress(documents, counted)), settings)


def matching(documents: Sequence[Document], where: Where) -> Mask:
    """For each document, whether it is included and meets every condition."""
    return meeting(documents, where) & np.array([d.included for d in documents], dtype=bool)


def meeting(documents: Sequence[Document], where: Where) -> Mask:
    passing = np.ones(len(documents), dtype=bool)
    for condition in where:
        passing &= _meets(field_of(documents, condition.field), condition)
    return passing


def _meets(field: Field, condition: Condition) -> Mask:
    """A value is matched as it is spelt, or as the same number or day: 5 matches "5.0".

    A code that the field has matches only itself, since 007 and 07 may be different codes.
    """
    passing = np.ones(len(field.values), dtype=bool)
    if wanted := set(condition.values):
        as_numbers = wanted - set(field.values) if field.is_code else wanted
        passing = np.isin(field.numbers, [field.number(value) for value in as_numbers])
        passing |= np.array([value in wanted for value in field.values])
    if condition.low:
        passing &= field.numbers >= _bound(field, condition.low)
    if condition.high:
        passing &= field.numbers <= _bound(field, condition.high)
    return passing


def _bound(field: Field, spelt: str) -> float:
    if np.isnan(number := field.number(spelt)):
        holds = {
            "category": "holds neither numbers nor dates, so it can be filtered only by values",
            "number": f"holds numbers, but {spelt} is not a number",
            "date": f"holds dates, but {spelt} is not a date such as 2024-12-31",
        }
        raise InputError(f"The field “{field.name}” {holds[field.kind]}.")
    return number


def _repeats(documents: Sequence[Document], among: Mask) -> Mask:
    """Whether each has the text of an earlier one of ``among``, spacing aside."""
    repeated, first = np.zeros(len(documents), dtype=bool), dict[str, int]()
    for index in np.flatnonzero(among).tolist() if among.sum() > 1 else ():
        repeated[index] = first.setdefault(_evenly_spaced(documents[index].text), index) != index
    return repeated


def _evenly_spaced(text: str) -> str:
    """It goes line by line, since a list of all a book's words takes ten times its memory."""
    return " ".join(filter(None, (" ".join(line.split()) for line in text.splitlines())))


def _split_all(
    documents: Sequence[Document],
    counted: list[int],
    languages: Sequence[str],
    settings: Settings,
    progress: Callable[[float], None],
) -> Split:
    whole = Split([], [], [])
    for done, index in enumerate(counted):
        progress(done / len(counted))
        own = split_of(documents[index], index, languages[index], settings)
        before = len(whole.sentences)
        whole.headings.extend(replace(h, before=before + h.before) for h in own.headings)
        whole.sentences.extend(own.sentences)
        whole.set_aside.extend(own.set_aside)
        if len(whole.sentences) > limits.MAX_TOTAL_SENTENCES:
            raise LimitError(
                f"{documents[index].name or 'The text'}: this passes the limit of "
                f"{limits.MAX_TOTAL_SENTENCES:,} sentences in all. Use a shorter selection."
            )
    return whole


def split_of(document: Document, index: int, language: str, settings: Settings) -> Split:
    """The last split stays with the document, so another filter splits nothing again."""
    options = language, settings.lines, settings.rank_everything
    last = document._cache.get("split")
    if not last or last[0] != (index, options):
        split = split_documents([in_parts(document)], *options, start=index)
        last = document._cache["split"] = (index, options), split
    return last[1]


def in_parts(document: Document) -> Document:
    """As ``structured``, which is slow for a book. So the parts that it finds are kept."""
    if "in parts" not in document._cache and (found := structured(document)) is not document:
        document._cache["in parts"] = found
    return document._cache.get("in parts", document)


def _check_limits(documents: list[Document], settings: Settings) -> None:
    everything = settings.rank_everything
    texts = (text for d in documents for text in (d.parts if everything and d.parts else [d]))
    if (characters := sum(len(item.text) for item in texts)) > limits.MAX_TOTAL_CHARACTERS:
        raise LimitError(
            f"The text has {characters:,} characters. The limit is {limits.MAX_TOTAL_CHARACTERS:,} "
            f"characters and {limits.MAX_TOTAL_SENTENCES:,} sentences."
        )
    check_estimate(documents, settings)


def _too_long(sentences: list[Sentence]) -> str:
    size, limit = f"{len(sentences):,} sentences", f"{limits.MAX_SENTENCES:,} sentences"
    if len(sentences) <= limits.MAX_SENTENCES:
        size = f"{sum(len(sentence.text) for sentence in sentences):,} characters"
        limit = f"{limits.MAX_CHARACTERS:,} characters"
    return (
        f"The text has {size}, which passes the limit of {limit} ranked at once. To rank a random "
        "sample of it, use sample=True, or --sample on the command line."
    )


def _nothing_left(documents: Sequence[Document], where: Where) -> str:
    message = f"No document passes the filter: {'; '.join(map(str, where))}."
    for condition in where:
        if not _meets(field := field_of(documents, condition.field), condition).any():
            known = [value or "blank" for value in field.distinct]
            if len(known) > 8 and field.kind != "category":
                ends = field.spelt(np.nanmin(field.numbers)), field.spelt(np.nanmax(field.numbers))
                return f"{message} “{field.name}” runs from {ends[0]} to {ends[1]}."
            return f"{message} The values of “{field.name}” are {', '.join(known):.300}."
    return message


def _filter_notes(documents: Sequence[Document], where: Where, passing: Mask) -> list[str]:
    if not where:
        return []
    total = sum(document.included for document in documents)
    conditions = "; ".join(map(str, where))
    notes = [f"The filter keeps {passing.sum():,} of {total:,} documents: {conditions}."]
    for name, values, _, _ in where:
        field = field_of(documents, name)
        spelt = set(field.values)
        if absent := [v for v in values if v not in spelt and field.number(v) not in field.numbers]:
            notes.append(f"There is no document whose {Condition(name, tuple(absent))}.")
    return notes


def _repeats_note(count: int, distinct: bool, are_rows: bool) -> str:
    if not count or not (distinct or are_rows):
        return ""
    noun = "row" if are_rows else "document"
    subject = f"{count:,} {noun}s repeat" if count > 1 else f"1 {noun} repeats"
    advice = "To count each text once, use distinct=True, or --distinct on the command line"
    outcome = "Each text is counted once" if distinct else advice
    return f"{subject} the text of an earlier one. {outcome}."


def sample_note(ranked: Sequence[Sentence], left_out: Sequence[Sentence]) -> str:
    inside, outside = ({s.document for s in part} for part in (ranked, left_out))
    sentences = f"{len(ranked):,} of {len(ranked) + len(left_out):,} sentences"
    if inside & outside:
        return f"A random sample of passages is ranked: {sentences}."
    documents = f"{len(inside):,} of {len(inside | outside):,} documents"
    return f"A random sample is ranked: {documents}, with {sentences}."
