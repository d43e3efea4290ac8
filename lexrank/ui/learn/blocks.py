"""The pieces of a picture, as assets/web/learn draws them. Sentences go by their index."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Unpack

import numpy as np
from numpy.typing import ArrayLike

from lexrank.arrays import Floats
from lexrank.export.picture import COLOURS
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import Scores, relative
from lexrank.topics.small_graph import place_small_graph
from lexrank.ui.learn.digits import digits_to_rank
from lexrank.ui.learn.scales import Scale
from lexrank.ui.learn.shapes import (
    Block,
    Column,
    Graph,
    GraphOptions,
    LessonSentence,
    Line,
    Lines,
    Matrix,
    Panel,
    Rows,
)

#: A piece of a line: plain text, or text and "mark" or "b".
Piece = str | tuple[str, str]

_STRAY_COLOUR = "#d55e00"


def sentences_of(
    corpus: Corpus, stray: int | None = None, only: Sequence[int] = ()
) -> list[LessonSentence]:
    """Each sentence's id, words and colour. Those of document ``stray`` are off the topic."""
    colours = [colour for colour in COLOURS if stray is None or colour != _STRAY_COLOUR]
    return [
        {
            "id": sentence.id,
            "text": sentence.text,
            "colour": _STRAY_COLOUR if off_topic else colours[place % len(colours)],
            "stray": off_topic,
        }
        for sentence in [corpus.sentences[index] for index in only] or corpus.sentences
        for off_topic in [sentence.document == stray]
        for place in [sentence.document - (stray == 0)]
    ]


def panel(title: str, *blocks: Block, hint: str = "", width: float = 1) -> Panel:
    return {"title": title, "hint": hint, "width": width, "blocks": blocks}


def cosines_of(corpus: Corpus) -> Floats:
    everyone = np.arange(len(corpus))
    return corpus.similarities.block(everyone, everyone)


def links_of(scores: Scores) -> Floats:
    """The adjacency matrix, with its self-links."""
    return np.array([scores.links("lexrank", index) for index in range(len(scores.corpus))])


def places_of(corpus: Corpus) -> Floats:
    return _places(cosines_of(corpus).tobytes(), len(corpus))


@lru_cache(maxsize=32)
def _places(cosines: bytes, size: int) -> Floats:
    return place_small_graph(np.frombuffer(cosines).reshape(size, size).copy())


def ring(size: int) -> Floats:
    """Places round the unit square's circle, clockwise from the top."""
    angles = 2 * np.pi * np.arange(size) / size
    return 0.5 + 0.5 * np.column_stack([np.sin(angles), -np.cos(angles)])


def graph(places: Floats, weights: Floats, sizes: Floats, **options: Unpack[GraphOptions]) -> Graph:
    """An edge wherever ``weights`` is above 0. A node's area goes by ``sizes``, from 0 to 1."""
    edges = [(a, b, weights[a, b]) for a, b in np.argwhere(np.triu(weights, 1)).tolist()]
    return {
        "kind": "graph",
        "places": places.round(3).tolist(),
        "edges": edges,
        "sizes": sizes.round(3).tolist(),
        **options,
    }


def graph_of(scores: Scores, method: str) -> Graph:
    """The thresholded graph, with each node sized by its score."""
    return graph(places_of(scores.corpus), links_of(scores), relative(scores.of(method)))


def column(
    name: str,
    texts: Iterable[str],
    bars: Sequence[ArrayLike] = (),
    marks: Floats | None = None,
    full: float = 0,
    scale: str = "",
) -> Column:
    """A text for each row, beside stacked ``bars`` and a mark. ``full`` fills the width."""
    stacks = np.array(bars, dtype=float).T
    longest = stacks.sum(axis=1).max(initial=0) if len(bars) else 0
    full = max(full, longest, 0 if marks is None else marks.max()) or 1
    return {
        "name": name,
        "scale": scale,
        "texts": list(texts),
        "bars": (stacks / full).round(4).tolist() if len(bars) else None,
        "marks": None if marks is None else (marks / full).round(4).tolist(),
    }


def score_column(
    name: str,
    scores: Floats,
    scale: Scale,
    marks: Floats | None = None,
    full: float = 0,
    compared: Iterable[int] = (),
) -> Column:
    """Scores on a ``scale``. The step's words give the ranks of the best and the ``compared``."""
    digits = digits_to_rank(scores, scale.digits, compared)
    texts = (f"{score:.{digits}f}" for score in scores)
    return column(name, texts, [scores], marks, full, scale.heading)


def printed(column: Column) -> Floats:
    """A column's numbers as the student sees them."""
    return np.array(column["texts"], dtype=float)


def rows(heads: Iterable[int | str], *columns: Column, strong: Iterable[int] = ()) -> Rows:
    """A row for each sentence, with its words, or for each label. Columns go in that order."""
    listed = [head if isinstance(head, str) else int(head) for head in heads]
    return {"kind": "rows", "heads": listed, "columns": columns, "strong": list(map(int, strong))}


def matrix(texts: list[list[str]], shades: Floats, *columns: Column) -> Matrix:
    """A cell for each pair, shaded from 0 to 1, and any columns beside them."""
    return {"kind": "matrix", "texts": texts, "shades": shades.tolist(), "columns": columns}


def line(*pieces: Piece, of: int | None = None) -> Line:
    """A line of text. If it is ``of`` a sentence, it opens with that sentence's id."""
    return {"of": of, "pieces": [(p, "") if isinstance(p, str) else p for p in pieces]}


def lines(*content: Line, reserve: int = 0) -> Lines:
    """Room is kept for ``reserve`` lines, so that nothing moves when they change."""
    return {"kind": "lines", "lines": content, "reserve": reserve}


def quoted(corpus: Corpus, indices: Iterable[int], reserve: int = 0) -> Lines:
    return lines(*(line(corpus.sentences[i].text, of=int(i)) for i in indices), reserve=reserve)
