"""Checks on single documents: those that cannot be split, and those in another language."""

from collections.abc import Sequence
from dataclasses import replace

from lexrank import limits
from lexrank.errors import InputError, LimitError
from lexrank.progress import Progress, reporting, unreported
from lexrank.reading.document import Collection, Document
from lexrank.settings import Settings
from lexrank.text.language import detect_language, language_name
from lexrank.text.sentences import split_document
from lexrank.text.size_estimate import check_estimate

_MOST_CHECKED = 30
#: The language of a shorter text is often mistaken.
_SHORTEST_CHECKED_BYTES = 200


def screen(
    collection: Collection, settings: Settings, progress: Progress = unreported
) -> Collection:
    """Move each document with an overlong sentence to the collection's problems."""
    kept, problems = [], list(collection.problems)
    for document in reporting(collection.documents, progress):
        try:
            if document.included and len(document.text) > limits.MAX_SENTENCE_CHARACTERS:
                check_estimate([document], settings)
                language = settings.language or detect_language([document.text])
                list(split_document(document, language, settings.lines))
            kept.append(document)
        except LimitError:
            kept.append(document)  # too many sentences: the whole collection is refused later
        except InputError as error:
            problems.append(str(error))
    return replace(collection, documents=tuple(kept), problems=tuple(problems))


def other_languages(documents: Sequence[Document], language: str | None) -> list[str]:
    """A note on the first document that seems not to be in the cluster's language."""
    long = [d for d in documents if d.included and len(d.text.encode()) > _SHORTEST_CHECKED_BYTES]
    for document in long[:_MOST_CHECKED]:
        if language and (found := detect_language([document.text])) != language:
            return [
                f"{document.name} looks like {language_name(found)}, but all documents are "
                f"treated as {language_name(language)}."
            ]
    return []
