"""A visit, its actions, Undo and the tab's copy, without a browser."""

import json
import random
from contextlib import suppress
from dataclasses import replace
from urllib.parse import parse_qsl

import pytest

import lexrank.ui.server  # noqa: F401 (importing the pages registers their actions)
from lexrank import Document, InputError, limits
from lexrank.meaning.models import ModelUnavailable
from lexrank.reading.document import Collection, with_text
from lexrank.reading.workspace import dump_workspace
from lexrank.settings import Settings
from lexrank.ui.app import cache, tab_copy
from lexrank.ui.app.actions import ACTIONS
from lexrank.ui.app.history import History
from lexrank.ui.app.links import to_query
from lexrank.ui.app.samples import OWN, load_sample
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor
from tests.support import FIXTURES

BARN = "A zebra stood by the barn. It ate hay.\n---\nThe zebra ran. The barn was empty.\n---\nRain."


def visitor_on(source="ferry"):
    visitor = Visitor()
    visitor.history = History(Visit(source))
    return visitor


def act(visitor, name, files=None, **arguments):
    loads = [(name, lambda data=data: data.encode()) for name, data in (files or {}).items()]
    ACTIONS[name].run(visitor, arguments, loads)


def change(visitor, method, *arguments, label="", **changes):
    visitor.change(lambda visit, _: method(visit, *arguments, **changes), label)


def edit(visitor, documents):
    collection = replace(visitor.visit.collection, documents=tuple(documents))
    change(visitor, Visit.with_collection, collection, label="Edit")


def texts(visitor):
    return [document.text for document in visitor.visit.collection.documents]


def value_of(visit):
    """All that a visit holds, in a form that can be compared."""
    items = tab_copy.items_of(visit).items()
    return to_query(visit.source, visit.settings), {
        name: json.loads(tab_copy.dump_item(item)) for name, item in items
    }


def restarted(visit):
    """The visit that a new server makes of the tab's copy."""
    items = {name: tab_copy.dump_item(item) for name, item in tab_copy.items_of(visit).items()}
    link = dict(parse_qsl(to_query(visit.source, visit.settings)))
    restored, problem = tab_copy.restored(link, items)
    assert not problem
    return restored


def test_a_refusal_changes_nothing():
    visitor = visitor_on()
    act(visitor, "paste_text", text=BARN, add=False)
    before = visitor.history
    with pytest.raises(InputError, match="a sentence has"):
        act(visitor, "paste_text", text="word " * 5_000, add=True)
    assert visitor.history is before


def test_a_file_past_the_sentence_limit_is_named_and_the_others_open(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TOTAL_SENTENCES", 50)
    visitor = visitor_on()
    files = {"a.txt": "One text.", "long.txt": "It rains.\n\n" * 60, "b.txt": "Another text."}
    act(visitor, "open_files", files, add=False)
    assert texts(visitor) == ["One text.", "Another text."]
    assert [problem.split()[0].strip(":") for problem in visitor.visit.problems] == ["long.txt"]


def test_undo_takes_back_one_action_at_a_time_and_spares_what_came_after_it():
    visitor = visitor_on()
    first, *others = visitor.visit.collection.documents
    edit(visitor, [replace(first, included=False), *others])
    act(visitor, "set_references", text="Mine.")
    change(visitor, Visit.configure, damping=0.5)
    change(visitor, Visit.with_draft, "paste", "Half a thought")

    visitor.change_history(History.undo)
    visit = visitor.visit
    assert visit.collection.references == load_sample("ferry").references
    assert not visit.collection.documents[0].included
    assert (visit.settings.damping, visit.drafts) == (0.5, {"paste": "Half a thought"})
    visitor.change_history(History.undo)
    assert (visitor.visit.source, visitor.visit.collections) == ("ferry", {})
    visitor.change_history(History.redo)
    visitor.change_history(History.redo)
    assert visitor.visit.collection.references == ("Mine.",)


def test_undo_after_opening_a_workspace_brings_back_the_settings_and_the_view():
    other = Visit("lake", Settings(words=40, damping=0.3), view={"weighted": True})
    visitor = visitor_on()
    change(visitor, Visit.configure, sentences=5, threshold=0.2)
    before = visitor.visit
    act(visitor, "open_files", {"w.json": other.workspace(other.settings)}, add=False)
    assert (visitor.visit.settings, visitor.visit.view) == (other.settings, other.view)
    visitor.change_history(History.undo)
    assert visitor.visit == before


def test_each_edited_sample_is_kept_apart_from_the_others_and_from_the_users_documents():
    visitor = visitor_on()
    act(visitor, "paste_text", text=BARN, add=False)
    for sample, kept in [("ferry", 1), ("lake", 2), ("ferry", 4)]:
        change(visitor, Visit.choose, sample)
        edit(visitor, visitor.visit.collection.documents[:kept])
    sizes = {
        visitor.visit.titles[source]: len(collection.documents)
        for source, collection in visitor.visit.collections.items()
    }
    assert sizes == {
        "Your documents": 3,
        "Island ferry (edited)": 1,
        "Lake algae (edited)": 2,
        "Island ferry (edited, copy 2)": 4,
    }


def test_choices_wait_with_their_documents_while_others_are_on_show():
    visit = Visit("ferry", Settings(query="pier", keep="d1s2")).choose("lake")
    assert (visit.settings.query, visit.settings.keep) == (None, ())
    back = restarted(visit).choose("ferry").settings
    assert (back.query, back.keep) == ("pier", ("d1s2",))


def test_kept_sentences_are_followed_through_edits():
    visitor = visitor_on()
    act(visitor, "paste_text", text=BARN, add=False)
    change(visitor, Visit.configure, keep="d2s2", drop="d1s1,d3s1", label="Keep")
    _, second, third = visitor.visit.collection.documents
    edit(visitor, [with_text(second, f"It was night. {second.text}"), third])
    assert (visitor.visit.settings.keep, visitor.visit.settings.drop) == (("d1s3",), ("d2s1",))

    change(visitor, Visit.configure, lines="sentences")  # now that sentence is part of a longer one
    assert (visitor.visit.settings.keep, visitor.visit.settings.drop) == ((), ("d2s1",))
    visitor.change_history(History.undo)
    assert (visitor.visit.settings.lines, visitor.visit.settings.keep) == ("auto", ("d1s3",))


def test_each_similarity_keeps_its_own_threshold():
    visit = Visit().configure(threshold=0.2).configure(similarity="meaning")
    assert visit.settings.threshold == Settings(similarity="meaning").threshold
    visit = restarted(visit.configure(threshold=0.5)).configure(similarity="words")
    assert visit.settings.threshold == 0.2
    assert visit.configure(similarity="meaning").settings.threshold == 0.5


@pytest.mark.parametrize(("downloads", "offer"), [("", ("a/b", None)), ("no", None)])
def test_without_the_model_an_upload_goes_on_by_words(monkeypatch, downloads, offer):
    build = cache.build_corpus

    def without_a_model(material, settings, **options):
        if settings.similarity == "meaning":
            raise ModelUnavailable("a/b", "It is not downloaded.", downloadable=True)
        return build(material, settings, **options)

    monkeypatch.setattr(cache, "build_corpus", without_a_model)
    monkeypatch.setenv("LEXRANK_DOWNLOADS", downloads)
    visitor = Visitor()
    visitor.history = History(Visit(settings=Settings(similarity="meaning")))
    act(visitor, "open_files", {"a.txt": "No model has seen this."}, add=False)
    assert (texts(visitor), visitor.visit.settings) == (["No model has seen this."], Settings())
    assert "It is not downloaded." in visitor.notice
    assert visitor.offer == offer


def test_a_workspace_cannot_name_a_model():
    saved = json.loads(Visit().workspace(Settings(model="mine/own")))
    assert "model" not in saved["settings"]
    saved["settings"]["model"] = "someone/else"
    visitor = visitor_on()
    act(visitor, "open_files", {"w.json": json.dumps(saved)}, add=False)
    assert visitor.visit.settings.model is None


@pytest.mark.parametrize(
    ("source", "shown", "lacking"),
    [(OWN, Visit().source, "documents"), ("edited-lake-1", "lake", "edits or reference summaries")],
)
def test_a_link_from_another_tab_says_what_it_lacks_and_how_to_bring_it(source, shown, lacking):
    link = dict(parse_qsl(to_query(source, Settings(damping=0.5))))
    visit, notice = tab_copy.following(link, Visit())
    assert (visit.source, visit.settings.damping) == (shown, 0.5)
    assert f"the {lacking} stay in the tab where it was made" in notice
    assert "save a workspace" in notice


def test_a_copy_that_the_last_release_left_in_a_tab_opens_whole():
    old = (FIXTURES / "version-2.lexrank.json").read_text("utf-8")
    items = {"own": old, "edited": old, "lake": old, "private settings": '{"query": "pier"}'}
    visit, problem = tab_copy.restored({"sample": "lake", "threshold": "0.2"}, items)
    assert (problem, visit.source, visit.settings.query) == ("", "edited-lake-1", "pier")
    assert list(visit.titles.values())[:3] == [
        "Your documents",
        "Lake algae (edited)",
        "Sample (edited)",
    ]
    assert tab_copy.restored({"documents": "edited"}, items)[0].source == "edited-sample-1"


def random_action(visitor, chance):
    documents = list(visitor.visit.collection.documents)
    word = f"word{chance.randrange(1000)}"
    workspace = dump_workspace(
        Collection((Document(f"A saved {word}.", "saved"),)), Settings(words=30, damping=0.4)
    )
    actions = [
        lambda: act(visitor, "paste_text", text=f"{BARN} {word}.", add=chance.random() < 0.5),
        lambda: act(visitor, "paste_text", text="", add=False),
        lambda: act(visitor, "open_files", {"w.json": workspace, "bad.pdf": "%PDF-"}, add=False),
        lambda: act(visitor, "set_references", text=word),
        lambda: edit(visitor, chance.sample(documents, max(len(documents) - 1, 0))),
        lambda: edit(visitor, [replace(one, included=chance.random() < 0.7) for one in documents]),
        lambda: change(visitor, Visit.configure, keep="d1s1", query=word, label="Choose"),
        lambda: change(visitor, Visit.configure, threshold=chance.randrange(100) / 100),
        lambda: change(visitor, Visit.configure, max_bytes=chance.randrange(1, 900)),
        lambda: change(visitor, Visit.choose, chance.choice(["ferry", *visitor.visit.collections])),
        lambda: change(visitor, Visit.with_view, weighted=chance.choice([True, None])),
        lambda: change(visitor, Visit.with_draft, "edit", word),
        lambda: visitor.change_history(History.undo),
        lambda: visitor.change_history(History.redo),
    ]
    chance.choice(actions)()


@pytest.mark.parametrize("seed", range(12))
def test_no_sequence_of_actions_reloads_and_undos_loses_anything(seed):
    chance, visitor = random.Random(seed), visitor_on()
    for _ in range(40):
        before = visitor.history
        with suppress(InputError):
            random_action(visitor, chance)
        after = visitor.history
        assert value_of(restarted(after.visit)) == value_of(after.visit)
        if len(after.done) > len(before.done) and len(after.undone) + 1 != len(before.undone):
            assert after.undo().visit == before.visit
            assert after.undo().redo().visit == after.visit

        # Undo reaches the start, and Redo comes all the way back with every document and draft.
        history = after
        for move in (History.undo, History.redo):
            for _ in after.done:
                history = move(history)
        assert history.visit.collections == after.visit.collections
        assert history.visit.drafts == after.visit.drafts
        if chance.random() < 0.05:
            visitor.history = History(restarted(after.visit))
