"""The Evaluate page."""

from lexrank.ui.evaluate.page import render

render()
