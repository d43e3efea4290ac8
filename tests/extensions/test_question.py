"""Focusing a summary on words or a question."""

import pytest

import lexrank
from lexrank.selection import Reason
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


@pytest.mark.parametrize(
    ("question", "subject"),
    [("How long did the blackout last?", "blackout"), ("When did power come back?", "power")],
)
def test_a_word_of_the_frame_makes_no_sentence_close(question, subject):
    asked = BLACKOUT.replace(query=question)
    close = [asked.corpus.sentences[index].text for index in asked.plan.focus.question.ranked]
    assert len(close) > 3
    assert all(subject in text for text in close + asked.text.splitlines())


def test_the_frame_is_found_in_another_language_too():
    texts = ["La grève a duré trois semaines.", "La grève est finie.", "Il fait beau cette fois."]
    focus = analysis_of(texts, language="fr", query="Que fait la grève cette fois ?").plan.focus
    assert focus.question.is_close.tolist() == [True, True, False]


def test_the_frame_does_not_stand_in_for_a_subject_that_the_text_lacks():
    asked = BLACKOUT.replace(query="How long did the strike last?")
    assert (asked.focus, asked.text) == ("", BLACKOUT.text)
    assert "No sentence has “strike”." in asked.notes()[0].text


def test_common_words_are_the_subject_if_there_are_no_others():
    assert "last" in BLACKOUT.replace(query="last", sentences=1).text


def test_a_name_that_the_text_uses_all_the_time_is_not_crowded_out():
    texts = [f"Quillfeather visited town number {number}." for number in range(20)]
    asked = analysis_of([*texts, "Two horses died."], query="When did Quillfeather die?")
    assert asked.plan.focus.question.is_close.all()


def test_the_closest_sentence_has_all_the_words_where_the_order_does_not_count():
    lines = ["The screen is dim.", "The battery is weak.", "The screen drains the battery."]
    asked = analysis_of(lines, genre="reviews", query="screen battery")
    assert asked.plan.focus.question.ranked[0] == 2


def test_a_result_says_once_that_close_is_not_answering():
    result = lexrank.summarize(sample_texts("blackout"), query="When did the mayor resign?")
    assert " ".join(result.notes).count("Close is not the same as answering.") == 1
