"""Clusters of an exact size, cut from real documents."""

import random
from functools import cache
from itertools import cycle, islice
from pathlib import Path

from lexrank.reading.containers.archives import folder_files
from lexrank.reading.files import files_at, read_files
from lexrank.text.language import detect_language
from lexrank.text.sentences import split_document

_SENTENCES_A_DOCUMENT = 25


@cache
def real_sentences(folder: Path) -> list[str]:
    """The folder's sentences in its first file's language, in order, without references."""
    paths = [path for path in folder_files(folder) if "references" not in path.parts]
    in_clusters = [path for path in paths if "documents" in path.parts]
    documents = [d for p in in_clusters or paths for d in read_files(files_at([p])).documents]
    language = detect_language([documents[0].text])
    documents = [d for d in documents if detect_language([d.text]) == language]
    return [text for d in documents for _, text in split_document(d, language, "auto")]


def cluster(folder: Path, size: int, number: int = 0) -> list[str]:
    """Documents of ``size`` sentences in all, a paragraph each. Each ``number`` starts elsewhere.

    If the folder runs out, halves of two real sentences are spliced: plain repeats would be
    stored once, and flatter the result.
    """
    pool, splicer = real_sentences(folder), random.Random(number)
    start = number * (size + 7) % len(pool)
    sentences = list(islice(cycle(pool), start, start + min(size, len(pool))))
    while len(sentences) < size:
        at = splicer.randrange(len(pool))
        head, tail = pool[at].split(), pool[at - 1].split()
        sentences.append(" ".join(head[: (len(head) + 1) // 2] + tail[len(tail) // 2 :]))
    return [
        "\n\n".join(sentences[first : first + _SENTENCES_A_DOCUMENT])
        for first in range(0, size, _SENTENCES_A_DOCUMENT)
    ]
