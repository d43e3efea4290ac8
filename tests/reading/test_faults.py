import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import shared


@pytest.mark.parametrize("folder", ["faults", "faults/open", "faults/new"])
def test_every_file_that_was_once_misread_reads_right(folder):
    done = subprocess.run(
        [sys.executable, shared("faults/check"), shared(folder)],
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])},
    )
    assert done.returncode == 0, done.stdout + done.stderr
