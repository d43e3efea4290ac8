"""The script that Streamlit runs: the frame, which runs the chosen page."""

from lexrank.ui import start

start.wait_for_the_app()

from lexrank.ui import shell  # noqa: E402 (it needs the app)

shell.run()
