"""What surrounds every page: navigation, styles, the keeper and the last line of error handling."""

from collections.abc import Callable
from contextvars import ContextVar

import streamlit as st

from lexrank.paths import APP_ROOT, ASSETS, notice
from lexrank.ui.app.navigation import ignore_pages_that_were_left
from lexrank.ui.app.plain import guarded
from lexrank.ui.live.keeper import keep_visit

_PAGES = {
    "explore": ":material/hub:",
    "documents": ":material/description:",
    "learn": ":material/school:",
    "evaluate": ":material/monitoring:",
}
_ABOUT = "**LexRank Explorer** shows the method of Erkan and Radev (2004), doi:10.1613/jair.1523."
_inside = ContextVar("inside the shell", default=False)


def run() -> None:
    ignore_pages_that_were_left()
    logo = (ASSETS / "logo.svg").read_text()
    about = f"{_ABOUT}\n\n{notice('wordfreq')}"
    st.set_page_config("LexRank Explorer", logo, layout="wide", menu_items={"About": about})
    st.logo((ASSETS / "wordmark.svg").read_text(), size="large")
    pages = [
        st.Page(APP_ROOT / "pages" / f"{name}.py", title=name.title(), icon=icon)
        for name, icon in _PAGES.items()
    ]
    chosen = st.navigation(pages, position="top")
    st.html(ASSETS / "page.css")
    if not keep_visit():
        return
    token = _inside.set(True)
    try:
        chosen.run()
    finally:
        _inside.reset(token)


def page(render: Callable[[], None]) -> None:
    """Draw a page.

    On a cold server Streamlit runs a script in pages/ without app.py. That script then sets up
    the shell itself, and the shell runs it again in its proper place.
    """
    if _inside.get():
        with guarded():
            render()
    else:
        run()
