"""Citation marks, which are not words."""


def without_citations(text: str) -> str:
    return text
