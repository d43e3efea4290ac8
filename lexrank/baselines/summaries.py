"""The baselines' summaries, at the same length as LexRank's."""

from collections.abc import Callable

from scipy import sparse

from lexrank.arrays import Floats
from lexrank.baselines.lead import lead
from lexrank.baselines.lsa import lsa
from lexrank.baselines.textrank import textrank
from lexrank.extensions.selector import select
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.selection import Selection
from lexrank.settings import Settings
from lexrank.text.vectors import vectorize

LEAD, TEXTRANK, LSA = "Lead", "TextRank", "LSA"
#: It needs no module here: it is the pipeline with ``similarity="meaning"``.
BY_MEANING = "LexRank by meaning"


@once_per_corpus
def content_terms(corpus: Corpus) -> sparse.csr_array:
    """Counts of stems without stop words. With no idf, "the" would outweigh all else."""
    return vectorize(corpus.sentences, corpus.languages, Settings(stem=True, stop_words=True)).tf


BASELINES: dict[str, Callable[[Corpus], Floats]] = {
    LEAD: lead,
    TEXTRANK: once_per_corpus(lambda corpus: textrank(content_terms(corpus))),
    LSA: once_per_corpus(lambda corpus: lsa(content_terms(corpus))),
}


def baseline_summary(name: str, corpus: Corpus, settings: Settings) -> Selection:
    """Pick by the baseline's score alone, with LexRank's budget, length cutoff and CSIS."""
    plain = settings.replace(selector="csis", keep=(), drop=())
    return select(corpus, BASELINES[name](corpus), plain)
