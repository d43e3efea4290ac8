"""Threads that need the same slow library for the first time must not break each other's import."""

import ast
import re
import subprocess
import sys

from tests.harness import ROOT

NEEDS_THE_LOCK = re.compile(
    r"sklearn|scipy\.(?!sparse)|matplotlib|(sentence_)?transformers|lexrank\.export\.\w*image"
)
#: The server never runs these two packages.
ONE_THREAD = ("cli", "library")
LSA_BESIDE_A_LAYOUT = """
import sys
from concurrent.futures import ThreadPoolExecutor
import numpy as np
from scipy import sparse
from lexrank.baselines.lsa import lsa
from lexrank.topics.groups import normalized
from lexrank.topics.small_graph import push_apart

sys.setswitchinterval(1e-5)
with ThreadPoolExecutor(3) as pool:
    scores = pool.submit(lsa, sparse.csr_array([[3.0, 4.0]]))
    unit = pool.submit(normalized, np.array([[3.0, 4.0]]))
    places = pool.submit(push_apart, np.eye(2), 0.1, 1)
print(scores.result().round(6).tolist(), unit.result().tolist(), places.result().shape)
"""


def unlocked_imports(node):
    """The full names that are imported under a node, outside any ``with IMPORT_LOCK``."""
    if isinstance(node, ast.With) and ast.unparse(node.items[0]) == "IMPORT_LOCK":
        return
    if isinstance(node, ast.ImportFrom):
        yield from (f"{node.module}.{alias.name}" for alias in node.names)
    elif isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    for child in ast.iter_child_nodes(node):
        yield from unlocked_imports(child)


def test_every_late_import_of_a_slow_library_holds_the_lock():
    package = ROOT / "lexrank"
    unlocked = [
        f"{path.name}: {name}"
        for path in package.rglob("*.py")
        if path.relative_to(package).parts[0] not in ONE_THREAD
        for function in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(function, ast.FunctionDef)
        for name in unlocked_imports(function)
        if NEEDS_THE_LOCK.match(name)
    ]
    assert unlocked == []


def test_three_threads_may_each_be_the_first_to_need_a_library():
    command = [sys.executable, "-c", LSA_BESIDE_A_LAYOUT]
    assert subprocess.check_output(command, cwd=ROOT, text=True) == "[5.0] [[0.6, 0.8]] (2, 2)\n"
