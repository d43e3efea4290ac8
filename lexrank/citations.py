"""Where a sentence comes from, in words that a reader can follow up."""

from pathlib import PurePosixPath

from lexrank.ranking.corpus import Corpus

_SLIDES = (".pptx", ".odp")


def cite(corpus: Corpus, index: int) -> str:
    """The source and the place in it: "Annual report, p. 3" or "meeting.vtt, 12:05"."""
    source = source_of(corpus, corpus.sentences[index].document)
    return f"{source}, {place}" if (place := place_of(corpus, index)) else source


def source_of(corpus: Corpus, document: int) -> str:
    """The document's title, or else its name."""
    return _field(corpus, document, "Title") or " ".join(corpus.names[document].split())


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


def _field(corpus: Corpus, document: int, name: str) -> str:
    fields = corpus.documents[document].fields if corpus.documents else {}
    return " ".join(fields.get(name, fields.get(name.lower(), "")).split())
