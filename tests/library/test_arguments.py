"""What a caller may give as documents, and the mistakes that are named."""

import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import lexrank
from tests.support import sample_texts

pytestmark = pytest.mark.filterwarnings("error")
TEXTS = sample_texts("ferry")
PLAIN = lexrank.summarize(TEXTS)


def rows_of(documents, **options):
    return [(row.id, row.text) for row in lexrank.summarize(documents, **options).sentences]


@pytest.mark.parametrize(
    "container",
    [tuple, iter, np.array, pd.Series, pd.Index, lexrank.Cluster],
    ids=lambda container: container.__name__,
)
def test_any_container_of_texts_is_as_a_list(container):
    assert lexrank.summarize(container(TEXTS)) == PLAIN


@pytest.mark.parametrize("container", [dict, dict.items, pd.Series])
def test_a_mapping_gives_names_to_texts(container):
    result = lexrank.summarize(container(dict(zip("abcd", TEXTS, strict=True))))
    assert result.text == PLAIN.text
    assert [row.document for row in result.sentences[::3]] == list("abcd")


@pytest.mark.parametrize("dtype", [object, "string", "category", None])
def test_a_missing_value_keeps_its_place(dtype):
    series = pd.Series(["Fog lifts.", None, np.nan, "Gulls cry."], dtype=dtype)
    assert (
        rows_of(series) == rows_of(list(series)) == [("d1s1", "Fog lifts."), ("d4s1", "Gulls cry.")]
    )


def test_missing_values_are_not_counted_as_repeats():
    assert lexrank.summarize([*TEXTS, None, None], distinct=True) == PLAIN


@pytest.mark.parametrize("lines", ["auto", "wrapped", "paragraphs"])
def test_given_sentences_are_never_split_joined_or_set_aside(lines):
    first = ["1 Introduction", "Fog came. It stayed.", "the ferry waits and", "then it sails."]
    second = ["References", "[1] Lee, A. (2004). Fog. Journal of Fog, 22, 457-479.", "12", "- a  b"]
    expected = [
        (f"d{document}s{number}", text)
        for document, texts in enumerate([first, second], start=1)
        for number, text in enumerate(texts, start=1)
    ]
    assert rows_of([first, second], lines=lines) == expected
    assert rows_of({"a": iter(first), "b": np.array(second)}, lines=lines) == expected


def test_ids_follow_the_given_lists_past_blanks():
    documents = [[], ["", "Fog\nlifts.\n", None, "Gulls cry."], "One. Two."]
    ids = ["d2s2", "d2s4", "d3s1", "d3s2"]
    texts = ["Fog lifts.", "Gulls cry.", "One.", "Two."]
    assert rows_of(documents) == list(zip(ids, texts, strict=True))


def test_our_own_sentences_given_back_have_the_same_scores():
    lists = [[row.text for row in PLAIN.sentences[at : at + 3]] for at in range(0, 12, 3)]
    assert lexrank.summarize(lists) == PLAIN


@pytest.mark.parametrize(
    ("documents", "advice"),
    [
        (Path("a.txt"), r"lexrank\.read"),
        ([Path("a.txt"), Path("b.txt")], r"lexrank\.read"),
        ({"a": Path("a.txt")}, r"^a: .*lexrank\.read"),
        (b"Fog lifts.", "Decode it"),
        (pd.DataFrame({"text": TEXTS}), "column of text"),
        ([{"text": "Fog lifts."}], r"Document\(text, name, fields"),
        (np.eye(3), "Document 1, item 1: .*lexrank_scores"),
        (["Fog lifts.", 7], "^Document 2: .*not int.$"),
        ([[["Fog", "lifts"]]], "A sentence must be a str, not list"),
        ([[lexrank.Document("Fog lifts.")]], "one list"),
        ([lexrank.Cluster(TEXTS)], "each cluster"),
        ([lexrank.Document(Path("a.txt"))], r"lexrank\.read"),
        (None, "no text"),
        ([None, []], "no text"),
        ({}, "no text"),
    ],
)
def test_what_is_no_text_is_refused_with_advice(documents, advice):
    with pytest.raises(lexrank.InputError, match=advice):
        lexrank.summarize(documents)


def test_a_list_given_to_read_is_refused_with_advice():
    with pytest.raises(lexrank.InputError, match=r"read\(\*paths\)"):
        lexrank.read(["a.txt", "b.txt"])


@pytest.mark.parametrize(
    ("documents", "doubt"),
    [
        ("report.pdf", "name of a file"),
        (["news/a.txt", "news/b.txt"], "name of a file"),
        (str(Path(__file__).parent), "name of a file"),
        ("https://example.org/news?id=3", "web address"),
        ([("a.txt", "Fog lifts. Gulls cry.")], r"dict\(pairs\)"),
        ([["Fog", "lifts", "."], ["Gulls", "cry", "."]], "one word"),
    ],
)
def test_a_likely_mistake_runs_with_a_warning(documents, doubt):
    with pytest.warns(UserWarning, match=doubt):
        assert lexrank.summarize(documents).text


@pytest.mark.parametrize(
    "documents",
    ["x" * 5000, "a\0b", ["tests", "Fog lifts."], "Yes.", [["雾散了。", "渡轮开航了。"]]],
    ids=["long", "null", "folder", "word", "Chinese"],
)
def test_an_odd_text_is_no_mistake(documents):
    assert lexrank.summarize(documents).text


@pytest.mark.parametrize(
    "options", [{"group_by": "nope"}, {"count": 5}, {"model": "other"}, {"mmr_lambda": 0.2}]
)
def test_an_ignored_setting_warns_at_the_callers_line_and_changes_nothing(options):
    with pytest.warns(UserWarning, match=rf"summarize\(\) ignores {next(iter(options))}") as told:
        assert lexrank.summarize(TEXTS, **options) == PLAIN
    assert [warning.filename for warning in told] == [__file__]


def test_a_default_that_is_spelt_out_gives_no_warning():
    with warnings.catch_warnings(action="error"):
        assert lexrank.summarize(TEXTS, count=None, mmr_lambda=0.5, similarity="words") == PLAIN


@pytest.mark.parametrize("name", ["own_idf", "encodr"])
def test_an_unknown_keyword_is_a_type_error(name):
    with pytest.raises(TypeError, match=rf"summarize\(\) got an unexpected keyword .*{name}"):
        lexrank.summarize(TEXTS, **{name: 1})
