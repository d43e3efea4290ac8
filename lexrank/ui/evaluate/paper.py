"""The tabs of the paper's Table 3, Figure 5 and Table 6."""

from collections.abc import Iterable

import streamlit as st

from lexrank.evaluation.experiments import CLEAN, FURTHER, NOISY, TITLES, Line, Report
from lexrank.export.evaluation import cluster_rows, report_csv, rows_as_csv
from lexrank.ui.app.plain import say
from lexrank.ui.evaluate import charts, conclusions
from lexrank.ui.live.component import download_button

_HOW_TO_READ = (
    "ROUGE-1 is the share of the reference summaries' words that a summary contains. ROUGE-2 to "
    "ROUGE-4 count sequences of two to four words. As in the paper, each method is run with eight "
    "different weights against Position, which give its min, max and average. Random is the median "
    "of five seeded runs. Coverage is our own selector, and not the paper's. The method and the "
    "sliders that you choose change only the row “Your settings”.",
    "A system's 95% interval comes from resampling the clusters. Two systems are compared cluster "
    "by cluster, with Student's t interval, so one can be clearly ahead although their own "
    "intervals overlap. A difference is “within the noise” if its interval includes 0.",
)
_ON_FURTHER = (
    "TextRank and LSA pick by their own scores, without the Position feature that the paper's "
    "systems add. LexRank by meaning is run as the paper's systems are."
)


def show(experiment: str, report: Report) -> None:
    lines = _lines_of(experiment, report)
    if not lines:
        say("This experiment needs at least two clusters.")
        return
    if experiment == NOISY:
        told = [conclusions.on_off_topic_documents(_lines_of(CLEAN, report), lines)]
    else:
        told = list(conclusions.on_table(lines))
    _say_together(told)
    title = f"ROUGE-1, {TITLES[experiment]}."
    say(title, "quiet")
    st.altair_chart(charts.chart_of(experiment, report), width="stretch", alt=title)
    st.table(_table(lines), hide_index=True, border="horizontal")
    if experiment == CLEAN and (further := _lines_of(FURTHER, report)):
        say("Further baselines, not in the paper", "heading")
        _say_together(conclusions.on_further(further, lines))
        st.table(_table(further), hide_index=True, border="horizontal")
        say(_ON_FURTHER, "quiet")
    # Below the tables, because the chart's toolbar opens over whatever stands just above it.
    with st.container(horizontal=True):
        download_button("CSV", "evaluation.csv", lambda: report_csv(report))
        download_button(
            "CSV of each cluster",
            "evaluation-clusters.csv",
            lambda: rows_as_csv(cluster_rows(report)),
        )
    for paragraph in _HOW_TO_READ:
        say(paragraph, "quiet")


def _say_together(sentences: Iterable[str]) -> None:
    with st.container(gap=None):
        for sentence in sentences:
            say(sentence)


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
