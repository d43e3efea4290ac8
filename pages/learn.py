"""The Learn page."""

from lexrank.ui.app import shell
from lexrank.ui.learn.page import render

shell.page(render)
