"""Genres: telling what kind of text a corpus is, and fitting the summary to it."""
