"""What surrounds every page: navigation, styles, the channel and a guard against errors."""

import streamlit as st

from lexrank.paths import APP_ROOT, ASSETS, notice
from lexrank.ui.app.cache import current_user
from lexrank.ui.app.plain import guarded
from lexrank.ui.live.component import connect

_PAGES = {
    "explore": ":material/hub:",
    "figures": ":material/grid_view:",
    "documents": ":material/description:",
    "learn": ":material/school:",
    "evaluate": ":material/monitoring:",
}
_ABOUT = "**LexRank Explorer** shows the method of Erkan and Radev (2004), doi:10.1613/jair.1523."


def run() -> None:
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
    outer = current_user.set(connect())
    try:
        with guarded():
            chosen.run()
    finally:
        current_user.reset(outer)
