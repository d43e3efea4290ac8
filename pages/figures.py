"""The Figures page."""

from lexrank.ui.figures.page import render

render()
