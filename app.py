"""LexRank Explorer. Start it with ``streamlit run app.py`` or ``lexrank serve``."""

import streamlit as st

from lexrank.paths import APP_ROOT
from lexrank.ui import start

app = st.App(
    APP_ROOT / "pages" / "shell.py",
    routes=start.routes(),
    middleware=start.MIDDLEWARE,
    lifespan=start.lifespan,
)
