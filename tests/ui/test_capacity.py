"""The default capacity, and what counts towards it."""

import pytest

from lexrank import Document, InputError, limits
from lexrank.limits import MEGABYTE
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.ui.app import cache, capacity
from lexrank.ui.app.samples import load_sample
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.live import compare_parts

GIGABYTE = 1024 * MEGABYTE


@pytest.fixture(autouse=True)
def empty_cache(monkeypatch):
    monkeypatch.setattr(cache, "_entries", {})
    monkeypatch.delenv("LEXRANK_CAPACITY_MB", raising=False)


def rows(count):
    return Collection(tuple(Document(f"Ferry {number} was late.") for number in range(count)))


def size_of(collection, **options):
    cache.prepare(collection, Settings(**options))
    return cache._entries[cache.key_of(collection, Settings(**options))].size


@pytest.mark.parametrize(
    ("groups", "files", "expected"),
    [
        ("0::/", {"memory.max": "1000\n"}, [1000]),
        ("0::/a/b", {"a/b/memory.max": "max\n", "a/memory.max": "2000\n"}, [2000]),
        ("4:memory:/docker/abc\n1:cpu:/", {"memory/memory.limit_in_bytes": "3000\n"}, [3000]),
        ("3:cpu,memory:/a\n0::/", {"memory/a/memory.limit_in_bytes": "4000\n"}, [4000]),
        ("0::/", {}, []),
        (None, {}, []),
    ],
)
def test_the_limits_of_control_groups(tmp_path, groups, files, expected):
    written = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (written | ({"proc/self/cgroup": groups} if groups else {})).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert list(capacity.cgroup_limits(tmp_path)) == expected


def test_the_lowest_limit_counts(monkeypatch):
    resource = pytest.importorskip("resource")
    soft = {resource.RLIMIT_AS: resource.RLIM_INFINITY, resource.RLIMIT_DATA: 1000 * MEGABYTE}
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (soft[kind], resource.RLIM_INFINITY))
    monkeypatch.setattr(capacity, "cgroup_limits", lambda: [900 * MEGABYTE])
    assert capacity.memory_bytes() == 700 * MEGABYTE  # 300 MB of the limit are never used
    monkeypatch.setattr(capacity, "cgroup_limits", lambda: [600 * MEGABYTE])
    assert capacity.memory_bytes() == 600 * MEGABYTE


@pytest.mark.parametrize(
    ("memory", "megabytes"),
    [(GIGABYTE // 2, 32), (GIGABYTE, 212), (8 * GIGABYTE, 1200), (None, 1200)],
)
def test_the_default_follows_the_memory_and_the_host_overrules_it(monkeypatch, memory, megabytes):
    monkeypatch.setattr(capacity, "memory_bytes", lambda: memory)
    assert capacity.capacity_bytes() == megabytes * MEGABYTE
    monkeypatch.setenv("LEXRANK_CAPACITY_MB", "77")
    assert capacity.capacity_bytes() == 77 * MEGABYTE


@pytest.mark.parametrize(("room", "builds"), [(MEGABYTE // 10, 0), (MEGABYTE, 1)])
def test_a_text_that_cannot_fit_is_refused_and_if_possible_before_the_work(
    monkeypatch, room, builds
):
    built, build = [], cache._build
    monkeypatch.setattr(cache, "_build", lambda *given: built.append(1) or build(*given))
    monkeypatch.setattr(cache, "CAPACITY_BYTES", room)
    visitor = Visitor()
    with pytest.raises(InputError, match="needs more memory than this server has"):
        visitor.change(lambda visit, _: visit.open(rows(100)), "Open")
    assert (len(built), visitor.visit.collections, cache._entries) == (builds, {}, {})


def test_text_outside_a_sample_counts(monkeypatch):
    monkeypatch.setattr(limits, "MAX_SENTENCES", 50)
    outside = sum(len(each.text) for each in rows(1000).documents[50:])
    assert size_of(rows(1000)) > size_of(rows(50)) + 10 * outside


def test_the_second_corpus_of_compare_counts_and_can_be_refused(monkeypatch):
    lake, meaning = load_sample("lake"), Settings(similarity="meaning")
    size, corpus = size_of(lake), cache.prepare(lake, Settings()).corpus
    monkeypatch.setattr(cache, "CAPACITY_BYTES", size)
    with pytest.raises(InputError, match="more memory"):
        compare_parts._counterpart(corpus, meaning)
    assert size_of(lake) == size
    monkeypatch.setattr(cache, "CAPACITY_BYTES", GIGABYTE)
    second = compare_parts._counterpart(corpus, meaning)
    assert size_of(lake) >= size + second.similarities.nbytes
