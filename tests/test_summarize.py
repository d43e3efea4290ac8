"""The public interface."""

import math
import subprocess
import sys

import pytest

import lexrank
from lexrank.settings import RULES
from tests.support import ROOT, sample_texts

LONG = "This one sentence has quite enough words to pass the cutoff."

#: For each setting: a value that must change the result, and any others that it needs.
CHANGES = {
    "method": ("centroid", {}),
    "threshold": (0.3, {}),
    "damping": (0.3, {}),
    "centroid_threshold": (30, {}),
    "query": ("farmers", {}),
    "about": (["d2s3", "d2s4"], {}),
    "keep": (["d2s3"], {}),
    "drop": (["d1s1"], {}),
    "genre": ("article", {}),
    "sentences": (5, {}),
    "words": (30, {}),
    "max_bytes": (200, {}),
    "overflow": (True, {"words": 50}),
    "order": ("rank", {"sentences": 6}),
    "selector": ("coverage", {}),
    "weight": (0, {}),
    "position_weight": (0, {}),
    "centroid_weight": (5, {}),
    "length_cutoff": (22, {}),
    "redundancy": (0.1, {}),
    "mmr_lambda": (0.05, {"selector": "mmr"}),
    "language": ("fr", {}),
    "lines": ("sentences", {}),
    "rank_everything": (True, {}),
    "idf": ("documents", {}),
    "stem": (True, {}),
    "stop_words": (True, {}),
    "extra_stop_words": (["lake"], {}),
}
#: These need a model or a table, or shape only the topics, and are tested with those.
ELSEWHERE = ("similarity", "model", "where", "distinct", "sample")
ELSEWHERE += ("count", "group_by", "topic_edits")


@pytest.mark.parametrize("name", [name for name in RULES if name not in ELSEWHERE])
def test_each_setting_changes_the_result(name):
    value, others = CHANGES[name]
    texts = sample_texts()
    texts[-1] += "\n\nReferences\n\nArvel, T. (2011). Lakes and farms."
    before = lexrank.summarize(texts, **others)
    after = lexrank.summarize(texts, **others, **{name: value})
    assert (before.text, before.sentences) != (after.text, after.sentences)


@pytest.mark.parametrize("selector", ["csis", "mmr", "none", "coverage"])
@pytest.mark.parametrize("method", ["lexrank", "continuous", "degree", "centroid"])
@pytest.mark.parametrize(
    ("documents", "options", "note"),
    [
        ([LONG], {}, "only one sentence"),
        (["... !!! ???"], {}, "only punctuation or stop words"),
        (["It is. They were."], {"stop_words": True}, "only punctuation or stop words"),
        ([LONG] * 3, {}, "same words"),
        ([LONG] * 3, {"idf": "sentences"}, "every idf and cosine is zero"),
        ([f"{LONG} Another follows it."], {"idf": "documents"}, "idf comes from the sentences"),
        (["Cats purr. Dogs bark."], {}, "under the length cutoff"),
        (sample_texts("ferry"), {"words": 10_000}, "room to spare"),
        (sample_texts("ferry"), {"max_bytes": 5}, "No sentence fits"),
    ],
)
def test_edge_cases_give_finite_scores_a_summary_and_a_note(
    documents, options, note, method, selector
):
    result = lexrank.summarize(documents, method=method, selector=selector, **options)
    assert result.text
    assert note in " ".join(result.notes)
    for row in result.sentences:
        assert all(map(math.isfinite, (row.degree, row.lexrank, row.continuous, row.centroid)))


@pytest.mark.parametrize(
    ("options", "note"),
    [
        ({"threshold": 1}, "No cosine is above"),
        ({"damping": 0}, "all sentences tie"),
        ({"method": "centroid", "centroid_threshold": 1e6}, "No word is above"),
    ],
)
def test_settings_that_make_all_tie_are_explained(options, note):
    assert note in lexrank.summarize(sample_texts(), **options).notes[0]


@pytest.mark.parametrize("documents", [[], [""], [" \n", "\u200b"]])
def test_empty_input_is_refused(documents):
    with pytest.raises(lexrank.InputError, match="no text"):
        lexrank.summarize(documents)


@pytest.mark.parametrize(
    "options",
    [
        {"method": "magic"},
        {"threshold": 2},
        {"damping": math.nan},
        {"sentences": 0},
        {"words": 2.5},
        {"words": 10, "sentences": 2},
        {"language": "xx"},
        {"overflow": "yes"},
    ],
)
def test_a_bad_setting_is_named(options):
    with pytest.raises(lexrank.InputError, match=next(iter(options))):
        lexrank.summarize([LONG], **options)


def test_an_unknown_setting_is_a_type_error():
    with pytest.raises(TypeError, match="treshold"):
        lexrank.summarize([LONG], treshold=0.2)


def test_documents_keep_their_names_and_a_bare_string_is_one_document():
    result = lexrank.summarize([lexrank.Document(LONG, "first.txt"), "Second."])
    assert [(row.id, row.document) for row in result.sentences] == [
        ("d1s1", "first.txt"),
        ("d2s1", "Document 2"),
    ]
    assert lexrank.summarize(LONG).text == LONG
    assert (result.language, result.idf) == ("en", "background")


def test_the_engine_does_not_import_streamlit_and_help_does_not_import_numpy():
    script = (
        "import sys, lexrank, lexrank.cli; assert 'numpy' not in sys.modules;"
        "[getattr(lexrank, name) for name in lexrank.__all__]; lexrank.summarize('Hello.');"
        "assert 'streamlit' not in sys.modules"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT).returncode == 0
