"""What ``lexrank summarize`` and ``lexrank evaluate`` do."""

import sys
from argparse import Namespace
from dataclasses import asdict
from pathlib import Path

from lexrank.cli.common import material_of, print_json, settings_of, tell, write
from lexrank.errors import InputError
from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.policy import dump_policy
from lexrank.export.evaluation import cluster_rows, report_csv, report_rows
from lexrank.library.result import result_of
from lexrank.notes import texts_of
from lexrank.pipeline import analysis_of
from lexrank.settings import Settings
from lexrank.text.screening import other_languages


def summarize(arguments: Namespace) -> None:
    collection, settings = material_of(arguments)
    if arguments.report == "-" and arguments.json:
        raise InputError("--json and --report - would both print; give --report a file.")
    analysis = analysis_of(collection.material, settings)
    result = result_of(analysis)
    notes = [*collection.problems, *texts_of(collection.notes), *result.notes]
    notes += other_languages(collection.documents, settings.language)
    if arguments.json:
        print_json(
            summary=result.text,
            language=result.language,
            idf=result.idf,
            genre=result.genre,
            notes=notes,
            sentences=[asdict(sentence) for sentence in result.sentences],
        )
    elif arguments.report != "-":
        print(result.text)
    if arguments.report:
        from lexrank.export.report import report_markdown  # the topics are slow to import

        if arguments.report == "-":
            print(report_markdown(analysis), end="")
        else:
            write(arguments.report, report_markdown(analysis).encode())
    tell(collection.problems if arguments.json else notes)


def evaluate(arguments: Namespace) -> None:
    settings = settings_of(arguments, Settings())
    dataset = dataset_at(Path(arguments.set))
    report = experiments.evaluate(dataset, settings, arguments.rouge_stem, _show_progress)
    _show_progress(1)
    if arguments.json:
        print_json(
            clusters=report.clusters,
            notes=report.problems,
            results=report_rows(report),
            each_cluster=cluster_rows(report),
        )
    else:
        _print_report(report)
    tell(report.problems)
    if arguments.csv:
        write(arguments.csv, report_csv(report))
    if arguments.save_policy:
        write(arguments.save_policy, dump_policy(settings).encode())


def _print_report(report: experiments.Report) -> None:
    count = len(report.clusters)
    print(f"{report.name}: {count} cluster{'s' * (count > 1)}, ROUGE recall at {report.limit}")
    for experiment, title in experiments.TITLES.items():
        if lines := [line for line in report.lines if line.experiment == experiment]:
            print(f"\n{experiment}: {title}")
            print(f"{'':28}  R-1 min     max  average  95% interval       R-2     R-3     R-4")
        for line in lines:
            low, high = line.intervals[0]
            print(
                f"{line.label:28}   {line.min:.4f}  {line.max:.4f}   {line.rouge[0]:.4f}  "
                f"{low:.4f}–{high:.4f}   " + "  ".join(f"{value:.4f}" for value in line.rouge[1:])
            )
    print("\nFor Random, the average column holds the median of five seeded runs.")


def _show_progress(share: float) -> None:
    if sys.stderr.isatty():
        bar = f"[{'#' * round(30 * share):30}] {share:.0%}" if share < 1 else " " * 38
        print(bar, end="\r", file=sys.stderr, flush=True)
