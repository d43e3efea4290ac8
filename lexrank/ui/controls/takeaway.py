"""The Take away dialog. Each file is built when its button is pressed, and not before."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from lexrank.export import graphs, tables, text
from lexrank.export.picture import Look
from lexrank.inspection.atlas import Atlas
from lexrank.limits import MAX_MATRIX_ROWS
from lexrank.pipeline import Analysis
from lexrank.reading.workspace import FILE_NAME, dump_workspace
from lexrank.ui.app.cache import Prepared
from lexrank.ui.app.plain import guarded
from lexrank.ui.app.samples import SAMPLE_TITLES
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.sources import PRIVACY, prepared_for
from lexrank.ui.live import bridge, live_page
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.view import look_of

_BUTTON_WIDTH = 230


@st.dialog("Take away", width="large")
def take_away(visit: Visit) -> None:
    with guarded():
        prepared = prepared_for(visit)
        analysis = prepared.analyze(visit.settings)
        files, link, code = st.tabs(["Files", "Link", "Python and command line"])
        with files:
            _files(visit, prepared, analysis)
        with link:
            page = (st.context.url or "").partition("?")[0]
            st.code(f"{page}?{visit.query()}", language=None, wrap_lines=True)
            _copy_link(visit, "copy-this-link")
            shared = (
                "the sample and the settings" if visit.source in SAMPLE_TITLES else "the settings"
            )
            st.caption(f"The link restores {shared}. {PRIVACY} To pass it on, save a workspace.")
        with code:
            st.caption("Both read the saved workspace, so download that into the same folder.")
            _download("Workspace", FILE_NAME, _workspace(visit, analysis), key="for-code")
            st.code(text.python_call(analysis.settings), language="python")
            st.code(text.command_line(analysis.settings), language="bash", wrap_lines=True)


def _files(visit: Visit, prepared: Prepared, analysis: Analysis) -> None:
    view = bridge.view_of("explore", prepared.key)
    look, atlas = look_of(prepared, view), prepared.atlas
    words, numbers, pictures, pages = st.columns(4)
    with words:
        st.markdown("**Summary**")
        _download("Text", "summary.txt", lambda: analysis.text + "\n")
        _download("Markdown with sources", "summary.md", lambda: text.summary_markdown(analysis))
        st.markdown("**To open again**")
        _download("Workspace", FILE_NAME, _workspace(visit, analysis))
        _copy_link(visit, "copy-link")
    with numbers:
        st.markdown("**Numbers**")
        _download("Scores (CSV)", "scores.csv", lambda: tables.scores_csv(analysis))
        if len(analysis.corpus) <= MAX_MATRIX_ROWS:
            _download(
                "Cosine matrix (CSV)", "cosines.csv", lambda: tables.matrix_csv(analysis.corpus)
            )
        else:
            st.caption(f"The matrix is offered up to {MAX_MATRIX_ROWS:,} sentences.")
    with pictures:
        st.markdown("**Images for slides**")
        for kind in ("heatmap", "graph"):
            for suffix in ("png", "svg"):
                build = partial(_image, kind, analysis, atlas, look, suffix)
                _download(f"{kind.title()} ({suffix.upper()})", f"{kind}.{suffix}", build)
    with pages:
        st.markdown("**Pages that work offline**")
        if len(analysis.corpus) <= live_page.MOST_SENTENCES:
            answers = Answers(visit.collection, prepared, visit.settings)
            _download("Live page", "live.html", partial(live_page.live_page, answers, view))
            st.caption("Explore in one file, with its threshold slider. It contains the text.")
        else:
            st.caption(live_page.too_large(len(analysis.corpus)))
        drawn = atlas.edges.above(0 if look.weighted else analysis.scores.threshold)
        if len(analysis.corpus) <= graphs.MOST_PAGE_NODES and len(drawn) <= graphs.MOST_PAGE_EDGES:
            page = partial(graphs.standalone_page, analysis, atlas, look)
            _download("Offline page (HTML)", "graph.html", page)
            st.caption("The graph alone, as it is now.")
        else:
            st.caption(
                f"The page of the graph alone takes up to {graphs.MOST_PAGE_NODES:,} sentences and "
                f"{graphs.MOST_PAGE_EDGES:,} edges."
            )
    with numbers:
        if analysis.scores.edges <= graphs.MOST_GRAPHML_EDGES:
            _download("GraphML", "graph.graphml", lambda: graphs.graphml(analysis))
        else:
            st.caption(
                f"GraphML takes up to {graphs.MOST_GRAPHML_EDGES:,} edges. Raise the threshold."
            )


def _copy_link(visit: Visit, key: str) -> None:
    with st.container(width=_BUTTON_WIDTH):
        bridge.send(key, {"page": "link", "query": visit.query()})


def _workspace(visit: Visit, analysis: Analysis) -> Callable[[], str]:
    collection = visit.collection
    return lambda: dump_workspace(collection, analysis.settings)


def _image(kind: str, analysis: Analysis, atlas: Atlas, look: Look, suffix: str) -> bytes:
    from lexrank.export.graph_image import graph_image  # matplotlib is slow to import
    from lexrank.export.matrix_image import heatmap_image

    return (heatmap_image if kind == "heatmap" else graph_image)(analysis, atlas, look, suffix)


def _download(label: str, name: str, build: Callable[[], str | bytes], key: str = "") -> None:
    mime = "application/octet-stream"  # a download, never a page on this server's origin
    st.download_button(
        label,
        build,
        name,
        mime,
        key or name,
        on_click="ignore",
        width=_BUTTON_WIDTH,
    )
