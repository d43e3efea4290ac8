"""Topics, their names and the map, on the model-written samples and on random texts."""

import json
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sklearn.metrics import adjusted_rand_score

import lexrank
from lexrank.cli import main
from lexrank.inspection.view_data import view_data_of
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.settings import Settings
from tests.support import ROOT, sample_texts, shared, split

BLACKOUT = ROOT / "assets" / "samples" / "blackout" / "documents"
POOL = [
    sentence for name in ("lake", "violin") for t in sample_texts(name) for sentence in split(t)
]
ODD = ["Yes.", "42.", "(Applause)", "Zebras quibble.", "雨が降った。", "The of and."]


def view_data_for(texts):
    return view_data_of(build_corpus([Document(text) for text in texts], Settings()), Settings())


def test_no_topic_mixes_two_unrelated_stories():
    ferry, lake = sample_texts("ferry"), sample_texts("lake")
    topics = lexrank.find_topics([" ".join(ferry[:2]), " ".join(ferry[2:]), *lake])
    is_ferry = [{one.startswith(("d1s", "d2s")) for one in topic.sentences} for topic in topics]
    assert all(len(stories) == 1 for stories in is_ferry)
    assert {True} in is_ferry
    assert {False} in is_ferry


def test_real_clusters_that_were_mixed_are_found_again():
    clusters = [
        lexrank.read(path) for path in sorted(shared("data/duc2003").glob("*/documents"))[:4]
    ]
    truth = [number for number, documents in enumerate(clusters) for _ in documents]
    topics = lexrank.find_topics([document for documents in clusters for document in documents])
    pairs = [
        (number, truth[int(sentence[1:].partition("s")[0]) - 1])
        for number, topic in enumerate(topics)
        for sentence in topic.sentences
    ]
    assert adjusted_rand_score(*zip(*pairs, strict=True)) > 0.7


def test_topics_are_the_same_every_time_and_the_largest_comes_first():
    topics = lexrank.find_topics(lexrank.read(BLACKOUT))
    assert topics == lexrank.find_topics(lexrank.read(BLACKOUT))
    sizes = [len(topic.sentences) for topic in topics]
    assert len(sizes) >= 4
    assert sizes == sorted(sizes, reverse=True)
    assert all(topic.central in topic.sentences for topic in topics)


def test_names_are_phrases_as_written_and_never_bare_numbers():
    text = " ".join(sample_texts("blackout"))
    topics = lexrank.find_topics(lexrank.read(BLACKOUT), stem=True)
    assert len(topics) >= 4
    for topic in topics:
        for phrase in topic.label.split(", "):
            assert re.search(rf"\b{re.escape(phrase)}\b", text, re.IGNORECASE)
            assert not phrase.isdigit()


def test_the_command_line_gives_the_same_topics(capsys):
    main(["topics", str(BLACKOUT), "--json"])
    printed = json.loads(capsys.readouterr().out)["topics"]
    assert len(printed) >= 4
    assert [(topic["label"], tuple(topic["sentences"])) for topic in printed] == [
        (topic.label, topic.sentences) for topic in lexrank.find_topics(lexrank.read(BLACKOUT))
    ]


def test_a_setting_that_topics_ignore_is_refused():
    with pytest.raises(TypeError, match="threshold"):
        lexrank.find_topics(sample_texts(), threshold=0.2)


def test_each_topic_is_a_region_of_the_map():
    view_data = view_data_for(sample_texts("blackout"))
    apart = np.linalg.norm(view_data.places[:, None] - view_data.places, axis=2)
    np.fill_diagonal(apart, np.inf)
    topic_of = view_data.topics.topic_of
    assert len(view_data.topics.topics) >= 4
    assert np.mean(topic_of[apart.argmin(axis=1)] == topic_of) > 0.9


def test_only_a_small_sample_is_coloured_by_document():
    assert view_data_for(sample_texts("lake")).grouping == "document"
    assert view_data_for(sample_texts("blackout")).grouping == "topic"


def test_a_sentence_that_is_like_no_other_has_a_place():
    view_data = view_data_for(["Zebras quibble over xylophones.", *sample_texts("lake")])
    assert view_data.topics.topic_of[0] == -1
    assert np.mean(view_data.topics.topic_of[1:] >= 0) > 0.5
    assert np.isfinite(view_data.places).all()


@settings(max_examples=60)
@given(
    st.lists(st.lists(st.sampled_from(POOL + ODD), min_size=1, max_size=25), max_size=8),
    st.sampled_from(POOL),
    st.integers(1, 50),
)
def test_any_text_has_named_topics_and_a_place_for_every_sentence(documents, repeated, times):
    view_data = view_data_for(
        ["\n\n".join(sentences) for sentences in [*documents, [repeated] * times]]
    )
    labels = [topic.label for topic in view_data.topics.topics]
    assert len(set(labels)) == len(labels) >= 1
    assert all(any(map(str.isalpha, label)) for label in labels)
    assert view_data.places.shape == (len(view_data.topics.topic_of), 2)
    assert ((view_data.places >= 0) & (view_data.places <= 1)).all()
