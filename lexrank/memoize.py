"""Work that depends only on the documents, and that not every corpus needs."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar
from weakref import WeakKeyDictionary

from lexrank.ranking.corpus import Corpus

P = ParamSpec("P")
T = TypeVar("T")


def once_per_corpus(
    work: Callable[Concatenate[Corpus, P], T],
) -> Callable[Concatenate[Corpus, P], T]:
    """Keep the answer until the corpus is dropped.

    The answer must not refer to the corpus, and any further arguments must not change it.
    """
    answers: WeakKeyDictionary[Corpus, T] = WeakKeyDictionary()

    @wraps(work)
    def remembered(corpus: Corpus, /, *args: P.args, **kwargs: P.kwargs) -> T:
        if corpus not in answers:
            answers[corpus] = work(corpus, *args, **kwargs)
        return answers[corpus]

    return remembered
