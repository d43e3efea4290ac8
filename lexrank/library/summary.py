"""``lexrank.summarize``: from the caller's documents and settings to a ``Result``."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from lexrank.library.arguments import material_and_settings
from lexrank.library.result import Result, result_of
from lexrank.pipeline import analysis_of
from lexrank.reading.given import Documents


def summarize(
    documents: Documents,
    *,
    method: str = "lexrank",
    similarity: str | None = None,
    model: str | None = None,
    encoder: Callable[[list[str]], Any] | None = None,
    idf: str | Mapping[str, float] = "background",
    threshold: float | None = None,
    damping: float = 0.85,
    sentences: int | None = None,
    words: int | None = None,
    max_bytes: int | None = None,
    overflow: bool = False,
    selector: str = "csis",
    language: str | None = None,
    query: str | None = None,
    genre: str | None = None,
    where: Mapping[str, Any] | None = None,
    keep: Sequence[str] = (),
    drop: Sequence[str] = (),
    sample: bool = False,
    **options: Any,
) -> Result:
    """Summarize a cluster of documents by extracting its most central sentences.

    Args:
        documents: One text, several, or a mapping of names to texts; or what ``lexrank.read``
            returns. A text is a string, a ``Document``, or a list of sentences, which are then
            never split, joined or set aside. A missing text, such as None or NaN in a pandas
            Series, keeps its number, so the id d3s2 always means the third text.
        method: "lexrank", "continuous", "degree" or "centroid".
        similarity: "words", the paper's idf-modified cosine, or "meaning", the cosine of a
            sentence encoder's vectors. None is "words", unless there is an ``encoder``.
        model: That encoder, as a hub name or a folder. None picks one for the language.
        encoder: Your own, in place of ``model``: a function from a list of sentences to an array
            with a row for each, such as the ``encode`` of a sentence-transformers model.
        idf: "background" for general language, "sentences" or "documents" to count it in this
            text, or a mapping of words to their idf in a corpus of your own. A word that the
            mapping lacks takes its highest value.
        threshold: Sentences are linked where their cosine is strictly above this. None is the
            default of the similarity: 0.1 by words, and 0.37 by meaning.
        damping: The chance that the random walk follows a link rather than jumps.
        sentences, words, max_bytes: The budget; give one at most. The default is 3 sentences.
        overflow: Let the last sentence cross the budget.
        selector: "csis", "mmr", "none" or "coverage".
        language: A code such as "fr". Detected if None.
        query: Words or a question to focus the summary on. It takes the closest sentences, which
            need not answer the question. This goes beyond the paper.
        genre: Fit the summary to an "article", "report", "cluster" or "reviews"; "auto" tells
            them apart. None is the paper's pipeline.
        where: Use only the documents with these fields, such as ``{"Rating": ["1", "2"]}``.
            Sentence ids stay those of the whole collection.
        keep, drop: Ids of sentences, such as "d1s4", to put in the summary or to leave out.
        sample: Rank a sample of a text that is past the limit, in place of refusing it.
        options: The rarer settings, listed in docs/reference.md. One that can have no effect
            gives a warning.

    Returns:
        The summary, with every sentence's scores, and the matrix and the graph behind them.

    Raises:
        InputError: There is no text, a setting is out of range, or a limit is passed.

    Example:
        >>> import lexrank
        >>> texts = {
        ...     "radio": "Fog holds the ferry in port. Gulls cry.",
        ...     "paper": "The ferry waits. Fog covers the port.",
        ... }
        >>> print(lexrank.summarize(texts, sentences=1))
        Fog holds the ferry in port.
        >>> split = [["Dr. Lee waits. He is late.", "Fog lifts."], ["The ferry sails."]]
        >>> [sentence.id for sentence in lexrank.summarize(split).sentences]
        ['d1s1', 'd1s2', 'd2s1']
    """
    options |= {
        "method": method,
        "similarity": similarity,
        "model": model,
        "encoder": encoder,
        "idf": idf,
        "threshold": threshold,
        "damping": damping,
        "sentences": sentences,
        "words": words,
        "max_bytes": max_bytes,
        "overflow": overflow,
        "selector": selector,
        "language": language,
        "query": query,
        "genre": genre,
        "where": where or (),
        "keep": keep,
        "drop": drop,
        "sample": sample,
    }
    return result_of(analysis_of(*material_and_settings("summarize", documents, options)))
