"""LexRank Explorer. Start it with ``streamlit run app.py`` or ``lexrank serve``."""

from lexrank.ui import shell

shell.run()
