"""The Explore page."""

from lexrank.ui.app import shell
from lexrank.ui.explore.page import render

shell.page(render)
