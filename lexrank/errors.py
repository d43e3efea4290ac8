"""The errors that bad input raises."""


class InputError(ValueError):
    """A document or setting that cannot be used. The message is written for the user."""


class LimitError(InputError):
    """The input as a whole is too large, so leaving out one file is no remedy."""
