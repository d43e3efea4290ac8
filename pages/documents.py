"""The Documents page."""

from lexrank.ui.app import shell
from lexrank.ui.documents.page import render

shell.page(render)
