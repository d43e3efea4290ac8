"""The table of formats is consistent, and a reader is imported only when a file needs it."""

import subprocess
import sys

from lexrank.reading.formats.table import FORMAT_OF_NAME, FORMATS


def modules_after(statement):
    program = f"import sys, lexrank; {statement}; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    return [name.removeprefix("lexrank.reading.") for name in run.stdout.decode().split()]


def test_no_two_formats_share_a_name_or_a_suffix():
    suffixes = [suffix for format in FORMATS for suffix in format.suffixes]
    assert len(set(suffixes)) == len(suffixes)
    assert len(FORMAT_OF_NAME) == len(FORMATS)


def test_plain_strings_load_no_reader():
    loaded = modules_after("lexrank.summarize(['The ferry sank. The ferry was old.'])")
    readers = {"formats", "containers", "markup", "office", "pdf", "tables"}
    assert "document" in loaded
    assert readers.isdisjoint(loaded)


def test_a_file_loads_only_its_own_parser(tmp_path):
    (path := tmp_path / "a.tex").write_text("The ferry sank.")
    loaded = modules_after(f"lexrank.read({str(path)!r})")
    assert "markup.latex" in loaded
    assert {"markup.html", "markup.markdown", "markup.mail", "office", "pdf"}.isdisjoint(loaded)
