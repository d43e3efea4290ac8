"""The language of each document, where a collection has several."""

from collections import Counter
from collections.abc import Sequence

from lexrank.reading.document import Document
from lexrank.text.language import SPLITTER_LANGUAGES, detect_language, language_name, own_language


def languages_of(
    documents: Sequence[Document], given: str | None = None, one_for_all: bool = False
) -> tuple[str, tuple[str, ...]]:
    """The language of most of the text, and that of each document. A ``given`` one is for all."""
    texts = [document.text for document in documents if document.included]
    overall = given or detect_language(texts)
    language_name(overall)  # refuses an unknown code
    if given or one_for_all or len(texts) < 2:
        return overall, (overall,) * len(documents)
    own = {text: own_language(text, overall) for text in set(texts)}
    amounts = Counter[str]()
    for text in texts:
        amounts[own[text]] += len(text.encode(errors="ignore"))
    main = amounts.most_common(1)[0][0]
    return main, tuple(own[d.text] if d.included else main for d in documents)


def language_notes(documents: Sequence[Document], languages: Sequence[str]) -> list[str]:
    counts = Counter(code for d, code in zip(documents, languages, strict=True) if d.included)
    notes = [
        f"{language_name(code)} has no splitter rules of its own, so general ones are used."
        for code in counts
        if code not in SPLITTER_LANGUAGES
    ]
    if len(counts) > 1:
        listed = ", ".join(f"{count:,} in {language_name(c)}" for c, count in counts.most_common())
        notes.insert(0, f"Each document is read in its own language: {listed}.")
    return notes
