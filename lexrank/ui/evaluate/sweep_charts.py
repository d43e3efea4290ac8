"""The charts of the Both sliders tab. They hold no cluster's name, since Streamlit keeps them."""

from typing import Any

import altair as alt
import numpy as np

from lexrank.arrays import Floats
from lexrank.export.picture import COLOURS
from lexrank.tuning.best_setting import Sliders
from lexrank.tuning.findings import Findings
from lexrank.tuning.usual_grid import DAMPING_STEP, THRESHOLD_STEP
from lexrank.ui.evaluate.charts import BLUE

#: The name of a map's selection.
CLICKED = "clicked"
_ORANGE = COLOURS[1]
_THRESHOLD_TIP = alt.Tooltip("threshold:Q", title="Threshold", format=".2f")


def slider_map(findings: Findings, values: Floats, title: str, unit: str, with_best: bool) -> Any:
    """A cell for each setting, with the threshold across and the damping up."""
    swept = findings.swept
    rows = [
        {"threshold": swept.thresholds[t], "damping": swept.dampings[d], "value": round(value, 5)}
        for (t, d), value in np.ndenumerate(values)
    ]
    x = _threshold_axis(findings, margin=THRESHOLD_STEP / 2)
    legend = alt.Legend(type="gradient", format=unit, title=None, gradientLength=170, tickCount=5)
    shade = alt.Scale(scheme="blues")
    cells = (
        alt.Chart(alt.InlineData(rows))
        .transform_calculate(
            left=alt.datum.threshold - THRESHOLD_STEP / 2,
            right=alt.datum.threshold + THRESHOLD_STEP / 2,
            bottom=alt.datum.damping - DAMPING_STEP / 2,
            top=alt.datum.damping + DAMPING_STEP / 2,
        )
        .mark_rect(cursor="pointer", aria=False, strokeWidth=0.6)
        .encode(
            alt.X("left:Q", **x),
            alt.X2("right"),
            alt.Y("bottom:Q")
            .scale(domain=[0, 1], nice=False)
            .axis(grid=False, labelFlush=False)
            .title("Damping"),
            alt.Y2("top"),
            alt.Fill("value:Q", scale=shade, legend=legend),
            alt.Stroke("value:Q", scale=shade, legend=None),  # It closes the seams between cells.
            tooltip=[
                _THRESHOLD_TIP,
                alt.Tooltip("damping:Q", title="Damping", format=".2f"),
                alt.Tooltip("value:Q", title=title, format=unit),
            ],
        )
        .add_params(alt.selection_point(name=CLICKED, fields=["threshold", "damping"]))
    )
    layers, marked = [cells], "The dot is your setting."
    if with_best and findings.best:
        layers.append(_mark(findings.best, "The best setting", "diamond", "white", "black"))
        marked += " The diamond is the best."
    layers.append(_mark(findings.present, "Your setting", "circle", _ORANGE, "white"))
    return alt.layer(*layers, height=330, title=_heading(title, marked))


def _mark(sliders: Sliders, name: str, shape: str, fill: str, outline: str) -> Any:
    row = {"threshold": sliders[0], "damping": sliders[1]}
    point = alt.Chart(alt.InlineData([row])).mark_point(
        shape=shape, size=130, fill=fill, stroke=outline, strokeWidth=1.5, opacity=1
    )
    return point.encode(x="threshold:Q", y="damping:Q", tooltip=alt.value(name))


def by_threshold(findings: Findings, lines: list[Floats], title: str, as_share: bool) -> Any:
    """The median of the clusters' lines, in a band from the lowest to the highest."""
    quantiles = np.quantile(lines, [0, 0.5, 1], axis=0).round(4).T.tolist()
    rows = [
        {"threshold": threshold, "lowest": lowest, "median": median, "highest": highest}
        for threshold, (lowest, median, highest) in zip(
            findings.swept.thresholds, quantiles, strict=True
        )
    ]
    y: dict[str, Any] = {"title": None, "axis": alt.Axis(format=".0%", tickCount=5)}
    if not as_share:  # Counts of edges fall by orders of magnitude.
        ticks = [0, 1, 3, 10, 30, 100, 300, 1000, 3000]
        y |= {"scale": alt.Scale(type="symlog"), "axis": alt.Axis(format=",d", values=ticks)}
    tooltip = [
        _THRESHOLD_TIP,
        *(
            alt.Tooltip(f"{name}:Q", title=name.title(), format=".0%" if as_share else ".1f")
            for name in ("median", "lowest", "highest")
        ),
    ]
    x = alt.X("threshold:Q", **_threshold_axis(findings))
    base = alt.Chart(alt.InlineData(rows)).encode(x, tooltip=tooltip)
    band = base.mark_area(color=BLUE, opacity=0.18).encode(alt.Y("lowest:Q", **y), y2="highest")
    line = base.mark_line(color=BLUE, point=alt.OverlayMarkDef(size=20, color=BLUE))
    yours = alt.Chart(alt.InlineData([{"threshold": findings.settings.threshold}]))
    rule = yours.mark_rule(color=_ORANGE, size=2, strokeDash=[4, 3]).encode(
        x, tooltip=alt.value("Your threshold")
    )
    return alt.layer(band, line.encode(y="median:Q"), rule, height=250, title=_heading(title))


def _threshold_axis(findings: Findings, margin: float = 0) -> dict[str, Any]:
    thresholds = findings.swept.thresholds
    scale = alt.Scale(domain=[thresholds[0] - margin, thresholds[-1] + margin], nice=False)
    axis = alt.Axis(tickCount=5, format=".1f", tickMinStep=0.1, grid=False, labelFlush=False)
    return {"scale": scale, "axis": axis, "title": "Threshold"}


def _heading(title: str, subtitle: str = "") -> Any:
    return alt.Title(title, subtitle=subtitle, fontSize=14, subtitleColor="currentColor")
