"""The Evaluate page: the paper's experiments, and the visitor's settings, on a set of clusters."""

import streamlit as st

from lexrank.evaluation.experiments import BY_THRESHOLD, CLEAN, NOISY
from lexrank.paths import ASSETS
from lexrank.ui.app.plain import counted, guarded, say, say_all
from lexrank.ui.app.visit import Visit
from lexrank.ui.evaluate import clusters, controls, paper, sweep
from lexrank.ui.evaluate.own_settings import own_settings
from lexrank.ui.evaluate.task import Task
from lexrank.ui.live.component import current_visitor

_EXPERIMENTS = {
    "Methods (Table 3)": CLEAN,
    "Threshold (Figure 5)": BY_THRESHOLD,
    "Noise (Table 6)": NOISY,
}
_TRIALS = {"Fine sweep": sweep.show, "Each cluster": clusters.show}


def render() -> None:
    visit = current_visitor().visit
    st.html(ASSETS / "evaluate.css")
    left, right = st.columns([1, 3.1], gap="medium")
    with left:
        controls.choose_set(visit)
        controls.choose_scoring(visit)
        own_settings(visit)
    with right:
        _results(visit, Task.of(visit))


def _results(visit: Visit, task: Task) -> None:
    """Only the open tab is worked out, so that no one waits for a table they do not want."""
    with st.container(gap="xxsmall"):
        # A slot of their own is emptied at once. In any other, the last set's warnings would stay.
        heading, warnings = st.empty(), st.empty()
    with heading:
        _heading(visit, task, len(task.dataset.clusters))
    titles = [*_EXPERIMENTS, *_TRIALS]
    last = st.session_state.get("evaluate-tab") or st.session_state.get("evaluate-last-tab")
    tabs = st.tabs(titles, default=last, key="evaluate-tab", on_change="rerun")
    title, tab = next(pair for pair in zip(titles, tabs, strict=True) if pair[1].open)
    st.session_state["evaluate-last-tab"] = title  # a widget's own state ends with its page

    # In one slot, so that the progress bar takes the place of results that no longer hold.
    with tab.empty(), guarded():
        if title in _EXPERIMENTS:
            report = task.report()
            count, problems = len(report.clusters), report.problems
            with st.container():
                paper.show(_EXPERIMENTS[title], report)
        else:
            trials = task.trials()
            count, problems = len(trials.each), trials.problems
            with st.container():
                _TRIALS[title](visit, task, trials)
        with heading:
            _heading(visit, task, count)
        with warnings.container(gap="xxsmall"):
            if not visit.dataset:
                say("Model-written fiction, and far too small to rank the methods.", "quiet")
            say_all(problems, "problem")


def _heading(visit: Visit, task: Task, count: int) -> None:
    name = task.dataset.name if visit.dataset else "Sample set"
    say(f"{name}: {counted(count, 'cluster')}, ROUGE recall at {task.limit}", "heading")
