"""Where a sentence comes from, in words that a reader can follow up."""

from collections import Counter
from pathlib import PurePosixPath

from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus

_SLIDES = (".pptx", ".odp")


def cite(corpus: Corpus, index: int) -> str:
    """The source and the place in it: "Annual report, p. 3" or "meeting.vtt, 12:05"."""
    source = source_of(corpus, corpus.sentences[index].document)
    return f"{source}, {place}" if (place := place_of(corpus, index)) else source


def source_of(corpus: Corpus, document: int) -> str:
    """What tells a document from all the others, whether or not a filter hides them.

    That is its title, or else its name. A title that several share is followed by the name, and so
    is the title of a row: "Size up! · reviews.csv, row 7".
    """
    return _sources(corpus)[document]


def name_of(corpus: Corpus, document: int) -> str:
    """The document's file, with its row or entry if the file holds several."""
    return " ".join(corpus.names[document].split())


def date_of(corpus: Corpus, document: int) -> str:
    """The document's date as its file spells it; empty if it has none."""
    return _field(corpus, document, "Date")


def place_of(corpus: Corpus, index: int) -> str:
    """The sentence's page, slide or time; empty if its document has none."""
    sentence = corpus.sentences[index]
    if sentence.page is None:
        return sentence.time
    is_slide = PurePosixPath(corpus.names[sentence.document]).suffix.lower() in _SLIDES
    return f"{'slide' if is_slide else 'p.'} {sentence.page}"


@once_per_corpus
def _sources(corpus: Corpus) -> list[str]:
    places = range(len(corpus.names))
    names = [name_of(corpus, at) for at in places]
    titles = [_field(corpus, at, "Title") or names[at] for at in places]
    sources = [
        f"{title} · {name}" if title != name and (shared or corpus.documents[at].row) else title
        for at, title, name, shared in zip(places, titles, names, _shared(titles), strict=True)
    ]
    # Where the names are the same as well, only the document's number is left to go by.
    return [
        f"d{at + 1} · {source}" if shared else source
        for at, source, shared in zip(places, sources, _shared(sources), strict=True)
    ]


def _shared(labels: list[str]) -> list[bool]:
    """For each label, whether another one is the same, capitals aside."""
    counts = Counter(label.casefold() for label in labels)
    return [counts[label.casefold()] > 1 for label in labels]


def _field(corpus: Corpus, document: int, name: str) -> str:
    fields = corpus.documents[document].fields if corpus.documents else {}
    return " ".join(fields.get(name, fields.get(name.lower(), "")).split())
