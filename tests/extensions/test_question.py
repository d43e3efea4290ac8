"""A question gets an honest answer."""

import pytest

from lexrank.selection import Reason
from lexrank.ui.live.summary_parts import _matches
from lexrank.ui.live.wire import pack
from tests.support import analysis_of, sample_texts

BLACKOUT = analysis_of(sample_texts("blackout"))


@pytest.mark.parametrize(
    ("question", "lacking"),
    [("Was anyone hurt?", "hurt"), ("How many people were injured?", "injured"), ("war", "war")],
)
def test_fillers_and_the_starts_of_other_words_do_not_match(question, lacking):
    asked = BLACKOUT.replace(query=question)
    assert (asked.focus, asked.text) == ("", BLACKOUT.text)
    assert f"No sentence has “{lacking}”. Similarity by meaning" in asked.notes()[0].text


def test_a_partial_match_names_what_is_lacking():
    asked = BLACKOUT.replace(query="Did the ventilators explode or evaporate?")
    assert asked.focus
    assert asked.notes()[0].text.startswith("No sentence has “evaporate”.")


@pytest.mark.parametrize("way", [{}, {"genre": "auto"}, {"method": "degree"}], ids=str)
def test_a_focused_summary_is_not_padded(way):
    asked = BLACKOUT.replace(query="ice cream", sentences=5, **way)
    before, match = asked.selection.shown
    assert "ice cream" in asked.corpus.sentences[match].text
    assert asked.selection.related == {before: match} == {match - 1: match}
    assert any("shorter than asked" in note.text for note in asked.notes())
    assert (asked.selection.reasons == Reason.OFF_THE_FOCUS).sum() == len(asked.corpus) - 2


def test_the_only_match_is_given_however_short():
    text = "The town met on Monday to talk about the new bridge.\n\nTolls rose."
    assert analysis_of([text], query="tolls").text == "Tolls rose."


def test_a_question_stays_within_the_chosen_sentences():
    chosen = [s.id for s in BLACKOUT.corpus.sentences if s.document == 6]
    asked = BLACKOUT.replace(about=chosen, query="hospital patients", sentences=10)
    assert set(asked.corpus.document_of[list(asked.selection.shown)]) == {6}


@pytest.mark.parametrize("about", [(), ("d4s1", "d4s2", "d7s1")])
@pytest.mark.parametrize("typed", ["ice cream", "hospital generator", "Who saw the generator?"])
def test_find_and_the_summary_have_the_same_matches(typed, about):
    asked = BLACKOUT.replace(query=typed, about=about)
    found = _matches(asked.corpus, BLACKOUT.settings.replace(about=about), typed)
    assert found["sentences"] == pack(asked.plan.focus.question.weights.nonzero()[0], "Uint32")
