import textwrap
from email.message import EmailMessage

import pytest

from tests.reading.markup.reading import SENTENCES, STORY, parts, problem, prose, texts
from tests.support import read_one

BODY = "\n\n".join(textwrap.fill(sentence, 60) for sentence in SENTENCES)


def message(body, subject="Brücke", **options):
    mail = EmailMessage()
    mail["From"], mail["Subject"] = "desk@example.org", subject
    mail.set_content(body, **options)
    return mail


@pytest.mark.parametrize("transfer", ["quoted-printable", "base64", "8bit"])
@pytest.mark.parametrize(
    ("text", "charset"),
    [
        ("Мост закрыт.", "koi8-r"),
        ("Die Brücke ist zu.", "latin-1"),
        ("橋は閉鎖された。", "iso-2022-jp"),
    ],
)
def test_encodings_are_undone(text, charset, transfer):
    blocks = parts("saved", bytes(message(text, charset=charset, cte=transfer)))
    assert texts(blocks) == [text]
    assert texts(blocks, "front matter") == ["From: desk@example.org\nSubject: Brücke"]


def test_alternatives_are_read_once_and_attachments_are_named():
    mail = message(BODY)
    mail.add_alternative(f"{STORY}<blockquote type=cite>Is it open?</blockquote>", subtype="html")
    mail.add_attachment(b"%PDF-", "application", "pdf", filename="Prüfung.pdf")
    collection = read_one("a.eml", bytes(mail))
    assert texts(collection.documents[0].parts) == SENTENCES
    assert "Prüfung.pdf" in collection.notes[0].text


def test_a_message_with_only_an_attachment_says_so():
    mail = message("")
    mail.add_attachment(b"%PDF-", "application", "pdf", filename="plan.pdf")
    assert "plan.pdf" in problem("a.eml", bytes(mail))


@pytest.mark.parametrize(
    ("ending", "role"),
    [
        ("On Monday, Ben <b@example.org> wrote:\n> Is it open?", "quoted reply"),
        ("-----Original Message-----\nFrom: Ben\n\nIs it open?", "quoted reply"),
        ("From: Ben\nSent: Monday\nTo: Ada\n\nIs it open?", "quoted reply"),
        ("-- \nAda Reed\nIs it open?", "page furniture"),
        ("Kind regards,\nAda Reed\nIs it open?", "page furniture"),
    ],
)
def test_history_and_signatures_are_set_aside(ending, role):
    blocks = parts("a.eml", bytes(message(f"{BODY}\n\n{ending}")))
    assert texts(blocks) == SENTENCES
    assert texts(blocks, role)[-1] == "Is it open?"


def test_answers_between_quotations_and_after_thanks_are_prose():
    body = (
        f"On Monday, Ben wrote:\n> Open?\n\nThanks!\n\n{SENTENCES[0]}\n> And now?\n{SENTENCES[1]}"
    )
    assert prose("a.eml", bytes(message(body))) == ["Thanks!", *SENTENCES[:2]]


def test_what_is_forwarded_is_prose():
    body = f"---------- Forwarded message ---------\nFrom: Ben\nDate: Monday\n\n{BODY}"
    assert prose("a.eml", bytes(message(body, "Fwd: Bridge"))) == SENTENCES


def test_flowed_lines_are_joined():
    mail = "Content-Type: text/plain; format=flowed; delsp=yes\n\nThe bri \ndge is shut."
    assert prose("a.eml", mail) == ["The bridge is shut."]
