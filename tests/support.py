"""Helpers that several test modules share."""

import io
import os
import time
from pathlib import Path

import numpy as np
import pytest

from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.reading.files import read_files
from lexrank.settings import Settings
from lexrank.text.sentences import split_document
from lexrank.ui.app.samples import load_sample

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "tests" / "fixtures"
HOSTILE = "<img src=x onerror=window.hacked=1> costs $5 and $10 for **x**"


def shared(path):
    """A path in the folder of third-party test data beside the checkout.

    Without it the test is skipped. It must not go on with other data, which CI would never try.
    """
    found = ROOT.parent / "shared" / path
    if not found.exists():
        _go_without(f"../shared/{path} is absent (third-party data, not part of the project)")
    return found


def required(found, name):
    """A program or a model that a test needs."""
    if not found:
        _go_without(f"{name} is not installed")
    return found


def _go_without(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def sample_texts(name="lake"):
    return [document.text for document in load_sample(name).documents]


def analysis_of(texts, **options):
    settings = Settings(**options)
    documents = [Document(text) if isinstance(text, str) else text for text in texts]
    return analyze(build_corpus(documents, settings), settings)


def full_matrix(corpus):
    everyone = np.arange(len(corpus))
    return corpus.similarities.block(everyone, everyone)


def random_matrix_csv(size):
    """A symmetric matrix of cosines, most of them small, with nine decimals each."""
    values = np.random.default_rng(0).random((size, size)) ** 9
    values = np.maximum(values, values.T)
    np.fill_diagonal(values, 1)
    written = io.BytesIO()
    np.savetxt(written, values, "%.9f", ",")
    return written.getvalue()


def read_one(name, data, **options):
    data = data.encode() if isinstance(data, str) else data
    return read_files([(name, lambda: data)], **options)


def texts_in(name, data, **options):
    collection = read_one(name, data, **options)
    assert collection.problems == ()
    return [document.text for document in collection.documents]


def split(text, language="en", lines="auto"):
    return [sentence for _, sentence in split_document(Document(text), language, lines)]


def write_files(folder, files):
    """Write each text or bytes at its path under the folder."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)


def until(condition):
    """Wait for another thread to make the condition true. After a minute the test fails."""
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)
