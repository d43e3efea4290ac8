"""In a mix of stories, each gets its share of a fitted summary."""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.meaning.cosines import embeddings_of
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.summary.budget import Budget

#: Where one story has more than this share of the documents, the summary is not shared out.
_DOMINANT = 2 / 3


@dataclass(frozen=True, eq=False)
class Stories:
    """For each sentence: its story, and that story's share of the documents."""

    story_of: Indices
    share: Floats
    #: Each story is one long document, and none is told twice before all are told once.
    are_papers: bool = False

    def among(self, sentences: Indices) -> "Stories":
        return Stories(self.story_of[sentences], self.share[sentences], self.are_papers)

    def in_turns(self, best_first: Indices) -> Indices:
        """The same sentences, with the stories taking turns in proportion to their shares."""
        turn = np.zeros(len(best_first))
        for story in np.unique(self.story_of):
            told = self.story_of[best_first] == story
            turn[told] = np.arange(told.sum()) / self.share[best_first[told]]
        return best_first[np.argsort(turn, kind="stable")]

    def best_of_each(self, usable: Mask, scores: Floats, budget: Budget) -> Mask:
        """Each story's best sentences, as many as would fill its share three times."""
        best_first, best = np.argsort(-scores, kind="stable"), np.zeros_like(usable)
        for story in np.unique(self.story_of):
            told = best_first[(usable & (self.story_of == story))[best_first]]
            before = budget.costs[told].cumsum() - budget.costs[told]
            best[told] = before < 3 * self.share[told] * budget.size
        return best

    def have_room(self, picked: list[int], budget: Budget) -> Mask:
        """The sentences whose story is untold, or has room for half of them within its share."""
        stories = self.story_of.max() + 1
        spent = np.bincount(self.story_of[picked], budget.costs[picked], stories)[self.story_of]
        if self.are_papers and not spent.all():
            return spent == 0
        return (spent == 0) | (spent + budget.costs / 2 <= self.share * budget.size)


@once_per_corpus
def papers_of(corpus: Corpus) -> Stories | None:
    """A story for each document, if there are several."""
    _, openings, story_of = np.unique(corpus.document_of, return_index=True, return_inverse=True)
    if len(openings) == 1:
        return None
    return Stories(story_of, np.full(len(corpus), 1 / len(openings)), are_papers=True)


@once_per_corpus
def stories_of(corpus: Corpus, settings: Settings) -> Stories | None:
    """None if the documents tell one story. ``settings`` are those the corpus was built with."""
    from lexrank.topics.space import keywords_of
    from lexrank.topics.stories import find_stories

    unit = embeddings_of(corpus).unit if corpus.by_meaning else None
    across_languages = corpus.by_meaning and corpus.is_multilingual
    keywords = None if across_languages else keywords_of(corpus, settings)
    story_of = find_stories(
        keywords, corpus.document_of, len(corpus), join_related=True, embeddings=unit
    )
    alone = story_of < 0  # a document like no other is a story by itself
    story_of = np.where(alone, story_of.max() + 1 + corpus.document_of, story_of)
    _, openings = np.unique(corpus.document_of, return_index=True)
    shares = np.bincount(story_of[openings]) / len(openings)
    return None if shares.max() > _DOMINANT else Stories(story_of, shares[story_of])
