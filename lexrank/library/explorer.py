"""``lexrank.explore``: the live page in a notebook's cell."""

import inspect
import os
from collections.abc import Mapping
from html import escape
from pathlib import Path
from typing import Any

from lexrank.errors import warn
from lexrank.export.text import arguments_of
from lexrank.library.arguments import TOPIC_STEPS, material_and_settings
from lexrank.library.progress_bar import progress_bar
from lexrank.preparation import build_corpus, own_parts
from lexrank.reading.document import Collection, Matrix
from lexrank.reading.given import Documents
from lexrank.setting_rules import Affects
from lexrank.settings import RULES, Settings
from lexrank.ui.app.cache import Prepared
from lexrank.ui.live.live_page import Call, live_page, refuse_if_too_large
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView

#: The frame keeps the page's scripts, styles and ids apart from the notebook and from other frames.
_FRAME = (
    '<div style="display: flex; flex-direction: column; resize: vertical; overflow: hidden">'
    '<iframe title="LexRank Explorer" sandbox="allow-scripts" allow="clipboard-write *" '
    'style="flex: 1 1 780px; min-height: 0; width: 100%; border: 0" srcdoc="{page}">'
    "To see the explorer, run this cell or trust the notebook.</iframe></div>"
)


class Explorer:
    """A live page. A notebook shows it when it is the last value of a cell."""

    def __init__(self, page: str, sentences: int) -> None:
        self._page, self._sentences = page, sentences

    def __repr__(self) -> str:
        return f"<Explorer of {self._sentences:,} sentences: show it in a notebook, or .save(path)>"

    def _repr_html_(self) -> str:
        return _FRAME.format(page=escape(self._page))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the page as one HTML file, which works offline and contains the documents' text.

        Args:
            path: The file to write, such as "explorer.html". An existing one is replaced.
        """
        Path(path).write_bytes(self._page.encode())


def explore(documents: Documents, **settings: Any) -> Explorer:
    """Show the matrix, the graph, the scores and the summary in a notebook, with both sliders.

    The results for all positions of the sliders are worked out first, which takes a few seconds.
    The page then needs no server and no running kernel. It shows the ``summarize`` call for the
    present position, ready to copy. A notebook that is saved with it contains the documents' text.

    Args:
        documents: Whatever ``summarize`` takes, up to 5,000 sentences.
        settings: Those of ``summarize``. The sliders start at ``threshold`` and ``damping``,
            rounded to 0.01, and the others stay fixed. ``count`` and ``group_by`` set the topics.

    Returns:
        The page. It shows itself in a notebook, and its ``save(path)`` writes it to a file.

    Raises:
        InputError: There is no text, a setting is out of range, or a limit is passed.

    Example:
        >>> import lexrank, pathlib, tempfile
        >>> texts = ["A storm stopped the ferry. The ferry runs again.", "The storm is over."]
        >>> explorer = lexrank.explore(texts, sentences=1)
        >>> explorer
        <Explorer of 3 sentences: show it in a notebook, or .save(path)>
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     explorer.save(pathlib.Path(folder, "ferry.html"))
    """
    material, asked = material_and_settings("explore", documents, settings, skips=Affects(0))
    if isinstance(material, Matrix):
        results = _results(Collection(matrix=material), asked)
    else:
        results = _results(Collection(tuple(material)), asked)

    frame = inspect.currentframe()
    variables = frame.f_back.f_locals if frame and frame.f_back else {}
    objects = {"documents": documents} | {name: settings[name] for name in own_parts(asked)}
    names = {argument: _name_in(variables, value) for argument, value in objects.items()}
    call = _call(results.settings.replace(model=asked.model), names)
    with progress_bar("Working out the results") as progress:
        page = live_page(results, VisitView(), progress, call)
    return Explorer(page, len(results.prepared.corpus))


def _results(collection: Collection, asked: Settings) -> Results:
    """Unlike the app's ``prepare``, this keeps nothing in a cache, and takes no sample unasked."""
    refuse_if_too_large(collection, asked)
    corpus = build_corpus(collection.material, asked)
    prepared = Prepared.of(collection.digest, corpus, asked, is_shared=False).for_topics(asked)
    results = Results(collection, prepared, asked.on_sliders())
    for name in ("method", "threshold", "damping", "centroid_threshold"):
        wanted, taken = getattr(asked, name), getattr(results.settings, name)
        if taken != wanted:
            warn(f"explore() cannot show {name}={wanted!r} here, so it shows {name}={taken!r}.")
    return results


def _name_in(variables: Mapping[str, object], value: object) -> str | None:
    """The caller's variable that holds this very object. IPython's own begin with an underscore."""
    names = (name for name, held in variables.items() if held is value and not name.startswith("_"))
    return next(names, None)


def _call(settings: Settings, names: Mapping[str, str | None]) -> Call:
    """The ``summarize`` call that gives the page's summary.

    ``names`` has the arguments that cannot be spelt out, such as the documents, each with the
    caller's variable for it. Where there is none, the argument's own name stands in.
    """
    objects = {argument: name or argument for argument, name in names.items()}
    documents = objects.pop("documents")
    spelt_out = {
        name: repr(value)
        for name, value in arguments_of(settings)
        if name not in ("threshold", "damping") and RULES[name].affects not in TOPIC_STEPS
    }
    end = "".join(f", {name}={value}" for name, value in (spelt_out | objects).items()) + ")"
    if unnamed := [argument for argument, name in names.items() if not name]:
        end += f"  # {' and '.join(unnamed)} as given to explore"
    return Call(start=f"lexrank.summarize({documents}", end=end)
