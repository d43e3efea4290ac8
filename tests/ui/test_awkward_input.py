"""Input that must neither break a page nor slow every move."""

import io
import json
import zipfile

import pytest

from lexrank.reading.files import read_files
from lexrank.reading.surrogates import encodable_json
from lexrank.reading.workspace import FILE_NAME
from lexrank.settings import Settings
from lexrank.ui.app import visitors
from lexrank.ui.app.visit import Visit
from tests.ui import test_channel
from tests.ui.test_channel import connected, next_of, post

client = test_channel.client
HALF = "\ud83d"
TEXT = "The ferry was late again. The crew of the ferry was kind."


def act(tab, name, files=(), **arguments):
    """Gives the refusal."""
    for file_name, data in files:
        post(tab.client, f"uploads/{file_name}", tab.token, content=data)
    sent = [{"name": name, "id": name, "size": len(data)} for name, data in files]
    tab.calls += 1
    message = {"id": str(tab.calls), "name": name, "arguments": arguments, "files": sent}
    tab.send_json({"type": "act", **message})
    return next_of(tab, "outcome")["refusal"]


@pytest.fixture
def tab(client):
    with connected(client) as tab:
        tab.client, tab.calls = client, 0
        yield tab


def workspace(settings=None, **changes):
    saved = json.loads(Visit("violin").workspace(settings or Settings()))
    return FILE_NAME, json.dumps(saved | changes).encode()


def mail(subject="Ferry", file_name="a.bin"):
    return (
        f"From: a@example.org\nSubject: {subject}\nContent-Type: multipart/mixed; boundary=b\n\n"
        f"--b\n\n{TEXT}\n--b\nContent-Type: application/pdf\n"
        f'Content-Disposition: attachment; filename="{file_name}"\n\nx\n--b--\n'
    ).encode()


_CHAT = [{"type": "message", "ts": "1", "user": "U", "text": TEXT}] * 3
_SENDER = {"user_profile": {"real_name": f"Ada{HALF}"}}
_HALF_IN_MAIL = "=?utf-7?q?Ferry+2D0-?="
CUT_EMOJI = {
    "sender": ("chat.json", json.dumps([one | _SENDER for one in _CHAT]).encode()),
    "column": ("rows.json", json.dumps([{"text": TEXT, f"a{HALF}": HALF}] * 3).encode()),
    "subject": ("a.eml", mail(subject=_HALF_IN_MAIL)),
    "attachment": ("a.eml", mail(file_name=_HALF_IN_MAIL)),
    "draft": workspace(drafts={"paste": f"Cut{HALF}"}),
    "reference": workspace(references=[f"Cut{HALF}"]),
    "note": workspace(notes=[f"Cut{HALF}"]),
    "name": workspace(documents=[{"text": TEXT + HALF, "name": HALF, "fields": {"a": HALF}}]),
}


@pytest.mark.parametrize("place", CUT_EMOJI)
def test_half_a_surrogate_pair_breaks_no_page_and_no_download(tab, place):
    assert act(tab, "open_files", [CUT_EMOJI[place]], add=False) == ""
    for page in "explore", "documents":
        tab.send_json({"type": "request", "id": 1, "page": page})
        assert next_of(tab, "reply")["problem"] == ""
    for name in FILE_NAME, "summary.md", "rows.csv":
        assert post(tab.client, f"downloads/{name}", tab.token).status_code == 200


@pytest.mark.parametrize(
    ("text", "kept"),
    [("a\ud83d", "a"), ("\ude00😀\ud83d", "😀"), ("\\ud83d", "\\ud83d"), ("\\\ud83d한", "\\한")],
)
def test_only_half_pairs_are_taken_out_of_json(text, kept):
    assert json.loads(encodable_json(json.dumps(text))) == kept


def test_a_workspace_that_groups_by_a_missing_field_gives_its_files(tab):
    assert act(tab, "open_files", [workspace(Settings(group_by="Shop"))], add=False) == ""
    report = post(tab.client, "downloads/summary.md", tab.token).text
    assert "## Topics" in report
    assert "no document has the field Shop" in report
    for name in "rows.csv", "topics.csv":
        assert post(tab.client, f"downloads/{name}", tab.token).status_code == 200


def test_references_have_a_limit_that_a_workspace_may_pass(tab):
    visitor = visitors.find(tab.token)
    many = [f"Summary {number}." for number in range(101)]
    assert "the limit is 100" in act(tab, "set_references", text="\n---\n".join(many))
    assert "the limit is 200,000" in act(tab, "set_references", text="Long. " * 40_000)
    assert act(tab, "set_references", text="\n---\n".join(many[:100])) == ""
    assert act(tab, "open_files", [workspace(references=many)], add=False) == ""
    assert visitor.visit.collection.references == tuple(many)


def test_a_folder_with_too_many_references_opens_without_them(tab):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("ferry/documents/a.txt", TEXT)
        for number in range(101):
            archive.writestr(f"ferry/references/{number}.txt", f"Summary {number}.")
    assert act(tab, "open_files", [("ferry.zip", data.getvalue())], add=False) == ""
    visit = visitors.find(tab.token).visit
    assert (len(visit.collection.documents), visit.collection.references) == (1, ())
    assert "There are 101 reference summaries" in visit.problems[0]


def test_a_mailbox_reports_progress_as_its_messages_are_read():
    mailbox = (b"From a@example.org Mon Jan  1 10:00:00 2024\n" + mail()) * 20
    shares = []
    read_files([("all.mbox", lambda: mailbox)], progress=shares.append)
    assert len({share for share in shares if 0.1 < share < 0.7}) > 15
