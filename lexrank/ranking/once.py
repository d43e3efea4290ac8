"""Work that depends only on the documents, and that not every corpus needs."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar
from weakref import WeakKeyDictionary

from lexrank.ranking.corpus import Corpus

T = TypeVar("T")


def once_per_corpus(work: Callable[[Corpus], T]) -> Callable[[Corpus], T]:
    """Keep the answer until the corpus is dropped. The answer must not refer to the corpus."""
    answers: WeakKeyDictionary[Corpus, T] = WeakKeyDictionary()

    @wraps(work)
    def remembered(corpus: Corpus) -> T:
        if corpus not in answers:
            answers[corpus] = work(corpus)
        return answers[corpus]

    return remembered
