import gc
import os

import pytest
from hypothesis import settings

from tests import slow

# Workers and servers inherit these. The workers already fill the cores, so numerical libraries get
# one thread. Bytecode is kept, or each new process would compile the whole package again.
os.environ.setdefault("OMP_NUM_THREADS", "1")
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
# With so many libraries loaded, each search for garbage is slow, so there are fewer of them.
gc.set_threshold(100_000)

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=150, database=None
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)  # before the option -m selects by marker
def pytest_collection_modifyitems(items):
    for item in items:
        file = item.nodeid.partition("::")[0].removeprefix("tests/")
        if slow.FIXTURES & set(item.fixturenames) or item.originalname in slow.TESTS.get(file, ()):
            item.add_marker("slow")
