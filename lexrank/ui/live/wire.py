"""How numbers travel to and from the browser (the other end is assets/web/core/wire.js)."""

from base64 import b64decode, b64encode
from collections.abc import Callable
from typing import Any, Generic, Literal, TypedDict, TypeVar

import msgspec
import numpy as np
from numpy.typing import ArrayLike

from lexrank.arrays import Floats, Mask
from lexrank.settings import RULES, Settings

Json = dict[str, Any]
Value = TypeVar("Value")
#: A part's key, and the function that builds it. The part is sent whenever its key changes.
Part = tuple[str, Callable[[], Value]]

Kind = TypeVar("Kind", bound=Literal["Float32", "Int32", "Uint32", "Uint16", "Uint8"])


class Packed(TypedDict, Generic[Kind]):
    """An array in base 64. The browser unpacks it into the typed array of that kind."""

    packed: Kind
    data: str


Float32Array = Packed[Literal["Float32"]]
Int32Array = Packed[Literal["Int32"]]
Uint32Array = Packed[Literal["Uint32"]]
Uint16Array = Packed[Literal["Uint16"]]
Uint8Array = Packed[Literal["Uint8"]]


class DerivedSettings(TypedDict):
    """What the browser is sent besides the fields of ``Settings``, or in the place of one."""

    budget: tuple[str, int]
    #: The number of chosen sentences. There may be thousands, and the browser needs no ids.
    about: int


#: The host chooses the model, and its name may be a path on the server. Edited topics list every
#: sentence, and the browser changes them only by actions.
UNSENT_SETTINGS = ("model", "topic_edits")

_GRID = np.arange(10_001) / 10_000


def encode(message: Any) -> str:
    return msgspec.json.encode(message, enc_hook=_plain).decode()


def _plain(value: Any) -> Any:
    return value.tolist() if isinstance(value, np.generic | np.ndarray) else list(value)


def pack(values: ArrayLike, kind: Kind) -> Packed[Kind]:
    """Indices of sentences and documents are packed as Uint32."""
    array, dtype = np.asarray(values), np.dtype(kind.lower()).newbyteorder("<")
    if dtype.kind != "f" and array.size and array.max() > np.iinfo(dtype).max:
        raise OverflowError(f"{array.max()} does not fit in a {kind}")
    data = array.astype(dtype).tobytes()
    return {"packed": kind, "data": b64encode(data).decode()}


def levels(cosines: Floats) -> Uint16Array:
    """Each cosine as the number of steps of 0.0001 that lie strictly under it.

    So cosine > threshold exactly when level > threshold × 10,000, and the browser, comparing
    whole numbers, agrees with Python on every edge.
    """
    return pack(np.searchsorted(_GRID, cosines), "Uint16")


def settings_json(settings: Settings) -> Json:
    values = {name: getattr(settings, name) for name in RULES if name not in UNSENT_SETTINGS}
    return {**values, **DerivedSettings(budget=settings.budget, about=len(settings.about))}


def unpack_mask(packed: str, size: int) -> Mask:
    """One bit for each sentence, from base 64."""
    return np.unpackbits(np.frombuffer(b64decode(packed), np.uint8), count=size).astype(bool)
