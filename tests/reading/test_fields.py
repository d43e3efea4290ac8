import numpy as np
import pytest

from lexrank import Document
from lexrank.reading.fields import field_of


def column(*cells):
    return field_of([Document("Text.", fields={"F": cell}) for cell in cells], "F")


@pytest.mark.parametrize(
    ("cells", "kind", "expected"),
    [
        (["5", "-1.5", "N/A", ""], "number", ["5", "-1.5"]),
        (["1,250", "$12.50", "7%"], "number", ["1250", "12.5", "7"]),
        (["1,5", "1.250,75", "3 €"], "number", ["1.5", "1250.75", "3"]),
        (["2017", "2018"], "number", ["2017", "2018"]),
        (["2024-03-01 10:10:00", "2024-03-02T23:59:00Z"], "date", ["2024-03-01", "2024-03-02"]),
        (["31-Jul-18", "1-May-18"], "date", ["2018-07-31", "2018-05-01"]),
        (["Tuesday, July 31st, 2018 at 9:15 PM"], "date", ["2018-07-31"]),
        (["Tue, 4 Sept 2018 09:15:00 +0200"], "date", ["2018-09-04"]),
        (["03/04/2024", "25/04/2024"], "date", ["2024-04-03", "2024-04-25"]),
        (["3/4/24 1:05 PM", "4/25/24 9:00 AM"], "date", ["2024-03-04", "2024-04-25"]),
        (["03.04.2024", "05.04.2024"], "date", ["2024-04-03", "2024-04-05"]),
        (["2024-01", "2024-02"], "date", ["2024-01-01", "2024-02-01"]),
        (["18-24", "25-34"], "category", []),
        (["1", "2", "many"], "category", []),
        (["inf", "1e999"], "category", []),
        (["", ""], "category", []),
    ],
)
def test_a_column_is_read_as_a_whole(cells, kind, expected):
    field = column(*cells)
    assert field.kind == kind
    assert [field.spelt(number) for number in field.numbers if not np.isnan(number)] == expected


def test_values_are_in_order_of_size_or_else_of_frequency():
    assert column("10", "", "9", "10").distinct == ("9", "10", "")
    assert column("", "", "", "a", "b", "b").distinct == ("b", "a", "")
