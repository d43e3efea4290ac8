"""A visit's set of clusters: switching, edits, Undo, the tab's copy and the workspace."""

import json

import pytest

import lexrank
from lexrank import InputError, limits
from lexrank.reading.workspace import load_workspace
from lexrank.ui.app import cache
from lexrank.ui.app.history import History
from lexrank.ui.app.samples import OWN
from lexrank.ui.app.visit import Visit
from lexrank.ui.live.handshake import state_of
from tests.support import FIXTURES, read_one
from tests.ui.test_visit import act, change, edit, restarted, texts, value_of, visitor_on

FILES = {
    "fog/documents/1.txt": "Fog closed the harbour on Monday. No ferry sailed.",
    "fog/documents/2.txt": "The harbour stayed closed in the fog. Pupils missed school.",
    "fog/references/a.txt": "Fog closed the harbour.",
    "ice/documents/1.txt": "Ice covered the lake overnight. Skaters came at noon.",
    "ice/documents/2.txt": "The ice on the lake is thin. Wardens put up signs.",
    "ice/references/a.txt": "Thin ice covers the lake.",
    "rain/1.txt": "Rain flooded the lower road. Buses took the hill road.",
}
VERSION_4 = (FIXTURES / "version-4.lexrank.json").read_text("utf-8")


def with_set(files=FILES):
    visitor = visitor_on()
    act(visitor, "open_clusters", files)
    return visitor


def test_switching_keeps_the_sliders_and_each_cluster_keeps_its_own():
    visitor = with_set()
    change(visitor, Visit.configure, threshold=0.3, damping=0.6, keep="d2s2", label="Keep")
    edit(visitor, visitor.visit.collection.documents[::-1])
    act(visitor, "choose_cluster", cluster="ice")
    visit = visitor.visit
    assert (visit.settings.threshold, visit.settings.damping, visit.own_choices) == (0.3, 0.6, {})
    assert visit.collection.references == ("Thin ice covers the lake.",)
    assert state_of(visitor, None).clusters.shown == "ice"
    change(visitor, Visit.configure, keep="d1s2", label="Keep")  # the id that fog's has moved to
    act(visitor, "set_references", text="Ice.")
    act(visitor, "choose_cluster", cluster="fog")
    assert visitor.visit.settings.keep == ("d1s2",)
    assert texts(visitor)[0] == FILES["fog/documents/2.txt"]
    fog, ice, rain = visitor.visit.dataset.clusters  # what Evaluate reads
    assert (fog.documents[0].name, ice.references, rain.references) == ("2.txt", ("Ice.",), ())


def test_no_name_of_a_cluster_enters_the_menu_or_the_link():
    visitor = with_set()
    state = state_of(visitor, None)
    assert "fog" not in f"{visitor.visit.titles} {state.link} {list(state.items)}"
    assert state.holds_text
    assert state_of(visitor_on(), None).clusters is None


def test_undo_and_a_restart_cover_every_step():
    visitor = visitor_on()
    steps = [
        lambda: act(visitor, "open_clusters", FILES),
        lambda: act(visitor, "choose_cluster", cluster="rain"),
        lambda: change(visitor, Visit.configure, query="road", label="Ask"),
        lambda: act(visitor, "set_references", text="Rain."),
        lambda: act(visitor, "open_set", {"a/1.txt": "Hail fell.", "b/1.txt": "Snow fell."}),
        lambda: act(visitor, "open_files", {"w.json": VERSION_4}, add=False),
        lambda: change(visitor, Visit.with_set, None, label="Remove"),
    ]
    for step in steps:
        before = visitor.history
        step()
        after = visitor.history
        assert value_of(restarted(after.visit)) == value_of(after.visit)
        assert after.visit.has_material
        if len(after.done) > len(before.done):
            assert after.undo().visit == before.visit
            assert after.undo().redo().visit == after.visit
    for _ in steps:
        visitor.change_history(History.undo)
    assert visitor.visit == Visit("ferry")


def test_evaluates_upload_sets_the_same_set_and_leaves_explore_where_it_is():
    visitor = visitor_on()
    act(visitor, "open_set", FILES)
    assert visitor.visit.source == "ferry"
    assert "Your clusters" in visitor.visit.titles.values()
    assert visitor.visit.show_cluster("rain").collection.documents[0].text == FILES["rain/1.txt"]
    with pytest.raises(InputError, match="no cluster named lake"):
        visitor.visit.show_cluster("lake")
    assert Visit().show_cluster("lake").source == "lake"


def test_bad_clusters_are_named_and_the_first_good_one_is_shown():
    visitor = with_set({"a/1.pdf": "%PDF-", "b/1.txt": "word " * 5000, "c/1.txt": "Hail fell."})
    assert visitor.visit.cluster == "c"
    told = " ".join(visitor.visit.problems)
    assert all(part in told for part in ("a/1.pdf: ", "b is skipped"))


def test_a_set_may_be_larger_than_what_can_be_ranked_together_but_has_a_limit(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TOTAL_CHARACTERS", 150)
    assert len(with_set().visit.dataset.clusters) == 3
    monkeypatch.setattr(limits, "MAX_SET_CHARACTERS", 150)
    visit = with_set().visit
    assert [cluster.name for cluster in visit.dataset.clusters] == ["fog"]
    assert visit.problems[0].startswith("ice: it is left out")


def test_a_set_counts_towards_the_servers_capacity(monkeypatch):
    monkeypatch.setattr(cache, "_entries", {})
    first = with_set()
    [entry] = cache._entries.values()
    monkeypatch.setattr(cache, "CAPACITY_BYTES", entry.size + 1.5 * first.set_bytes)
    late = visitor_on()
    with pytest.raises(InputError, match="This server is full"):
        act(late, "open_set", FILES)
    assert late.visit.dataset is None


def test_the_version_4_file_opens_whole_and_is_saved_as_it_was():
    visit = Visit().open(read_one("w.json", VERSION_4))
    assert (visit.cluster, visit.settings.keep, visit.settings.damping) == ("ice", ("d1s2",), 0.6)
    assert visit.show_cluster("fog").settings.keep == ("d2s2",)
    assert OWN not in visit.collections
    saved = json.loads(VERSION_4) | {"release": lexrank.__version__}
    assert json.loads(visit.workspace(visit.settings)) == saved


def test_a_workspace_keeps_the_set_beside_other_documents_and_an_emptied_cluster():
    visitor = with_set()
    edit(visitor, [])
    for show in (lambda: None, lambda: act(visitor, "paste_text", text="Own words.", add=False)):
        show()
        visit, other = visitor.visit, visitor_on()
        act(other, "open_files", {"w.json": visit.workspace(visit.settings)}, add=False)
        assert (other.visit.source, texts(other)) == (visit.source, texts(visitor))
        assert other.visit.dataset.clusters == visit.dataset.clusters


def test_a_workspace_without_a_set_leaves_the_visitors_set_alone():
    visitor = with_set()
    dataset, old = visitor.visit.dataset, (FIXTURES / "version-3.lexrank.json").read_text("utf-8")
    act(visitor, "open_files", {"w.json": old}, add=False)
    assert (visitor.visit.source, visitor.visit.dataset) == (OWN, dataset)


@pytest.mark.parametrize(
    "changes",
    [
        {"shown": "snow"},
        {"clusters": []},
        {"clusters": [{"name": "ice"}] * 2},
        {"clusters": [{"name": "ice"}, {"name": "fog"}]},
        {"clusters": [{"name": "ice"}, {"name": "fog", "choices": {"keep": 5}}]},
        {"problems": None},
    ],
)
def test_a_damaged_set_gets_a_clear_message(changes):
    saved = json.loads(VERSION_4)
    with pytest.raises(InputError, match="damaged workspace"):
        load_workspace(json.dumps(saved | {"set": saved["set"] | changes}))
