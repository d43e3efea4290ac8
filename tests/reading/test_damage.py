"""A cut or mutated office file or table gives a result or an InputError, and nothing else.

These call the readers below ``read_files``, which would hide any other error. A refusal is
allowed only of a damaged file, so each sample is also read whole.
"""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexrank.errors import InputError
from lexrank.reading.containers import archives
from lexrank.reading.containers.package import Package
from lexrank.reading.document import Source
from lexrank.reading.formats import read_file, read_package
from tests.packages import docx, epub, odt, pptx, xlsx, zipped
from tests.support import read_one

WORD = (
    '<w:p><w:pPr><w:pStyle w:val="H"/><w:outlineLvl w:val="1"/></w:pPr><w:r><w:t>A</w:t>'
    '<w:sym w:char="F061" w:font="Symbol"/><w:fldChar w:fldCharType="begin"/></w:r>'
    "<m:oMath><m:f><m:num><m:t>1</m:t></m:num></m:f></m:oMath></w:p>"
    "<w:tbl><w:tr><w:tc><w:p><w:r><w:t>It is so.</w:t></w:r></w:p></w:tc></w:tr></w:tbl>"
)
PACKAGES = {
    "docx": docx(WORD, styles='<w:style w:styleId="H"><w:basedOn w:val="H"/></w:style>'),
    "odt": odt('<text:h text:outline-level="1">A</text:h><text:p>It<text:s/>is so.</text:p>'),
    "epub": epub(["<h1>A</h1><p>It is so.</p>"], '<reference type="toc" href="1.xhtml#a"/>'),
    "pptx": pptx(["<p:sp><p:txBody><a:p><a:r><a:t>It is so.</a:t></a:r></a:p></p:txBody></p:sp>"]),
    "xlsx": xlsx(
        '<row r="1"><c r="B1" t="s"><v>0</v></c><c r="C1"><v>1.5</v></c></row>',
        "<si><t>It is_x000D_ so.</t></si>",
    ),
}
FILES = {
    "rtf": r"{\rtf1\ansicpg1252{\fonttbl{\f0\fcharset128 A;}}"
    r"{\stylesheet{\s1 heading 1;}}\s1 A\par"
    r"\f0 \'8b\'b4 \uc1\u233? {\footnote b}\trowd c\cell\row{\*\a}\bin2 ab{\field{\fldinst TOC}}}",
    "csv": 'id,text\n1,"It is ""so"".\nYes."\n2,No.\n',
    "tsv": '\ta\tb\na\t1\t0.5\nb\t0.5\t"1"\n',
    "json": '// a\n[{"a": {"text": "It is \\u00e9."}, /* b */ "n": [1, 2,],},]',
    "jsonl": '{"text": "It is so."}\n{"text": null}\n',
}
#: The texts of each file's documents, or the labels of its matrix.
UNDAMAGED = {
    "rtf": ["A\n\n橋 é c\n\nb"],
    "csv": ['It is "so".\nYes.', "No."],
    "tsv": ["a", "b"],
    "json": ["It is é."],
    "jsonl": ["It is so."],
}
SIGNS = st.sampled_from([*"<>{}[]\\/\"',.-_ \n\t09aé²", "99999999999", "\\u-1", "_xD800_", ""])
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 3), SIGNS), min_size=1, max_size=3)
KEPT = st.one_of(st.just(1), st.floats(0, 1))
quick = settings(max_examples=80)


def damaged(text, edits, kept):
    for place, length, sign in edits:
        start = int(place * len(text))
        text = text[:start] + sign + text[start + length :]
    return text[: int(kept * len(text))]


def assert_has_text(collection):
    assert collection.material
    assert all(document.text.strip() for document in collection.documents)


def read_zipped(suffix, files):
    source = Source(f"a.{suffix}", zipped(files))
    package = Package(archives.Allowance().open(source.data))
    return read_package(source, package, package.media_type())


def read_text(suffix, text):
    return read_file(Source(f"a.{suffix}", text.encode()), lambda share: None)


@pytest.mark.parametrize("suffix", PACKAGES)
def test_a_package_is_read_before_it_is_damaged(suffix):
    unzipped = read_zipped(suffix, PACKAGES[suffix])
    uploaded = read_one(f"a.{suffix}", zipped(PACKAGES[suffix]))
    for collection in (unzipped, uploaded):
        [document] = collection.documents
        assert document.format == suffix.upper()
        assert "It is so." in " ".join(document.text.split())


@pytest.mark.parametrize("suffix", FILES)
def test_a_file_is_read_before_it_is_damaged(suffix):
    read = read_text(suffix, FILES[suffix])
    found = read.matrix.labels if read.matrix else [document.text for document in read.documents]
    assert list(found) == UNDAMAGED[suffix]


@pytest.mark.parametrize("suffix", PACKAGES)
@quick
@given(part=st.integers(0, 9), edits=EDITS, kept=KEPT)
def test_a_damaged_part_of_a_package(suffix, part, edits, kept):
    files = dict(PACKAGES[suffix])
    name = list(files)[part % len(files)]
    files[name] = damaged(files[name], edits, kept)
    with suppress(InputError):
        assert_has_text(read_zipped(suffix, files))


@pytest.mark.parametrize("suffix", FILES)
@quick
@given(edits=EDITS, kept=KEPT)
def test_a_damaged_file(suffix, edits, kept):
    with suppress(InputError):
        assert_has_text(read_text(suffix, damaged(FILES[suffix], edits, kept)))


@pytest.mark.parametrize("suffix", PACKAGES)
@quick
@given(edits=EDITS, kept=KEPT)
def test_a_damaged_zip_is_read_or_named(suffix, edits, kept):
    data = damaged(zipped(PACKAGES[suffix]).decode("latin-1"), edits, kept).encode("latin-1")
    read = read_one(f"a.{suffix}", data)
    assert read.material or read.problems
    assert all(problem.startswith(f"a.{suffix}") for problem in read.problems)
