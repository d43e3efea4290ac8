"""The language of each document, where a collection has several."""

from collections import Counter
from collections.abc import Iterable, Sequence

from lexrank.progress import Progress, reporting, unreported
from lexrank.reading.document import Document
from lexrank.text.language import SPLITTER_LANGUAGES, detect_language, language_name, own_language


def languages_of(
    documents: Sequence[Document],
    counted: Sequence[int],
    given: str | None = None,
    progress: Progress = unreported,
) -> tuple[str, tuple[str, ...]]:
    """The language of most of the ``counted`` documents' text, and that of each document.

    A ``given`` language is taken for all of them.
    """
    overall = given or detect_language([documents[index].text for index in counted])
    language_name(overall)  # refuses an unknown code
    if given or len(counted) < 2 or all(documents[index].first_release for index in counted):
        return overall, (overall,) * len(documents)
    own = {index: _language_of(documents[index], overall) for index in reporting(counted, progress)}
    amounts = Counter[str]()
    for index, language in own.items():
        amounts[language] += len(documents[index].text.encode(errors="ignore"))
    main = amounts.most_common(1)[0][0]
    return main, tuple(own.get(index, main) for index in range(len(documents)))


def _language_of(document: Document, overall: str) -> str:
    """The answer stays with the document, so that another filter detects nothing again."""
    if (key := f"language among {overall}") not in document._cache:
        document._cache[key] = own_language(document.text, overall)
    return document._cache[key]


def language_notes(languages: Iterable[str]) -> list[str]:
    """``languages`` has one for each document that is counted."""
    counts = Counter(languages)
    notes = [
        f"There are no special rules for splitting {language_name(code)} into sentences, so "
        "general rules are used."
        for code in counts
        if code not in SPLITTER_LANGUAGES
    ]
    if len(counts) > 1:
        listed = ", ".join(f"{count:,} in {language_name(c)}" for c, count in counts.most_common())
        notes.insert(0, f"Each document is read in its own language: {listed}.")
    return notes
