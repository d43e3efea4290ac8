"""The Learn page."""

from lexrank.ui import shell
from lexrank.ui.learn.page import render

shell.page(render)
