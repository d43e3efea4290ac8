"""Which references belong to which documents, where documents/ and references/ lie side by side.

An *entry* is a file or a subfolder directly inside one of the two. Either all entries make one
cluster, or each entry of documents/ is a cluster, and the references are paired with them by name.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

#: A cluster seldom has more references than this (DUC has four), so more suggest many clusters.
_MOST_REFERENCES = 8

Tokens = tuple[str, ...]


class Entry(NamedTuple):
    #: A subfolder's name, or a file's without its suffix.
    name: str
    is_folder: bool


class Pairing(NamedTuple):
    #: The cluster of each reference that has one; or None, if all entries make one cluster.
    owners: Mapping[Entry, str] | None
    #: What to tell the user, if the names could have been meant the other way.
    doubt: str = ""


def pair(documents: Sequence[Entry], references: Sequence[Entry], alone: bool) -> Pairing:
    """``alone`` says that no other folder has a documents/, as it would in a set of clusters."""
    names = list(dict.fromkeys(entry.name for entry in documents))
    by_name = _by_name(names, references)
    owners = _by_number(names, references) | by_name
    # Names such as 1.txt and a.txt only count the files, so they may match by accident.
    named = {name for name in by_name.values() if not _is_counter(name)}
    paired = set(owners.values())
    most_are_paired = 2 * len(owners) > len(references)

    if folders := {entry.name for entry in documents if entry.is_folder}:
        if (
            folders & named
            or any(entry.name.partition(".")[0] in folders for entry in references)
            or (most_are_paired and len(paired & folders) > 1 and alone)
            or min(len(folders), sum(entry.is_folder for entry in references)) > 1
        ):
            return Pairing(owners)
        in_doubt = 1 < len(folders) <= len(references)
    else:
        if most_are_paired and (len(named) > 1 or len(paired) > _MOST_REFERENCES):
            return Pairing(owners)
        if alone and len(paired) == len(names) > 1 and len(owners) == len(references):
            reference, name = next(iter(owners.items()))
            return Pairing(
                owners,
                f"each document is taken as a cluster of its own, since the references are "
                f"numbered alike ({name} with {reference.name}). If they are one cluster, name "
                "the references otherwise.",
            )
        nearly_paired = alone and len(paired) > 1 and 2 * len(paired) > len(names)
        in_doubt = nearly_paired or min(len(names), len(references)) > _MOST_REFERENCES
    doubt = (
        "all its documents are taken as one cluster, since the references' names do not pair off "
        "with theirs. If they are several, begin each reference's name with that of its "
        "document or folder."
    )
    return Pairing(None, doubt if in_doubt else "")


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


def _is_counter(name: str) -> bool:
    return name.isdigit() or (len(name) == 1 and name.isascii())
