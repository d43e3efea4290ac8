"""LexRank (Erkan and Radev, 2004): extractive summaries from a graph of similar sentences.

The names in ``__all__`` are the public interface. Everything else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

#: The one place where the release is named. The build, --version and saved workspaces read it here.
__version__ = "1.1.0"
__all__ = [
    "Cluster",
    "Document",
    "InputError",
    "Result",
    "degree_scores",
    "evaluate",
    "explore",
    "find_topics",
    "lexrank_scores",
    "read",
    "read_clusters",
    "summarize",
    "sweep",
]

if TYPE_CHECKING:
    from lexrank.errors import InputError
    from lexrank.library.evaluating import evaluate
    from lexrank.library.explorer import explore
    from lexrank.library.finding_topics import find_topics
    from lexrank.library.result import Result
    from lexrank.library.summary import summarize
    from lexrank.library.sweeping import sweep
    from lexrank.ranking.from_matrix import degree_scores, lexrank_scores
    from lexrank.reading.clusters import Cluster, read_clusters
    from lexrank.reading.document import Document
    from lexrank.reading.files import read

# Names load on first use, so that `lexrank --help` does not wait for numpy.
_HOMES = {
    "Cluster": "reading.clusters",
    "Document": "reading.document",
    "InputError": "errors",
    "Result": "library.result",
    "degree_scores": "ranking.from_matrix",
    "evaluate": "library.evaluating",
    "explore": "library.explorer",
    "find_topics": "library.finding_topics",
    "lexrank_scores": "ranking.from_matrix",
    "read": "reading.files",
    "read_clusters": "reading.clusters",
    "sweep": "library.sweeping",
    "summarize": "library.summary",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'lexrank' has no attribute {name!r}")
    return getattr(import_module(f"lexrank.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
