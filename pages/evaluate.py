"""The Evaluate page."""

from lexrank.ui import evaluate, shell

shell.page(evaluate.render)
