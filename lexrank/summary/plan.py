"""Beyond the paper: what a genre or a focus changes in the picking of sentences."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Indices
from lexrank.ranking.focus.jump import Jump
from lexrank.ranking.once import once_per_corpus
from lexrank.settings import Settings
from lexrank.summary.standalone import Dependence, dependence_of
from lexrank.summary.stories import Stories, papers_of, stories_of


@dataclass(frozen=True)
class Plan:
    """The defaults change nothing."""

    #: Coverage takes the place of the paper's reranker, CSIS, but of no other selector.
    covers: bool = False
    #: If not, the order of the text decides nothing: not a tie, nor the order of the summary.
    in_sequence: bool = True
    #: Coverage counts each section as a document.
    by_section: bool = False
    #: Under a focus: the sentences that match it, and the chosen ones that it stays within.
    matching: NDArray[np.bool_] | None = None
    within: NDArray[np.bool_] | None = None
    #: For a fitted summary: which sentences cannot be read alone.
    dependence: Dependence | None = None
    #: The stories among which coverage shares the budget.
    stories: Stories | None = None
    #: The matches of a question by meaning are alike for that reason alone.
    expects_likeness: bool = False

    def selector(self, settings: Settings) -> str:
        return "coverage" if self.covers else settings.selector

    def repeat_limit(self, settings: Settings) -> float:
        """The cosine at which a sentence is a repeat: the setting, or halfway from there to 1."""
        return (1 + settings.redundancy) / 2 if self.expects_likeness else settings.redundancy

    def order(self, corpus: Corpus) -> Indices:
        """The sentences in the order that breaks ties."""
        return np.arange(len(corpus)) if self.in_sequence else _alphabetical(corpus)


PAPER = Plan()


def plan_for(corpus: Corpus, settings: Settings, jump: Jump) -> Plan:
    covers = bool(jump.genre) and settings.selector in ("csis", "coverage")
    stories = None
    if covers and jump.genre in ("cluster", "report") and not jump.matches:  # a focus picks its own
        stories = papers_of(corpus) if jump.genre == "report" else stories_of(corpus, settings)
    in_sequence = jump.genre != "reviews"
    one_language = len({*filter(None, corpus.languages)}) == 1
    return Plan(
        covers,
        in_sequence,
        by_section=jump.genre == "report",
        matching=jump.probabilities > 0 if jump.matches else None,
        within=jump.within,
        dependence=dependence_of(corpus, in_sequence) if jump.genre else None,
        stories=stories,
        # Between two languages the limit stays, as it is what keeps a translation out.
        expects_likeness=jump.match_by_meaning is not None and one_language,
    )


@once_per_corpus
def _alphabetical(corpus: Corpus) -> Indices:
    return np.array(sorted(range(len(corpus)), key=lambda index: corpus.sentences[index].text))
