"""Set aside the documents that cannot be split, so that the others still load."""

from dataclasses import replace

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.text.sentences import split_document


def screen(collection: Collection, settings: Settings) -> Collection:
    """Move each document with an overlong sentence to the collection's problems."""
    kept, problems = [], list(collection.problems)
    for document in collection.documents:
        try:
            if document.included and len(document.text) > limits.MAX_SENTENCE_CHARACTERS:
                list(split_document(document, settings.language or "en", settings.lines))
            kept.append(document)
        except InputError as error:
            problems.append(str(error))
    return replace(collection, documents=tuple(kept), problems=tuple(problems))
