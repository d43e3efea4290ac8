"""TextRank and LSA, by worked sums and against sumy's."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from sumy.models.dom import ObjectDocumentModel, Paragraph, Sentence
from sumy.summarizers.lsa import LsaSummarizer
from sumy.summarizers.text_rank import TextRankSummarizer

from lexrank.baselines import textrank as textrank_module
from lexrank.baselines.lsa import lsa
from lexrank.baselines.summaries import BASELINES, baseline_summary, content_terms
from lexrank.baselines.textrank import textrank, word_overlap
from lexrank.errors import InputError
from lexrank.text.vectors import count_terms
from tests.support import analysis_of, sample_texts

SAMPLES = ["ferry", "lake", "violin", "blackout"]


def counts(*sentences):
    return count_terms([sentence.split() for sentence in sentences])[1]


def terms_of(sample):
    """A sample's sentences as lists of words that sumy reads as we do."""
    tf = content_terms(analysis_of(sample_texts(sample)).corpus).toarray().astype(int)
    spelt = ["".join(chr(97 + int(digit)) for digit in str(n)) for n in range(tf.shape[1])]
    return [np.repeat(spelt, row).tolist() for row in tf]


def for_sumy(sequences):
    tokenizer = SimpleNamespace(to_words=str.split)
    sentences = [Sentence(" ".join(words), tokenizer) for words in sequences]
    return ObjectDocumentModel([Paragraph(sentences)])


class WithoutSelfLinks(TextRankSummarizer):
    epsilon = 1e-12
    _ZERO_DIVISION_PREVENTION = 1e-300

    @staticmethod
    def _rate_sentences_edge(first, second):
        return 0 if first is second else TextRankSummarizer._rate_sentences_edge(first, second)


def test_word_overlap_counts_a_shared_word_once_and_every_word_in_the_length():
    weights = word_overlap(counts("a a b c", "a b d", "e", "e", "")).toarray()
    assert weights[0, 1] == pytest.approx(2 / (math.log(4) + math.log(3)))
    assert weights[2, 3] == 1
    assert np.count_nonzero(weights) == 2


@pytest.mark.parametrize("sample", SAMPLES)
def test_textrank_is_sumys_without_self_links_where_no_word_repeats(sample):
    sequences = [sorted(set(words)) for words in terms_of(sample)]
    # sumy lets score leak away at a sentence without edges, so those are left out.
    weights = word_overlap(count_terms(sequences)[1]).toarray()
    sequences = [s for s, edges in zip(sequences, weights + weights.T, strict=True) if edges.any()]
    theirs = WithoutSelfLinks().rate_sentences(for_sumy(sequences))
    assert textrank(count_terms(sequences)[1]) == pytest.approx(list(theirs.values()), abs=1e-8)


@pytest.mark.parametrize("sample", SAMPLES)
def test_textrank_ranks_much_as_sumy_does_unchanged(sample):
    sequences = terms_of(sample)
    theirs = TextRankSummarizer().rate_sentences(for_sumy(sequences))
    assert np.corrcoef(textrank(count_terms(sequences)[1]), list(theirs.values()))[0, 1] > 0.7


@pytest.mark.parametrize("sample", SAMPLES)
def test_lsa_is_sumys_on_the_same_counts_and_dimensions(sample):
    sequences, sumy = terms_of(sample), LsaSummarizer()
    document = for_sumy(sequences)
    matrix = sumy._create_matrix(document, sumy._create_dictionary(document))
    _, sigma, v = np.linalg.svd(matrix, full_matrices=False)
    tf, kept = count_terms(sequences)[1], sigma >= sigma[0] / 2
    assert not kept.all()
    assert lsa(tf) == pytest.approx(sumy._compute_ranks(sigma[kept], v[kept]), rel=1e-3, abs=1e-6)


def test_lsa_drops_a_weak_pattern():
    # The singular values are √6 for "a b" and 1 for "c".
    assert lsa(counts("a b", "a b", "a b", "c")) == pytest.approx([2**0.5] * 3 + [0])


@pytest.mark.parametrize("name", BASELINES)
@pytest.mark.parametrize(
    "texts", [["Alone."], ["...", "!!!"], ["It is.", "So it is."], ["猫が座った。猫が走った。"]]
)
def test_any_text_gets_a_summary(name, texts):
    analysis = analysis_of(texts)
    assert np.isfinite(BASELINES[name](analysis.corpus)).all()
    assert baseline_summary(name, analysis.corpus, analysis.settings).shown


def test_summaries_keep_the_budget_and_lead_takes_the_openings():
    analysis = analysis_of(sample_texts(), words=60, selector="coverage")
    corpus = analysis.corpus
    shown = {n: list(baseline_summary(n, corpus, analysis.settings).shown) for n in BASELINES}
    assert all(40 < corpus.words[chosen].sum() <= 60 for chosen in shown.values())
    three = baseline_summary("Lead", corpus, analysis.settings.replace(sentences=3)).shown
    assert [corpus.sentences[index].id for index in three] == ["d1s1", "d2s1", "d3s1"]


def test_textrank_refuses_a_graph_that_would_not_fit(monkeypatch):
    monkeypatch.setattr(textrank_module, "MOST_EDGES", 2)
    with pytest.raises(InputError, match="over 2 edges"):
        textrank(counts("a b", "a c", "a d"))
