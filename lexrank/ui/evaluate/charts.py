"""The Evaluate page's charts."""

from typing import Any

import altair as alt

from lexrank.evaluation.experiments import (
    BY_THRESHOLD,
    CLEAN,
    COVERAGE,
    FURTHER,
    NOISY,
    OWN,
    THRESHOLDS,
    Line,
    Report,
)
from lexrank.export.picture import COLOURS

BLUE = "#2f86d1"
_COLOURS = alt.Scale(range=[BLUE, COLOURS[1]])
_FREE = alt.Scale(zero=False, padding=10)
_DOT_AND_LINE = "ROUGE-1: average and 95% interval"


def chart_of(experiment: str, report: Report) -> Any:
    if experiment == BY_THRESHOLD:
        return _by_threshold(report)
    if experiment == NOISY:
        return _by_system(report, NOISY, "clusters")
    return _by_system(report, FURTHER, "in the paper")


def _kind(line: Line, beside: str) -> str:
    if beside == NOISY:
        return "noisy" if line.experiment == NOISY else "clean"
    return "no" if line.experiment == FURTHER or line.system in (COVERAGE, OWN) else "yes"


def _by_system(report: Report, beside: str, legend: str) -> Any:
    """Each system's average as a dot on its 95% interval: Table 3 and one more experiment."""
    rows = [
        {
            "system": line.label,
            "kind": _kind(line, beside),
            "average": round(line.rouge[0], 4),
            "low": line.intervals[0][0],
            "high": line.intervals[0][1],
        }
        for line in report.lines
        if line.experiment in (CLEAN, beside)
    ]
    # Every layer gets the tooltip. Left to itself, the interval's would give its low end alone.
    tooltip = [
        alt.Tooltip("system:N", title="System"),
        *_mean_and_interval("average", "low", "high"),
    ]
    base = alt.Chart(alt.InlineData(rows), height=310).encode(
        alt.Y("system:N", sort=None, title=None, axis=alt.Axis(labelLimit=200, labelOverlap=False)),
        alt.Color("kind:N", scale=_COLOURS, sort=None, title=legend),
        tooltip=tooltip,
    )
    if beside == NOISY:
        base = base.encode(alt.YOffset("kind:N"))
    interval = base.mark_rule(size=2).encode(
        alt.X("low:Q", scale=_FREE, axis=alt.Axis(tickCount=8), title=_DOT_AND_LINE), x2="high:Q"
    )
    return interval + base.mark_circle(size=90, opacity=1).encode(x="average:Q")


def _mean_and_interval(*fields: str) -> list[alt.Tooltip]:
    titled = zip(fields, ("Mean", "95% interval from", "to"), strict=False)
    return [alt.Tooltip(f"{field}:Q", title=title, format=".3f") for field, title in titled]


def _by_threshold(report: Report) -> Any:
    """As in Figure 5: a point for each weight, and a line through the means."""
    rows = [
        {"method": line.system, "threshold": line.threshold, "rouge": run}
        for line in report.lines
        if line.experiment == BY_THRESHOLD
        for run in line.runs
    ]
    base = alt.Chart(alt.InlineData(rows), height=250).encode(
        alt.X("threshold:Q", scale=_FREE, axis=alt.Axis(values=THRESHOLDS, format=".1f")).title(
            "Threshold (a circle for each weight, a line through their means)"
        ),
        alt.Color("method:N", scale=_COLOURS),
    )
    points = base.mark_point(opacity=0.6).encode(alt.Y("rouge:Q", scale=_FREE, title="ROUGE-1"))
    return points + base.mark_line().encode(alt.Y("mean(rouge):Q", title="ROUGE-1"))
