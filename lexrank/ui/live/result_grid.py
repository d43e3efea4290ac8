"""The results that a saved live page holds: one for each pair of a threshold and a damping.

The browser's end is assets/web/core/result-grid.js.
"""

import zlib
from base64 import b64decode, b64encode
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

from lexrank.inspection.profile import active_thresholds
from lexrank.progress import Progress
from lexrank.settings import Settings
from lexrank.tuning.grid import analyses_over
from lexrank.ui.live.results import Position, Results, SliderResult, name_of
from lexrank.ui.live.wire import Json, encode


class Steps(NamedTuple):
    """The distance between two positions of each slider, in hundredths."""

    threshold: int
    #: Outside the range in which the graph changes most. The slider squeezes that part.
    outer_threshold: int
    damping: int


#: From the finest to the coarsest. Each has only positions that the one before it has.
STEPS = (Steps(1, 1, 5), Steps(1, 5, 5), Steps(1, 5, 10), Steps(1, 10, 20), Steps(2, 10, 20))
#: Compressed, a result takes at least about this many bytes for each sentence. Steps that would
#: be too large even so are not worked out.
_LEAST_BYTES_A_SENTENCE = 3


@dataclass(frozen=True)
class ResultGrid:
    steps: Steps
    #: The range of thresholds in which ``steps.threshold`` holds.
    active: tuple[float, float]
    #: What the page is given: each slider's values, the results, and the arrays of those.
    json: Json


def result_grid(results: Results, most_bytes: int, progress: Progress) -> ResultGrid:
    """The grid with the finest steps that fit in ``most_bytes``, or else with the coarsest."""
    active = active_thresholds(results.prepared.profile)
    most_results = most_bytes / (_LEAST_BYTES_A_SENTENCE * len(results.prepared.corpus))
    found: dict[Position, SliderResult] = {}
    for steps in STEPS:
        thresholds, dampings = _positions(results, steps, active)
        if len(thresholds) * len(dampings) > most_results and steps != STEPS[-1]:
            continue
        found = found or _results_at(results, thresholds, dampings, progress)
        json = _packed(found, thresholds, dampings)
        if len(encode(json)) <= most_bytes:
            break
    return ResultGrid(steps, active, json)


def compressed(data: bytes) -> str:
    """Deflated, in base 64."""
    return b64encode(zlib.compress(data)).decode()


def _positions(
    results: Results, steps: Steps, active: tuple[float, float]
) -> tuple[list[int], list[int]]:
    """The thresholds and the dampings, in hundredths.

    Whatever the steps, they include the values that the page opens with, the default ones, and the
    threshold that the page offers when the scores are weak.
    """
    lowest = round(100 * results.prepared.corpus.pairs.min_threshold)
    low, high = (round(100 * end) for end in active)
    default = Settings(similarity=results.settings.similarity)
    named = (results.settings.threshold, default.threshold, results.remedy.threshold or 0)
    thresholds = {lowest, *(round(100 * value) for value in named)}
    for value in range(101):
        step = steps.threshold if low <= value <= high else steps.outer_threshold
        if value % step == 0:
            thresholds.add(value)
    dampings = {*range(0, 101, steps.damping), results.position[1], round(100 * default.damping)}
    return sorted(value for value in thresholds if value >= lowest), sorted(dampings)


def _results_at(
    results: Results, thresholds: list[int], dampings: list[int], progress: Progress
) -> dict[Position, SliderResult]:
    analyses = analyses_over(
        results.analysis, _values(thresholds), _values(dampings), every_method=True
    )
    found: dict[Position, SliderResult] = {}
    for position, analysis in zip(product(thresholds, dampings), analyses, strict=True):
        progress(len(found) / (len(thresholds) * len(dampings)))
        found[position] = results.slider_result(analysis)
    return found


def _packed(
    found: dict[Position, SliderResult], thresholds: list[int], dampings: list[int]
) -> Json:
    """Many results share an array: the degrees, for one, are the same at every damping.

    So each distinct array is stored once, in one block of bytes, and a result says where it lies.
    """
    block = bytearray()
    places: dict[str, tuple[int, int]] = {}

    def with_places(value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        if "packed" not in value:
            return {name: with_places(item) for name, item in value.items()}
        if (data := value["data"]) not in places:
            start = len(block)
            block.extend(b64decode(data))
            places[data] = start, len(block)
        return value | {"data": places[data]}

    by_name = {name_of(each): with_places(found[each]) for each in product(thresholds, dampings)}
    return {
        "stops": {"threshold": _values(thresholds), "damping": _values(dampings)},
        "results": compressed(encode(by_name).encode()),
        "arrays": compressed(bytes(block)),
    }


def _values(hundredths: list[int]) -> list[float]:
    return [value / 100 for value in hundredths]
