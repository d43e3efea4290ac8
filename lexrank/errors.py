"""The errors that bad input raises, and the warning for input that is only doubtful."""

import inspect
import warnings


class InputError(ValueError):
    """A document or setting that cannot be used. The message is written for the user.

    It is a ``ValueError``, and its one argument is that message.

    Example:
        >>> import lexrank
        >>> try:
        ...     lexrank.summarize("The ferry runs again.", damping=2)
        ... except lexrank.InputError as error:
        ...     print(error)
        damping must be a number from 0 to 1, not 2.
    """


class LimitError(InputError):
    """The input as a whole is too large, so leaving out one file is no remedy."""


def warn(message: str) -> None:
    """Give a ``UserWarning`` that points at the line from which this package was called."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("lexrank."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)
