"""The Evaluate page: the experiments of Section 5 on a set of clusters."""

from dataclasses import asdict

import streamlit as st

from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import dataset_in_zip
from lexrank.evaluation.experiments import BY_THRESHOLD, CLEAN, NOISY, Line, Report
from lexrank.evaluation.policy import dump_policy, load_policy
from lexrank.export.tables import report_csv
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.app.plain import counted, guarded, progress_bar, say, say_all
from lexrank.ui.app.samples import sample_dataset
from lexrank.ui.app.visit import Visit, current_visit
from lexrank.ui.controls.settings_panel import settings_button
from lexrank.ui.controls.sources import take_uploads
from lexrank.ui.evaluate import charts
from lexrank.ui.live import bridge

_UNITS = {"bytes": "max_bytes", "words": "words"}
_SAMPLE_WORDS = 50
_HOW_TO_READ = (
    "ROUGE-N is the share of the references' N-word runs that a summary recovers. Each method "
    "runs at the paper's eight weights; Random is the median of five seeded runs. Intervals are "
    "95%, from resampling the clusters. Coverage is our own selector, not the paper's."
)


def render() -> None:
    visit = current_visit()
    controls, results = st.columns([1, 3.1], gap="medium")
    with controls:
        _choose_set(visit)
        limit, stem = _choose_scoring(visit)
        with st.container(horizontal=True, gap="xsmall"):
            with st.popover("MEAD policy", icon=":material/rule:"), st.container(width=430):
                _policy(visit)
            settings_button(visit)
    with results, guarded():
        _show(_report(visit, limit, stem))
    bridge.mount("evaluate", visit, visit.settings, {})  # keeps the URL up to date


def _choose_set(visit: Visit) -> None:
    for name, load in take_uploads("Your own set, as a ZIP", "set", several=False):
        with guarded(), st.spinner("Reading…"):
            visit.dataset, visit.report = dataset_in_zip(name, load()), None
            st.rerun()
    st.caption("Inside: `CLUSTER/documents/*` and `CLUSTER/references/*`.")
    if visit.dataset and st.button("Back to the sample set"):
        visit.dataset = visit.report = None
        st.rerun()


def _choose_scoring(visit: Visit) -> tuple[dict[str, int], bool]:
    """DUC's 665 bytes for the user's set; less for the samples, whose references are short."""
    own = bool(visit.dataset)
    left, right = st.columns(2)
    unit = right.selectbox(
        "Unit", _UNITS, 0 if own else 1, key=f"unit-{own}", persist_state="session"
    )
    usual = experiments.DUC_BYTES if unit == "bytes" else 100 if own else _SAMPLE_WORDS
    size = left.number_input(
        "Summary length", 1, 100_000, usual, key=f"size-{own}-{unit}", persist_state="session"
    )
    stem = st.toggle("Stem words for ROUGE", True, key="rouge-stem", persist_state="session")
    return {_UNITS[unit]: size}, stem


def _policy(visit: Visit) -> None:
    st.caption(
        "The current settings, written as in the paper's Figure 4 and scored as “Your settings”. "
        "Program names are only read, never run."
    )
    shown = st.container()
    for name, load in take_uploads("Load a policy", "policy", several=False):
        with guarded():
            visit.use_settings(load_policy(name, load(), visit.settings))
            st.rerun()
    policy = dump_policy(visit.settings)
    shown.code(policy, language=None)
    shown.download_button("Save this policy", policy, "lexrank.policy", on_click="ignore")


def _report(visit: Visit, limit: dict[str, int], stem: bool) -> Report:
    settings = visit.settings.but(**limit)
    key = fingerprint(asdict(settings), stem)
    with progress_bar("Running the experiments…") as progress:
        if not visit.report or visit.report[0] != key:
            dataset = visit.dataset or sample_dataset()
            visit.report = key, experiments.evaluate(dataset, settings, stem, progress)
    return visit.report[1]


def _show(report: Report) -> None:
    own = current_visit().dataset
    with st.container(horizontal=True, vertical_alignment="center"):
        with st.container(width="stretch", gap=None):
            name = report.name if own else "Sample set"
            count = counted(len(report.clusters), "cluster")
            say(f"{name}: {count}, ROUGE recall at {report.limit}", "heading")
            if not own:
                say("Model-written fiction, and far too small to rank the methods.", "quiet")
        csv = report_csv(report)
        st.download_button(
            "CSV", csv, "evaluation.csv", on_click="ignore", icon=":material/download:"
        )
    say_all(report.problems, "problem")
    tabs = st.tabs(["Methods (Table 3)", "Threshold (Figure 5)", "Noise (Table 6)"])
    for tab, experiment in zip(tabs, (CLEAN, BY_THRESHOLD, NOISY), strict=True):
        with tab:
            if lines := [line for line in report.lines if line.experiment == experiment]:
                st.caption(f"ROUGE-1, {experiments.TITLES[experiment]}.")
                st.altair_chart(charts.chart_of(experiment, report), width="stretch")
                st.table(_table(lines), hide_index=True, border="horizontal")
    st.caption(_HOW_TO_READ)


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
