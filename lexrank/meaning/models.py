"""The names of models, and where their files are. Nothing here touches the network."""

import json
import os
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from lexrank.errors import InputError

ENGLISH = "sentence-transformers/all-MiniLM-L6-v2"
MULTILINGUAL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
ONNX_FILES = ("onnx/model.onnx", "model.onnx")
SAFETENSORS_FILES = ("model.safetensors", "model.safetensors.index.json")
_TOKENIZER_FILES = ("tokenizer.json", "vocab.*", "*.model")


@dataclass(frozen=True)
class HubSource:
    """Where a model is on the Hugging Face hub, and what is known before it is downloaded."""

    repository: str
    revision: str | None = None
    megabytes: int | None = None
    #: The SHA-256 of each file that ONNX Runtime needs, if the files are fixed.
    checksums: tuple[tuple[str, str], ...] = ()
    #: How many tokens of a text it reads, if none of those files says so.
    most_tokens: int | None = None


_PINNED = {
    ENGLISH: HubSource(
        "Xenova/all-MiniLM-L6-v2",  # the same weights, exported to ONNX
        "751bff37182d3f1213fa05d7196b954e230abad9",
        91,
        (
            ("tokenizer.json", "da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0"),
            ("onnx/model.onnx", "759c3cd2b7fe7e93933ad23c4c9181b7396442a2ed746ec7c1d46192c469c46e"),
        ),
        most_tokens=256,
    ),
    MULTILINGUAL: HubSource(
        MULTILINGUAL,
        "e8f8c211226b894fcb81acc59f3b34ba3efd5f42",
        479,
        (
            ("tokenizer.json", "2c3387be76557bd40970cec13153b3bbf80407865484b209e655e5e4729076b8"),
            ("onnx/model.onnx", "10f7a088420252b26caf819236ca2c9d2987afd0fc06fec7553b542a5655a05a"),
        ),
        most_tokens=128,
    ),
}


class ModelUnavailable(InputError):
    """A model that cannot run now. ``downloadable`` says whether a download could mend that."""

    def __init__(self, model: str, problem: str, downloadable: bool = False) -> None:
        super().__init__(f"{problem} Similarity by words needs no model.")
        self.model = model
        self.megabytes = hub_source(model).megabytes
        self.downloadable = downloadable


def full_name(chosen: str) -> str:
    """One name for each model. As in sentence-transformers, its own models need no owner."""
    if is_folder(chosen):
        return chosen
    if chosen == _PINNED[ENGLISH].repository:
        return ENGLISH
    return chosen if "/" in chosen else f"sentence-transformers/{chosen}"


def is_folder(model: str) -> bool:
    """Whether the name is meant as a path. A name on the hub is "owner/name" or "name"."""
    if is_built_in(model):
        return False
    spelt_as_path = model.startswith((".", "/", "~")) or "\\" in model or model.count("/") > 1
    return spelt_as_path or os.path.isdir(model)  # noqa: PTH112


def is_built_in(model: str) -> bool:
    """Whether it is one of the two public models that are taken when the user names none."""
    return model in _PINNED


def hub_source(model: str) -> HubSource:
    return _PINNED.get(model, HubSource(model))


def short_name(model: str) -> str:
    return Path(model).name or model


def folder_of(model: str) -> Path:
    """The folder with the model's files, or ``ModelUnavailable``."""
    if not find_spec("onnxruntime"):
        problem = "Meaning needs ONNX Runtime, and so Python 3.11 to 3.14 (3.13 on an Intel Mac)."
        raise ModelUnavailable(model, problem)
    folder = _given_folder(model) if is_folder(model) else _downloaded(model)
    if not folder:
        size = f" ({megabytes} MB)" if (megabytes := hub_source(model).megabytes) else ""
        purpose = "Text that is not all English" if model == MULTILINGUAL else "Meaning"
        problem = f"{purpose} needs the model {short_name(model)}{size}, which is not downloaded."
        raise ModelUnavailable(model, problem, downloadable=True)
    if not onnx_file(folder):
        require_extra(model)
    return folder


def unavailable(model: str) -> ModelUnavailable | None:
    """Why the model cannot run without a download or an installation; None if it can."""
    try:
        folder_of(model)
    except ModelUnavailable as problem:
        return problem
    return None


def require_extra(model: str) -> None:
    if not find_spec("sentence_transformers"):
        purpose = ", which text in other languages needs," if model == MULTILINGUAL else ""
        raise ModelUnavailable(
            model,
            f"The model {short_name(model)}{purpose} runs through sentence-transformers. "
            "Install the extra lexrank-explorer[models]: in the project's folder, run "
            'pip install ".[models]".',
        )


def onnx_file(folder: Path) -> Path | None:
    """The ONNX file, if it, a tokenizer and plain pooling are all that the model needs."""
    modules = {module["type"].rpartition(".")[2] for module in read_json(folder, "modules.json")}
    plain = (
        modules <= {"Transformer", "Pooling", "Normalize"}
        and pooling_of(folder) in ("mean", "cls")
        and read_json(folder, "1_Pooling/config.json").get("include_prompt", True)
        and not read_json(folder, "sentence_bert_config.json").get("do_lower_case")
        and (folder / "tokenizer.json").is_file()
    )
    return next((folder / name for name in ONNX_FILES if plain and (folder / name).is_file()), None)


def pooling_of(folder: Path) -> str:
    """How the tokens' vectors become one, such as "mean" or "cls"."""
    config = read_json(folder, "1_Pooling/config.json")
    flags = [key for key, on in config.items() if key.startswith("pooling_mode_") and on]
    older = "+".join(flags).removeprefix("pooling_mode_").removesuffix("s").removesuffix("_token")
    return config.get("pooling_mode") or older or "mean"


def prompt_of(folder: Path, for_question: bool) -> str:
    """What the model's configuration puts before a question or a sentence, such as "query: ".

    Sentences are compared with each other, so they take the default prompt if there is one.
    """
    config = read_json(folder, "config_sentence_transformers.json")
    prompts, default = config.get("prompts") or {}, config.get("default_prompt_name")
    names = ["query", default] if for_question else [default, "document", "passage", "corpus"]
    return next((prompts[name] for name in names if prompts.get(name)), "")


def read_json(folder: Path, name: str) -> Any:
    """One of a model's configuration files; empty if it has none."""
    try:
        return json.loads((folder / name).read_bytes())
    except FileNotFoundError:
        return {}
    except (OSError, ValueError) as error:
        raise ModelUnavailable(str(folder), f"{folder / name} cannot be read: {error}.") from None


def _given_folder(model: str) -> Path:
    folder = Path(os.path.expanduser(model))  # noqa: PTH111 (pathlib's raises for "~nobody")
    if not os.path.isdir(folder):  # noqa: PTH112 (pathlib's raises for an overlong name)
        raise ModelUnavailable(model, f"The model's folder {model:.300} does not exist.")
    has_onnx = any((folder / name).is_file() for name in ONNX_FILES)
    has_tensors = any((folder / name).is_file() for name in SAFETENSORS_FILES)
    if not has_tensors and not (has_onnx and (folder / "tokenizer.json").is_file()):
        problem = "needs model.onnx and tokenizer.json, or else model.safetensors"
        raise ModelUnavailable(model, f"The model's folder {model} {problem}.")
    return folder


def _downloaded(model: str) -> Path | None:
    """The model's folder in the hub's cache, if it holds a form of the model that can run here."""
    from huggingface_hub import try_to_load_from_cache

    source = hub_source(model)
    for name in (*ONNX_FILES, *SAFETENSORS_FILES):
        try:
            found = try_to_load_from_cache(source.repository, name, revision=source.revision)
        except ValueError:
            problem = f"{model!r:.80} is neither a folder nor the name of a model on the hub."
            raise ModelUnavailable(model, problem) from None
        if isinstance(found, str) and _can_run(folder := Path(found).parents[name.count("/")]):
            return folder
    return None


def _can_run(folder: Path) -> bool:
    """We fetch the weights last, but another program may have fetched nothing but weights."""
    return bool(onnx_file(folder)) or (
        any((folder / name).is_file() for name in SAFETENSORS_FILES)
        and any((folder / name).is_file() for name in ("config.json", "modules.json"))
        and any(any(folder.glob(pattern)) for pattern in _TOKENIZER_FILES)
        and bool(find_spec("sentence_transformers"))
    )
