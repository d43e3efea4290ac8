"""How numbers travel to the browser (the other end is assets/web/wire.js)."""

from base64 import b64encode
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from lexrank.inspection.heatmap import colour_ceiling, pooled
from lexrank.inspection.layout import ALL_DRAWN_UP_TO
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats

Json = dict[str, Any]

_GRID = np.arange(10_001) / 10_000
_POOLED_CELLS = 200


def pack(values: ArrayLike, kind: str) -> Json:
    """An array that arrives as a typed array; ``kind`` is Float32, Int32, Uint16 or Uint8."""
    data = np.asarray(values).astype(np.dtype(kind.lower()).newbyteorder("<")).tobytes()
    return {"packed": kind, "data": b64encode(data).decode()}


def levels(cosines: Floats) -> Json:
    """Each cosine as the number of steps of 0.0001 that lie strictly under it.

    So cosine > threshold exactly when level > threshold × 10,000, and the browser, comparing
    whole numbers, agrees with Python on every edge.
    """
    return pack(np.searchsorted(_GRID, cosines), "Uint16")


def tile(corpus: Corpus, top: int, left: int, span: int) -> Json:
    """A square of the heatmap, ``span`` sentences wide."""
    cells, side = pooled(
        corpus, top, left, span, span if span <= ALL_DRAWN_UP_TO else _POOLED_CELLS
    )
    return {
        "top": top,
        "left": left,
        "span": span,
        "side": side,
        "cells": len(cells),
        "levels": levels(cells),
        "ceiling": colour_ceiling(cells),
    }
