"""Times other LexRank packages. Runs in their own environment: one is also called ``lexrank``.

Reads a JSON list of clusters from standard input, and prints each package's median seconds.
With ``--once``, sumy summarizes the first cluster and nothing else happens.
"""

import json
import statistics
import sys
import time
from typing import Any

if "--once" in sys.argv:  # NLTK imports SciPy if it can, and only the other package needs that
    sys.modules["scipy"] = None  # type: ignore[assignment]

from nltk.tokenize import NLTKWordTokenizer, PunktSentenceTokenizer
from sumy.parsers.plaintext import PlaintextParser
from sumy.summarizers.lex_rank import LexRankSummarizer


class Tokenizer:
    """The NLTK classes that sumy uses, without the trained tables, which need a download."""

    language = "english"
    to_sentences = staticmethod(PunktSentenceTokenizer().tokenize)
    _words = NLTKWordTokenizer()

    def to_words(self, sentence: str) -> list[str]:
        return [word for word in self._words.tokenize(sentence) if word[0].isalpha()]


def with_sumy(documents: list[str]) -> Any:
    parsed = PlaintextParser.from_string("\n\n".join(documents), Tokenizer())
    return LexRankSummarizer()(parsed.document, 3)


def with_lexrank(documents: list[str]) -> Any:
    import lexrank

    split = [Tokenizer.to_sentences(document) for document in documents]
    ranker = getattr(lexrank, "LexRank")(split)  # noqa: B009 (not this project's package)
    return ranker.get_summary([s for part in split for s in part], summary_size=3, threshold=0.1)


def medians(clusters: list[list[str]]) -> dict[str, float]:
    found = {}
    for name, summarize in (("sumy", with_sumy), ("lexrank (PyPI)", with_lexrank)):
        summarize(clusters[0][:2])
        seconds = []
        for documents in clusters:
            start = time.perf_counter()
            summarize(documents)
            seconds.append(time.perf_counter() - start)
        found[name] = statistics.median(seconds)
    return found


if __name__ == "__main__":
    given = json.load(sys.stdin)
    print(with_sumy(given[0]) if "--once" in sys.argv else json.dumps(medians(given)))
