"""The Learn page."""

from lexrank.ui.learn.page import render

render()
