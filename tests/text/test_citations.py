"""Citation marks stay in the text and out of the vectors."""

import pytest

from lexrank.inspection.explain import explain_cosine
from lexrank.text.citations import citation_pieces, without_citations
from tests.support import analysis_of


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("Bees dance (Okafor et al., 2020) daily", "Bees dance daily"),
        ("Bees dance (Lee, 2004; see van Dam and Núñez, 2010a, 2011) daily", "Bees dance daily"),
        ("Bees dance (e.g., Lee, Kim, & Park, 1999, pp. 3–5) daily", "Bees dance daily"),
        ("Bees dance [Lee 2004] daily", "Bees dance daily"),
        ("Bees dance (mostly; Lee, 2004) daily", "Bees dance (mostly; ) daily"),
        ("As Okafor et al. (2020) show", "As show"),
        ("As Kim and Park (2010) show", "As show"),
        ("As Lee (2004) shows", "As Lee shows"),
        ("bees dance ( okafor et al . , 2020 ) daily", "bees dance daily"),
        ("Bees dance [3, 7–9] daily", "Bees dance daily"),
        ("Bees dance [Lee04, KP10a] daily", "Bees dance daily"),
    ],
)
def test_marks_are_left_out(text, left):
    assert without_citations(text) == left
    assert "".join(piece for piece, _ in citation_pieces(text)) == text


@pytest.mark.parametrize(
    "text",
    [
        "The vote (March 2020) was close; the next is in 2024.",
        "It opened (in 1998) to crowds.",
        "Scores lie in [0, 1] and he said [sic] so.",
        "Ada Lovelace (1815–1852) wrote notes.",
        "It sold 2000 units (about 1900 abroad).",
    ],
)
def test_other_brackets_stay(text):
    assert without_citations(text) == text


def test_sentences_that_share_only_citations_are_not_alike():
    texts = ["Bees dance (Lee et al., 2020) [4].", "Rust spreads (Lee et al., 2020) [4] in 2020."]
    analysis = analysis_of(texts, language="en")
    assert [sentence.text for sentence in analysis.corpus.sentences] == texts
    assert analysis.corpus.cosines(0)[1] == 0
    told = explain_cosine(analysis.corpus, analysis.settings, 1, 1)
    marked = [piece for piece, shared in told.marked[0] if shared]
    assert marked == ["Rust", "spreads", "in", "2020"]
