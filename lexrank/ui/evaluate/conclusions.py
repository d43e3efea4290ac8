"""Differences in plain words: which are clear, and which are within the noise."""

from collections.abc import Iterator, Sequence

from lexrank.evaluation.experiments import COVERAGE, OWN, Line
from lexrank.evaluation.noise import ONE_CLUSTER, difference, on_difference, signed
from lexrank.methods import METHODS
from lexrank.phrases import listed


def on_table(lines: Sequence[Line]) -> Iterator[str]:
    """Which of the paper's systems leads, and how those that are not the paper's compare."""
    added = [line for line in lines if line.system in (COVERAGE, OWN)]
    top, *others = sorted((x for x in lines if x not in added), key=lambda line: -line.rouge[0])
    yield "Of the paper's systems, " + _on_lead(top, others)
    for line in added:
        gain = difference(line.by_cluster, top.by_cluster)
        yield f"{line.system} against {top.label}: {on_difference(gain)}"


def on_further(further: Sequence[Line], table: Sequence[Line]) -> Iterator[str]:
    """Each further baseline against the paper's LexRank."""
    lexrank = next(line for line in table if line.system == METHODS["lexrank"].title)
    for line in further:
        gain = difference(line.by_cluster, lexrank.by_cluster)
        yield f"{line.system} against LexRank: {on_difference(gain)}"


def _on_lead(top: Line, others: Sequence[Line]) -> str:
    if len(top.by_cluster) == 1:
        return f"{top.label} scores highest, but {ONE_CLUSTER}."
    close = [o.label for o in others if difference(top.by_cluster, o.by_cluster).is_noise]
    if not close:
        return f"{top.label} scores highest, clearly ahead of all the others."
    if len(close) == len(others):
        return f"{top.label} scores highest, but all its margins are within the noise."
    return (
        f"{top.label} scores highest. Its margin over {listed(close)} is within the noise. "
        "The rest are clearly behind."
    )


def on_off_topic_documents(clean: Sequence[Line], noisy: Sequence[Line]) -> str:
    before = {line.label: line.by_cluster for line in clean}
    changes = {line.label: difference(line.by_cluster, before[line.label]) for line in noisy}
    if len(noisy[0].by_cluster) == 1:
        return f"{ONE_CLUSTER.capitalize()}."
    clear = [f"{name} by {signed(c.mean)}" for name, c in changes.items() if not c.is_noise]
    if not clear:
        return "What the off-topic documents change is within the noise for every system."
    rest = " Any other change is within the noise." * (len(clear) < len(changes))
    return f"The off-topic documents clearly change {listed(clear)}.{rest}"
