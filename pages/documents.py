"""The Documents page."""

from lexrank.ui import shell
from lexrank.ui.documents.page import render

shell.page(render)
