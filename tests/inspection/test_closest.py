"""The closest sentence of each other document."""

import pytest

from lexrank.inspection.closest import closest_to
from lexrank.reading.document import Document
from tests.support import analysis_of

TOLL = "The hurricane has killed {} people on the coast, officials said."
BRIDGE = "Floods swept away several bridges."


def test_each_other_document_gives_one_sentence_in_date_order_and_the_undated_come_last():
    documents = [
        Document(TOLL.format(300), fields={"Date": "2020-11-01"}),
        Document(f"{BRIDGE} {TOLL.format(300)}"),
        Document(f"{BRIDGE} {TOLL.format('9,000')}", fields={"Date": "2020-11-04"}),
        Document(f"Officials met. {BRIDGE}", fields={"Date": "2020-10-30"}),
        Document("Cats sleep.", fields={"Date": "2020-10-01"}),
    ]
    corpus = analysis_of(documents, language="en").corpus
    closest = closest_to(corpus, 0)
    assert [corpus.sentences[index].id for index, _ in closest.entries] == ["d4s1", "d3s2", "d2s2"]
    assert closest.entries[-1][1] == pytest.approx(1)
    assert (closest.by_date, closest.unlisted, closest.unrelated) == (True, 0, 1)


def test_without_dates_the_closest_comes_first_and_a_long_list_is_cut():
    texts = ["The red ferry sank.", *(f"Ferry number {n} left port." for n in range(40))]
    closest = closest_to(analysis_of([*texts, "The red ferry sank fast."]).corpus, 0)
    assert (closest.entries[0][0], len(closest.entries), closest.unlisted) == (41, 30, 11)
    assert not closest.by_date


def test_a_single_document_gives_its_other_sentences():
    text = "The red ferry sank. A ferry left. Cats sleep. The red ferry sank twice."
    closest = closest_to(analysis_of([text]).corpus, 0)
    assert (closest.unit, [index for index, _ in closest.entries]) == ("sentence", [3, 1])
