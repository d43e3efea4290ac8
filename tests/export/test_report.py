"""The Markdown report, and the code that reproduces a filtered summary."""

import pytest
from markdown_it import MarkdownIt

from lexrank.cli import main
from lexrank.export.report import report_markdown
from lexrank.export.text import escape_markdown, python_call
from lexrank.paths import SAMPLES
from lexrank.reading.blocks import Block
from lexrank.reading.document import Document
from lexrank.settings import Settings
from lexrank.topics.find import topics_of
from tests.support import HOSTILE, analysis_of, sample_texts

MARKDOWN = MarkdownIt().enable(["table", "strikethrough"])


@pytest.mark.parametrize(
    "text", [HOSTILE, "1998. A year", "- a", "+ b", "# c", "![a](b) ~~c~~ &amp; a|b", "---", "2) a"]
)
def test_text_renders_as_typed(text):
    tokens = MARKDOWN.parse(f"- {escape_markdown(text)}")
    assert len(tokens) == 7  # a list, its item and one paragraph
    assert [(token.type, token.content) for token in tokens[3].children] == [("text", text)]


def test_it_has_citations_topics_groups_and_settings():
    documents = [
        Document(text, f"{at}.txt", fields={"Desk": "a|b" if at % 2 else "city"})
        for at, text in enumerate(sample_texts("blackout"))
    ]
    fields = {"Title": "*Dark* night", "Desk": "city"}
    documents.append(Document(HOSTILE, "a.pdf", parts=(Block(HOSTILE, page=7),), fields=fields))
    analysis = analysis_of(documents, keep=["d9s1"], drop=["d1s2"], group_by="Desk")
    report = report_markdown(analysis)
    page = MARKDOWN.render(report)
    assert "<img" not in page
    assert "(*Dark* night, p. 7) <em>(kept by choice)</em>" in page
    assert "<li>*Dark* night · a.pdf</li>" in page
    for topic in topics_of(analysis.corpus, analysis.settings).topics:
        assert f"<h3>{topic.label}</h3>" in page
        quotes = [escape_markdown(analysis.corpus.sentences[at].text) for at in topic.quotes]
        assert any(quote in report for quote in quotes)
    assert "| All documents | 5 | 4 |" in report or "| All documents | 4 | 5 |" in report
    assert ">a|b</th>" in page
    assert "- Threshold: 0.1\n" in report
    assert "- Keep: d9s1\n- Drop: d1s2\n" in report


def test_a_focus_on_a_whole_topic_group_or_document_goes_by_its_name():
    documents = [
        Document(text, f"{at}.txt", fields={"Desk": "arts" if at % 2 else "city"})
        for at, text in enumerate(sample_texts("blackout"))
    ]
    analysis = analysis_of(documents, group_by="Desk")
    corpus, topic = analysis.corpus, topics_of(analysis.corpus, analysis.settings).topics[0]
    sentences_by_name = {
        f"the topic “{topic.label}”": topic.members,
        "the group “Desk: arts”": (corpus.document_of % 2).nonzero()[0],
        "the document “3.txt”": (corpus.document_of == 3).nonzero()[0],
        "2 chosen sentences": [0, 1],
    }
    for name, sentences in sentences_by_name.items():
        focused = analysis.replace(about=[corpus.sentences[at].id for at in sentences])
        assert f"Focused on {name}." in report_markdown(focused)


def test_the_command_line_prints_or_writes_it(tmp_path, capsys):
    command = ["summarize", str(SAMPLES / "ferry" / "documents"), "--report"]
    main([*command, "-"])
    printed = capsys.readouterr().out
    main([*command, str(tmp_path / "report.md")])
    assert (tmp_path / "report.md").read_text("utf-8") == printed
    assert all(line in printed for line in capsys.readouterr().out.splitlines())
    assert "(1-harbour-gazette.txt)" in printed


@pytest.mark.parametrize("where", [["Stars=1,2", "Age=..30"], ["Stars=1,5", "Stars>=2"]])
def test_the_python_call_keeps_a_filter(where):
    call = python_call(Settings(where=where, topic_edits="[]"))
    written = call.partition("where=")[2].partition(",\n")[0]
    assert Settings(where=eval(written)) == Settings(where=where)
    assert "topic_edits" not in call
