"""What the lesson says, and what it invites the student to find."""

import json

import pytest

from lexrank import Document
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.ui.app.cache import prepare
from lexrank.ui.app.samples import load_sample
from lexrank.ui.learn.lesson import STEPS
from lexrank.ui.learn.lesson_pictures import picture

FERRY = load_sample("ferry")


def shown(step, collection=FERRY, view=None, **options):
    prepared = prepare(collection, Settings(**options))
    return picture(step, collection, prepared, prepared.analyze(Settings(**options)), view or {})


@pytest.mark.parametrize("step", range(1, len(STEPS)))
@pytest.mark.parametrize(
    "texts",
    [
        ["Alone."],
        ["...", "!!!"],
        ["The same.", "The same."],
        [d.text for d in load_sample("lake").documents] * 8,
    ],
)
def test_each_step_runs_on_any_documents(step, texts):
    numbers = shown(
        step, Collection(tuple(map(Document, texts))), {"offTopic": True}, threshold=0.95
    )
    assert numbers["observation"].endswith(".")
    json.dumps(numbers, allow_nan=False)


def test_topic_words_lose_their_weight_when_idf_comes_from_the_sentences():
    def rank_of_ferry(idf):
        return [word["word"] for word in shown(1, idf=idf)["words"]].index("ferry")

    assert rank_of_ferry("background") < 5 < rank_of_ferry("sentences")


def test_damping_0_ties_and_damping_1_follows_degree():
    assert "all tie" in shown(5, damping=0)["observation"]
    at_1 = shown(5, damping=1)
    assert at_1["scores"] == pytest.approx(at_1["shares"])
    assert "pieces" not in at_1["observation"]
    assert "pieces" in shown(5, damping=1, threshold=0.4)["observation"]


def test_the_off_topic_document_tops_centroid_but_not_the_graph_methods():
    columns = shown(6, view={"offTopic": True})["columns"]
    assert {method: rows[0]["stray"] for method, rows in columns.items()} == {
        "lexrank": False,
        "continuous": False,
        "centroid": True,
    }


def test_a_sentence_without_links_gets_the_average_score():
    scores = prepare(FERRY, Settings()).analyze(Settings(threshold=0.3)).scores
    assert scores.of("lexrank")[scores.of("degree") == 1].tolist() == pytest.approx([1 / 12])


def test_raising_the_weight_changes_the_summary():
    prepared = prepare(FERRY, Settings())
    assert prepared.analyze(Settings(weight=0)).text != prepared.analyze(Settings(weight=10)).text


def test_the_tables_match_under_one_reading_of_damping_only():
    assert (
        "33 of 33 values are equal. Table 2: the largest difference is 0.000"
        in shown(8, load_sample("figure1"))["observation"]
    )
    assert "difference is 0.5" in shown(8, load_sample("figure1"), damping=0.15)["observation"]
