import subprocess
import sys

from tests.support import shared


def test_every_file_that_was_once_misread_reads_right():
    done = subprocess.run([sys.executable, shared("faults/check")], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
