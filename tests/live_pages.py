"""Reading what a saved live page holds, as its scripts do."""

import json
import re
import zlib
from base64 import b64decode, b64encode


def content_of(page):
    return json.loads(re.search(r'id="content">(.*?)</script>', page)[1])


def reply_in(page):
    return json.loads(zlib.decompress(b64decode(content_of(page)["page"])))["reply"]


def held_results(grid):
    """The results by position, with their arrays as the running app sends them."""
    arrays = zlib.decompress(b64decode(grid["arrays"]))

    def with_data(value):
        if "packed" in value:
            value["data"] = b64encode(arrays[slice(*value["data"])]).decode()
        return value

    held = json.loads(zlib.decompress(b64decode(grid["results"])), object_hook=with_data)
    return {tuple(map(int, name.split(","))): result for name, result in held.items()}
