"""The Each cluster tab: its scores, its summary beside its references, and a way to Explore."""

from dataclasses import replace
from pathlib import PurePosixPath

import streamlit as st

from lexrank.evaluation.datasets import Cluster
from lexrank.export.evaluation import recalls, rows_as_csv
from lexrank.inspection.dataset_sweep import ClusterSweep, DatasetSweep
from lexrank.methods import METHODS
from lexrank.paths import APP_ROOT
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.text.terms import Analyzer
from lexrank.ui.app.plain import say
from lexrank.ui.app.samples import OWN
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.widgets import change
from lexrank.ui.evaluate import text
from lexrank.ui.evaluate.task import Task
from lexrank.ui.live.component import download_button, private_html


def show(visit: Visit, task: Task, sweep: DatasetSweep) -> None:
    threshold = task.settings.threshold
    worst_first = sorted(sweep.each, key=lambda cluster_sweep: cluster_sweep.at(threshold).rouge[0])
    # Streamlit's session keeps a widget's options, so the user's clusters go by their numbers.
    numbers = {
        cluster_sweep.cluster.name: str(number)
        for number, cluster_sweep in enumerate(sweep.each, 1)
    }
    named = {
        f"Cluster {numbers[cluster_sweep.cluster.name]}"
        if visit.dataset
        else cluster_sweep.cluster.name: cluster_sweep
        for cluster_sweep in sweep.each
    }
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox("Cluster", named, key="cluster", persist_state="session", width=360)
        cluster_sweep = named[name]
        if st.button("Open in Explore", icon=":material/hub:"):
            change(
                lambda now: _opened(now, cluster_sweep.cluster, task.settings),
                "Open a cluster",
                True,
            )
            st.switch_page(APP_ROOT / "pages" / "explore.py")
        if visit.dataset and OWN in visit.collections:
            say("This replaces your documents there. Undo takes that back.", "quiet")

    if visit.dataset:
        private_html("cluster", text.plain(f"{name} is {cluster_sweep.cluster.name}."))
    outcome, references = cluster_sweep.at(threshold), cluster_sweep.cluster.references
    analyzer = Analyzer(cluster_sweep.language, task.stem, stop_words=True)
    left, right = st.columns(2, gap="medium")
    with left:
        rouge = "ROUGE-1 {:.3f}, ROUGE-2 {:.3f}".format(*outcome.rouge)
        say(f"Summary with your settings: {rouge}", "heading")
        private_html("summary", text.marked("Summary", outcome.sentences, references, analyzer))
    with right:
        say("Reference summaries", "heading")
        private_html(
            "references",
            text.marked("Reference summaries", references, outcome.sentences, analyzer),
        )
    say(f"Content words on both sides are marked. ROUGE reads {task.limit} of each.", "quiet")

    say("All clusters, the lowest ROUGE-1 first", "heading")
    rows = [
        _row(cluster_sweep, numbers[cluster_sweep.cluster.name], task.settings)
        for cluster_sweep in worst_first
    ]
    private_html("clusters", text.table("All clusters", rows))
    scores = [
        {
            "cluster": cluster_sweep.cluster.name,
            **recalls(cluster_sweep.at(threshold).rouge),
            **task.conditions,
        }
        for cluster_sweep in sweep.each
    ]
    download_button("CSV", "clusters.csv", lambda: rows_as_csv(scores))


def _row(cluster_sweep: ClusterSweep, number: str, settings: Settings) -> dict[str, str]:
    rouge = cluster_sweep.at(settings.threshold).rouge
    row = {"Cluster": cluster_sweep.cluster.name, "Number": number}
    row |= {"Documents": str(len(cluster_sweep.cluster.documents))}
    row |= {f"ROUGE-{n}": f"{rouge[n - 1]:.3f}" for n in (1, 2)}
    if METHODS[settings.method].uses_threshold:
        for name, threshold in (
            ("Suggested", cluster_sweep.suggested),
            ("Best", cluster_sweep.best),
        ):
            row[f"{name} threshold (its ROUGE-1)"] = (
                "–"
                if threshold is None
                else f"{threshold:.2f} ({cluster_sweep.at(threshold).rouge[0]:.3f})"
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
