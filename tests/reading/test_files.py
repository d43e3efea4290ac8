import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexrank
from lexrank import limits
from lexrank.evaluation.datasets import dataset_at
from lexrank.reading.files import read_files
from tests.packages import zipped
from tests.reading.test_formats import SAVED
from tests.support import analysis_of, read_one, shared

SUFFIXES = [
    "",
    ".txt",
    ".md",
    ".html",
    ".csv",
    ".tsv",
    ".json",
    ".jsonl",
    ".pdf",
    ".docx",
    ".rtf",
    ".zip",
    ".lexrank.json",
]
SETS = {"duc2003": "en", "opinosis": "en"} | {
    f"multiling-{name}": code
    for name, code in {
        "arabic": "ar",
        "czech": "cs",
        "english": "en",
        "french": "fr",
        "greek": "el",
        "hebrew": "he",
        "hindi": "hi",
    }.items()
}


def test_archives_and_folders_sort_naturally_without_system_files(tmp_path):
    files = {"10.txt": "Ten.", "2.txt": "Two.", "Thumbs.db": "x", "~$1.docx": "x", ".hidden": "x"}
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    assert [document.name for document in lexrank.read(tmp_path)] == ["2.txt", "10.txt"]
    nested = read_one("a.zip", zipped({"b.zip": zipped(files)})).documents
    assert [document.name for document in nested] == ["a.zip/b.zip/2.txt", "a.zip/b.zip/10.txt"]


def test_one_bad_file_among_ten(tmp_path):
    for number in range(10):
        (tmp_path / f"{number}.txt").write_bytes(b"Fine text." if number != 4 else b"\x89PNG")
    with pytest.warns(UserWarning, match=r"4\.txt: it is an image"):
        assert len(lexrank.read(tmp_path)) == 9
    with pytest.raises(lexrank.InputError, match=r"4\.txt"):
        lexrank.read(tmp_path / "4.txt")


def test_a_file_that_passes_the_total_is_left_out_and_the_others_are_read(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TOTAL_CHARACTERS", 30)
    files = {"a.txt": b"One.", "long.txt": b"Many words. " * 3, "b.txt": b"Two."}
    for read in (
        read_files([(name, data.__bytes__) for name, data in files.items()]),
        read_one("a.zip", zipped(files)),
    ):
        assert [document.text for document in read.documents] == ["One.", "Two."]
        assert "long.txt: it is left out" in read.problems[0]


def test_files_with_one_name_are_told_apart():
    documents = read_files([("a.txt", lambda: b"One."), ("a.txt", lambda: b"Two.")]).documents
    assert [document.name for document in documents] == ["a.txt", "a (2).txt"]


def test_a_matrix_among_documents_is_reported():
    collection = read_one("a.zip", zipped({"a.txt": "Text.", "m.csv": "1,0\n0,1\n"}))
    assert (len(collection.documents), collection.matrix) == (1, None)
    assert "by itself" in collection.problems[0]


def nested_zip(depth):
    return zipped({"inner.zip": nested_zip(depth - 1)} if depth > 1 else {"a.txt": "Deep."})


@pytest.mark.parametrize(
    ("name", "build", "cause"),
    [
        ("big.txt", lambda: bytes(limits.MAX_FILE_BYTES + 1), "limit of 50 MB"),
        (
            "bomb.zip",
            lambda: zipped({f"{n}": bytes(45 * limits.MEGABYTE) for n in range(5)}),
            "limit of 200 MB",
        ),
        ("many.zip", lambda: zipped({f"{n}": "x" for n in range(5001)}), "limit of 5,000 files"),
        ("deep.zip", lambda: nested_zip(4), "nested more than 3"),
        ("rows.csv", lambda: "id,text\n" + "1,A short review.\n" * 201_000, "200,000 rows"),
    ],
)
def test_limits(name, build, cause):
    (problem,) = read_one(name, build()).problems
    assert problem.startswith(name)
    assert cause in problem


def gives_a_result_or_our_own_error(name, data):
    collection = read_one(name, data)
    assert collection.material or collection.problems[0].startswith(name)
    try:
        return bool(lexrank.summarize(collection.material, language="en").text)
    except lexrank.InputError:
        return True


@given(st.binary(max_size=300), st.sampled_from(SUFFIXES))
def test_arbitrary_bytes(data, suffix):
    assert gives_a_result_or_our_own_error(f"file{suffix}", data)


@given(st.sampled_from(sorted(SAVED)), st.floats(0, 1), st.binary(max_size=8), st.booleans())
def test_damaged_copies_of_good_files(name, share, noise, truncate):
    data = SAVED[name] if isinstance(SAVED[name], bytes) else SAVED[name].encode()
    at = int(share * len(data))
    assert gives_a_result_or_our_own_error(
        name, data[:at] + noise + (b"" if truncate else data[at + len(noise) :])
    )


@pytest.mark.parametrize(("name", "language"), SETS.items())
def test_every_real_file_loads_without_markup_or_mojibake(name, language):
    dataset = dataset_at(shared(f"data/{name}"))
    assert dataset.problems == ()
    debris = re.compile(r"</?[A-Z_]+>|&[A-Za-z0-9]+;|[\x00-\x08\x7f-\x9f\ufffd\ufeff]|Ã.|â€")
    for cluster in dataset.clusters:
        corpus = analysis_of(cluster.documents).corpus
        assert corpus.language == language
        assert len(corpus.pairs.cosine) > len(corpus)
        texts = [*(sentence.text for sentence in corpus.sentences), *cluster.references]
        assert [text for text in texts if debris.search(text)] == []
        if name == "opinosis":
            assert len(corpus) == sum(
                map(bool, map(str.strip, cluster.documents[0].text.splitlines()))
            )
