"""The Evaluate page."""

from lexrank.ui import shell
from lexrank.ui.evaluate.page import render

shell.page(render)
