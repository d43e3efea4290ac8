"""The Learn page."""

from lexrank.ui import learn, shell

shell.page(learn.render)
