"""Moved to ``tables.matrices``."""

from lexrank.reading.tables.matrices import SENTENCE_ID

__all__ = ["SENTENCE_ID"]
