"""The Each cluster tab: its scores, its summary beside its references, and a way to Explore."""

from dataclasses import replace
from pathlib import PurePosixPath

import streamlit as st

from lexrank.evaluation.datasets import Cluster
from lexrank.export.evaluation import recalls, rows_as_csv
from lexrank.inspection.trials import Trial, Trials
from lexrank.paths import APP_ROOT
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.text.terms import Analyzer
from lexrank.ui.app.plain import say
from lexrank.ui.app.samples import OWN
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.widgets import change
from lexrank.ui.evaluate import text
from lexrank.ui.evaluate.own_settings import THRESHOLDED
from lexrank.ui.evaluate.task import Task
from lexrank.ui.live.component import download_button, private_html


def show(visit: Visit, task: Task, trials: Trials) -> None:
    threshold = task.settings.threshold
    worst_first = sorted(trials.each, key=lambda trial: trial.at(threshold).rouge[0])
    # Streamlit's session keeps a widget's options, so the user's clusters go by their numbers.
    numbers = {trial.cluster.name: str(number) for number, trial in enumerate(trials.each, 1)}
    named = {
        f"Cluster {numbers[trial.cluster.name]}" if visit.dataset else trial.cluster.name: trial
        for trial in trials.each
    }
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox("Cluster", named, key="cluster", persist_state="session", width=360)
        trial = named[name]
        if st.button("Open in Explore", icon=":material/hub:"):
            change(lambda now: _opened(now, trial.cluster, task.settings), "Open a cluster", True)
            st.switch_page(APP_ROOT / "pages" / "explore.py")
        if visit.dataset and OWN in visit.collections:
            say("This replaces your documents there. Undo takes that back.", "quiet")

    if visit.dataset:
        private_html("cluster", text.plain(f"{name} is {trial.cluster.name}."))
    outcome, references = trial.at(threshold), trial.cluster.references
    analyzer = Analyzer(trial.language, task.stem, stop_words=True)
    left, right = st.columns(2, gap="medium")
    with left:
        rouge = "ROUGE-1 {:.3f}, ROUGE-2 {:.3f}".format(*outcome.rouge)
        say(f"Summary with your settings: {rouge}", "heading")
        private_html("summary", text.marked("Summary", outcome.sentences, references, analyzer))
    with right:
        say("References", "heading")
        private_html(
            "references", text.marked("References", references, outcome.sentences, analyzer)
        )
    say(f"Content words on both sides are marked. ROUGE reads {task.limit} of each.", "quiet")

    say("All clusters, the lowest ROUGE-1 first", "heading")
    rows = [_row(trial, numbers[trial.cluster.name], task.settings) for trial in worst_first]
    private_html("clusters", text.table("All clusters", rows))
    scores = [
        {"cluster": trial.cluster.name, **recalls(trial.at(threshold).rouge), **task.conditions}
        for trial in trials.each
    ]
    download_button("CSV", "clusters.csv", lambda: rows_as_csv(scores))


def _row(trial: Trial, number: str, settings: Settings) -> dict[str, str]:
    rouge = trial.at(settings.threshold).rouge
    row = {"Cluster": trial.cluster.name, "Number": number}
    row |= {"Documents": str(len(trial.cluster.documents))}
    row |= {f"ROUGE-{n}": f"{rouge[n - 1]:.3f}" for n in (1, 2)}
    if settings.method in THRESHOLDED:
        for name, threshold in (("Suggested", trial.suggested), ("Best", trial.best)):
            row[f"{name} threshold (its ROUGE-1)"] = (
                "–"
                if threshold is None
                else f"{threshold:.2f} ({trial.at(threshold).rouge[0]:.3f})"
            )
    return row


def _opened(visit: Visit, cluster: Cluster, settings: Settings) -> Visit:
    """With its references, and with the length used here, so that the summary is the same."""
    if not visit.dataset:
        return visit.choose(cluster.name).with_settings(settings)
    documents = tuple(
        replace(document, name=name, source=name)
        for document in cluster.documents
        for name in [PurePosixPath(document.name).name]
    )
    return visit.open(Collection(documents, references=cluster.references)).with_settings(settings)
