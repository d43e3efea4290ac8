"""``explore``: the page that it makes, and the call that the page shows."""

import gc
import html
import json
import re
import subprocess
import sys
import weakref
import zlib

import numpy as np
import pandas as pd
import pytest

import lexrank
from lexrank.ui.app.samples import load_sample
from lexrank.ui.live import live_page, result_grid
from tests.live_pages import content_of, held_results, reply_in
from tests.support import HOSTILE, ROOT, sample_texts

FERRY = sample_texts("ferry")
REVIEWS = [
    lexrank.Document(text, fields={"Stars": str(number % 2)})
    for number, text in enumerate(sample_texts("lake"))
]


@pytest.fixture(autouse=True)
def few_steps(monkeypatch):
    """The steps have their own tests, and these are quicker with a few."""
    monkeypatch.setattr(result_grid, "STEPS", [result_grid.Steps(20, 50, 50)])


def page_of(explorer):
    return html.unescape(re.search(r'srcdoc="([^"]*)"', explorer._repr_html_())[1])


def call_at(explorer, threshold=0.1, damping=0.85):
    call = content_of(page_of(explorer))["call"]
    return f"{call['start']}, threshold={threshold}, damping={damping}{call['end']}"


def hashed_words(texts):
    vectors = np.zeros((len(texts), 32))
    for row, text in enumerate(texts):
        for word in text.lower().split():
            vectors[row, zlib.crc32(word.encode()) % 32] += 1
    return vectors


@pytest.mark.parametrize(
    ("given", "settings"),
    [
        (FERRY, {}),
        (FERRY[0], {"method": "continuous", "words": 30, "count": 2}),
        (dict(zip("abc", FERRY, strict=False)), {"keep": ["d1s2"], "query": 'the "storm\'s" end'}),
        ([text.split(". ") for text in FERRY], {"idf": {"ferry": 0.1, "the": 0, "storm": 4}}),
        (pd.Series([*FERRY, None]), {"encoder": hashed_words, "selector": "mmr"}),
        (REVIEWS, {"where": {"Stars": ["1"]}, "group_by": "Stars", "genre": "auto"}),
        (load_sample("figure1").matrix, {"sentences": 2}),
    ],
)
@pytest.mark.filterwarnings("error:summarize")
def test_running_the_shown_call_gives_the_shown_summary(given, settings):
    explorer = lexrank.explore(given, **settings)
    page = page_of(explorer)
    texts = reply_in(page)["parts"]["corpus"]["texts"]
    held = held_results(content_of(page)["grid"])
    assert len(held) >= 16
    for result in held.values():
        call = call_at(explorer, result["threshold"], result["damping"])
        ran = eval(call, {"lexrank": lexrank, "given": given, **settings})
        assert ran.text == "\n".join(texts[index] for index in result["summary"])


def test_the_call_names_the_callers_variables_or_says_what_stands_in():
    reports, weights = list(FERRY), {"ferry": 1.0}
    assert call_at(lexrank.explore(reports, idf=weights, sentences=2)) == (
        "lexrank.summarize(reports, threshold=0.1, damping=0.85, sentences=2, idf=weights)"
    )
    unnamed = lexrank.explore(reports[:2], idf={"ferry": 1.0})
    assert call_at(unnamed) == (
        "lexrank.summarize(documents, threshold=0.1, damping=0.85, idf=idf)"
        "  # documents and idf as given to explore"
    )


def test_a_value_between_two_positions_of_a_slider_is_rounded_with_a_warning():
    with pytest.warns(UserWarning, match="cannot show threshold=0.123 here, so it shows .*0.12"):
        explorer = lexrank.explore(FERRY, threshold=0.123)
    assert json.loads(reply_in(page_of(explorer))["parts"]["sliderResult"])["threshold"] == 0.12


def test_the_users_text_cannot_leave_the_frame_or_its_script():
    hostile = f'"></iframe></script>{HOSTILE}'
    explorer = lexrank.explore({hostile: f"{hostile}. Fog lifts."}, query=hostile)
    assert re.findall(r"</?(\w+)", explorer._repr_html_()) == ["div", "iframe", "iframe", "div"]
    assert "<img" not in page_of(explorer)
    assert repr(hostile) in call_at(explorer)


def test_save_writes_the_page_that_is_shown(tmp_path):
    explorer = lexrank.explore(["Il pleut à Brest. 雨が降る。"])
    explorer.save(tmp_path / "page.html")
    assert (tmp_path / "page.html").read_text("utf-8") == page_of(explorer)


def test_bad_input_is_refused_before_any_sentence_is_encoded(monkeypatch):
    with pytest.raises(TypeError, match=r"explore\(\) got an unexpected keyword argument 'dampen'"):
        lexrank.explore(FERRY, dampen=0.5)
    with pytest.raises(lexrank.InputError, match="no text"):
        lexrank.explore([])
    monkeypatch.setattr(live_page, "MOST_SENTENCES", 10)
    with pytest.raises(lexrank.InputError, match="up to 10 sentences, and these documents have 12"):
        lexrank.explore(FERRY, encoder=lambda texts: pytest.fail("It was called."))


def test_the_documents_are_not_kept_in_a_cache():
    documents = [lexrank.Document(FERRY[0])]
    kept = weakref.ref(documents[0])
    lexrank.explore(documents)
    documents.clear()
    gc.collect()
    assert kept() is None


def test_it_leaves_streamlit_and_the_callers_threads_alone():
    program = """
import sys, numpy, threadpoolctl, lexrank
threadpoolctl.threadpool_limits(2, "blas")
before = threadpoolctl.threadpool_info()
lexrank.explore("Fog holds the ferry. The ferry waits.")
assert all(pool in threadpoolctl.threadpool_info() for pool in before)
assert "streamlit" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", program], cwd=ROOT, check=True)
