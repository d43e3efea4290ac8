"""LexRank Explorer. Start it with ``streamlit run app.py`` or ``lexrank serve``."""

from lexrank.ui.app import shell

shell.run()
