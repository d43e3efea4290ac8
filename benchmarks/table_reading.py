"""Reading tables: how the cost grows with rows and columns, and how often progress is reported."""

import csv
import io
import json
import time
from collections.abc import Callable
from functools import partial
from html import escape
from itertools import cycle, islice, pairwise
from pathlib import Path

from lexrank import limits
from lexrank.reading.files import read_files
from lexrank.topics.group_by import fields_to_group_by
from tests.packages import xlsx, zipped

Rows = list[list[str]]

_LARGE = 150_000


def run(data: Path) -> None:
    with (data / "tables" / "bank-questions.csv").open(encoding="utf-8", newline="") as file:
        texts = [row[0] for row in csv.reader(file)][1:]
    _growth(texts)
    _refusals(texts)
    _reports(texts)


def _growth(texts: list[str]) -> None:
    print("Processor time to read a CSV file and find the fields to group by")
    _cost(_as_csv(_table(texts, 20, 20)))  # the first reading loads modules
    for sizes in ([(200, 210), (200, 2_100)], [(2_000, 20), (20_000, 20)]):
        small, large = (_cost(_as_csv(_table(texts, *size))) for size in sizes)
        names = [f"{rows:,} × {columns:,}" for rows, columns in sizes]
        print(f"  {names[0]}: {small:.2f} s; {names[1]}: {large:.2f} s, × {large / small:.1f}")


def _cost(content: bytes) -> float:
    start = time.process_time()
    fields_to_group_by(read_files([("a.csv", lambda: content)]).documents)
    return time.process_time() - start


def _refusals(texts: list[str]) -> None:
    rows = _table(texts, limits.MAX_TABLE_ROWS + 1, 3)
    print(f"Processor time for {len(rows) - 1:,} rows")
    for name in ("a.csv", "a.json", "a.jsonl"):
        content, start = _WRITERS[name](rows), time.process_time()
        outcome = read_files([(name, partial(bytes, content))]).problems or ("read",)
        print(f"  {time.process_time() - start:.2f} s  {outcome[0]}")


def _reports(texts: list[str]) -> None:
    print("The longest time between two reports of progress, which is how long Cancel can take")
    tall, wide = _table(texts, _LARGE, 5), _table(texts, 1_900, limits.MAX_TABLE_COLUMNS)
    for name, rows in [*((name, tall) for name in _WRITERS), ("a.csv", wide)]:
        wall, cpu = zip(*_times_of_reports(name, _WRITERS[name](rows)), strict=True)
        print(
            f"  {name:8} {len(rows) - 1:,} × {len(rows[0]):,}: {_longest_gap(wall):.2f} s of "
            f"{wall[-1] - wall[0]:.1f} s; in processor time {_longest_gap(cpu):.2f} s of "
            f"{cpu[-1] - cpu[0]:.1f} s",
            flush=True,
        )


def _times_of_reports(name: str, content: bytes) -> list[tuple[float, float]]:
    """The clock and the processor time at the start, at each report, and at the end."""
    times = []

    def report(share: float) -> None:
        times.append((time.perf_counter(), time.process_time()))

    report(0)
    collection = read_files([(name, lambda: content)], progress=report)
    report(1)
    assert collection.documents, collection.problems
    return times


def _longest_gap(times: tuple[float, ...]) -> float:
    return max(after - before for before, after in pairwise(times))


def _table(texts: list[str], rows: int, columns: int) -> Rows:
    """A column of text, and ratings in all the others."""
    header = ["text", *(f"Q{at}" for at in range(1, columns))]
    numbered = enumerate(islice(cycle(texts), rows))
    return [
        header,
        *([text, *(str((n + at) % 5) for at in range(1, columns))] for n, text in numbered),
    ]


def _as_csv(rows: Rows) -> bytes:
    file = io.StringIO()
    csv.writer(file).writerows(rows)
    return file.getvalue().encode()


def _records(rows: Rows) -> list[dict[str, str]]:
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


def _as_xlsx(rows: Rows) -> bytes:
    cell = '<c t="inlineStr"><is><t>{}</t></is></c>'
    lines = ("".join(cell.format(escape(text)) for text in row) for row in rows)
    return zipped(xlsx("".join(f"<row>{line}</row>" for line in lines)))


_WRITERS: dict[str, Callable[[Rows], bytes]] = {
    "a.csv": _as_csv,
    "a.json": lambda rows: json.dumps({"rows": _records(rows)}).encode(),
    "a.jsonl": lambda rows: "\n".join(map(json.dumps, _records(rows))).encode(),
    "a.xlsx": _as_xlsx,
}
