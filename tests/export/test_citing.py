"""A citation identifies its file or row, wherever it is shown."""

import pytest

import lexrank
from lexrank.export.graphs import graphml
from lexrank.export.report import report_markdown
from lexrank.export.tables import scores_csv
from lexrank.reading.blocks import Block
from lexrank.reading.document import Document, from_blocks
from tests.support import analysis_of, read_one, shared

TITLE = {"Title": "Bridge collapse: latest"}
NORTH = "The north bridge fell into the river early on Monday morning."
SOUTH = "Divers searched all night for cars under the southern span."
PAGES = [Document(NORTH, "a.html", fields=TITLE), Document(SOUTH, "b.html", fields=TITLE)]


def citations(documents, **settings):
    return [sentence.citation for sentence in lexrank.summarize(documents, **settings).sentences]


def test_a_title_that_two_files_share_is_followed_by_the_file_everywhere():
    expected = ["Bridge collapse: latest · a.html", "Bridge collapse: latest · b.html"]
    assert citations(PAGES) == expected
    analysis = analysis_of(PAGES)
    report = report_markdown(analysis)
    assert f"{NORTH} ({expected[0]})" in report
    assert f"{SOUTH} ({expected[1]})" in report
    for exported in (scores_csv(analysis), graphml(analysis)):
        assert all(citation.encode() in exported for citation in expected)


def test_a_filter_does_not_change_a_citation():
    pages = [Document(d.text, d.name, fields={**TITLE, "Desk": d.name}) for d in PAGES]
    assert citations(pages, where={"Desk": "b.html"}) == ["Bridge collapse: latest · b.html"]


def test_a_review_is_cited_by_its_row_as_well_as_its_title():
    table = read_one("shoes.csv", f"title,review\nSize up!,{NORTH}\n,{SOUTH}\n", column="review")
    assert citations(table.documents) == ["Size up! · shoes.csv, row 2", "shoes.csv, row 3"]


def test_documents_of_one_name_are_told_apart_by_their_numbers():
    twins = [Document(NORTH, "index.html"), Document(SOUTH, "index.html")]
    assert citations(twins) == ["d1 · index.html", "d2 · index.html"]


def paper(name, title, *texts):
    blocks = [Block(text, page=page) for page, text in enumerate(texts, start=1)]
    return Document(from_blocks(blocks).text, name, parts=tuple(blocks), fields={"Title": title})


@pytest.mark.parametrize("order", ["reading", "rank"])
def test_the_report_groups_the_sentences_of_several_papers_under_their_titles(order):
    otters = "We counted otters along the northern coast for eleven years."
    papers = [paper("a.pdf", "On bridges", NORTH, SOUTH), paper("b.pdf", "On otters", otters)]
    summary = report_markdown(analysis_of(papers, order=order)).partition("\n## Topics")[0]
    groups = [sorted(filter(None, group.splitlines())) for group in summary.split("### ")[1:]]
    assert sorted(groups) == [
        [f"- {SOUTH} (p. 2)", f"- {NORTH} (p. 1)", "On bridges"],
        [f"- {otters} (p. 1)", "On otters"],
    ]
    assert "### On" not in report_markdown(analysis_of(papers[:1]))


def test_real_papers_are_grouped_without_a_fit():
    files = [shared(f"data/files/{name}") for name in ("paper.tex", "paper-acl-207.pdf")]
    documents = [d for file in files for d in read_one(file.name, file.read_bytes()).documents]
    report = report_markdown(analysis_of(documents, keep=["d1s5", "d2s5"]))
    summary = report.partition("\n## Topics")[0]
    assert summary.count("\n### ") == 2
