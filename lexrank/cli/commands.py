"""What ``lexrank summarize`` and ``lexrank evaluate`` do."""

import json
import textwrap
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from lexrank.cli.common import material_of, print_json, settings_of, tell, write
from lexrank.errors import InputError
from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.policy import dump_policy
from lexrank.export.evaluation import cluster_rows, report_csv, report_rows
from lexrank.library.progress_bar import progress_bar
from lexrank.library.result import result_of
from lexrank.notes import texts_of
from lexrank.pipeline import Analysis, analysis_of
from lexrank.reading.clusters import read_dataset
from lexrank.reading.document import Collection
from lexrank.reading.files import require_material
from lexrank.reading.set_reader import layout_of
from lexrank.settings import Settings
from lexrank.text.screening import other_languages, screen

#: JSON allows these inside a string, but some programs would end a line at them.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}
_TABLE_WIDTH = 93
_ON_COLUMNS = (
    "R-1 to R-4 are ROUGE-1 to ROUGE-4. Each of the paper's four scores is run with eight weights "
    "against Position, and min, max and average describe those runs. For Random, the average "
    "column holds the median of five seeded runs."
)


def summarize(arguments: Namespace) -> int:
    """Gives the exit status."""
    if arguments.each:
        return _summarize_each(arguments)
    collection, settings = material_of(arguments)
    if arguments.report == "-" and arguments.json:
        raise InputError("--json and --report - cannot both print. Give --report a file's name.")
    analysis = analysis_of(collection.material, settings)
    output = _output(analysis, collection)
    warnings = [*collection.problems, *_on_pooling(arguments.paths, collection)]
    output["notes"] = warnings + output["notes"]
    if arguments.json:
        print_json(**output)
    elif arguments.report != "-":
        print(output["summary"])
    if arguments.report:
        from lexrank.export.report import report_markdown  # the topics are slow to import

        if arguments.report == "-":
            print(report_markdown(analysis), end="")
        else:
            write(arguments.report, report_markdown(analysis).encode())
    tell(warnings if arguments.json else output["notes"])
    return 0


def _summarize_each(arguments: Namespace) -> int:
    """A cluster that fails is named, and the others go on. The exit status is then 1."""
    if arguments.report:
        raise InputError("--report describes one summary, so it cannot be given with --each.")
    settings_of(arguments, Settings())  # refuse a bad flag before any reading
    dataset = read_dataset(arguments.paths, arguments.column, arguments.encoding)
    tell(dataset.problems)
    done = 0
    for name, read in dataset.collections.items():
        try:
            settings = settings_of(arguments, read.settings or Settings())
            collection = require_material(screen(replace(read, problems=()), settings))
            output = _output(analysis_of(collection.material, settings), collection)
        except InputError as error:
            tell([f"{name} is skipped. {error}"])
            continue
        if arguments.json:
            notes = [*read.problems, *collection.problems, *output["notes"]]
            line = json.dumps({"cluster": name, **output, "notes": notes}, ensure_ascii=False)
            print(line.translate(_LINE_BREAKS), flush=True)
        else:
            print("\n" * bool(done) + f"==> {name} <==", output["summary"], sep="\n", flush=True)
        told = collection.problems if arguments.json else (*collection.problems, *output["notes"])
        tell(f"{name}: {note}" for note in told)
        done += 1
    if not done:
        raise InputError("No cluster could be summarized.")
    return int(done < len(dataset.collections) + len(dataset.skipped))


def _output(analysis: Analysis, collection: Collection) -> dict[str, Any]:
    """The keys of ``--json``. The notes lack the collection's problems."""
    result = result_of(analysis)
    mixed = other_languages(collection.documents, analysis.settings.language)
    return {
        "summary": result.text,
        "language": result.language,
        "idf": result.idf,
        "genre": result.genre,
        "notes": [*texts_of(collection.notes), *result.notes, *mixed],
        "sentences": [asdict(sentence) for sentence in result.sentences],
    }


def _on_pooling(paths: Sequence[str], collection: Collection) -> list[str]:
    """A note if the input seems to be several clusters, of which there is only one summary."""
    remedy = "For a summary of each, add --each."
    if saved_set := collection.saved.get("set"):
        count = len(saved_set.collections)
        held = f"The workspace holds a set of {count:,} cluster{'s' * (count > 1)}"
        return [f"{held}, and only the documents that were open are summarized. {remedy}"]
    count = sum(Path(path).is_dir() or path.lower().endswith(".zip") for path in paths)
    if len(paths) == 1 and not collection.settings:
        sources = dict.fromkeys(document.source for document in collection.documents)
        count = len(layout_of([(source, bytes) for source in sources]).clusters)
    return [f"The {count:,} folders were pooled into one summary. {remedy}"] if count > 1 else []


def evaluate(arguments: Namespace) -> None:
    settings_of(arguments, Settings())  # refuse a bad flag before any reading
    dataset = dataset_at(Path(arguments.set))
    settings = settings_of(arguments, dataset.settings)
    with progress_bar("Evaluating") as progress:
        report = experiments.evaluate(dataset, settings, arguments.rouge_stem, progress)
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
    print("\n" + textwrap.fill(_ON_COLUMNS, _TABLE_WIDTH))
