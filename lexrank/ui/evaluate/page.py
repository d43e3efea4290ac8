"""The Evaluate page: the paper's experiments, and the visitor's settings, on a set of clusters."""

import streamlit as st

from lexrank.errors import InputError
from lexrank.evaluation.experiments import BY_THRESHOLD, CLEAN, NOISY
from lexrank.paths import ASSETS
from lexrank.phrases import counted
from lexrank.ui.app.plain import say
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import CANCELLED
from lexrank.ui.evaluate import clusters, controls, paper, sweep, text
from lexrank.ui.evaluate.own_settings import own_settings
from lexrank.ui.evaluate.task import Task, WasCancelled, allow_cancelled_work
from lexrank.ui.live.component import current_visitor, private_html

_EXPERIMENTS = {
    "Methods (Table 3)": CLEAN,
    "Threshold (Figure 5)": BY_THRESHOLD,
    "Noise (Table 6)": NOISY,
}
_SWEEP_TABS = {"Both sliders": sweep.show, "Each cluster": clusters.show}
_WITHOUT_REFERENCES = (
    "The length is {}, as on Explore. ROUGE and the paper's experiments need reference summaries."
)


def render() -> None:
    visit = current_visitor().visit
    st.html(ASSETS / "evaluate.css")
    left, right = st.columns([1, 3.1], gap="medium")
    with left:
        controls.choose_set(visit)
        if controls.has_references(visit):
            controls.choose_scoring(visit)
        own_settings(visit)
    with right:
        _results(visit, Task.of(visit))


def _heading(visit: Visit, task: Task) -> str:
    clusters = task.dataset.clusters
    scored = sum(bool(cluster.references) for cluster in clusters)
    told = [counted(len(clusters), "cluster")]
    if 0 < scored < len(clusters):
        told.append(f"{scored:,} with reference summaries")
    told.append(f"ROUGE recall at {task.limit}" if scored else "no reference summaries")
    return f"{task.dataset.name if visit.dataset else 'Sample set'}: {', '.join(told)}"


def _results(visit: Visit, task: Task) -> None:
    """Only the open tab is worked out, so that no one waits for a table they do not want."""
    has_references = controls.has_references(visit)
    with st.container(gap="xxsmall"):
        private_html("heading", text.plain(_heading(visit, task), "heading"))
        if not visit.dataset:
            say("Model-written fiction, and far too small to rank the methods.", "quiet")
        if not has_references:
            say(_WITHOUT_REFERENCES.format(task.conditions["limit"]), "quiet")
        warnings = st.empty()  # emptied at once, or the last set's would stay during the run
    titles = [*(_EXPERIMENTS if has_references else ()), *_SWEEP_TABS]
    last = st.session_state.get("evaluate-tab") or st.session_state.get("evaluate-last-tab")
    tabs = st.tabs(
        titles, default=last if last in titles else None, key="evaluate-tab", on_change="rerun"
    )
    title, tab = next(pair for pair in zip(titles, tabs, strict=True) if pair[1].open)
    st.session_state["evaluate-last-tab"] = title  # a widget's own state ends with its page

    # In one slot, so that the progress bar takes the place of results that no longer hold.
    with tab.empty():
        try:
            if title in _EXPERIMENTS:
                problems = (report := task.report()).problems
                with st.container():
                    paper.show(_EXPERIMENTS[title], report)
            else:
                findings = task.findings()
                problems = (*task.dataset.problems, *findings.swept.notes)
                with st.container():
                    _SWEEP_TABS[title](visit, task, findings)
        except WasCancelled:
            problems = ()
            with st.container(horizontal=True, vertical_alignment="center"):
                say(CANCELLED)
                st.button("Run it again", on_click=allow_cancelled_work)
        except InputError as error:
            problems = (str(error),)
    if problems:
        with warnings.container():
            private_html("problems", text.problems(problems))
