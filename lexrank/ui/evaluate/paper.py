"""The tabs of the paper's Table 3, Figure 5 and Table 6."""

import streamlit as st

from lexrank.evaluation.experiments import CLEAN, NOISY, TITLES, Line, Report
from lexrank.export.tables import report_csv
from lexrank.ui.app.plain import say
from lexrank.ui.evaluate import charts, verdicts

_HOW_TO_READ = (
    "ROUGE-N is the share of the references' N-word runs that a summary recovers. Each method "
    "runs at the paper's eight weights; Random is the median of five seeded runs. Intervals are "
    "95%, from resampling the clusters. Two systems are compared cluster by cluster, with "
    "Student's interval, so one can be clearly ahead though their own intervals overlap. Coverage "
    "is our own selector, not the paper's."
)


def show(experiment: str, report: Report) -> None:
    lines = _lines_of(experiment, report)
    if not lines:
        say("This experiment needs at least two clusters.")
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        with st.container(width="stretch", gap=None):
            if experiment == NOISY:
                say(verdicts.on_off_topic_documents(_lines_of(CLEAN, report), lines))
            else:
                for verdict in verdicts.on_table(lines):
                    say(verdict)
        csv = report_csv(report)
        st.download_button(
            "CSV", csv, "evaluation.csv", on_click="ignore", icon=":material/download:"
        )
    title = f"ROUGE-1, {TITLES[experiment]}."
    say(title, "quiet")
    st.altair_chart(charts.chart_of(experiment, report), width="stretch", alt=title)
    st.table(_table(lines), hide_index=True, border="horizontal")
    say(_HOW_TO_READ, "quiet")


def _lines_of(experiment: str, report: Report) -> list[Line]:
    return [line for line in report.lines if line.experiment == experiment]


def _table(lines: list[Line]) -> list[dict[str, str]]:
    return [
        {
            "System": line.label,
            "ROUGE-1 min": f"{line.min:.4f}",
            "max": f"{line.max:.4f}",
            "average": f"{line.rouge[0]:.4f}",
            "95% interval": "{:.3f} – {:.3f}".format(*line.intervals[0]),
            **{f"ROUGE-{n}": f"{value:.4f}" for n, value in enumerate(line.rouge[1:], start=2)},
        }
        for line in lines
    ]
