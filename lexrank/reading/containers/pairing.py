"""Which references belong to which documents, where documents/ and references/ lie side by side.

An *entry* is a file or a subfolder directly inside one of the two. Either all entries make one
cluster, or they are several clusters, and the references are paired with the documents by name.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

#: A cluster seldom has more references than this (DUC has four), so more suggest many clusters.
_MOST_REFERENCES = 8
#: A number this long, as in d30003t, identifies something. A shorter one may only count the files.
_IDENTIFYING_DIGITS = 3
_POOLED = (
    "all its documents are taken as one cluster, because the names of the references do not show "
    "which documents they belong to. If they are several clusters, give each its own folder with "
    "documents/ and references/ inside."
)

Tokens = tuple[str, ...]


class Entry(NamedTuple):
    #: A subfolder's name, or a file's without its suffix.
    name: str
    is_folder: bool


class Pairing(NamedTuple):
    #: The cluster of each entry that is paired; or None, if all entries make one cluster. A
    #: document that is not listed is a cluster under its own name.
    owners: Mapping[Entry, str] | None
    #: What to tell the user, if the names could have been meant the other way.
    doubt: str = ""


def pair(documents: Sequence[Entry], references: Sequence[Entry], alone: bool) -> Pairing:
    """``alone`` says that no other folder has a documents/, as it would in a set of clusters."""
    names = list(dict.fromkeys(entry.name for entry in documents))
    by_name, by_number = _by_name(names, references), _by_number(names, references)
    owners = by_number | by_name
    # Names such as 1.txt and a.txt only count the files, so they may match by accident.
    identified = {name for name in by_name.values() if not _is_counter(name)}
    identified |= set(filter(_has_long_number, by_number.values()))
    if folders := {entry.name for entry in documents if entry.is_folder}:
        return _pair_folders(folders, references, owners, identified)
    return _pair_files(documents, references, owners, identified, alone)


def _pair_folders(
    folders: set[str], references: Sequence[Entry], owners: dict[Entry, str], identified: set[str]
) -> Pairing:
    """Subfolders of documents/ are likely to be clusters, so little evidence is needed."""
    if (
        folders & identified
        or len(folders & set(owners.values())) > 1
        or any(_first_part(entry) in folders for entry in references)
        or min(len(folders), sum(entry.is_folder for entry in references)) > 1
    ):
        return Pairing(owners)
    return Pairing(None, _POOLED if 1 < len(folders) <= len(references) else "")


def _pair_files(
    documents: Sequence[Entry],
    references: Sequence[Entry],
    owners: dict[Entry, str],
    identified: set[str],
    alone: bool,
) -> Pairing:
    """Files in documents/ are likely to be one cluster, unless they have their own references."""
    count, paired = len(documents), len(set(owners.values()))
    if paired > _MOST_REFERENCES or (alone and len(identified) > 1):
        return Pairing(owners)
    too_many = min(count, len(references)) > _MOST_REFERENCES
    grouped = _grouped_by_references(documents, references)
    if not alone:
        return Pairing(None, _POOLED if too_many or len(identified) > 1 or grouped else "")
    if grouped:
        return Pairing(grouped)
    if paired == count > 1 and len(owners) == len(references):
        reference, name = next(iter(owners.items()))
        return Pairing(
            owners,
            "each document is taken as a cluster of its own, because each has a reference with a "
            f"matching name, such as “{reference.name}” for the document “{name}”. If the "
            "documents are one cluster, rename the references so that they do not match.",
        )
    partly_paired = count > 1 and (bool(identified) or 2 * paired > count)
    return Pairing(None, _POOLED if too_many or partly_paired else "")


def _grouped_by_references(
    documents: Sequence[Entry], references: Sequence[Entry]
) -> dict[Entry, str] | None:
    """Documents such as storm-1 and storm-2 go with the reference storm, or storm.A."""
    names = [name for name in dict.fromkeys(map(_first_part, references)) if not _is_counter(name)]
    groups = _by_name(names, documents)
    if len(clusters := set(groups.values())) < 2:
        return None
    return {one: _first_part(one) for one in references if _first_part(one) in clusters} | groups


def _by_name(names: Sequence[str], references: Iterable[Entry]) -> dict[Entry, str]:
    """A reference such as art1.A or summary-art1 holds the name art1, and not art10.

    Of several names, the one that starts first wins, and then the longest.
    """
    index, exact = _unambiguous((_tokens(name), name) for name in names), set(names)
    owners = {}
    for reference in references:
        tokens = _tokens(reference.name)
        ends = range(len(tokens), 0, -1)
        runs = (tokens[start:end] for start in range(len(tokens)) for end in ends if start < end)
        if reference.name in exact:
            owners[reference] = reference.name
        elif run := next((run for run in runs if run in index), None):
            owners[reference] = index[run]
    return owners


def _by_number(names: Sequence[str], references: Iterable[Entry]) -> dict[Entry, str]:
    """A reference's numbers begin with all those of a name: D30003.M.100.T.A and d30003t."""
    index = _unambiguous((_numbers(name), name) for name in names)
    owners = {}
    for reference in references:
        numbers = _numbers(reference.name)
        starts = (numbers[:end] for end in range(len(numbers), 0, -1))
        if start := next((start for start in starts if start in index), None):
            owners[reference] = index[start]
    return owners


def _unambiguous(keyed: Iterable[tuple[Tokens, str]]) -> dict[Tokens, str]:
    """The names by their keys, without any key that two of them share."""
    names: defaultdict[Tokens, list[str]] = defaultdict(list)
    for key, name in keyed:
        names[key].append(name)
    return {key: found[0] for key, found in names.items() if len(found) == 1}


def _tokens(name: str) -> Tokens:
    """Its runs of digits and of letters, in lower case."""
    return tuple(re.findall(r"\d+|[^\W\d_]+", name.casefold()))


def _numbers(name: str) -> Tokens:
    return tuple(digits.lstrip("0") for digits in re.findall(r"\d+", name))


def _first_part(entry: Entry) -> str:
    return entry.name.partition(".")[0]


def _has_long_number(name: str) -> bool:
    return any(len(number) >= _IDENTIFYING_DIGITS for number in _numbers(name))


def _is_counter(name: str) -> bool:
    return name.isdigit() or (len(name) == 1 and name.isascii())
