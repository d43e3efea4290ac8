"""Scores in plain words, and users' words among ours."""

from collections.abc import Sequence

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.phrases import counted, listed
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import ranks

_MOST_NAMED = 3
_LONGEST_QUOTE = 48


def in_quotes(words: str) -> str:
    """A user's words, to stand in a sentence of ours.

    Unicode's directional isolates keep right-to-left words from reordering what is beside them.
    """
    if not words.isascii():
        words = f"\N{FIRST STRONG ISOLATE}{words}\N{POP DIRECTIONAL ISOLATE}"
    return f"“{words}”"


def winners(scores: Floats) -> Indices:
    return np.flatnonzero(ranks(scores) == 1)


def who_leads(names: Sequence[str], scores: Floats) -> str:
    first = [names[index] for index in winners(scores)]
    if len(first) == len(scores) > 1:
        return "all tie"
    if len(first) > _MOST_NAMED:
        return f"{len(first):,} sentences tie for first"
    return f"{listed(first)} {'leads' if len(first) == 1 else 'lead'}"


def leaders(corpus: Corpus, scores: Floats) -> str:
    return who_leads([sentence.id for sentence in corpus.sentences], scores)


def standing(scores: Floats, index: int, out_of: str = "") -> str:
    """A sentence's rank, and any tie: "2", "7 (tied with 1 other)" or "7 (tied for last)"."""
    rank = ranks(scores)
    others, told = int((rank == rank[index]).sum()) - 1, f"{rank[index]}{out_of}"
    if not others:
        return told
    if others == len(rank) - 1:
        return f"{told} (all tie)"
    tie = "for last" if rank[index] == rank.max() else f"with {counted(others, 'other')}"
    return f"{told} (tied {tie})"


def quote(corpus: Corpus, index: int) -> str:
    """A sentence's id and its first words."""
    sentence = corpus.sentences[index]
    words = sentence.text
    if len(words) > _LONGEST_QUOTE:
        words = words[:_LONGEST_QUOTE].rsplit(" ", 1)[0].rstrip(",;:") + "…"
    return f"{sentence.id} ({in_quotes(words)})"
