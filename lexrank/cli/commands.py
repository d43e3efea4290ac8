"""What ``lexrank summarize`` and ``lexrank evaluate`` do."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from lexrank.errors import InputError
from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.policy import dump_policy, load_policy
from lexrank.export.tables import report_csv, report_rows
from lexrank.pipeline import summarize as summarize_material
from lexrank.reading.files import file_bytes, files_at, problem_with, read_files, require_material
from lexrank.settings import RULES, Settings
from lexrank.text.screening import other_languages, screen


def summarize(arguments: Namespace) -> None:
    _settings(arguments, Settings())  # refuse a bad flag before any reading
    collection = read_files(files_at(arguments.paths), arguments.column, arguments.encoding)
    settings = _settings(arguments, collection.settings or Settings())
    collection = require_material(screen(collection, settings))
    result = summarize_material(collection.material, **asdict(settings))
    notes = [*collection.problems, *collection.notes, *result.notes]
    notes += other_languages(collection.documents, result.language)
    if arguments.json:
        _print_json(
            summary=result.text,
            language=result.language,
            idf=result.idf,
            notes=notes,
            sentences=[asdict(sentence) for sentence in result.sentences],
        )
    else:
        print(result.text)
    _tell(collection.problems if arguments.json else notes)


def evaluate(arguments: Namespace) -> None:
    settings = _settings(arguments, Settings())
    dataset = dataset_at(Path(arguments.set))
    report = experiments.evaluate(dataset, settings, arguments.rouge_stem, _show_progress)
    _show_progress(1)
    if arguments.json:
        _print_json(clusters=report.clusters, notes=report.problems, results=report_rows(report))
    else:
        _print_report(report)
    _tell(report.problems)
    if arguments.csv:
        _write(arguments.csv, report_csv(report))
    if arguments.save_policy:
        _write(arguments.save_policy, dump_policy(settings).encode())


def _settings(arguments: Namespace, settings: Settings) -> Settings:
    """Flags override a policy, which overrides the settings of a workspace."""
    if arguments.policy:
        try:
            data = file_bytes(Path(arguments.policy))
        except (InputError, OSError) as error:
            raise InputError(problem_with(arguments.policy, error)) from None
        settings = load_policy(arguments.policy, data, settings)
    return settings.but(**{name: value for name, value in vars(arguments).items() if name in RULES})


def _print_report(report: experiments.Report) -> None:
    count = len(report.clusters)
    print(f"{report.name}: {count} cluster{'s' * (count > 1)}, ROUGE recall at {report.limit}")
    for experiment, title in experiments.TITLES.items():
        if lines := [line for line in report.lines if line.experiment == experiment]:
            print(f"\n{experiment}: {title}")
            print(f"{'':20}  R-1 min     max  average  95% interval       R-2     R-3     R-4")
        for line in lines:
            low, high = line.intervals[0]
            print(
                f"{line.label:20}   {line.min:.4f}  {line.max:.4f}   {line.rouge[0]:.4f}  "
                f"{low:.4f}–{high:.4f}   " + "  ".join(f"{value:.4f}" for value in line.rouge[1:])
            )
    print("\nFor Random, the average column holds the median of five seeded runs.")


def _show_progress(share: float) -> None:
    if sys.stderr.isatty():
        bar = f"[{'#' * round(30 * share):30}] {share:.0%}" if share < 1 else " " * 38
        print(bar, end="\r", file=sys.stderr, flush=True)


def _print_json(**content: object) -> None:
    print(json.dumps(content, ensure_ascii=False, indent=2))


def _tell(notes: Iterable[str]) -> None:
    for note in notes:
        print("note:", *note.split(), file=sys.stderr)


def _write(path: str, data: bytes) -> None:
    try:
        Path(path).write_bytes(data)
    except OSError as error:
        raise InputError(problem_with(path, error)) from None
