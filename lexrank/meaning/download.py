"""Fetching a model from the Hugging Face hub. No text is sent."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from hashlib import file_digest
from pathlib import Path
from typing import Any

from lexrank.meaning import models
from lexrank.meaning.models import (
    MULTILINGUAL,
    ModelUnavailable,
    hub_source,
    is_built_in,
    short_name,
)

#: Configuration and vocabularies. Code and pickled weights are never fetched.
_SMALL_FILES = (".json", ".txt", ".model")
#: The statuses with which the hub, or a mirror of it, says that it will not give a file.
_REFUSALS = (401, 403, 404)
_one_at_a_time = threading.Lock()
_on_first_use = True


def download_on_first_use(allowed: bool) -> None:
    """A server turns this off, and calls ``download`` once a visitor has agreed."""
    global _on_first_use
    _on_first_use = allowed


def fetched_folder(model: str) -> Path:
    """The model's folder, after a download if one is needed and allowed."""
    if (problem := models.unavailable(model)) and problem.downloadable and _on_first_use:
        download(model, announce=lambda message: print(message, file=sys.stderr))
    return models.folder_of(model)


class _Cancelled(BaseException):
    """Carries what ``progress`` raised past the handlers of network errors."""


def download(
    model: str,
    progress: Callable[[float], None] = lambda share: None,
    announce: Callable[[str], None] = lambda message: None,
) -> None:
    """Fetch the files that the model needs. ``progress`` may raise to cancel."""
    try:
        if not _fetch_preferred(model, progress, announce):
            _fetch_all(model, _sizes(model, onnx=False), progress, announce)
    except _Cancelled as cancelled:
        raise cancelled.__cause__ or cancelled from None
    except ModelUnavailable:
        raise
    except Exception as error:  # the hub's client lets through those of several libraries
        raise _failure(model, error) from error


def _fetch_preferred(
    model: str, progress: Callable[[float], None], announce: Callable[[str], None]
) -> bool:
    """Fetch the ONNX form if there is one. Gives False if safetensors weights are still needed."""
    try:
        sizes = _sizes(model, onnx=True)
    except Exception as error:
        if model == MULTILINGUAL and _status(error) in _REFUSALS:
            return False  # Some mirrors hold only its safetensors weights.
        raise
    folder = _fetch_all(model, sizes, progress, announce)
    return bool(models.onnx_file(folder)) or any(".safetensors" in name for name in sizes)


def remove_damaged(model: str, folder: Path) -> None:
    """Delete the files that fail their checksum, so that they are fetched again."""
    checksums = {folder / name: right for name, right in hub_source(model).checksums}
    damaged = [path for path, right in checksums.items() if path.exists() and _sha(path) != right]
    for path in damaged:
        with suppress(OSError):
            path.resolve().unlink()  # the hub's cache holds a file and a link to it
            path.unlink()
    if damaged:
        problem = f"The download of {short_name(model)} was damaged. Try again to fetch it anew."
        raise ModelUnavailable(model, problem, downloadable=True)


def _sha(path: Path) -> str:
    with path.open("rb") as file:
        return file_digest(file, "sha256").hexdigest()


def _sizes(model: str, onnx: bool) -> dict[str, int]:
    """The files to fetch, with the weights last, and their sizes in bytes."""
    from huggingface_hub import HfApi, get_hf_file_metadata, hf_hub_url

    source, token = hub_source(model), _token(model)
    names = [name for name, _ in source.checksums] if onnx else []
    if not names:
        about = HfApi(token=token).model_info(
            source.repository, revision=source.revision, timeout=20
        )
        names = _needed(model, [file.rfilename for file in about.siblings or ()], onnx)
    urls = {name: hf_hub_url(source.repository, name, revision=source.revision) for name in names}
    return {
        name: get_hf_file_metadata(url, token=token, timeout=20).size or 0
        for name, url in urls.items()
    }


def _token(model: str) -> bool | None:
    """False keeps the user's HF_TOKEN back. A model that they have named may be a private one."""
    return False if is_built_in(model) else None


def _needed(model: str, listed: list[str], try_onnx: bool) -> list[str]:
    """ONNX weights if they are the whole model, or else safetensors."""
    own = [name for name in listed if "/" not in name or name[0].isdigit()]  # as in 1_Pooling/
    small = [name for name in own if name.endswith(_SMALL_FILES) and ".index." not in name]
    tensors = [name for name in own if ".safetensors" in name]
    onnx = next((name for name in models.ONNX_FILES if try_onnx and name in listed), None)
    if onnx and "tokenizer.json" in listed and not any("/" in name for name in tensors):
        return [*small, *(name for name in listed if name == f"{onnx}_data"), onnx]
    if not tensors:
        problem = "has neither safetensors weights nor an ONNX file that is the whole model"
        raise ModelUnavailable(model, f"{model} {problem}.")
    models.require_extra(model)
    return [*small, *sorted(tensors, key=models.SAFETENSORS_FILES.__contains__)]


def _fetch_all(
    model: str,
    sizes: dict[str, int],
    progress: Callable[[float], None],
    announce: Callable[[str], None],
) -> Path:
    """Fetch the files in turn, and give their folder."""
    from huggingface_hub import hf_hub_download
    from tqdm import tqdm

    source, total, done = hub_source(model), max(1, sum(sizes.values())), 0

    def report() -> None:
        try:
            progress(min(done / total, 1))
        except Exception as reason:
            raise _Cancelled from reason

    class Bar(tqdm):  # the hub's client reports progress only to a progress bar
        def __init__(self, *args: Any, **options: Any) -> None:
            super().__init__(disable=True)

        def update(self, n: float | None = 1) -> None:
            nonlocal done
            done += int(n or 0)
            report()

    announce(
        f"Downloading the model {short_name(model)} ({total / 1e6:,.0f} MB) from the Hugging "
        "Face hub. This happens once, and no text is sent."
    )
    options: dict[str, Any] = {"revision": source.revision, "token": _token(model)}
    with _without_xet():
        for name, size in sizes.items():
            report()
            after = done + size  # A file that is in the cache already reports nothing.
            path = hf_hub_download(source.repository, name, tqdm_class=Bar, **options)
            done = after
    return Path(path).parents[name.count("/")]


@contextmanager
def _without_xet() -> Iterator[None]:
    """Have the hub's client use plain HTTP, as HF_HUB_DISABLE_XET does.

    Xet, its default, reports from threads of its own, where an exception cannot stop the transfer.
    The switch holds for the whole process, so downloads take turns and it is put back afterwards.
    """
    from huggingface_hub import constants

    with _one_at_a_time:
        before, constants.HF_HUB_DISABLE_XET = constants.HF_HUB_DISABLE_XET, True
        try:
            yield
        finally:
            constants.HF_HUB_DISABLE_XET = before


def _status(error: Exception) -> int | None:
    return getattr(getattr(error, "response", None), "status_code", None)


def _failure(model: str, error: Exception) -> ModelUnavailable:
    status = _status(error)
    if status in _REFUSALS and not is_built_in(model):
        return ModelUnavailable(
            model, f"The hub has no model {model} that may be downloaded. Check the name."
        )
    if status in _REFUSALS:
        cause = (
            f"the Hugging Face hub, or a proxy before it, refused (status {status}). "
            "Try again later"
        )
    elif isinstance(error, OSError) and error.filename:
        cause = f"{error.filename} cannot be written ({error.strerror}). Set HF_HOME elsewhere"
    else:
        cause = "the Hugging Face hub did not answer in full. Check the connection and try again"
    return ModelUnavailable(
        model,
        f"The model {short_name(model)} could not be downloaded: {cause}, or copy "
        f"{hub_source(model).repository} to a folder and give that as the model.",
        downloadable=True,
    )
