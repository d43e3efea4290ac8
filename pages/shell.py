"""The script that Streamlit runs: the frame, which runs the chosen page."""

from lexrank.ui import shell

shell.run()
