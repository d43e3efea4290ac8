"""The page's files: each figure as SVG and PNG, and each table as CSV and LaTeX."""

from lexrank.export import paper_tables
from lexrank.inspection.paper_tables import centroid_column, table_column
from lexrank.late_imports import IMPORT_LOCK
from lexrank.progress import Progress
from lexrank.ui.app.cache import Prepared
from lexrank.ui.app.published import published_for
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor, prepared_for
from lexrank.ui.figures.columns import thresholds_of
from lexrank.ui.live.picture_options import picture_options
from lexrank.ui.live.screens import view_of
from lexrank.ui.live.view import VisitView
from lexrank.ui.live.wire import Json

_IMAGES = {f"figure-{number}.{suffix}" for number in (1, 2, 3) for suffix in ("svg", "png")}
_TABLES = {f"table-{number}.{suffix}" for number in (1, 2) for suffix in ("csv", "tex")}
FILES = _IMAGES | _TABLES


def download(visitor: Visitor, name: str, sent_view: Json) -> bytes:
    """One of ``FILES``, with the thresholds and the damping that are on show."""
    visit = visitor.visit

    def build(progress: Progress) -> bytes:
        prepared, view = prepared_for(visit, progress), view_of(visit, sent_view, progress)
        if name in _IMAGES:
            prepared.topic_search.wait(progress)
            return _image(name, prepared, view, visit)
        return _table(name, prepared, view, visit)

    return visitor.run("Preparing the file", build)


def _image(name: str, prepared: Prepared, view: VisitView, visit: Visit) -> bytes:
    with IMPORT_LOCK:
        from lexrank.export import images, paper_images

    corpus, view_data = prepared.corpus, prepared.view_data
    options = picture_options(prepared, view)
    grouping = view_data.grouping if options.colour == "group" else options.colour
    subject = paper_images.Subject(corpus, view_data, prepared.profile, grouping)
    stem, suffix = name.split(".")
    if stem == "figure-1":
        figure = paper_images.figure_1(subject, options.zoom, bool(published_for(visit.collection)))
    elif stem == "figure-2":
        figure = paper_images.figure_2(subject)
    else:
        figure = paper_images.figure_3(subject, thresholds_of(corpus, view))
    return images.saved(figure, suffix)


def _table(name: str, prepared: Prepared, view: VisitView, visit: Visit) -> bytes:
    corpus, settings = prepared.corpus, prepared.allowed(visit.settings)
    columns = [table_column(corpus, each, settings.damping) for each in thresholds_of(corpus, view)]
    published = published_for(visit.collection)
    stem, suffix = name.split(".")
    if stem == "table-1":
        table = paper_tables.table_1(columns, published)
    else:
        centroid = centroid_column(corpus, settings)
        table = paper_tables.table_2(columns, published, settings.damping, centroid)
    if suffix == "csv":
        return paper_tables.table_csv(corpus, table)
    return paper_tables.table_latex(corpus, table).encode()
