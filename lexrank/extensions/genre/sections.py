"""Where a report says the most: in its first and concluding sections, and at the ends of each."""

import re

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus

_CONCLUSION = re.compile(r"\b(?:conclu|fazit|заключение|выводы)|结论|結論|결론", re.IGNORECASE)


@once_per_corpus
def section_of(corpus: Corpus) -> Indices:
    """Each sentence's section, counted through all documents. A section has a sentence."""
    sections = np.array([sentence.section for sentence in corpus.sentences])
    begins = (np.diff(corpus.document_of) != 0) | (np.diff(sections) != 0)
    return np.cumsum([0, *begins])


@once_per_corpus
def ends_of_sections(corpus: Corpus) -> Floats:
    """How much the walker favours each sentence: 1 / (a² · √b).

    a counts the sections from the first or the concluding one, whichever is nearer. b counts the
    sentences from the nearer end of the sentence's own section. Both start at 1.
    """
    section = section_of(corpus)
    at = np.arange(len(corpus))
    first, last = _first_and_last(section)
    inner = 1 + np.minimum(at - first, last - at)

    opening, closing = (section[end] for end in _first_and_last(corpus.document_of))
    for heading in corpus.headings:  # an appendix or thanks may follow the conclusion
        if _CONCLUSION.search(heading.text):
            inside = corpus.document_of == heading.document
            if heading.before < len(corpus) and inside[heading.before]:
                closing[inside] = section[heading.before]
    outer = 1 + np.minimum(section - opening, np.abs(closing - section))
    return outer**-2.0 * inner**-0.5


def _first_and_last(groups: Indices) -> tuple[Indices, Indices]:
    """For each member of some sorted groups, where its group begins and ends."""
    return np.searchsorted(groups, groups), np.searchsorted(groups, groups, side="right") - 1
