"""An evaluation as rows and CSV files. Each row records the set and the settings behind it."""

import json
from collections.abc import Mapping, Sequence

from lexrank.baselines.summaries import BY_MEANING
from lexrank.evaluation.experiments import OWN, Line, Report, as_in_the_paper
from lexrank.evaluation.rouge import ORDERS
from lexrank.export.tables import csv_bytes
from lexrank.preparation import by_meaning_as_in, own_parts
from lexrank.settings import Settings
from lexrank.tuning.findings import Findings
from lexrank.tuning.set_sweep import SetSweep

Row = dict[str, object]
FALLS_APART_AT = "Falls apart at"


def report_rows(report: Report) -> list[Row]:
    """A row for each system in each experiment."""
    rows = []
    for line in report.lines:
        row = _system(line) | {"rouge1_min": round(line.min, 5), "rouge1_max": round(line.max, 5)}
        for order, mean, (low, high) in zip(ORDERS, line.rouge, line.intervals, strict=True):
            parts = {"": mean, "_low": low, "_high": high}
            row |= {f"rouge{order}{part}": round(value, 5) for part, value in parts.items()}
        rows.append(row | {"clusters": len(line.clusters)} | _conditions_of(line, report))
    return rows


def cluster_rows(report: Report) -> list[Row]:
    """The same, for each cluster."""
    return [
        {"cluster": name} | _system(line) | recalls(rouge) | _conditions_of(line, report)
        for line in report.lines
        for name, rouge in line.clusters.items()
    ]


def cluster_table(findings: Findings) -> list[dict[str, str]]:
    """Each cluster at the present setting, with its figures written for a reader."""
    rows, with_rouge = [], bool(findings.swept.rouge1)
    for cluster in findings.clusters:
        graph, apart = cluster.graph, cluster.sweep.falls_apart_at
        row = {
            "Cluster": cluster.name,
            "Sentences": f"{graph.sentences:,}",
            "Edges per sentence": f"{graph.edges / graph.sentences:.1f}",
            "Isolated": f"{graph.isolated:,}",
            FALLS_APART_AT: "–" if apart is None else f"{apart:.2f}",
            "Stays after a step": f"{cluster.stability:.0%}",
        }
        if with_rouge:
            row |= {
                f"ROUGE-{n}": f"{cluster.rouge[n - 1]:.3f}" if cluster.rouge else "–"
                for n in (1, 2)
            }
        rows.append(row)
    return rows


def sweep_csv(swept: SetSweep, recorded: Row | None = None) -> bytes:
    """The rows of ``lexrank.sweep``. The ids are written as ``--keep`` takes them."""
    return rows_as_csv([row | (recorded or {}) for row in swept.rows(join_ids=",".join)])


def recalls(rouge: Sequence[float] | None) -> Row:
    if rouge is None:
        return {f"rouge{order}": None for order in ORDERS}
    return {f"rouge{order}": round(value, 5) for order, value in zip(ORDERS, rouge, strict=True)}


def conditions(name: str, settings: Settings, stem: bool) -> Row:
    """The settings are those that differ from the defaults, as JSON."""
    unit, size = settings.budget
    changed = settings.changed() | dict.fromkeys(own_parts(settings), "given")
    return {
        "set": name,
        "limit": f"{size} {unit.removeprefix('max_')}",
        "rouge_stem": stem,
        "settings": json.dumps(changed, ensure_ascii=False),
    }


def rows_as_csv(rows: Sequence[Mapping[str, object]]) -> bytes:
    return csv_bytes([list(rows[0]), *(list(row.values()) for row in rows)])


def report_csv(report: Report) -> bytes:
    return rows_as_csv(report_rows(report))


def _system(line: Line) -> Row:
    return {"experiment": line.experiment, "system": line.system, "threshold": line.threshold}


def _conditions_of(line: Line, report: Report) -> Row:
    settings = report.settings if line.system == OWN else as_in_the_paper(report.settings)
    if line.system == BY_MEANING:
        settings = by_meaning_as_in(report.settings, settings)
    return conditions(report.name, settings, report.stem)
