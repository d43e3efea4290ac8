"""Term vectors as the first release made them, so that a version 1 workspace keeps its summary.

That release took the Turkish I for the capital of i, looked Korean words up whole, had no
background idf for Serbian and counted citation marks. Its splitting rules are the
``first_release`` branches of lines.py and boundaries.py.
"""

from collections.abc import Sequence
from dataclasses import replace

from lexrank.settings import Settings
from lexrank.text.idf import background_idf
from lexrank.text.sentences import Sentence
from lexrank.text.vectors import TermVectors, vectorize


def vectorize_as_first_released(
    sentences: Sequence[Sentence], language: str, settings: Settings
) -> TermVectors:
    if language == "tr":
        sentences = [replace(each, text=each.text.replace("I", "İ")) for each in sentences]
        own = [word.replace("I", "İ") for word in settings.extra_stop_words]
        settings = settings.replace(extra_stop_words=own)
    if language == "sr" and settings.idf == "background":
        settings = settings.replace(idf="sentences")
    vectors = vectorize(sentences, language, settings, keep_citations=True)
    if language == "ko" and vectors.idf_source == "background":
        idf = background_idf(vectors.terms, language, settings.stems(language), whole_words=True)
        return replace(vectors, idf=idf)
    return vectors
