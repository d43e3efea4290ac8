"""What ``lexrank tune`` does."""

from argparse import Namespace
from pathlib import Path

from lexrank.cli.common import settings_of, tell, write
from lexrank.errors import InputError
from lexrank.export.evaluation import cluster_table, sweep_csv
from lexrank.library.progress_bar import progress_bar
from lexrank.meaning.embeddings import VectorCache
from lexrank.reading.clusters import read_dataset
from lexrank.settings import Settings
from lexrank.tuning.findings import FALLEN_APART, STEP, Findings
from lexrank.tuning.set_sweep import sweep_set
from lexrank.tuning.usual_grid import nearby_grid, usual_grid

_IMAGE_FORMATS = ("png", "svg", "pdf")
_ON_RECALL = (
    "The budget is in sentences, so a setting that picks longer ones gets a higher ROUGE. For a "
    "fair comparison, give --words or --max-bytes."
)


def tune(arguments: Namespace) -> None:
    settings_of(arguments, Settings())  # A bad flag is refused before any reading.
    image_format = Path(arguments.plot or "").suffix.lower().lstrip(".")
    if arguments.plot and image_format not in _IMAGE_FORMATS:
        raise InputError(f"{arguments.plot}: a plot's name must end in .png, .svg or .pdf.")
    dataset = read_dataset(arguments.paths, arguments.column, arguments.encoding)
    settings = settings_of(arguments, dataset.settings)
    tell(dataset.problems)

    clusters, vectors = dataset.clusters, VectorCache()
    with progress_bar("Sweeping") as progress:
        swept = sweep_set(
            clusters, settings, *usual_grid(settings), progress=progress, vectors=vectors
        )
    nearby = sweep_set(clusters, settings, *nearby_grid(settings), vectors=vectors)
    findings = Findings.of(settings, swept, nearby)
    _print_findings(findings)
    tell(swept.notes)
    if swept.rouge1 and settings.budget[0] == "sentences":
        tell([_ON_RECALL])

    if arguments.csv:
        write(arguments.csv, sweep_csv(swept))
    if arguments.plot:
        from lexrank.export.images import saved  # matplotlib is slow to import.
        from lexrank.export.sweep_image import sweep_figure

        write(arguments.plot, saved(sweep_figure(findings), image_format))


def _print_findings(findings: Findings) -> None:
    print(findings.extent, *findings.sentences(), sep="\n")
    print(f"\nEach cluster at threshold {findings.present[0]:g}, damping {findings.present[1]:g}:")
    table = cluster_table(findings)
    rows = [list(table[0]), *([" ".join(cell.split()) for cell in row.values()] for row in table)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for name, *figures in rows:
        print(name.ljust(widths[0]), *map(str.rjust, figures, widths[1:]), sep="  ")
    print(f"\n{FALLEN_APART} {STEP}")
