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


def show(visit: Visit, task: Task, swept: DatasetSweep) -> None:
    threshold = task.settings.threshold
    worst_first = sorted(swept.each, key=lambda one: one.at(threshold).rouge[0])
    # Streamlit's session keeps a widget's options, so the user's clusters go by their numbers.
    numbers = {one.cluster.name: str(number) for number, one in enumerate(swept.each, 1)}
    named = {
        f"Cluster {numbers[one.cluster.name]}" if visit.dataset else one.cluster.name: one
        for one in swept.each
    }
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox("Cluster", named, key="cluster", persist_state="session", width=360)
        one = named[name]
        if st.button("Open in Explore", icon=":material/hub:"):
            change(lambda now: _opened(now, one.cluster, task.settings), "Open a cluster", True)
            st.switch_page(APP_ROOT / "pages" / "explore.py")
        if visit.dataset and OWN in visit.collections:
            say("This replaces your documents there. Undo takes that back.", "quiet")

    if visit.dataset:
        private_html("cluster", text.plain(f"{name} is {one.cluster.name}."))
    outcome, references = one.at(threshold), one.cluster.references
    analyzer = Analyzer(one.language, task.stem, stop_words=True)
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
    rows = [_row(one, numbers[one.cluster.name], task.settings) for one in worst_first]
    private_html("clusters", text.table("All clusters", rows))
    scores = [
        {"cluster": one.cluster.name, **recalls(one.at(threshold).rouge), **task.conditions}
        for one in swept.each
    ]
    download_button("CSV", "clusters.csv", lambda: rows_as_csv(scores))


def _row(one: ClusterSweep, number: str, settings: Settings) -> dict[str, str]:
    rouge = one.at(settings.threshold).rouge
    row = {"Cluster": one.cluster.name, "Number": number}
    row |= {"Documents": str(len(one.cluster.documents))}
    row |= {f"ROUGE-{n}": f"{rouge[n - 1]:.3f}" for n in (1, 2)}
    if METHODS[settings.method].uses_threshold:
        for name, threshold in (("Suggested", one.suggested), ("Best", one.best)):
            row[f"{name} threshold (its ROUGE-1)"] = (
                "–" if threshold is None else f"{threshold:.2f} ({one.at(threshold).rouge[0]:.3f})"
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
