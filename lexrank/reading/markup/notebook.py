"""Jupyter notebooks: the Markdown cells are the text; code and its output are set aside."""

import json
from collections.abc import Iterator
from typing import Any

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.blocks import Block
from lexrank.reading.markup import bounds, markdown
from lexrank.reading.wording import TERMINAL_CODES


def notebook_blocks(text: str) -> list[Block]:
    values = sum(map(text.count, ",[{"))
    bounds.check(values, bounds.MAX_NOTEBOOK_VALUES, "values")
    try:
        cells = [(cell.get("cell_type"), list(_texts(cell))) for cell in _cells(json.loads(text))]
    except RecursionError:
        raise InputError(
            f"it is nested past the limit of {limits.MAX_JSON_DEPTH} levels."
        ) from None
    except (ValueError, LookupError, TypeError, AttributeError):
        raise InputError("it is damaged, or not a Jupyter notebook.") from None
    bounds.check(len(cells), bounds.MAX_CELLS, "cells")
    written = [texts[0] for kind, texts in cells if kind in ("markdown", "heading")]
    markdown.check_size("\n".join(written))
    blocks = []
    for kind, texts in cells:
        if kind in ("markdown", "heading"):
            blocks += markdown.markdown_blocks(texts[0])
        else:
            blocks += [Block(TERMINAL_CODES.sub("", part).strip("\n"), "code") for part in texts]
    return [block for block in blocks if block.text.strip()]


def _cells(notebook: Any) -> list[Any]:
    if "worksheets" in notebook:  # version 3
        return [cell for sheet in notebook["worksheets"] for cell in sheet["cells"]]
    return list(notebook["cells"])


def _texts(cell: Any) -> Iterator[str]:
    """A cell's source, then each of its outputs. Each is a string or a list of lines."""
    source = "".join(cell.get("source") or cell.get("input") or "")
    is_heading = cell.get("cell_type") == "heading"
    yield f"{'#' * min(6, cell.get('level', 1))} {source}" if is_heading else source
    for output in cell.get("outputs") or ():
        shown = output.get("text") or output.get("data", {}).get("text/plain")
        yield "".join(shown or output.get("evalue") or "")
