"""A number with its noun. It stands apart from plain.py, which imports Streamlit."""


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
