"""The Documents page."""

from lexrank.ui.documents.page import render

render()
