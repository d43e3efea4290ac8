"""The Documents page."""

from lexrank.ui import documents, shell

shell.page(documents.render)
