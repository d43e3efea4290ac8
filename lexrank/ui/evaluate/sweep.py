"""The Both sliders tab: the visitor's settings at every threshold and damping, over the set."""

from typing import Any

import streamlit as st

from lexrank.arrays import Floats
from lexrank.export.evaluation import sweep_csv
from lexrank.tuning.findings import STEP, Findings
from lexrank.ui.app.plain import say
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.widgets import change
from lexrank.ui.evaluate import clusters, sweep_charts, text
from lexrank.ui.evaluate.task import Task
from lexrank.ui.live.component import current_visitor, download_button, private_html

_ON_LINES = "Each line shows the median over the clusters, and its band shows their range."
_ON_HELD_OUT = (
    "The best of so many settings is partly luck, so its gain is tested by leave-one-out "
    "cross-validation, with Student's t interval."
)


def show(visit: Visit, task: Task, findings: Findings) -> None:
    swept = findings.swept
    private_html("findings", text.bullets(findings.sentences()))
    if (best := findings.best) and best != findings.present:
        st.button("Use the best", on_click=_take, args=best)

    rouge = swept.mean_rouge1
    maps = st.columns(1 if rouge is None else 2)
    if rouge is not None:
        with maps[0]:
            _show_map(findings, rouge, "Mean ROUGE-1", ".3f", with_best=True)
    with maps[-1]:
        _show_map(
            findings, swept.mean_stability, "Share of a summary that stays after a step", ".0%"
        )

    left, right = st.columns(2)
    edges = [one.edges_per_sentence for one in swept.each]
    chart = sweep_charts.by_threshold(findings, edges, "Edges per sentence", as_share=False)
    left.altair_chart(chart, width="stretch", alt="Edges per sentence at each threshold")
    isolated = [one.isolated_share for one in swept.each]
    chart = sweep_charts.by_threshold(findings, isolated, "Isolated sentences", as_share=True)
    right.altair_chart(chart, width="stretch", alt="Isolated sentences at each threshold")

    how_to_read = [findings.extent, "This sweep goes beyond the paper.", STEP, _ON_LINES]
    how_to_read += ["Click a map to take a setting.", _ON_HELD_OUT * (len(swept.rouge1) > 1)]
    say(" ".join(how_to_read), "quiet")
    clusters.show_table(task, findings)
    download_button("CSV", "sweep.csv", lambda: sweep_csv(swept, task.conditions))


def _show_map(
    findings: Findings, values: Floats, title: str, unit: str, with_best: bool = False
) -> None:
    # The revision rises with each click, so that the next chart starts without a selection.
    key = f"map-{with_best}-{current_visitor().revision}"

    def on_click() -> None:
        clicked: list[dict[str, Any]] = st.session_state[key].selection[sweep_charts.CLICKED]
        if clicked:
            _take(clicked[0]["threshold"], clicked[0]["damping"])

    chart = sweep_charts.slider_map(findings, values, title, unit, with_best)
    alt = f"{title}, at each threshold and damping"
    st.altair_chart(chart, width="stretch", alt=alt, key=key, on_select=on_click)


def _take(threshold: float, damping: float) -> None:
    change(lambda now: now.configure(threshold=threshold, damping=damping), redraw=True)
