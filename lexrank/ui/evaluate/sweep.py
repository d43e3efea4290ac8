"""The Fine sweep tab: the visitor's settings at every threshold, over the whole set."""

import streamlit as st

from lexrank.evaluation.noise import difference
from lexrank.export.evaluation import rows_as_csv
from lexrank.inspection.dataset_sweep import DatasetSweep
from lexrank.methods import METHODS
from lexrank.ui.app.plain import say
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.widgets import change
from lexrank.ui.evaluate import charts
from lexrank.ui.evaluate.conclusions import on_difference
from lexrank.ui.evaluate.task import Task
from lexrank.ui.live.component import download_button

#: Above this, few edges are left in any text. The CSV has every threshold.
_SHOWN_UP_TO = 0.5
_CHARTS = {"rouge1": "Mean ROUGE-1", "gain": "Gain over yours"}
_HOW_TO_READ = (
    "Bands are 95% intervals. The upper one shows how far the mean could move with other "
    "clusters. The lower chart compares each threshold with yours, cluster by cluster: wherever "
    "its band touches zero, the difference is within the noise. The best of a hundred thresholds "
    "is partly luck, so expect less of it on new text. This sweep goes beyond the paper's four "
    "thresholds."
)


def show(visit: Visit, task: Task, swept: DatasetSweep) -> None:
    own, method = task.settings.threshold, task.settings.method
    if not METHODS[method].uses_threshold:
        others = " or ".join(other.title for other in METHODS.values() if other.uses_threshold)
        say(f"{METHODS[method].title} has no threshold. Choose {others} under Your settings.")
        return
    if (best := swept.best) is None:
        say("Every threshold gives the same score on this set.")
        return
    rows = swept.curve(own)
    with st.container(horizontal=True, vertical_alignment="center"):
        with st.container(width="stretch", gap=None):
            _compare(swept, own, best)
        if best != own:
            use = [lambda now: now.configure(threshold=best), "", True]
            st.button(f"Use {best:g}", on_click=change, args=use)
    marks = {"yours and the best": own} if best == own else {"yours": own, "best": best}
    shown = [row for row in rows if row["threshold"] <= max(_SHOWN_UP_TO, own + 0.05, best + 0.05)]
    for column, title in _CHARTS.items():
        chart = charts.with_band(shown, column, title, marks)
        st.altair_chart(chart, width="stretch", alt=f"{title} at each threshold")
    recorded = [{**row, **task.conditions} for row in rows]
    download_button("CSV", "sweep.csv", lambda: rows_as_csv(recorded).decode("utf-8-sig"))
    say(_HOW_TO_READ, "quiet")
    if large := [one for one in swept.each if one.min_threshold]:
        highest = max(one.min_threshold for one in large)
        say(f"Under {highest:g}, the largest clusters stay at their lowest threshold.", "quiet")


def _compare(swept: DatasetSweep, own: float, best: float) -> None:
    yours = swept.at(own)
    if best == own:
        say(f"Your threshold, {own:g}, has the highest mean ROUGE-1.")
    else:
        gain = difference(swept.at(best), yours)
        say(f"The best threshold, {best:g}, against your {own:g}: {on_difference(gain)}")
    gain = difference(swept.as_suggested(own), yours)
    say(f"Tune's suggestion for each cluster, against your {own:g}: {on_difference(gain)}")
