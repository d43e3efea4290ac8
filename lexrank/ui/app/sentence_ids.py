"""Keeping the ids in ``about``, ``keep`` and ``drop`` on their sentences as documents change."""

from collections.abc import Callable, Iterator
from difflib import SequenceMatcher

from lexrank.ranking.corpus import Corpus
from lexrank.setting_rules import Affects
from lexrank.settings import SENTENCE_CHOICES
from lexrank.text.sentences import Sentence
from lexrank.ui.app.visit import Visit


def with_ids_moved(before: Visit, after: Visit, corpus_of: Callable[[Visit], Corpus]) -> Visit:
    """A document is followed by its key, and a sentence of a changed one by its text."""
    old, new = before.collection.documents, after.collection.documents
    place = {document.key: at for at, document in enumerate(new)}
    same_rules = before.settings.key(Affects.SPLITTING) == after.settings.key(Affects.SPLITTING)
    moved: dict[str, list[str]] = {}
    by_text, renewed = set(), set()
    for name in {name for choice in SENTENCE_CHOICES for name in getattr(before.settings, choice)}:
        document, number = map(int, name[1:].split("s"))
        if not 0 < document <= len(old) or (at := place.get(old[document - 1].key)) is None:
            continue
        if old[document - 1]._rules != new[at]._rules:
            renewed.add((document - 1, at))
        elif same_rules and old[document - 1].text == new[at].text:
            moved[name] = [f"d{at + 1}s{number}"]
        else:
            by_text.add(name)
    if by_text:
        ids = {(new[s.document].key, s.text): s.id for s in corpus_of(after).sentences[::-1]}
        for sentence in corpus_of(before).sentences:
            if (
                sentence.id in by_text
                and (same := (old[sentence.document].key, sentence.text)) in ids
            ):
                moved[sentence.id] = [ids[same]]
    for was, at in renewed:
        moved |= _aligned(
            [sentence for sentence in corpus_of(before).sentences if sentence.document == was],
            [sentence for sentence in corpus_of(after).sentences if sentence.document == at],
        )
    choices = {
        choice: {each for name in getattr(before.settings, choice) for each in moved.get(name, ())}
        for choice in SENTENCE_CHOICES
    }
    return after.configure(**choices | {"drop": choices["drop"] - choices["keep"]})


def _aligned(old: list[Sentence], new: list[Sentence]) -> Iterator[tuple[str, list[str]]]:
    """Each old id with the ids that hold its text, where other rules have joined or cut it."""
    matcher = SequenceMatcher(None, [s.text for s in old], [s.text for s in new])
    for tag, i, i_end, j, j_end in matcher.get_opcodes():
        for step, sentence in enumerate(old[i:i_end]):
            near = [new[j + step]] if tag == "equal" else new[j:j_end]
            text = sentence.text
            yield sentence.id, [s.id for s in near if text in s.text or s.text in text]
