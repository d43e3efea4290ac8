"""Where the sentences' ids go in an image of a graph that no browser has drawn."""

import numpy as np

from lexrank.arrays import Floats
from lexrank.export.picture import Label, Picture
from lexrank.ranking.corpus import Corpus

#: In a larger graph only the summary's first sentences have their ids.
_ALL_LABELLED_UP_TO, _MOST_OF_THE_SUMMARY = 70, 12
#: The font's size and the width of a summary's ring, in pixels, and a letter's width in ems.
_SIZE, _RING, _LETTER = 13.5, 5, 0.56
_SIDES = np.array([(0, 1), (0, -1), (1, 0), (-1, 0)])


def id_labels(corpus: Corpus, picture: Picture) -> list[tuple[str, Label]]:
    """Greedy placement: the summary first, then the largest nodes, each on its first free side.

    An id without a free side is left out. One of the summary's may cover a node instead.
    """
    chosen = picture.chosen[:_MOST_OF_THE_SUMMARY]
    others = np.argsort(-picture.radii).tolist() if len(corpus) <= _ALL_LABELLED_UP_TO else []
    order = list(dict.fromkeys([*chosen, *others]))
    reach = picture.radii + _RING * np.isin(np.arange(len(corpus)), picture.chosen)
    # A box is the x and y of its centre, then half its width and half its height.
    nodes = [np.array([*picture.points[index], reach[index], reach[index]]) for index in order]
    written: list[Floats] = []
    labels = []
    for index in order:
        text, bold = corpus.sentences[index].id, index in chosen
        half = np.array([_LETTER * len(text), 1]) * _SIZE / 2
        centres = picture.points[index] + _SIDES * (reach[index] + half + 2)
        boxes = [box for xy in centres if _is_clear(box := np.append(xy, half), written)]
        if free := [box for box in boxes if _is_clear(box, nodes)] or (boxes if bold else []):
            written.append(free[0])
            labels.append((text, Label(index, free[0][0], free[0][1], _SIZE, bold)))
    return labels


def _is_clear(box: Floats, others: list[Floats]) -> bool:
    return all((abs(box[:2] - other[:2]) >= box[2:] + other[2:]).any() for other in others)
