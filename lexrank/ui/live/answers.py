"""The name that lexrank/cli/page.py imports."""

from lexrank.ui.live.results import Results as Answers

__all__ = ["Answers"]
