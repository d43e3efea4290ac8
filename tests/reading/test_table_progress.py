"""Large tables: progress at every stage, Cancel, and the limit on rows."""

import json
from itertools import pairwise

import psutil
import pytest

from lexrank import limits
from lexrank.reading.containers import archives
from lexrank.reading.containers.package import Package
from lexrank.reading.document import Document, Source
from lexrank.reading.fields import field_of
from lexrank.reading.formats import read_package
from lexrank.reading.tables import parse_json
from tests.reading.writers import as_xlsx
from tests.support import read_one, texts_in


class Cancelled(BaseException):
    pass


def records(count):
    return [{"id": n, "text": f"The kettle in room {n} boils very slowly."} for n in range(count)]


WRITERS = {
    "a.csv": lambda rows: "id,text\n" + "".join(f"{r['id']},{r['text']}\n" for r in rows),
    "a.json": json.dumps,
    "a.jsonl": lambda rows: "\n".join(map(json.dumps, rows)),
}


@pytest.mark.parametrize("name", WRITERS)
def test_progress_rises_in_small_steps_to_the_end(name):
    shares = []
    read_one(name, WRITERS[name](records(10_000)), progress=shares.append)
    steps = [after - before for before, after in pairwise(shares)]
    assert -1e-9 < min(steps) <= max(steps) < 0.15
    assert shares[-1] == pytest.approx(1)


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("when", [0.1, 0.25, 0.4, 0.6, 0.9])
def test_an_exception_from_progress_stops_the_reading(name, when):
    def cancel(share):
        if share > when:
            raise Cancelled

    with pytest.raises(Cancelled):
        read_one(name, WRITERS[name](records(300)), progress=cancel)


def test_cancel_ends_the_process_that_reads_a_workbook(monkeypatch):
    def cancel(share):
        started.extend(set(psutil.Process().children()) - before)
        raise Cancelled

    monkeypatch.setattr("lexrank.reading.tables.sheets._SECONDS_BETWEEN_REPORTS", 0)
    source = Source("a.xlsx", as_xlsx([["text"], ["The kettle boils very slowly."]]))
    package = Package(archives.Allowance().open(source.data))
    before, started = set(psutil.Process().children()), []
    with pytest.raises(Cancelled):
        read_package(source, package, package.media_type(), cancel)
    assert [worker.is_running() for worker in started] == [False]


@pytest.mark.parametrize("name", WRITERS)
def test_one_row_too_many_is_refused_before_any_document_is_made(name, monkeypatch):
    monkeypatch.setattr(limits, "MAX_TABLE_ROWS", 50)
    assert len(texts_in(name, WRITERS[name](records(50)))) == 50
    monkeypatch.delattr("lexrank.reading.tables.entries_of")
    (problem,) = read_one(name, WRITERS[name](records(51))).problems
    assert problem == f"{name}: it has more than the limit of 50 rows."


def test_long_json_with_comments_and_last_commas_keeps_its_strings():
    text = "[" + '{"a": ["x // y, ]", "/*",], /* "b" */ },\n' * 9_000 + "],"
    assert parse_json(text) == [{"a": ["x // y, ]", "/*"]}] * 9_000


def test_one_field_is_read_without_going_through_the_others():
    class Unlisted(dict):
        def __iter__(self):
            raise AssertionError("listing all fields for each field costs columns squared")

    documents = [Document("Text.", fields=Unlisted(stars=stars)) for stars in "51"]
    assert field_of(documents, "stars").numbers.tolist() == [5, 1]
