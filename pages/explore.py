"""The Explore page."""

from lexrank.ui import explore, shell

shell.page(explore.render)
