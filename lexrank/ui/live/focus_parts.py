"""The parts behind Find and the banner that says what the summary is focused on."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NotRequired, TypedDict

import numpy as np

from lexrank.arrays import Floats, Mask
from lexrank.extensions.focus.focus import CAVEAT, Focus, focus_for
from lexrank.extensions.focus.search import find, index_of
from lexrank.extensions.plan import PAPER
from lexrank.inspection.focus_name import name_of_chosen
from lexrank.ranking.corpus import Corpus
from lexrank.setting_rules import LONGEST_QUERY
from lexrank.topics.comparison import compare_groups
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import View
from lexrank.ui.live.wire import Part, Uint32Array, pack, unpack_mask

#: Find lists this many of the closest sentences. It highlights them all.
_MOST_LISTED = 20


class FocusBanner(TypedDict):
    #: What the summary is about. It is empty unless a focus is in force.
    label: str
    #: The name of the chosen sentences, if they have one, and their digest. The browser saves both.
    name: str
    sentences: str
    #: What must be said once, wherever the sentences that are closest to a question are shown.
    caveat: str


class ListedMatch(TypedDict):
    index: int
    #: The sentence in pieces, each with whether it is one of the typed words.
    marked: list[tuple[str, bool]]
    #: Its cosine with what was typed, under similarity by meaning.
    cosine: float | None


class Matches(TypedDict):
    typed: str
    #: The closest sentences, the closest first, and the first few of them without their copies.
    #: A sentence that is found by its id is not listed.
    sentences: Uint32Array
    listed: list[ListedMatch]
    #: False if only query stop words were typed. The sentences are then those that have them all.
    askable: bool
    #: What the sentences that were searched are called; empty if all were searched.
    within: str
    #: Whether even the closest sentences are far from it in meaning.
    distant: bool
    offersMeaning: bool


class FocusParts(TypedDict):
    focusBanner: Part[FocusBanner]
    matches: NotRequired[Part[Matches]]


def focus_parts(results: Results, view: View) -> FocusParts:
    state = fingerprint(results.key, view.focus_name, results.prepared.topics_status)
    parts: FocusParts = {"focusBanner": (state, lambda: _banner(results, view))}
    if view.find.strip():
        parts["matches"] = (
            fingerprint(state, view.find, view.find_within),
            lambda: _matches(results, view),
        )
    return parts


def _banner(results: Results, view: View) -> FocusBanner:
    focus = (results.analysis.plan or PAPER).focus
    name = name_of_focus(results, view)
    digest = "" if focus.within is None else _digest(results.prepared.corpus, focus.within)
    return {"label": focus.label(name), "name": name, "sentences": digest, "caveat": CAVEAT}


def name_of_focus(results: Results, view: View) -> str:
    """What the banner calls the sentences that the summary is focused on, if they have a name."""
    within = (results.analysis.plan or PAPER).focus.within
    return "" if within is None else _name_of(within, results, view)


def _name_of(chosen: Mask, results: Results, view: View) -> str:
    """The other similarity has other topics, so sentences also keep the name that they last had."""
    corpus, topics = results.prepared.corpus, results.prepared.view_data.topics
    has_topics = results.prepared.topics_status == "ready"  # the comparison would wait for them
    groups = compare_groups(corpus, results.settings) if has_topics else None
    if name := name_of_chosen(chosen, corpus, topics, groups):
        return name
    saved = view.focus_name
    return saved.name if saved and saved.sentences == _digest(corpus, chosen) else ""


def _digest(corpus: Corpus, chosen: Mask) -> str:
    return fingerprint([corpus.sentences[index].text for index in np.flatnonzero(chosen)])


def _matches(results: Results, view: View) -> Matches:
    """The sentence with the typed id, or else those that a summary with this focus draws on."""
    corpus, typed = results.prepared.corpus, view.find.strip()[:LONGEST_QUERY]
    found, words, cosines, within = corpus.indices_of([typed]), [], None, ""
    about = _ids_in_scope(corpus, view) or results.settings.about
    settings = results.settings.replace(query=typed, about=about)
    focus = Focus() if found else focus_for(corpus, settings)
    question = focus.question
    if question and question.words:
        found, words, cosines = question.ranked.tolist(), question.words, question.cosines
        if focus.within is not None:
            name = view.find_within and view.find_within.name
            within = focus.chosen(name or _name_of(focus.within, results, view))
    elif question:
        found, words = find(corpus, typed).tolist(), index_of(corpus).words(typed)
    return {
        "typed": view.find,
        "sentences": pack(found, "Uint32"),
        "listed": _listed(corpus, found, words, cosines) if words else [],
        "askable": not question or bool(question.words),
        "within": within,
        "distant": bool(question and question.distant),
        "offersMeaning": focus.suggests_meaning,
    }


def _ids_in_scope(corpus: Corpus, view: View) -> list[str]:
    """The sentences that were highlighted when the user began to type."""
    with suppress(ValueError):  # a view may hold anything, and this is not base 64
        if view.find_within:
            scope = unpack_mask(view.find_within.sentences, len(corpus))
            return [corpus.sentences[index].id for index in np.flatnonzero(scope)]
    return []


def _listed(
    corpus: Corpus, found: Sequence[int], words: list[str], cosines: Floats | None
) -> list[ListedMatch]:
    first_with_text: dict[str, int] = {}
    for index in found:
        first_with_text.setdefault(corpus.sentences[index].text, index)
    return [
        {
            "index": index,
            "marked": index_of(corpus).marked(text, words),
            "cosine": None if cosines is None else float(cosines[index]),
        }
        for text, index in list(first_with_text.items())[:_MOST_LISTED]
    ]
