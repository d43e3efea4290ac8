"""The app's server, which on SIGUSR1 searches every object in its process for marked words.

A marked word is MARK and four more letters or digits. The log gets one line of JSON: each word
found, and the types of the objects that hold it.
"""

import gc
import json
import re
import signal
import sys

import numpy as np
from google.protobuf.message import Message

from lexrank.cli import main

#: Long enough that no random token holds it by chance.
MARK = "zqxjvk"
_MARKED = re.compile(f"{MARK}[a-z0-9]{{4}}", re.IGNORECASE)


def text_of(thing):
    if isinstance(thing, Message):
        thing = thing.SerializeToString()
    if isinstance(thing, bytes | bytearray):
        return thing.decode("latin-1")
    if type(thing) is np.ndarray and thing.dtype.kind in "USO":
        return " ".join(word for word in thing.ravel().tolist() if isinstance(word, str))
    return thing if isinstance(thing, str) else ""


def search(*_):
    gc.unfreeze()
    found, seen = {}, set()
    holders = gc.get_objects() + [frame.f_locals for frame in sys._current_frames().values()]
    for holder in holders:
        for thing in gc.get_referents(holder):
            kind = type(thing)  # isinstance would wake lazy proxies
            if issubclass(kind, str | bytes | bytearray | Message | np.ndarray):
                for word in _MARKED.findall(text_of(thing)):
                    found.setdefault(word.lower(), set()).add(type(holder).__name__)
            elif not gc.is_tracked(thing) and id(thing) not in seen:  # such as a tuple of strings
                seen.add(id(thing))
                holders.append(thing)
    print("FOUND", json.dumps({word: sorted(kinds) for word, kinds in found.items()}), flush=True)
    holders.clear()


if __name__ == "__main__":
    signal.signal(signal.SIGUSR1, search)
    main(["serve", "--no-browser", "--port", sys.argv[1]])
