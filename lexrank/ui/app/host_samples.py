"""Reading the folder of samples that the host of a server offers, such as a teacher's texts.

The folder is read once. A link holds an entry's key, which is only ever looked up among what was
read, so no link reaches the disk.
"""

import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from hashlib import blake2b
from pathlib import Path

from lexrank.errors import InputError
from lexrank.reading.containers.archives import is_system_file, natural_key
from lexrank.reading.containers.clusters import SIDES, is_about_the_set
from lexrank.reading.document import Collection
from lexrank.reading.files import File, files_at, problem_with
from lexrank.reading.set_reader import SetReader, unzipped
from lexrank.reading.workspace import SUFFIX
from lexrank.settings import Settings
from lexrank.text.language import language_name
from lexrank.text.screening import screen
from lexrank.text.subset import subset_of
from lexrank.ui.app.capacity import capacity_bytes, expected_bytes

#: A key is cut to this many characters, which keeps a link short in any script.
_LONGEST_KEY = 60


@dataclass(frozen=True)
class HostSample:
    #: Its name in the host's folder, and what the menu calls it, which lacks a file's suffix.
    name: str
    title: str
    collection: Collection
    #: Those of a workspace. Any other entry has none.
    settings: Settings | None


def read_host_samples(
    folder: Path, is_reserved: Callable[[str], bool]
) -> tuple[dict[str, HostSample], list[str]]:
    """The entries by their keys, and a message for each folder or file that is left out."""
    samples: list[HostSample] = []
    problems: list[str] = []
    try:
        paths = _paths_in(folder)
    except OSError as error:
        return {}, [problem_with(str(folder), error)]
    for path in paths:
        if path != folder and is_about_the_set(path.name) and path.is_file():
            problems.append(
                f"{path.name}: it is taken for a README or a licence, so it is skipped."
            )
            continue
        try:
            samples += _samples_at(path, path == folder, problems)
        except InputError as error:
            problems.append(str(error))
        except Exception as error:  # No entry may keep the server from starting.
            problems.append(problem_with(path.name, error))
    if not paths:
        problems.append(f"{folder}: the folder has no texts.")
    return _by_key(samples, is_reserved), problems


def _paths_in(folder: Path) -> list[Path]:
    """Each folder and file in it. Its own documents/ and references/ make it an entry itself."""
    if folder.is_file():
        return [folder]
    visible = (path for path in folder.iterdir() if not is_system_file(path.name))
    paths = sorted(visible, key=lambda path: natural_key(path.name))
    others = [path for path in paths if path.name.lower() not in SIDES]
    return [folder, *others] if len(paths) - len(others) == len(SIDES) else paths


def _samples_at(path: Path, is_top: bool, problems: list[str]) -> Iterator[HostSample]:
    """One entry, or one for each cluster of a set. What is left out is added to ``problems``."""
    reader = SetReader(for_the_app=True)
    reader.add(path.name, _files_of(path, is_top), alone=False)
    problems += reader.problems
    for name, read in reader.collections.items():
        settings = read.settings and read.settings.on_sliders().replace(sample=False)
        try:
            collection = screen(replace(read, problems=()), settings or Settings())
            problems += [f"{name}: {problem}" for problem in collection.problems]
            _check_rankable(collection, settings or Settings())
        except InputError as error:
            problems.append(f"{name}: it cannot be ranked, so it is skipped. {error}")
            continue
        # The rest of a workspace, such as what its author had typed into boxes, is not offered.
        collection = replace(collection, settings=None, saved={}, problems=())
        yield HostSample(name, _title_of(name, path), collection, settings)


def _files_of(path: Path, is_top: bool) -> list[File]:
    if not path.is_dir():
        return unzipped(files_at([path]))
    next(path.iterdir(), None)  # This raises if it is closed to us, where it would seem empty.
    files = files_at([path])
    return [file for file in files if not is_top or file[0].partition("/")[0].lower() in SIDES]


def _check_rankable(collection: Collection, settings: Settings) -> None:
    """As with an upload, a long text is ranked from a seeded sample, and a longer is refused."""
    language_name(settings.language or "en")
    if expected_bytes(collection) > capacity_bytes():
        raise InputError("It needs more memory than this server's capacity (LEXRANK_CAPACITY_MB).")
    if collection.matrix:
        return
    if not subset_of(collection.documents, settings.replace(sample=True)).split.sentences:
        raise InputError("There is no text to summarize.")


def _title_of(name: str, path: Path) -> str:
    suffix = SUFFIX if path.name.endswith(SUFFIX) else path.suffix if path.is_file() else ""
    title = name[: len(path.name) - len(suffix)] + name[len(path.name) :]
    return " ".join(unicodedata.normalize("NFC", title).split()) or name


def _by_key(samples: list[HostSample], is_reserved: Callable[[str], bool]) -> dict[str, HostSample]:
    """An entry's key comes from its title, unless another entry's would be the same.

    Each of those then has its suffix in its key and title, and failing that a checksum in its key.
    So no key depends on the order of the entries.
    """

    def keys_for(sample: HostSample) -> list[str]:
        checksum = blake2b(sample.name.encode(), digest_size=4).hexdigest()
        keys = _slug(sample.title), _slug(sample.name), f"{_slug(sample.title)}-{checksum}"
        return [f"host-{key}" if is_reserved(key) else key.strip("-") for key in keys]

    wishes = [keys_for(sample) for sample in samples]
    # A folder's first two keys are the same, so it keeps its key beside a file of its name.
    by_title, by_name = (Counter(keys[at] for keys in wishes) for at in (0, 1))
    keyed = {}
    for sample, (plain, with_suffix, with_checksum) in zip(samples, wishes, strict=True):
        if plain and by_title[plain] == 1 and by_name[plain] == (plain == with_suffix):
            keyed[plain] = sample
        else:
            key = with_suffix if with_suffix and by_name[with_suffix] == 1 else with_checksum
            keyed[key] = replace(sample, title=sample.name)
    return {key: _with_document_keys(key, sample) for key, sample in keyed.items()}


def _slug(name: str) -> str:
    """The name in lower case, with hyphens for all but letters, their marks and digits."""
    lower = unicodedata.normalize("NFKC", name).lower()
    words = "".join(sign if unicodedata.category(sign)[0] in "LMN" else " " for sign in lower)
    return "-".join(words[:_LONGEST_KEY].split())


def _with_document_keys(key: str, sample: HostSample) -> HostSample:
    """The keys are the same in every process, so a draft finds its document after a restart."""
    seen = Counter[str]()
    documents = []
    for document in sample.collection.documents:
        seen[document.name] += 1
        documents.append(replace(document, key=f"{key}/{document.name}/{seen[document.name]}"))
    return replace(sample, collection=replace(sample.collection, documents=tuple(documents)))
