"""Where the app's own files are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

APP_ROOT = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
ASSETS = APP_ROOT / "assets"
SAMPLES = ASSETS / "samples"


def notice(name: str) -> str:
    """The credit or licence that goes with some third-party data or code."""
    return (ASSETS / "notices" / f"{name}.txt").read_text("utf-8")
