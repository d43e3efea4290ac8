"""The note that makes an off-topic document explain itself."""

import pytest

from lexrank.inspection.isolated_documents import _only_isolated, explain_isolated_document
from lexrank.ranking.scores import Scores
from lexrank.settings import Settings
from lexrank.ui.app.cache import prepare
from lexrank.ui.app.samples import load_sample
from tests.support import analysis_of, full_matrix, sample_texts


def note_on(sample, **options):
    settings = Settings(**options)
    return explain_isolated_document(prepare(load_sample(sample), settings).analyze(settings))


@pytest.mark.parametrize(
    ("method", "reason"),
    [
        (
            "lexrank",
            "LexRank still picks d4s1: an isolated document keeps the score that it starts with",
        ),
        ("degree", "LexRank still picks d4s1"),
        ("continuous", "Continuous still picks d4s1"),
        ("centroid", "Centroid still picks d4s3: heavy words count"),
    ],
)
def test_the_violin_sample_says_why_degree_alone_keeps_the_bread_out(method, reason):
    note = note_on("violin", method=method)
    assert note.startswith("4-baking-column.txt is isolated")
    assert reason in note
    assert note.endswith("Degree alone keeps it out: its best degree is 2, against 10 elsewhere.")


def test_the_note_is_computed_from_the_documents():
    bread = sample_texts("violin")[-1]
    analysis = analysis_of([bread, *sample_texts("ferry")], sentences=4)
    note = explain_isolated_document(analysis)
    assert "LexRank still picks d1s1" in note
    assert "1.00 × the average, and Position adds to it" in note
    assert "against 11 elsewhere" in note


@pytest.mark.parametrize(
    ("sample", "options"),
    [
        ("ferry", {}),
        ("figure1", {}),
        ("violin", {"sentences": 1}),
        ("violin", {"sentences": 20}),
        ("violin", {"threshold": 0.95}),
        ("violin", {"query": "bread"}),
    ],
)
def test_there_is_no_note_without_one_isolated_document_that_the_methods_differ_on(sample, options):
    assert note_on(sample, **options) is None


@pytest.mark.parametrize("copied", [False, True])
def test_a_document_is_isolated_exactly_when_no_cosine_to_another_is_above_the_threshold(copied):
    texts = sample_texts("violin")
    analysis = analysis_of([*texts, texts[0]] if copied else texts)
    cosines, document_of = full_matrix(analysis.corpus), analysis.corpus.document_of
    for threshold in (step / 100 for step in range(100)):
        isolated = [
            document
            for document in set(document_of.tolist())
            if cosines[document_of == document][:, document_of != document].max() <= threshold
        ]
        scores = Scores(analysis.corpus, Settings(threshold=threshold))
        assert _only_isolated(scores) == (isolated[0] if len(isolated) == 1 else None)
