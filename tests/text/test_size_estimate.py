"""A text past the limit is refused on a sample of it, and one within the limit never is."""

import random
import textwrap

import pytest

from lexrank import limits
from lexrank.errors import LimitError
from lexrank.reading.blocks import Block
from lexrank.reading.document import Collection, Document, from_blocks
from lexrank.settings import Settings
from lexrank.text import screening, size_estimate, subset
from lexrank.text.size_estimate import check_estimate

COUNT = 12_000
_LENGTHS = random.Random(0).choices(range(1, 9), k=COUNT)
SENTENCES = [f"The ferry left{' and came back again' * length}." for length in _LENGTHS]
PARAGRAPHS = [" ".join(SENTENCES[at : at + 4]) for at in range(0, COUNT, 4)]
LAYOUTS = {
    "one line": [" ".join(SENTENCES)],
    "paragraphs": ["\n\n".join(PARAGRAPHS)],
    "wrapped": ["\n\n".join(textwrap.fill(paragraph, 70) for paragraph in PARAGRAPHS)],
    "a sentence a line": ["\n".join(SENTENCES)],
    "rows": PARAGRAPHS,
}


@pytest.mark.parametrize("layout", [*LAYOUTS, "parts"])
def test_the_estimate_refuses_a_tenth_too_many_and_never_the_limit(layout, monkeypatch):
    parts = [Block(text, role) for text in PARAGRAPHS for role in ("prose", "caption")]
    documents = [*map(Document, LAYOUTS[layout])] if layout in LAYOUTS else [from_blocks(parts)]
    monkeypatch.setattr(limits, "MAX_TOTAL_SENTENCES", COUNT)
    check_estimate(documents, Settings())
    monkeypatch.setattr(limits, "MAX_TOTAL_SENTENCES", 10_900)
    with pytest.raises(LimitError, match=r"has about 12,000 sentences\. The limit is 10,900 "):
        check_estimate(documents, Settings())


def test_a_refused_text_is_never_split_whole(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TOTAL_SENTENCES", 6_000)
    monkeypatch.delattr(screening, "split_document")
    monkeypatch.delattr(subset, "split_of")
    read = Collection((Document(*LAYOUTS["paragraphs"], "long.txt"),))
    with pytest.raises(LimitError, match=r"long\.txt has about"):
        subset.subset_of(screening.screen(read, Settings()).documents, Settings(sample=True))


def test_an_estimate_that_rounds_to_the_limit_is_not_quoted():
    assert size_estimate._refusal([Document("")], 200_300).startswith(
        "The text has a few sentences too many. The limit is 200,000 sentences in all."
    )


def test_the_text_of_an_earlier_workspace_is_not_judged_by_an_estimate(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TOTAL_SENTENCES", 6_000)
    (text,) = LAYOUTS["paragraphs"]
    check_estimate([Document(text, earlier_splitting=True)], Settings())
    with pytest.raises(LimitError):
        check_estimate([Document(text)], Settings())
