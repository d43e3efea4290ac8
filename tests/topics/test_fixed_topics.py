"""Once the user has edited topics, each sentence keeps its topic, whatever happens next."""

import io
import json
from collections import Counter
from dataclasses import replace
from urllib.parse import parse_qsl

import pandas as pd
import pytest

import lexrank.ui.server  # noqa: F401 (importing the pages registers their actions)
from lexrank import InputError, limits
from lexrank.cli import main
from lexrank.meaning.models import ModelUnavailable
from lexrank.settings import Settings
from lexrank.topics.counts import count_topics
from lexrank.topics.find import topics_of, topics_of_all
from lexrank.ui.app import cache, tab_copy
from lexrank.ui.app.actions import ACTIONS
from lexrank.ui.app.history import History
from lexrank.ui.app.links import to_query
from lexrank.ui.app.visitor import Visitor, prepared_for
from lexrank.ui.controls.export import download
from lexrank.ui.live.wire import encode, settings_json
from tests.support import FIXTURES
from tests.topics.survey import THEMES, WHEN, survey_csv

#: Release 69f1402 saved this from a survey of 64 rows. "Network" was named before the filter to
#: ratings 4 and 5 hid its rows, and the parcels and the batteries were merged.
VERSION_3 = FIXTURES / "version-3-topics.lexrank.json"
SHOWN_BY_THE_RELEASE = {"<b>Post</b>": 32, "sound quality, warm bass": 11, "deep bass": 5}
NAMES = {"wifi": "Network", "parcel": "Post", "bass": "Sound", "battery": "Power"}
#: Meaning needs the real model. Without it the app would go on by words.
BOTH = pytest.mark.parametrize(
    "similarity", ["words", pytest.param("meaning", marks=pytest.mark.slow)]
)


class Analyst(Visitor):
    """A visitor with a method for each thing that a user does."""

    def __init__(self, data=None, name="survey.csv", **settings):
        super().__init__()
        self.upload(data or survey_csv(), name)
        self.set(**settings)

    def act(self, action, **arguments):
        ACTIONS[action].run(self, arguments)

    def upload(self, data, name, add=False):
        ACTIONS["open_files"].run(self, {"add": add}, [(name, lambda: data)])

    def set(self, label="A step", **changes):
        self.change(lambda visit, _: visit.configure(**changes), label)

    def undo(self):
        self.change_history(History.undo)

    @property
    def given(self):
        return prepared_for(self.visit).corpus, self.visit.settings

    def counts(self, exact=False):
        documents = count_topics(*self.given, exact=exact).documents
        return dict(zip(topics_of(*self.given).labels, documents, strict=True))

    def topics(self):
        """The name of each sentence's topic, by its document's name and its text."""
        names, labels = self.given[0].names, [*topics_of(*self.given).labels, None]
        pairs = zip(*topics_of_all(*self.given), strict=True)
        return {(names[s.document], s.text): labels[topic] for s, topic in pairs}

    def topic_with(self, word):
        names = Counter(name for (_, text), name in self.topics().items() if word in text.lower())
        return names.most_common(1)[0][0]

    def name_all(self):
        for word, name in NAMES.items():
            self.act("rename_topic", topic=self.topic_with(word), name=name)
        return self


@BOTH
def test_a_filter_counting_once_and_grouping_only_recount(similarity):
    # Nine topics cut the four themes where clustering other rows would not cut them.
    analyst = Analyst(similarity=similarity, count=9)
    analyst.act("rename_topic", topic=analyst.topic_with("wifi"), name="Network")
    fixed, names = analyst.topics(), analyst.counts().keys()
    for changes in (
        {"where": {"Shop": "South"}},
        {"where": {"Rating": "5"}, "group_by": "Shop"},
        {"where": (), "distinct": True},
        {"similarity": "words" if similarity == "meaning" else "meaning"},
        {"stem": True, "distinct": False},
    ):
        analyst.set(**changes)
        assert analyst.topics().items() <= fixed.items()
        assert analyst.counts().keys() == names
    assert analyst.topics() == fixed


def test_a_topic_that_a_filter_empties_stays_in_every_export_and_comes_back():
    analyst = Analyst().name_all()
    analyst.set(where={"Rating": "1"}, group_by="Shop")
    assert analyst.counts() == {"Network": 40, "Post": 0, "Sound": 0, "Power": 0}
    by_topic, rows = (
        pd.read_csv(io.BytesIO(download(analyst, name, {}))) for name in ("topics.csv", "rows.csv")
    )
    assert by_topic.set_index("Topic")["Documents"]["Post"] == rows["Topic: Post"].sum() == 0
    assert "### Post" in download(analyst, "summary.md", {}).decode()
    analyst.set(where=())
    assert analyst.counts() == dict.fromkeys(NAMES.values(), 40)


@BOTH
def test_new_rows_join_the_nearest_topic_even_if_the_filter_hides_all_the_old(similarity):
    analyst = Analyst(similarity=similarity).name_all()
    new = {
        "My router keeps dropping the wifi.": "Network",
        "A courier left the parcel in the rain.": "Post",
        "N/A": None,
    }
    table = "Rating,Comment\n" + "".join(f"2,{text}\n" for text in new)
    analyst.set(where={"Rating": ["1", "2"]})
    analyst.upload(table.encode(), "more.csv", add=True)
    analyst.set(where={"Rating": "2"})
    assert {text: name for (_, text), name in analyst.topics().items()} == new

    # They were recorded, so they need the first file no more.
    analyst.act("remove_file", name="survey.csv")
    assert {text: name for (_, text), name in analyst.topics().items()} == new


@BOTH
def test_a_new_rows_topic_does_not_depend_on_the_rows_that_come_with_it(similarity):
    found = []
    for wider in ({"Rating": "1"}, ()):
        analyst = Analyst(similarity=similarity, where={"Rating": "5"}, count=7)
        analyst.act("rename_topic", topic=analyst.topic_with("bass"), name="Sound")
        analyst.set(where=wider)
        found.append(analyst.topics())
    assert found[0].items() < found[1].items()


def test_editing_renaming_and_removing_documents_moves_no_other_sentence():
    analyst = Analyst(count=9)
    analyst.act("rename_topic", topic=analyst.topic_with("parcel"), name="Post")
    fixed, (first, second, third, *_) = analyst.topics(), analyst.visit.collection.documents
    added = "The courier lost a parcel."
    analyst.act("remove_document", key=first.key)
    analyst.act("edit_document", key=second.key, name="", text=f"{added} {second.text}")
    analyst.act("edit_document", key=third.key, name="Renamed", text=third.text)
    now = analyst.topics()
    about_parcels = {name for (_, text), name in fixed.items() if "parcel" in text}
    assert now.pop((second.name, added)) in about_parcels
    assert now.pop(("Renamed", third.text)) == fixed[third.name, third.text]
    assert now.items() < fixed.items()


def test_topics_outlast_a_splitting_that_changes_every_sentence():
    texts = [
        " ".join(way.format(when=when) for way in ways) for ways in THEMES.values() for when in WHEN
    ]
    table = "Comment\n" + "".join(f'"{text}"\n' for text in texts)
    analyst = Analyst(table.encode(), count=4).name_all()
    fixed = analyst.topics()
    analyst.set(label="", lines="sentences")
    assert not analyst.topics().keys() & fixed.keys()
    assert analyst.counts() == dict.fromkeys(NAMES.values(), 10)
    assert analyst.topic_with("wifi") == "Network"
    analyst.undo()
    assert analyst.topics() == fixed


@BOTH
def test_a_split_leaves_the_other_topics_alone_and_divides_hidden_rows_too(similarity):
    analyst = Analyst(similarity=similarity).name_all()
    analyst.act("merge_topic", topic="Power", into="Post")
    before = analyst.topics()
    analyst.set(where={"Shop": "South"})
    analyst.act("split_topic", topic="Post")
    analyst.set(where=())
    after = analyst.topics()
    assert {before[key] for key in before if before[key] != after[key]} == {"Post"}
    assert list(analyst.counts().values()) == [40] * 4
    assert "Post" in {analyst.topic_with("parcel"), analyst.topic_with("battery")}


def test_more_splits_one_topic_and_fewer_loses_no_typed_name():
    analyst = Analyst().name_all()
    before = analyst.topics()
    analyst.set(count=5)
    after = analyst.topics()
    (was_split,) = {before[key] for key in before if before[key] != after[key]}
    assert 20 <= analyst.counts()[was_split] < 40
    analyst.set(count=1)
    assert analyst.topics() == before


def test_finding_topics_afresh_is_a_step_that_undo_takes_back():
    analyst = Analyst(where={"Shop": "South"})
    as_found = analyst.topics()
    analyst.name_all().set(where=())
    fixed = analyst.topics()
    analyst.act("find_topics_afresh")
    assert analyst.topics() == Analyst().topics() != fixed
    analyst.undo()
    assert analyst.topics() == fixed
    for _ in range(1 + len(NAMES)):
        analyst.undo()
    assert analyst.topics() == as_found


@pytest.mark.parametrize(
    ("action", "arguments", "message"),
    [
        ("rename_topic", {"topic": "Post", "name": "network"}, "Another topic"),
        ("rename_topic", {"topic": "Post", "name": " \n"}, "needs a name"),
        ("merge_topic", {"topic": "Post", "into": "Gone"}, "no longer here"),
        ("split_topic", {"topic": "Post"}, "too small"),
    ],
)
def test_an_impossible_edit_is_refused(action, arguments, message):
    analyst = Analyst().name_all()
    analyst.set(where={"Rating": "1"})
    with pytest.raises(InputError, match=message):
        analyst.act(action, **arguments)


@BOTH
def test_rows_outside_a_sample_keep_their_topics(monkeypatch, similarity):
    monkeypatch.setattr(limits, "MAX_SENTENCES", 60)
    monkeypatch.setattr(cache, "_entries", {})
    analyst = Analyst(similarity=similarity, count=9)
    analyst.act("rename_topic", topic=analyst.topic_with("wifi"), name="Network")
    assert count_topics(*analyst.given).estimated == (similarity == "meaning")
    analyst.counts(exact=True)
    fixed = analyst.topics()
    assert len(fixed) == 166
    analyst.set(where={"Rating": "1"}, similarity="words")
    assert analyst.topics().items() < fixed.items()
    analyst.set(where=(), similarity=similarity)
    assert analyst.topics() == fixed


def test_the_topics_travel_with_the_tabs_copy_the_workspace_and_the_command_line(tmp_path, capsys):
    analyst = Analyst(count=9)
    analyst.act("rename_topic", topic=analyst.topic_with("wifi"), name='"Net" <b>\U0001f4f6')
    everything = analyst.counts()
    analyst.set(where={"Shop": "South"})
    visit, restarted = analyst.visit, Analyst()
    items = {name: tab_copy.dump_item(item) for name, item in tab_copy.items_of(visit).items()}
    link = dict(parse_qsl(to_query(visit.source, visit.settings)))
    restarted.history = History(tab_copy.restored(link, items)[0])
    (saved := tmp_path / "a.lexrank.json").write_bytes(
        download(analyst, "workspace.lexrank.json", {})
    )
    reopened = Analyst(saved.read_bytes(), saved.name)
    assert restarted.topics() == reopened.topics() == analyst.topics()
    main(["topics", str(saved), "--json", "--where", "Rating=1,4,5"])
    printed = json.loads(capsys.readouterr().out)["topics"]
    assert {topic["label"]: topic["documents"] for topic in printed} == everything


def test_a_slider_move_neither_reads_nor_sends_the_records():
    settings = Analyst().name_all().visit.settings
    moved = settings.replace(threshold=0.2)
    assert moved.topic_edits is settings.topic_edits
    assert len(ascii(moved)) < 1000 < len(moved.topic_edits)
    assert "Network" not in encode(settings_json(moved))


def test_a_version_3_workspace_shows_its_names_and_then_holds_still():
    analyst = Analyst(VERSION_3.read_bytes(), VERSION_3.name)
    assert analyst.counts() == SHOWN_BY_THE_RELEASE | {"Network": 0}
    shown = analyst.topics()
    analyst.set(where=())
    assert analyst.topics().items() > shown.items()
    assert analyst.counts() == SHOWN_BY_THE_RELEASE | {"Network": 16}


def test_flags_only_recount_the_topics_of_a_version_3_workspace(capsys):
    main(["topics", str(VERSION_3), "--json", "--where", "Rating=1,4,5"])
    printed = json.loads(capsys.readouterr().out)["topics"]
    counts = {topic["label"]: topic["documents"] for topic in printed}
    assert counts == SHOWN_BY_THE_RELEASE | {"Network": 16}


def test_version_3_edits_that_were_made_by_meaning_wait_for_the_model(monkeypatch):
    saved = json.loads(VERSION_3.read_text("utf-8"))
    saved["settings"]["similarity"] = "meaning"
    build = cache.build_corpus

    def without_a_model(material, settings, **more):
        if settings.similarity == "meaning":
            raise ModelUnavailable("a-model", "There is no model.")
        return build(material, settings, **more)

    monkeypatch.setattr(cache, "_entries", {})
    monkeypatch.setattr(cache, "build_corpus", without_a_model)
    analyst = Analyst(json.dumps(saved).encode(), VERSION_3.name, distinct=True)
    assert analyst.visit.settings.topic_edits == saved["settings"]["topic_edits"]


@pytest.mark.parametrize(
    "damage",
    [
        lambda _: "{",
        lambda _: "[1]",
        lambda _: '[{"topics": []}]',
        lambda _: '[{"topics": [""], "name": 1}]',
        lambda saved: json.dumps(saved | {"names": saved["names"][:1]}),
        lambda saved: json.dumps(saved | {"records": saved["records"][:-8]}),
        lambda saved: json.dumps(saved | {"splitting": {"lines": "other"}}),
    ],
)
def test_damaged_edits_are_refused(damage):
    corpus, settings = Analyst().name_all().given
    with pytest.raises(InputError, match="cannot be read"):
        topics_of(corpus, Settings(topic_edits=damage(json.loads(settings.topic_edits))))


def test_the_topics_of_a_matrix_can_be_edited():
    analyst = Analyst()
    analyst.change(lambda visit, _: replace(visit, source="figure1"))
    analyst.act("rename_topic", topic=next(iter(analyst.counts())), name="Mine")
    topics = len(analyst.counts())
    analyst.act("split_topic", topic="Mine")
    assert "Mine" in analyst.counts()
    assert len(analyst.counts()) == topics + 1
