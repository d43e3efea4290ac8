"""A filter on the documents' fields."""

from typing import Any

#: Each field, with the values that it may have. It is hashable, and survives JSON.
Where = tuple[tuple[str, Any], ...]


def checked_where(value: Any) -> Where:
    """From a mapping, a list of the command line's strings, or a ``Where`` as JSON holds it."""
    return tuple((name, tuple(values)) for name, values in dict(value or ()).items())
