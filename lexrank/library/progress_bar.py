"""A progress bar for long work, on the command line and in a notebook."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from lexrank.progress import Progress

#: Quicker work shows no bar at all.
_QUIET_SECONDS = 2
_LOOK = "{desc} {percentage:3.0f}%|{bar:30}| {remaining} left"


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """Give a function that takes the share done. A log or a pipe gets no bar."""
    in_notebook = "ipykernel" in sys.modules
    if not (sys.stderr and sys.stderr.isatty()) and not in_notebook:
        yield lambda share: None
        return

    from tqdm import tqdm

    # A notebook shows standard error in red, and keeps that stripe after the bar has gone.
    stream = sys.stdout if in_notebook else sys.stderr
    with tqdm(
        desc=label, total=1, file=stream, delay=_QUIET_SECONDS, leave=False, bar_format=_LOOK
    ) as bar:
        yield lambda share: bar.update(max(share - bar.n, 0))
