"""The Evaluate page."""

from lexrank.ui.app import shell
from lexrank.ui.evaluate.page import render

shell.page(render)
