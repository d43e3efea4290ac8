"""Shared by the tests of the markup readers."""

from tests.support import read_one

SENTENCES = [
    "The harbour bridge closed on Friday after engineers found cracks in two of its piers.",
    "Ferries will carry commuters across the bay until the piers have been repaired.",
    "The city expects the repairs to take eight months and to cost eleven million pounds.",
    "Shop owners near the bridge fear that the closure will keep their customers away.",
]
STORY = "".join(f"<p>{sentence}</p>" for sentence in SENTENCES)


def parts(name, data):
    collection = read_one(name, data)
    assert not collection.problems
    (document,) = collection.documents
    return document.parts


def texts(blocks, role="prose"):
    return [block.text for block in blocks if block.role == role]


def prose(name, data):
    return texts(parts(name, data))


def outline(blocks):
    return [(block.level, block.text) for block in blocks if block.role == "heading"]


def problem(name, data):
    (message,) = read_one(name, data).problems
    assert message.startswith(f"{name}: ")
    return message
