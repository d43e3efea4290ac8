"""The app's server, which on SIGUSR1 searches every object in its process for marked words.

A marked word is MARK and four more letters or digits. The log gets one line of JSON: each word
found, and the types of the objects that hold it.
"""

import gc
import json
import re
import signal
import sys
import time
from contextlib import contextmanager

import numpy as np
from google.protobuf.message import Message

from lexrank.cli import main

#: Long enough that no random token holds it by chance.
MARK = "zqxjvk"
_MARKED = re.compile(f"{MARK}[a-z0-9]{{4}}", re.IGNORECASE)
_KINDS_WITH_TEXT = (str, bytes, bytearray, Message, np.ndarray)


def text_of(thing):
    if isinstance(thing, str):
        return thing
    if isinstance(thing, Message):
        thing = thing.SerializeToString()
    if isinstance(thing, bytes | bytearray):
        return thing.decode("latin-1")
    if type(thing) is np.ndarray and thing.dtype.kind in "USO":
        return " ".join(word for word in thing.ravel().tolist() if isinstance(word, str))
    return ""


@contextmanager
def other_threads_paused():
    """No other thread runs Python code during this block, provided that the block never waits.

    The search holds a reference to every object, even a tuple that another thread has half built.
    If that thread went on, Python would refuse to resize the tuple, and raise a SystemError.
    """
    usual = sys.getswitchinterval()
    sys.setswitchinterval(600)
    time.sleep(20 * usual)  # a thread that is waiting for its turn still has the old interval
    try:
        yield
    finally:
        sys.setswitchinterval(usual)


def marked_words():
    gc.unfreeze()
    found, seen = {}, set()
    holders = gc.get_objects() + [frame.f_locals for frame in sys._current_frames().values()]
    for holder in holders:
        for thing in gc.get_referents(holder):
            if issubclass(type(thing), _KINDS_WITH_TEXT):  # isinstance would wake lazy proxies
                for word in _MARKED.findall(text_of(thing)):
                    found.setdefault(word.lower(), set()).add(type(holder).__name__)
            elif not gc.is_tracked(thing) and id(thing) not in seen:  # such as a tuple of strings
                seen.add(id(thing))
                holders.append(thing)
    holders.clear()
    return {word: sorted(kinds) for word, kinds in found.items()}


def search(*_):
    with other_threads_paused():
        found = marked_words()
    print("FOUND", json.dumps(found), flush=True)


if __name__ == "__main__":
    signal.signal(signal.SIGUSR1, search)
    main(["serve", "--no-browser", "--port", sys.argv[1]])
