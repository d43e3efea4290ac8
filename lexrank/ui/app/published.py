"""Tables 1 and 2 as the paper prints them, for the lesson and the Figures page to compare with."""

from functools import cache

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.inspection.paper_tables import PAPER_THRESHOLDS, TableColumn
from lexrank.reading.document import Collection
from lexrank.ui.app.samples import FIGURE_1, load_sample, printed_rows

ROUNDED_COSINES = (
    "The paper rounds three cosines to 0.20. We put each just above or below 0.2, to fit Table 1."
)
NO_CENTROID = "The Centroid column needs the authors’ own idf table, so it is not computed."
#: A value agrees with the paper's if it is this close.
_TOLERANCE = 0.001


@cache
def published_columns() -> dict[float, TableColumn]:
    """The three columns, by their threshold."""
    degrees, lexranks = (
        np.array([row[table] for row in printed_rows()]).T for table in ("table1", "table2")
    )
    columns = map(TableColumn, PAPER_THRESHOLDS, degrees, lexranks)
    return {column.threshold: column for column in columns}


def published_for(collection: Collection) -> dict[float, TableColumn]:
    """Those columns if the collection is the paper's matrix, and otherwise none."""
    return published_columns() if collection.digest == load_sample(FIGURE_1).digest else {}


def agrees(ours: Floats | Indices, published: Floats | Indices) -> Mask:
    return np.abs(ours - published) <= _TOLERANCE
