"""What the images for slides have in common."""

import io
import logging
import threading
import warnings
from functools import cache
from typing import Any

import matplotlib as mpl
from matplotlib import font_manager
from matplotlib.figure import Figure

INK = "#1c2430"
_DRAWING = threading.Lock()  # matplotlib's fonts are shared between threads
#: matplotlib's own font has no letters for these scripts, so one of the system's stands in.
_FALLBACKS = (
    *("Noto Sans CJK JP", "Noto Sans Devanagari", "Noto Sans Bengali", "Noto Sans Tamil"),
    *("Noto Sans Thai", "Arial Unicode MS", "Microsoft YaHei", "Malgun Gothic", "Nirmala UI"),
)

logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)


@cache
def _fonts() -> list[str]:
    installed = set(font_manager.get_font_names())
    return ["DejaVu Sans", *(name for name in _FALLBACKS if name in installed)]


def text_style() -> dict[Any, Any]:
    """Settings for matplotlib that show users' words as typed, so that $ starts no formula."""
    return {"font.family": _fonts(), "text.parse_math": False}


def new_figure(width: float, height: float = 7.5, constrained: bool = True) -> Figure:
    """By default a slide's height."""
    mpl.rcParams.update(text_style())
    return Figure(figsize=(width, height), layout="constrained" if constrained else None)


def saved(figure: Figure, file_format: str, dpi: float = 192) -> bytes:
    file = io.BytesIO()
    with _DRAWING, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the log is no place for users' text
        figure.savefig(file, format=file_format, dpi=dpi, bbox_inches="tight", pad_inches="layout")
    return file.getvalue()


def short(name: str, most: int = 34) -> str:
    name = "".join(filter(str.isprintable, name))
    return name if len(name) <= most else name[: most - 1] + "…"
