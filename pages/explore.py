"""The Explore page."""

from lexrank.ui import shell
from lexrank.ui.explore.page import render

shell.page(render)
