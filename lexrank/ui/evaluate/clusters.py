"""The table of clusters, and the Each cluster tab: a summary beside its references."""

import streamlit as st

from lexrank.export.evaluation import FALLS_APART_AT, cluster_table, recalls, rows_as_csv
from lexrank.paths import APP_ROOT
from lexrank.settings import Settings
from lexrank.text.terms import Analyzer
from lexrank.tuning.findings import FALLEN_APART, ClusterFindings, Findings
from lexrank.ui.app.plain import say
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.widgets import change
from lexrank.ui.evaluate import text
from lexrank.ui.evaluate.task import Task
from lexrank.ui.live.component import download_button, private_html


def show(visit: Visit, task: Task, findings: Findings) -> None:
    # Streamlit's session keeps a widget's options, so the user's clusters go by their numbers.
    by_name = {cluster.name: cluster for cluster in findings.clusters}
    named = {
        f"Cluster {number}" if visit.dataset else one.cluster.name: by_name[one.cluster.name]
        for number, one in enumerate(findings.swept.each, 1)
    }
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox("Cluster", named, key="cluster", persist_state="session", width=360)
        cluster = named[name]
        if st.button("Open in Explore", icon=":material/hub:"):
            _open(cluster, task.settings)
    if visit.dataset:
        private_html("cluster", text.plain(f"{name} is {cluster.name}."))
    _show_summary(task, cluster)

    numbers = {cluster.name: name.split()[-1] for name, cluster in named.items()}
    show_table(task, findings, numbers if visit.dataset else None)
    download_button("CSV", "clusters.csv", lambda: _csv(task, findings))


def _show_summary(task: Task, cluster: ClusterFindings) -> None:
    summary = [sentence.text for sentence in cluster.summary]
    references = cluster.sweep.cluster.references
    analyzer = Analyzer(cluster.sweep.language or "en", task.stem, stop_words=True)
    if not cluster.rouge:
        say("Summary with your settings", "heading")
        private_html("summary", text.marked("Summary", summary, (), analyzer))
        return
    left, right = st.columns(2, gap="medium")
    with left:
        rouge = "ROUGE-1 {:.3f}, ROUGE-2 {:.3f}".format(*cluster.rouge)
        say(f"Summary with your settings: {rouge}", "heading")
        private_html("summary", text.marked("Summary", summary, references, analyzer))
    with right:
        title = "Reference summaries"
        say(title, "heading")
        private_html("references", text.marked(title, references, summary, analyzer))
    say(
        f"Shared content words are marked. ROUGE reads the first {task.limit} of each text.",
        "quiet",
    )


def show_table(task: Task, findings: Findings, numbers: dict[str, str] | None = None) -> None:
    """A row for each cluster. Its name, and the threshold at which it falls apart, are buttons."""
    say("All clusters at your setting, in the order in which they fall apart", "heading")
    rows: list[dict[str, str | text.Button]] = []
    choices: list[tuple[ClusterFindings, Settings]] = []

    def button(label: str, cluster: ClusterFindings, threshold: float) -> text.Button:
        choices.append((cluster, task.settings.replace(threshold=threshold)))
        purpose = f"Open {cluster.name} in Explore at threshold {threshold:g}"
        return text.Button(label, purpose, len(choices) - 1)

    for cluster, figures in zip(findings.clusters, cluster_table(findings), strict=True):
        row: dict[str, str | text.Button] = dict(figures)
        row["Cluster"] = button(cluster.name, cluster, task.settings.threshold)
        if (apart := cluster.sweep.falls_apart_at) is not None:
            row[FALLS_APART_AT] = button(figures[FALLS_APART_AT], cluster, apart)
        rows.append(row | ({"Number": numbers[cluster.name]} if numbers else {}))
    pressed = private_html("clusters", text.table("All clusters", rows))
    if pressed is not None and pressed < len(choices):
        _open(*choices[pressed])
    say(f"Click a name or a threshold to open that cluster in Explore. {FALLEN_APART}", "quiet")


def _open(cluster: ClusterFindings, settings: Settings) -> None:
    """The length that is used here comes along, so that the summary is the same."""

    def opened(visit: Visit) -> Visit:
        return visit.show_cluster(cluster.name).with_settings(settings)

    change(opened, "Open a cluster", redraw=True)
    st.switch_page(APP_ROOT / "pages" / "explore.py")


def _csv(task: Task, findings: Findings) -> bytes:
    with_rouge = bool(findings.swept.rouge1)
    rows = [
        {
            "cluster": cluster.name,
            **(recalls(cluster.rouge) if with_rouge else {}),
            **task.conditions,
            **vars(cluster.graph),
            "stability": round(cluster.stability, 5),
            "falls_apart_at": cluster.sweep.falls_apart_at,
        }
        for cluster in findings.clusters
    ]
    return rows_as_csv(rows)
