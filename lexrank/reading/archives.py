"""Moved to ``containers.archives``."""

from lexrank.reading.containers.archives import folder_files, natural_key

__all__ = ["folder_files", "natural_key"]
