"""How much memory prepared texts may take, and how much each of them takes."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from lexrank.limits import MAX_SENTENCES, MEGABYTE
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.pairs import pair_allowance
from lexrank.reading.document import Collection

#: What the server takes without any text: its libraries, word lists and English model.
_SERVER_BYTES = 600 * MEGABYTE
#: The limits on a process's data and on its address space also count memory that is reserved and
#: never used, such as most of each thread's stack. These amounts were measured on Linux.
_UNUSED_DATA, _UNUSED_SPACE = 300 * MEGABYTE, 1200 * MEGABYTE
#: While a text is being prepared, it takes up to this many times what it holds afterwards.
_PEAK_FACTOR = 2
#: The bounds of the default capacity. The lower one still leaves room for short texts.
_LEAST_CAPACITY, _MOST_CAPACITY = 32 * MEGABYTE, 1200 * MEGABYTE

#: A stored pair, with its edge in the graph at one threshold.
_PAIR_BYTES = 28
#: A byte of ranked text, with its terms, its vectors and all that the topics keep of it.
_RANKED_TEXT_FACTOR = 50
#: The objects of a document, and of a sentence outside the sample, without their text.
_DOCUMENT_BYTES, _SENTENCE_BYTES = 1_200, 500
#: Before a text is split, each of its documents is taken to have a sentence for so many characters.
_SENTENCE_CHARACTERS = 100


def capacity_bytes() -> int:
    """The host's choice, or else what the memory of this process leaves for texts."""
    if chosen := os.environ.get("LEXRANK_CAPACITY_MB"):
        return int(chosen) * MEGABYTE
    if (memory := memory_bytes()) is None:
        return _MOST_CAPACITY
    return min(max((memory - _SERVER_BYTES) // _PEAK_FACTOR, _LEAST_CAPACITY), _MOST_CAPACITY)


def memory_bytes() -> int | None:
    """The most memory that this process can have. Windows does not say."""
    if sys.platform == "win32":
        return None
    import resource  # Windows lacks it.

    limits = [os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"), *cgroup_limits()]
    for kind, unused in ((resource.RLIMIT_DATA, _UNUSED_DATA), (resource.RLIMIT_AS, _UNUSED_SPACE)):
        if (limit := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
            limits.append(limit - unused)
    return min(limits)


def cgroup_limits(root: Path = Path("/")) -> Iterator[int]:
    """The limits on the memory of this process's control group, and of each group above it.

    A container may see its own group at the top, so a folder that does not exist is passed over.
    """
    try:
        lines = (root / "proc/self/cgroup").read_text().splitlines()
    except OSError:
        return
    for line in lines:
        _, controllers, path = line.split(":", 2)
        if not controllers:  # version 2
            top, name = root / "sys/fs/cgroup", "memory.max"
        elif "memory" in controllers.split(","):  # version 1
            top, name = root / "sys/fs/cgroup/memory", "memory.limit_in_bytes"
        else:
            continue
        group = Path(path.lstrip("/"))
        for folder in (group, *group.parents):
            with suppress(OSError, ValueError):  # Version 2 writes "max" for no limit.
                yield int((top / folder / name).read_text())


def expected_bytes(collection: Collection) -> int:
    """Roughly what ``text_bytes`` and ``similarity_bytes`` will come to, before any work."""
    lengths = [len(each.text) for each in collection.documents if each.included]
    sentences = sum(1 + length // _SENTENCE_CHARACTERS for length in lengths)
    ranked = min(sentences, MAX_SENTENCES)
    return (
        _documents_bytes(collection)
        + _RANKED_TEXT_FACTOR * sum(lengths) * ranked // max(sentences, 1)
        + (_SENTENCE_BYTES + _SENTENCE_CHARACTERS) * (sentences - ranked)
        + _PAIR_BYTES * min(ranked**2 // 2, pair_allowance(ranked))
    )


def text_bytes(collection: Collection, corpus: Corpus) -> int:
    """The documents and their sentences, whether or not a filter or a sample leaves them out."""
    left_out = corpus.subset.left_out if corpus.subset else ()
    return (
        _documents_bytes(collection)
        + _RANKED_TEXT_FACTOR * int(corpus.utf8_bytes.sum())
        + sum(_SENTENCE_BYTES + len(sentence.text) for sentence in left_out)
    )


def similarity_bytes(corpus: Corpus) -> int:
    """The pairs, and the embeddings or the given matrix that they come from."""
    matrix = 8 * len(corpus) ** 2 if corpus.is_matrix else 0
    return _PAIR_BYTES * len(corpus.pairs.cosine) + getattr(corpus.similarities, "nbytes", matrix)


def bytes_held(collection: Collection, apart_from: Collection | None = None) -> int:
    """Roughly the memory that a collection takes, without what it shares with another."""
    other = apart_from or Collection()
    shared = set(map(id, (*other.documents, *other.sources, other.matrix)))
    size = sum(2 * len(each.text) for each in collection.documents if id(each) not in shared)
    size += sum(len(each.data) for each in collection.sources if id(each) not in shared)
    matrix = collection.matrix
    return size + (matrix.values.nbytes if matrix and id(matrix) not in shared else 0)


def _documents_bytes(collection: Collection) -> int:
    documents = collection.documents
    fields = sum(len(value) for each in documents for value in each.fields.values())
    return bytes_held(collection) + _DOCUMENT_BYTES * len(documents) + fields
