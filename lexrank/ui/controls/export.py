"""The files of Export (the dialog is assets/web/toolbar/export.js)."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import msgspec

from lexrank.errors import InputError
from lexrank.export import graphs, tables, text
from lexrank.export.picture import PictureOptions
from lexrank.export.report import report_markdown
from lexrank.export.topic_tables import rows_csv, topics_csv
from lexrank.inspection.view_data import ViewData
from lexrank.late_imports import IMPORT_LOCK
from lexrank.limits import MAX_MATRIX_ROWS
from lexrank.pipeline import Analysis
from lexrank.progress import Progress
from lexrank.reading.workspace import FILE_NAME
from lexrank.ui.app.links import link_note
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor, prepared_for
from lexrank.ui.live import live_page
from lexrank.ui.live.focus_parts import name_of_focus
from lexrank.ui.live.messages import ExportListing, Offered
from lexrank.ui.live.picture_options import picture_options
from lexrank.ui.live.results import Results
from lexrank.ui.live.screens import view_of
from lexrank.ui.live.view import VisitView
from lexrank.ui.live.wire import Json

#: The name under which the dialog gets its list of files.
LISTING = "listing"
#: These have neither topics nor a layout, so they do not wait for the search.
_WITHOUT_TOPICS = {LISTING, FILE_NAME, "summary.txt", "scores.csv", "cosines.csv", "graph.graphml"}


class Download(NamedTuple):
    group: str
    label: str
    name: str
    build: Callable[[], str | bytes]
    note: str = ""
    #: Why the file cannot be had; empty if it can.
    refusal: str = ""


def download(visitor: Visitor, name: str, sent_view: Json) -> bytes:
    visit = visitor.visit

    def file(progress: Progress) -> bytes:
        if not (build := visitor.memory.get("downloads", {}).get(name)):
            build = _builder(visit, name, view_of(visit, sent_view, progress), progress)
        content = build()
        return content.encode() if isinstance(content, str) else content

    return visitor.run("Preparing the file", file)


def _builder(
    visit: Visit, name: str, view: VisitView, progress: Progress
) -> Callable[[], str | bytes]:
    """A workspace can be saved even if its documents cannot be ranked."""
    results, trouble = None, ""
    try:
        prepared = prepared_for(visit, progress)
        if name in _WITHOUT_TOPICS:
            prepared = prepared.as_far_as_ready()
        else:
            prepared.topic_search.wait(progress)
        results = Results(visit.collection, prepared, visit.settings)
    except InputError as error:
        trouble = str(error)
    subset = results.prepared.corpus.subset if results else None
    settings = (results or visit).settings.replace(sample=bool(subset and subset.left_out))
    note = "Your documents, settings and reference summaries. Upload it to go on."
    files = list(_downloads(results, view, progress)) if results else []
    workspace = partial(visit.workspace, settings)
    files.append(Download("To open again", "Workspace", FILE_NAME, workspace, trouble or note))
    if name == LISTING:
        offered = [
            Offered(
                one.group,
                one.label,
                "" if one.refusal else one.name,
                f"{one.note} {one.refusal}".strip(),
            )
            for one in files
        ]
        code = text.python_call(settings), text.command_line(settings)
        return partial(msgspec.json.encode, ExportListing(offered, link_note(visit), *code))
    for one in files:
        if one.name == name and not one.refusal:
            return one.build
    raise InputError(f"{name} cannot be made of these documents. {trouble}")


def _downloads(results: Results, view: VisitView, progress: Progress) -> Iterator[Download]:
    analysis, prepared = results.analysis, results.prepared
    corpus, size = analysis.corpus, len(analysis.corpus)
    options, view_data = picture_options(prepared, view), prepared.view_data

    summary = partial(Download, "Summary")
    yield summary("Text", "summary.txt", lambda: analysis.text + "\n")
    yield summary(
        "Markdown with sources",
        "summary.md",
        lambda: report_markdown(analysis, progress, name_of_focus(results, view)),
        "A report: the summary, its citations, the topics and the settings.",
    )

    if corpus.documents:
        given, sources = (corpus, results.settings, progress), results.collection.sources
        topics = partial(Download, "Topics")
        yield topics(
            "Rows with topics (CSV)", "rows.csv", lambda: rows_csv(*given, sources=sources)
        )
        yield topics("Topics by group (CSV)", "topics.csv", lambda: topics_csv(*given))

    numbers = partial(Download, "Numbers")
    yield numbers("Scores (CSV)", "scores.csv", lambda: tables.scores_csv(analysis))
    yield numbers(
        "Cosine matrix (CSV)",
        "cosines.csv",
        lambda: tables.matrix_csv(corpus),
        refusal=(size > MAX_MATRIX_ROWS) * f"It is offered up to {MAX_MATRIX_ROWS:,} sentences.",
    )
    yield numbers(
        "GraphML",
        "graph.graphml",
        lambda: graphs.graphml(analysis),
        refusal=(analysis.scores.edges > graphs.MOST_GRAPHML_EDGES)
        * f"It takes up to {graphs.MOST_GRAPHML_EDGES:,} edges. Raise the threshold.",
    )

    for kind in ("heatmap", "graph"):
        for suffix in ("png", "svg"):
            label, build = f"{kind.title()} ({suffix.upper()})", partial(_image, kind, suffix)
            name = f"{kind}.{suffix}"
            yield Download(
                "Images for slides", label, name, partial(build, analysis, view_data, options)
            )

    pages = partial(Download, "Pages that work offline")
    yield pages(
        "Live page with both sliders",
        "live.html",
        lambda: live_page.live_page(results, view, progress),
        "The pictures, scores and summary in one file. It contains the text.",
        (size > live_page.MOST_SENTENCES) * live_page.too_large(size),
    )
    drawn = view_data.edges.above(0 if options.weighted else analysis.scores.threshold)
    yield pages(
        "Graph only (HTML)",
        "graph.html",
        lambda: graphs.standalone_page(analysis, view_data, options),
        "The graph as it is now, with no sliders.",
        (size > graphs.MOST_PAGE_NODES or len(drawn) > graphs.MOST_PAGE_EDGES)
        * f"It takes up to {graphs.MOST_PAGE_NODES:,} sentences and "
        f"{graphs.MOST_PAGE_EDGES:,} edges.",
    )


def _image(
    kind: str, suffix: str, analysis: Analysis, view_data: ViewData, options: PictureOptions
) -> bytes:
    with IMPORT_LOCK:
        from lexrank.export.graph_image import graph_image
        from lexrank.export.matrix_image import heatmap_image

    return (heatmap_image if kind == "heatmap" else graph_image)(
        analysis, view_data, options, suffix
    )
