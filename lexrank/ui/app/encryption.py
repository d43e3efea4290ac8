"""Text that only the holder of a secret can read: compressed, then encrypted.

This is done here because a browser offers no encryption to a page served over plain HTTP, as a
classroom's often is.
"""

import zlib

from cryptography.fernet import Fernet, InvalidToken

from lexrank import limits
from lexrank.errors import InputError

#: An evaluation set is the largest item, and JSON adds to its size.
_MOST_BYTES = 2 * limits.MAX_UNPACKED_BYTES


def new_secret() -> str:
    return Fernet.generate_key().decode()


def encrypt(text: str, secret: str) -> bytes:
    packed = zlib.compress(text.encode(errors="ignore"), level=1)
    return Fernet(secret).encrypt(packed)


def decrypt(encrypted: bytes, secret: str) -> str:
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(Fernet(secret).decrypt(encrypted), _MOST_BYTES)
        if unpacker.eof:
            return data.decode(errors="ignore")  # An old copy may hold half a surrogate pair.
    except (InvalidToken, TypeError, ValueError, zlib.error):
        pass
    raise InputError("the copy is missing or damaged.")
