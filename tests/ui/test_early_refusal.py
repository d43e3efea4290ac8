"""A table with too many sentences is refused before it is opened, and no other table is."""

import pytest

from lexrank import limits
from lexrank.errors import LimitError
from lexrank.progress import unreported
from lexrank.reading.workspace import dump_workspace
from lexrank.settings import Settings
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls import sources


@pytest.fixture(autouse=True)
def low_limits(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TOTAL_SENTENCES", 2_000)
    monkeypatch.setattr(sources, "_CHECKED_FROM", 100)


def table(rows):
    """Each row has two sentences. There are ten different texts, and two teams."""
    lines = (f"{'AB'[at % 2]},The ferry was {at % 10} hours late. We waited." for at in range(rows))
    return "\n".join(["Team,Answer", *lines])


def upload(files, visit=None):
    loaded = [(name, text.encode) for name, text in files.items()]
    return sources.open_files(visit or Visit(), unreported, files=loaded, add=bool(visit))


@pytest.mark.parametrize("rows_before", [0, 900])
def test_too_many_sentences_are_refused_before_the_rows_are_prepared(monkeypatch, rows_before):
    visit = upload({"first.csv": table(rows_before)}) if rows_before else None
    monkeypatch.setattr(sources, "prepared_for", lambda *_: pytest.fail("It was prepared."))
    with pytest.raises(LimitError, match="has about 3,000 sentences"):
        upload({"rows.csv": table(1_500 - rows_before)}, visit)


def test_a_table_at_the_limit_opens():
    assert len(upload({"rows.csv": table(1_000)}).collection.documents) == 1_000


def test_the_other_files_open_without_the_table():
    visit = upload({"rows.csv": table(1_500), "note.txt": "The pier was closed."})
    assert [document.name for document in visit.collection.documents] == ["note.txt"]
    assert visit.problems[-1].startswith("rows.csv was left out")


@pytest.mark.parametrize("choice", [{"distinct": True}, {"where": {"Team": ["A"]}}])
def test_rows_that_a_choice_leaves_out_do_not_count(choice):
    chosen = upload({"first.csv": table(20)}).configure(**choice)
    added = upload({"rows.csv": table(1_500)}, chosen)
    assert len(added.collection.documents) == 1_520
    workspace = dump_workspace(added.collection, Settings(**choice))
    assert len(upload({"saved.lexrank.json": workspace}).collection.documents) == 1_520
