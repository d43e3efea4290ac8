"""Keeping the ids in ``about``, ``keep`` and ``drop`` on their sentences as documents change."""

from collections.abc import Callable

from lexrank.ranking.corpus import Corpus
from lexrank.setting_rules import Affects
from lexrank.settings import SENTENCE_CHOICES
from lexrank.ui.app.visit import Visit


def with_ids_moved(before: Visit, after: Visit, corpus_of: Callable[[Visit], Corpus]) -> Visit:
    """A document is followed by its key, and a sentence of a changed one by its text."""
    old, new = before.collection.documents, after.collection.documents
    place = {document.key: at for at, document in enumerate(new)}
    same_rules = before.settings.key(Affects.SPLITTING) == after.settings.key(Affects.SPLITTING)
    moved, by_text = {}, set()
    for name in {name for choice in SENTENCE_CHOICES for name in getattr(before.settings, choice)}:
        document, number = map(int, name[1:].split("s"))
        if not 0 < document <= len(old) or (at := place.get(old[document - 1].key)) is None:
            continue
        if same_rules and old[document - 1].text == new[at].text:
            moved[name] = f"d{at + 1}s{number}"
        else:
            by_text.add(name)
    if by_text:
        ids = {(new[s.document].key, s.text): s.id for s in corpus_of(after).sentences[::-1]}
        for sentence in corpus_of(before).sentences:
            if (
                sentence.id in by_text
                and (same := (old[sentence.document].key, sentence.text)) in ids
            ):
                moved[sentence.id] = ids[same]
    choices = {
        choice: {moved[name] for name in getattr(before.settings, choice) if name in moved}
        for choice in SENTENCE_CHOICES
    }
    return after.configure(**choices | {"drop": choices["drop"] - choices["keep"]})
