"""Files that hold many documents, and many files that hold one."""

import json
from email.message import EmailMessage

import pytest

import lexrank
from tests.packages import zipped
from tests.reading.markup.reading import SENTENCES, STORY, texts
from tests.reading.writers import as_docx, as_rtf
from tests.support import read_one, texts_in

A, B, C, D = SENTENCES


@pytest.mark.parametrize("envelope", ["From - Tue Mar  5 10:00:00 2024", "From "])
@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_each_message_of_a_mailbox_is_a_document(envelope, end):
    senders = ['"Reed, Ada" <a@example.org>', "b at example.org (Bo Li)", "c@example.org"]
    bodies = [f"{A}\n\n>From there we walk.", B, ""]
    file = "".join(
        f"{envelope}\nFrom: {sender}\nDate: 5 Mar 2024 10:00 +0100\nSubject: Pier\n\n{body}\n\n"
        for sender, body in zip(senders, bodies, strict=True)
    )
    read = read_one("Inbox", file.replace("\n", end))
    assert [d.text for d in read.documents] == [f"{A}\n\nFrom there we walk.", B]
    assert [d.fields["Sender"] for d in read.documents] == ["Reed, Ada", "Bo Li"]
    assert read.documents[0].fields["Date"] == "2024-03-05"
    assert [note.text for note in read.notes] == [
        "Inbox: message 3 is left out, since it has no text."
    ]


@pytest.mark.parametrize("name", ["a.mht", "saved"])
def test_mhtml_is_a_web_page(name):
    page = EmailMessage()
    body = f"<nav>Home</nav><article>{STORY}<p>Мост закрыт до весны.</p></article>"
    html = f'<html><meta charset="koi8-r"><body>{body}<div class="sidebar">Buy it now.</div>'
    page.set_content(html.encode("koi8-r"), "text", "html", cte="quoted-printable")
    for _ in range(12):
        page.add_related(b"\x89PNG", "image", "png")
    read = read_one(name, bytes(page))
    assert texts(read.documents[0].parts) == [*SENTENCES, "Мост закрыт до весны."]


EXPORTS = {
    "lexis": "{n} of 2 DOCUMENTS|Bay Post|March 4, 2024 Monday|Late Edition|Pier {n} shut"
    "|BYLINE: A. Reed|LENGTH: 30 words|DATELINE: Bay|{body}|LOAD-DATE: March 5, 2024"
    "|Copyright 2024 Bay Post. All rights are reserved by the publisher of it.",
    "nexis": "Pier {n} shut|Bay Post|March 4, 2024 Monday|Copyright 2024 Bay Post|Section: NEWS"
    "|Length: 30 words|Body|{body}|Classification|Language: ENGLISH|End of Document",
    "factiva": "News|Pier {n} shut|By A. Reed of the Post|1,030 words|4 March 2024|09:15|Bay Post"
    "|BAYP|English|(c) 2024 Bay Post Limited.|{body}|Document BAYP000020240304ek340000{n}",
    "proquest": "_" * 60 + "|Pier {n} shut|Author: Reed, A.|Abstract: None is available for this."
    "|Full text: {body}|Subject: Piers|Title: Pier {n} shut|Publication title: Bay Post"
    "|Publication date: Mar 4, 2024",
}
WRITERS = {"txt": "\r\n\r\n".join, "rtf": as_rtf, "docx": lambda lines: as_docx([*lines, ""])}


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize("database", EXPORTS)
def test_each_article_of_a_news_export_is_a_document(database, suffix):
    articles = (EXPORTS[database].format(n=n, body=body) for n, body in [(1, f"{A}|{B}"), (2, C)])
    read = read_one(f"a.{suffix}", WRITERS[suffix]("|".join(articles).split("|")))
    assert [document.text for document in read.documents] == [f"{A}\n\n{B}", C]
    fields = {"Title": "Pier 2 shut", "Date": "2024-03-04", "Publication": "Bay Post"}
    assert fields.items() <= read.documents[1].fields.items()


def test_an_export_that_cannot_be_cut_comes_with_a_note():
    lines = [f"{n} of 2 DOCUMENTS\\line Bay Post\\par LENGTH: 30 words\\par {A}" for n in (1, 2)]
    assert "could not be told apart" in read_one("a.rtf", as_rtf(lines)).notes[0].text


def test_rules_between_sections_make_no_news_export():
    assert len(texts_in("a.txt", f"\n\n{'_' * 60}\n\n".join(SENTENCES))) == 1


PROJECT = {
    "paper/main.tex": "\\documentclass{article}\\usepackage{own}\n\\begin{document}\n"
    "% \\input{draft}\n\\input parts/one\n\\subfile{parts/two}\\includegraphics{art/map}\n"
    "\\input{../../secret}\\end{document}",
    "paper/own.sty": "\\ProvidesPackage{own}\n\\newcommand{\\pier}{North Pier} % its name\n",
    "paper/parts/one.tex": f"{A}\n\nIt is \\input{{parts/name.tex}} now.\n\n\\endinput\n{D}",
    "paper/parts/name.tex": "\\pier{}\n",
    "paper/parts/two.tex": "\\documentclass[../main]{subfiles}\n"
    f"\\begin{{document}}\n\n{B}\\input{{parts/two}}\\end{{document}}",
    "paper/draft.tex": D,
    "paper/art/map.pdf": "%PDF-",
    "paper/main.pdf": "%PDF-",
    "paper/works.bib": "@book{a}",
    "paper/review.txt": C,
}


def test_a_latex_project_is_one_document():
    read = read_one("a.zip", zipped(PROJECT))
    paper, review = read.documents
    assert (texts(paper.parts), review.text) == ([A, "It is North Pier now.", B], C)
    assert not read.problems
    assert "(map.pdf, draft.tex, main.pdf, own.sty, works.bib)" in read.notes[0].text
    assert "../../secret" in read.notes[1].text


@pytest.mark.filterwarnings("ignore")
def test_a_folder_is_a_latex_project_too_and_nothing_outside_it_is_opened(tmp_path):
    for name, text in {**PROJECT, "../secret.tex": D}.items():
        (path := tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    paper, _ = lexrank.read(tmp_path / "in")
    assert texts(paper.parts) == [A, "It is North Pier now.", B]


def test_inclusions_that_multiply_meet_the_limit():
    files = {f"{n}.tex": f"\\input{{{n + 1}}}" * 9 for n in range(9)}
    read = read_one("a.zip", zipped({"main.tex": "\\documentclass{a}\\input{0}", **files}))
    assert "limit of" in read.problems[0]


def test_a_slack_export_is_its_messages():
    def day(*posts):
        return json.dumps([{"type": "message", "user": "U1", "ts": "86400.1"} | p for p in posts])

    text = "*Ask* <@U2> about <https://a.example|the pier> &amp; a_b_c :wave:\n```x = 1```"
    users = [{"id": "U1", "real_name": "Ada Reed"}, {"id": "U2", "profile": {"real_name": "Bo"}}]
    files = {
        "users.json": json.dumps(users),
        "channels.json": '[{"name": "piers"}]',
        "piers/1970-01-02.json": day({"subtype": "channel_join", "text": "Hi"}, {"text": text}),
        "tolls/1970-01-02.json": day({"text": A}),
    }
    first, second = read_one("a.zip", zipped(files)).documents
    assert (first.text, second.text) == ("Ask @Bo about the pier & a_b_c", A)
    assert first.fields == {"Sender": "Ada Reed", "Date": "1970-01-02", "Channel": "piers"}
    assert texts_in("1970-01-02.json", day({"text": A})) == [A]


def test_the_photos_of_a_whatsapp_export_are_no_problems():
    chat = "\n".join(f"[05/03/2024, 10:00:00] Ada: {said}" for said in SENTENCES)
    assert texts_in("a.zip", zipped({"_chat.txt": chat, "1.jpg": b"\xff\xd8\xff"})) == SENTENCES
