"""The Explore page."""

from lexrank.ui.explore.page import render

render()
