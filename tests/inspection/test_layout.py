"""A text with separate topics is drawn as a map of them, and any other by its graph."""

import json

import numpy as np
import pytest
from scipy.stats import spearmanr

import lexrank
from lexrank.export.picture import PictureOptions, picture_of
from lexrank.inspection.view_data import view_data_of, with_topics
from lexrank.settings import Settings
from lexrank.topics.modularity import has_separate_topics, modularity
from tests.support import analysis_of, sample_texts, shared

ONE_STORY = analysis_of(["\n\n".join(sample_texts("lake"))])


def view_of(analysis):
    return view_data_of(analysis.corpus, analysis.settings)


def distances_from_the_centre(analysis):
    return 2 * np.linalg.norm(view_of(analysis).places - 0.5, axis=1)


def test_two_cliques_have_a_modularity_of_a_half():
    days = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday")
    texts = [
        " ".join(f"Ferries sank near harbour piers, {n}." for n in range(11, 16)),
        " ".join(f"Bakers knead rye dough, {day}." for day in days),
    ]
    assert modularity(analysis_of(texts).corpus, Settings()) == pytest.approx(0.5, abs=0.01)


@pytest.mark.parametrize("similarity", ["words", "meaning"])
def test_of_the_samples_only_the_blackout_has_separate_topics(similarity):
    for name in ("blackout", "ferry", "lake", "violin"):
        analysis = analysis_of(sample_texts(name), similarity=similarity)
        assert has_separate_topics(analysis.corpus, analysis.settings) == (name == "blackout")


def test_separate_topics_keep_their_map_when_pasted_as_one_text():
    view_data = view_of(analysis_of(["\n\n".join(sample_texts("blackout"))]))
    assert (view_data.has_regions, view_data.grouping) == (True, "topic")


def test_one_story_keeps_its_order_and_shows_topics_only_when_asked():
    view_data = view_of(ONE_STORY)
    assert (view_data.grouping, view_data.overview_order) == ("document", "document")
    assert picture_of(ONE_STORY, view_data, PictureOptions()).names == []
    by_topic = picture_of(ONE_STORY, view_data, PictureOptions(colour="topic"))
    assert len(by_topic.names) == len(view_data.topics.topics) > 1
    assert with_topics(view_data, ONE_STORY.corpus, Settings(count=2)).places is view_data.places


@pytest.mark.parametrize("name", ["ferry", "violin", "lake"])
def test_central_sentences_are_drawn_at_the_centre(name):
    analysis = analysis_of(sample_texts(name))
    distances, scores = distances_from_the_centre(analysis), analysis.scores.of("lexrank")
    assert distances.argmin() == scores.argmax()
    linked = analysis.scores.of("degree") > 1
    assert spearmanr(distances[linked], scores[linked]).statistic < -0.7


def test_no_slider_moves_a_sentence():
    moved = analysis_of(["\n\n".join(sample_texts("lake"))], threshold=0.3, damping=0.2)
    assert view_of(moved).places.tolist() == view_of(ONE_STORY).places.tolist()


def test_real_articles_are_drawn_by_their_graph_and_a_mix_of_clusters_as_a_map():
    for line in shared("data/cnn.jsonl").read_text("utf-8").splitlines()[:6]:
        analysis = analysis_of(json.loads(line)["documents"])
        assert distances_from_the_centre(analysis)[analysis.scores.of("lexrank").argmax()] < 0.25
    first, second = map(lexrank.read, sorted(shared("data/duc2003").glob("*/documents"))[:2])
    assert not has_separate_topics(analysis_of(first).corpus, Settings())
    assert has_separate_topics(analysis_of([*first, *second]).corpus, Settings())
