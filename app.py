"""LexRank Explorer. Start it with ``streamlit run app.py`` or ``lexrank serve``."""

import streamlit as st

from lexrank.paths import APP_ROOT
from lexrank.ui import server

app = st.App(
    APP_ROOT / "pages" / "shell.py",
    routes=server.our_routes(),
    middleware=server.MIDDLEWARE,
    lifespan=server.lifespan,
)
