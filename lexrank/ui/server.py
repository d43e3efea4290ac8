"""The app behind the port: its pages and their routes. start.py loads it."""

import gc
import threading

import streamlit as st
from starlette.routing import Router
from threadpoolctl import threadpool_limits

from lexrank.meaning.download import download_on_first_use
from lexrank.text.citations import without_citations
from lexrank.text.language import detect_language
from lexrank.ui.app import topic_search, visitors
from lexrank.ui.app.cache import Prepared
from lexrank.ui.app.idle import short_turns
from lexrank.ui.app.samples import host_samples
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor, prepared_for
from lexrank.ui.controls.export import download
from lexrank.ui.documents import page as documents
from lexrank.ui.evaluate import actions  # noqa: F401 (importing registers them)
from lexrank.ui.explore import page as explore
from lexrank.ui.figures import downloads as figure_downloads
from lexrank.ui.figures import page as figures
from lexrank.ui.learn import page as learn
from lexrank.ui.live import routes
from lexrank.ui.live.screens import Page
from lexrank.ui.live.wire import Json

# Our matrices are small, and idle BLAS threads spin on a core that another visitor could use.
threadpool_limits(1, "blas")

PAGES: dict[str, Page] = {
    "explore": explore.screen,
    "figures": figures.screen,
    "documents": documents.screen,
    "learn": learn.screen,
}
#: If no visitor has come after this long, the server counts as idle.
_FIRST_VISITOR_SECONDS = 5


def router() -> Router:
    """start.py mounts this under /lexrank."""
    return Router(routes.routes(PAGES, _download))


def _download(visitor: Visitor, name: str, view: Json) -> bytes:
    build = figure_downloads.download if name in figure_downloads.FILES else download
    return build(visitor, name, view)


def get_ready() -> None:
    """What must be done before the first visitor is served. The rest is loaded while idle."""
    download_on_first_use(False)  # a visitor is asked first
    host_samples()  # so that the log names their links and faults at start-up
    topic_search.cold_start.set()
    first_sample = prepared_for(Visit())  # loads the word lists
    # Later collections need not walk through the libraries. What is frozen is never collected, so
    # this must come before any visitor's text.
    gc.freeze()
    visitors.expire_after(st.get_option("server.disconnectedSessionTTL"))
    threading.Thread(target=_warm_up, args=[first_sample], name="warm-up", daemon=True).start()


def _warm_up(first_sample: Prepared) -> None:
    """Load what a first upload would wait for, but only after the first visitor's scores."""
    first_sample.topic_search.started.wait(_FIRST_VISITOR_SECONDS)
    first_sample.topic_search.wait()  # This loads scikit-learn.
    with short_turns():
        detect_language(["Too few words to tell without the model."])
        without_citations("The pattern for a mark such as [1] is slow to compile.")
