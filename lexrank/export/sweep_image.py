"""A sweep as one image: the graphs at each threshold, and maps of both sliders."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from lexrank.arrays import Floats
from lexrank.export.images import INK, new_figure
from lexrank.export.picture import COLOURS
from lexrank.tuning.findings import Findings
from lexrank.tuning.grid import Grid
from lexrank.tuning.stability import share_kept

_BLUE, _ORANGE = COLOURS[:2]
_SHADES = LinearSegmentedColormap.from_list("blues", ["#f4f8fc", _BLUE])


def sweep_figure(findings: Findings) -> Figure:
    swept, figure = findings.swept, new_figure(12)
    rouge = swept.mean_rouge1
    last = "stability" if rouge is None else "rouge"
    axes = figure.subplot_mosaic([["edges", "isolated"], ["stability", last]], height_ratios=[2, 3])

    edges = [one.edges_per_sentence for one in swept.each]
    _draw_lines(axes["edges"], findings, edges, "Edges per sentence")
    axes["edges"].set_yscale("symlog", linthresh=1)
    axes["edges"].yaxis.set_major_formatter("{x:g}")
    isolated = [one.isolated_share for one in swept.each]
    _draw_lines(axes["isolated"], findings, isolated, "Isolated sentences")
    axes["isolated"].yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    for name in ("edges", "isolated"):
        axes[name].set_ylim(bottom=0)

    _draw_map(axes["stability"], findings, *_stability(findings), "{x:.0%}")
    if rouge is not None:
        title = "ROUGE-1" if len(swept.rouge1) == 1 else "Mean ROUGE-1"
        _draw_map(axes["rouge"], findings, rouge, title, "{x:.3f}")
        if best := findings.best:
            axes["rouge"].plot(*best, "*", ms=15, mfc="white", mec=INK, label="Highest")
    axes[last].legend(loc="lower right")
    return figure


def _stability(findings: Findings) -> tuple[Floats, str]:
    """The values and the title of the first map. One cluster gets the shading of Tune's map."""
    if len(findings.clusters) > 1:
        return findings.swept.mean_stability, "Share of a summary that stays after a step"
    [cluster] = findings.clusters
    shares = np.array([share_kept(cluster.summary, other) for other in cluster.sweep.summaries])
    return shares[cluster.sweep.grid.summary_at], "Share of your summary's sentences"


def _draw_lines(axes: Axes, findings: Findings, lines: list[Floats], title: str) -> None:
    thresholds = findings.swept.thresholds
    if len(lines) > 1:
        axes.plot(thresholds, np.transpose(lines), color=_BLUE, alpha=0.25, linewidth=0.7)
        title += ": each cluster, and the median"
    axes.plot(thresholds, np.median(lines, axis=0), color=_BLUE, linewidth=2.5)
    axes.axvline(findings.settings.threshold, color=_ORANGE, linestyle="--")
    axes.set(title=title, xlabel="Threshold", xlim=(thresholds[0], thresholds[-1]))


def _draw_map(axes: Axes, findings: Findings, values: Floats, title: str, unit: str) -> None:
    swept = findings.swept
    mesh = axes.pcolormesh(swept.thresholds, swept.dampings, values.T, cmap=_SHADES)
    axes.figure.colorbar(mesh, ax=axes, format=unit)
    axes.set(title=title, xlabel="Threshold", ylabel="Damping")
    if len(swept.each) == 1:
        axes.add_collection(_outlines(swept.each[0].grid, np.asarray(mesh.get_coordinates())))
        axes.set_xlabel("Threshold (each outlined region gives one summary)")
    axes.plot(*findings.present, "o", ms=10, mfc=_ORANGE, mec="white", label="Your setting")


def _outlines(grid: Grid, corners: Floats) -> LineCollection:
    """A line wherever two neighbouring cells differ. ``corners[d, t]`` is a cell's lower left."""
    beside = np.argwhere(np.diff(grid.summary_at, axis=0))
    above = np.argwhere(np.diff(grid.summary_at, axis=1))
    lines = [corners[[d, d + 1], t + 1] for t, d in beside]
    lines += [corners[d + 1, [t, t + 1]] for t, d in above]
    return LineCollection(lines, colors=INK, linewidths=0.5)
