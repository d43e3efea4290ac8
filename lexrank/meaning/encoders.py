"""Running a model: through ONNX Runtime or, without an ONNX file, sentence-transformers."""

import math
import os
import threading
from collections import defaultdict
from collections.abc import Generator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from lexrank.late_imports import IMPORT_LOCK
from lexrank.meaning.download import fetched_folder, remove_damaged
from lexrank.meaning.models import (
    ModelUnavailable,
    hub_source,
    onnx_file,
    pooling_of,
    prompt_of,
    read_json,
)

Vectors = NDArray[np.float32]
#: Some of the texts: their indices, their vectors, and whether each was cut to fit the model.
Batch = tuple[list[int], Vectors, list[bool]]

#: A batch of this many tokens stays in the processor's cache, and ends soon after a Cancel.
_BATCH_TOKENS = 256
_MOST_THREADS = 8
_TORCH_BATCH = 32


class Encoder(Protocol):
    vocabulary_size: int

    def batches(
        self, texts: Sequence[str], questions: bool = False
    ) -> Generator[Batch, None, None]:
        """Encode sentences or questions, in any order. The vectors need not have length 1."""


class OnnxEncoder:
    """Tokenize, run the transformer, and pool its tokens' vectors.

    A batch holds only texts with the same number of tokens. So no time goes on padding, and a
    text's vector does not depend on the others. Each core runs batches of its own, which is
    quicker than sharing one batch among the cores.
    """

    def __init__(self, folder: Path, weights: Path, most_tokens: int) -> None:
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # or it reports to its maker as it starts
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        options.log_severity_level = 4
        self._session = onnxruntime.InferenceSession(weights, options, ["CPUExecutionProvider"])
        self._inputs = [given.name for given in self._session.get_inputs()]
        self._tokenizer = _tokenizer(folder / "tokenizer.json")
        self._pooling = pooling_of(folder)
        self._most_tokens = most_tokens
        self._prompts = _prompts(folder)
        self.vocabulary_size = self._tokenizer.get_vocab_size()

    def batches(
        self, texts: Sequence[str], questions: bool = False
    ) -> Generator[Batch, None, None]:
        tokens = [self._tokenizer.encode(self._prompts[questions] + text).ids for text in texts]
        by_length = defaultdict(list)
        for index, ids in enumerate(tokens):
            by_length[min(len(ids), self._most_tokens)].append(index)
        batches = [
            indices[start : start + rows]
            for length, indices in sorted(by_length.items(), reverse=True)
            for rows in [max(1, _BATCH_TOKENS // max(1, length))]
            for start in range(0, len(indices), rows)
        ]

        def run(batch: list[int]) -> Batch:
            vectors = self._pooled(np.array([self._fitted(tokens[i]) for i in batch], np.int64))
            return batch, vectors, [len(tokens[i]) > self._most_tokens for i in batch]

        with ThreadPoolExecutor(_cores()) as pool:
            yield from pool.map(run, batches)  # closing this generator cancels the rest

    def _fitted(self, ids: list[int]) -> list[int]:
        """The tokens that the model has room for. The last one marks the end, and stays."""
        return ids[:-1][: self._most_tokens - 1] + ids[-1:]

    def _pooled(self, ids: NDArray[np.int64]) -> Vectors:
        given = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": 0 * ids}
        output = self._session.run(None, {name: given[name] for name in self._inputs})[0]
        if output.ndim == 2:  # pooled by the model itself
            return output
        return output[:, 0] if self._pooling == "cls" else output.mean(axis=1)


class TorchEncoder:
    """Any model that sentence-transformers can load without running the model's own code."""

    def __init__(self, folder: Path) -> None:
        for module in read_json(folder, "modules.json"):
            if not module["type"].startswith("sentence_transformers."):
                raise ValueError("it needs code of its own, which is never run")
        with IMPORT_LOCK:
            from sentence_transformers import SentenceTransformer
            from transformers.utils.logging import disable_progress_bar

        disable_progress_bar()
        self._model = SentenceTransformer(
            str(folder),
            device="cpu",
            local_files_only=True,
            trust_remote_code=False,
            model_kwargs={"use_safetensors": True},
        )
        self._prompts = _prompts(folder)
        self._turn = threading.Lock()  # its tokenizer is not thread-safe
        self.vocabulary_size = len(self._model.tokenizer.get_vocab())

    def batches(
        self, texts: Sequence[str], questions: bool = False
    ) -> Generator[Batch, None, None]:
        prompt = self._prompts[questions]
        by_length = sorted(range(len(texts)), key=lambda index: -len(texts[index]))
        for start in range(0, len(texts), _TORCH_BATCH):
            batch = by_length[start : start + _TORCH_BATCH]
            some = [texts[index] for index in batch]
            with self._turn:
                vectors = self._model.encode(some, prompt=prompt or None, show_progress_bar=False)
                truncated = [self._is_too_long(prompt + text) for text in some]
            yield batch, vectors, truncated

    def _is_too_long(self, text: str) -> bool:
        tokenizer, most = self._model.tokenizer, self._model.max_seq_length or math.inf
        return most < math.inf and len(tokenizer.encode(text, verbose=False)) > most


_loading: defaultdict[str, threading.Lock] = defaultdict(threading.Lock)


def load_encoder(model: str) -> Encoder:
    """The model, loaded once for all callers, or ``ModelUnavailable``."""
    with _loading[model]:
        return _load(model)


@cache
def _load(model: str) -> Encoder:
    folder = fetched_folder(model)
    remove_damaged(model, folder)
    try:
        if not (weights := onnx_file(folder)):
            return TorchEncoder(folder)
        encoder = OnnxEncoder(
            folder, weights, hub_source(model).most_tokens or _most_tokens(folder)
        )
        list(encoder.batches(["A trial."]))
        return encoder
    except Exception as error:  # each library has errors of its own for a damaged file
        cause = str(error).strip().partition("\n")[0].rstrip(".")[:200]
        raise ModelUnavailable(
            model,
            f"The model in {folder} cannot be loaded: {cause}. "
            "If it is damaged, delete that folder and fetch it again.",
        ) from error


def _prompts(folder: Path) -> dict[bool, str]:
    """The prompt for a text, by whether it is a question."""
    return {for_question: prompt_of(folder, for_question) for for_question in (False, True)}


def _most_tokens(folder: Path) -> int:
    """The length that sentence-transformers would cut a text to."""
    return read_json(folder, "sentence_bert_config.json").get("max_seq_length") or min(
        read_json(folder, "tokenizer_config.json").get("model_max_length", 512),
        read_json(folder, "config.json").get("max_position_embeddings", 512),
    )


def _tokenizer(path: Path) -> Any:
    """Without padding or truncation. The extra needs tokenizers 0.x, so both interfaces work."""
    from tokenizers import Tokenizer

    tokenizer: Any = Tokenizer.from_file(str(path))
    if hasattr(tokenizer, "compile"):
        tokenizer.padding = tokenizer.truncation = None
        return tokenizer.compile()
    tokenizer.no_padding()
    tokenizer.no_truncation()
    return tokenizer


def _cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, _MOST_THREADS)
