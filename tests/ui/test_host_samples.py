"""The samples that a host adds to the menu, with LEXRANK_SAMPLES."""

import random
import shutil
from dataclasses import replace
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from lexrank import limits
from lexrank.cli import main
from lexrank.paths import SAMPLES
from lexrank.reading.workspace import dump_workspace
from lexrank.settings import Settings
from lexrank.ui.app import samples, tab_copy, visitors
from lexrank.ui.app.links import to_query
from lexrank.ui.app.samples import SAMPLE_TITLES, host_samples, is_sample, load_sample
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor, prepared_for
from lexrank.ui.learn import page as learn
from lexrank.ui.live.handshake import complete_handshake
from lexrank.ui.live.messages import Hello
from lexrank.ui.live.view import View
from tests.ui.test_visit import restarted

FIXTURES = Path(__file__).parent.parent / "fixtures"
TEXT = "The river rose in the night. Farmers moved their sheep. The river fell by noon."
TAUGHT = Settings(
    threshold=0.3,
    words=40,
    language="en",
    stem=True,
    overflow=True,
    query="algae",
    drop="d1s1",
    extra_stop_words="lake",
)


@pytest.fixture
def host(tmp_path, monkeypatch):
    """Gives a function that writes files into the host's folder, and starts the server anew."""

    def start(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        samples._host_samples_in.cache_clear()
        return host_samples()

    monkeypatch.setenv("LEXRANK_SAMPLES", str(tmp_path))
    return start


@pytest.fixture
def course(host):
    lake = replace(load_sample("lake"), saved={"drafts": {"paste": "The answers"}})
    return host({"Week 1/a.txt": TEXT, "Algae.lexrank.json": dump_workspace(lake, TAUGHT)})


def follow(link, visit=None):
    return tab_copy.following(dict(parse_qsl(link)), visit or Visit())


def link_of(visit):
    return to_query(visit.source, visit.settings)


def edit(visit):
    return visit.with_collection(replace(visit.collection, references=("The river rose.",)))


def test_any_name_has_its_own_title_and_link_and_can_be_edited(host):
    keys = {
        "Week 1": "week-1",
        "a-b-2": "a-b-2",
        "Ελληνικά ΚΕΊΜΕΝΑ": "ελληνικά-κείμενα",
        "हिन्दी": "हिन्दी",
        "[Notes](x) & _more_ #2": "notes-x-more-2",
        "Ferry": "host-ferry",
        "own": "host-own",
        "cluster-1": "host-cluster-1",
        "edited-lake-1": "host-edited-lake-1",
        "drafts": "drafts",
        "Your documents": "your-documents",
    }
    names = [*keys, "C++", "C#", "🌊", "Island ferry (short)", "Week 1 (edited)"]
    found = host({f"{name}/a.txt": f"{TEXT} This is number {n}." for n, name in enumerate(names)})
    assert {each.title: key for key, each in found.items()}.items() >= keys.items()
    assert len(found) == len(names)
    assert not found.keys() & SAMPLE_TITLES.keys()
    for key, sample in found.items():
        visit, notice = follow(to_query(key, Settings(keep="d1s2", about="d1s1", drop="d1s3")))
        assert (visit.collection, notice) == (sample.collection, "")
        assert visit.own_choices == {"keep": ("d1s2",), "about": ("d1s1",), "drop": ("d1s3",)}
        assert restarted(visit.with_draft("paste", "typed")).source == key
        back = restarted(edit(visit))
        assert (back.source, back.collection.references) == (
            f"edited-{key}-1",
            ("The river rose.",),
        )
        assert len(set(back.titles.values())) == len(back.titles)
        assert follow(link_of(back))[0].source == key
    assert follow("sample=Week+1")[0].source == "week-1"


def test_loose_files_are_entries_and_a_folder_keeps_its_key_beside_one(host):
    files = ["essay.txt", "river/a.txt", "river.txt", "README.md", ".hidden/a.txt"]
    titles = {key: each.title for key, each in host(dict.fromkeys(files, TEXT)).items()}
    assert titles == {"essay": "essay", "river": "river", "river-txt": "river.txt"}


@pytest.mark.parametrize("folder", [SAMPLES, SAMPLES / "lake"])
def test_references_are_not_ranked_in_an_entry_or_in_the_folder_itself(folder, monkeypatch):
    monkeypatch.setenv("LEXRANK_SAMPLES", str(folder))
    found, lake = host_samples()["host-lake"].collection, load_sample("lake")
    assert [(d.name, d.text) for d in found.documents] == [(d.name, d.text) for d in lake.documents]
    assert found.references == lake.references
    assert "references" not in host_samples()


def test_what_cannot_be_read_or_ranked_is_named_and_stops_nothing(
    host, tmp_path, capsys, monkeypatch
):
    monkeypatch.setattr(limits, "MAX_SENTENCES", 100)
    monkeypatch.setattr(limits, "MAX_TOTAL_SENTENCES", 400)
    (tmp_path / "empty").mkdir()
    (tmp_path / "dangling").symlink_to(tmp_path / "nowhere")
    found = host(
        {
            "good/a.txt": TEXT,
            "good/scan.pdf": b"%PDF-1.4 cut short",
            "broken.lexrank.json": "{",
            "broken.zip": b"PK\x03\x04 cut short",
            **{f"long/{n}.txt": TEXT for n in range(50)},
            "huge/a.txt": " ".join(f"Farmers moved {n} sheep." for n in range(500)),
        }
    )
    assert list(found) == ["good", "long"]
    log = capsys.readouterr().err
    for name in ("empty", "dangling", "good/scan.pdf", "broken.lexrank.json", "broken.zip", "huge"):
        assert f"{name}: " in log
    assert "good is at ?sample=good" in log
    assert not found["good"].collection.problems


def test_the_flag_names_the_folder_in_place_of_the_variable(monkeypatch, tmp_path):
    monkeypatch.setenv("LEXRANK_SAMPLES", str(tmp_path))
    main(["serve", "--samples", str(SAMPLES), "--port", "99999"])  # It stops at the bad port.
    assert "host-lake" in host_samples()


def test_an_entry_past_the_servers_capacity_is_named(host, monkeypatch, capsys):
    monkeypatch.setenv("LEXRANK_CAPACITY_MB", "1")
    assert list(host({"short.txt": TEXT, "long.txt": f"{TEXT}\n\n" * 500})) == ["short"]
    assert "long.txt: it cannot be ranked, so it is skipped. It needs" in capsys.readouterr().err


def test_a_missing_folder_is_named(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("LEXRANK_SAMPLES", str(tmp_path / "texts"))
    assert Visit().titles == SAMPLE_TITLES
    assert "texts: no such file or directory." in capsys.readouterr().err


@pytest.mark.parametrize("name", ["week-2", "../Week 1", "Week 1/a.txt", "{folder}/Week 1", "own"])
def test_a_link_to_anything_but_an_entry_says_so(course, tmp_path, name):
    link = {"sample": name.format(folder=tmp_path), "damping": "0.5", "keep": "d1s1"}
    visit, notice = tab_copy.following(link, Visit())
    assert (visit.source, visit.settings) == ("ferry", Settings(damping=0.5))
    assert notice == tab_copy.NO_SUCH_SAMPLE


def test_that_notice_goes_when_the_tab_follows_a_good_link(course):
    visitor = complete_handshake(visitors.admit("here"), Hello(followed="sample=week-2"))
    assert visitor.notice == tab_copy.NO_SUCH_SAMPLE
    hello = Hello(earlier=visitor.token, reloaded=True, followed="sample=week-1")
    visitor = complete_handshake(visitors.admit("here"), hello)
    assert (visitor.visit.source, visitor.notice) == ("week-1", "")


def test_the_class_shares_one_copy_and_an_edit_stays_with_its_student(course):
    first, second = (follow("sample=week-1")[0] for _ in range(2))
    assert is_sample(first.collection)
    assert prepared_for(first) is prepared_for(second)
    documents = (replace(first.collection.documents[0], text="My own words."),)
    first = first.with_collection(replace(first.collection, documents=documents))
    assert not is_sample(first.collection)
    assert first.titles[first.source] == "Week 1 (edited)"
    assert follow("sample=week-1")[0].collection.documents[0].text == TEXT


def test_a_students_copy_and_choices_outlast_the_entry(course, host, tmp_path):
    chosen = Visit().choose("week-1").configure(keep="d1s2")
    copied = edit(chosen)
    shutil.rmtree(tmp_path / "Week 1")
    kept = [
        (
            dict(parse_qsl(link_of(visit))),
            {name: tab_copy.dump_item(item) for name, item in tab_copy.items_of(visit).items()},
        )
        for visit in (chosen, copied)
    ]
    host({})
    visit, notice = tab_copy.restored(*kept[1])
    assert (visit.collection.documents[0].text, notice) == (TEXT, "")
    assert visit.titles[visit.source] == "Week-1 (edited)"
    visit, notice = tab_copy.restored(*kept[0])
    assert (visit.source, visit.own_choices, notice) == ("blackout", {}, tab_copy.NO_SUCH_SAMPLE)
    host({"Week 1/a.txt": TEXT})
    assert visit.choose("week-1").settings.keep == ("d1s2",)


def test_a_workspace_brings_its_settings_and_a_links_settings_win(course):
    assert Visit().choose("algae").settings == TAUGHT
    visit, notice = follow("sample=algae")
    assert (visit.settings, visit.drafts, notice) == (TAUGHT, {}, "")
    assert "without" not in link_of(visit)
    visit, notice = follow("sample=algae&threshold=0.1&sentences=2&keep=d1s1&damping=7")
    assert visit.settings == TAUGHT.replace(threshold=0.1, sentences=2, keep="d1s1", drop=())
    assert notice == ""


def test_any_departure_from_a_workspace_survives_a_link_and_a_restart(course):
    departures = [
        *({name: getattr(Settings(), name)} for name in TAUGHT.changed()),
        {"similarity": "meaning"},
        {"max_bytes": 200},
        {"selector": "none"},
        {"keep": "d2s1"},
        {"count": 2},
    ]
    chance = random.Random(1)
    for _ in range(60):
        visit = Visit().choose("algae")
        for change in chance.sample(departures, chance.randrange(len(departures))):
            visit = visit.configure(**change)
        followed, notice = follow(link_of(visit))
        for settings in (followed.settings, restarted(visit).settings):
            assert settings.budget == visit.settings.budget
            assert settings.replace(sentences=3) == visit.settings.replace(sentences=3)
        assert notice == ""


def test_a_students_own_question_stays_out_of_the_link_and_is_kept_on_following_one(course):
    visit = Visit().choose("algae").configure(query="secret")
    assert "secret" not in link_of(visit)
    assert "leaves out the words of the focus" in follow(link_of(visit))[1]
    assert follow("sample=algae", visit)[0].settings.query == "secret"


def test_what_a_workspace_brought_leaves_with_it(course):
    visit = Visit().configure(extra_stop_words="mine").choose("algae")
    assert set(visit.settings.extra_stop_words) == {"lake", "mine"}
    away = visit.configure(threshold=0.2, query=None, drop=()).choose("week-1")
    assert away.settings == Settings(threshold=0.2, extra_stop_words="mine")
    assert restarted(away).choose("algae").own_choices == {}
    assert edit(visit).choose("ferry").choose("edited-algae-1").settings == visit.settings


def test_every_released_workspace_opens_as_it_does_when_uploaded(host):
    found = host({path.name: path.read_bytes() for path in FIXTURES.glob("*.lexrank.json")})
    assert {"version-1", "version-1-matrix", "version-2", "version-3-topics"} <= found.keys()
    for key, sample in found.items():
        visitor = Visitor()
        visitor.change(lambda visit, _, key=key: visit.choose(key).configure(similarity="words"))
        assert visitor.visit.collection is sample.collection
        assert visitor.visit.settings.keep == sample.settings.keep
        assert len(prepared_for(visitor.visit).corpus)


def test_the_lesson_runs_on_an_entry_and_does_not_call_it_fiction(course):
    def lesson(visit, **view):
        return learn.screen(visit, View(**view), lambda share: None).parts["lesson"][1]()

    shown = lesson(follow("sample=week-1")[0], address="sample=week-1&step=threshold")
    assert shown["sentences"][0]["text"] == "The river rose in the night."
    assert "sample=week-1" in shown["link"]
    assert ("week-1", "Week 1") in shown["sources"]
    assert "fiction" not in " ".join(shown["notes"])
    after_algae = lesson(Visit().choose("lake"), bookmark="step=threshold&sample=algae")
    assert after_algae["link"] == "step=threshold&sample=lake"
